use crate::lang::sentences;

sentences! {
    nearest = "The nearest match" | "Motif le plus proche";
    farthest = "The farthest match" | "Motif le plus éloigné";
    no_overlap = "Matches that stay in the window" | "Motifs sans chevauchement";
    from_bits = "Decoding bits" | "Décodage d'une suite de bits";
    encoder_positions = "Number the text from 1. At the position $p$ to code, the window is the $W$ symbols before $p$, and up to $A$ symbols are in view from $p$ on."
        | "Numéroter le texte à partir de 1. À la position $p$ à coder, la fenêtre couvre les $W$ symboles avant $p$ ; au plus $A$ sont en vue à partir de $p$.";
    match_overlaps = "let the match run on past the window, into the symbols in view;" | "laisser le motif déborder de la fenêtre sur les symboles en vue ;";
    match_stays = "stop the match at the end of the window, so that $ℓ ≤ p − q$;" | "arrêter le motif à la fin de la fenêtre, de sorte que $ℓ ≤ p − q$ ;";
    decoder_positions = "Number the text from 1, and call $p$ the next position to write." | "Numéroter le texte à partir de 1, et noter $p$ la prochaine position à écrire.";
}
