use crate::lang::sentences;

sentences! {
    block_key = "Symbols per block." | "Le nombre de symboles par bloc.";
    blocks = "Probabilities of the blocks" | "Probabilités des blocs";
    code = "Code" | "Code";
    mean_length = "Mean word length" | "Longueur moyenne des mots";
    variance = "Variance of the lengths" | "Variance des longueurs";
    efficiency = "Efficiency" | "Efficacité";
    redundancy = "Redundancy" | "Redondance";
    block = "block" | "bloc";
    latest_tree(count) = "Tree of the latest {count} words" | "Arbre des {count} derniers mots";
    code_tree = "Code tree" | "Arbre du code";
    measuring = "Measuring the code" | "Évaluation du code";
    own_code = "From the measures on, this trace uses your code." | "À partir de l'évaluation, cette trace utilise votre code.";

    blocks_are(count, size, example, product, probability) =
        "There {count|is|are} {count} {count|block|blocks} of {size} symbols, with probabilities such as P({example}) = {product} = {probability}."
        | "Il y a {count} {count|bloc|blocs} de {size} symboles, avec par exemple P({example}) = {product} = {probability}.";
    lone_symbol = "A lone symbol has no other to be told from, and gets the word 0." | "Un symbole seul n'a besoin d'être distingué d'aucun autre : il reçoit le mot 0.";
    first_word(word) = "The first word is all zeros: {word}." | "Le premier mot n'a que des zéros : {word}.";
    next_word(before, word) = "The word after {before} is {word}." | "Le mot qui suit {before} est {word}.";
    padded_word(before, next, word) = "After {before} comes {next}, which zeros bring to the right length: {word}."
        | "Après {before} vient {next}, complété par des zéros jusqu'à la bonne longueur : {word}.";
    kraft_step(words, terms, sum) = "The code has {words} {words|word|words}. Their Kraft sum, the share of the tree that they fill, is {terms} = {sum}."
        | "Le code compte {words} {words|mot|mots}. Leur somme de Kraft, la part de l'arbre qu'ils occupent, vaut {terms} = {sum}.";
    mean_step(terms, mean, unit) = "Weighting each length by its probability gives the mean length: {terms} = {mean} {unit} per symbol."
        | "En pondérant chaque longueur par sa probabilité, on obtient la longueur moyenne : {terms} = {mean} {unit} par symbole.";
    mean_step_blocks(terms, mean, unit, size, rate) =
        "The mean length is {terms} = {mean} {unit} per block. A block holds {size} symbols, so the rate is {rate} per symbol."
        | "La longueur moyenne vaut {terms} = {mean} {unit} par bloc. Un bloc contient {size} symboles, d'où un débit de {rate} par symbole.";
    entropy_step(entropy, fixed, unit) =
        "The source's entropy is H = −Σ p log₂ p = {entropy} {entropy|bit|bits} per symbol. A fixed-length code would take {fixed} {unit}."
        | "L'entropie de la source vaut H = −Σ p log₂ p = {entropy} {entropy|bit|bits} par symbole. Un code à longueur fixe prendrait {fixed} {unit}.";
    efficiency_step(rate, formula, efficiency, redundancy) =
        "With the rate R = {rate}, the efficiency is {formula} = {efficiency}, and the redundancy is what is missing from 1: {redundancy}."
        | "Avec le débit R = {rate}, l'efficacité vaut {formula} = {efficiency}, et la redondance, qui est son complément à 1, vaut {redundancy}.";
    variance_step(variance) = "The lengths spread around their mean L with a variance of Σ p (ℓ − L)² = {variance}."
        | "Autour de leur moyenne L, les longueurs ont pour variance Σ p (ℓ − L)² = {variance}.";
    ask_mean = "Give the mean length of the words." | "Donnez la longueur moyenne des mots.";

    encoding_starts(symbols) = "The message has {symbols} {symbols|symbol|symbols}. Each is replaced by its word, with nothing between words."
        | "Le message compte {symbols} {symbols|symbole|symboles}. Chacun est remplacé par son mot, sans séparateur.";
    encoding_blocks(symbols, size) = "The message's {symbols} {symbols|symbol is|symbols are} cut into blocks of {size}, and each block is replaced by its word."
        | "Le message, de {symbols} {symbols|symbole|symboles}, est découpé en blocs de {size}, et chaque bloc est remplacé par son mot.";
    takes_word(name, word) = "“{name}” has the word {word}." | "« {name} » a pour mot {word}.";
    padded(missing, first, count) = "The last block is {missing} short, so it is padded with “{first}”; decoding needs count = {count}."
        | "Il manque {missing} {missing|symbole|symboles} au dernier bloc, complété par « {first} » ; le décodage demandera count = {count}.";
    decoding_starts = "No word begins another, so the decoder can walk down from the root, one digit at a time, and stop at the first leaf."
        | "Aucun mot n'est préfixe d'un autre : le décodeur descend depuis la racine, chiffre par chiffre, et s'arrête à la première feuille.";
    decoding_looks_ahead = "Some words begin others, so the decoder must look ahead. Only one way of cutting these digits uses them all."
        | "Certains mots sont préfixes d'autres mots : le décodeur doit lire plus loin pour trancher. Un seul découpage utilise tous ces chiffres.";
    goes_down(digit, read) = "Read {digit} and follow that branch. The word is not complete at {read}, so the walk goes on."
        | "On lit {digit} et on suit cette branche. {read} n'est pas encore un mot complet : la descente continue.";
    reaches_leaf(digit, read, name) = "The digit {digit} completes {read}, the word of “{name}”: write it, and go back to the root."
        | "Le chiffre {digit} complète {read}, le mot de « {name} » : on l'écrit et on revient à la racine.";
    ask_leaf = "The next digit completes a word. Whose is it?" | "Le chiffre suivant complète un mot. Que code-t-il ?";
    no_reading(at) = "The digits cannot be cut into words: every reading stops at position {at} or before."
        | "Les chiffres ne se découpent pas en mots : toute lecture s'arrête au plus tard à la position {at}.";
    two_readings = "These digits can be read in two ways, as the code is not decipherable."
        | "Ces chiffres se lisent de deux façons, car le code n'est pas déchiffrable.";

    bad_digits(name, last) = "The word of {name} must be made of the digits 0 to {last}."
        | "Le mot de {name} doit être formé des chiffres 0 à {last}.";
    same_word(first, second, word) = "The words clash: {first} and {second} both have {word}."
        | "Deux mots sont en conflit : {first} et {second} ont tous deux {word}.";
    begins_word(short, word, long, other) = "The words clash: that of {short}, {word}, is a prefix of that of {long}, {other}."
        | "Deux mots sont en conflit : celui de {short}, {word}, est préfixe de celui de {long}, {other}.";
    needless_digit(at, name) = "Digit {at} of the word of {name} tells it from no other word."
        | "Le chiffre {at} du mot de {name} ne le distingue d'aucun autre mot.";
    leaf_to_root = "It looks as if you read the words from leaf to root. A word is read from the root down."
        | "Vous semblez avoir lu les mots de la feuille vers la racine. Un mot se lit en descendant depuis la racine.";
}
