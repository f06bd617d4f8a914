pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Binary expansion" | "Développement binaire";
    about = "The bits of a number between 0 and 1, by repeated doubling, and their period."
        | "Les bits d'un nombre compris entre 0 et 1, par doublements successifs, et leur période.";
    value_field = "Number" | "Nombre";
    value_key = "A number of [0, 1)." | "Un nombre de [0 ; 1[.";
    digits_field = "Bits wanted" | "Bits voulus";
    digits_key = "How many bits to work out. By default, up to the end of the first period, and 16 at most."
        | "Le nombre de bits à calculer. Par défaut, jusqu'à la fin de la première période, et 16 au plus.";
    bit_count = "Number of bits" | "Nombre de bits";
    bits = "Bits after the point" | "Bits après la virgule";
    expansion = "Expansion, with its period in brackets" | "Développement, avec sa période entre parenthèses";
    value = "Value of the bits" | "Valeur des bits";
    doubling = "Doubling" | "Doublements";
    rest = "rest" | "reste";
    next_rest = "next rest" | "reste suivant";
    long_period(most) = "The expansion does not repeat within the limit of {most} bits, so it is left out."
        | "Le développement ne se répète pas dans la limite de {most} bits : il est omis.";
    start(value) = "Call $r_i$ the rest after $i$ bits, so that $r₀ = {value}$. Doubling moves a number's bits one place to the left, and so brings each in turn to the front."
        | "On note $r_i$ le reste après $i$ bits : $r₀ = {value}$. Doubler un nombre décale ses bits d'un rang vers la gauche, et les amène donc en tête l'un après l'autre.";
    one(place) = "The rest is in the upper half, so bit {place} is 1. Doubling carries that 1 across the point, where it is taken off."
        | "Le reste est dans la moitié haute : le bit {place} vaut 1. Le doublement fait passer ce 1 devant la virgule, et on le retire.";
    zero(place) = "The rest is in the lower half, so bit {place} is 0. Its double is still below 1, and is kept whole."
        | "Le reste est dans la moitié basse : le bit {place} vaut 0. Son double est encore inférieur à 1, et on le garde tel quel.";
    goes_on(place) = "For the whole expansion, the doubling would go on to bit {place}." | "Pour le développement complet, il faudrait poursuivre jusqu'au bit {place}.";
    ends(bits, value, written) = "As $r_({bits}) = 0$, nothing is left: {value} is exactly {written} in binary."
        | "Comme $r_({bits}) = 0$, il ne reste rien : {value} s'écrit exactement {written} en binaire.";
    repeats(last, first, period, value, written) = "As $r_({last}) = r_({first})$, the same {period} bits come back for ever: {value} is {written} in binary, with its period in brackets."
        | "Comme $r_({last}) = r_({first})$, les mêmes {period} bits reviennent sans fin : {value} s'écrit {written} en binaire, la période étant entre parenthèses.";
    choose_bit(place) = "What is bit {place}?" | "Que vaut le bit {place} ?";
    look_at_half = "Set the rest against $1/2$, or see whether its double reaches 1." | "Comparez le reste à $1/2$, ou regardez si son double atteint 1.";
    ask_rest(place) = "Give the next rest, $r_({place})$." | "Donnez le reste suivant, $r_({place})$.";
    ask_sum(place) = "Give the sum up to bit {place}." | "Donnez la somme jusqu'au bit {place}.";
    summing = "The first place after the point is worth $1/2$, and each other half as much as the one before it."
        | "Le premier rang après la virgule pèse $1/2$, et chacun des suivants la moitié du précédent.";
    adds(place) = "Bit {place} is 1, so the worth of its place is added." | "Le bit {place} vaut 1 : on ajoute le poids de son rang.";
    adds_nothing(place) = "Bit {place} is 0, and adds nothing." | "Le bit {place} vaut 0 et n'ajoute rien.";
    last_sum = "It is the last, so the sum is the number." | "C'est le dernier : la somme obtenue est le nombre.";
}
