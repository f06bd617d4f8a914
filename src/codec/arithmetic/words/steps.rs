use crate::lang::sentences;

sentences! {
    in_proportion = "Each symbol is given a share of the interval, in proportion to its probability."
        | "Chaque symbole reçoit une part de l'intervalle, proportionnelle à sa probabilité.";
    shares_end_to_end = "The shares lie end to end: that of a symbol $s$ runs from $F(s − 1)$ to $F(s)$."
        | "Les parts sont mises bout à bout : celle d'un symbole $s$ va de $F(s − 1)$ à $F(s)$.";
    equal_at_first = "They start equal, since nothing is known yet." | "Elles sont d'abord égales, car on ne sait encore rien.";
    counted(symbol) = "“{symbol}” is counted only now, when encoder and decoder both know it."
        | "« {symbol} » n'est compté que maintenant, quand le codeur et le décodeur le connaissent tous deux.";
    found(symbol) = "The tag falls in the share of “{symbol}”." | "Le représentant tombe dans la part de « {symbol} ».";
    choose_symbol = "In whose share does the tag fall?" | "Dans la part de quel symbole le représentant tombe-t-il ?";
    at_position(position) = "The position is $t = {position}$." | "La position est $t = {position}$.";
    left_a_doubt(least, tag, position, needed) = "With $q = {least}$, $r = {tag}$ and $t = {position}$ leave a doubt, so the window is widened to {needed} bits."
        | "Avec $q = {least}$, $r = {tag}$ et $t = {position}$ laissent un doute : on élargit la fenêtre à {needed} bits.";
    look_for_share = "Set the position $t$ against the values of $F$: a share holds its start, and not its end."
        | "Comparez la position $t$ aux valeurs de $F$ : une part contient son début, mais pas sa fin.";
    no_scaling = "No scaling applies." | "Aucune mise à l'échelle ne s'applique.";
    choose_scaling = "Which scaling applies?" | "Quelle mise à l'échelle s'applique ?";
    in_lower_half = "S1: lower half" | "S1 : moitié inférieure";
    in_upper_half = "S2: upper half" | "S2 : moitié supérieure";
    in_middle_half = "S3: middle half" | "S3 : moitié centrale";
    in_no_half = "none" | "aucune";
    look_for_half = "A scaling needs both bounds within one half. Take the first in the method that fits."
        | "Une mise à l'échelle exige que les deux bornes tiennent dans une même moitié. Prenez la première de la méthode qui convient.";
    writes(bit) = "Write {bit}." | "On écrit {bit}.";
    writes_with_pending(bit, count, opposites) = "Write {bit}, then the pending {count|bit|bits}, opposite to it: {opposites}."
        | "On écrit {bit}, puis {count|le bit|les bits} en attente, de valeur opposée : {opposites}.";
    waits = "The next bit is not known yet, and is left pending." | "Le prochain bit, encore inconnu, est mis en attente.";
    stops_at_symbol(symbol, count) = "“{symbol}” is the end symbol, so the decoder stops, after {count} {count|symbol|symbols}. The tag would have gone on giving more."
        | "« {symbol} » est le symbole de fin : le décodeur s'arrête, après {count} {count|symbole|symboles}. Le représentant aurait continué d'en fournir.";
    stops(count) = "The tag would go on giving symbols for ever. The decoder stops because it was told to expect {count}."
        | "Le représentant fournirait des symboles indéfiniment. Le décodeur s'arrête parce qu'on lui en a annoncé {count}.";

    start = "Before the first symbol, any message is possible: the interval is the whole of $[0, 1)$."
        | "Avant le premier symbole, tout message est possible : l'intervalle est $[0 ; 1[$ tout entier.";
    decoding_starts = "The decoder starts from $[0, 1)$, as the encoder did. Each of the encoder's intervals holds the tag."
        | "Le décodeur part de $[0 ; 1[$, comme le codeur. Chacun des intervalles du codeur contient le représentant.";
    window_starts = "The decoder starts from $[0, 1)$, as the encoder did, with its window on the first bits."
        | "Le décodeur part de $[0 ; 1[$, comme le codeur, et place sa fenêtre sur les premiers bits.";
    window_size = "The window must be long enough for its last bit to be worth at most half of the narrowest share." | "La fenêtre doit être assez longue pour que son dernier bit vaille au plus la moitié de la part la plus étroite.";
    window_reads(bits) = "The window's {bits} {bits|bit gives|bits give} the start of the tag, the number that the code stands for." | "La fenêtre, de {bits} {bits|bit|bits}, donne le début du représentant, le nombre que désigne le code.";
    certain(symbol) = "The symbol is “{symbol}”: the unread bits add less than $2^(−q)$ to $r$, too little to leave its share."
        | "Le symbole est « {symbol} » : les bits non lus ajoutent moins de $2^(−q)$ à $r$, trop peu pour sortir de sa part.";
    widened(least, needed, symbol) = "With $q = {least}$, $r$ is nearer to the upper end of its share than the unread bits may add. So the rule reads on, to $q = {needed}$, and finds “{symbol}”."
        | "Avec $q = {least}$, les bits non lus peuvent ajouter à $r$ plus que sa distance au haut de sa part. La règle fait donc lire jusqu'à $q = {needed}$, et l'on trouve « {symbol} ».";
    narrows(symbol, share, after) = "“{symbol}” keeps its share {share} of the interval, which becomes {after}."
        | "« {symbol} » garde sa part {share} de l'intervalle, qui devient {after}.";
    keeps(symbol, share) = "“{symbol}” keeps its share {share}." | "« {symbol} » garde sa part {share}.";
    too_long = "The exact bounds are too long to show, so only the width is followed." | "Les bornes exactes étant trop longues, on ne détaille plus que la largeur.";
    lower_half = "The interval lies in the lower half, where every number starts with the bit 0, so S1 doubles it."
        | "L'intervalle tient dans la moitié inférieure, où tout nombre commence par le bit 0 : S1 le double.";
    upper_half = "The interval lies in the upper half, where every number starts with the bit 1, so S2 doubles it."
        | "L'intervalle tient dans la moitié supérieure, où tout nombre commence par le bit 1 : S2 le double.";
    middle_half = "The interval straddles $1/2$ within the middle half, so S3 doubles it." | "L'intervalle chevauche $1/2$ et tient dans la moitié centrale : S3 le double.";
    slides = "The window slides on by one bit." | "La fenêtre avance d'un bit.";
    slides_and_flips = "The window slides on, and its first bit is flipped." | "La fenêtre avance, et son premier bit est inversé.";
    midpoint(interval, tag) = "Any number in {interval} names the message. The midpoint, {tag}, is the furthest from both ends."
        | "Tout nombre de {interval} désigne le message. Le milieu, {tag}, est le plus éloigné des deux bornes.";
    length = "Cut to $ℓ$ bits, the midpoint moves by less than $2^(−ℓ)$. That must be at most half the width, for it to stay inside."
        | "Tronqué à $ℓ$ bits, le milieu se déplace de moins de $2^(−ℓ)$. Pour qu'il reste dans l'intervalle, cela ne doit pas dépasser la demi-largeur.";
    sends(bits) = "The code is {bits}. Whatever bits follow it, the number stays in the interval."
        | "Le code est {bits}. Quels que soient les bits qui le suivent, le nombre reste dans l'intervalle.";
    shortest_is(bits) = "If the decoder reads only zeros past the end, the shortest binary fraction inside is enough: {bits}."
        | "Si le décodeur ne lit que des zéros après la fin, la plus courte fraction binaire de l'intervalle suffit : {bits}.";
    holds_half = "The last interval holds $1/2$, which is $0.1₂$ and is enough to name the message." | "Le dernier intervalle contient $1/2$, soit $0,1₂$, qui suffit à désigner le message.";
    ask_interval(symbol) = "Give the interval after “{symbol}”." | "Donnez l'intervalle après « {symbol} ».";
    ask_scaled(name) = "Give the interval after {name}." | "Donnez l'intervalle après {name}.";
    ask_length = "How many bits $ℓ$ does the code need?" | "Quelle est la longueur $ℓ$ du code, en bits ?";
    ask_ending = "Give the bits that end the code." | "Donnez les bits qui terminent le code.";
    ask_bits(length, tag) = "Give the first {length} bits of the midpoint, {tag}." | "Donnez les {length} premiers bits du milieu, {tag}.";

    quarter = "Once scaled, the interval may be hardly more than a quarter of the $M$ values, and the rarest symbol must still get one of them."
        | "Une fois mis à l'échelle, l'intervalle peut dépasser à peine le quart des $M$ valeurs, et le symbole le plus rare doit encore en recevoir une.";
    suffices(bits) = "Registers of {bits} bits are enough for that." | "Des registres de {bits} bits y suffisent.";
    registers_start = "The interval starts with every value that a register can hold." | "L'intervalle couvre d'abord toutes les valeurs d'un registre.";
    tag_starts = "The tag's register is filled with the first bits." | "Le registre du représentant reçoit les premiers bits.";
    takes(symbol, start, end) = "“{symbol}” keeps its share of the interval, from {start} to {end}, in whole numbers."
        | "« {symbol} » garde sa part de l'intervalle, de {start} à {end}, en nombres entiers.";
    halved = "With a larger total, a count of 1 might get no integer. All the counts are halved, rounding up so that none falls to 0."
        | "Avec un total plus grand, un effectif de 1 pourrait ne recevoir aucun entier. On divise tous les effectifs par deux, par excès pour qu'aucun ne s'annule.";
    same_bit(low, high, bit, name) = "The bounds {low} and {high} both start with {bit}, so {name} shifts that bit out."
        | "Les bornes {low} et {high} commencent toutes deux par {bit} : {name} fait sortir ce bit.";
    straddles(low, high) = "The bounds {low} and {high} start with 01 and 10, so S3 shifts them and flips their first bit."
        | "Les bornes {low} et {high} commencent par 01 et 10 : S3 les décale et inverse leur premier bit.";
    tag_follows(bit) = "The tag follows, and takes in the next bit, {bit}." | "Le représentant suit, et reçoit le bit suivant, {bit}.";
    ends_with_low = "Any number of the last interval names the message, so the code ends with $low$." | "Tout nombre du dernier intervalle désigne le message : le code se termine par $bas$.";
    pending_inside(count, bits) = "The pending {count|bit goes|bits go} after its first bit: {bits}."
        | "On insère {count|le bit|les bits} en attente après son premier bit : {bits}.";
    ask_bounds(symbol) = "Give $low$ and $high$ after “{symbol}”." | "Donnez les deux bornes après « {symbol} ».";
    ask_shifted(name) = "Give $low$ and $high$ after {name}, in decimal." | "Donnez les deux bornes après {name}, en décimal.";
    ask_size = "What is the least number of bits $n_b$ for a register?" | "Combien de bits $n_b$ faut-il au moins à un registre ?";
    ask_first_bounds = "Give $low$ and $high$ before the first symbol." | "Donnez les deux bornes avant le premier symbole.";
    ask_position = "Give the position $t$ of the tag among the counts." | "Donnez la position $t$ du représentant parmi les effectifs.";
}
