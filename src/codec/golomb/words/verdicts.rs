use crate::lang::sentences;

sentences! {
    nth_run(number) = "run number {number}" | "la plage numéro {number}";
    quotient_of(integer) = "the quotient of {integer}" | "le quotient de {integer}";
    remainder_of(integer) = "the remainder of {integer}" | "le reste de {integer}";

    fixed_legend(width) = "Here $b = ⌈log₂ m⌉ = {width}$." | "Ici, $b = ⌈log₂ m⌉ = {width}$.";
    truncated_legend(width, short) = "Here $b = ⌈log₂ m⌉ = {width}$ and $s = 2^b − m = {short}$."
        | "Ici, $b = ⌈log₂ m⌉ = {width}$ et $s = 2^b − m = {short}$.";
    run_would_be(zeros, bits) = "Your {zeros} would stand for the bits {bits}." | "Votre {zeros} représenterait les bits {bits}.";
    does_not_fit(quotient, m, integer) = "${quotient} × {m}$ is more than {integer}." | "${quotient} × {m}$ dépasse {integer}.";
    fits_again(quotient, m, integer) = "Once ${quotient} × {m}$ is taken from {integer}, what is left still holds {m}."
        | "Une fois ${quotient} × {m}$ retranché de {integer}, ce qui reste contient encore {m}.";
    not_below(m) = "A remainder must be below $m = {m}$." | "Un reste doit être inférieur à $m = {m}$.";
    leaves_no_multiple(integer, remainder, m) = "With your remainder, ${integer} − {remainder}$ would have to be a multiple of {m}."
        | "Avec votre reste, ${integer} − {remainder}$ devrait être un multiple de {m}.";
    not_an_order = "An order is a whole number, from 1 on." | "Un ordre est un entier, au moins égal à 1.";
    order_too_small(m, sum) = "With $m = {m}$, the sum $θ^m + θ^(m + 1)$ is {sum}, which is still above 1."
        | "Avec $m = {m}$, la somme $θ^m + θ^(m + 1)$ vaut {sum} : elle dépasse encore 1.";
    order_too_large(m) = "The inequality holds for $m = {m}$, but it already does for a smaller order."
        | "L'inégalité est vraie pour $m = {m}$, mais elle l'est déjà pour un ordre plus petit.";
    below_entropy = "No code can be shorter, on average, than the entropy." | "Aucun code ne peut être plus court, en moyenne, que l'entropie.";

    not_padded = "It looks as if you dropped the leading zeros of a remainder. Keep them: the decoder counts its bits to find the next codeword."
        | "Vous semblez avoir omis les zéros de tête d'un reste. Gardez-les : le décodeur compte ses bits pour trouver le mot-code suivant.";
    not_raised = "It looks as if you wrote a long remainder as it is. Add $s$ first, or it could start like a short one."
        | "Vous semblez avoir écrit un reste long tel quel. Ajoutez-lui d'abord $s$, sans quoi il pourrait commencer comme un reste court.";
    too_wide = "It looks as if you gave the remainder one bit too many. It is $m − 1$ at most, so $⌈log₂ m⌉$ bits are enough."
        | "Vous semblez avoir donné un bit de trop au reste. Il vaut au plus $m − 1$ : $⌈log₂ m⌉$ bits suffisent.";
    too_narrow = "It looks as if you rounded $log₂ m$ down for the width of the remainder. Round it up, so that every remainder fits."
        | "Vous semblez avoir arrondi $log₂ m$ par défaut pour la longueur du reste. Arrondissez par excès, pour que tous les restes y tiennent.";
    unary_too_long = "It looks as if you repeated the unary digit $q + 1$ times. Write it $q$ times: the closing digit makes up the $q + 1$ bits."
        | "Vous semblez avoir répété $q + 1$ fois le chiffre du code unaire. Écrivez-le $q$ fois : c'est le chiffre final qui porte le total à $q + 1$ bits.";
    unary_too_short = "It looks as if you wrote the quotient on $q$ bits in all. Repeat the digit $q$ times, and only then close it."
        | "Vous semblez avoir écrit le quotient sur $q$ bits en tout. Répétez le chiffre $q$ fois, puis ajoutez le chiffre final.";
    not_closed = "It looks as if you left out the digit that closes the quotient. Write it: nothing else tells where the remainder starts."
        | "Vous semblez avoir omis le chiffre qui termine le quotient. Écrivez-le : rien d'autre n'indique où commence le reste.";
    in_binary = "It looks as if you wrote the quotient in binary. Write it in unary, so that the decoder sees where it ends."
        | "Vous semblez avoir écrit le quotient en binaire. Écrivez-le en unaire, pour que le décodeur voie où il s'arrête.";
    remainder_first = "It looks as if you wrote the remainder before the quotient. The quotient comes first."
        | "Vous semblez avoir écrit le reste avant le quotient. Le quotient vient en premier.";
    parts_swapped = "It looks as if you swapped the quotient and the remainder. The unary part is the quotient, and the binary part the remainder."
        | "Vous semblez avoir échangé le quotient et le reste. La partie unaire est le quotient, et la partie binaire le reste.";
    stop_counted = "It looks as if you counted the closing digit in the quotient. Count only the digits before it."
        | "Vous semblez avoir compté le chiffre final dans le quotient. Ne comptez que les chiffres qui le précèdent.";
    parts_added = "It looks as if you added the quotient to the remainder. Multiply it by $m$ first."
        | "Vous semblez avoir ajouté le quotient au reste. Multipliez-le d'abord par $m$.";
    not_lowered = "It looks as if you took the bits of a long remainder at their value. The encoder added $s$: take it off."
        | "Vous semblez avoir pris tels quels les bits d'un reste long. Le codeur a ajouté $s$ : retranchez-le.";

    one_counted = "It looks as if you counted the closing 1 in each run. Count only the zeros."
        | "Vous semblez avoir compté le 1 final dans chaque plage. Ne comptez que les zéros.";
    empty_runs_skipped = "It looks as if you skipped the 1s that have no zero before them. Each 1 ends a run, even an empty one."
        | "Vous semblez avoir sauté les 1 qu'aucun zéro ne précède. Chaque 1 termine une plage, même vide.";
    open_run_dropped = "It looks as if you dropped the zeros at the end. They make a run too, although no 1 closes it."
        | "Vous semblez avoir laissé de côté les derniers zéros. Ils forment aussi une plage, bien qu'aucun 1 ne la termine.";
    rounded_up = "It looks as if you rounded a quotient up. Always round down: the remainder takes what is left."
        | "Vous semblez avoir arrondi un quotient par excès. Arrondissez toujours par défaut : le reste fait l'appoint.";
    lists_swapped = "It looks as if you swapped the quotients and the remainders. The quotient says how often $m$ fits, and the remainder what is left."
        | "Vous semblez avoir échangé les quotients et les restes. Le quotient dit combien de fois l'entier contient $m$, et le reste ce qui dépasse.";
    to_next_multiple = "It looks as if you counted up to the next multiple of $m$. Count from the multiple below."
        | "Vous semblez avoir compté jusqu'au multiple suivant de $m$. Comptez à partir du multiple précédent.";

    halving_order = "It looks as if you took $m = ⌈−1 / log₂ θ⌉$, which is only close. Test the inequality itself."
        | "Vous semblez avoir pris $m = ⌈−1 / log₂ θ⌉$, qui n'est qu'une approximation. Testez l'inégalité elle-même.";
    order_from_complement = "It looks as if you worked from $1 − θ$, the probability that a run ends. Work from $θ$, the probability that it goes on."
        | "Vous semblez avoir utilisé $1 − θ$, la probabilité qu'une plage s'arrête. Utilisez $θ$, la probabilité qu'elle continue.";
    entropy_of_a_bit = "It looks as if you gave the entropy of one bit of probability $θ$. An integer stands for $1 / (1 − θ)$ such bits on average."
        | "Vous semblez avoir donné l'entropie d'un bit de probabilité $θ$. Un entier représente en moyenne $1 / (1 − θ)$ de ces bits.";
    complement = "It looks as if you swapped $θ$ and $1 − θ$. Here $θ$ is the ratio from one probability to the next."
        | "Vous semblez avoir échangé $θ$ et $1 − θ$. Ici, $θ$ est le rapport d'une probabilité à la précédente.";
    stop_left_out = "It looks as if you left out the digit that closes the quotient. The unary part takes $q + 1$ bits."
        | "Vous semblez avoir oublié le chiffre qui termine le quotient. La partie unaire occupe $q + 1$ bits.";
    remainder_left_out = "It looks as if you counted the unary part alone. Add the bits of the remainder."
        | "Vous semblez n'avoir compté que la partie unaire. Ajoutez les bits du reste.";
    in_decimal = "Give these integers in decimal, and not as their bits in the codewords."
        | "Donnez ces entiers en décimal, et non leurs bits dans les mots-codes.";
}
