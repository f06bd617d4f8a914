use crate::lang::sentences;

sentences! {
    title = "Burrows-Wheeler transform" | "Transformée de Burrows-Wheeler";
    about = "Sorts the rotations of a text and keeps their last symbols, which brings like symbols together; and the inverse."
        | "Trie les rotations d'un texte et garde leurs derniers symboles, ce qui regroupe les symboles semblables. Calcule aussi la transformée inverse.";
    sentinel_key = "Add no end mark, or a $$ that sorts first or last." | "N'ajouter aucune marque de fin, ou un $$ qui se classe en premier ou en dernier.";
    decode_key = "A last column to turn back into its text." | "Une dernière colonne dont on veut retrouver le texte.";
    row_key = "For decode: the row of the text, from 0. A sentinel makes it needless." | "Pour decode : la ligne du texte, à partir de 0. Inutile avec une sentinelle.";
    last_column = "Last column" | "Dernière colonne";
    row = "Row of the text, from 0" | "Ligne du texte, à partir de 0";
    sorting = "Sorting the rotations" | "Tri des rotations";
    undoing = "Inverse transform" | "Transformée inverse";
    rotations = "Rotations" | "Rotations";
    sorted_title = "Sorted rotations" | "Rotations triées";
    columns = "First and last columns" | "Première et dernière colonnes";
    row_column = "row" | "ligne";
    rotation = "rotation" | "rotation";
    first = "first" | "premier";
    last = "last" | "dernier";
    holds_sentinel(at) = "The message holds a $$ at position {at}, and $$ is the sentinel. Take it out: it is added for you."
        | "Le message contient un $$ en position {at}, or $$ est la sentinelle. Retirez-le : il est ajouté automatiquement.";
    one_sentinel = "With a sentinel, the column must hold exactly one $$." | "Avec une sentinelle, la colonne doit contenir exactement un $$.";
    sentinel_row(row) = "The text is the row that ends with $$, which is row {row}. Leave row out." | "Le texte est la ligne qui finit par $$, soit la ligne {row}. Omettez row.";
    no_such_row(row, rows) = "There is no row {row}: rows are numbered from 0, and there {rows|is|are} {rows}." | "Il n'y a pas de ligne {row} : on compte {rows} {rows|ligne|lignes}, et la numérotation part de 0.";
    no_transform(at) = "No text has this last column: the one that it leads to differs at position {at}."
        | "Aucun texte n'a cette dernière colonne : celle du texte obtenu en diffère à la position {at}.";
    start(count) = "The text has {count} {count|rotation|rotations}, each starting one symbol further on. They are to be sorted like words in a dictionary."
        | "Le texte a {count} {count|rotation|rotations}, chacune décalée d'un symbole par rapport à la précédente. On les trie dans l'ordre lexicographique.";
    sorted(row, rotation, last) = "The least rotation left is {rotation}. It is row {row}, and ends with “{last}”."
        | "La plus petite rotation restante est {rotation}. C'est la ligne {row}, et elle finit par « {last} ».";
    own_row(row) = "The text itself is row {row}. That number and the last column are enough to find it again."
        | "Le texte lui-même est la ligne {row}. Ce numéro et la dernière colonne suffisent à le retrouver.";
    equal_rows(count) = "The text repeats itself, so {count} rows are equal to it, and any would do." | "Le texte est périodique : {count} lignes lui sont égales, et chacune conviendrait.";
    ask_last = "Which symbol ends the next rotation in order?" | "Par quel symbole finit la rotation suivante dans l'ordre ?";
    undo_start(row) = "Sorting the last column gives the first. Equal symbols come in the same order in both, so the text can be read backwards from row {row}."
        | "En triant la dernière colonne, on obtient la première. Les symboles égaux y sont dans le même ordre : on peut lire le texte à rebours depuis la ligne {row}.";
    steps_back(row, symbol, next) = "Row {row} ends with “{symbol}”, which is written in front. That same “{symbol}” starts row {next}."
        | "La ligne {row} finit par « {symbol} », que l'on ajoute en tête. Ce même « {symbol} » est le premier symbole de la ligne {next}.";
    ask_before = "Which symbol is written in front next?" | "Quel symbole ajoute-t-on ensuite en tête ?";
}
