use crate::lang::sentences;

sentences! {
    transform = "Use the Burrows-Wheeler transform: the text's rotations are sorted in the alphabet's order, one to a row."
        | "On utilise la transformée de Burrows-Wheeler : les rotations du texte sont triées selon l'ordre de l'alphabet, une par ligne.";
    numbered_from(first) = "The rows are numbered from {first}." | "Les lignes sont numérotées à partir de {first}.";
    no_sentinel = "The text is the message as it stands, with no end mark." | "Le texte est le message tel quel, sans marque de fin.";
    sentinel_first = "The text is the message followed by the sentinel $$, which sorts before every symbol."
        | "Le texte est le message suivi de la sentinelle $$, classée avant tous les symboles.";
    sentinel_last = "The text is the message followed by the sentinel $$, which sorts after every symbol."
        | "Le texte est le message suivi de la sentinelle $$, classée après tous les symboles.";
    column_received(column) = "The decoder receives the last column {column}." | "Le décodeur reçoit la dernière colonne {column}.";
    row_received(row) = "The text to find is in row {row}." | "Le texte à retrouver occupe la ligne {row}.";

    ask_column = "Give the last column, from top to bottom." | "Donnez la dernière colonne, de haut en bas.";
    column_hint = "Move the first symbol to the end to get the next rotation. When two rotations start alike, read on until they differ."
        | "Reportez le premier symbole à la fin pour obtenir la rotation suivante. Si deux rotations commencent de la même façon, poursuivez jusqu'à ce qu'elles diffèrent.";
    ask_row = "Which row holds the text itself?" | "Quelle ligne contient le texte lui-même ?";
    row_hint = "Count the rotations that sort before it." | "Comptez les rotations classées avant lui.";
    add_one = "Its row is the next one." | "Sa ligne est la suivante.";
    decoded_hint = "Sort the last column to get the first. The text's row ends with its last symbol; the row that this same occurrence starts ends with the symbol before."
        | "Triez la dernière colonne pour obtenir la première. La ligne du texte finit par son dernier symbole ; celle qui commence par cette même occurrence finit par le symbole précédent.";
}
