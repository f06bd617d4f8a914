use crate::lang::sentences;

sentences! {
    to_code(symbol) = "The symbol to code is “{symbol}”." | "Le symbole à coder est « {symbol} ».";
    to_read = "A new symbol is to be read." | "Il faut lire un nouveau symbole.";
    ask_first_context = "Which context is tried first, of those that are not skipped?" | "Quel contexte essaie-t-on d'abord, parmi ceux qui ne sont pas sautés ?";
    ask_next_context = "After that escape, which context is tried, of those that are not skipped?"
        | "Après cet échappement, quel contexte essaie-t-on, parmi ceux qui ne sont pas sautés ?";
    context_option(context, order) = "{context} (order {order})" | "{context} (ordre {order})";
    context_advice = "Go down the table, and stop at the first row left in which any symbol has a weight, be it the one to code or not."
        | "Descendez dans la table, et arrêtez-vous à la première ligne restante où un symbole, quel qu'il soit, a un poids.";

    ask_what_is_coded(context) = "What is coded in the {context}?" | "Que code-t-on dans le {context} ?";
    the_symbol(symbol) = "the symbol “{symbol}”" | "le symbole « {symbol} »";
    an_escape = "an escape" | "un échappement";
    escape_advice(symbol) = "Look in that context's row alone: does “{symbol}” have a weight there?"
        | "Ne regardez que la ligne de ce contexte : « {symbol} » y a-t-il un poids ?";
    ask_share(context, point) = "In the {context}, the bits give $t = {point}$. With the shares in the order below, in which does it fall?"
        | "Dans le {context}, les bits donnent $t = {point}$. Les parts étant dans l'ordre ci-dessous, dans laquelle tombe-t-il ?";
    share_advice = "Lay the weights end to end, from 0. A share holds its lower bound, but not its upper one."
        | "Mettez les poids bout à bout, à partir de 0. Une part contient sa borne inférieure, mais pas sa borne supérieure.";
    ask_novel_symbol(point) = "At order −1, the bits give $t = {point}$. The symbols that are left have shares of 1, from 0 and in the alphabet's order. Which is read?"
        | "À l'ordre −1, les bits donnent $t = {point}$. Les symboles restants ont des parts de 1, à partir de 0 et dans l'ordre de l'alphabet. Lequel lit-on ?";

    ask_of_escape(context) = "Give the probability of the escape in the {context}." | "Donnez la probabilité de l'échappement dans le {context}.";
    ask_of_symbol(symbol, context) = "Give the probability of “{symbol}” in the {context}." | "Donnez la probabilité de « {symbol} » dans le {context}.";
    ask_of_novel(symbol) = "Give the probability of “{symbol}” at order −1." | "Donnez la probabilité de « {symbol} » à l'ordre −1.";
    symbols_weigh(weight) = "The symbols on offer there weigh {weight} in all." | "Les symboles qui y sont proposés pèsent {weight} en tout.";
    alphabet_size(symbols) = "The alphabet has {symbols} {symbols|symbol|symbols}." | "L'alphabet compte {symbols} {symbols|symbole|symboles}.";
}
