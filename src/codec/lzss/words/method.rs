pub(crate) use crate::codec::shared::sliding::words::method::*;
use crate::lang::sentences;

sentences! {
    idea = "LZ77 sends a distance, a length and a symbol every time, even when nothing matches. LZSS sends either a match or a symbol, which is then called a literal, and spends one bit, the flag, to say which. A match that would cost more than its literals is not used."
        | "LZ77 émet chaque fois une distance, une longueur et un symbole, même quand il n'y a rien à recopier. LZSS émet soit un motif, soit un symbole, appelé alors littéral, et consacre un bit, le drapeau, à dire lequel. Un motif qui coûterait plus que ses littéraux n'est pas utilisé.";
    cost = "As for LZ77: the encoder searches the window for each token, and the decoder only copies. A literal costs one bit more than the symbol itself."
        | "Comme pour LZ77 : le codeur fouille la fenêtre pour chaque jeton, et le décodeur ne fait que recopier. Un littéral coûte un bit de plus que le symbole lui-même.";
    merits = "It does better than LZ77 on most files, and decodes as fast. Its fields have fixed widths, so a rare distance costs no more than a common one; zip and gzip therefore go on to code the tokens by Huffman's method."
        | "Il fait mieux que LZ77 sur la plupart des fichiers, et se décode aussi vite. Ses champs étant de largeur fixe, une distance fréquente coûte autant qu'une distance rare ; c'est pourquoi zip et gzip codent ensuite les jetons par la méthode de Huffman.";

    search_nearest = "Find the longest match for the symbols in view that starts in the window, at $q$, and call its length $ℓ$; on a tie, the nearest:"
        | "Chercher dans la fenêtre, en $q$, le plus long motif qui reproduise les symboles en vue, de longueur $ℓ$ ; à égalité, le plus proche :";
    search_farthest = "Find the longest match for the symbols in view that starts in the window, at $q$, and call its length $ℓ$; on a tie, the farthest:"
        | "Chercher dans la fenêtre, en $q$, le plus long motif qui reproduise les symboles en vue, de longueur $ℓ$ ; à égalité, le plus éloigné :";
    send_match = "if $ℓ ≥ ℓ_min$, send $(1, d, ℓ)$, with the distance $d = p − q$, and go on at $p + ℓ$;" | "si $ℓ ≥ ℓ_min$, émettre $(1, d, ℓ)$, où $d = p − q$ est la distance, et reprendre en $p + ℓ$ ;";
    send_literal = "otherwise send the literal $(0, x)$ for the symbol $x$ at $p$, and go on at $p + 1$."
        | "sinon, émettre le littéral $(0, x)$, où $x$ est le symbole situé en $p$, et reprendre en $p + 1$.";

    write_literal = "For a literal $(0, x)$, write $x$." | "Pour un littéral $(0, x)$, écrire $x$.";
    copy = "For a match $(1, d, ℓ)$, copy $ℓ$ symbols, from position $q = p − d$ on." | "Pour un motif $(1, d, ℓ)$, recopier $ℓ$ symboles à partir de la position $q = p − d$.";
    copy_and_go_on = "For a match $(1, d, ℓ)$, copy $ℓ$ symbols, from position $q = p − d$ on;" | "Pour un motif $(1, d, ℓ)$, recopier $ℓ$ symboles à partir de la position $q = p − d$ ;";
    copy_overlaps = "if $ℓ > d$, go on into the symbols that this copy has just written." | "si $ℓ > d$, poursuivre dans les symboles que cette copie vient d'écrire.";

    widths = "A distance runs from 1 to $W$, and takes $w_d = ⌈log₂ W⌉$ bits. A length runs from $ℓ_min$ to $A$, and takes $w_ℓ = ⌈log₂ (A − ℓ_min + 1)⌉$."
        | "La distance va de 1 à $W$ : lui réserver $w_d = ⌈log₂ W⌉$ bits. La longueur va de $ℓ_min$ à $A$ : lui en réserver $w_ℓ = ⌈log₂ (A − ℓ_min + 1)⌉$.";
    write_literal_fields = "For a literal, write the flag 0, then its symbol on $w_x$ bits." | "Pour un littéral, écrire le drapeau 0, puis le symbole sur $w_x$ bits.";
    write_match_fields = "For a match, write the flag 1, $d − 1$ on $w_d$ bits, then $ℓ − ℓ_min$ on $w_ℓ$ bits." | "Pour un motif, écrire le drapeau 1, $d − 1$ sur $w_d$ bits, puis $ℓ − ℓ_min$ sur $w_ℓ$ bits.";
    read_literal_fields = "Read a flag. After a 0 comes a literal: read its symbol on $w_x$ bits." | "Lire un drapeau. Un 0 annonce un littéral : lire son symbole sur $w_x$ bits.";
    read_match_fields = "After a 1 comes a match: read $d − 1$ on $w_d$ bits, then $ℓ − ℓ_min$ on $w_ℓ$ bits." | "Un 1 annonce un motif : lire $d − 1$ sur $w_d$ bits, puis $ℓ − ℓ_min$ sur $w_ℓ$ bits.";
}
