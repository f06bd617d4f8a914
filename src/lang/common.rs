//! Words and sentences that many traces use.

use super::tree::Text;

sentences! {
    quoted(text) = "“{text}”" | "« {text} »";
    yes = "yes" | "oui";
    no = "no" | "non";
    more(count) = "… {count} more" | "… {count} de plus";
    leaves(count) = "… {count} {count|leaf|leaves}" | "… {count} {count|feuille|feuilles}";
    leaves_at_least(count) = "… {count}+ leaves" | "… {count}+ feuilles";
    in_all(count) = "… ({count} in all)" | "… ({count} en tout)";
    bit_unit(count) = "{count|bit|bits}" | "{count|bit|bits}";
    other_digit_unit(count) = "{count|digit|digits}" | "{count|chiffre|chiffres}";
    labelled(label, value) = "{label}: {value}" | "{label} : {value}";
    no_word(symbol) = "The code has no codeword for “{symbol}”." | "Le code n'a pas de mot-code pour « {symbol} ».";

    building = "Building the code" | "Construction du code";
    encoding = "Encoding" | "Codage";
    decoding = "Decoding" | "Décodage";
    message = "Message" | "Message";
    tree = "Tree" | "Arbre";
    dictionary = "Dictionary" | "Dictionnaire";
    working = "Working" | "Calculs";
    input = "in" | "entrée";
    output = "out" | "sortie";
    start = "start" | "départ";
    symbol = "symbol" | "symbole";
    phrase = "phrase" | "mot";
    index = "index" | "indice";
    word = "codeword" | "mot-code";
    length = "length" | "longueur";
    weight = "weight" | "poids";
    count = "count" | "effectif";
    total = "total" | "total";
    context = "context" | "contexte";
    escape = "esc" | "éch";

    ask_word(what) = "Give the codeword of {what}." | "Donnez le mot-code de {what}.";
    ask_entropy = "Give the source's entropy, in bits per symbol." | "Donnez l'entropie de la source, en bits par symbole.";
    ask_symbol = "Which symbol comes next?" | "Quel est le symbole suivant ?";
    ask_integer = "Which integer comes next?" | "Quel est l'entier suivant ?";
    ask_phrase = "Which phrase comes next?" | "Quel est le mot suivant ?";
    all_coded(length, unit, symbols) = "In all, {length} {unit} for {symbols} {symbols|symbol|symbols}."
        | "Au total, {length} {unit} pour {symbols} {symbols|symbole|symboles}.";
    decoded_count(symbols) = "That makes {symbols} {symbols|symbol|symbols}."
        | "Cela fait {symbols} {symbols|symbole|symboles}.";
    costs_written(symbols, bits) = "The arithmetic coder adds its ending, which makes {bits} bits in all for {symbols} {symbols|symbol|symbols}. Only that ending comes on top of the costs."
        | "Le codeur arithmétique ajoute sa terminaison, soit {bits} bits en tout pour {symbols} {symbols|symbole|symboles}. Elle seule vient en plus des coûts.";
    costs_read = "The decoder has built the same model as the encoder, so it has met the same costs."
        | "Le décodeur a construit le même modèle que le codeur : il a donc rencontré les mêmes coûts.";
    padding_cut(symbols) = "The count leaves out {symbols} {symbols|symbol|symbols} of padding."
        | "Pour s'en tenir à la longueur annoncée, on écarte {symbols} {symbols|symbole|symboles} de remplissage.";
    digits_unread(digits) = "{digits} {digits|digit is|digits are} left unread."
        | "Il reste {digits} {digits|chiffre non lu|chiffres non lus}.";
}

/// The word "bits", or "digits" for another radix, to follow `count`.
pub(crate) fn digit_unit(radix: u8, count: impl Into<Text>) -> Text {
    if radix == 2 { bit_unit(count) } else { other_digit_unit(count) }
}

/// The closing words of a binary encoder.
pub(crate) fn all_bits(length: usize, symbols: usize) -> Text {
    all_coded(length, bit_unit(length), symbols)
}

/// The closing words of a decoder, which may have dropped padding or left digits unread.
pub(crate) fn all_decoded(symbols: usize, cut: usize, unread: usize) -> Text {
    decoded_count(symbols).then_if(cut > 0, || padding_cut(cut)).then_if(unread > 0, || digits_unread(unread))
}
