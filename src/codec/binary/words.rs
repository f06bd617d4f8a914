use crate::lang::sentences;

sentences! {
    title = "Binary expansion" | "Développement binaire";
    about = "The bits of a number between 0 and 1, by repeated doubling, and their period."
        | "Les bits d'un nombre compris entre 0 et 1, par doublements successifs, et leur période.";
    value_key = "A number of [0, 1)." | "Un nombre de [0 ; 1[.";
    digits_key = "How many bits to work out. By default, up to the end of the first period, and 16 at most."
        | "Le nombre de bits à calculer. Par défaut, jusqu'à la fin de la première période, et 16 au plus.";
    bits = "Bits after the point" | "Bits après la virgule";
    expansion = "Expansion, with its period in brackets" | "Développement, avec sa période entre parenthèses";
    value = "Value of the bits" | "Valeur des bits";
    doubling = "Doubling" | "Doublements";
    long_period(most) = "The expansion does not repeat within the limit of {most} bits, so it is left out."
        | "Le développement ne se répète pas dans la limite de {most} bits : il est omis.";
    start(value) = "Doubling a number moves its binary point one place, so the integer part of 2r is the next bit. Start from r = {value}."
        | "Doubler un nombre décale sa virgule binaire d'un rang : la partie entière de 2r est le bit suivant. On part de r = {value}.";
    one(rest, twice, left) = "2 × {rest} = {twice}, which reaches 1: write 1, and keep {left}." | "2 × {rest} = {twice}, qui atteint 1 : on écrit 1 et on garde {left}.";
    zero(rest, twice) = "2 × {rest} = {twice}, which is below 1: write 0, and keep it all." | "2 × {rest} = {twice}, inférieur à 1 : on écrit 0 et on garde le tout.";
    ends(bits, value, written) = "Nothing is left after {bits} {bits|bit|bits}, so {value} is exactly {written} in binary."
        | "Il ne reste rien après {bits} {bits|bit|bits} : {value} s'écrit exactement {written} en binaire.";
    repeats(period, value, written) = "From some point on, each r comes back after {period} {period|doubling|doublings}, so the bits repeat for ever: {value} is {written} in binary."
        | "À partir d'un certain rang, chaque r revient après {period} {period|doublement|doublements}, et les bits se répètent sans fin : {value} s'écrit {written} en binaire.";
    ask_bit = "Give the next bit." | "Donnez le bit suivant.";
    summing = "Each bit after the point is worth half as much as the one before it." | "Chaque bit après la virgule vaut la moitié du précédent.";
    adds(number, worth, sum) = "Bit {number} is 1 and adds {worth}, which makes {sum}." | "Le bit {number} vaut 1 et ajoute {worth}, ce qui fait {sum}.";
    adds_nothing(number, sum) = "Bit {number} is 0, and the sum stays at {sum}." | "Le bit {number} vaut 0, et la somme reste à {sum}.";
}
