pub(super) mod full_table;
pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::words::context_order_key as order_key;
use crate::lang::sentences;

sentences! {
    title = "Markov model" | "Modèle de Markov";
    about = "Counts a text by context or by state, gives its entropy by order, and draws new text from it."
        | "Compte les symboles d'un texte par contexte ou par état, donne son entropie selon l'ordre, et en tire un nouveau texte.";
    text_field = "Text" | "Texte";
    text_key = "The text to count." | "Le texte à analyser.";
    text_file_field = "File" | "Fichier";
    text_file_key = "A file whose bytes are the text." | "Un fichier dont les octets forment le texte.";
    order_field = "Order" | "Ordre";
    alphabet_size_field = "Alphabet size" | "Taille d'alphabet";
    alphabet_size_key = "A number of symbols, for which to size the full table of each order. It needs no text."
        | "Un nombre de symboles, pour lequel calculer la taille de la table complète de chaque ordre. Aucun texte n'est nécessaire.";
    table_sizes = "Entries of a full table, by order" | "Cases d'une table complète, par ordre";
    machine_field = "Machine" | "Automate";
    machine_key = "In place of order, each state's next state by symbol: 1: a=1 b=2; 2: a=1 b=2. It starts in the first."
        | "À la place de la clé order, le successeur de chaque état selon le symbole : 1: a=1 b=2; 2: a=1 b=2. On part du premier.";
    generate_field = "Symbols to draw" | "Symboles à tirer";
    generate_key = "How many symbols to draw from the model." | "Le nombre de symboles à tirer selon le modèle.";
    seed_field = "Seed" | "Graine";
    seed_key = "The seed of the draws: the same seed gives the same text." | "La graine du tirage : une même graine donne le même texte.";
    contexts = "Counts by context" | "Effectifs par contexte";
    entropies = "Entropy by order, from 0" | "Entropie selon l'ordre, à partir de 0";
    generated = "Text drawn" | "Texte tiré au hasard";
    text = "Text" | "Texte";
    state = "state" | "état";
    order_heading = "order" | "ordre";
    entropy = "entropy" | "entropie";
    your_entropies = "Your entropies" | "Vos entropies";
    followed_by = "followed by" | "suivi de";
    symbols_read = "symbols read" | "symboles lus";
    bits_per_symbol(count) = "{count|bit|bits} per symbol" | "{count|bit|bits} par symbole";
    followed_by_title = "What may come next" | "Suites possibles";
    order(order) = "Order {order}" | "Ordre {order}";
    machine_title = "Machine" | "Automate";
    neighbours = "Next states" | "États suivants";
    after(context) = "after “{context}”" | "après « {context} »";
    drawing = "Drawing a text" | "Tirage d'un texte";

    empty_text = "The text is empty, so there is nothing to count." | "Le texte est vide : il n'y a rien à compter.";
    machine_form = "A machine is written 1: a=1 b=2; 2: a=1 b=2, or as a table of tables." | "Un automate s'écrit 1: a=1 b=2; 2: a=1 b=2, ou comme une table de tables.";
    no_such_state(state) = "An arrow leads to “{state}”, which is not a state of the machine." | "Une flèche mène à « {state} », qui n'est pas un état de l'automate.";
    two_arrows(state, symbol) = "The state “{state}” has two arrows for “{symbol}”." | "L'état « {state} » a deux flèches pour « {symbol} ».";
    missing_arrow(state, symbol, at) = "The state “{state}” has no arrow for “{symbol}”, at position {at} of the text. Add one."
        | "L'état « {state} » n'a pas de flèche pour « {symbol} », en position {at} du texte. Ajoutez-en une.";

    start(symbols) = "The text has {symbols} {symbols|symbol|symbols}. At order 0, what comes before a symbol plays no part."
        | "Le texte compte {symbols} {symbols|symbole|symboles}. À l'ordre 0, on ignore ce qui précède chacun d'eux.";
    order_start(order) = "At the start of the text, {order} {order|symbol has|symbols have} no context this long, and {order|is|are} not counted."
        | "Faute d'un contexte assez long, on laisse de côté {order} {order|symbole|symboles} au début du texte.";
    too_short(order) = "The text is too short for any symbol to have a context of order {order}." | "Le texte est trop court pour qu'un symbole ait un contexte d'ordre {order}.";
    nothing_counted = "Nothing was counted, so the entropy of this order is taken to be 0." | "Rien n'a été compté : on convient que l'entropie de cet ordre est nulle.";
    alone(counts) = "Over the whole text, the counts are {counts}." | "Sur tout le texte, les effectifs sont {counts}.";
    follows(context, counts) = "“{context}” is followed by {counts}." | "Après « {context} », les effectifs sont {counts}.";
    ends_the_text = "It also ends the text, but nothing follows it there." | "Ce contexte termine aussi le texte, mais rien ne l'y suit.";
    doubt_after(context, symbols) = "After “{context}”, {symbols} symbols are possible. The entropy measures how hard it is to guess which."
        | "Après « {context} », {symbols} symboles sont possibles. L'entropie mesure l'incertitude qui demeure.";
    certain_after(context, symbol) = "Only “{symbol}” ever follows “{context}”, so it costs nothing there."
        | "« {context} » est toujours suivi de « {symbol} », qui n'y coûte donc rien.";
    entropy_alone = "With no context, a symbol's probability is its frequency in the text." | "Sans contexte, la probabilité d'un symbole est sa fréquence dans le texte.";
    mean_of_contexts = "The more symbols a context predicts, the more it weighs in the mean." | "Un contexte pèse d'autant plus dans la moyenne qu'il sert plus souvent.";
    zeros_left_out = "Those of entropy 0 add nothing." | "Ceux d'entropie nulle n'ajoutent rien.";
    ask_counts = "Give the count of each symbol." | "Donnez l'effectif de chaque symbole.";
    ask_following(context) = "Count the symbols that follow “{context}”." | "Comptez les symboles qui suivent « {context} ».";
    ask_context_entropy(context) = "Give the entropy of the context “{context}”, in bits." | "Donnez l'entropie du contexte « {context} », en bits.";
    ask_entropy(order) = "Give the entropy of order {order}." | "Donnez l'entropie d'ordre {order}.";

    machine_start(first, symbols) = "The machine starts in the state {first}, with $N = {symbols}$ {symbols|symbol|symbols} to read. Its state is all that it remembers."
        | "L'automate part de l'état {first}, avec $N = {symbols}$ {symbols|symbole|symboles} à lire. Son état est sa seule mémoire.";
    moves(from, symbol, to) = "In the state {from}, “{symbol}” is counted, and its arrow leads to {to}." | "Dans l'état {from}, on compte « {symbol} », dont la flèche mène à {to}.";
    ask_state(symbol, from) = "From the state {from}, where does “{symbol}” lead?" | "Depuis l'état {from}, où mène « {symbol} » ?";
    state_advice = "Among the arrows that leave the current state, follow the one that bears this symbol."
        | "Parmi les flèches qui partent de l'état courant, suivez celle qui porte ce symbole.";
    rest_is_read(symbols) = "The rest of the text, {symbols} {symbols|symbol|symbols}, is read in the same way." | "On lit de même le reste du texte, soit {symbols} {symbols|symbole|symboles}.";
    state_sees(state, counts) = "Over the whole text, the state {state} reads {counts}." | "Sur tout le texte, les effectifs de l'état {state} sont {counts}.";
    doubt_in(state, symbols) = "In the state {state}, {symbols} symbols are possible. The entropy measures how hard it is to guess which."
        | "Dans l'état {state}, {symbols} symboles sont possibles. L'entropie mesure l'incertitude qui demeure.";
    certain_in(state, symbol) = "The state {state} only ever reads “{symbol}”, which costs nothing there." | "L'état {state} ne lit jamais que « {symbol} », qui n'y coûte donc rien.";
    ask_state_entropy(state) = "Give the entropy of the state {state}, in bits." | "Donnez l'entropie de l'état {state}, en bits.";
    mean_of_states = "The more symbols a state reads, the more it weighs in the mean." | "Un état pèse d'autant plus dans la moyenne qu'il lit plus de symboles.";
    ask_machine_entropy = "Give the machine's entropy, in bits per symbol." | "Donnez l'entropie de l'automate, en bits par symbole.";

    drawing_start(symbols, seed) = "To see what the model has learnt, {symbols} {symbols|symbol is|symbols are} drawn from its counts, with the seed {seed}."
        | "Pour voir ce que le modèle a appris, on tire {symbols} {symbols|symbole|symboles} selon ses effectifs, avec la graine {seed}.";
    draws_alone(symbol) = "With no context, the draw gives “{symbol}”." | "Sans contexte, le tirage donne « {symbol} ».";
    draws_after(context, symbol) = "After “{context}”, the draw gives “{symbol}”." | "Après « {context} », le tirage donne « {symbol} ».";
    draws_in(state, symbol) = "In the state {state}, the draw gives “{symbol}”." | "Dans l'état {state}, le tirage donne « {symbol} ».";
}
