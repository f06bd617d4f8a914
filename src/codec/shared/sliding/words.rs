pub(crate) mod method;
pub(crate) mod statement;
pub(crate) mod sweeps;
pub(crate) mod verdicts;

use crate::lang::sentences;

sentences! {
    window_field = "Window" | "Fenêtre";
    window_key = "How far back a match may start." | "La distance maximale à laquelle un motif peut commencer.";
    lookahead_field = "Look-ahead" | "Tampon de lecture";
    match_field = "Tied matches" | "En cas d'égalité";
    match_key = "Which of several longest matches to take." | "Le motif à retenir quand plusieurs ont la plus grande longueur.";
    overlap_field = "Overlap" | "Chevauchement";
    overlap_key = "Whether a match may run past the window, into the text that it codes." | "Indique si un motif peut déborder de la fenêtre sur le texte qu'il code.";
    window = "Window" | "Fenêtre";
    distance = "distance" | "distance";
    length = "length" | "longueur";
    position = "position" | "position";
    text = "text" | "texte";
    matched = "match" | "motif";
    written = "writes" | "donne";
    past_window(distance, window) = "its distance, {distance}, is past the window of {window}" | "sa distance, {distance}, dépasse la taille de la fenêtre, {window}";
    before_start(distance, known) = "its distance, {distance}, reaches before the start of the text, which has {known} {known|symbol|symbols} so far"
        | "sa distance, {distance}, remonte avant le début du texte, qui ne compte encore que {known} {known|symbole|symboles}";
    no_distance(length) = "it has the length {length} and a distance of 0" | "il a une longueur de {length} et une distance nulle";
    overlaps(length, distance) = "its length, {length}, is greater than its distance, {distance}, and overlap is false"
        | "sa longueur, {length}, dépasse sa distance, {distance}, alors que overlap vaut false";
    runs_on = "The match runs on past the window, which is allowed." | "Le motif déborde de la fenêtre, ce qui est permis.";
    next_position = "(next position)" | "(position suivante)";
    ask_match(position) = "Which match is taken at $p = {position}$?" | "Quel motif retient-on en $p = {position}$ ?";
    match_at(source) = "the one at $q = {source}$" | "celui en $q = {source}$";
    none = "none" | "aucun";
    nearest_on_a_tie = "On a tie, take the nearest." | "En cas d'égalité, prenez le plus proche.";
    farthest_on_a_tie = "On a tie, take the farthest." | "En cas d'égalité, prenez le plus éloigné.";
    repeats_itself = "The copy reads its own symbols, each of which is written before it is needed."
        | "La copie relit ses propres symboles, toujours écrits avant qu'elle en ait besoin.";
    ask_piece(token) = "Which symbols does {token} add?" | "Quels symboles {token} ajoute-t-il ?";
}
