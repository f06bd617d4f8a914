use crate::lang::sentences;

sentences! {
    title = "Move-to-front" | "Déplacement en tête (MTF)";
    about = "Sends each symbol as its place in a list, then moves it to the front, so that recent symbols give small numbers."
        | "Code chaque symbole par son rang dans une liste, puis le place en tête : les symboles récents donnent de petits nombres.";
    decode_key = "The indices to decode, from 0." | "Les indices à décoder, à partir de 0.";
    indices = "Indices" | "Indices";
    list_after = "list afterwards" | "liste obtenue";

    idea = "A symbol that has just been seen is often seen again soon. Both sides keep the alphabet in a list with the latest symbols in front, and a symbol is sent as its place there. Nothing is compressed yet, but a text with runs becomes small numbers, which the next coder can write briefly."
        | "Un symbole que l'on vient de voir revient souvent bientôt. Le codeur et le décodeur tiennent une liste de l'alphabet, les symboles récents en tête, et chaque symbole est remplacé par son rang. Rien n'est encore comprimé, mais un texte riche en plages devient une suite de petits nombres, que le codeur suivant écrira brièvement.";
    cost = "Time in proportion to each symbol's place, and memory for one list." | "Un temps proportionnel au rang de chaque symbole, et la mémoire d'une liste.";
    merits = "It does well after the Burrows-Wheeler transform, which makes runs. On symbols that come in turn, every index is large."
        | "Il excelle après la transformée de Burrows-Wheeler, qui crée des plages. Sur des symboles qui reviennent à tour de rôle, tous les indices sont grands.";
    start_rule = "Start with the alphabet as the list, and count its places from 0." | "Partir de la liste de l'alphabet, dont les rangs se comptent à partir de 0.";
    send_rule = "For each symbol, send its place in the list;" | "Pour chaque symbole, émettre son rang dans la liste ;";
    read_rule = "For each index, write the symbol at that place in the list;" | "Pour chaque indice, écrire le symbole qui occupe ce rang dans la liste ;";
    move_rule = "then move that symbol to the front." | "puis déplacer ce symbole en tête.";

    use_the_list = "Use move-to-front: the list starts as the alphabet, and its places count from 0."
        | "On utilise le déplacement en tête : la liste est d'abord l'alphabet, et ses rangs se comptent à partir de 0.";
    indices_received(indices) = "The decoder receives the indices {indices}." | "Le décodeur reçoit les indices {indices}.";
    ask_indices = "Give the index that is sent for each symbol." | "Donnez l'indice émis pour chaque symbole.";
    indices_hint = "Note the symbol's place, then write the list again with it in front. The others keep their order."
        | "Notez le rang du symbole, puis réécrivez la liste en le plaçant en tête. Les autres gardent leur ordre.";
    decoded_hint = "Read the symbol at that place first, then move it to the front." | "Lisez d'abord le symbole à ce rang, puis déplacez-le en tête.";

    start(list) = "The list is {list}." | "La liste est {list}.";
    stays(symbol) = "“{symbol}” is at place 0, and stays at the front." | "« {symbol} » est au rang 0, et reste en tête.";
    moves(symbol, place) = "“{symbol}” is at place {place}. It moves to the front, and pushes back those that were before it."
        | "« {symbol} » est au rang {place}. Il passe en tête, et fait reculer ceux qui le précédaient.";
    index_of(number) = "the index of symbol number {number}" | "l'indice du symbole numéro {number}";
    ask_place(symbol) = "Give the place of “{symbol}”." | "Donnez le rang de « {symbol} ».";
}
