pub(super) mod method;
pub(super) mod statement;

pub(crate) use crate::codec::shared::words::codeword_too_long as too_long;
pub(crate) use crate::codec::shared::words::codeword_too_short as too_short;
use crate::lang::sentences;

sentences! {
    title = "Shannon code" | "Code de Shannon";
    about = "Codewords of length ⌈−log p⌉. The sheets call it Shannon-Fano; for the code that splits a list in two, see fano."
        | "Des mots-codes de longueur ⌈−log p⌉. Le cours l'appelle code de Shannon-Fano ; pour le code qui coupe une liste en deux, voir fano.";
    assign_field = "Codewords" | "Mots-codes";
    assign_key = "Make the codewords by McMillan's construction, or from the first digits of the probability above each symbol."
        | "Former les mots-codes par la construction de McMillan, ou avec les premiers chiffres de la probabilité cumulée avant chaque symbole.";

    opening = "The likeliest symbols come first, so that the lengths never fall and no short codeword finds its place taken."
        | "Les symboles les plus probables passent d'abord : les longueurs ne font que croître, et aucun mot-code court ne trouve sa place prise.";
    rounded_length(name) = "The information in “{name}” is not a whole number of digits, so it is rounded up."
        | "L'information de « {name} » n'est pas un nombre entier de chiffres : on l'arrondit par excès.";
    why_up = "Rounded down, the lengths might not fit in the tree." | "Arrondies par défaut, les longueurs pourraient ne pas tenir dans l'arbre.";
    exact_length(name, radix) = "The probability of “{name}” is a power of $1/{radix}$, so nothing is lost to rounding."
        | "La probabilité de « {name} » est une puissance de $1/{radix}$ : on ne perd rien à l'arrondi.";
    nothing_above(name) = "Nothing is above “{name}” in the list, so $F = 0$." | "Rien ne précède « {name} » dans la liste, donc $F = 0$.";
    running_sum(name, before) = "Above “{name}” are “{before}” and all that was above it." | "Avant « {name} » viennent « {before} » et tout ce qui le précédait.";
    first_digits(name, word) = "“{name}” gets {word}. Every later sum is at least $p$ larger, so none can start with these digits."
        | "« {name} » reçoit {word}. Les sommes suivantes dépassent celle-ci d'au moins $p$ : aucune ne peut commencer par ces chiffres.";

    wrong_words = "The lengths are right, but the codewords are not made in the way that the problem sets."
        | "Les longueurs sont justes, mais les mots-codes ne sont pas formés comme le demande l'énoncé.";
    least_length(radix, probability) = "Its length must be the least $ℓ$ with ${radix}^(−ℓ) ≤ {probability}$."
        | "Sa longueur doit être le plus petit $ℓ$ tel que ${radix}^(−ℓ) ≤ {probability}$.";
    rounded_down = "It looks as if you rounded the lengths down. Round the information up, or the codewords may not fit in the tree."
        | "Vous semblez avoir arrondi les longueurs par défaut. Arrondissez l'information par excès, sans quoi les mots-codes peuvent ne pas tenir dans l'arbre.";
    rounded_to_nearest = "It looks as if you rounded the lengths to the nearest integer. Always round the information up."
        | "Vous semblez avoir arrondi les longueurs à l'entier le plus proche. Arrondissez toujours l'information par excès.";
    not_sorted = "It looks as if you added up the probabilities in the source's order. List them by falling probability first."
        | "Vous semblez avoir cumulé les probabilités dans l'ordre de la source. Rangez-les d'abord par ordre décroissant.";
    fanos_cuts = "It looks as if you cut the list into even halves, which is Fano's method. Here each length comes from one probability alone."
        | "Vous semblez avoir coupé la liste en moitiés équilibrées : c'est la méthode de Fano. Ici, chaque longueur ne dépend que d'une probabilité.";
}
