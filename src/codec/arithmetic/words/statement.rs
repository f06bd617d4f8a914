use crate::lang::sentences;

sentences! {
    exact = "Use arithmetic coding with exact intervals, starting from $[0, 1)$." | "On utilise le codage arithmétique à intervalles exacts, en partant de $[0 ; 1[$.";
    scaled = "Use arithmetic coding with scaling, starting from $[0, 1)$." | "On utilise le codage arithmétique avec mise à l'échelle, en partant de $[0 ; 1[$.";
    integer = "Use arithmetic coding on integers." | "On utilise le codage arithmétique en nombres entiers.";
    fixed = "The symbols share out each interval in the source's order." | "Les symboles se partagent chaque intervalle dans l'ordre de la source.";
    adaptive = "The symbols share out each interval in the alphabet's order, in proportion to their counts. Each count starts at 1, and rises by 1 once its symbol has been coded."
        | "Les symboles se partagent chaque intervalle dans l'ordre de l'alphabet, en proportion de leurs effectifs. Chaque effectif part de 1, et augmente de 1 une fois son symbole codé.";
    midpoint_code = "The tag is the last interval's midpoint, and the code is its first $⌈−log₂ width⌉ + 1$ bits."
        | "Le représentant est le milieu du dernier intervalle, et le code est formé de ses $⌈−log₂ largeur⌉ + 1$ premiers bits.";
    any_code = "Any number of the last interval may be the tag, and any binary fraction in it the code."
        | "Tout nombre du dernier intervalle peut servir de représentant, et toute fraction binaire de celui-ci, de code.";
    halves = "After each symbol, scale for as long as possible: S1 takes $x$ to $2x$ if the interval lies in $[0, 1/2)$, and S2 takes $x$ to $2x − 1$ if it lies in $[1/2, 1)$."
        | "Après chaque symbole, on met à l'échelle tant que c'est possible : S1 remplace $x$ par $2x$ si l'intervalle est inclus dans $[0 ; 1/2[$, et S2 par $2x − 1$ s'il est inclus dans $[1/2 ; 1[$.";
    bits_and_one = "S1 writes 0, S2 writes 1, and a last 1 ends the code." | "S1 écrit 0, S2 écrit 1, et un dernier 1 termine le code.";
    no_middle = "There is no scaling other than S1 and S2." | "Il n'y a pas d'autre mise à l'échelle que S1 et S2.";
    middle = "Where neither S1 nor S2 applies, S3 takes $x$ to $2x − 1/2$ if the interval lies in $[1/4, 3/4)$."
        | "Quand ni S1 ni S2 ne s'applique, S3 remplace $x$ par $2x − 1/2$ si l'intervalle est inclus dans $[1/4 ; 3/4[$.";
    pending = "Each S3 leaves one bit pending: it comes right after the next bit written, and is its opposite."
        | "Chaque S3 met un bit en attente : il suivra le prochain bit écrit, avec la valeur opposée.";

    whole_counts = "Take as counts the smallest integers that are in the source's proportions." | "On prend pour effectifs les plus petits entiers qui respectent les proportions de la source.";
    registers(bits) = "The registers have $n_b = {bits}$ bits." | "Les registres ont $n_b = {bits}$ bits.";
    fewest_bits = "The registers have $n_b$ bits, the fewest that leave each symbol at least one integer in a quarter of their range."
        | "Les registres ont $n_b$ bits, le minimum pour que chaque symbole reçoive au moins un entier dans un quart de leur plage.";
    bounds = "The bounds $low$ and $high$ are both included, and start at 0 and $M − 1$, where $M = 2^(n_b)$."
        | "Les bornes $bas$ et $haut$ sont incluses, et valent d'abord 0 et $M − 1$, où $M = 2^(n_b)$.";
    rounding = "With $width = high − low + 1$ and cumulative counts $F$ of total $T$, the symbol $s$ keeps the integers from $low + ⌊width × F(s − 1) / T⌋$ to $low + ⌊width × F(s) / T⌋ − 1$."
        | "Avec $largeur = haut − bas + 1$ et des effectifs cumulés $F$ de total $T$, le symbole $s$ garde les entiers de $bas + ⌊largeur × F(s − 1) / T⌋$ à $bas + ⌊largeur × F(s) / T⌋ − 1$.";
    shifts = "Then scale for as long as possible. Each bound $x$ becomes $2x$ if $high < M / 2$ (S1), $2x − M$ if $low ≥ M / 2$ (S2), or else $2x − M / 2$ if $low ≥ M / 4$ and $high < 3M / 4$ (S3); and each time, 1 is then added to $high$."
        | "On met ensuite à l'échelle tant que c'est possible. Chaque borne $x$ devient $2x$ si $haut < M / 2$ (S1), $2x − M$ si $bas ≥ M / 2$ (S2), ou à défaut $2x − M / 2$ si $bas ≥ M / 4$ et $haut < 3M / 4$ (S3) ; chaque fois, on ajoute ensuite 1 à $haut$.";
    halving = "Whenever the counts add up to $M / 4$ or more after a symbol, they are all halved, rounding up."
        | "Dès que les effectifs totalisent au moins $M / 4$ après un symbole, on les divise tous par deux, en arrondissant à l'entier supérieur.";
    bits = "S1 writes 0, and S2 writes 1." | "S1 écrit 0, et S2 écrit 1.";
    ends_with_low = "The code ends with the $n_b$ bits of $low$, with any pending bits after the first."
        | "Le code se termine par les $n_b$ bits de $bas$, les bits encore en attente venant après le premier.";

    number(value) = "The decoder receives the number {value}." | "Le décodeur reçoit le nombre {value}.";
    binary_fraction = "The bits are those of a binary fraction, which goes on with zeros." | "Les bits sont ceux d'une fraction binaire, que l'on complète par des zéros.";
    number_in_binary = "The code is the binary expansion of the number received." | "Le code est le développement binaire du nombre reçu.";

    ask_sums = "List the cumulative probabilities $F$, starting from 0." | "Énumérez les probabilités cumulées $F$, en partant de 0.";
    ask_last_sums = "List the cumulative probabilities $F$ after the last symbol, starting from 0." | "Énumérez les probabilités cumulées $F$ après le dernier symbole, en partant de 0.";
    sums_hint = "Add the probabilities one by one, in the order of the symbols." | "Ajoutez les probabilités une à une, dans l'ordre des symboles.";
    ask_intervals = "Give the interval after each symbol." | "Donnez l'intervalle après chaque symbole.";
    ask_intervals_before_scaling = "Give the interval that each symbol leaves. Write it down first, then scale it before the next symbol."
        | "Donnez l'intervalle que laisse chaque symbole. Notez-le d'abord, puis mettez-le à l'échelle avant le symbole suivant.";
    intervals_hint = "With $F$ the cumulative probabilities, the symbol $s$ keeps from $low + width × F(s − 1)$ to $low + width × F(s)$. Both use the old $low$."
        | "$F$ désignant les probabilités cumulées, le symbole $s$ garde de $bas + largeur × F(s − 1)$ à $bas + largeur × F(s)$. Les deux calculs utilisent l'ancien $bas$.";
    ask_interval = "Give the interval that arithmetic coding assigns to the whole message." | "Donnez l'intervalle que le codage arithmétique associe au message entier.";
    ask_scaled_interval = "Give the last interval, once no scaling applies any more." | "Donnez le dernier intervalle, une fois toutes les mises à l'échelle faites.";
    end_symbol(symbol) = "The symbol “{symbol}” ends the message, of which it is part." | "Le symbole « {symbol} » termine le message, dont il fait partie.";
    size_hint = "The length comes from the width of the last interval: you do not need the bits."
        | "La longueur se déduit de la largeur du dernier intervalle : les bits sont inutiles.";
    ask_tag = "Give the midpoint of the last interval." | "Donnez le milieu du dernier intervalle.";
    ask_any_tag = "Give a number that codes the message." | "Donnez un nombre qui code le message.";
    any_tag_hint = "Find the last interval. Its lower bound is in it, and its upper bound is not." | "Cherchez le dernier intervalle. Sa borne inférieure en fait partie, mais pas sa borne supérieure.";
    tag_hint = "Average its two bounds." | "Faites la moyenne de ses deux bornes.";
    midpoint_bits_hint = "Find the length $ℓ$ first. The bits are $⌊r × 2^ℓ⌋$ in binary, where $r$ is the midpoint; keep the leading zeros."
        | "Calculez d'abord la longueur $ℓ$. Les bits sont ceux de $⌊r × 2^ℓ⌋$, où $r$ est le milieu ; gardez les zéros de tête.";
    ask_shortest = "Give the bits of the shortest binary fraction in the last interval." | "Donnez les bits de la plus courte fraction binaire du dernier intervalle.";
    shortest_hint = "Look in the interval for a multiple of $1/2$, then of $1/4$, of $1/8$, and so on." | "Cherchez dans l'intervalle un multiple de $1/2$, puis de $1/4$, de $1/8$, et ainsi de suite.";
    scaled_bits_hint = "Test the interval again after each scaling: a symbol may write no bit, or several. Do not forget the ending."
        | "Testez à nouveau l'intervalle après chaque mise à l'échelle : un symbole peut n'écrire aucun bit, ou en écrire plusieurs. N'oubliez pas la terminaison.";
    decoded_hint = "The tag $r$ lies at $t = (r − low) / width$ in the interval. Take the symbol whose share holds $t$, then go on as the encoder does."
        | "Le représentant $r$ occupe la position $t = (r − bas) / largeur$ dans l'intervalle. Prenez le symbole dont la part contient $t$, puis continuez comme le codeur.";
    scale_the_tag = "Each scaling applies to $r$ too." | "Chaque mise à l'échelle s'applique aussi à $r$.";

    ask_register_bits = "How many bits do the registers have?" | "Combien de bits les registres ont-ils ?";
    register_bits_hint = "They need at least $⌈log₂ (4 × T / n_min)⌉$, for counts of total $T$ and least value $n_min$."
        | "Il leur en faut au moins $⌈log₂ (4 × T / n_min)⌉$, pour des effectifs de total $T$ et de minimum $n_min$.";
    ask_cumulative = "List the cumulative counts, starting from 0." | "Énumérez les effectifs cumulés, en partant de 0.";
    ask_last_cumulative = "List the cumulative counts after the last symbol, starting from 0." | "Énumérez les effectifs cumulés après le dernier symbole, en partant de 0.";
    cumulative_hint = "Add the counts one by one, in the order of the symbols." | "Ajoutez les effectifs un à un, dans l'ordre des symboles.";
    ask_bounds = "Give the $low$ and $high$ that each symbol leaves. Write them down first, then scale them before the next symbol."
        | "Donnez les valeurs de $bas$ et de $haut$ que laisse chaque symbole. Notez-les d'abord, puis mettez-les à l'échelle avant le symbole suivant.";
    ask_last_bounds = "Give the last $low$ and $high$, once no scaling applies any more." | "Donnez les dernières valeurs de $bas$ et de $haut$, une fois toutes les mises à l'échelle faites.";
    bounds_hint = "Both new bounds are worked out from the old $low$. Do all the scalings before you take the next symbol."
        | "Les deux nouvelles bornes se calculent à partir de l'ancien $bas$. Faites toutes les mises à l'échelle avant de passer au symbole suivant.";
    decoded_on_integers_hint = "Put the first $n_b$ bits in a register $v$, and place $⌊((v − low + 1) × T − 1) / width⌋$ among the cumulative counts. At each scaling, $v$ takes in one more bit."
        | "Mettez les $n_b$ premiers bits dans un registre $v$, et situez $⌊((v − bas + 1) × T − 1) / largeur⌋$ parmi les effectifs cumulés. À chaque mise à l'échelle, $v$ reçoit un bit de plus.";
}
