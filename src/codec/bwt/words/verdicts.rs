use crate::lang::sentences;

sentences! {
    end_of_row(row) = "the last symbol of row {row}" | "le dernier symbole de la ligne {row}";
    found_from_the_end(number) = "symbol number {number} (the text is found from its end backwards)"
        | "le symbole numéro {number} (le texte se retrouve à rebours, depuis sa fin)";
    equal_row(row) = "The text repeats itself, so this row holds it too. The solution gives the first such row, {row}."
        | "Le texte est périodique : cette ligne le contient aussi. Le corrigé donne la première qui convient, la ligne {row}.";
    sentinel_kept = "This is right. The $$ only marks the end of the text, and the solution drops it."
        | "C'est juste. Le $$ ne fait que marquer la fin du texte, et le corrigé le retire.";

    stranger(symbol) = "The last column only reorders the text, which has no “{symbol}”." | "La dernière colonne ne fait que permuter le texte, où « {symbol} » ne figure pas.";
    miscounted(symbol, theirs, ours) = "The last column only reorders the text, yet “{symbol}” comes {theirs} {theirs|time|times} in yours and {ours} in the text."
        | "La dernière colonne ne fait que permuter le texte ; or « {symbol} » figure {theirs} fois dans la vôtre, et {ours} fois dans le texte.";
    column_of(text) = "Your column is that of another text, {text}." | "Votre colonne est celle d'un autre texte, {text}.";
    column_of_nothing = "No text has this last column, so it could not be decoded." | "Aucun texte n'a cette dernière colonne : on ne pourrait pas la décoder.";
    row_holds(text) = "From your row, a decoder would find {text}." | "À partir de votre ligne, un décodeur trouverait {text}.";
    rows_run(first) = "There is no such row: they are numbered from {first}, one for each symbol." | "Cette ligne n'existe pas : il y en a une par symbole, numérotées à partir de {first}.";

    first_column = "It looks as if you gave the first column, which is only the symbols in order. Read the other end of each row."
        | "Vous semblez avoir donné la première colonne, qui n'est que la liste triée des symboles. Lisez l'autre extrémité de chaque ligne.";
    unsorted = "It looks as if you read the rotations in the order that you wrote them. Sort them first."
        | "Vous semblez avoir lu les rotations dans l'ordre où vous les avez écrites. Triez-les d'abord.";
    first_symbols_only = "Your rows seem to be in order by their first symbol, but not by what follows. When two start alike, read on until they differ."
        | "Vos lignes semblent bien triées selon leur premier symbole, mais pas selon la suite. Si deux d'entre elles commencent de la même façon, poursuivez jusqu'à ce qu'elles diffèrent.";
    sentinel_left_out = "It looks as if you left the $$ out. It ends a row like any other symbol, and the decoder needs its place."
        | "Vous semblez avoir omis le $$. Il termine une ligne comme tout autre symbole, et le décodeur a besoin de sa position.";
    wrong_start = "This is a rotation of the text, as comes of starting from another row. Start from the text's own, which ends with its last symbol."
        | "C'est une rotation du texte, comme on en obtient en partant d'une autre ligne. Partez de celle du texte, qui finit par son dernier symbole.";
    written_behind = "It looks as if you wrote each symbol after those already found. They come from last to first, so each goes in front."
        | "Vous semblez avoir écrit chaque symbole à la suite des précédents. On les trouve du dernier au premier : chacun s'écrit en tête.";
}
