pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Burrows-Wheeler transform" | "Transformée de Burrows-Wheeler";
    about = "Sorts the rotations of a text and keeps their last symbols, which brings like symbols together; and the inverse."
        | "Trie les rotations d'un texte et garde leurs derniers symboles, ce qui regroupe les symboles semblables. Calcule aussi la transformée inverse.";
    sentinel_field = "End mark" | "Marque de fin";
    sentinel_key = "Add no end mark, or a $$ that sorts first or last." | "N'ajouter aucune marque de fin, ou un $$ qui se classe en premier ou en dernier.";
    first_index_field = "First row" | "Première ligne";
    first_index_key = "The number of the top row." | "Le numéro de la première ligne.";
    decode_field = "Last column" | "Dernière colonne";
    decode_key = "A last column to turn back into its text." | "Une dernière colonne dont on veut retrouver le texte.";
    row_field = "Row of the text" | "Ligne du texte";
    row_key = "For decode: the row of the text. A sentinel makes it needless." | "Pour decode : la ligne du texte. Inutile avec une sentinelle.";
    last_column = "Last column" | "Dernière colonne";
    row = "Row of the text" | "Ligne du texte";
    sorting = "Sorting the rotations" | "Tri des rotations";
    undoing = "Inverse transform" | "Transformée inverse";
    rotations = "Rotations" | "Rotations";
    sorted_title = "Sorted rotations" | "Rotations triées";
    columns = "First and last columns" | "Première et dernière colonnes";
    row_column = "row" | "ligne";
    rotation = "rotation" | "rotation";
    symbols = "Symbols" | "Symboles";
    holds_sentinel(at) = "The message holds a $$ at position {at}, and $$ is the sentinel. Take it out: it is added for you."
        | "Le message contient un $$ en position {at}, or $$ est la sentinelle. Retirez-le : il est ajouté automatiquement.";
    one_sentinel = "With a sentinel, the column must hold exactly one $$." | "Avec une sentinelle, la colonne doit contenir exactement un $$.";
    sentinel_row(row) = "The text is the row that ends with $$, which is row {row}. Leave row out." | "Le texte est la ligne qui finit par $$, soit la ligne {row}. Omettez row.";
    no_such_row(row, rows, first) = "There is no row {row}: rows are numbered from {first}, and there {rows|is|are} {rows}." | "Il n'y a pas de ligne {row} : on compte {rows} {rows|ligne|lignes}, et la numérotation part de {first}.";
    no_transform(at) = "No text has this last column: the one that it leads to differs at position {at}."
        | "Aucun texte n'a cette dernière colonne : celle du texte obtenu en diffère à la position {at}.";

    marks_the_end = "The sentinel marks where the text ends." | "La sentinelle marque la fin du texte.";
    start(count) = "The text has {count} {count|rotation|rotations}: each ends with the symbol that comes just before its start, going round."
        | "Le texte a {count} {count|rotation|rotations} : chacune finit par le symbole qui précède son début, le texte étant lu en boucle.";
    sorted(row, rotation, last) = "The least rotation left is {rotation}: it is row {row}, and ends with “{last}”."
        | "La plus petite rotation restante est {rotation} : c'est la ligne {row}, qui finit par « {last} ».";
    follows(shared, own, above) = "It shares “{shared}” with the row above, and then “{own}” sorts after “{above}”."
        | "Elle commence par « {shared} » comme la précédente, puis « {own} » se classe après « {above} ».";
    own_row(row) = "The text itself is row {row}. Its rotations all give the same last column, so that number is needed to find it again."
        | "Le texte lui-même est la ligne {row}. Toutes ses rotations donnent la même dernière colonne : il faut ce numéro pour le retrouver.";
    marked_row(row) = "The text itself is row {row}, the only one that ends with $$. That number need not be sent."
        | "Le texte lui-même est la ligne {row}, la seule qui finisse par $$. Il est inutile de transmettre ce numéro.";
    equal_rows(count) = "The text repeats itself, so {count} rows are equal to it, and any would do." | "Le texte est périodique : {count} lignes lui sont égales, et chacune conviendrait.";
    ask_least(row) = "Which rotation goes in row {row}?" | "Quelle rotation va en ligne {row} ?";
    least_advice = "Take the least of those that are left. Between two, the first symbol that differs decides."
        | "Prenez la plus petite de celles qui restent. Entre deux rotations, le premier symbole qui diffère décide.";
    ask_own_row(text) = "Which is the first row that holds the text, {text}?" | "Quelle est la première ligne où figure le texte, {text} ?";
    ask_last = "Which symbol ends the next rotation in order?" | "Par quel symbole finit la rotation suivante dans l'ordre ?";

    undo_start(row) = "Only the last column is known. The text is row $i = {row}$, so it can be read from its end, backwards."
        | "On ne connaît que la dernière colonne. Le texte est la ligne $i = {row}$ : on va le lire à rebours, depuis sa fin.";
    first_column = "The rows are sorted, so the first column holds the same symbols, in order: $n(x)$ times each $x$. Equal symbols come in the same order in both columns, as both sort them by what follows them."
        | "Les lignes étant triées, la première colonne contient les mêmes symboles, dans l'ordre : $n(x)$ fois chaque $x$. Des symboles égaux ont le même ordre dans les deux colonnes : celui de ce qui les suit.";
    last_symbol(row, symbol) = "Row {row} ends with “{symbol}”, which is thus the last symbol of the text." | "La ligne {row} finit par « {symbol} », qui est donc le dernier symbole du texte.";
    steps_back(written, row, symbol) = "That same “{written}” starts row {row}, which thus ends with the symbol before it: “{symbol}” is written in front."
        | "Ce même « {written} » commence la ligne {row}, qui finit donc par le symbole précédent : on écrit « {symbol} » en tête.";
    text_found(text) = "There is now a symbol for each row: the text is {text}." | "On a maintenant autant de symboles que de lignes : le texte est {text}.";
    without_sentinel = "Without its $$, it is the message." | "Privé de son $$, c'est le message.";
    ask_last_symbol = "Which symbol ends the text?" | "Par quel symbole le texte finit-il ?";
    ask_next_row(symbol, row) = "The “{symbol}” of row {row} has been written. Which row comes next?"
        | "Le « {symbol} » de la ligne {row} est écrit. À quelle ligne passe-t-on ?";
}
