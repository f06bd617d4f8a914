pub(crate) use crate::codec::shared::sliding::words::method::*;
use crate::lang::sentences;

sentences! {
    idea = "The text that has just been coded is its own dictionary. When what comes next has already occurred in a window of recent symbols, the encoder only says how far back, and for how long. Each such token also carries one more symbol, so that coding goes on when nothing matches."
        | "Le texte que l'on vient de coder sert lui-même de dictionnaire. Si la suite figure déjà dans une fenêtre de symboles récents, le codeur indique seulement à quelle distance, et sur quelle longueur. Chaque triplet porte en outre un symbole, ce qui permet d'avancer même quand il n'y a rien à recopier.";
    cost = "A plain search tries each of the window's $W$ positions for each token; chaining the positions that start alike avoids most of them. The decoder only copies, and needs no more memory than the window."
        | "Une recherche naïve essaie les $W$ positions de la fenêtre pour chaque triplet ; chaîner celles qui commencent de la même façon en évite la plupart. Le décodeur ne fait que recopier, et n'a besoin de mémoriser que la fenêtre.";
    merits = "It needs no probabilities, decodes very fast, and covers a long repeat with one token. It misses whatever lies beyond the window, and a symbol with no match costs a whole token."
        | "Il se passe de probabilités, se décode très vite et couvre une longue répétition d'un seul triplet. Mais ce qui est sorti de la fenêtre lui échappe, et un symbole isolé coûte un triplet entier.";

    search_nearest = "Find the longest match for what comes next that starts in the window, at $q$, and leaves a symbol in view after it; on a tie, the nearest:"
        | "Chercher dans la fenêtre, en $q$, le plus long motif qui reproduise la suite et laisse un symbole en vue ; à égalité, le plus proche :";
    search_farthest = "Find the longest match for what comes next that starts in the window, at $q$, and leaves a symbol in view after it; on a tie, the farthest:"
        | "Chercher dans la fenêtre, en $q$, le plus long motif qui reproduise la suite et laisse un symbole en vue ; à égalité, le plus éloigné :";
    send_match = "send $(d, ℓ, x)$: the distance $d = p − q$, the length $ℓ$, and the symbol $x$ at $p + ℓ$. Go on at $p + ℓ + 1$;"
        | "émettre $(d, ℓ, x)$ : la distance $d = p − q$, la longueur $ℓ$ et le symbole $x$ situé en $p + ℓ$. Reprendre en $p + ℓ + 1$ ;";
    send_symbol = "with no match, send $(0, 0, x)$ for the symbol $x$ at $p$, and go on at $p + 1$."
        | "faute de motif, émettre $(0, 0, x)$, où $x$ est le symbole situé en $p$, et reprendre en $p + 1$.";

    copy = "For each token $(d, ℓ, x)$, copy $ℓ$ symbols, from position $q = p − d$ on;" | "Pour chaque triplet $(d, ℓ, x)$, recopier $ℓ$ symboles à partir de la position $q = p − d$ ;";
    copy_overlaps = "if $ℓ > d$, go on into the symbols that this copy has just written;" | "si $ℓ > d$, poursuivre dans les symboles que cette copie vient d'écrire ;";
    next_symbol = "then write the symbol $x$." | "écrire ensuite le symbole $x$.";

    widths = "With a window of $W$ symbols and $A$ symbols in view, a distance takes $w_d = ⌈log₂ (W + 1)⌉$ bits, and a length $w_ℓ = ⌈log₂ A⌉$."
        | "Pour une fenêtre de $W$ symboles et $A$ symboles en vue, réserver $w_d = ⌈log₂ (W + 1)⌉$ bits à la distance et $w_ℓ = ⌈log₂ A⌉$ à la longueur.";
    write_fields = "For each token $(d, ℓ, x)$, write $d$ on $w_d$ bits, $ℓ$ on $w_ℓ$ bits, then $x$ on $w_x$ bits."
        | "Pour chaque triplet $(d, ℓ, x)$, écrire $d$ sur $w_d$ bits, $ℓ$ sur $w_ℓ$ bits, puis $x$ sur $w_x$ bits.";
    read_fields = "For each token $(d, ℓ, x)$, read $d$ on $w_d$ bits, $ℓ$ on $w_ℓ$ bits, then $x$ on $w_x$ bits."
        | "Pour chaque triplet $(d, ℓ, x)$, lire $d$ sur $w_d$ bits, $ℓ$ sur $w_ℓ$ bits, puis $x$ sur $w_x$ bits.";
}
