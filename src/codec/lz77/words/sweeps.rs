pub(crate) use crate::codec::shared::sliding::words::sweeps::*;
use crate::lang::sentences;

sentences! {
    window_lesson = "A wider window can find more matches, but every token then spends more bits on its distance."
        | "Une fenêtre plus large peut trouver plus de motifs, mais chaque triplet dépense alors plus de bits pour sa distance.";
    lookahead_title = "Rate by lookahead" | "Débit selon la taille du tampon de lecture";
    lookahead = "lookahead" | "tampon de lecture";
    lookahead_setting(size) = "a lookahead of {size} {size|symbol|symbols}" | "un tampon de lecture de {size} {size|symbole|symboles}";
    lookahead_lesson = "A longer lookahead allows longer matches, but every token then spends more bits on its length."
        | "Un tampon de lecture plus long permet des motifs plus longs, mais chaque triplet dépense alors plus de bits pour sa longueur.";
}
