use crate::lang::sentences;

sentences! {
    window_title = "Rate by window size" | "Débit selon la taille de la fenêtre";
    window = "window" | "fenêtre";
    window_setting(size) = "a window of {size} {size|symbol|symbols}" | "une fenêtre de {size} {size|symbole|symboles}";
}
