use crate::lang::sentences;

sentences! {
    order(order) = "Use PPM of order {order}: a context, of 0 to {order} {order|symbol|symbols}, counts the symbols that have followed it."
        | "On utilise PPM d'ordre {order} : chaque contexte, de 0 à {order} {order|symbole|symboles}, compte les symboles qui l'ont suivi.";
    order_zero = "Use PPM of order 0: the only context is the empty one, which counts all the symbols read."
        | "On utilise PPM d'ordre 0 : le seul contexte est le contexte vide, qui compte tous les symboles lus.";
    descent = "A symbol is tried in its longest context first, with an escape from each context that does not offer it. A context with no symbol to offer is skipped, with no escape."
        | "On cherche un symbole à partir de son plus long contexte, en codant un échappement dans chaque contexte qui ne le propose pas. Un contexte qui n'a aucun symbole à proposer est sauté, sans échappement.";
    method_a = "A context's probabilities are in proportion to its weights: a symbol weighs its count, and the escape weighs 1 (method A)."
        | "Dans un contexte, les probabilités sont proportionnelles aux poids : un symbole a pour poids son effectif, et l'échappement a le poids 1 (méthode A).";
    method_b = "A context's probabilities are in proportion to its weights: a symbol is offered once it has been seen twice, and weighs its count less 1; the escape weighs the number of distinct symbols seen (method B)."
        | "Dans un contexte, les probabilités sont proportionnelles aux poids : un symbole n'est proposé qu'après avoir été vu deux fois, et a pour poids son effectif moins 1 ; l'échappement a pour poids le nombre de symboles distincts vus (méthode B).";
    method_c = "A context's probabilities are in proportion to its weights: a symbol weighs its count, and the escape the number of distinct symbols seen (method C)."
        | "Dans un contexte, les probabilités sont proportionnelles aux poids : un symbole a pour poids son effectif, et l'échappement le nombre de symboles distincts vus (méthode C).";
    method_d = "A context's probabilities are in proportion to its weights: a symbol seen $n$ times weighs $2n − 1$, and the escape the number of distinct symbols seen (method D)."
        | "Dans un contexte, les probabilités sont proportionnelles aux poids : un symbole vu $n$ fois a pour poids $2n − 1$, et l'échappement le nombre de symboles distincts vus (méthode D).";
    no_exclusion = "There is no exclusion." | "On ne pratique pas l'exclusion.";
    exclusion = "Exclusion applies: after an escape, the symbols that the context offered are left out of all the lower orders, order −1 included."
        | "On pratique l'exclusion : après un échappement, les symboles que proposait le contexte sont écartés de tous les ordres inférieurs, ordre −1 compris.";
    no_recount = "Excluding symbols does not change the weight of an escape." | "Exclure des symboles ne change pas le poids d'un échappement.";
    recount = "Where symbols are excluded, the escape is weighed as if they had never been seen."
        | "Là où des symboles sont exclus, le poids de l'échappement se calcule comme s'ils n'avaient jamais été vus.";
    fallback_with_escape = "At order −1, below the empty context, the symbols of the alphabet and one escape have equal shares."
        | "À l'ordre −1, sous le contexte vide, les symboles de l'alphabet et un échappement ont des parts égales.";
    fallback = "At order −1, below the empty context, the symbols of the alphabet have equal shares, and there is no escape."
        | "À l'ordre −1, sous le contexte vide, les symboles de l'alphabet ont des parts égales, et il n'y a pas d'échappement.";
    update_all = "Once coded, a symbol is counted in all its contexts." | "Une fois codé, un symbole est compté dans tous ses contextes.";
    update_used = "Once coded, a symbol is counted only in the context that coded it and in the longer ones."
        | "Une fois codé, un symbole n'est compté que dans le contexte qui l'a codé et dans les plus longs.";
    layout = "A context lays out its symbols in the order in which it first saw them, and order −1 in that of the alphabet; the escape comes last."
        | "Un contexte range ses symboles dans l'ordre où il les a rencontrés, et l'ordre −1 dans celui de l'alphabet ; l'échappement vient en dernier.";
    history(text) = "The text {text}, already read and counted, comes just before the message."
        | "Le texte {text}, déjà lu et compté, précède immédiatement le message.";

    ask_contexts = "Once the whole text is read, give the counts of each context." | "Une fois tout le texte lu, donnez les effectifs de chaque contexte.";
    contexts_hint = "For order $k$, slide a window of $k + 1$ symbols along the text: the first $k$ are the context, and the last is the one to count."
        | "Pour l'ordre $k$, faites glisser sur le texte une fenêtre de $k + 1$ symboles : les $k$ premiers forment le contexte, et le dernier est celui que l'on compte.";
    ask_escapes = "Once the whole text is read, give the weight of the escape in each context."
        | "Une fois tout le texte lu, donnez le poids de l'échappement dans chaque contexte.";
    escapes_hint = "List the distinct symbols that have followed each context. How often each came does not matter."
        | "Relevez les symboles distincts qui ont suivi chaque contexte. Leurs effectifs n'interviennent pas.";
    ask_sent = "List the escapes and the symbols that are coded, in order. Write esc for an escape."
        | "Donnez, dans l'ordre, les échappements et les symboles codés. Notez éch un échappement.";
    sent_hint = "Before a symbol comes one escape for each context that offers other symbols and not that one."
        | "Un symbole est précédé d'un échappement par contexte qui propose d'autres symboles, mais pas celui-là.";
    ask_senders = "Give the context in which each escape and each symbol is coded, or just its order. Write ε for the empty context, and −1 for order −1."
        | "Donnez le contexte dans lequel chaque échappement et chaque symbole est codé, ou seulement son ordre. Notez ε le contexte vide, et −1 l'ordre −1.";
    senders_hint = "For each symbol, start at the longest context that has something to offer. After an escape, drop the context's oldest symbol."
        | "Pour chaque symbole, partez du plus long contexte qui a quelque chose à proposer. Après un échappement, retirez le plus ancien symbole du contexte.";
    ask_costs = "Give the cost in bits of each escape and each symbol that is coded, in order."
        | "Donnez, dans l'ordre, le coût en bits de chaque échappement et de chaque symbole codé.";
    costs_hint = "A probability $P$ costs $−log₂ P$ bits. Keep two decimals at least." | "Une probabilité $P$ coûte $−log₂ P$ bits. Gardez au moins deux décimales.";
    ask_probabilities = "Encode the message: give, in order, the probability of each escape and each symbol that is coded."
        | "Codez le message : donnez, dans l'ordre, la probabilité de chaque échappement et de chaque symbole codé.";
    probabilities_hint = "Draw up the counts of the symbol's contexts. A probability is a weight over its context's total, the escape included. Count each symbol before you code the next."
        | "Dressez les effectifs des contextes du symbole. Une probabilité est un poids divisé par le total du contexte, échappement compris. Comptez chaque symbole avant de coder le suivant.";
}
