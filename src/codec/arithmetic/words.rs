use crate::lang::sentences;

sentences! {
    title = "Arithmetic coding" | "Codage arithmétique";
    about = "The whole message becomes one number, as each symbol narrows an interval. Exact, scaled or on integers; fixed or adaptive."
        | "Tout le message devient un seul nombre, chaque symbole resserrant un intervalle. Exact, avec mise à l'échelle ou sur des entiers ; fixe ou adaptatif.";
    method_key = "Exact intervals, intervals doubled as bits settle, or integer registers."
        | "Des intervalles exacts, des intervalles doublés à mesure que les bits se fixent, ou des registres entiers.";
    middle_key = "For scaled: also double the middle half (S3)." | "Pour scaled : doubler aussi la moitié centrale (S3).";
    precision_key = "For integer: the bits in a register. By default the fewest that will do, or 16 if adaptive."
        | "Pour integer : le nombre de bits d'un registre. Par défaut, le minimum suffisant, ou 16 en adaptatif.";
    adaptive_key = "Learn the counts as the message goes, from 1 each. Takes alphabet in place of source."
        | "Apprendre les effectifs au fil du message, en partant de 1. Prend alphabet au lieu de source.";
    value_key = "A number of [0, 1) to decode." | "Un nombre de [0 ; 1[ à décoder.";
    precision = "Bits in a register" | "Nombre de bits d'un registre";
    cumulative = "Cumulative counts" | "Effectifs cumulés";
    intervals = "Interval after each symbol" | "Intervalle après chaque symbole";
    interval = "Last interval, after any scaling" | "Dernier intervalle, après toute mise à l'échelle";
    tag = "Midpoint of the last interval" | "Milieu du dernier intervalle";
    shortest = "Shortest binary fraction inside" | "Plus courte fraction binaire de l'intervalle";
    nested = "Nested intervals" | "Intervalles emboîtés";
    shares = "Shares" | "Parts";
    share = "share" | "part";
    window = "Window" | "Fenêtre";
    registers = "Registers" | "Registres";
    counts = "Counts" | "Effectifs";
    event = "after" | "après";
    interval_column = "interval" | "intervalle";
    low = "low" | "bas";
    high = "high" | "haut";
    pending = "S3" | "S3";
    tag_column = "tag" | "code";

    adaptive_has_no_source = "Adaptive counts all start at 1. Give alphabet in place of source." | "En adaptatif, tous les effectifs partent de 1. Donnez alphabet au lieu de source.";
    too_coarse(precision, needed) = "With a precision of {precision}, a symbol could be left with no room. At least {needed} bits are needed."
        | "Avec une précision de {precision}, un symbole pourrait recevoir un intervalle vide. Il faut au moins {needed} bits.";

    start = "The interval starts as [0, 1). The symbols share it out in order, and each symbol of the message keeps its own share."
        | "L'intervalle vaut d'abord [0 ; 1[. Les symboles se le partagent dans l'ordre, et chaque symbole du message en retient sa part.";
    decoding_starts(number) = "The decoder shares out [0, 1) as the encoder did, and looks each time for the share that holds {number}."
        | "Le décodeur partage [0 ; 1[ comme le codeur, et cherche à chaque fois la part qui contient {number}.";
    counts_rise = "Counts start at 1, and rise after each symbol." | "Les effectifs partent de 1 et augmentent après chaque symbole.";
    scaling_rule = "An interval that fits in a half is doubled." | "Un intervalle qui tient dans une moitié est doublé.";
    narrows(symbol, share, before, after) = "“{symbol}” has the share {share}. That part of {before} is {after}."
        | "« {symbol} » a la part {share}. Rapportée à {before}, elle donne {after}.";
    falls(position, symbol, share, after) = "The number lies at {position} of the way along the interval, in the share of “{symbol}”, {share}. The interval becomes {after}."
        | "La position relative du nombre dans l'intervalle est {position} : il tombe dans la part de « {symbol} », {share}. L'intervalle devient {after}.";
    window_reads(window, value, symbol, after) = "The window reads {window}, or {value}. Whatever follows, that lies in the part of “{symbol}”, {after}."
        | "La fenêtre contient {window}, soit {value}. Quelle que soit la suite, on est dans la part de « {symbol} », {after}.";
    widened(least, width) = "{least} bits left a doubt, so it was widened to {width}." | "Avec {least} {least|bit|bits}, on ne pouvait pas trancher : la fenêtre a été élargie à {width} bits.";
    lower_half(before, after) = "{before} lies in the lower half. S1 takes x to 2x, which gives {after}." | "{before} tient dans la moitié inférieure. S1 remplace x par 2x, d'où {after}.";
    upper_half(before, after) = "{before} lies in the upper half. S2 takes x to 2x − 1, which gives {after}." | "{before} tient dans la moitié supérieure. S2 remplace x par 2x − 1, d'où {after}.";
    middle_half(before, after) = "{before} lies in the middle half. S3 takes x to 2x − 1/2, which gives {after}." | "{before} tient dans la moitié centrale. S3 remplace x par 2x − 1/2, d'où {after}.";
    writes(bit) = "Write {bit}." | "On écrit {bit}.";
    then_pending(count, bits) = "The pending {count|bit follows|bits follow}, opposite to it: {bits}."
        | "{count|Vient ensuite le bit|Viennent ensuite les bits} en attente, de valeur opposée : {bits}.";
    waits(count) = "The bit is not known yet, which makes {count} pending {count|bit|bits}." | "Le bit n'est pas encore connu : cela fait {count} {count|bit|bits} en attente.";
    slides = "The window slides on by one bit." | "La fenêtre avance d'un bit.";
    slides_and_flips = "The window slides on, and its first bit is complemented." | "La fenêtre avance, et son premier bit est complémenté.";
    ends_with_one(interval) = "The last interval, {interval}, holds 1/2, so a 1 ends the code." | "Le dernier intervalle, {interval}, contient 1/2 : un 1 termine le code.";
    midpoint(interval, tag) = "Any number in {interval} names the message. Its midpoint is {tag}." | "Tout nombre de {interval} désigne le message. Son milieu vaut {tag}.";
    tag_bits(information, length, bits) = "−log₂ of the width is {information}. Rounded up, plus 1, that makes {length} {length|bit|bits} of the midpoint, enough to stay inside: {bits}."
        | "−log₂ de la largeur vaut {information}. En arrondissant à l'entier supérieur et en ajoutant 1, on garde {length} {length|bit|bits} du milieu, assez pour rester dans l'intervalle : {bits}.";
    shortest_is(bits) = "If the decoder may add zeros at the end, the shortest binary fraction inside is enough: {bits}."
        | "Si le décodeur peut compléter par des zéros, la plus courte fraction binaire de l'intervalle suffit : {bits}.";
    stops(count) = "The number alone does not say when to stop: the count does, after {count} {count|symbol|symbols}."
        | "Le nombre seul ne dit pas quand s'arrêter : il faut connaître la longueur du message, ici {count} {count|symbole|symboles}.";
    ask_interval(symbol) = "Give the interval after “{symbol}”." | "Donnez l'intervalle après « {symbol} ».";
    ask_scaled = "A scaling applies. Give the interval after it." | "Une mise à l'échelle s'applique. Donnez l'intervalle qui en résulte.";
    ask_tag = "Give the midpoint of the last interval." | "Donnez le milieu du dernier intervalle.";
    ask_bits = "Give the first ⌈−log₂ width⌉ + 1 bits of the midpoint." | "Donnez les ⌈−log₂ largeur⌉ + 1 premiers bits du milieu.";

    registers_start(precision, high, total) = "With registers of {precision} bits, the bounds start at 0 and {high}, both included. The counts add up to {total}."
        | "Avec des registres de {precision} bits, les bornes valent d'abord 0 et {high}, incluses. Les effectifs totalisent {total}.";
    counts_halve(ceiling) = "They rise after each symbol, and are halved when their total reaches {ceiling}."
        | "Ils augmentent après chaque symbole, et sont divisés par deux quand leur total atteint {ceiling}.";
    tag_starts(tag) = "The tag holds the first bits: {tag}." | "Le registre du code reçoit les premiers bits : {tag}.";
    takes(symbol) = "For “{symbol}”," | "Pour « {symbol} »,";
    bounds(low_sum, low, high_sum, high) = "low = {low_sum} = {low}, and high = {high_sum} − 1 = {high}." | "bas = {low_sum} = {low}, et haut = {high_sum} − 1 = {high}.";
    tag_points(formula, point, symbol, low, high) = "The tag points to {formula} = {point}, among the counts of “{symbol}”. The bounds become {low} and {high}."
        | "Le registre du code donne {formula} = {point}, qui tombe dans la part de « {symbol} ». Les bornes deviennent {low} et {high}.";
    halved(total) = "Its count brings the total to {total}, so all counts are halved, rounding up."
        | "Son effectif porte le total à {total} : tous les effectifs sont divisés par deux, en arrondissant à l'entier supérieur.";
    same_bit(bit, name) = "Both bounds start with {bit}, so {name} shifts it out; low takes in a 0 and high a 1."
        | "Les deux bornes commencent par {bit} : {name} l'évacue, puis la borne inférieure reçoit un 0 et la supérieure un 1.";
    straddles = "Low starts with 01 and high with 10, so S3 shifts both and complements their first bit."
        | "La borne inférieure commence par 01 et la supérieure par 10 : S3 les décale et complémente leur premier bit.";
    tag_follows(bits, tag) = "The tag does the same and takes in the next bit: {bits}, or {tag}." | "Le registre du code subit la même opération et reçoit le bit suivant : {bits}, soit {tag}.";
    ends_with_low(low) = "The code ends with all of low, {low}." | "Le code se termine par tous les bits de la borne inférieure, {low}.";
    pending_inside(count, bits) = "The pending {count|bit goes|bits go} after its first: {bits}."
        | "On insère {count|le bit|les bits} en attente après son premier bit : {bits}.";
    ask_bounds(symbol) = "Give low and high after “{symbol}”." | "Donnez les deux bornes après « {symbol} ».";
    ask_shifted = "A scaling applies. Give low and high after it, in decimal." | "Une mise à l'échelle s'applique. Donnez les deux bornes qui en résultent, en décimal.";
    pending_dropped = "It looks as if you dropped the pending S3 bits. Each comes out after the next bit that settles, as its opposite."
        | "Vous semblez avoir oublié les bits en attente de S3. Chacun sort après le prochain bit fixé, avec la valeur opposée.";
}
