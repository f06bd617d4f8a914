use crate::lang::sentences;

sentences! {
    title = "Entropy by order" | "Entropie selon l'ordre";
    lesson = "A longer context tells more about the next symbol, but is seen less often: a low entropy may only mean that the text is short."
        | "Un contexte plus long en dit plus sur le symbole suivant, mais se rencontre moins souvent : une entropie basse peut ne tenir qu'à la brièveté du texte.";
}
