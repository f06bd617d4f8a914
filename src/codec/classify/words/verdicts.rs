use crate::lang::sentences;

sentences! {
    compare_words(first, second) = "Compare the codewords of “{first}” and “{second}”." | "Comparez les mots-codes de « {first} » et de « {second} ».";
    no_twins = "No two symbols here have the very same codeword." | "Ici, deux symboles n'ont jamais exactement le même mot-code.";
    all_leaves = "No codeword here starts with another." | "Ici, aucun mot-code ne commence par un autre.";
    no_ambiguity = "To say no, you would need a string with two readings." | "Pour répondre non, il faudrait une suite ayant deux lectures.";
    some_ambiguity = "Look for a string that has two readings."
        | "Cherchez une suite qui a deux lectures.";
    see_kraft = "A decipherable code obeys Kraft's inequality: try it on these lengths."
        | "Un code déchiffrable vérifie l'inégalité de Kraft : essayez-la sur ces longueurs.";

    as_short = "This string has two readings. The solution gives another, just as short." | "Cette suite a bien deux lectures. Le corrigé en donne une autre, tout aussi courte.";
    not_shortest = "This string has two readings. The solution gives a shorter one." | "Cette suite a bien deux lectures. Le corrigé en donne une plus courte.";
    one_reading(reading) = "This string has only one reading, {reading}." | "Cette suite n'a qu'une lecture, {reading}.";
    no_reading = "This string cannot be cut into codewords at all." | "Cette suite ne se découpe pas du tout en mots-codes.";
    too_long(most) = "Give a string of {most} digits at most." | "Donnez une suite d'au plus {most} chiffres.";
    past_capacity(radix) = "The line cannot carry that much: a digit holds $log₂ {radix}$ bits at most."
        | "La ligne ne peut pas en transporter autant : un chiffre porte au plus $log₂ {radix}$ bits.";

    regular_mistaken = "You may have asked too much of a regular code. One of its codewords can start another, and it need not be decipherable."
        | "Vous en demandez peut-être trop à un code régulier. Un de ses mots-codes peut être le début d'un autre, et il n'a pas à être déchiffrable.";
    prefix_overlooked = "You have overlooked a prefix." | "Un préfixe vous a échappé.";
    suffix_for_prefix = "You may have seen that one codeword ends another. Only their starts count."
        | "Vous avez peut-être vu qu'un mot-code en termine un autre. Seuls les débuts comptent.";
    prefix_required = "You may have thought that only prefix codes are decipherable. Others can be, with a decoder that looks ahead."
        | "Vous avez peut-être cru que seuls les codes préfixes sont déchiffrables. D'autres le sont, avec un décodeur qui lit plus loin.";
    kraft_as_proof = "You may have relied on Kraft's inequality. It shows that some code of these lengths is decipherable, not that this one is."
        | "Vous avez peut-être compté sur l'inégalité de Kraft. Elle prouve qu'il existe un code déchiffrable de ces longueurs, pas que celui-ci l'est.";
    digits_for_symbols = "It looks as if you took each digit for a symbol. Divide the digits sent by the mean length first."
        | "Vous semblez avoir pris chaque chiffre pour un symbole. Divisez d'abord le nombre de chiffres émis par la longueur moyenne.";
    symbols_a_second = "It looks as if you gave the symbols sent each second. Multiply by the information in each."
        | "Vous semblez avoir donné le nombre de symboles par seconde. Multipliez-le par l'information de chacun.";
}
