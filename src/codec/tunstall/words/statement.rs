use crate::lang::sentences;

sentences! {
    dictionary(phrases) = "The dictionary holds these phrases: {phrases}." | "Le dictionnaire contient les lexèmes suivants : {phrases}.";
    tunstall(length, unit) = "Use Tunstall's code, with codewords of $L = {length}$ {unit}." | "On utilise le code de Tunstall, avec des mots-codes de $L = {length}$ {unit}.";
    length(length, unit) = "The codewords have $L = {length}$ {unit}." | "Les mots-codes ont $L = {length}$ {unit}.";
    least_length(unit) = "The codewords all have $L$ {unit}, the fewest that give each phrase its own."
        | "Les mots-codes ont tous $L$ {unit}, le minimum pour que chaque lexème ait le sien.";
    free_tie = "Of equally likely leaves, any may be split; the solution takes the first in lexicographic order."
        | "Entre feuilles de même probabilité, le choix est libre ; le corrigé éclate la première dans l'ordre lexicographique.";
    fixed_tie = "Of equally likely leaves, split the first in lexicographic order."
        | "Entre feuilles de même probabilité, on éclate la première dans l'ordre lexicographique.";
    numbering = "A phrase's codeword is its index in lexicographic order, from 0, with the symbols ordered as listed."
        | "Le mot-code d'un lexème est son indice lexicographique, compté à partir de 0, les symboles étant pris dans l'ordre donné.";
    any_numbering = "The phrases may have any codewords, if no two share one; the solution numbers them from 0, in lexicographic order."
        | "Les mots-codes sont au choix, pourvu qu'ils soient distincts ; le corrigé numérote les lexèmes à partir de 0, dans l'ordre lexicographique.";
    received_numbering = "What is received was written with the solution's codewords." | "Ce que reçoit le décodeur a été écrit avec les mots-codes du corrigé.";
    padding = "If the message ends inside a phrase, pad what is left to the first phrase that extends it."
        | "Si le message s'arrête au milieu d'un lexème, on prend le premier lexème qui prolonge les symboles restants.";
    valid = "A dictionary is valid if every long enough string begins with one of its phrases."
        | "Un dictionnaire est valide si toute chaîne assez longue commence par l'un de ses lexèmes.";
    instantaneous = "A dictionary is instantaneous if no phrase is a prefix of another." | "Un dictionnaire est instantané si aucun lexème n'est préfixe d'un autre.";
    admissible = "An admissible dictionary is valid, instantaneous, and small enough for each phrase to have its own codeword."
        | "Un dictionnaire admissible est valide, instantané, et assez petit pour que chaque lexème ait son propre mot-code.";

    ask_valid = "Is the dictionary valid?" | "Le dictionnaire est-il valide ?";
    valid_hint = "Draw the tree of the phrases, and look for a branch that is missing before any phrase is reached."
        | "Dessinez l'arbre des lexèmes, et cherchez s'il manque une branche avant d'en atteindre un.";
    ask_instantaneous = "Is the dictionary instantaneous?" | "Le dictionnaire est-il instantané ?";
    instantaneous_hint = "Sort the phrases, and see whether one of them is a prefix of the next." | "Triez les lexèmes, et regardez si l'un d'eux est préfixe du suivant.";
    ask_admissible = "Is the dictionary admissible?" | "Le dictionnaire est-il admissible ?";
    admissible_hint = "Check all three conditions. With $L$ digits in base $D$, there are $D^L$ codewords."
        | "Vérifiez les trois conditions. Avec $L$ chiffres en base $D$, on dispose de $D^L$ mots-codes.";
    ask_grown_code = "Build the dictionary, and give each phrase with its codeword." | "Construisez le dictionnaire, et donnez chaque lexème avec son mot-code.";
    grown_code_hint = "Start with a leaf for each symbol. Split the likeliest leaf into a child for each symbol, for as long as the leaves will not outnumber the codewords."
        | "Partez d'une feuille par symbole. Éclatez la feuille la plus probable en un fils par symbole, tant que cela ne donne pas plus de feuilles que de mots-codes.";
    ask_given_code = "Give each phrase with its codeword." | "Donnez chaque lexème avec son mot-code.";
    given_code_hint = "Sort the phrases first. The first has the index 0, and every codeword keeps its leading zeros."
        | "Triez d'abord les lexèmes. Le premier a l'indice 0, et chaque mot-code garde ses zéros de tête.";
    ask_mean_length = "How many symbols does a phrase hold, on average?" | "Combien de symboles un lexème compte-t-il en moyenne ?";
    mean_length_hint = "Add up the probabilities of the tree's inner nodes, with 1 for the root."
        | "Additionnez les probabilités des nœuds internes de l'arbre, en comptant 1 pour la racine.";
    ask_rate(unit) = "Work out the rate, or compression factor, in {unit} per symbol." | "Calculez le débit, ou facteur de compression, en {unit} par symbole.";
    rate_hint = "Divide the length of a codeword by the mean length of a phrase." | "Divisez la longueur d'un mot-code par la longueur moyenne d'un lexème.";
    ask_phrases = "Cut the message into phrases." | "Découpez le message en lexèmes.";
    phrases_hint = "Follow the symbols from the root. At each leaf, cut, and go back to the root."
        | "Suivez les symboles depuis la racine. À chaque feuille, coupez et repartez de la racine.";
    ask_words = "Give the codeword of each phrase of the message, in order." | "Donnez, dans l'ordre, le mot-code de chaque lexème du message.";
    words_hint = "Cut the message into phrases, then replace each by its index, on $L$ digits."
        | "Découpez le message en lexèmes, puis remplacez chacun par son indice, sur $L$ chiffres.";
    decoded_hint = "Cut every $L$ digits. Each piece is the index of a phrase." | "Coupez tous les $L$ chiffres. Chaque morceau est l'indice d'un lexème.";
}
