use crate::lang::sentences;

sentences! {
    idea = "Where one symbol comes many times in a row, it is shorter to say how many times than to repeat it. Such a stretch is a run, and the message is sent as a list of runs, each with its count and its symbol."
        | "Quand un même symbole se répète, il est plus court de dire combien de fois que de le recopier. Une telle suite est une plage, et le message est transmis comme une liste de plages, chacune avec sa longueur et son symbole.";
    cost = "One pass, and no memory but the run in hand." | "Une seule passe, sans autre mémoire que la plage en cours.";
    merits = "It is the simplest code there is, and does well on faxes, on flat areas of images and after the Burrows-Wheeler transform. On ordinary text most runs have one symbol, and the message grows."
        | "C'est le plus simple des codages, efficace sur les télécopies, sur les aplats d'une image et après la transformée de Burrows-Wheeler. Dans un texte ordinaire, la plupart des plages n'ont qu'un symbole, et le message s'allonge.";
    runs = "Runs of any length" | "Plages de longueur quelconque";
    fixed = "Counts of fixed width" | "Longueurs de largeur fixe";
    gamma = "Decoding counts in the γ code" | "Décodage de longueurs en code γ";

    start = "Number the message from 1, and start at $p = 1$." | "Numéroter le message à partir de 1, et commencer en $p = 1$.";
    count = "Take the symbol $x$ at $p$, and count the $ℓ$ times that it comes in a row from there;" | "Prendre le symbole $x$ situé en $p$, et compter ses $ℓ$ occurrences consécutives à partir de là ;";
    full(longest) = "stop counting at $ℓ = {longest}$, the largest count that can be written;" | "s'arrêter à $ℓ = {longest}$, la plus grande longueur qui puisse s'écrire ;";
    send = "send the run $(ℓ, x)$, and go on at $p + ℓ$." | "émettre la plage $(ℓ, x)$, et reprendre en $p + ℓ$.";
    repeat = "For each run $(ℓ, x)$, write the symbol $x$, $ℓ$ times." | "Pour chaque plage $(ℓ, x)$, écrire $ℓ$ fois le symbole $x$.";

    fixed_width(bits) = "A count takes $w_ℓ = {bits}$ {bits|bit|bits}." | "Réserver à la longueur $w_ℓ = {bits}$ {bits|bit|bits}.";
    gamma_width = "In the γ code, a count $ℓ$ takes $w_ℓ = 2 × ⌊log₂ ℓ⌋ + 1$ bits: it is in binary, after as many zeros as it has bits less one."
        | "En code γ, la longueur $ℓ$ occupe $w_ℓ = 2 × ⌊log₂ ℓ⌋ + 1$ bits : son écriture binaire, précédée d'autant de zéros qu'elle a de bits, moins un.";
    read_gamma = "In the γ code, a count that starts with $z$ zeros takes $w_ℓ = 2 × z + 1$ bits." | "En code γ, une longueur qui commence par $z$ zéros occupe $w_ℓ = 2 × z + 1$ bits.";
    write_fields = "For each run $(ℓ, x)$, write $ℓ$ on $w_ℓ$ bits, then $x$ on $w_x$ bits." | "Pour chaque plage $(ℓ, x)$, écrire $ℓ$ sur $w_ℓ$ bits, puis $x$ sur $w_x$ bits.";
    read_fields = "For each run $(ℓ, x)$, read $ℓ$ on $w_ℓ$ bits, then $x$ on $w_x$ bits." | "Pour chaque plage $(ℓ, x)$, lire $ℓ$ sur $w_ℓ$ bits, puis $x$ sur $w_x$ bits.";
}
