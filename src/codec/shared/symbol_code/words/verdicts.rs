use crate::lang::sentences;

sentences! {
    bad_digits(name, last) = "The codeword of {name} must be made of the digits 0 to {last}."
        | "Le mot-code de {name} doit être formé des chiffres 0 à {last}.";
    words_not_lengths = "Give the codewords themselves, and not their lengths." | "Donnez les mots-codes eux-mêmes, et non leurs longueurs.";
    same_word(first, second, word) = "The codewords clash: {first} and {second} both have {word}."
        | "Deux mots-codes sont en conflit : {first} et {second} ont tous deux {word}.";
    begins_word(short, word, long, other) = "The codewords clash: that of {short}, {word}, is a prefix of that of {long}, {other}."
        | "Deux mots-codes sont en conflit : celui de {short}, {word}, est préfixe de celui de {long}, {other}.";
    leaf_to_root = "It looks as if you read the codewords from leaf to root. A codeword is read from the root down."
        | "Vous semblez avoir lu les mots-codes de la feuille vers la racine. Un mot-code se lit en descendant depuis la racine.";

    allowed_code = "The method allows this code." | "La méthode autorise ce code.";
    right_for_another_code = "This is right for a code that the method allows." | "C'est juste pour un code que la méthode autorise.";
    other_digits = "The solution has the same tree, with other digits on its branches." | "Le corrigé a le même arbre, avec d'autres chiffres sur ses branches.";
    equals_exchanged = "The solution takes equal probabilities in another order." | "Le corrigé prend les probabilités égales dans un autre ordre.";
    same_lengths = "The solution has other codewords of the same lengths." | "Le corrigé a d'autres mots-codes, de mêmes longueurs.";
    other_tie = "The solution breaks a tie another way." | "Le corrigé tranche autrement une égalité.";

    not_a_length(name) = "The codeword of “{name}” has a whole number of digits, and one at least."
        | "Le mot-code de « {name} » compte un nombre entier de chiffres, et au moins un.";
    past_kraft(sum) = "No prefix code has these lengths: their Kraft sum, {sum}, is more than 1."
        | "Aucun code préfixe n'a ces longueurs : leur somme de Kraft, {sum}, dépasse 1.";
    length_of(name) = "the length of the codeword of “{name}”" | "la longueur du mot-code de « {name} »";
    codeword_of(name) = "the codeword of “{name}”" | "le mot-code de « {name} »";
    probability_of(name) = "the probability of “{name}”" | "la probabilité de « {name} »";
    word_of_symbol(number, name) = "the codeword of symbol {number}, “{name}”" | "le mot-code du symbole numéro {number}, « {name} »";
    word_of_block(number, name) = "the codeword of block {number}, “{name}”" | "le mot-code du bloc numéro {number}, « {name} »";

    decodes_with_yours(message) = "With your own code, your answer decodes to {message}." | "Avec votre propre code, votre réponse se décode en {message}.";
    decodes_with_ours(message) = "With the solution's code, your answer decodes to {message}." | "Avec le code du corrigé, votre réponse se décode en {message}.";
    give_your_code = "Give your code too: the slip may be there."
        | "Donnez aussi votre code : l'erreur s'y trouve peut-être.";
    word_count(given, expected) = "You give {given} {given|codeword|codewords}, where the message needs {expected}."
        | "Vous donnez {given} {given|mot-code|mots-codes}, alors que le message en demande {expected}.";
    two_words(name, first, second) = "You write “{name}” as {first}, then as {second}, but its codeword never changes."
        | "Vous codez « {name} » par {first}, puis par {second}, alors que son mot-code ne change jamais.";
    adds_up_to(sum) = "Your probabilities add up to {sum}." | "La somme de vos probabilités vaut {sum}.";
    entropy_range = "No source has this entropy: with $n$ outcomes, it lies between 0 and $log₂ n$."
        | "Cette entropie est impossible : avec $n$ issues, elle est comprise entre 0 et $log₂ n$.";
    too_few_words(words, symbols) = "That length gives only {words} {words|codeword|codewords}, for {symbols} symbols."
        | "Cette longueur ne fournit que {words} {words|mot-code|mots-codes}, pour {symbols} symboles.";
    words_to_spare(words, symbols) = "That length gives {words} {words|codeword|codewords}, for only {symbols} {symbols|symbol|symbols}."
        | "Cette longueur fournit {words} {words|mot-code|mots-codes}, pour seulement {symbols} {symbols|symbole|symboles}.";
    below_the_entropy = "The code would then spend less than the entropy, which no decipherable code can do."
        | "Le code descendrait alors sous l'entropie, ce qui est impossible à un code déchiffrable.";
    outside_the_lengths = "A mean length lies between the lengths of the shortest and the longest codeword."
        | "Une longueur moyenne est comprise entre celles du plus court et du plus long des mots-codes.";
    negative_variance = "A variance is a mean of squares, and is never negative." | "Une variance est une moyenne de carrés : elle n'est jamais négative.";
    kraft_above_one = "A sum that large would mean that no decipherable code has these lengths."
        | "Une somme aussi grande signifierait qu'aucun code déchiffrable n'a ces longueurs.";
    kraft_within_one = "Your sum would mean that some prefix code has these lengths." | "Votre somme signifierait qu'un code préfixe a ces longueurs.";

    blocks_miscounted = "It looks as if you took $n k$ or $k^n$. Each of the $k$ places of a block takes any of the $n$ symbols, so the choices multiply."
        | "Vous semblez avoir calculé $n k$ ou $k^n$. Chacune des $k$ places d'un bloc reçoit l'un quelconque des $n$ symboles : les choix se multiplient.";
    per_symbol = "It looks as if you gave the value for one symbol. The question is about a whole block."
        | "Vous semblez avoir donné la valeur par symbole. La question porte sur un bloc entier.";
    entropy_per_block = "It looks as if you gave the entropy of a block. Divide it by the symbols in a block."
        | "Vous semblez avoir donné l'entropie d'un bloc. Divisez-la par le nombre de symboles d'un bloc.";
    entropy_in_digits = "It looks as if you took logarithms in the base of the code. The entropy is asked for in bits: use $log₂$."
        | "Vous semblez avoir pris les logarithmes dans la base du code. L'entropie est demandée en bits : utilisez $log₂$.";
    not_rounded_up = "It looks as if you stopped at the logarithm. A codeword has a whole number of digits: round it up."
        | "Votre calcul semble s'arrêter au logarithme. Un mot-code a un nombre entier de chiffres : arrondissez par excès.";
    unweighted = "It looks as if you gave every codeword the same weight. Weight each length by its probability."
        | "Vous semblez avoir donné le même poids à tous les mots-codes. Pondérez chaque longueur par sa probabilité.";
    efficiency_upside_down = "It looks as if you divided the length by the entropy. The efficiency is the entropy over the length."
        | "Vous semblez avoir divisé la longueur par l'entropie. L'efficacité est le rapport de l'entropie à la longueur.";
    radix_left_out = "It looks as if you set an entropy in bits against a length in digits. With $D$ digits, divide the entropy by $log₂ D$ first."
        | "Vous semblez avoir comparé une entropie en bits à une longueur en chiffres. Avec $D$ chiffres, divisez d'abord l'entropie par $log₂ D$.";
    excess_for_redundancy = "It looks as if you took $L − H$, which some books call the redundancy. Here it is a share of the length, $1 − η$."
        | "Vous semblez avoir calculé $L − H$, que certains ouvrages appellent redondance. Ici, c'est une part de la longueur, $1 − η$.";
    share_of_entropy = "It looks as if you divided the excess by the entropy. The redundancy is a share of the length, $1 − η$."
        | "Vous semblez avoir divisé l'écart par l'entropie. La redondance est une part de la longueur, $1 − η$.";
    share_for_excess = "It looks as if you gave a relative excess. The question asks for the difference itself."
        | "Vous semblez avoir donné un écart relatif. La question demande la différence elle-même.";
    standard_deviation = "It looks as if you gave the standard deviation. The variance is its square."
        | "Vous semblez avoir donné l'écart type. La variance en est le carré.";
    mean_not_taken_off = "It looks as if you stopped at $Σ p ℓ²$. Take $L²$ from it." | "Votre calcul semble s'arrêter à $Σ p ℓ²$. Il faut en retrancher $L²$.";
    lengths_counted_once = "It looks as if you counted each length once. The sum has a term for every codeword, even where lengths are equal."
        | "Vous semblez n'avoir compté chaque longueur qu'une fois. La somme a un terme par mot-code, même à longueurs égales.";
    powers_of_two = "It looks as if you took powers of 2. With $D$ digits, a codeword counts for $D^(−ℓ)$."
        | "Vous semblez avoir pris des puissances de 2. Avec $D$ chiffres, un mot-code compte pour $D^(−ℓ)$.";
    padded_in_front = "It looks as if you counted on, with zeros in front. A longer codeword then starts with an earlier one: add 1, and put the zeros at the end."
        | "Vous semblez avoir compté en mettant les zéros à gauche. Un mot-code plus long commence alors par un autre : ajoutez 1, et mettez les zéros à droite.";
    padded_first = "It looks as if you appended the zeros before adding 1. The new codeword then starts with the last: add 1 first."
        | "Vous semblez avoir complété par des zéros avant d'ajouter 1. Le nouveau mot-code commence alors par le précédent : ajoutez 1 d'abord.";
}
