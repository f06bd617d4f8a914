use crate::lang::sentences;

sentences! {
    window(size) = "A match starts in a window of the last {size} {size|symbol|symbols}."
        | "Un motif commence dans la fenêtre, qui couvre {size} {size|symbole|symboles} juste avant la position courante.";
    overlap = "A match may run on past the window, into the text that it codes." | "Un motif peut déborder de la fenêtre sur le texte qu'il code.";
    no_overlap = "A match may not run past the window, so its length is at most its distance."
        | "Un motif ne peut pas déborder de la fenêtre : sa longueur vaut au plus sa distance.";
    nearest = "The encoder takes the longest match, and the nearest on a tie." | "Le codeur retient le plus long motif et, à égalité, le plus proche.";
    farthest = "The encoder takes the longest match, and the farthest on a tie." | "Le codeur retient le plus long motif et, à égalité, le plus éloigné.";
}
