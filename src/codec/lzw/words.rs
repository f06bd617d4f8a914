use crate::lang::sentences;

sentences! {
    title = "LZW" | "LZW";
    about = "A dictionary that starts with the alphabet and learns a phrase for each index sent."
        | "Un dictionnaire qui part de l'alphabet et apprend une phrase à chaque indice envoyé.";
    first_index_key = "The index of the alphabet's first symbol." | "L'indice du premier symbole de l'alphabet.";
    decode_indices_key = "Indices to decode, in place of bits." | "Des indices à décoder, à la place des bits.";
    indices = "Indices" | "Indices";
    unknown_index(index, first, last) = "it is the index {index}, and the dictionary then runs from {first} to {last}"
        | "c'est l'indice {index}, or le dictionnaire va alors de {first} à {last}";
    start(first, last) = "The dictionary starts with the alphabet, at the indices {first} to {last}. An index takes as many bits as the largest index in the encoder's dictionary."
        | "Le dictionnaire contient d'abord l'alphabet, aux indices {first} à {last}. Chaque indice s'écrit sur autant de bits que le plus grand indice connu du codeur.";
    sends(phrase, index, word) = "The longest known phrase here is “{phrase}”: send its index, {index}, as {word}."
        | "La plus longue phrase connue ici est « {phrase} » : on envoie son indice, {index}, soit {word}.";
    adds(phrase, index) = "With the next symbol, “{phrase}” becomes entry {index}." | "Avec le symbole suivant, « {phrase} » devient l'entrée {index}.";
    receives(index, phrase) = "The index {index} is “{phrase}”." | "L'indice {index} désigne « {phrase} ».";
    completes(index, phrase) = "Its first symbol, after the phrase before, completes entry {index}: “{phrase}”."
        | "Son premier symbole, ajouté à la phrase précédente, complète l'entrée {index} : « {phrase} ».";
    not_yet(index, before, phrase) = "The index {index} is not in the dictionary yet: it is the entry being made from “{before}”. It ends with its own first symbol, so it is “{phrase}”."
        | "L'indice {index} n'est pas encore dans le dictionnaire : c'est l'entrée en cours, issue de « {before} ». Elle finit par son propre premier symbole : c'est « {phrase} ».";
}
