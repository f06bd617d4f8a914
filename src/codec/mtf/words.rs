pub(crate) use crate::codec::shared::words::indices_received;
use crate::lang::sentences;

sentences! {
    title = "Move-to-front" | "Déplacement en tête (MTF)";
    about = "Sends each symbol as its place in a list, then moves it to the front, so that recent symbols give small numbers."
        | "Code chaque symbole par son rang dans une liste, puis le place en tête : les symboles récents donnent de petits nombres.";
    first_index_field = "First index" | "Premier indice";
    first_index_key = "The index of the front of the list." | "L'indice de la tête de la liste.";
    decode_field = "To decode" | "À décoder";
    decode_key = "The indices to decode." | "Les indices à décoder.";
    indices = "Indices" | "Indices";
    list = "List" | "Liste";
    place = "place" | "rang";
    list_before = "list before" | "liste avant";
    list_after = "list afterwards" | "liste obtenue";

    idea = "A symbol that has just been seen is often seen again soon. Both sides keep the alphabet in a list with the latest symbols in front, and a symbol is sent as its place there. Nothing is compressed yet, but a text with runs becomes small numbers, which the next coder can write briefly."
        | "Un symbole que l'on vient de voir revient souvent bientôt. Le codeur et le décodeur tiennent une liste de l'alphabet, les symboles récents en tête, et chaque symbole est remplacé par son rang. Rien n'est encore comprimé, mais un texte riche en plages devient une suite de petits nombres, que le codeur suivant écrira brièvement.";
    cost = "Time in proportion to each symbol's place, and memory for one list." | "Un temps proportionnel au rang de chaque symbole, et la mémoire d'une liste.";
    merits = "It does well after the Burrows-Wheeler transform, which makes runs. On symbols that come in turn, every index is large."
        | "Il excelle après la transformée de Burrows-Wheeler, qui crée des plages. Sur des symboles qui reviennent à tour de rôle, tous les indices sont grands.";
    start_rule(first) = "Start with the alphabet as the list, and count its places from {first}."
        | "Partir de la liste de l'alphabet, dont les rangs se comptent à partir de {first}.";
    send_rule = "For each symbol, send its place in the list;" | "Pour chaque symbole, émettre son rang dans la liste ;";
    read_rule = "For each index, write the symbol at that place in the list;" | "Pour chaque indice, écrire le symbole qui occupe ce rang dans la liste ;";
    move_rule = "then move that symbol to the front." | "puis déplacer ce symbole en tête.";

    use_the_list = "Use move-to-front: the list starts as the alphabet." | "On utilise le déplacement en tête : la liste est d'abord l'alphabet.";
    counted_from(first) = "The places in the list count from {first}." | "Les rangs de la liste se comptent à partir de {first}.";
    ask_indices = "Give the index that is sent for each symbol." | "Donnez l'indice émis pour chaque symbole.";
    indices_hint = "Note the symbol's place, then write the list again with it in front. The others keep their order."
        | "Notez le rang du symbole, puis réécrivez la liste en le plaçant en tête. Les autres gardent leur ordre.";
    decoded_hint = "Read the symbol at that place first, then move it to the front." | "Lisez d'abord le symbole à ce rang, puis déplacez-le en tête.";

    start(list) = "The list is {list}." | "La liste est {list}.";
    stays(symbol, place) = "“{symbol}” is at place {place}, and stays at the front." | "« {symbol} » est au rang {place}, et reste en tête.";
    moves(symbol, place) = "“{symbol}” is at place {place}. It moves to the front, and pushes back those that were before it."
        | "« {symbol} » est au rang {place}. Il passe en tête, et fait reculer ceux qui le précédaient.";
    ask_symbol(place) = "Which symbol is at place {place}?" | "Quel symbole occupe le rang {place} ?";
    ask_place(symbol) = "Give the place of “{symbol}”." | "Donnez le rang de « {symbol} ».";

    no_such_place(index, first, last) = "The list has no place {index}: its places run from {first} to {last}."
        | "La liste n'a pas de rang {index} : ses rangs vont de {first} à {last}.";
    index_of(number, symbol) = "the index of symbol number {number} (“{symbol}”)" | "l'indice du symbole numéro {number} (« {symbol} »)";
    never_moved = "It looks as if you kept the list as it started. Write it again after each symbol, with that symbol in front."
        | "Vous semblez avoir gardé la liste de départ. Réécrivez-la après chaque symbole, en plaçant celui-ci en tête.";
    swapped = "It looks as if you swapped each symbol with the front one. Those that it passes all go back one place, in their order."
        | "Vous semblez avoir échangé chaque symbole avec celui de tête. Ceux qu'il dépasse reculent tous d'un rang, dans leur ordre.";
    one_place = "It looks as if you moved each symbol forward by one place only. It goes all the way to the front."
        | "Vous semblez n'avoir avancé chaque symbole que d'un rang. Il doit passer en tête de liste.";
}
