use crate::lang::sentences;

sentences! {
    title = "Cost by order" | "Coût selon l'ordre";
    result = "cost" | "coût";
    lesson = "A long context can predict better once it has been seen often. Until then, it costs escapes."
        | "Un long contexte peut mieux prédire une fois qu'on l'a souvent vu. D'ici là, il coûte des échappements.";
}
