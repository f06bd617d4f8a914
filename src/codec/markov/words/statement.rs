use crate::lang::sentences;

sentences! {
    text(text) = "The text is {text}." | "On étudie le texte {text}.";
    characters_in_file(path) = "The text is the characters of the file {path}." | "Le texte est formé des caractères du fichier {path}.";
    text_in_file(path) = "The text is the bytes of the file {path}." | "On étudie le texte formé des octets du fichier {path}.";
    repeated(times) = "The text is read {times} {times|time|times} in a row, with no break." | "Le texte est lu {times} fois de suite, sans interruption.";
    order_zero = "The model is of order 0: a symbol's probability is its frequency in the text."
        | "Le modèle est d'ordre 0 : la probabilité d'un symbole est sa fréquence dans le texte.";
    orders(highest) = "Take each order $k$ from 0 to {highest}. A symbol's context is the $k$ symbols before it, so the first $k$ symbols are not counted at that order."
        | "On considère chaque ordre $k$ de 0 à {highest}. Le contexte d'un symbole est formé des $k$ symboles qui le précèdent : à cet ordre, on ne compte donc pas les $k$ premiers.";
    machine(first) = "This machine reads the text, starting in the state {first}. Each symbol is counted in the current state, before its arrow is followed:"
        | "L'automate suivant lit le texte à partir de l'état {first}. Chaque symbole est compté dans l'état courant, avant que l'on suive sa flèche :";
    arrows = "symbol → next state" | "symbole → état suivant";
    drawn(symbols) = "A new text of {symbols} {symbols|symbol|symbols} is drawn from the counts." | "On tire un nouveau texte de {symbols} {symbols|symbole|symboles} selon ces effectifs.";
    seeded(seed) = "The random generator starts from the seed {seed}." | "Le générateur aléatoire part de la graine {seed}.";

    ask_contexts = "For each context, count the symbols that follow it. The context of order 0 is empty, and written ε."
        | "Pour chaque contexte, comptez les symboles qui le suivent. Le contexte d'ordre 0 est vide, et se note ε.";
    contexts_hint = "At order $k$, slide a window of $k + 1$ symbols along the text: the first $k$ are the context, and the last is counted."
        | "À l'ordre $k$, faites glisser une fenêtre de $k + 1$ symboles le long du texte : les $k$ premiers forment le contexte, et l'on compte le dernier.";
    ask_entropies = "Work out the entropy of each order, from order 0 up, in bits per symbol." | "Calculez l'entropie de chaque ordre, à partir de l'ordre 0, en bits par symbole.";
    entropies_hint = "Work out $−Σ p log₂ p$ in each context, then weight each context by its share of the symbols counted at that order."
        | "Calculez $−Σ p log₂ p$ dans chaque contexte, puis pondérez chaque contexte par sa part des symboles comptés à cet ordre.";
    ask_states = "For each state, count the symbols that are read in it." | "Pour chaque état, comptez les symboles qui y sont lus.";
    states_hint = "Write under each symbol the state that the machine is in just before reading it."
        | "Écrivez sous chaque symbole l'état où se trouve l'automate juste avant de le lire.";
    ask_entropy = "Work out the machine's entropy on this text, in bits per symbol." | "Calculez l'entropie de l'automate sur ce texte, en bits par symbole.";
    entropy_hint = "Work out $−Σ p log₂ p$ in each state, then weight each state by its share of the symbols read."
        | "Calculez $−Σ p log₂ p$ dans chaque état, puis pondérez chaque état par sa part des symboles lus.";
    ask_generated = "Which text is drawn?" | "Quel texte obtient-on ?";
    generated_hint = "Each symbol is drawn in proportion to the counts of its context. The draws are the program's own: they cannot be found by hand."
        | "Chaque symbole est tiré en proportion des effectifs de son contexte. Les tirages sont ceux du programme : on ne peut pas les retrouver à la main.";
}
