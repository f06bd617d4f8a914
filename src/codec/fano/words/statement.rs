pub(crate) use crate::codec::shared::words::ask_code;
use crate::lang::sentences;

sentences! {
    code = "Use Fano's code: the list by falling weight is cut into two sides of most nearly equal weight, and so is each side in turn."
        | "On utilise le code de Fano : la liste par poids décroissant est coupée en deux groupes de poids aussi proches que possible, puis chaque groupe à son tour.";
    labels = "Equal weights keep the source's order. The first side of a cut gets $`0`$, and the second $`1`$."
        | "Les ex æquo gardent l'ordre de la source. Le premier groupe d'une coupe reçoit $`0`$, et le second $`1`$.";
    earlier = "Of two equally even cuts, take the earlier in the list." | "Entre deux coupes également équilibrées, on retient la première dans la liste.";
    later = "Of two equally even cuts, take the later in the list." | "Entre deux coupes également équilibrées, on retient la seconde dans la liste.";

    code_hint = "Add up the weights from the top of a part: the best cut is just before or just after the symbol that takes the sum past half. Each cut adds a bit to the codewords of that part."
        | "Cumulez les poids depuis le début d'une partie : la meilleure coupe est juste avant ou juste après le symbole qui fait franchir la moitié. Chaque coupe ajoute un bit aux mots-codes de cette partie.";
}
