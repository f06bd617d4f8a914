use crate::lang::sentences;

sentences! {
    title = "Size of a full table" | "Taille d'une table complète";
    contexts = "contexts" | "contextes";
    entries = "entries" | "cases";
    tables(symbols, highest) = "Take a full table of each order $k$ from 0 to {highest}, on an alphabet of {symbols} {symbols|symbol|symbols}."
        | "On considère une table complète de chaque ordre $k$ de 0 à {highest}, sur un alphabet de {symbols} {symbols|symbole|symboles}.";
    ask = "How many entries does the full table of each order have, from order 0 up?" | "Combien de cases compte la table complète de chaque ordre, à partir de l'ordre 0 ?";
    hint = "An entry is a context together with the symbol after it." | "Une case correspond à un contexte et au symbole qui le suit.";

    rows_rule = "Give the table of order $k$ a row for every string of $k$ symbols, whether it occurs or not."
        | "Donner à la table d'ordre $k$ une ligne par suite de $k$ symboles, qu'elle apparaisse ou non.";
    entries_rule = "With $N$ symbols, there are $N^k$ contexts, and each has an entry for every symbol that may follow."
        | "Avec $N$ symboles, il y a $N^k$ contextes, et chacun a une case par symbole qui peut le suivre.";
    start(symbols) = "The alphabet has $N = {symbols}$ {symbols|symbol|symbols}." | "L'alphabet compte $N = {symbols}$ {symbols|symbole|symboles}.";
    at_order(order) = "At order {order}, a context has {order} {order|symbol|symbols}." | "À l'ordre {order}, un contexte compte {order} {order|symbole|symboles}.";
    ask_entries(order) = "How many entries does the full table of order {order} have?" | "Combien de cases compte la table complète d'ordre {order} ?";

    size_at(order) = "the size of the table of order {order}" | "la taille de la table d'ordre {order}";
    contexts_alone = "It looks as if you counted only the contexts. Each of them needs an entry for every symbol."
        | "Vous semblez n'avoir compté que les contextes. Il faut à chacun une case par symbole.";
}
