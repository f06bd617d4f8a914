pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "LZ77" | "LZ77";
    about = "A window slides over the text, and each token copies a match from it, then adds one symbol."
        | "Une fenêtre glisse sur le texte ; chaque triplet y recopie un motif, puis ajoute un symbole.";
    window_field = "Window" | "Fenêtre";
    window_key = "How far back a match may start." | "La distance maximale à laquelle un motif peut commencer.";
    lookahead_field = "Look-ahead" | "Tampon de lecture";
    lookahead_key = "The symbols in view ahead. A match is shorter than this." | "Le nombre de symboles visibles après la position courante. Un motif est toujours plus court.";
    match_field = "Tied matches" | "En cas d'égalité";
    match_key = "Which of several longest matches to take." | "Le motif à retenir quand plusieurs ont la plus grande longueur.";
    overlap_field = "Overlap" | "Chevauchement";
    overlap_key = "Whether a match may run past the window, into the text that it codes." | "Indique si un motif peut déborder de la fenêtre sur le texte qu'il code.";
    decode_tokens_field = "Tokens received" | "Triplets reçus";
    decode_tokens_key = "Tokens to decode, in place of bits: (0,0,a) (1,2,b)." | "Des triplets à décoder, à la place des bits : (0,0,a) (1,2,b).";
    tokens = "Tokens" | "Triplets";
    window = "Window" | "Fenêtre";
    distance = "distance" | "distance";
    length = "length" | "longueur";
    position = "position" | "position";
    token = "token" | "triplet";
    text = "text" | "texte";
    matched = "match" | "motif";
    your_tokens = "Your tokens" | "Vos triplets";
    written = "writes" | "donne";
    token_form = "A token has a distance, a length and a symbol: (1,2,b)." | "Un triplet comporte une distance, une longueur et un symbole : (1,2,b).";
    stranger(symbol) = "“{symbol}” is not in the alphabet" | "« {symbol} » n'est pas dans l'alphabet";
    past_window(distance, window) = "its distance, {distance}, is past the window of {window}" | "sa distance, {distance}, dépasse la taille de la fenêtre, {window}";
    before_start(distance, known) = "its distance, {distance}, reaches before the start of the text, which has {known} {known|symbol|symbols} so far"
        | "sa distance, {distance}, remonte avant le début du texte, qui ne compte encore que {known} {known|symbole|symboles}";
    past_lookahead(length, lookahead) = "its length, {length}, must be below the lookahead of {lookahead}" | "sa longueur, {length}, doit être inférieure à lookahead, qui vaut {lookahead}";
    no_distance(length) = "it has the length {length} and a distance of 0" | "il a une longueur de {length} et une distance nulle";
    overlaps(length, distance) = "its length, {length}, is greater than its distance, {distance}, and overlap is false"
        | "sa longueur, {length}, dépasse sa distance, {distance}, alors que overlap vaut false";

    start(position, window, lookahead) = "Coding starts at $p = {position}$, with $W = {window}$ and $A = {lookahead}$. One symbol in view is always kept to end the token, which limits a match's length."
        | "Le codage commence en $p = {position}$, avec $W = {window}$ et $A = {lookahead}$. Un des symboles en vue est toujours gardé pour finir le triplet, ce qui limite la longueur d'un motif.";
    no_match(symbol, token) = "The window holds no “{symbol}”, so there is nothing to copy: {token}." | "La fenêtre ne contient aucun « {symbol} » : il n'y a rien à recopier, d'où {token}.";
    alone_in_view(symbol, token) = "Only “{symbol}” is in view, and the token needs it as its symbol: {token}."
        | "Seul « {symbol} » est en vue, et le triplet en a besoin comme symbole : {token}.";
    matches(copied, source, next, token) = "The longest match is “{copied}”, at $q = {source}$, and the symbol left to send is “{next}”: {token}."
        | "Le plus long motif est « {copied} », en $q = {source}$, et le symbole à émettre ensuite est « {next} » : {token}.";
    cut_short = "That symbol matches too, but it is the last in view." | "Ce symbole prolongerait le motif, mais c'est le dernier en vue.";
    runs_on = "The match runs on past the window, which is allowed." | "Le motif déborde de la fenêtre, ce qui est permis.";
    stops_at_edge = "That symbol matches too, but the match has reached the end of the window." | "Ce symbole prolongerait le motif, mais celui-ci a atteint la fin de la fenêtre.";
    next_position = "(next position)" | "(position suivante)";
    ask_match(position) = "Which match is taken at $p = {position}$?" | "Quel motif retient-on en $p = {position}$ ?";
    match_at(source) = "the one at $q = {source}$" | "celui en $q = {source}$";
    none = "none" | "aucun";
    match_advice = "From each of these positions, count the symbols that agree with what comes next. One symbol in view must be left to end the token."
        | "À partir de chacune de ces positions, comptez les symboles qui concordent avec la suite. Il doit rester un symbole en vue pour finir le triplet.";
    nearest_on_a_tie = "On a tie, take the nearest." | "En cas d'égalité, prenez le plus proche.";
    farthest_on_a_tie = "On a tie, take the farthest." | "En cas d'égalité, prenez le plus éloigné.";
    ask_token_at(position) = "Give the token at $p = {position}$: distance, length, symbol." | "Donnez le triplet en $p = {position}$ : distance, longueur, symbole.";
    ask_token = "Give the next token: distance, length, symbol." | "Donnez le triplet suivant : distance, longueur, symbole.";

    decoding_starts(position) = "Writing starts at $p = {position}$. There is nothing to search for: each token says where to copy from."
        | "L'écriture commence en $p = {position}$. Il n'y a rien à chercher : chaque triplet indique où recopier.";
    no_copy(token, symbol) = "{token} copies nothing, and adds “{symbol}”." | "{token} ne recopie rien, et ajoute « {symbol} ».";
    copies(token, length, copied, next) = "{token} copies {length} {length|symbol|symbols}, “{copied}”, and adds “{next}”."
        | "{token} recopie {length} {length|symbole|symboles}, « {copied} », et ajoute « {next} ».";
    repeats_itself = "The copy reads its own symbols, each of which is written before it is needed."
        | "La copie relit ses propres symboles, toujours écrits avant qu'elle en ait besoin.";
    ask_piece(token) = "Which symbols does {token} add?" | "Quels symboles {token} ajoute-t-il ?";

    writing = "Writing the tokens in bits" | "Écriture des triplets en bits";
    reading = "Reading the tokens" | "Lecture des triplets";
    codewords = "Codewords" | "Mots-codes";
    same_widths(bits) = "A distance runs from 0 to $W$, and a length from 0 to $A − 1$. Every token takes {bits} bits, and so needs no separator."
        | "La distance va de 0 à $W$, et la longueur de 0 à $A − 1$. Tout triplet occupe {bits} bits : aucun séparateur n'est nécessaire.";
    writes(token, word) = "The codeword of {token} is {word}." | "Le mot-code de {token} est {word}.";
    reads(word, token) = "The codeword {word} is the token {token}." | "Le mot-code {word} représente le triplet {token}.";
}
