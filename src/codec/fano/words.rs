pub(super) mod method;
pub(super) mod statement;

use crate::lang::sentences;

sentences! {
    title = "Fano code" | "Code de Fano";
    about = "Splits the list of symbols into two even halves, again and again. For what the sheets call Shannon-Fano, see shannon."
        | "Coupe la liste des symboles en deux moitiés équilibrées, et recommence. Pour ce que le cours appelle Shannon-Fano, voir shannon.";
    cut_field = "Tied cuts" | "Coupes ex æquo";
    cut_key = "Which of two equally even cuts to take." | "La coupe à retenir quand deux sont aussi équilibrées l'une que l'autre.";
    gap = "gap" | "écart";
    cut_after(symbol) = "(cut after “{symbol}”)" | "(coupe après « {symbol} »)";

    start = "Sorting keeps symbols of like weight together, so that they get codewords of like length."
        | "Le tri rapproche les symboles de poids voisins, qui recevront ainsi des mots-codes de longueurs voisines.";
    split(part, symbol) = "In {part}, the gap is least for a cut after “{symbol}”." | "Dans {part}, l'écart est le plus faible en coupant après « {symbol} ».";
    tie(part, symbol, rival) = "In {part}, the cut after “{symbol}” is taken; that after “{rival}” is just as even."
        | "Dans {part}, on coupe après « {symbol} » ; couper après « {rival} » serait tout aussi équilibré.";
    only_cut(part) = "There is only one way to cut {part}." | "Il n'y a qu'une façon de couper {part}.";
    labels(upper, lower) = "So $`0`$ goes to {upper}, and $`1`$ to {lower}." | "On attribue $`0`$ à {upper}, et $`1`$ à {lower}.";
    ask_cut(part) = "Choose where to cut {part}." | "Choisissez où couper {part}.";
    pick_rule = "Another cut gives two halves of closer weights." | "Une autre coupe donne deux moitiés de poids plus proches.";
    uneven(first, second) = "Your tree sets {first} against {second}, which is not the most even cut of that part of the falling list."
        | "Votre arbre oppose {first} à {second}, ce qui n'est pas la coupe la plus équilibrée de cette partie de la liste décroissante.";
    side(names, weight) = "{names} (weight {weight})" | "{names} (poids {weight})";
    not_sorted = "It looks as if you cut the list in the source's order. Sort it by falling weight first."
        | "Vous semblez avoir coupé la liste dans l'ordre de la source. Triez-la d'abord par poids décroissant.";
    cut_by_count = "It looks as if you put as many symbols on each side. It is their weights that must be even."
        | "Vous semblez avoir mis autant de symboles de chaque côté. Ce sont leurs poids qu'il faut équilibrer.";
    cut_past_half = "It looks as if you always cut after the symbol that takes the sum past half. The cut just before it may be more even: compare the two."
        | "Vous semblez avoir toujours coupé après le symbole qui fait franchir la moitié. Couper juste avant peut être plus équilibré : comparez les deux.";
    cut_short_of_half = "It looks as if you always cut before the symbol that takes the sum past half. The cut just after it may be more even: compare the two."
        | "Vous semblez avoir toujours coupé avant le symbole qui fait franchir la moitié. Couper juste après peut être plus équilibré : comparez les deux.";
    shannons_lengths = "It looks as if you took the lengths $⌈−log₂ p⌉$, which is Shannon's method. Fano's lengths come from cutting the list."
        | "Vous semblez avoir pris les longueurs $⌈−log₂ p⌉$ : c'est la méthode de Shannon. Celles de Fano viennent des coupes de la liste.";
}
