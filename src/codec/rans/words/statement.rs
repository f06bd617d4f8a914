use crate::lang::sentences;

sentences! {
    counts_of_fractions = "Put these values over their least common denominator: the numerators serve as counts."
        | "On réduit ces valeurs à leur plus petit dénominateur commun : les numérateurs servent d'effectifs.";
    stacking = "The rANS encoder stacks the symbols from first to last. Each turns the state $x$ into $⌊x / f⌋ × M + c + (x mod f)$, where $f$ is its count, $c$ the sum of the counts listed before it, and $M$ the sum of them all."
        | "Le codeur rANS empile les symboles du premier au dernier. Chacun change l'état $x$ en $⌊x / f⌋ × M + c + (x mod f)$, où $f$ est son effectif, $c$ la somme des effectifs qui le précèdent dans la liste, et $M$ l'effectif total.";
    start(state) = "The encoder starts from $x = {state}$." | "Le codeur part de $x = {state}$.";
    start_at_total = "The encoder starts from $x = M$." | "Le codeur part de $x = M$.";
    grows = "The state is left to grow without limit." | "On laisse l'état croître sans limite.";
    sheds = "The state is kept small: before each symbol, and while $x ≥ 2f$, the last bit of $x$ is shed, which leaves $⌊x / 2⌋$."
        | "On empêche l'état de grandir : avant chaque symbole, et tant que $x ≥ 2f$, on évacue le dernier bit de $x$, ce qui laisse $⌊x / 2⌋$.";
    last_state = "The coded message is the last state, in binary." | "Le message codé est le dernier état, écrit en binaire.";
    last_state_and_shed = "The coded message is the last state, on $⌈log₂ (2M)⌉$ bits, then the bits shed, from the latest to the earliest."
        | "Le message codé est formé du dernier état, sur $⌈log₂ (2M)⌉$ bits, puis des bits évacués, du plus récent au plus ancien.";

    state_received(state) = "The decoder receives the encoder's last state, {state}." | "Le décodeur reçoit le dernier état du codeur, {state}.";
    shed_received(bits) = "The bits that were shed are {bits}, in the order in which the decoder reads them." | "Les bits évacués sont {bits}, dans l'ordre où le décodeur les lit.";
    ask_states = "Give the state after each symbol." | "Donnez l'état après chaque symbole.";
    states_hint = "List $f$ and $c$ for each symbol first. Then divide $x$ by $f$: the quotient is multiplied by $M$, and the remainder is added to $c$."
        | "Dressez d'abord la table des $f$ et des $c$. Divisez ensuite $x$ par $f$ : le quotient est multiplié par $M$, et le reste s'ajoute à $c$.";
    small_states_hint = "Halve $x$ until it is below $2f$, and only then stack the symbol. Every state that you find must lie from $M$ to $2M − 1$."
        | "Divisez $x$ par deux jusqu'à passer sous $2f$, puis seulement empilez le symbole. Tous les états obtenus doivent être compris entre $M$ et $2M − 1$.";
    bits_hint = "Write the last state from its highest bit, with no leading zeros." | "Écrivez le dernier état en commençant par le bit de poids fort, sans zéros de tête.";
    shed_bits_hint = "After the last state come the bits shed for the last symbol, in the order that they had in $x$, then those of the symbol before, and so on."
        | "Après le dernier état viennent les bits évacués pour le dernier symbole, dans l'ordre qu'ils avaient dans $x$, puis ceux du symbole précédent, et ainsi de suite.";
    decoded_hint = "The last symbol is the one with $c ≤ r < c + f$, where $r = x mod M$. Before it, the state was $⌊x / M⌋ × f + r − c$."
        | "Le dernier symbole est celui pour lequel $c ≤ r < c + f$, avec $r = x mod M$. Avant lui, l'état valait $⌊x / M⌋ × f + r − c$.";
    refill_hint = "While that is below $M$, append the next bit to it." | "Tant que cette valeur reste sous $M$, ajoutez-lui à droite le bit suivant.";
}
