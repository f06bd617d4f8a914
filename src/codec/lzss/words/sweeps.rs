pub(crate) use crate::codec::shared::sliding::words::sweeps::*;
use crate::lang::sentences;

sentences! {
    shortest_title = "Rate by shortest match" | "Débit selon la longueur minimale d'un motif";
    shortest = "shortest match" | "motif minimal";
    shortest_setting(length) = "matches of {length} {length|symbol|symbols} or more" | "des motifs d'au moins {length} {length|symbole|symboles}";
    shortest_lesson = "A short match can cost more than its literals, but each match that is refused must be sent symbol by symbol."
        | "Un motif court peut coûter plus que ses littéraux, mais tout motif refusé doit être émis symbole par symbole.";
    window_lesson = "A wider window can find more matches, but each then spends more bits on its distance."
        | "Une fenêtre plus large peut trouver plus de motifs, mais chacun dépense alors plus de bits pour sa distance.";
}
