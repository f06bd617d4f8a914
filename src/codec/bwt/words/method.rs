use crate::lang::sentences;

sentences! {
    idea = "In a text, what follows a symbol says much about it. Sorting the rotations brings together the places that go on alike, and the last symbol of each row is the one that came just before: the last column is thus full of runs. It is only a reordering of the text, and it can be undone."
        | "Dans un texte, ce qui suit un symbole en dit long sur lui. Trier les rotations rapproche les passages qui se poursuivent de la même façon, et le dernier symbole de chaque ligne est celui qui les précédait : la dernière colonne est donc riche en plages. Ce n'est qu'une permutation du texte, et l'on sait l'inverser.";
    cost = "By hand, a table of $n × n$ symbols for a text of $n$. A program sorts only the rotations' starting points, in a time and memory proportional to $n$; the inverse is linear too."
        | "À la main, un tableau de $n × n$ symboles pour un texte de longueur $n$. Un programme ne trie que les positions de départ des rotations, en temps et en mémoire proportionnels à $n$ ; l'inverse est linéaire lui aussi.";
    merits = "Followed by move-to-front and an entropy coder, it compresses text well, with no model of contexts. It shortens nothing by itself, and needs a whole block before it can write anything."
        | "Suivie d'un déplacement en tête et d'un codage entropique, elle comprime bien les textes, sans modèle de contextes. Seule, elle ne raccourcit rien, et il lui faut un bloc entier avant de pouvoir écrire quoi que ce soit.";
    no_sentinel = "With the row's number" | "Avec le numéro de ligne";
    sentinel_first = "With a sentinel that sorts first" | "Avec une sentinelle classée en premier";
    sentinel_last = "With a sentinel that sorts last" | "Avec une sentinelle classée en dernier";
    rows_from_one = "With rows numbered from 1" | "Avec des lignes numérotées à partir de 1";

    add_first = "End the text with the sentinel $$, which sorts before every symbol." | "Terminer le texte par la sentinelle $$, classée avant tous les symboles.";
    add_last = "End the text with the sentinel $$, which sorts after every symbol." | "Terminer le texte par la sentinelle $$, classée après tous les symboles.";
    rotate = "Write the text's rotations, one for each symbol: move the first symbol to the end to get the next."
        | "Écrire les rotations du texte, une par symbole : on passe à la suivante en reportant le premier symbole à la fin.";
    sort(first) = "Sort them, in rows numbered from {first}: between two rotations, the first symbol that differs decides."
        | "Les trier, en lignes numérotées à partir de {first} : entre deux rotations, c'est le premier symbole différent qui décide.";
    last_symbols = "Keep the last symbol of each row: they make the last column $L$." | "Garder le dernier symbole de chaque ligne : c'est la dernière colonne $L$.";
    own_row = "Send $L$, and the number of the first row that is the text itself." | "Émettre $L$, et le numéro de la première ligne égale au texte.";
    marked_row = "Send $L$ alone: the text is the row that ends with $$." | "Émettre $L$ seule : le texte est la ligne qui finit par $$.";

    number_rows(first) = "Number the rows of the last column $L$ from {first}." | "Numéroter les lignes de la dernière colonne $L$ à partir de {first}.";
    start_at_row = "Start at the text's row, $i$." | "Partir de la ligne $i$ du texte.";
    start_at_sentinel = "Start at the row $i$ of the $$." | "Partir de la ligne $i$ où figure le $$.";
    sort_column = "Sort $L$ to get the first column $F$." | "Trier $L$ pour obtenir la première colonne $F$.";
    sort_column_sentinel_first = "Sort $L$, with $$ first, to get the first column $F$." | "Trier $L$, le $$ en premier, pour obtenir la première colonne $F$.";
    sort_column_sentinel_last = "Sort $L$, with $$ last, to get the first column $F$." | "Trier $L$, le $$ en dernier, pour obtenir la première colonne $F$.";
    smaller_symbols = "A symbol $x$ starts there at row $C(x)$, the number of smaller symbols." | "Le symbole $x$ y commence à la ligne $C(x)$, nombre de symboles plus petits.";
    past_smaller_symbols = "A symbol $x$ starts there at row $C(x)$, one more than the number of smaller symbols."
        | "Le symbole $x$ y commence à la ligne $C(x)$, soit un de plus que le nombre de symboles plus petits.";
    write = "Write the symbol $x = L(i)$ in front of those already found;" | "Écrire le symbole $x = L(i)$ devant ceux déjà trouvés ;";
    move_on = "if $x$ comes $k$ times in $L$ above row $i$, go to row $i ← C(x) + k$, and repeat."
        | "si $x$ figure $k$ fois dans $L$ au-dessus de la ligne $i$, passer à la ligne $i ← C(x) + k$, et recommencer.";
    stop = "Stop at as many symbols as there are rows." | "S'arrêter quand on a autant de symboles que de lignes.";
    stop_and_unmark = "Stop at as many symbols as there are rows, and drop the $$." | "S'arrêter quand on a autant de symboles que de lignes, et retirer le $$.";
}
