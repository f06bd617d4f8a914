use crate::lang::sentences;

sentences! {
    runs = "Use run-length coding: each run of one symbol is sent as (count, symbol)." | "On utilise le codage par plages : chaque plage d'un même symbole est transmise sous la forme (longueur, symbole).";
    fixed(bits, longest) = "A count is written in binary on {bits} {bits|bit|bits}. A run of more than {longest} is split, with the full runs first."
        | "La longueur s'écrit en binaire sur {bits} {bits|bit|bits}. Au-delà de {longest}, la plage est scindée, les plages pleines en premier.";
    gamma = "A count is written in Elias's γ code: in binary, after as many zeros as it has bits less one."
        | "La longueur s'écrit dans le code γ d'Elias : en binaire, précédée d'autant de zéros qu'elle a de bits, moins un.";
    fields = "A codeword is the count, then the symbol." | "Un mot-code est formé de la longueur, puis du symbole.";
    runs_received(runs) = "The decoder receives the runs {runs}." | "Le décodeur reçoit les plages {runs}.";

    ask_runs = "Give the runs that code the message." | "Donnez les plages qui codent le message.";
    runs_hint = "Draw a line wherever the symbol changes, and count between the lines. A symbol that comes once is a run too."
        | "Tracez un trait à chaque changement de symbole, puis comptez entre les traits. Un symbole isolé forme lui aussi une plage.";
    ask_words = "Give the codeword of each run." | "Donnez le mot-code de chaque plage.";
    ask_bits = "Write the runs in binary, one after another." | "Écrivez les plages en binaire, les unes à la suite des autres.";
    words_hint = "The count comes first, and both fields keep their leading zeros." | "La longueur vient en premier, et les deux champs gardent leurs zéros de tête.";
    decoded_hint = "Write each symbol as many times as its count says." | "Écrivez chaque symbole autant de fois que l'indique sa longueur.";
}
