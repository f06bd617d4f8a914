use crate::lang::sentences;

sentences! {
    title = "Markov model" | "Modèle de Markov";
    about = "Counts a text by context or by state, gives its entropy by order, and draws new text from it."
        | "Compte les symboles d'un texte par contexte ou par état, donne son entropie selon l'ordre, et en tire un nouveau texte.";
    text_key = "The text to count." | "Le texte à analyser.";
    text_file_key = "A file whose bytes are the text." | "Un fichier dont les octets forment le texte.";
    order_key = "The length of the longest context." | "La longueur du plus long contexte.";
    machine_key = "In place of order, each state's next state by symbol: 1: a=1 b=2; 2: a=1 b=2. It starts in the first."
        | "À la place de la clé order, le successeur de chaque état selon le symbole : 1: a=1 b=2; 2: a=1 b=2. On part du premier.";
    generate_key = "How many symbols to draw from the model." | "Le nombre de symboles à tirer selon le modèle.";
    seed_key = "The seed of the draws: the same seed gives the same text." | "La graine du tirage : une même graine donne le même texte.";
    contexts = "Counts by context" | "Effectifs par contexte";
    entropies = "Entropy by order, from 0" | "Entropie selon l'ordre, à partir de 0";
    generated = "Text drawn" | "Texte tiré au hasard";
    text = "Text" | "Texte";
    state = "state" | "état";
    followed_by = "followed by" | "suivi de";
    followed_by_title = "What may come next" | "Suites possibles";
    order(order) = "Order {order}" | "Ordre {order}";
    machine_title = "Machine" | "Automate";
    drawing = "Drawing a text" | "Tirage d'un texte";

    empty_text = "The text is empty, so there is nothing to count." | "Le texte est vide : il n'y a rien à compter.";
    machine_form = "A machine is written 1: a=1 b=2; 2: a=1 b=2, or as a table of tables." | "Un automate s'écrit 1: a=1 b=2; 2: a=1 b=2, ou comme une table de tables.";
    no_such_state(state) = "An arrow leads to “{state}”, which is not a state of the machine." | "Une flèche mène à « {state} », qui n'est pas un état de l'automate.";
    two_arrows(state, symbol) = "The state “{state}” has two arrows for “{symbol}”." | "L'état « {state} » a deux flèches pour « {symbol} ».";
    missing_arrow(state, symbol, at) = "The state “{state}” has no arrow for “{symbol}”, at position {at} of the text. Add one."
        | "L'état « {state} » n'a pas de flèche pour « {symbol} », en position {at} du texte. Ajoutez-en une.";

    start(symbols) = "At order 0, the text's {symbols} {symbols|symbol is|symbols are} counted with no regard to what comes before."
        | "À l'ordre 0, on compte les symboles du texte, au nombre de {symbols}, sans tenir compte de ce qui les précède.";
    order_start(order, symbols, contexts) = "At order {order}, a symbol is counted under the {order} {order|symbol|symbols} before it. That leaves {symbols} {symbols|symbol|symbols} in {contexts} {contexts|context|contexts}."
        | "À l'ordre {order}, un symbole est compté dans le contexte formé {order|du symbole précédent|des symboles précédents}. Il reste {symbols} {symbols|symbole|symboles}, dans {contexts} {contexts|contexte|contextes}.";
    alone(counts, entropy) = "The counts are {counts}, with an entropy of {entropy} {entropy|bit|bits}." | "Les effectifs sont {counts}, d'où une entropie de {entropy} {entropy|bit|bits}.";
    follows(context, counts, entropy) = "“{context}” is followed by {counts}, with an entropy of {entropy} {entropy|bit|bits}."
        | "Après « {context} », les effectifs sont {counts}, d'où une entropie de {entropy} {entropy|bit|bits}.";
    entropy_alone(entropy) = "With no context, a symbol holds {entropy} {entropy|bit|bits}." | "Sans contexte, un symbole apporte {entropy} {entropy|bit|bits}.";
    entropy_given(order, terms, entropy) = "Weighting each context by its share gives the entropy of order {order}: {terms} = {entropy} {entropy|bit|bits} per symbol."
        | "En pondérant chaque contexte par sa part, on obtient l'entropie d'ordre {order} : {terms} = {entropy} {entropy|bit|bits} par symbole.";
    ask_counts = "Give the count of each symbol." | "Donnez l'effectif de chaque symbole.";
    ask_following(context) = "Count the symbols that follow “{context}”." | "Comptez les symboles qui suivent « {context} ».";
    ask_entropy(order) = "Give the entropy of order {order}." | "Donnez l'entropie d'ordre {order}.";

    machine_start(states, first, symbols) = "The machine has {states} {states|state|states} and starts in {first}. Each symbol, of {symbols} in all, is counted in the state where it is read."
        | "L'automate a {states} {states|état|états} et part de {first}. Le texte a {symbols} {symbols|symbole|symboles} ; chacun est compté dans l'état où il est lu.";
    moves(from, symbol, to) = "In the state {from}, “{symbol}” is counted, and its arrow leads to {to}." | "Dans l'état {from}, on compte « {symbol} », dont la flèche mène à {to}.";
    ask_state(symbol) = "Which state does “{symbol}” lead to?" | "À quel état mène « {symbol} » ?";
    state_sees(state, counts, entropy) = "Over the whole text, the state {state} reads {counts}, with an entropy of {entropy} {entropy|bit|bits}."
        | "Sur tout le texte, les effectifs de l'état {state} sont {counts}, d'où une entropie de {entropy} {entropy|bit|bits}.";
    machine_entropy(terms, entropy) = "Weighting each state by its share of the text gives {terms} = {entropy} {entropy|bit|bits} per symbol."
        | "En pondérant chaque état par sa part du texte, on obtient {terms} = {entropy} {entropy|bit|bits} par symbole.";

    drawing_start(symbols, seed) = "With the seed {seed}, {symbols} {symbols|symbol is|symbols are} drawn, each in proportion to the counts of its longest known context."
        | "Avec la graine {seed}, on tire {symbols} {symbols|symbole|symboles}, chacun selon les effectifs de son plus long contexte connu.";
    draws(context, symbol, share) = "After {context}, the draw gives “{symbol}”, whose chance was {share}." | "Après {context}, le tirage donne « {symbol} », de probabilité {share}.";
}
