pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "LZ78" | "LZ78";
    about = "Cuts the message into phrases, each an earlier phrase plus one symbol, and sends the index and the symbol."
        | "Découpe le message en mots, formés chacun d'un mot antérieur et d'un symbole, et émet l'indice et le symbole.";
    index_width_field = "Index width" | "Bits par indice";
    index_width_key = "Phrase i takes an index of ⌈log₂ i⌉ bits: at least one (growing), or none at first (minimal). Or a fixed number of bits."
        | "Dans le mot-code i, l'indice prend ⌈log₂ i⌉ bits : au moins un (growing), ou aucun au début (minimal). Ou bien un nombre fixe de bits.";
    decode_pairs_field = "Pairs received" | "Couples reçus";
    decode_pairs_key = "Pairs to decode, in place of bits: (0,a) (1,b). The last may lack its symbol."
        | "Des couples à décoder, à la place des bits : (0,a) (1,b). Le dernier peut être sans symbole.";
    pair_form = "Write each pair in brackets, with its index and then its symbol: (0,a) (1,b)."
        | "Écrivez chaque couple entre parenthèses, l'indice puis le symbole : (0,a) (1,b).";
    not_a_pair = "it needs an index and a symbol, and only the last may go without a symbol"
        | "il lui faut un indice et un symbole, et seul le dernier peut se passer de symbole";
    pairs = "Pairs" | "Couples";
    your_pairs = "Your pairs" | "Vos couples";
    pair = "pair" | "couple";
    ziv_sum = "Ziv's sum, $Σ c log₂ c$ over the phrase lengths" | "Somme de Ziv, $Σ c log₂ c$ sur les longueurs des mots";
    ziv_bound = "Ziv's bound on that sum (bits)" | "Borne de Ziv sur cette somme (bits)";
    your_dictionary = "Your dictionary" | "Votre dictionnaire";
    made_of = "made of" | "formé de";
    overflows(phrase, index, width) = "Phrase {phrase} needs the index {index}, which does not fit in {width} {width|bit|bits}. Raise index_width."
        | "Le mot {phrase} a besoin de l'indice {index}, qui ne tient pas sur {width} {width|bit|bits}. Augmentez index_width.";

    start = "The dictionary holds only the empty phrase. The decoder can start from the same one, so no dictionary is sent."
        | "Le dictionnaire ne contient que le mot vide. Le décodeur peut partir du même : il n'y a pas de dictionnaire à transmettre.";
    decoding_starts = "The dictionary holds only the empty phrase, as the encoder's did. The width of every field is known in advance, so the codewords need no separator."
        | "Le dictionnaire ne contient que le mot vide, comme celui du codeur au départ. La largeur de chaque champ étant connue d'avance, les mots-codes se passent de séparateur.";
    new_symbol(symbol, number) = "No phrase starts with “{symbol}” yet, so it extends the empty phrase: $y_{number} = {symbol}$."
        | "Aucun mot ne commence encore par « {symbol} », qui prolonge donc le mot vide : $y_{number} = {symbol}$.";
    new_phrase(index, prefix, symbol, number, phrase) = "Next comes the known phrase $y_{index} = {prefix}$. With “{symbol}” after it, it is new: $y_{number} = {phrase}$."
        | "On reconnaît le mot $y_{index} = {prefix}$. Suivi de « {symbol} », il est nouveau : $y_{number} = {phrase}$.";
    unfinished(index, phrase) = "The message ends on the known phrase $y_{index} = {phrase}$, with no symbol left to make it new."
        | "Le message s'achève sur le mot connu $y_{index} = {phrase}$ : il ne reste aucun symbole pour en faire un nouveau.";
    sends(number, index, symbol, word) = "The decoder has $y_{index}$ already, so that index and “{symbol}” are enough for $y_{number}$: its codeword is {word}."
        | "Le décodeur connaît déjà $y_{index}$ : cet indice et « {symbol} » suffisent à décrire $y_{number}$, dont le mot-code est {word}.";
    sends_unfinished(word) = "The last codeword is the index alone, {word}. The decoder will see that no symbol follows."
        | "Le dernier mot-code se réduit à l'indice, {word}. Le décodeur verra qu'aucun symbole ne suit.";
    reads(word, index, prefix, symbol, number, phrase) = "The codeword {word} extends $y_{index} = {prefix}$ by “{symbol}”, which gives the new phrase $y_{number} = {phrase}$."
        | "Le mot-code {word} prolonge $y_{index} = {prefix}$ par « {symbol} », d'où le nouveau mot $y_{number} = {phrase}$.";
    reads_unfinished(word, index, phrase) = "The last codeword, {word}, is an index alone: the message ends on the known phrase $y_{index} = {phrase}$."
        | "Le dernier mot-code, {word}, se réduit à un indice : le message s'achève sur le mot connu $y_{index} = {phrase}$.";
    expanding_starts = "The dictionary holds only the empty phrase, as the encoder's did. Each pair will add one to it."
        | "Le dictionnaire ne contient que le mot vide, comme celui du codeur au départ. Chaque couple lui en ajoutera un.";
    expands(pair, index, prefix, symbol, number, phrase) = "The pair {pair} extends $y_{index} = {prefix}$ by “{symbol}”, which gives the new phrase $y_{number} = {phrase}$."
        | "Le couple {pair} prolonge $y_{index} = {prefix}$ par « {symbol} », d'où le nouveau mot $y_{number} = {phrase}$.";
    expands_unfinished(index, phrase) = "The last pair has no symbol: the message ends on the known phrase $y_{index} = {phrase}$."
        | "Le dernier couple n'a pas de symbole : le message s'achève sur le mot connu $y_{index} = {phrase}$.";
    ask_phrase_of(pair) = "Which phrase does {pair} stand for?" | "Quel mot le couple {pair} représente-t-il ?";
    ask_cut = "Which phrase is cut off next?" | "Quel mot détache-t-on ensuite ?";
    ask_word(phrase) = "Give the codeword of “{phrase}”." | "Donnez le mot-code de « {phrase} ».";

    inequality = "Ziv's inequality" | "Inégalité de Ziv";
    by_length = "Phrases by length" | "Mots par longueur";
    by_symbol = "Symbols of the message" | "Symboles du message";
    distinct_phrases(count) = "To see why the method compresses long messages, group the {count} distinct {count|phrase|phrases} by length."
        | "Pour voir pourquoi la méthode comprime les longs messages, on groupe par longueur les mots distincts, au nombre de {count}.";
    ask_sum = "Give Ziv's sum $Z$." | "Donnez la somme de Ziv $Z$.";
    ask_bound(symbols) = "Give the bound $B$, in bits, for $n = {symbols}$." | "Donnez la borne $B$, en bits, pour $n = {symbols}$.";
    sums = "The sum is what the indices would cost if each only had to tell apart the phrases of one length."
        | "Cette somme est ce que coûteraient les indices s'ils n'avaient à distinguer que les mots d'une même longueur.";
    bounds = "The bound is what an ideal coder would spend if it knew how often each symbol comes."
        | "La borne est ce que dépenserait un codeur idéal qui connaîtrait la fréquence de chaque symbole.";
    compares = "The inequality holds. With indices that widen, the rate of a very long message comes close to $Z / n$, and so in the limit does not exceed $H$."
        | "L'inégalité est vérifiée. Avec des indices de largeur croissante, le débit d'un très long message approche $Z / n$ : à la limite, il ne dépasse donc pas $H$.";
}
