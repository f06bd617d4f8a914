use crate::lang::sentences;

sentences! {
    context(name) = "context “{name}”" | "contexte « {name} »";
    empty_context = "empty context" | "contexte vide";
    of_escape(context, nth) = "of the escape from the {context}, on the way to the {nth}" | "de l'échappement du {context}, qui précède le {nth}";
    of_symbol(nth, context) = "of the {nth} in the {context}" | "du {nth} dans le {context}";
    of_novel_symbol(nth) = "of the {nth} at order −1" | "du {nth} à l'ordre −1";
    probability(of_item) = "the probability {of_item}" | "la probabilité {of_item}";
    cost(of_item) = "the cost {of_item}" | "le coût {of_item}";
    nth_probability(number) = "probability number {number}" | "la probabilité numéro {number}";
    sent_for(nth) = "what is sent for the {nth}" | "ce qui est envoyé pour le {nth}";
    contexts_for(nth) = "the contexts used for the {nth}" | "les contextes utilisés pour le {nth}";
    counts_of(context) = "the counts of the {context}" | "les effectifs du {context}";
    escape_weight_of(context) = "the weight of the escape in the {context}" | "le poids de l'échappement dans le {context}";
    last_rows = "the last rows" | "les dernières lignes";

    with_escapes = "The counts are right, and so is the escape's weight where you give it. Our table lists that apart."
        | "Les effectifs sont justes, tout comme le poids de l'échappement là où vous le donnez. Notre table l'indique à part.";
    look_at_row(context) = "The first slip is in the row of the {context}." | "La première erreur concerne la ligne du {context}.";
    missing_row(context) = "The {context} has been followed by a symbol, so it needs a row." | "Le {context} a été suivi d'un symbole : il lui faut une ligne.";
    extra_row(context) = "No symbol is counted in the {context}, so it has no row." | "Aucun symbole n'est compté dans le {context} : il n'a donc pas de ligne.";
    no_counts = "Give a count for each symbol that has followed the context." | "Donnez un effectif pour chaque symbole qui a suivi le contexte.";
    wrong_count(symbol) = "The count of “{symbol}” is wrong." | "L'effectif de « {symbol} » est faux.";
    wrong_escape_weight = "The symbols' counts are right, but the escape's weight is not." | "Les effectifs des symboles sont justes, mais pas le poids de l'échappement.";
    escape_counts_symbols = "It is the number of distinct symbols seen in the context, however often each came."
        | "C'est le nombre de symboles distincts vus dans le contexte, quels que soient leurs effectifs.";
    escape_is_fixed = "With method A, it does not depend on what the context has seen." | "Avec la méthode A, il ne dépend pas de ce qu'a vu le contexte.";
    weightless_escape = "You give an escape the weight 0. It could then never be coded, and a symbol that is new to its context could not be sent."
        | "Vous donnez à un échappement le poids 0. Il ne pourrait alors jamais être codé, et un symbole nouveau dans son contexte ne pourrait pas être envoyé.";
    wrong_total(order, total, symbols) = "Your counts of order {order} add up to {total}, but {symbols} {symbols|symbol|symbols} of the text {symbols|has|have} a context of that order."
        | "Vos effectifs d'ordre {order} ont pour somme {total}, alors que {symbols} {symbols|symbole|symboles} du texte {symbols|a|ont} un contexte de cet ordre.";

    free_escapes = "This is right. You also escape from contexts that have nothing to offer, with probability 1 and at no cost; we skip them."
        | "C'est juste. Vous codez aussi un échappement dans les contextes qui n'ont rien à proposer, avec la probabilité 1 et un coût nul ; nous les sautons.";
    one_for_each_symbol = "You give one number for a symbol and its escapes together. Give one for each escape, then one for the symbol."
        | "Vous donnez un seul nombre pour un symbole et ses échappements réunis. Donnez-en un pour chaque échappement, puis un pour le symbole.";
    impossible_probability(value) = "Your list has {value}, but whatever is coded has a probability above 0, and of 1 at most."
        | "Votre liste contient {value}, alors que tout ce qui est codé a une probabilité strictement positive, et au plus égale à 1.";
    negative_cost = "No cost is negative: $P$ is at most 1, so $−log₂ P$ is at least 0." | "Aucun coût n'est négatif : $P$ vaut au plus 1, donc $−log₂ P$ vaut au moins 0.";
    would_spell(message) = "From your list, a decoder would write {message}." | "D'après votre liste, un décodeur écrirait {message}.";

    escape_left_out = "It looks as if you left the escape out of a context's total. The total is the symbols' weights plus the escape's."
        | "Vous semblez avoir oublié l'échappement dans le total d'un contexte. Ce total comprend les poids des symboles et celui de l'échappement.";
    escapes_unlisted = "It looks as if you left out the escapes. Each one is coded like a symbol, with a probability and a cost of its own."
        | "Vous semblez avoir omis les échappements. Chacun est codé comme un symbole, avec sa propre probabilité et son propre coût.";
    needless_escapes = "It looks as if you escaped from contexts that have nothing to offer. The decoder can see that too: skip them."
        | "Vous semblez avoir codé un échappement dans des contextes qui n'ont rien à proposer. Le décodeur le voit aussi : sautez-les.";
    escape_as_total = "It looks as if you added up the context's counts. How often a symbol came does not change the escape's weight."
        | "Vous semblez avoir additionné les effectifs du contexte. Le nombre d'apparitions d'un symbole ne change pas le poids de l'échappement.";
    escape_as_probability = "It looks as if you gave the escape's probability. Give its weight, before it is divided by the context's total."
        | "Vous semblez avoir donné la probabilité de l'échappement. Donnez son poids, avant la division par le total du contexte.";
}
