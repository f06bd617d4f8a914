use crate::lang::sentences;

sentences! {
    counts_alone = "the counts of order 0" | "les effectifs d'ordre 0";
    counts_after(context) = "the counts after “{context}”" | "les effectifs après « {context} »";
    counts_in(state) = "the counts of the state {state}" | "les effectifs de l'état {state}";
    entropy_of_order(order) = "the entropy of order {order}" | "l'entropie d'ordre {order}";
    empty_rows = "This is right. Our table leaves out the rows where nothing is counted." | "C'est juste. Notre tableau omet les lignes où rien n'est compté.";
    every_order(highest) = "Give the counts of every order from 0 to {highest}. The context of order 0 is written ε, as in ε: x=3 y=1; x: y=1."
        | "Donnez les effectifs de tous les ordres, de 0 à {highest}. Le contexte d'ordre 0 se note ε, comme dans ε: x=3 y=1; x: y=1.";
    counts_are_whole = "A count is a whole number, from 0 up: how many times, and not how likely." | "Un effectif est un entier naturel : un nombre d'apparitions, et non une probabilité.";
    total_of_order(order, theirs, symbols) = "At order {order}, your counts add up to {theirs}, but there {symbols|is|are} {symbols} {symbols|symbol|symbols} to count."
        | "À l'ordre {order}, vos effectifs totalisent {theirs}, alors qu'il y a {symbols} {symbols|symbole|symboles} à compter.";
    total_of_states(theirs, symbols) = "Your counts add up to {theirs}, but the machine reads {symbols} {symbols|symbol|symbols}."
        | "Vos effectifs totalisent {theirs}, alors que l'automate lit {symbols} {symbols|symbole|symboles}.";

    looped = "It looks as if you read the text as a loop. Its end is not followed by its start: stop at the last symbol."
        | "Vous semblez avoir lu le texte en boucle. Sa fin n'est pas suivie de son début : arrêtez-vous au dernier symbole.";
    predecessors = "It looks as if you counted the symbol before each context. Count the one that follows it."
        | "Vous semblez avoir compté le symbole qui précède chaque contexte. Comptez celui qui le suit.";
    no_overlap = "It looks as if you cut the text into blocks. Contexts overlap: move on by one symbol at a time."
        | "Vous semblez avoir découpé le texte en blocs. Les contextes se chevauchent : avancez d'un seul symbole à la fois.";
    counted_late = "It looks as if you counted each symbol in the state that it leads to. Count it before you follow its arrow."
        | "Vous semblez avoir compté chaque symbole dans l'état où il mène. Comptez-le avant de suivre sa flèche.";
    unweighted = "It looks as if you gave every $H(c)$ the same weight. Weight each by its share $n(c) / N$ of the symbols counted."
        | "Vous semblez avoir donné le même poids à tous les $H(c)$. Pondérez chacun par sa part $n(c) / N$ des symboles comptés.";
    whole_length = "It looks as if you divided by the length $L$ of the text. At order $k$, only $N = L − k$ symbols are counted."
        | "Vous semblez avoir divisé par la longueur $L$ du texte. À l'ordre $k$, on ne compte que $N = L − k$ symboles.";
    of_blocks = "It looks as if you divided every count by $N$, which gives the entropy of a context and its symbol together. Divide each by its own total $n(c)$."
        | "Vous semblez avoir divisé tous les effectifs par $N$, ce qui donne l'entropie du couple formé d'un contexte et de son symbole. Divisez chacun par son propre total $n(c)$.";
}
