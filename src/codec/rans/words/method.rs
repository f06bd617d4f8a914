use crate::lang::sentences;

sentences! {
    idea = "Appending a decimal digit to an integer multiplies it by about 10, and the remainder by 10 gives the digit back. rANS does the same in base $M$, the total of the counts, except that a symbol of count $f$ owns $f$ of the $M$ remainders, called slots. The integer, or state, is then multiplied by only about $M / f = 1 / p$, so it grows by about the symbol's information."
        | "Ajouter un chiffre décimal à droite d'un entier le multiplie par 10 environ, et le reste modulo 10 redonne ce chiffre. rANS fait de même en base $M$, le total des effectifs, à ceci près qu'un symbole d'effectif $f$ possède $f$ des $M$ restes possibles, appelés cases. L'entier, ou état, n'est alors multiplié que par $M / f = 1 / p$ environ : il s'allonge à peu près de l'information du symbole.";
    cost = "One division and one multiplication for each symbol, and a search among the slots to decode it. A state that is left to grow makes each step slower than the last. Renormalised, it fits in a machine word, and the time is linear."
        | "Une division et une multiplication par symbole, plus une recherche parmi les cases au décodage. Si on laisse croître l'état, chaque étape est plus lente que la précédente. Renormalisé, il tient dans un mot machine, et le temps est linéaire.";
    merits = "Like arithmetic coding, it spends fractions of a bit and comes close to the entropy, but with one number to keep rather than two. The symbols come out in reverse order, which suits fixed counts far better than adaptive ones. The state itself must be sent, which weighs on a short message."
        | "Comme le codage arithmétique, il dépense des fractions de bit et s'approche de l'entropie, mais avec un seul nombre à tenir au lieu de deux. Les symboles ressortent à l'envers, ce qui convient bien mieux à des effectifs fixes qu'à un modèle adaptatif. Il faut aussi transmettre l'état, ce qui pèse sur un message court.";
    growing = "A state that grows" | "État non borné";
    renormalized = "A renormalised state" | "État renormalisé";

    slots = "Share the slots 0 to $M − 1$, where $M$ is the total count: a symbol of count $f$ has $c$ to $c + f − 1$, where $c$ adds up the counts before it."
        | "Répartir les cases 0 à $M − 1$ ($M$ : effectif total) : un symbole d'effectif $f$ reçoit $c$ à $c + f − 1$, où $c$ cumule les effectifs précédents.";
    start = "Start from the given state $x$, or else from $x = 0$." | "Partir de l'état $x$ donné ou, à défaut, de $x = 0$.";
    start_in_range = "Start from the given state $x$, or else from $x = M$." | "Partir de l'état $x$ donné ou, à défaut, de $x = M$.";
    each_symbol = "For each symbol of the message, from first to last:" | "Pour chaque symbole du message, du premier au dernier :";
    shed = "while $x ≥ 2f$, shed the last bit of $x$, and keep it: $x ← ⌊x / 2⌋$;" | "tant que $x ≥ 2f$, évacuer le dernier bit de $x$ et le noter : $x ← ⌊x / 2⌋$ ;";
    push = "stack the symbol: $x ← ⌊x / f⌋ × M + c + (x mod f)$." | "empiler le symbole : $x ← ⌊x / f⌋ × M + c + (x mod f)$.";
    write = "Write the last state in binary, with no leading zeros." | "Écrire le dernier état en binaire, sans zéros de tête.";
    write_in_width = "Write the last state on $w = ⌈log₂ (2M)⌉$ bits." | "Écrire le dernier état sur $w = ⌈log₂ (2M)⌉$ bits.";
    append = "Then write the bits that were shed, from the latest to the earliest." | "Écrire ensuite les bits évacués, du plus récent au plus ancien.";
    rate = "Count the $L$ bits that are written. The rate is $L / n$, for $n$ symbols." | "Compter les $L$ bits écrits. Le débit vaut $L / n$, pour $n$ symboles.";

    from_state = "Decoding from a state" | "Décodage à partir d'un état";
    take_state = "Start from the state $x$ that is received." | "Partir de l'état $x$ reçu.";
    read = "Read all the bits as one integer, the state $x$." | "Lire tous les bits comme un seul entier, l'état $x$.";
    read_in_width = "Read the state $x$ in the first $w = ⌈log₂ (2M)⌉$ bits." | "Lire l'état $x$ dans les $w = ⌈log₂ (2M)⌉$ premiers bits.";
    each_turn = "As many times as there are symbols to decode:" | "Autant de fois qu'il y a de symboles à décoder :";
    find = "note the symbol that owns the slot $r = x mod M$;" | "noter le symbole qui possède la case $r = x mod M$ ;";
    pop = "unstack it: $x ← ⌊x / M⌋ × f + r − c$." | "le dépiler : $x ← ⌊x / M⌋ × f + r − c$.";
    pop_and_go_on = "unstack it: $x ← ⌊x / M⌋ × f + r − c$;" | "le dépiler : $x ← ⌊x / M⌋ × f + r − c$ ;";
    refill = "while $x < M$, read the next bit $b$: $x ← 2x + b$." | "tant que $x < M$, lire le bit suivant $b$ : $x ← 2x + b$.";
    reverse = "Reverse the order of the symbols found." | "Inverser l'ordre des symboles trouvés.";
}
