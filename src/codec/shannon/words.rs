use crate::lang::sentences;

sentences! {
    title = "Shannon code" | "Code de Shannon";
    about = "Words of length ⌈−log p⌉. The sheets call it Shannon-Fano; for the code that splits a list in two, see fano."
        | "Des mots de longueur ⌈−log p⌉. Le cours l'appelle code de Shannon-Fano ; pour le code qui coupe une liste en deux, voir fano.";
    assign_key = "Make the words by McMillan's construction, or from the first digits of the probability above each symbol."
        | "Former les mots par la construction de McMillan, ou avec les premiers chiffres de la probabilité cumulée avant chaque symbole.";
    above = "above" | "cumul";
    rule(log) = "By falling probability, each word gets the length ⌈{log}⌉." | "Par probabilité décroissante, chaque mot reçoit la longueur ⌈{log}⌉.";
    by_counting = "It takes the first free place of that depth in the tree." | "Il prend dans l'arbre la première place libre à cette profondeur.";
    by_mass = "Its digits are the first of the total probability above it." | "Il est formé des premiers chiffres de la probabilité cumulée des symboles précédents.";
    length(name, log, information, length) = "For “{name}”, {log} = {information}, so ℓ = {length}." | "Pour « {name} », {log} = {information}, d'où ℓ = {length}.";
    mass_word(above, radix, word) = "The probability above it, {above}, starts with {word} in base {radix}."
        | "La probabilité cumulée, {above}, commence par {word} en base {radix}.";
    wrong_length(name) = "The word of {name} does not have the length ⌈−log p⌉." | "Le mot de {name} n'a pas la longueur ⌈−log p⌉.";
    wrong_words = "The lengths are right, but the words are not made in the way that the problem sets."
        | "Les longueurs sont justes, mais les mots ne sont pas formés comme le demande l'énoncé.";
}
