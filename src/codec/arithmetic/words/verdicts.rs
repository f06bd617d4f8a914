use crate::lang::sentences;

sentences! {
    interval_after(number, symbol) = "the interval after symbol number {number}, “{symbol}”" | "l'intervalle après le symbole numéro {number}, « {symbol} »";
    interval_after_unknown(number) = "the interval after symbol number {number}" | "l'intervalle après le symbole numéro {number}";
    bits_of(number, symbol) = "symbol number {number}, “{symbol}”, and its scalings" | "le symbole numéro {number}, « {symbol} », et ses mises à l'échelle";
    low_bound = "the lower bound" | "la borne inférieure";
    high_bound = "the upper bound" | "la borne supérieure";
    ending = "the code's ending" | "la terminaison du code";
    sum_up_to(symbol) = "the sum up to “{symbol}”" | "le cumul jusqu'à « {symbol} »";
    first_sum = "the sum before the first symbol" | "le cumul avant le premier symbole";

    zero_understood = "This is our list, with its first 0 left understood." | "C'est notre liste, dont le 0 initial est sous-entendu.";
    sums_drifted = "Rounding would account for the gap. Add the exact probabilities, or keep four decimals."
        | "Des arrondis expliqueraient l'écart. Additionnez les probabilités exactes, ou gardez quatre décimales.";
    no_share(symbol) = "Your values do not rise at “{symbol}”, which would be left with no share." | "Vos valeurs ne croissent pas à « {symbol} », qui n'aurait donc aucune part.";
    probability_would_be(symbol, value) = "By your values, “{symbol}” would have the probability {value}." | "D'après vos valeurs, « {symbol} » aurait pour probabilité {value}.";
    count_would_be(symbol, value) = "By your values, “{symbol}” would have the count {value}." | "D'après vos valeurs, « {symbol} » aurait pour effectif {value}.";
    not_added = "It looks as if you listed each symbol's own value. Add to it those of all the symbols before."
        | "Vous semblez avoir donné la valeur propre à chaque symbole. Ajoutez-lui celles de tous les symboles précédents.";
    counts_for_probabilities = "It looks as if you added up counts. Divide them by their total, so that the last value is 1."
        | "Vous semblez avoir cumulé des effectifs. Divisez-les par leur total, pour que la dernière valeur soit 1.";
    probabilities_for_counts = "It looks as if you added up probabilities. The integer coder works from whole counts."
        | "Vous semblez avoir cumulé des probabilités. Le codeur en nombres entiers travaille sur des effectifs.";

    size_is_given = "The size is not to be chosen here: the statement gives it." | "La taille n'est pas à choisir ici : l'énoncé la donne.";
    too_few_bits = "With so few bits, the rarest symbol might get no integer in a quarter of the range."
        | "Avec si peu de bits, le symbole le plus rare pourrait ne recevoir aucun entier dans un quart de la plage.";
    too_many_bits = "Such registers would work, but smaller ones are enough." | "De tels registres conviendraient, mais de plus petits suffisent.";
    no_quarter = "It looks as if you left out the factor 4. Even once it is scaled, the interval may cover hardly more than a quarter of the range."
        | "Vous semblez avoir omis le facteur 4. Même mis à l'échelle, l'intervalle peut dépasser à peine le quart de la plage.";

    drifted = "Rounding the bounds along the way would account for the gap. Keep them exact, since each interval is worked from the one before."
        | "Des arrondis en cours de calcul expliqueraient l'écart. Gardez les bornes exactes, car chaque intervalle se déduit du précédent.";
    later_ones_follow = "Your later intervals are rightly worked from it." | "Vos intervalles suivants s'en déduisent correctement.";
    empty_interval = "Your interval is empty: the lower bound comes first, and the upper bound lies above it."
        | "Votre intervalle est vide : la borne inférieure vient en premier, et la borne supérieure doit la dépasser.";
    leaves_previous = "Your interval goes outside the one before it, of which a symbol only keeps a share."
        | "Votre intervalle déborde du précédent, dont un symbole ne garde pourtant qu'une part.";
    leaves_scaled = "Your interval goes outside the one before it, as the scalings leave that one." | "Votre intervalle déborde du précédent, tel que le laissent les mises à l'échelle.";
    leaves_unit = "Your interval goes outside the one that coding starts from." | "Votre intervalle déborde de l'intervalle de départ.";
    leaves_registers = "One of your bounds would not fit in a register." | "L'une de vos bornes ne tiendrait pas dans un registre.";
    in_share(symbol) = "Your interval lies in the share of “{symbol}”." | "Votre intervalle se trouve dans la part de « {symbol} ».";
    right_width_in_share(symbol) = "Your interval has the right width, but it lies in the share of “{symbol}”."
        | "Votre intervalle a la bonne largeur, mais il se trouve dans la part de « {symbol} ».";
    overlaps(symbol) = "Your interval reaches into the share of “{symbol}”." | "Votre intervalle empiète sur la part de « {symbol} ».";
    right_width_overlaps(symbol) = "Your interval has the right width, but it reaches into the share of “{symbol}”."
        | "Votre intervalle a la bonne largeur, mais il empiète sur la part de « {symbol} ».";
    mind_the_brackets = "Mind the brackets: the register $high$ belongs to the interval, and an open bracket leaves its bound out."
        | "Attention aux crochets : le registre $haut$ appartient à l'intervalle, alors qu'un crochet ouvert exclut sa borne.";
    part_of_share = "Your interval lies in its symbol's share, but does not fill it." | "Votre intervalle se trouve dans la part de son symbole, mais ne la remplit pas.";
    still_scales(name) = "{name} would still apply to your interval." | "{name} s'appliquerait encore à votre intervalle.";
    right_width_misplaced = "Your interval has the right width, but not the right place." | "Votre intervalle a la bonne largeur, mais il est mal placé.";
    wrong_scaled_width = "Check the width: each symbol multiplies it by its probability, and each scaling doubles it."
        | "Vérifiez la largeur : chaque symbole la multiplie par sa probabilité, et chaque mise à l'échelle la double.";
    width_is(width) = "Your interval has the width {width}, which is not the message's probability." | "Votre intervalle a pour largeur {width}, ce qui n'est pas la probabilité du message.";
    midpoint_decodes_to(message) = "Its midpoint would decode to {message}." | "Son milieu se décoderait en {message}.";
    listed_scaled = "It looks as if you listed the intervals once scaled. Give each as its symbol leaves it, before any scaling."
        | "Vous semblez avoir donné les intervalles une fois mis à l'échelle. Donnez chacun tel que le laisse son symbole, avant toute mise à l'échelle.";
    last_not_scaled = "It looks as if you stopped at the last symbol. Its interval is scaled too."
        | "Vous semblez avoir arrêté le calcul au dernier symbole. Son intervalle doit lui aussi être mis à l'échelle.";

    any_tag(midpoint) = "It lies in the last interval, so it names the message. The sheet takes the midpoint, {midpoint}."
        | "Ce nombre est dans le dernier intervalle : il désigne donc le message. Le cours prend le milieu, {midpoint}.";
    any_word(bits) = "As a binary fraction it lies in the last interval, so it names the message. The sheet cuts the midpoint to {bits}, which stays inside whatever bits follow."
        | "Lu comme une fraction binaire, ce mot est dans le dernier intervalle : il désigne donc le message. Le cours tronque le milieu en {bits}, qui y reste quels que soient les bits suivants.";
    rounded_inside = "This is the midpoint up to rounding, and it stays in the last interval." | "C'est le milieu aux arrondis près, et il reste dans le dernier intervalle.";
    rounded_too_far = "Rounding would account for this answer, but every digit counts here: keep them all."
        | "Des arrondis expliqueraient cette réponse, mais chaque chiffre compte ici : gardez-les tous.";
    outside = "Only a number of the last interval names the message." | "Seul un nombre du dernier intervalle désigne le message.";
    below = "The value of your answer lies below the interval." | "La valeur de votre réponse est en deçà de l'intervalle.";
    above = "The value of your answer lies beyond the interval." | "La valeur de votre réponse est au-delà de l'intervalle.";
    not_a_fraction = "Your number is not in $[0, 1)$, where all the intervals lie." | "Votre nombre n'est pas dans $[0 ; 1[$, qui contient tous les intervalles.";
    not_shortest = "Your fraction lies in the last interval, but so does one with fewer bits." | "Votre fraction est dans le dernier intervalle, mais une autre, plus courte, y est aussi.";
    lower_bound = "This is the lower bound, where the midpoint is asked for." | "C'est la borne inférieure, alors qu'on demande le milieu.";
    upper_bound = "It looks as if you took the upper bound. It is excluded, and belongs to the next message: take a number inside."
        | "Vous semblez avoir pris la borne supérieure. Elle est exclue, et revient au message suivant : prenez un nombre intérieur.";
    half_width = "It looks as if you halved the difference of the bounds. The midpoint is half their sum."
        | "Vous semblez avoir pris la moitié de la différence des bornes. Le milieu est la moitié de leur somme.";
    one_bit_short = "It looks as if your word is one bit short. Round $−log₂ width$ up, then add 1: that bit keeps the cut midpoint inside."
        | "Il semble manquer un bit à votre mot. Arrondissez $−log₂ largeur$ par excès, puis ajoutez 1 : ce bit garde le milieu tronqué dans l'intervalle.";
    bits_of_low = "It looks as if you cut the lower bound, which cutting takes out of the interval. Cut the midpoint."
        | "Vous semblez avoir tronqué la borne inférieure, qui sort alors de l'intervalle. Tronquez le milieu.";
    zeros_dropped = "It looks as if you dropped the leading zeros. After the point, they count." | "Vous semblez avoir supprimé les zéros de tête. Après la virgule, ils comptent.";

    decodes_all_the_same = "Your bits would decode to the message, but they are not those that the rules write."
        | "Vos bits redonneraient le message, mais ce ne sont pas ceux que les règles font écrire.";
    no_ending = "It looks as if you stopped at the last scaling. The code needs its ending, to point into the last interval."
        | "Vous semblez avoir arrêté le code à la dernière mise à l'échelle. Il lui faut sa terminaison, pour désigner un point du dernier intervalle.";
    rate_makes(bits) = "The rate is the code's length over the number of symbols: yours would make that length {bits}."
        | "Le débit est la longueur du code divisée par le nombre de symboles : avec le vôtre, cette longueur serait de {bits}.";
    by_alphabet = "It looks as if you divided by the size of the alphabet. Divide by the length of the message."
        | "Vous semblez avoir divisé par la taille de l'alphabet. Divisez par la longueur du message.";
    past_the_end = "It looks as if you went on after the end symbol. The decoder stops there." | "Vous semblez avoir continué après le symbole de fin. Le décodeur s'arrête là.";
    end_left_out = "It looks as if you left the end symbol out. It is part of the message." | "Vous semblez avoir omis le symbole de fin. Il fait partie du message.";
    would_leave(symbol, interval, tag) = "There, “{symbol}” would leave the interval {interval}, which does not hold the tag, {tag}."
        | "À cet endroit, « {symbol} » laisserait l'intervalle {interval}, qui ne contient pas le représentant, {tag}.";

    falling_order = "It looks as if you ordered the shares by falling probability. Arithmetic coding sorts nothing: keep the source's order."
        | "Vous semblez avoir rangé les parts par probabilité décroissante. Le codage arithmétique ne trie rien : gardez l'ordre de la source.";
    reverse_order = "It looks as if you laid the shares from the top down. The first symbol takes the lowest share."
        | "Vous semblez avoir placé les parts de haut en bas. Le premier symbole reçoit la part la plus basse.";
    high_from_new_low = "It looks as if you worked $high$ from the new $low$. Both bounds are worked from the old one."
        | "Vous semblez avoir calculé $haut$ à partir du nouveau $bas$. Les deux bornes se calculent à partir de l'ancien.";
    low_not_added = "It looks as if you left out $low$. A share is measured from the lower bound, and not from 0."
        | "Vous semblez avoir oublié d'ajouter $bas$. Une part se mesure à partir de la borne inférieure, et non de 0.";
    never_counted = "It looks as if you kept the first shares throughout. Raise each symbol's count once it is coded."
        | "Vous semblez avoir gardé les parts du début. Augmentez l'effectif de chaque symbole une fois celui-ci codé.";
    never_scaled = "It looks as if you did not scale. Do so after each symbol, and narrow the scaled interval."
        | "Vous semblez n'avoir fait aucune mise à l'échelle. Faites-les après chaque symbole, et repartez de l'intervalle obtenu.";
    scaled_once = "It looks as if you scaled at most once for each symbol. Test the interval again after each scaling, until none applies."
        | "Vous semblez avoir fait au plus une mise à l'échelle par symbole. Testez à nouveau l'intervalle après chacune, tant qu'il s'en applique une.";
    no_middle = "It looks as if you left out S3. On integers, an interval in the middle half is always doubled."
        | "Vous semblez avoir omis S3. Sur des entiers, un intervalle inclus dans la moitié centrale est toujours doublé.";
    pending_dropped = "It looks as if you dropped the pending S3 bits. Each comes out after the next bit that settles, as its opposite."
        | "Vous semblez avoir oublié les bits en attente de S3. Chacun sort après le prochain bit fixé, avec la valeur opposée.";
    pending_alike = "It looks as if your pending S3 bits repeat the bit that releases them. They are its opposite."
        | "Vos bits en attente semblent répéter le bit qui les libère. Ils prennent la valeur opposée.";
    high_not_lowered = "It looks as if you left out the $− 1$ of $high$. That bound is included, so it stops just before the next share."
        | "Vous semblez avoir omis le $− 1$ de $haut$. Cette borne étant incluse, elle s'arrête juste avant la part suivante.";
    width_not_raised = "It looks as if you took $high − low$ for the width. Both bounds are included, so add 1."
        | "Vous semblez avoir pris $haut − bas$ pour largeur. Les deux bornes étant incluses, il faut ajouter 1.";
    rounded_to_nearest = "It looks as if you rounded the quotients to the nearest integer. Always round them down."
        | "Vous semblez avoir arrondi les quotients à l'entier le plus proche. Prenez toujours leur partie entière.";
    high_takes_zero = "It looks as if you only doubled $high$. Each scaling also adds 1 to it." | "Vous semblez avoir seulement doublé $haut$. Chaque mise à l'échelle lui ajoute aussi 1.";
}
