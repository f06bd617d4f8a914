pub(super) mod method;
pub(super) mod statement;
pub(super) mod steps;
pub(super) mod sweeps;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::words::bits_per_symbol as per_symbol;
use crate::lang::sentences;

sentences! {
    title = "Arithmetic coding" | "Codage arithmétique";
    about = "The whole message becomes one number, as each symbol narrows an interval. Exact, scaled or on integers; fixed or adaptive."
        | "Tout le message devient un seul nombre, chaque symbole resserrant un intervalle. Exact, avec mise à l'échelle ou sur des entiers ; fixe ou adaptatif.";
    method_field = "Method" | "Méthode";
    method_key = "Exact intervals, intervals doubled as bits settle, or integer registers."
        | "Des intervalles exacts, des intervalles doublés à mesure que les bits se fixent, ou des registres entiers.";
    middle_field = "Scaling S3" | "Doublement S3";
    middle_key = "For scaled: also double the middle half (S3)." | "Pour scaled : doubler aussi la moitié centrale (S3).";
    point_field = "Point sent" | "Point émis";
    point_key = "For exact: the tag and the code come from the last interval's midpoint, or any number inside will do."
        | "Pour exact : le représentant et le code viennent du milieu du dernier intervalle, ou tout nombre de celui-ci convient.";
    precision_field = "Register bits" | "Bits par registre";
    precision_key = "For integer: the bits in a register. By default the fewest that will do, or 16 if adaptive."
        | "Pour integer : le nombre de bits d'un registre. Par défaut, le minimum suffisant, ou 16 en adaptatif.";
    adaptive_field = "Adaptive" | "Adaptatif";
    adaptive_key = "Learn the counts as the message goes, from 1 each. Takes alphabet in place of source."
        | "Apprendre les effectifs au fil du message, en partant de 1. Prend alphabet au lieu de source.";
    stop_field = "End symbol" | "Symbole de fin";
    stop_key = "A symbol that ends the decoding, in place of count." | "Un symbole qui met fin au décodage, à la place de count.";
    no_such_stop(symbol, known) = "The end symbol, “{symbol}”, is not in the alphabet. The symbols are {known}."
        | "Le symbole de fin, « {symbol} », n'est pas dans l'alphabet. Les symboles sont {known}.";
    not_ended(symbol) = "The message should have “{symbol}” at its end and nowhere else. As it is, a decoder would not stop where it ends."
        | "Le message devrait contenir « {symbol} » à la fin, et nulle part ailleurs. Tel quel, un décodeur ne s'arrêterait pas au bon endroit.";
    no_ending = "A number decodes to symbols without end. Give count, the number of symbols, or stop, the symbol that ends the message."
        | "Un nombre se décode en une suite infinie de symboles. Indiquez count, le nombre de symboles, ou stop, le symbole qui termine le message.";
    never_stops(symbol, symbols) = "“{symbol}” is not among the first {symbols} symbols that are decoded. Check what is received, or give count to see how it starts."
        | "« {symbol} » ne figure pas parmi les {symbols} premiers symboles décodés. Vérifiez ce qui est reçu, ou indiquez count pour en voir le début.";
    value_field = "Tag to decode" | "Nombre à décoder";
    value_key = "A number of [0, 1) to decode." | "Un nombre de [0 ; 1[ à décoder.";
    precision = "Bits in a register" | "Nombre de bits d'un registre";
    cumulative = "Cumulative values F" | "Valeurs cumulées F";
    intervals = "Interval after each symbol" | "Intervalle après chaque symbole";
    interval = "Final interval" | "Intervalle final";
    up_to = "up to" | "jusqu'à";
    end_row = "end" | "fin";
    tag = "Midpoint of the last interval" | "Milieu du dernier intervalle";
    shortest = "Shortest binary fraction inside" | "Plus courte fraction binaire de l'intervalle";
    nested = "Nested intervals" | "Intervalles emboîtés";
    nested_with_tag(tag) = "Nested intervals, $r = {tag}$" | "Intervalles emboîtés, $r = {tag}$";
    nested_with_width(width) = "Nested intervals, $width = {width}$" | "Intervalles emboîtés, $largeur = {width}$";
    lying(interval) = "The interval {interval}" | "L'intervalle {interval}";
    yours = "yours" | "vous";
    your_interval = "Your interval" | "Votre intervalle";
    your_number = "Where your number falls" | "Où tombe votre nombre";
    shares = "Shares" | "Parts";
    window_with_tag(tag) = "Window, $r = {tag}$" | "Fenêtre, $r = {tag}$";
    registers(bits, span) = "Registers of {bits} bits, $M = {span}$" | "Registres de {bits} bits, $M = {span}$";
    counts = "Counts" | "Effectifs";
    event = "after" | "après";
    interval_column = "interval" | "intervalle";
    low = "low" | "bas";
    high = "high" | "haut";
    width = "width" | "largeur";
    new_information = "−log₂ (new width)" | "−log₂ (nouvelle largeur)";
    information = "−log₂ width" | "−log₂ largeur";
    rate = "rate" | "débit";

    adaptive_has_no_source = "Adaptive counts all start at 1. Give alphabet in place of source." | "En adaptatif, tous les effectifs partent de 1. Donnez alphabet au lieu de source.";
    too_coarse(precision, needed) = "With a precision of {precision}, a symbol could be left with no room. At least {needed} bits are needed."
        | "Avec une précision de {precision}, un symbole pourrait recevoir un intervalle vide. Il faut au moins {needed} bits.";
}
