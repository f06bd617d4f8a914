use crate::lang::sentences;

sentences! {
    idea = "The last few symbols, the context, say much about the next one: PPM counts what has followed each context, and hands those odds to an arithmetic coder. It tries the longest context first; if that has never seen the symbol, it codes an escape and tries a shorter one. A symbol is counted only after it is coded, so the decoder can keep the same counts, and no table is sent."
        | "Les derniers symboles lus, le contexte, renseignent sur le suivant : PPM compte ce qui a suivi chaque contexte, et en tire les probabilités d'un codeur arithmétique. Il essaie d'abord le contexte le plus long ; si celui-ci n'a jamais vu le symbole, il code un échappement et passe à un contexte plus court. Un symbole n'est compté qu'une fois codé : le décodeur peut donc tenir les mêmes effectifs, et aucune table n'est transmise.";
    cost = "At order $K$, a symbol visits up to $K + 1$ contexts, and may add a count to each. Only the contexts met are stored: at most $n × (K + 1)$ counts for $n$ symbols."
        | "À l'ordre $K$, un symbole visite jusqu'à $K + 1$ contextes, et peut créer un effectif dans chacun. Seuls les contextes rencontrés sont stockés : au plus $n × (K + 1)$ effectifs pour $n$ symboles.";
    merits = "It is among the best methods for text, and goes well below the entropy of the symbols taken singly. But it is slow, needs much memory, and pays for its learning in escapes: on a short message, or with too high an order, a simpler code does better."
        | "C'est l'une des meilleures méthodes pour le texte : elle descend bien en dessous de l'entropie des symboles pris isolément. Mais elle est lente, gourmande en mémoire, et paie son apprentissage en échappements : sur un message court, ou avec un ordre trop élevé, un code plus simple fait mieux.";
    method_a = "Method A: an escape of weight 1" | "Méthode A : un échappement de poids 1";
    method_b = "Method B: a symbol must be seen twice" | "Méthode B : un symbole doit être vu deux fois";
    method_c = "Method C, as in the course" | "Méthode C, celle du cours";
    method_d = "Method D: a new symbol counts half" | "Méthode D : un symbole nouveau compte pour moitié";
    with_exclusion = "With exclusion" | "Avec exclusion";
    with_recount = "With exclusion, and the escape weighed again" | "Avec exclusion, et le poids de l'échappement recalculé";
    with_short_update = "An update that stops at the context used" | "Mise à jour arrêtée au contexte utilisé";
    with_alphabet_alone = "Order −1 with no escape" | "Ordre −1 sans échappement";

    start = "In each context, count the symbols that follow it, from 0." | "Dans chaque contexte, compter les symboles qui le suivent, à partir de 0.";
    history = "Count the text already read as if it were coded, but at no cost." | "Compter le texte déjà lu comme s'il était codé, mais sans aucun coût.";
    descent = "For each symbol $x$, try its contexts (the $k$ symbols before it), from the highest order $k$ down to the empty one, ε:"
        | "Pour chaque symbole $x$, essayer ses contextes (les $k$ symboles précédents), de l'ordre $k$ le plus élevé au contexte vide ε :";
    weights_a = "give each symbol its count as a weight, and the escape the weight 1;" | "donner pour poids à chaque symbole son effectif, et à l'échappement 1 ;";
    weights_b = "give each symbol seen there its count less 1 as a weight, and the escape the number of distinct symbols seen;"
        | "donner pour poids à chaque symbole vu son effectif moins 1, et à l'échappement le nombre de symboles distincts vus ;";
    weights_c = "give each symbol its count as a weight, and the escape the number of distinct symbols seen there;"
        | "donner pour poids à chaque symbole son effectif, et à l'échappement le nombre de symboles distincts vus ;";
    weights_d = "give each symbol seen there twice its count less 1 as a weight, and the escape the number of distinct symbols seen;"
        | "donner pour poids à chaque symbole vu le double de son effectif, moins 1, et à l'échappement le nombre de symboles distincts vus ;";
    skip = "if no symbol has any weight, skip the context, at no cost;" | "si aucun symbole n'a de poids, sauter le contexte, sans aucun coût ;";
    code_symbol = "if $x$ has a weight, code it with $P = weight / total$, the escape being in the total, and go no lower;"
        | "si $x$ a un poids, le coder avec $P = poids / total$, échappement compris dans le total, sans descendre plus bas ;";
    code_escape = "otherwise, code the escape, with $P = weight / total$, and go down;"
        | "sinon, coder l'échappement, avec $P = poids / total$, et descendre ;";
    read_symbol = "if $t$ is in a symbol's share, that is $x$, with $P = weight / total$, the escape being in the total;"
        | "si $t$ est dans la part d'un symbole, c'est $x$, avec $P = poids / total$, échappement compris dans le total ;";
    read_escape = "if $t$ is in the last share, it is an escape, with $P = weight / total$: go down;"
        | "si $t$ est dans la dernière part, c'est un échappement, avec $P = poids / total$ : descendre ;";
    exclude = "after an escape, exclude the symbols that had a weight: until $x$ is found, they weigh 0 at the lower orders;"
        | "après un échappement, exclure les symboles qui avaient un poids : le temps de trouver $x$, ils pèsent 0 aux ordres inférieurs ;";
    no_recount = "the excluded symbols still count in the escape's weight;" | "les symboles exclus comptent toujours dans le poids de l'échappement ;";
    recount = "the excluded symbols no longer count in the escape's weight;" | "les symboles exclus ne comptent plus dans le poids de l'échappement ;";
    whole_alphabet = "of the alphabet" | "de l'alphabet";
    symbols_left = "of the alphabet that are not excluded" | "non exclus de l'alphabet";
    fallback_with_escape(symbols) = "below ε, use order −1, where the $N$ symbols {symbols} and an escape have equal shares: $P(x) = 1 / (N + 1)$;"
        | "sous ε, passer à l'ordre −1, où les $N$ symboles {symbols} et un échappement ont des parts égales : $P(x) = 1 / (N + 1)$ ;";
    fallback(symbols) = "below ε, use order −1, where the $N$ symbols {symbols} have equal shares: $P(x) = 1 / N$;"
        | "sous ε, passer à l'ordre −1, où les $N$ symboles {symbols} ont des parts égales : $P(x) = 1 / N$ ;";
    update_all = "once $x$ is found, add 1 to its count in all its contexts, tried or not."
        | "une fois $x$ trouvé, ajouter 1 à son effectif dans tous ses contextes, essayés ou non.";
    update_used = "once $x$ is found, add 1 to its count in the context that had it and in the longer ones; after order −1, in all of them."
        | "une fois $x$ trouvé, ajouter 1 à son effectif dans le contexte qui l'a fourni et dans les plus longs ; après l'ordre −1, dans tous.";
}
