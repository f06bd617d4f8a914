pub(crate) use crate::codec::shared::words::kraft_sum_hint as sum_hint;
use crate::lang::sentences;

sentences! {
    lengths(lengths) = "We want a code whose codewords have the lengths {lengths}." | "On cherche un code dont les mots-codes ont pour longueurs {lengths}.";
    by_mcmillan = "The codewords, if there are any, are those of McMillan's construction." | "Les mots-codes, s'il en existe, sont ceux de la construction de McMillan.";
    any_code = "Any prefix code with these lengths will do." | "Tout code préfixe ayant ces longueurs convient.";

    ask_sum = "Work out the Kraft sum of these lengths." | "Calculez la somme de Kraft de ces longueurs.";
    ask_feasible = "Is there a prefix code with these lengths?" | "Existe-t-il un code préfixe ayant ces longueurs ?";
    feasible_hint = "Compare the Kraft sum with 1, which stands for the whole tree." | "Comparez la somme de Kraft à 1, qui représente l'arbre entier.";
    ask_words = "If there is such a prefix code, build it by McMillan's construction. Give the codewords in the order in which their lengths are listed."
        | "Si un tel code préfixe existe, formez-le par la construction de McMillan. Donnez les mots-codes dans l'ordre où l'énoncé donne leurs longueurs.";
    ask_any_words = "If there is such a prefix code, give one, with its codewords in the order in which their lengths are listed."
        | "Si un tel code préfixe existe, donnez-en un, ses mots-codes étant dans l'ordre où l'énoncé donne leurs longueurs.";
    words_hint(radix) = "Take the lengths shortest first, and start with all zeros. For each next codeword, add 1 in base {radix}, then append the zeros that it lacks."
        | "Prenez les longueurs par ordre croissant, et partez d'un mot-code fait de zéros. Pour passer au suivant, ajoutez 1 en base {radix}, puis complétez à droite par des zéros.";
}
