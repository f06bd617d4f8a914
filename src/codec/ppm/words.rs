use crate::lang::sentences;

sentences! {
    title = "PPM" | "PPM";
    about = "Prediction by partial matching: the longest context that has seen a symbol codes it, after an escape from each longer one."
        | "Prédiction par reconnaissance partielle : un symbole est codé par le plus long contexte qui l'a vu, après un échappement de chaque contexte plus long.";
    order_key = "The length of the longest context." | "La longueur du plus long contexte.";
    escape_key = "How the escape is weighed: methods A to D." | "Le poids de l'échappement : méthodes A à D.";
    exclusion_key = "After an escape, leave out the symbols that the longer contexts offered."
        | "Après un échappement, écarter les symboles que proposaient les contextes plus longs.";
    recount_key = "With exclusion, weigh the escape by the symbols that are left." | "Avec l'exclusion, calculer le poids de l'échappement sur les symboles restants.";
    update_key = "Count a symbol in all its contexts, or only down to the one that coded it."
        | "Compter un symbole dans tous ses contextes, ou seulement jusqu'à celui qui l'a codé.";
    novel_key = "Order −1 is uniform on the alphabet and an escape, or on the alphabet alone."
        | "L'ordre −1 est uniforme sur l'alphabet et un échappement, ou sur l'alphabet seul.";
    contexts = "Counts by context" | "Effectifs par contexte";
    escapes = "Escape weights" | "Poids des échappements";
    probabilities = "Probabilities coded" | "Probabilités codées";
    tables = "Contexts by order k" | "Contextes par ordre k";
    context_tree = "Context tree" | "Arbre des contextes";
    sent_title = "Escapes and symbols" | "Échappements et symboles";
    sent = "coded" | "codé";

    start(order) = "Each symbol is tried in its contexts from order {order} down; ε is the empty one."
        | "Chaque symbole est cherché dans ses contextes, en partant de l'ordre {order} ; ε est le contexte vide.";
    method_a = "A symbol weighs its count, and the escape 1." | "Le poids d'un symbole est son effectif ; celui de l'échappement est 1.";
    method_b = "A symbol weighs its count less 1, and the escape the number of distinct symbols."
        | "Le poids d'un symbole est son effectif moins 1 ; celui de l'échappement est le nombre de symboles distincts.";
    method_c = "A symbol weighs its count, and the escape the number of distinct symbols."
        | "Le poids d'un symbole est son effectif ; celui de l'échappement est le nombre de symboles distincts.";
    method_d = "A symbol weighs 2c − 1 for a count of c, and the escape the number of distinct symbols."
        | "Le poids d'un symbole est le double de son effectif, moins 1 ; celui de l'échappement est le nombre de symboles distincts.";
    last_resort(shares) = "Below them, order −1 has {shares} equal {shares|share|shares}." | "En dessous, l'ordre −1 compte {shares} {shares|part|parts égales}.";
    history(text) = "The model has already read “{text}”." | "Le modèle a déjà lu « {text} ».";
    passed(count, contexts) = "The {count|context|contexts} {contexts} {count|has|have} nothing to offer, and {count|is|are} passed at no cost."
        | "{count|Le contexte|Les contextes} {contexts} {count|n'a|n'ont} rien à proposer : on {count|le|les} saute, ce qui ne coûte rien.";
    excluded(count, symbols) = "Offered before, {symbols} {count|is|are} excluded." | "Déjà {count|proposé|proposés}, {symbols} {count|est exclu|sont exclus}.";
    offers(context, order, symbol, share, cost) = "The context {context} (order {order}) offers “{symbol}” with probability {share}, which costs {cost} {cost|bit|bits}."
        | "Le contexte {context} (ordre {order}) propose « {symbol} » avec la probabilité {share}, ce qui coûte {cost} {cost|bit|bits}.";
    escapes_from(context, order, symbol, share, cost) = "The context {context} (order {order}) does not offer “{symbol}”: escape, with probability {share}, which costs {cost} {cost|bit|bits}."
        | "Le contexte {context} (ordre {order}) ne propose pas « {symbol} » : échappement, de probabilité {share}, ce qui coûte {cost} {cost|bit|bits}.";
    novel(symbol, total, share, cost) = "“{symbol}” falls to order −1, with {total} equal {total|share|shares}: probability {share}, which costs {cost} {cost|bit|bits}."
        | "« {symbol} » descend à l'ordre −1, avec {total} {total|part|parts égales} : probabilité {share}, ce qui coûte {cost} {cost|bit|bits}.";
    symbol_read(context, order, symbol, share, cost) = "In the context {context} (order {order}), the bits fall in the share of “{symbol}”, {share}, which uses up {cost} {cost|bit|bits}."
        | "Dans le contexte {context} (ordre {order}), les bits tombent dans la part de « {symbol} », {share}, ce qui consomme {cost} {cost|bit|bits}.";
    escape_read(context, order, share, cost) = "In the context {context} (order {order}), the bits fall in the escape's share, {share}, which uses up {cost} {cost|bit|bits}."
        | "Dans le contexte {context} (ordre {order}), les bits tombent dans la part de l'échappement, {share}, ce qui consomme {cost} {cost|bit|bits}.";
    novel_read(total, symbol, share, cost) = "Among the {total} equal shares of order −1, the bits fall in that of “{symbol}”, {share}, which uses up {cost} {cost|bit|bits}."
        | "L'ordre −1 compte {total} {total|part|parts égales} : les bits tombent dans celle de « {symbol} », {share}, ce qui consomme {cost} {cost|bit|bits}.";
    counted(symbol, count, contexts) = "Now that both sides know “{symbol}”, it is counted in the {count|context|contexts} {contexts}."
        | "Désormais connu du codeur et du décodeur, « {symbol} » est compté dans {count|le contexte|les contextes} {contexts}.";
    stops_there = "The update stops at the context that coded it." | "La mise à jour s'arrête au contexte qui l'a codé.";
    only_history = "There is no message to code: these are the counts that the history leaves." | "Il n'y a pas de message à coder : voici les effectifs que laisse l'historique.";
    no_symbol(symbol, at) = "For symbol {symbol}, the bits from position {at} on escape from order −1, so they name no symbol."
        | "Pour le symbole {symbol}, les bits à partir de la position {at} codent un échappement à l'ordre −1 : ils ne désignent aucun symbole.";
    escape_left_out = "It looks as if you left the escape out of a context's total. The total is the symbols' weights plus the escape's."
        | "Vous semblez avoir oublié l'échappement dans le total d'un contexte. Ce total comprend les poids des symboles et celui de l'échappement.";
}
