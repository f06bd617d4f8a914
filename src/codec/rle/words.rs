pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Run-length coding" | "Codage par plages (RLE)";
    about = "Sends each run of one symbol as its count and that symbol." | "Remplace chaque plage d'un même symbole par sa longueur et ce symbole.";
    count_width_field = "Count width" | "Bits par longueur";
    count_width_key = "A count is in Elias's γ code, where any fits (gamma), or on a fixed number of bits, past which a run is split."
        | "La longueur s'écrit dans le code γ d'Elias, où toutes tiennent (gamma), ou sur un nombre fixe de bits, au-delà duquel la plage est scindée.";
    decode_runs_field = "Runs received" | "Plages reçues";
    decode_runs_key = "Runs to decode, in place of bits: 12W1B, or (12,W) (1,B)." | "Des plages à décoder, à la place des bits : 12W1B, ou (12,W) (1,B).";
    runs = "Runs" | "Plages";
    run = "run" | "plage";
    count = "count" | "longueur";
    text = "text" | "texte";
    written = "writes" | "donne";
    your_runs = "Your runs" | "Vos plages";
    no_width = "A count takes one bit at least." | "Une longueur occupe au moins un bit.";
    run_form = "Write each run as its count and its symbol: 12W1B, or (12,W) (1,B). Where the symbols are digits, use brackets."
        | "Écrivez chaque plage avec sa longueur puis son symbole : 12W1B, ou (12,W) (1,B). Si les symboles sont des chiffres, mettez des parenthèses.";
    empty_run = "its count is 0, and a run has one symbol at least" | "sa longueur est nulle, or une plage compte au moins un symbole";
    past_width(count, longest) = "its count is {count}, and none may be more than {longest}" | "sa longueur vaut {count}, or aucune ne peut dépasser {longest}";

    start(symbols) = "The message has {symbols} {symbols|symbol|symbols}. It is read once, from left to right." | "Le message compte {symbols} {symbols|symbole|symboles}. On le lit une seule fois, de gauche à droite.";
    comes(symbol, count, run) = "“{symbol}” comes {count} times in a row: {run}." | "« {symbol} » apparaît {count} fois de suite : {run}.";
    stands_alone(symbol, run) = "“{symbol}” comes only once here, and still needs its count: {run}." | "« {symbol} » n'apparaît qu'une fois ici, mais il lui faut quand même sa longueur : {run}.";
    is_full(symbol, count, run) = "“{symbol}” goes on, but no count can be more than {count}. The run is split: {run}, and the rest starts another."
        | "« {symbol} » continue, mais aucune longueur ne peut dépasser {count}. La plage est scindée : {run}, et le reste en commence une autre.";
    next_position = "(next position)" | "(position suivante)";
    ask_run_at(position) = "Give the run at $p = {position}$: count, symbol." | "Donnez la plage en $p = {position}$ : longueur, symbole.";
    ask_run = "Give the next run: count, symbol." | "Donnez la plage suivante : longueur, symbole.";

    decoding_starts = "Each run says all that it stands for, so they are written out one after another." | "Chaque plage se suffit à elle-même : on les développe l'une après l'autre.";
    repeats(run, symbol, count) = "{run} stands for {count} {count|copy|copies} of “{symbol}”." | "{run} représente {count} fois « {symbol} ».";
    ask_piece(run) = "Which symbols does {run} add?" | "Quels symboles {run} ajoute-t-elle ?";

    writing = "Writing the runs in bits" | "Écriture des plages en bits";
    reading = "Reading the runs" | "Lecture des plages";
    same_widths(bits) = "Every run takes {bits} bits, and so needs no separator." | "Toute plage occupe {bits} bits : aucun séparateur n'est nécessaire.";
    zeros_tell = "The leading zeros of a count tell how long it is, so the codewords need no separator." | "Les zéros de tête d'une longueur annoncent sa taille : les mots-codes se passent de séparateur.";
}
