use crate::lang::sentences;

sentences! {
    title = "Mean length by order" | "Longueur moyenne selon l'ordre";
    lesson = "A higher order shortens the codewords of large integers, and lengthens those of small ones."
        | "Un ordre plus élevé raccourcit les mots-codes des grands entiers, et allonge ceux des petits.";
}
