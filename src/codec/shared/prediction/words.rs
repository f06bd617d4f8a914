use crate::lang::sentences;

sentences! {
    text_title = "Text" | "Texte";
    text_and_context = "Text and [context]" | "Texte et [contexte]";
    text_caption = "text" | "texte";
    bits_caption = "bits" | "bits";
    ending_caption = "end" | "fin";
    cost = "cost" | "coût";
    total_cost = "total cost" | "coût total";

    encoder_rule = "Hand every probability $P$ to one arithmetic coder. It costs $−log₂ P$ bits, which are written later, once they are certain."
        | "Confier chaque probabilité $P$ à un même codeur arithmétique. Elle coûte $−log₂ P$ bits, écrits plus tard, une fois certains.";
    decoder_rule = "One arithmetic decoder reads the bits. Given shares laid end to end, it finds a point $t$ in one. A probability $P$ costs $−log₂ P$ bits."
        | "Un décodeur arithmétique lit les bits : des parts étant mises bout à bout, il y place un point $t$. Une probabilité $P$ coûte $−log₂ P$ bits.";
    encoder_total_rule = "Add up the costs. The coder ends by writing what it still owes: in all, it writes up to 2 bits more than that sum."
        | "Additionner les coûts. Le codeur termine en écrivant ce qu'il doit encore : en tout, il dépasse cette somme de 2 bits au plus.";
    decoder_total_rule = "Stop at the number of symbols that was announced, and add up the costs."
        | "S'arrêter au nombre de symboles annoncé, et additionner les coûts.";

    writes_late = "The arithmetic coder writes a bit only once it is certain, so its output lags behind the costs."
        | "Le codeur arithmétique n'écrit un bit qu'une fois celui-ci certain : sa sortie est en retard sur les coûts.";
    catches_up(bits) = "The coder catches up on earlier costs, and writes {bits} bits." | "Le codeur rattrape son retard sur les coûts, et écrit {bits} bits.";

    first_symbol = "first symbol" | "premier symbole";
    second_symbol = "second symbol" | "deuxième symbole";
    third_symbol = "third symbol" | "troisième symbole";
    symbol_st(number) = "{number}st symbol" | "{number}e symbole";
    symbol_nd(number) = "{number}nd symbol" | "{number}e symbole";
    symbol_rd(number) = "{number}rd symbol" | "{number}e symbole";
    symbol_th(number) = "{number}th symbol" | "{number}e symbole";
    bits_of(nth, symbol) = "the bits written for the {nth}, “{symbol}”" | "les bits écrits pour le {nth}, « {symbol} »";
    bits_of_ending = "the bits that end the code" | "les bits qui terminent le code";
    costs_rounded_up = "It looks as if you rounded each cost up to whole bits. One arithmetic coder takes them all, so keep their decimals."
        | "Vous semblez avoir arrondi chaque coût à l'entier supérieur. Tout passe par un même codeur arithmétique : gardez les décimales.";
    cost_per_symbol = "It looks as if you divided by the number of symbols. The cost is that of the whole message."
        | "Vous semblez avoir divisé par le nombre de symboles. Le coût demandé est celui du message entier.";

    coder(precision) = "The bits are those of an integer arithmetic coder with registers of {precision} bits, and the three scalings."
        | "Les bits sont ceux d'un codeur arithmétique en entiers, à registres de {precision} bits, avec les trois remises à l'échelle.";
    ending = "The coder ends with 01 if its lower bound lies in the first quarter, and otherwise with 10; any pending bits go between those two."
        | "Le codeur termine par 01 si sa borne inférieure est dans le premier quart, et par 10 sinon ; les bits en attente s'insèrent entre ces deux bits.";
    ask_cost = "Work out the cost of the message, in bits: the sum of $−log₂ P$ over the probabilities coded."
        | "Calculez le coût du message, en bits : la somme des $−log₂ P$ sur les probabilités codées.";
    cost_hint = "Take each probability before its symbol is counted. Do not round the costs to whole bits: one arithmetic coder takes them all."
        | "Prenez chaque probabilité avant de compter son symbole. N'arrondissez pas les coûts à l'entier : tout passe par un même codeur arithmétique.";
    ask_bits = "Give the bits that the arithmetic coder writes." | "Donnez les bits qu'écrit le codeur arithmétique.";
    bits_hint = "Each probability narrows the same interval to its share. A bit is written when both bounds start with it."
        | "Chaque probabilité réduit le même intervalle à sa part. Un bit s'écrit quand les deux bornes commencent par lui.";
    decoded_hint = "Share out the interval by the current counts, and see where the bits fall. Count each symbol as the encoder did before you read the next."
        | "Partagez l'intervalle selon les effectifs du moment, et regardez où tombent les bits. Comptez chaque symbole comme l'a fait le codeur avant de lire le suivant.";
}
