pub(super) mod method;
pub(super) mod statement;
pub(crate) mod sweeps;
pub(crate) mod verdicts;

use crate::lang::sentences;

sentences! {
    block_field = "Block length" | "Taille des blocs";
    block_key = "Symbols per block." | "Le nombre de symboles par bloc.";
    blocks = "Probabilities of the blocks" | "Probabilités des blocs";
    block_count = "Number of blocks" | "Nombre de blocs";
    block_entropy = "Entropy of a block (bits)" | "Entropie d'un bloc (bits)";
    code = "Code" | "Code";
    lengths = "Lengths of the codewords" | "Longueurs des mots-codes";
    mean_length = "Mean length" | "Longueur moyenne";
    excess = "Excess over the entropy" | "Écart à l'entropie";
    variance = "Variance of the lengths" | "Variance des longueurs";
    efficiency = "Efficiency" | "Efficacité";
    redundancy = "Redundancy" | "Redondance";
    block = "block" | "bloc";
    latest_tree(count) = "Tree of the latest {count} codewords" | "Arbre des {count} derniers mots-codes";
    code_tree = "Code tree" | "Arbre du code";
    your_tree = "Your tree" | "Votre arbre";
    source = "Source" | "Source";
    forming_blocks = "Forming the blocks" | "Formation des blocs";
    measuring = "Measuring the code" | "Évaluation du code";
    own_code = "From the measures on, this trace uses your code." | "À partir de l'évaluation, cette trace utilise votre code.";
    block_unit(count) = "{count|block|blocks}" | "{count|bloc|blocs}";
    per_symbol(unit) = "{unit} per symbol" | "{unit} par symbole";
    per_block(unit) = "{unit} per block" | "{unit} par bloc";
    percent_more(percentage) = "({percentage}% more)" | "({percentage}\u{a0}% de plus)";

    why_blocks(size) = "A codeword has a whole number of digits, which wastes part of one. In a block, {size} symbols share that waste."
        | "Un mot-code compte un nombre entier de chiffres, d'où une perte. Dans un bloc, {size} symboles se partagent cette perte.";
    all_blocks(size) = "Every string of {size} symbols is a block." | "Toute suite de {size} symboles forme un bloc.";
    next_block(name) = "Next comes “{name}”." | "On passe à « {name} ».";
    ask_block(name) = "Give the probability of the block “{name}”." | "Donnez la probabilité du bloc « {name} ».";
    independent = "The symbols are independent, so their probabilities multiply." | "Les symboles étant indépendants, leurs probabilités se multiplient.";
    others_alike = "The other blocks go the same way." | "On procède de même pour les autres blocs.";
    blocks_as_symbols = "Each block now counts as one symbol." | "Chaque bloc compte désormais comme un symbole.";
    one_symbol = "The source has only one symbol." | "La source n'a qu'un symbole.";
    lone_symbol = "A lone symbol has no other to be told from, and gets the codeword $`0`$."
        | "Un symbole seul n'a besoin d'être distingué d'aucun autre : il reçoit le mot-code $`0`$.";
    previous = "previous" | "précédent";
    first_word(word) = "The tree is still empty, and its first place at this depth is {word}."
        | "L'arbre est encore vide, et sa première place à cette profondeur est {word}.";
    next_word(before, word) = "The length has not changed, so the first free place is just after {before}: {word}."
        | "La longueur n'a pas changé : la première place libre, juste après {before}, est {word}.";
    padded_word(before, next, word) = "No other codeword may start with {before}, so move on to {next}. Zeros bring it to the right length: {word}."
        | "Aucun autre mot-code ne peut commencer par {before} : on passe à {next}, que des zéros amènent à la bonne longueur, d'où {word}.";

    room_left = "$K$ is the share of the tree that these lengths take up. Some room is left, so a prefix code could have more codewords."
        | "$K$ est la part de l'arbre qu'occupent ces longueurs. Il reste de la place : un code préfixe pourrait avoir davantage de mots-codes.";
    no_room_left = "$K$ is the share of the tree that these lengths take up: here, all of it." | "$K$ est la part de l'arbre qu'occupent ces longueurs : ici, l'arbre entier.";
    past_kraft = "These lengths need more than the whole tree, so no decipherable code has them."
        | "Ces longueurs demandent plus que l'arbre entier : aucun code déchiffrable ne les possède.";
    mean_step = "In a long message, each codeword comes up in proportion to its probability, so that is the weight of its length."
        | "Dans un long message, chaque mot-code revient en proportion de sa probabilité : c'est donc elle qui pondère sa longueur.";
    rate_step = "To be compared with the entropy, the cost of a block is shared among its symbols."
        | "Pour le comparer à l'entropie, on répartit le coût d'un bloc entre ses symboles.";
    entropy_step = "A symbol of probability $p$ carries $−log₂ p$ bits. The entropy is the mean of that, and does not depend on the code."
        | "Un symbole de probabilité $p$ apporte $−log₂ p$ bits. L'entropie en est la moyenne, et ne dépend pas du code.";
    block_entropy_step = "The symbols of a block are independent, so the information that they carry adds up."
        | "Les symboles d'un bloc étant indépendants, les informations qu'ils apportent s'additionnent.";
    beats_fixed = "A fixed-length code for single symbols, which ignores the probabilities, would cost more than this one."
        | "Donner la même longueur à chaque symbole, sans tenir compte des probabilités, coûterait plus cher.";
    matches_fixed = "A fixed-length code would cost just as much as this one." | "Un code de longueur fixe coûterait exactement autant que celui-ci.";
    loses_to_fixed = "Here, a mere fixed-length code would cost less." | "Ici, un simple code de longueur fixe coûterait moins cher.";
    above_entropy = "No decipherable code spends less than the entropy. The excess is what this one spends beyond it."
        | "Aucun code déchiffrable ne descend sous l'entropie. L'écart mesure ce que celui-ci dépense en plus.";
    at_entropy = "The code spends exactly the entropy, and no decipherable code spends less."
        | "Le code atteint exactement l'entropie, sous laquelle aucun code déchiffrable ne descend.";
    below_entropy = "The code spends less than the entropy, which no decipherable code can do."
        | "Le code descend sous l'entropie, ce qui est impossible à un code déchiffrable.";
    efficiency_step = "The efficiency is the share of the coded message that an ideal code would still need. The rest is redundant."
        | "L'efficacité est la part du message codé dont un code idéal aurait encore besoin. Le reste est redondant.";
    too_efficient = "An efficiency above 1 is no gain: this code loses information." | "Une efficacité supérieure à 1 n'est pas un gain : ce code perd de l'information.";
    variance_step = "The less the lengths stray from their mean, the steadier the flow of digits, and the smaller the buffer that it needs."
        | "Moins les longueurs s'écartent de leur moyenne, plus le flux de chiffres est régulier, et moins il demande de mémoire tampon.";
    ask_length(name) = "Give the length of the codeword of “{name}”." | "Donnez la longueur du mot-code de « {name} ».";
    ask_mean = "Give the mean length of the codewords." | "Donnez la longueur moyenne des mots-codes.";

    encoding_starts(symbols) = "The message has {symbols} {symbols|symbol|symbols}. A symbol's codeword is the same wherever it stands."
        | "Le message compte {symbols} {symbols|symbole|symboles}. Le mot-code d'un symbole ne dépend pas de sa place.";
    encoding_blocks(symbols, blocks) = "The message has {symbols} {symbols|symbol|symbols}, in {blocks} {blocks|block|blocks}."
        | "Le message compte {symbols} {symbols|symbole|symboles}, soit {blocks} {blocks|bloc|blocs}.";
    padded(missing, first) = "The last block is {missing} short and is filled with “{first}”, so the decoder must be told the message's length."
        | "Il manque {missing} {missing|symbole|symboles} au dernier bloc, que l'on complète avec « {first} » : le décodeur devra connaître la longueur du message.";
    takes_word(name, word) = "“{name}” has the codeword {word}." | "« {name} » a pour mot-code {word}.";
    decoding_starts = "No codeword is a prefix of another, so each is recognised as soon as its last digit arrives."
        | "Aucun mot-code n'est préfixe d'un autre : chacun est donc reconnu dès son dernier chiffre.";
    decoding_looks_ahead = "Some codewords are prefixes of others, so the decoder must look ahead. Only one way of cutting these digits uses them all."
        | "Certains mots-codes sont préfixes d'autres : le décodeur doit lire plus loin pour trancher. Un seul découpage utilise tous ces chiffres.";
    goes_down(digit, read) = "Read {digit}. So far there is {read}, which is no codeword, so the walk goes on."
        | "On lit {digit}. On en est à {read}, qui n'est pas un mot-code : la descente continue.";
    passes_word(digit, read) = "Read {digit}. {read} is a codeword, but after a cut here the rest could not be read, so the walk goes on."
        | "On lit {digit}. {read} est un mot-code, mais couper ici rendrait la suite illisible : la descente continue.";
    reaches_leaf(digit, read, name) = "The digit {digit} completes {read}, the codeword of “{name}”."
        | "Le chiffre {digit} complète {read}, le mot-code de « {name} ».";
    ask_leaf = "The next digit completes a codeword. Whose is it?" | "Le chiffre suivant complète un mot-code. Que code-t-il ?";
    no_reading(at) = "The digits cannot be cut into codewords: every reading stops at position {at} or before."
        | "Les chiffres ne se découpent pas en mots-codes : toute lecture s'arrête au plus tard à la position {at}.";
    two_readings = "These digits can be read in two ways, as the code is not decipherable."
        | "Ces chiffres se lisent de deux façons, car le code n'est pas déchiffrable.";

    needless_digit(at, name) = "Digit {at} of the codeword of {name} tells it from no other codeword."
        | "Le chiffre {at} du mot-code de {name} ne le distingue d'aucun autre mot-code.";
}
