pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::sliding::words::*;
use crate::lang::sentences;

sentences! {
    title = "LZSS" | "LZSS";
    about = "A window slides over the text, and each token is either a match from it or one symbol, as a flag says."
        | "Une fenêtre glisse sur le texte ; chaque jeton est soit un motif à y recopier, soit un symbole, ce qu'indique un drapeau.";
    lookahead_key = "The symbols in view ahead, and so the longest match." | "Le nombre de symboles visibles à partir de la position courante, donc la longueur maximale d'un motif.";
    min_match_field = "Shortest match" | "Motif minimal";
    min_match_key = "The shortest match that is sent as one. Below that, a literal is sent." | "La longueur à partir de laquelle un motif est émis. En deçà, on émet un littéral.";
    decode_tokens_field = "Tokens received" | "Jetons reçus";
    decode_tokens_key = "Tokens to decode, in place of bits: (0,a) (1,1,3), or a (1,3)." | "Des jetons à décoder, à la place des bits : (0,a) (1,1,3), ou a (1,3).";
    tokens = "Tokens" | "Jetons";
    token = "token" | "jeton";
    flag = "flag" | "drapeau";
    your_tokens = "Your tokens" | "Vos jetons";
    no_length(shortest, longest) = "No match can have {shortest} symbols or more when the encoder sees only {longest}. Lower min_match, or raise lookahead."
        | "Aucun motif ne peut atteindre {shortest} symboles quand le codeur n'en voit que {longest}. Diminuez min_match, ou augmentez lookahead.";
    token_form = "A token is (0, symbol) or (1, distance, length): (0,a) (1,1,3)." | "Un jeton s'écrit (0, symbole) ou (1, distance, longueur) : (0,a) (1,1,3).";
    wrong_flag = "a symbol takes the flag 0, and a match the flag 1" | "un symbole prend le drapeau 0, et un motif le drapeau 1";
    too_large(most) = "its distance and its length may not be more than {most}" | "sa distance et sa longueur ne peuvent pas dépasser {most}";
    bad_length(length, shortest, longest) = "its length is {length}, and a match has from {shortest} to {longest} symbols"
        | "sa longueur vaut {length}, or un motif compte de {shortest} à {longest} symboles";

    start(position, window, shortest, longest) = "Coding starts at $p = {position}$, with $W = {window}$. A match is sent if it has from $ℓ_min = {shortest}$ to $A = {longest}$ symbols."
        | "Le codage commence en $p = {position}$, avec $W = {window}$. Un motif est émis s'il compte de $ℓ_min = {shortest}$ à $A = {longest}$ symboles.";
    no_match(symbol, token) = "The window holds no “{symbol}”, so it is sent as a literal: {token}." | "La fenêtre ne contient aucun « {symbol} », que l'on émet donc en littéral : {token}.";
    too_short(matched, symbol, token) = "The longest match, “{matched}”, is too short to send. Only “{symbol}” goes, as a literal: {token}."
        | "Le plus long motif, « {matched} », est trop court pour être émis. Seul « {symbol} » part, en littéral : {token}.";
    matches(copied, source, token) = "The longest match is “{copied}”, at $q = {source}$: {token}." | "Le plus long motif est « {copied} », en $q = {source}$ : {token}.";
    cut_short = "The next symbol matches too, but it is not in view." | "Le symbole suivant prolongerait le motif, mais il n'est pas en vue.";
    stops_at_edge = "The next symbol matches too, but the match has reached the end of the window." | "Le symbole suivant prolongerait le motif, mais celui-ci a atteint la fin de la fenêtre.";
    match_advice(shortest, longest) = "From each of these positions, count the symbols that agree with what comes next, up to {longest}. A match counts only from {shortest} on."
        | "À partir de chacune de ces positions, comptez les symboles qui concordent avec la suite, jusqu'à {longest}. Un motif ne compte qu'à partir de {shortest}.";
    ask_token_at(position) = "Give the token at $p = {position}$: (0, symbol) or (1, distance, length)." | "Donnez le jeton en $p = {position}$ : (0, symbole) ou (1, distance, longueur).";
    ask_token = "Give the next token: (0, symbol) or (1, distance, length)." | "Donnez le jeton suivant : (0, symbole) ou (1, distance, longueur).";

    decoding_starts(position) = "Writing starts at $p = {position}$. There is nothing to search for: each token holds a symbol, or says where to copy from."
        | "L'écriture commence en $p = {position}$. Il n'y a rien à chercher : chaque jeton contient un symbole, ou indique où recopier.";
    is_literal(token, symbol) = "{token} is a literal, and adds “{symbol}”." | "{token} est un littéral, et ajoute « {symbol} ».";
    copies(token, length, copied) = "{token} copies {length} {length|symbol|symbols}, “{copied}”." | "{token} recopie {length} {length|symbole|symboles}, « {copied} ».";

    writing = "Writing the tokens in bits" | "Écriture des jetons en bits";
    reading = "Reading the tokens" | "Lecture des jetons";
    two_widths(literal, matched) = "With its flag, a literal takes {literal} bits and a match {matched}. The flag tells which, so the codewords need no separator."
        | "Drapeau compris, un littéral occupe {literal} bits, et un motif {matched}. Le drapeau les distingue : les mots-codes se passent de séparateur.";
}
