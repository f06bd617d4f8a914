use crate::lang::sentences;

sentences! {
    code = "A code has these codewords:" | "On considère le code dont voici les mots-codes :";
    names(symbols) = "(those of {symbols})." | "(ceux de {symbols}).";
    extended = "A block's codeword is those of its symbols, end to end." | "Le mot-code d'un bloc s'obtient en mettant bout à bout ceux de ses symboles.";
    frequencies = "The probability of a symbol is its frequency in the message." | "La probabilité d'un symbole est sa fréquence dans le message.";
    speed(digits) = "The line sends $r = {digits}$ code digits a second." | "La ligne émet $r = {digits}$ chiffres du code par seconde.";

    ask_regular = "Is the code regular?" | "Le code est-il régulier ?";
    regular_hint = "It is, unless two symbols have the same codeword." | "Il l'est, sauf si deux symboles ont le même mot-code.";
    ask_prefix = "Is it a prefix code?" | "Le code est-il préfixe ?";
    prefix_hint = "It is, unless a codeword is a prefix of another: compare each with the start of the others."
        | "Il l'est, sauf si un mot-code est préfixe d'un autre : comparez chacun au début des autres.";
    ask_decipherable = "Is the code decipherable?" | "Le code est-il déchiffrable ?";
    decipherable_hint = "It is, unless some string has two readings. Where a codeword is a prefix of another, note the suffix left over. Do the same between each new suffix and the codewords, both ways round, and see whether a suffix is ever a codeword."
        | "Il l'est, sauf si une suite a deux lectures. Quand un mot-code est préfixe d'un autre, notez le suffixe qui reste. Faites de même entre chaque nouveau suffixe et les mots-codes, dans les deux sens, et voyez si l'un des suffixes est un mot-code.";
    ask_ambiguity = "Give a string that has two readings." | "Donnez une suite ayant deux lectures.";
    ambiguity_hint = "Start two readings with a codeword and its prefix, and add codewords to the shorter until they end together."
        | "Partez d'un mot-code et de son préfixe, et prolongez la lecture en retard jusqu'à ce que les deux finissent ensemble.";
    ask_code = "Give the code's table of codewords." | "Donnez la table des mots-codes.";
    code_hint = "Read it from the codewords that are given." | "Elle se déduit des mots-codes de l'énoncé.";
    ask_information_rate = "How many bits of information does the line carry each second?"
        | "Combien de bits d'information la ligne transporte-t-elle par seconde ?";
    information_rate_hint = "A digit carries the entropy divided by the mean length per symbol. Multiply by the digits sent each second."
        | "Un chiffre porte l'entropie divisée par la longueur moyenne par symbole. Multipliez par le nombre de chiffres émis par seconde.";
    ask_decoded = "Decode what is received." | "Décodez la suite reçue.";
    decoded_hint = "Cut the string into codewords, from the left. Where several fit, keep the one that lets the rest be read."
        | "Découpez la suite en mots-codes, de gauche à droite. Quand plusieurs conviennent, gardez celui qui permet de lire le reste.";
}
