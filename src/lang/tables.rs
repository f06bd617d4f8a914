//! What is wrong or doubtful in the layout of a table.

sentences! {
    spreadsheet_error(row, cell) = "Row {row} holds “{cell}”, a spreadsheet's error. Mend that cell, and copy the table again."
        | "La ligne {row} contient « {cell} », une erreur de tableur. Corrigez cette cellule, puis recopiez le tableau.";
    no_value(name) = "“{name}” has no value beside it. Give it one, or remove it."
        | "« {name} » n'est accompagné d'aucune valeur. Donnez-lui-en une, ou retirez-le.";
    uneven_spaces(row) = "The rows have different numbers of cells: see “{row}”. Put a name or a number that has spaces in quotes, or separate the cells with semicolons."
        | "Les lignes n'ont pas toutes le même nombre de cases : voir « {row} ». Mettez entre guillemets un nom ou un nombre qui contient des espaces, ou séparez les cases par des points-virgules.";
    several_columns(count) = "{count} columns or rows could hold the values, and they disagree. Keep the symbols and one column of values."
        | "{count} colonnes ou lignes peuvent contenir les valeurs, et elles ne concordent pas. Ne gardez que les symboles et une colonne de valeurs.";
    ambiguous_square = "With two rows of two numbers, the symbols could be a row or a column. Write 0=0.4 1=0.6."
        | "Avec deux lignes de deux nombres, les symboles peuvent être en ligne ou en colonne. Écrivez 0=0,4 1=0,6.";
    blank_corner = "The first cell is blank. Write 0 there if it is a cell of the table, or X/Y if the first row and column are headings."
        | "La première case est vide. Écrivez-y 0 si elle fait partie du tableau, ou X/Y si la première ligne et la première colonne sont des en-têtes.";
    empty_table = "The table has no cells." | "La table ne contient aucune case.";
    ragged(row, cells, first) = "Row {row} has {cells} {cells|cell|cells}, but row 1 has {first}. Every row needs the same length."
        | "La ligne {row} compte {cells} {cells|case|cases}, mais la ligne 1 en compte {first}. Toutes les lignes doivent avoir la même longueur.";
    rows(count) = "{count} {count|row|rows}" | "{count} {count|ligne|lignes}";
    columns(count) = "{count} {count|column|columns}" | "{count} {count|colonne|colonnes}";
    label_count(key, labels, size) = "{key} has {labels} {labels|label|labels}, but the table has {size}."
        | "{key} a {labels} {labels|étiquette|étiquettes}, mais la table a {size}.";
    blank_cell(row, column) = "The cell in row {row}, column {column} is blank. Write 0 there if it never occurs."
        | "La case de la ligne {row}, colonne {column}, est vide. Écrivez-y 0 si ce cas ne se produit jamais.";
    cut_thousand(written, joined) = "“{written}” could be one number or two. Write {joined} for one, and no leading zero for two."
        | "« {written} » peut désigner un seul nombre ou deux. Écrivez {joined} s'il n'y en a qu'un, et pas de zéro initial s'il y en a deux.";

    read_as_title(row) = "“{row}” has no value beside it, so it is read as a title."
        | "« {row} » n'est accompagné d'aucune valeur : il est lu comme un titre.";
    read_as_headings(row) = "“{row}” is read as headings, and not as data."
        | "« {row} » est lu comme des en-têtes, et non comme des données.";
    corner_headings = "As the first cell is blank, the first row and column are read as headings."
        | "La première case étant vide, la première ligne et la première colonne sont lues comme des en-têtes.";
    numbered_symbols(names) = "The numbers {names} are read as the symbols. If they are values too, write all the values on one line."
        | "Les nombres {names} sont lus comme les symboles. Si ce sont aussi des valeurs, écrivez toutes les valeurs sur une seule ligne.";
    values_alone(count) = "All {count} numbers are read as values. If some are symbols, write each as symbol=value."
        | "Les {count} nombres sont tous lus comme des valeurs. Si certains sont des symboles, écrivez symbole=valeur.";
    column_taken(first) = "Several columns or rows give the same distribution. The one that starts with {first} is used."
        | "Plusieurs colonnes ou lignes donnent la même loi. C'est celle qui commence par {first} qui est retenue.";
    total_kept(name) = "“{name}” is not the sum of the others, so it is read as a symbol. Remove it if it is none."
        | "« {name} » n'est pas la somme des autres : il est donc lu comme un symbole. Retirez-le si ce n'en est pas un.";
    total_as_symbol(name) = "“{name}” is read as a symbol, though it is the sum of the others. Remove it if it is none."
        | "« {name} » est lu comme un symbole, bien qu'il soit la somme des autres. Retirez-le si ce n'en est pas un.";
    unnamed_margins = "The last row and column add up the others, but are read as data. Remove them if they are totals."
        | "La dernière ligne et la dernière colonne sont les sommes des autres, mais sont lues comme des données. Retirez-les si ce sont des totaux.";
    commas_separate(row) = "“{row}” is read as two cells. If it is one decimal, write it with a point."
        | "« {row} » est lu comme deux cases. Si c'est un seul nombre décimal, écrivez-le avec un point.";
    read_as_thousands(written, joined) = "“{written}” is read as the count {joined}. Write it so, or else in a way that leaves no doubt."
        | "« {written} » est lu comme l'effectif {joined}. Écrivez-le ainsi, ou sinon d'une façon qui ne laisse aucun doute.";
    read_as_decimal(written, joined) = "“{written}” is read as a decimal. If it is a count, write {joined}."
        | "« {written} » est lu comme un nombre décimal. Si c'est un effectif, écrivez {joined}.";
}
