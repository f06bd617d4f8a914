use crate::lang::sentences;

sentences! {
    nth_run(number) = "run number {number}" | "la plage numéro {number}";
    codeword_of_run(number) = "the codeword of run number {number}" | "le mot-code de la plage numéro {number}";
    yours_is(run) = "You give {run}." | "Vous donnez {run}.";
    is_the_run(word, run) = "Yours, {word}, is the run {run}." | "Le vôtre, {word}, représente la plage {run}.";
    not_a_count = "A run has a whole number of symbols, and one at least." | "Une plage compte un nombre entier de symboles, et au moins un.";
    other_symbol(position) = "The message has another symbol at $p = {position}$." | "Le message a un autre symbole en $p = {position}$.";
    ends_early(position) = "Count again from $p = {position}$: the run goes on for longer." | "Recomptez à partir de $p = {position}$ : la plage se prolonge davantage.";
    too_long(position) = "Count again from $p = {position}$: the run ends sooner." | "Recomptez à partir de $p = {position}$ : la plage s'arrête plus tôt.";
    too_large = "That count does not fit in its bits." | "Cette longueur ne tient pas sur ses bits.";
    no_codeword(word) = "Yours, {word}, is not one count and one symbol." | "Le vôtre, {word}, n'est pas formé d'une longueur et d'un symbole.";
    fixed_widths(count, symbol) = "They take $w_ℓ = {count}$ and $w_x = {symbol}$ bits." | "Ces champs occupent $w_ℓ = {count}$ et $w_x = {symbol}$ bits.";
    gamma_widths(symbol) = "A count that starts with $z$ zeros takes $2 × z + 1$ bits, and a symbol $w_x = {symbol}$."
        | "Une longueur qui commence par $z$ zéros occupe $2 × z + 1$ bits, et un symbole $w_x = {symbol}$.";

    totals = "It looks as if you counted each symbol over the whole message. That loses their order: a run ends as soon as the symbol changes."
        | "Vous semblez avoir compté chaque symbole sur tout le message. L'ordre serait perdu : une plage s'arrête dès que le symbole change.";
    lone_symbols_dropped = "It looks as if you left out the symbols that come once. Each is a run too." | "Vous semblez avoir omis les symboles isolés. Chacun forme lui aussi une plage.";
    not_split = "It looks as if you kept the long runs whole. One that is too long for its count is split in several."
        | "Vous semblez avoir gardé entières les longues plages. Celle dont la longueur ne peut pas s'écrire est scindée en plusieurs.";
    symbol_first = "It looks as if you wrote each symbol before its count. The count comes first." | "Vous semblez avoir écrit chaque symbole avant sa longueur. C'est la longueur qui vient en premier.";
    not_padded = "It looks as if you left out the leading zeros of the counts. Keep them, or the decoder cannot tell where a count ends."
        | "Vous semblez avoir omis les zéros de tête des longueurs. Gardez-les, sans quoi le décodeur ne sait pas où elles finissent.";
}
