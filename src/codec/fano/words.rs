use crate::lang::sentences;

sentences! {
    title = "Fano code" | "Code de Fano";
    about = "Splits the list of symbols into two even halves, again and again. For what the sheets call Shannon-Fano, see shannon."
        | "Coupe la liste des symboles en deux moitiés équilibrées, et recommence. Pour ce que le cours appelle Shannon-Fano, voir shannon.";
    cut_key = "Which of two equally even cuts to take." | "La coupe à retenir quand deux sont aussi équilibrées l'une que l'autre.";
    start = "List the symbols by falling weight. Each part is cut where its two halves weigh most nearly the same."
        | "On range les symboles par poids décroissant. Chaque partie est coupée là où ses deux moitiés ont les poids les plus proches.";
    split(upper, lower) = "The most even cut sets {upper} against {lower}. The first part gets a 0, the second a 1."
        | "La coupe la plus équilibrée oppose {upper} à {lower}. La première partie reçoit un 0, la seconde un 1.";
    tie(symbol) = "A cut after {symbol} is as even, and would do as well." | "Une coupe après {symbol}, aussi équilibrée, conviendrait également.";
    ask_cut(part) = "Choose where to cut {part}." | "Choisissez où couper {part}.";
    pick_rule = "Another cut gives two halves of closer weights." | "Une autre coupe donne deux moitiés de poids plus proches.";
    uneven(first, second) = "Your tree sets {first} against {second}, which is not the most even cut of that part of the falling list."
        | "Votre arbre oppose {first} à {second}, ce qui n'est pas la coupe la plus équilibrée de cette partie de la liste décroissante.";
}
