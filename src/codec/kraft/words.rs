use crate::lang::sentences;

sentences! {
    title = "Kraft's inequality" | "Inégalité de Kraft";
    about = "Whether a prefix code can have given lengths, and McMillan's construction of one."
        | "Existe-t-il un code préfixe de longueurs données ? Si oui, la construction de McMillan en fournit un.";
    lengths_key = "The length of each word." | "La longueur de chaque mot.";
    feasible = "A prefix code has these lengths" | "Il existe un code préfixe ayant ces longueurs";
    words = "Words" | "Mots";
    filling = "Filling the tree" | "Remplissage de l'arbre";
    share = "share" | "part";
    number(number) = "#{number}" | "n°{number}";
    start(radix) = "A word of length ℓ takes the share 1/{radix}^ℓ of the tree, as no other word may lie below it."
        | "Un mot de longueur ℓ occupe la part 1/{radix}^ℓ de l'arbre, car aucun autre mot ne peut se trouver en dessous.";
    sum(terms, sum) = "The shares add up to {terms} = {sum}." | "La somme des parts vaut {terms} = {sum}.";
    fits = "That is at most 1, so a prefix code exists: place the words shortest first." | "Elle ne dépasse pas 1 : un code préfixe existe. On place les mots du plus court au plus long.";
    overflows = "That is past 1, so no prefix code has these lengths. Placing the words shortest first shows why."
        | "Elle dépasse 1 : aucun code préfixe n'a ces longueurs. On le constate en plaçant les mots du plus court au plus long.";
    no_room(number, length) = "The tree is full, and word {number}, of length {length}, has no place left." | "L'arbre est plein : le mot {number}, de longueur {length}, n'a plus de place.";
    ask_sum = "Give Kraft's sum." | "Donnez la somme de Kraft.";
    ask_word(length) = "Give the first free word of length {length}." | "Donnez le premier mot libre de longueur {length}.";
    wrong_length(number, length) = "Word {number} must have the length {length}: give the words in the order in which the lengths are listed."
        | "Le mot {number} doit être de longueur {length} : donnez les mots dans l'ordre où l'énoncé donne les longueurs.";
    not_packed = "This is a prefix code with these lengths, but not McMillan's, which gives each word, shortest first, the first free place."
        | "C'est bien un code préfixe ayant ces longueurs, mais pas celui de McMillan, qui donne à chaque mot, du plus court au plus long, la première place libre.";
}
