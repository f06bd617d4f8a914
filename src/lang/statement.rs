//! A problem in words: the keys that many codecs share, and the sentences that tie its parts together.

sentences! {
    source = "Source" | "Source";
    probability = "probability" | "probabilité";
    source_of_probabilities = "A source emits these symbols, with these probabilities:" | "Une source émet les symboles suivants, avec ces probabilités :";
    source_of_counts = "A source emits these symbols. The probability of each is its count over the total:"
        | "Une source émet les symboles suivants. La probabilité de chacun est son effectif divisé par le total :";
    source_of_proportions = "A source emits these symbols. The probability of each is its weight over the total:"
        | "Une source émet les symboles suivants. La probabilité de chacun est son poids divisé par le total :";
    source_of_message = "The source is the message itself: count its symbols, and list them in order of first appearance."
        | "La source est le message lui-même : on compte ses symboles, rangés par ordre de première apparition.";
    source_is_counted = "The source is the message itself: count its symbols." | "La source est le message lui-même : on compte ses symboles.";
    in_order_of_appearance = "The symbols are listed in order of first appearance." | "Les symboles sont rangés par ordre de première apparition.";
    in_sorted_order = "The symbols are listed in alphabetical order, by their character codes."
        | "Les symboles sont rangés par ordre alphabétique, selon le code de leurs caractères.";
    alphabet(symbols) = "The alphabet is {symbols}, in that order." | "L'alphabet est {symbols}, dans cet ordre.";
    ascii_alphabet = "The alphabet is the 128 characters of ASCII, in order." | "L'alphabet est formé des 128 caractères ASCII, dans l'ordre.";
    byte_alphabet = "The alphabet is the 256 bytes, in order." | "L'alphabet est formé des 256 octets, dans l'ordre.";
    alphabet_of_message = "The alphabet is the symbols that occur, sorted." | "L'alphabet est formé des symboles qui apparaissent, une fois triés.";
    binary_code = "The code is binary." | "Le code est binaire.";
    radix(digits) = "The code's alphabet has $D = {digits}$ digits." | "L'alphabet du code compte $D = {digits}$ chiffres.";
    history(text) = "The text {text} has been read already, and is not to be coded." | "Le texte {text} a déjà été lu ; il n'est pas à coder.";
    message(text) = "The message is {text}." | "Le message est {text}.";
    message_in_file(path) = "The message is the bytes of the file {path}." | "Le message est formé des octets du fichier {path}.";
    characters_in_file(path) = "The message is the characters of the file {path}." | "Le message est formé des caractères du fichier {path}.";
    repeated(times) = "The message is read {times} {times|time|times} in a row." | "On lit le message {times} fois de suite.";
    bits_received(bits) = "The decoder receives the bits {bits}." | "Le décodeur reçoit les bits {bits}.";
    digits_received(digits) = "The decoder receives the digits {digits}." | "Le décodeur reçoit les chiffres {digits}.";
    count(symbols) = "There {symbols|is|are} {symbols} {symbols|symbol|symbols} to decode." | "Il y a {symbols} {symbols|symbole|symboles} à décoder.";

    data_as_in_part(number) = "The data are those of part {number}." | "Les données sont celles de la partie {number}.";
    method_as_in_part(number) = "The method is as in part {number}." | "La méthode est celle de la partie {number}.";
    rest_as_in_part(number) = "The rest of the method is as in part {number}." | "Hormis cela, la méthode est celle de la partie {number}.";
    all_as_in_part(number) = "The data and the method are those of part {number}." | "Les données et la méthode sont celles de la partie {number}.";
    data_and_rest_as_in_part(number) = "The data, and the rest of the method, are those of part {number}."
        | "Hormis cela, les données et la méthode sont celles de la partie {number}.";
    decodes_answer(number) = "The decoder receives what you found in question {number}." | "Le décodeur reçoit ce que vous avez trouvé à la question {number}.";
    encodes_answer(number) = "The message is what you found in question {number}." | "Le message est celui que vous avez trouvé à la question {number}.";
    answer_to(number) = "see your answer to question {number}." | "voir votre réponse à la question {number}.";
    points(count) = "({count} {count|point|points})" | "({count} {count|point|points})";
    free_choices = "Other conventions are accepted; here is what the solution does." | "D'autres conventions sont acceptées ; voici ce que fait le corrigé.";
    only_entry(path) = "Only the entry {path} is asked for." | "Seule l'entrée {path} est demandée.";

    ask_decoded = "Find the message." | "Retrouvez le message.";
    ask_bits = "Write the coded message." | "Écrivez le message codé.";
    ask_size(units) = "How many {units} does the whole message take?" | "Combien de {units} le message entier occupe-t-il ?";
    size_hint = "Work out the coded message, and count all that it is made of." | "Déterminez le message codé, puis comptez tout ce qui le compose.";
    ask_rate = "How many bits does a symbol of this message take, on average?" | "Combien de bits un symbole de ce message coûte-t-il en moyenne ?";
    rate_hint = "Divide the length of the coded message by the number of symbols." | "Divisez la longueur du message codé par le nombre de symboles.";
    ask_entropy = "Work out the source's entropy, in bits per symbol." | "Calculez l'entropie de la source, en bits par symbole.";
    entropy_hint = "$H = −Σ p log₂ p$, with a term for each symbol." | "$H = −Σ p log₂ p$, avec un terme par symbole.";
}
