pub(super) mod guiding;
pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::words::context_order_key as order_key;
use crate::lang::sentences;

sentences! {
    title = "PPM" | "PPM";
    about = "Prediction by partial matching: the longest context that has seen a symbol codes it, after an escape from each longer one."
        | "Prédiction par reconnaissance partielle : un symbole est codé par le plus long contexte qui l'a vu, après un échappement de chaque contexte plus long.";
    order_field = "Order" | "Ordre";
    escape_field = "Escape method" | "Échappement";
    escape_key = "How the escape is weighed: methods A to D." | "Le poids de l'échappement : méthodes A à D.";
    exclusion_field = "Exclusion" | "Exclusion";
    exclusion_key = "After an escape, leave out the symbols that the longer contexts offered."
        | "Après un échappement, écarter les symboles que proposaient les contextes plus longs.";
    recount_field = "Recount escape" | "Recompter éch";
    recount_key = "With exclusion, weigh the escape by the symbols that are left." | "Avec l'exclusion, calculer le poids de l'échappement sur les symboles restants.";
    update_field = "Update" | "Mise à jour";
    update_key = "Count a symbol in all its contexts, or only down to the one that coded it."
        | "Compter un symbole dans tous ses contextes, ou seulement jusqu'à celui qui l'a codé.";
    novel_field = "Order −1" | "Ordre −1";
    novel_key = "Order −1 is uniform on the alphabet and an escape, or on the alphabet alone."
        | "L'ordre −1 est uniforme sur l'alphabet et un échappement, ou sur l'alphabet seul.";
    contexts = "Counts by context" | "Effectifs par contexte";
    escapes = "Escape weights" | "Poids des échappements";
    probabilities = "Probabilities coded" | "Probabilités codées";
    senders = "Context of each" | "Contexte de chacun";
    costs = "Cost of each (bits)" | "Coût de chacun (bits)";
    tables = "Contexts by order k" | "Contextes par ordre k";
    contexts_of(symbol) = "Contexts of “{symbol}”" | "Contextes de « {symbol} »";
    contexts_of_next = "Contexts of the next symbol" | "Contextes du symbole suivant";
    others = "others" | "autres";
    no_context = "none" | "aucun";
    lowest_order = "order −1" | "ordre −1";
    context_tree = "Context tree" | "Arbre des contextes";
    sent_title = "Escapes and symbols" | "Échappements et symboles";
    sent = "coded" | "codé";
    cost = "cost" | "coût";
    followed_by = "followed by" | "suivi de";
    escape_weight = "weight of esc" | "poids de éch";
    decoded = "decoded" | "décodé";
    your_list = "Your list" | "Votre liste";

    no_counts = "Nothing has been read, so there are no counts yet." | "Rien n'a été lu : il n'y a encore aucun effectif.";
    history(text) = "The counts are those that “{text}” leaves." | "Les effectifs sont ceux que laisse « {text} ».";
    history_to_count(text) = "The text “{text}” is to be counted." | "Il s'agit de compter les symboles de « {text} ».";
    whole_table(count) = "In all, that text leaves counts in {count} {count|context|contexts}. A symbol needs only those that end just before it."
        | "En tout, ce texte laisse des effectifs dans {count} {count|contexte|contextes}. Un symbole n'a besoin que de ceux qui se terminent juste avant lui.";
    how_to_read_the_table = "A row of the table says how often each symbol has followed a context, then what its escape weighs."
        | "Une ligne de la table indique combien de fois chaque symbole a suivi un contexte, puis le poids de son échappement.";

    never_followed(count, contexts) = "Nothing has followed the {count|context|contexts} {contexts} yet." | "Rien n'a encore suivi {count|le contexte|les contextes} {contexts}.";
    all_excluded(count, contexts) = "All that has followed the {count|context|contexts} {contexts} is excluded."
        | "Tout ce qui a suivi {count|le contexte|les contextes} {contexts} est exclu.";
    all_seen_once(count, contexts) = "No symbol has followed the {count|context|contexts} {contexts} twice, so none has any weight."
        | "Aucun symbole n'a suivi deux fois {count|le contexte|les contextes} {contexts} : aucun n'a donc de poids.";
    excluded_or_seen_once(count, contexts) = "In the {count|context|contexts} {contexts}, each symbol is excluded or was seen only once."
        | "Dans {count|le contexte|les contextes} {contexts}, chaque symbole est exclu ou n'a été vu qu'une fois.";
    no_escape_needed = "Both sides can see that there is nothing to offer, so no escape is needed."
        | "Codeur et décodeur voient tous deux qu'il n'y a rien à proposer : l'échappement est inutile.";

    has_seen(context, order, symbols) = "The context {context} (order {order}) has seen {symbols}." | "Le contexte {context} (ordre {order}) a vu {symbols}.";
    seen_once(symbol) = "“{symbol}” once" | "« {symbol} » 1 fois";
    seen_times(symbol, count) = "“{symbol}” {count} times" | "« {symbol} » {count} fois";
    has_seen_many(context, order, symbols) = "The context {context} (order {order}) has seen {symbols} distinct symbols."
        | "Le contexte {context} (ordre {order}) a vu {symbols} symboles distincts.";
    marked_excluded(seen) = "{seen} (excluded)" | "{seen} (exclu)";
    offers(symbol) = "It offers “{symbol}”, which is coded there." | "Il propose « {symbol} », qui y est donc codé.";
    escapes_from(symbol) = "It has never seen “{symbol}”, so an escape is coded." | "Il n'a jamais vu « {symbol} » : on code un échappement.";
    escapes_though_seen(symbol) = "Seen only once, “{symbol}” has no weight, so an escape is coded."
        | "Vu une seule fois, « {symbol} » n'a pas de poids : on code un échappement.";
    symbol_read(symbol) = "The point $t$ falls in the share of “{symbol}”." | "Le point $t$ tombe dans la part de « {symbol} ».";
    escape_read = "The point $t$ falls in the escape's share." | "Le point $t$ tombe dans la part de l'échappement.";
    novel(symbol) = "No context offers “{symbol}”, so it is coded at order −1." | "Aucun contexte ne propose « {symbol} » : on le code à l'ordre −1.";
    novel_read(symbol) = "At order −1, the point $t$ falls in the share of “{symbol}”." | "À l'ordre −1, le point $t$ tombe dans la part de « {symbol} ».";
    excluded_of(excluded, symbols) = "Of the alphabet's {symbols} symbols, {excluded} {excluded|is|are} excluded."
        | "Sur les {symbols} symboles de l'alphabet, {excluded} {excluded|est exclu|sont exclus}.";
    excludes(count, symbols) = "The escape tells the decoder that the symbol is none of those offered so far. So {symbols} {count|is|are} excluded from the lower orders."
        | "L'échappement apprend au décodeur que le symbole n'est aucun de ceux déjà proposés : {symbols} {count|est donc exclu|sont donc exclus} des ordres inférieurs.";

    counted(symbol, count, contexts) = "Now that both sides know “{symbol}”, it is counted in the {count|context|contexts} {contexts}."
        | "Désormais connu du codeur et du décodeur, « {symbol} » est compté dans {count|le contexte|les contextes} {contexts}.";
    stops_there = "The shorter ones are left as they are." | "Les contextes plus courts restent inchangés.";
    escape_grows = "Where it is new, the escape's weight gains 1 too." | "Là où il est nouveau, le poids de l'échappement augmente aussi de 1.";
    only_history = "There is no message to code: these are the counts that the history leaves." | "Il n'y a pas de message à coder : voici les effectifs que laisse l'historique.";
    no_symbol(symbol, at) = "For symbol {symbol}, the bits from position {at} on escape from order −1, so they name no symbol."
        | "Pour le symbole {symbol}, les bits à partir de la position {at} codent un échappement à l'ordre −1 : ils ne désignent aucun symbole.";
}
