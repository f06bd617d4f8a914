use crate::lang::sentences;

sentences! {
    whole_expansion(count) = "This is the whole expansion. The solution keeps only {count} {count|bit|bits} of it."
        | "C'est le développement complet. Le corrigé n'en garde que {count} {count|bit|bits}.";
    expansion_is_worth(worth) = "Your expansion is worth {worth}." | "Votre développement vaut {worth}.";
    wrong_doubling(place) = "Its bit {place} is the first that is wrong: check the doublings up to there."
        | "Son bit {place} est le premier à être faux : vérifiez les doublements jusque-là.";
    rest_is_left = "Its bits are right, but the rest is not 0 after them." | "Ses bits sont justes, mais le reste qui les suit n'est pas nul.";
    wrong_brackets = "Its bits are right, but the rest is not the same where the brackets open and where they close."
        | "Ses bits sont justes, mais le reste n'est pas le même à l'ouverture et à la fermeture des parenthèses.";
    worth_too_much(worth) = "Your bits are worth {worth}, and a number's first bits are never worth more than it is."
        | "Vos bits valent {worth}, alors que les premiers bits d'un nombre ne le dépassent jamais.";
    worth_too_little(worth, count) = "Your bits are worth {worth}, and should fall short of the number by less than $2^(−{count})$."
        | "Vos bits valent {worth}, alors qu'ils devraient approcher le nombre à moins de $2^(−{count})$.";
    wrong_count(count) = "You give {count} {count|bit|bits} after the point." | "Vous donnez {count} {count|bit|bits} après la virgule.";
    not_a_fraction = "Bits after the point always make a number of $[0, 1)$." | "Des bits après la virgule forment toujours un nombre de $[0 ; 1[$.";
    is_written(bits) = "In binary, your number is {bits}." | "En binaire, votre nombre s'écrit {bits}.";
    goes_past(bits) = "In binary, your number starts with {bits} and does not end there." | "En binaire, votre nombre commence par {bits} et ne s'arrête pas là.";

    decimals_as_integer = "It looks as if you wrote the decimals in binary as an integer. Places after the point are halves, quarters and so on: find them by doubling."
        | "Vous semblez avoir converti les décimales comme un entier. Après la virgule, on compte des demis, des quarts, etc. : procédez par doublements.";
    last_bit_first = "It looks as if you read the bits from last to first, as when an integer is divided by 2. The first doubling gives the bit next to the point."
        | "Vous semblez avoir lu les bits du dernier au premier, comme pour les divisions d'un entier par 2. Le premier doublement donne le bit voisin de la virgule.";
    rounded = "It looks as if you rounded to the nearest. Cut the expansion, whatever bit comes next."
        | "Vous semblez avoir arrondi au plus proche. Tronquez le développement, quel que soit le bit suivant.";
    unit_as_bit = "It looks as if you counted the 0 before the point as a bit. The first bit comes from the first doubling."
        | "Vous semblez avoir compté comme un bit le 0 qui précède la virgule. Le premier bit vient du premier doublement.";
    zeros_dropped = "It looks as if you left out the zeros just after the point. They hold the other bits in their places: write a bit at every doubling."
        | "Vous semblez avoir omis les zéros qui suivent la virgule. Ils fixent le rang des autres bits : écrivez un bit à chaque doublement.";
    halves_swapped = "It looks as if you exchanged 0 and 1. A rest in the upper half gives a 1."
        | "Vous semblez avoir échangé 0 et 1. Un reste situé dans la moitié haute donne un 1.";
    half_goes_low = "It looks as if you put a rest of exactly $1/2$ in the lower half. It belongs to the upper one."
        | "Vous semblez avoir rangé dans la moitié basse un reste égal à $1/2$. Il appartient à la moitié haute.";
    period_from_the_point = "It looks as if you started the period at the point. It starts only at the rest that comes back: the bits before that stay outside the brackets."
        | "Vous semblez avoir fait commencer la période à la virgule. Elle ne commence qu'au reste qui revient : les bits précédents restent hors des parenthèses.";
    no_period = "It looks as if you left the period unmarked. Put the bits that repeat in brackets."
        | "Vous semblez ne pas avoir marqué la période. Mettez entre parenthèses les bits qui se répètent.";
    bits_as_integer = "It looks as if you read the bits as an integer. After the point, they are worth $1/2$, $1/4$ and so on."
        | "Vous semblez avoir lu les bits comme un entier. Après la virgule, ils pèsent $1/2$, $1/4$, etc.";
    places_shifted = "It looks as if your places are all off by one. The first bit after the point is worth $2^(−1)$."
        | "Vos rangs semblent tous décalés d'un cran. Le premier bit après la virgule pèse $2^(−1)$.";
    places_reversed = "It looks as if you counted the places from the right. The bit next to the point is worth the most."
        | "Vous semblez avoir compté les rangs à partir de la droite. C'est le bit voisin de la virgule qui pèse le plus.";
}
