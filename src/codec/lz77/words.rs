use crate::lang::sentences;

sentences! {
    title = "LZ77" | "LZ77";
    about = "A window slides over the text, and each token copies a match from it, then adds one symbol."
        | "Une fenêtre glisse sur le texte ; chaque triplet y recopie un motif, puis ajoute un symbole.";
    window_key = "How far back a match may start." | "La distance maximale à laquelle un motif peut commencer.";
    lookahead_key = "The symbols in view ahead. A match is shorter than this." | "Le nombre de symboles visibles après la position courante. Un motif est toujours plus court.";
    match_key = "Which of several longest matches to take." | "Le motif à retenir quand plusieurs ont la plus grande longueur.";
    decode_tokens_key = "Tokens to decode, in place of bits: (0,0,a) (1,2,b)." | "Des triplets à décoder, à la place des bits : (0,0,a) (1,2,b).";
    tokens = "Tokens" | "Triplets";
    window = "Window" | "Fenêtre";
    distance = "distance" | "distance";
    length = "length" | "longueur";
    next = "next" | "suivant";
    text = "text" | "texte";
    matched = "match" | "motif";
    token_form = "A token has a distance, a length and a symbol: (1,2,b)." | "Un triplet comporte une distance, une longueur et un symbole : (1,2,b).";
    stranger(symbol) = "“{symbol}” is not in the alphabet" | "« {symbol} » n'est pas dans l'alphabet";
    past_window(distance, window) = "its distance, {distance}, is past the window of {window}" | "sa distance, {distance}, dépasse la taille de la fenêtre, {window}";
    before_start(distance, known) = "its distance, {distance}, reaches before the start of the text, which has {known} {known|symbol|symbols} so far"
        | "sa distance, {distance}, remonte avant le début du texte, qui ne compte encore que {known} {known|symbole|symboles}";
    past_lookahead(length, lookahead) = "its length, {length}, must be below the lookahead of {lookahead}" | "sa longueur, {length}, doit être inférieure à lookahead, qui vaut {lookahead}";
    no_distance(length) = "it has the length {length} and a distance of 0" | "il a une longueur de {length} et une distance nulle";
    start(window, longest, distance, length, symbol) =
        "A match starts at most {window} back, and is at most {longest} long. A token is its distance, its length and the next symbol, on {distance} + {length} + {symbol} bits."
        | "Un motif commence au plus {window} {window|symbole|symboles} en arrière, et sa longueur ne dépasse pas {longest}. Un triplet donne sa distance, sa longueur et le symbole suivant, sur {distance} + {length} + {symbol} bits.";
    no_match(symbol, token) = "There is nothing to copy here, so “{symbol}” goes alone: {token}." | "Il n'y a rien à recopier ici : « {symbol} » est envoyé seul, {token}.";
    matches(copied, distance, next, token) = "The longest match is “{copied}”, from {distance} back, and “{next}” follows it: {token}."
        | "Le plus long motif est « {copied} », à la distance {distance}, et il est suivi de « {next} » : {token}.";
    overlaps = "The match is longer than its distance: it runs on into its own copy." | "Le motif est plus long que sa distance : il se prolonge dans sa propre copie.";
    no_copy(token, symbol) = "{token} copies nothing, and adds “{symbol}”." | "{token} ne recopie rien, et ajoute « {symbol} ».";
    copies(token, length, distance, copied, next) = "{token} copies {length} {length|symbol|symbols} from {distance} back, “{copied}”, and adds “{next}”."
        | "{token} recopie {length} {length|symbole|symboles} à la distance {distance}, « {copied} », et ajoute « {next} ».";
    ask_token = "Give the next token: distance, length, symbol." | "Donnez le triplet suivant : distance, longueur, symbole.";
    ask_piece(token) = "Which symbols does {token} add?" | "Quels symboles {token} ajoute-t-il ?";
}
