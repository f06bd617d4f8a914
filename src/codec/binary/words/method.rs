use crate::lang::sentences;

sentences! {
    idea = "In binary, the places after the point are worth $1/2$, $1/4$, $1/8$ and so on, so the first bit of a number says which half of $[0, 1)$ it lies in. Doubling the number moves every bit one place to the left. Drop the bit that has crossed the point, and the same test gives the next."
        | "En binaire, les rangs après la virgule pèsent $1/2$, $1/4$, $1/8$, etc. : le premier bit d'un nombre indique donc dans quelle moitié de $[0 ; 1[$ il se trouve. Doubler le nombre décale tous ses bits d'un rang vers la gauche. On retire celui qui a franchi la virgule, et le même test donne le suivant.";
    cost = "One comparison and one doubling for each bit. A fraction of denominator $q$ has at most $q$ different rests, so within $q$ bits its expansion ends or starts to repeat."
        | "Une comparaison et un doublement par bit. Une fraction de dénominateur $q$ n'a que $q$ restes possibles : en $q$ bits au plus, son développement s'arrête ou commence à se répéter.";
    merits = "The rests stay in $[0, 1)$, so no bit needs more precision than the first: arithmetic coding rescales its interval in the same way. But only a fraction over a power of 2 has an expansion that ends. Any other must be cut, and $ℓ$ bits fall short by less than $2^(−ℓ)$."
        | "Les restes demeurent dans $[0 ; 1[$, et aucun bit ne demande plus de précision que le premier : le codage arithmétique remet son intervalle à l'échelle de la même façon. Mais seules les fractions dont le dénominateur est une puissance de 2 ont un développement fini. Il faut tronquer les autres, et $ℓ$ bits les approchent par défaut à moins de $2^(−ℓ)$.";
    finite = "An expansion that ends" | "Développement fini";
    periodic = "An expansion that repeats" | "Développement périodique";

    start = "Start with the number itself as the rest $r$. For each bit after the point:" | "Prendre le nombre lui-même pour reste $r$. Pour chaque bit après la virgule :";
    lower_half = "if $r < 1/2$, write 0, and set $r ← 2 × r$;" | "si $r < 1/2$, écrire 0, puis poser $r ← 2 × r$ ;";
    upper_half = "if $r ≥ 1/2$, write 1, and set $r ← 2 × r − 1$." | "si $r ≥ 1/2$, écrire 1, puis poser $r ← 2 × r − 1$.";
    end = "If $r$ reaches 0, the expansion ends: only zeros would follow." | "Si $r$ atteint 0, le développement est fini : il ne viendrait que des zéros.";
    period = "If $r$ comes back to an earlier value, the bits written since then are a period, which repeats for ever."
        | "Si $r$ reprend une valeur déjà rencontrée, les bits écrits depuis forment une période, qui se répète sans fin.";

    empty_sum = "Start from the sum $x₀ = 0$. For each bit $b_i$ after the point, from $i = 1$:" | "Partir de la somme $x₀ = 0$. Pour chaque bit $b_i$ après la virgule, dès $i = 1$ :";
    addition = "add its worth: $x_i = x_(i − 1) + b_i × 2^(−i)$. The last sum is the number." | "ajouter son poids : $x_i = x_(i − 1) + b_i × 2^(−i)$. La dernière somme est le nombre.";
}
