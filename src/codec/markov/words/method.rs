use crate::lang::sentences;

sentences! {
    idea = "In a real text, what has just been read says much about what comes next. A Markov model therefore keeps separate counts for each context: the last $k$ symbols, or the state of a machine. The mean entropy of these contexts is what a symbol costs a coder that knows the counts."
        | "Dans un vrai texte, ce que l'on vient de lire en dit long sur la suite. Un modèle de Markov tient donc des effectifs à part pour chaque contexte : les $k$ derniers symboles, ou l'état d'un automate. L'entropie moyenne de ces contextes est ce que coûte un symbole à un codeur qui connaît les effectifs.";
    cost = "One pass over the text for each order. With $m$ different symbols there can be $m^k$ contexts of order $k$, but only those that occur are kept."
        | "Un parcours du texte par ordre. Avec $m$ symboles différents, il peut y avoir $m^k$ contextes d'ordre $k$, mais on ne garde que ceux qui apparaissent.";
    merits = "It measures what a context can save, and is the ground of PPM and DMC. It writes no bits, and leaves out the cost of sending the counts. On a short text, a high order flatters: a context seen once seems to predict perfectly."
        | "Il mesure ce qu'un contexte peut faire gagner, et sert de fondement à PPM et à DMC. Il n'écrit aucun bit, et ne compte pas la transmission des effectifs. Sur un texte court, un ordre élevé fait illusion : un contexte vu une seule fois semble prédire à coup sûr.";
    by_order = "Contexts of the last symbols" | "Contextes formés des derniers symboles";
    by_state = "The states of a machine" | "États d'un automate";
    drawn = "Text drawn from the model" | "Texte tiré selon le modèle";

    no_context = "At order 0, all $N$ symbols of the text have the empty context, $ε$." | "À l'ordre 0, les $N$ symboles du texte ont tous le contexte vide, $ε$.";
    count_symbols = "Count how often each symbol $s$ occurs: $n(s)$ times." | "Relever l'effectif $n(s)$ de chaque symbole $s$.";
    entropy_of_symbols = "The entropy is $H_0 = −Σ p log₂ p$, with $p = n(s) / N$ for each symbol."
        | "Calculer l'entropie $H_0 = −Σ p log₂ p$, avec $p = n(s) / N$ pour chaque symbole.";

    context = "At order $k$, a symbol's context is the $k$ symbols before it. In a text of length $L$, only the last $N = L − k$ have one."
        | "À l'ordre $k$, prendre pour contexte d'un symbole les $k$ symboles qui le précèdent. Dans un texte de longueur $L$, seuls les $N = L − k$ derniers en ont un.";
    count_in_context = "For each context $c$, count how often each symbol $s$ follows it: $n(c, s)$ times. Their total is $n(c)$."
        | "Pour chaque contexte $c$, relever l'effectif $n(c, s)$ de chaque symbole $s$ qui le suit, et leur total $n(c)$.";
    entropy_of_context = "A context's entropy is $H(c) = −Σ p log₂ p$, with $p = n(c, s) / n(c)$."
        | "Calculer son entropie $H(c) = −Σ p log₂ p$, avec $p = n(c, s) / n(c)$.";
    certain_context = "If only one symbol ever follows $c$, then $H(c) = 0$." | "Si $c$ est toujours suivi du même symbole, poser $H(c) = 0$.";
    mean_of_contexts = "Weight each context by its share: $H_k = Σ (n(c) / N) × H(c)$." | "Pondérer chaque contexte par sa part : $H_k = Σ (n(c) / N) × H(c)$.";

    first_state = "Start in the first state. For each of the $N$ symbols of the text:" | "Partir du premier état. Pour chacun des $N$ symboles du texte :";
    count_then_move = "count it in the current state, and only then follow its arrow." | "le compter dans l'état courant, et ensuite seulement suivre sa flèche.";
    count_in_state = "Each state $c$ ends with a count $n(c, s)$ for each symbol $s$. Their total is $n(c)$."
        | "Dans chaque état $c$, relever l'effectif $n(c, s)$ de chaque symbole $s$, et leur total $n(c)$.";
    entropy_of_state = "A state's entropy is $H(c) = −Σ p log₂ p$, with $p = n(c, s) / n(c)$."
        | "Calculer l'entropie de l'état, $H(c) = −Σ p log₂ p$, avec $p = n(c, s) / n(c)$.";
    mean_of_states = "Weight each state by its share: $H = Σ (n(c) / N) × H(c)$." | "Pondérer chaque état par sa part : $H = Σ (n(c) / N) × H(c)$.";

    draw_from_nothing = "Start a new, empty text. For each symbol to add:" | "Partir d'un texte vide. Pour chaque symbole à ajouter :";
    longest_context = "take the longest ending $c$ of the new text that has counts;" | "prendre le plus long suffixe $c$ du nouveau texte qui ait des effectifs ;";
    draw_in_context = "draw a symbol: $s$ has the probability $P(s | c) = n(c, s) / n(c)$." | "tirer un symbole : $s$ a pour probabilité $P(s | c) = n(c, s) / n(c)$.";
    draw_from_first_state = "Start in the first state. For each symbol to add, in the state $c$:" | "Partir du premier état. Pour chaque symbole à ajouter, dans l'état $c$ :";
    draw_in_state = "draw a symbol: $s$ has the probability $P(s | c) = n(c, s) / n(c)$;" | "tirer un symbole : $s$ a pour probabilité $P(s | c) = n(c, s) / n(c)$ ;";
    follow_arrow = "follow its arrow. From a state with no counts, go back to the first." | "suivre sa flèche. D'un état sans effectifs, revenir au premier.";
}
