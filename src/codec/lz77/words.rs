pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::sliding::words::*;
use crate::lang::sentences;

sentences! {
    title = "LZ77" | "LZ77";
    about = "A window slides over the text, and each token copies a match from it, then adds one symbol."
        | "Une fenêtre glisse sur le texte ; chaque triplet y recopie un motif, puis ajoute un symbole.";
    lookahead_key = "The symbols in view ahead. A match is shorter than this." | "Le nombre de symboles visibles après la position courante. Un motif est toujours plus court.";
    decode_tokens_field = "Tokens received" | "Triplets reçus";
    decode_tokens_key = "Tokens to decode, in place of bits: (0,0,a) (1,2,b)." | "Des triplets à décoder, à la place des bits : (0,0,a) (1,2,b).";
    tokens = "Tokens" | "Triplets";
    token = "token" | "triplet";
    your_tokens = "Your tokens" | "Vos triplets";
    token_form = "A token has a distance, a length and a symbol: (1,2,b)." | "Un triplet comporte une distance, une longueur et un symbole : (1,2,b).";
    past_lookahead(length, lookahead) = "its length, {length}, must be below the lookahead of {lookahead}" | "sa longueur, {length}, doit être inférieure à lookahead, qui vaut {lookahead}";

    start(position, window, lookahead) = "Coding starts at $p = {position}$, with $W = {window}$ and $A = {lookahead}$. One symbol in view is always kept to end the token, which limits a match's length."
        | "Le codage commence en $p = {position}$, avec $W = {window}$ et $A = {lookahead}$. Un des symboles en vue est toujours gardé pour finir le triplet, ce qui limite la longueur d'un motif.";
    no_match(symbol, token) = "The window holds no “{symbol}”, so there is nothing to copy: {token}." | "La fenêtre ne contient aucun « {symbol} » : il n'y a rien à recopier, d'où {token}.";
    alone_in_view(symbol, token) = "Only “{symbol}” is in view, and the token needs it as its symbol: {token}."
        | "Seul « {symbol} » est en vue, et le triplet en a besoin comme symbole : {token}.";
    matches(copied, source, next, token) = "The longest match is “{copied}”, at $q = {source}$, and the symbol left to send is “{next}”: {token}."
        | "Le plus long motif est « {copied} », en $q = {source}$, et le symbole à émettre ensuite est « {next} » : {token}.";
    cut_short = "That symbol matches too, but it is the last in view." | "Ce symbole prolongerait le motif, mais c'est le dernier en vue.";
    stops_at_edge = "That symbol matches too, but the match has reached the end of the window." | "Ce symbole prolongerait le motif, mais celui-ci a atteint la fin de la fenêtre.";
    match_advice = "From each of these positions, count the symbols that agree with what comes next. One symbol in view must be left to end the token."
        | "À partir de chacune de ces positions, comptez les symboles qui concordent avec la suite. Il doit rester un symbole en vue pour finir le triplet.";
    ask_token_at(position) = "Give the token at $p = {position}$: distance, length, symbol." | "Donnez le triplet en $p = {position}$ : distance, longueur, symbole.";
    ask_token = "Give the next token: distance, length, symbol." | "Donnez le triplet suivant : distance, longueur, symbole.";

    decoding_starts(position) = "Writing starts at $p = {position}$. There is nothing to search for: each token says where to copy from."
        | "L'écriture commence en $p = {position}$. Il n'y a rien à chercher : chaque triplet indique où recopier.";
    no_copy(token, symbol) = "{token} copies nothing, and adds “{symbol}”." | "{token} ne recopie rien, et ajoute « {symbol} ».";
    copies(token, length, copied, next) = "{token} copies {length} {length|symbol|symbols}, “{copied}”, and adds “{next}”."
        | "{token} recopie {length} {length|symbole|symboles}, « {copied} », et ajoute « {next} ».";

    writing = "Writing the tokens in bits" | "Écriture des triplets en bits";
    reading = "Reading the tokens" | "Lecture des triplets";
    same_widths(bits) = "A distance runs from 0 to $W$, and a length from 0 to $A − 1$. Every token takes {bits} bits, and so needs no separator."
        | "La distance va de 0 à $W$, et la longueur de 0 à $A − 1$. Tout triplet occupe {bits} bits : aucun séparateur n'est nécessaire.";
}
