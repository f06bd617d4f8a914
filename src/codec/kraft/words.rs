pub(super) mod method;
pub(super) mod statement;

use crate::lang::sentences;

sentences! {
    title = "Kraft's inequality" | "Inégalité de Kraft";
    about = "Whether a prefix code can have given lengths, and McMillan's construction of one."
        | "Existe-t-il un code préfixe de longueurs données ? Si oui, la construction de McMillan en fournit un.";
    lengths_field = "Lengths" | "Longueurs";
    lengths_key = "The length of each codeword." | "La longueur de chaque mot-code.";
    assign_field = "Codewords" | "Mots-codes";
    assign_key = "Ask for the codewords of McMillan's construction, or for any prefix code of these lengths."
        | "Demander les mots-codes de la construction de McMillan, ou n'importe quel code préfixe de ces longueurs.";
    feasible = "A prefix code has these lengths" | "Il existe un code préfixe ayant ces longueurs";
    words = "Codewords" | "Mots-codes";
    filling = "Filling the tree" | "Remplissage de l'arbre";
    share = "share" | "part";
    for_length(length) = "for $ℓ = {length}$" | "pour $ℓ = {length}$";
    number(number) = "#{number}" | "n°{number}";

    start = "No other codeword may start with a given one, so each takes up all the tree below it. The shorter it is, the more it takes."
        | "Aucun mot-code ne pouvant commencer par un autre, chacun occupe tout le sous-arbre dont il est la racine. Plus il est court, plus il prend de place.";
    sum = "The shares may not overlap, so they add up. Codewords of one length are counted together."
        | "Les parts ne pouvant se chevaucher, elles s'additionnent. On regroupe les mots-codes de même longueur.";
    fits = "The shares fit in the tree, so a prefix code exists. Placing the shortest codewords first leaves no gap between them."
        | "Les parts tiennent dans l'arbre : un code préfixe existe. En plaçant d'abord les mots-codes les plus courts, on ne laisse aucun trou entre eux.";
    overflows = "The shares need more than the whole tree, so no prefix code has these lengths. Placing the codewords shows where it fails."
        | "Les parts demandent plus que l'arbre entier : aucun code préfixe n'a ces longueurs. En plaçant les mots-codes, on voit où cela bloque.";
    turn(number, length) = "Codeword {number} needs the length {length}." | "Le mot-code {number} doit être de longueur {length}.";
    no_room(last) = "But no place comes after {last}: the tree is full." | "Or aucune place ne vient après {last} : l'arbre est plein.";
    ask_sum = "Give Kraft's sum." | "Donnez la somme de Kraft.";
    ask_feasible(sum) = "With $K = {sum}$, can a prefix code have these lengths?" | "Avec $K = {sum}$, un code préfixe peut-il avoir ces longueurs ?";
    ask_word(length) = "Give the first free codeword of length {length}." | "Donnez le premier mot-code libre de longueur {length}.";

    not_packed = "This is a prefix code with these lengths, but not McMillan's, which gives each codeword, shortest first, the first free place."
        | "C'est bien un code préfixe ayant ces longueurs, mais pas celui de McMillan, qui donne à chaque mot-code, du plus court au plus long, la première place libre.";
    same_tree = "This is McMillan's code, but for the order of equal lengths or the digits on the branches."
        | "C'est le code de McMillan, à l'ordre des longueurs égales ou aux chiffres des branches près.";
    codeword(number, length) = "codeword {number}, of length {length}" | "le mot-code {number}, de longueur {length}";
    bad_digits(number, last) = "Codeword {number} must be made of the digits 0 to {last}." | "Le mot-code {number} ne doit comporter que les chiffres de 0 à {last}.";
    same_word(first, second, word) = "Codewords {first} and {second} clash: both are {word}." | "Les mots-codes {first} et {second} sont en conflit : tous deux valent {word}.";
    begins_word(first, short, second, long) = "Codewords {first} and {second} clash: {short} is a prefix of {long}."
        | "Les mots-codes {first} et {second} sont en conflit : {short} est préfixe de {long}.";
    wrong_length(number, length) = "Codeword {number} must have the length {length}." | "Le mot-code {number} doit être de longueur {length}.";
    word_count(given, expected) = "Each length needs a codeword: you give {given}, for {expected}." | "Il faut un mot-code par longueur : vous en donnez {given} pour {expected}.";
    would_overflow = "Try to place the codewords, shortest first: the tree is full before the last has a place."
        | "Essayez de placer les mots-codes, du plus court au plus long : l'arbre est plein avant que le dernier ait sa place.";
    would_fit = "Try to place the codewords, shortest first: each finds a free place."
        | "Essayez de placer les mots-codes, du plus court au plus long : chacun trouve une place libre.";
    strict_inequality = "You may have taken Kraft's inequality to be strict. A code can fill the whole tree."
        | "Vous avez peut-être cru l'inégalité de Kraft stricte. Un code peut remplir tout l'arbre.";
    equality_required = "You may have thought that the codewords must fill the whole tree. A prefix code can leave room."
        | "Vous avez peut-être cru que les mots-codes doivent remplir tout l'arbre. Un code préfixe peut laisser de la place.";
    shortest_first = "It looks as if you gave the codewords shortest first. Give them in the order in which the lengths are listed."
        | "Vous semblez avoir donné les mots-codes du plus court au plus long. Donnez-les dans l'ordre où l'énoncé donne les longueurs.";
}
