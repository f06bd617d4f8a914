use crate::lang::sentences;

sentences! {
    number(value) = "The number to write in binary is {value}." | "Le nombre à écrire en binaire est {value}.";
    cut(count) = "Keep {count} {count|bit|bits} after the point, without rounding." | "On garde {count} {count|bit|bits} après la virgule, sans arrondir.";
    cut_at_period(most) = "Stop where the expansion ends or starts to repeat, and after {most} bits at the latest."
        | "On s'arrête dès que le développement se termine ou commence à se répéter, et au plus tard après {most} bits.";
    fraction(bits) = "The binary fraction to read is {bits}." | "La fraction binaire à lire est {bits}.";

    ask_bit_count = "How many bits are worked out after the point?" | "Combien de bits calcule-t-on après la virgule ?";
    bit_count_hint = "Each doubling gives one bit. Unless their number is given, stop when the rest is 0 or has come before."
        | "Chaque doublement donne un bit. Si leur nombre n'est pas fixé, arrêtez-vous quand le reste est nul ou déjà rencontré.";
    ask_bits = "Find the number's bits after the point." | "Déterminez les bits du nombre après la virgule.";
    bits_hint = "The next bit $b$ is 1 if $r ≥ 1/2$, and 0 otherwise. Go on with $2 × r − b$." | "Le bit suivant $b$ vaut 1 si $r ≥ 1/2$, et 0 sinon. Continuez avec $2 × r − b$.";
    ask_expansion = "Give the number's whole binary expansion, with its period in brackets if it has one."
        | "Donnez le développement binaire complet du nombre, avec sa période éventuelle entre parenthèses.";
    expansion_hint = "Keep doubling, and dropping the integer part, until the rest is 0 or takes a value that it has had before."
        | "Doublez, en retirant chaque fois la partie entière, jusqu'à ce que le reste s'annule ou reprenne une valeur déjà rencontrée.";
    ask_value = "What is the binary fraction worth?" | "Que vaut la fraction binaire ?";
    value_hint = "The places after the point are worth $1/2$, $1/4$, $1/8$ and so on. Add up those that hold a 1."
        | "Les rangs après la virgule pèsent $1/2$, $1/4$, $1/8$, etc. Additionnez ceux qui portent un 1.";
}
