use crate::lang::sentences;

sentences! {
    title = "Move-to-front" | "Déplacement en tête (MTF)";
    about = "Sends each symbol as its place in a list, then moves it to the front, so that recent symbols give small numbers."
        | "Code chaque symbole par son rang dans une liste, puis le place en tête : les symboles récents donnent de petits nombres.";
    decode_key = "The indices to decode, from 0." | "Les indices à décoder, à partir de 0.";
    indices = "Indices" | "Indices";
    list_after = "list afterwards" | "liste obtenue";
    start = "The list starts as the alphabet, and its places count from 0." | "La liste est d'abord l'alphabet, et ses rangs se comptent à partir de 0.";
    stays(symbol) = "“{symbol}” is at place 0, and stays at the front." | "« {symbol} » est au rang 0, et reste en tête.";
    moves(symbol, place) = "“{symbol}” is at place {place}. It moves to the front, and pushes back those that were before it."
        | "« {symbol} » est au rang {place}. Il passe en tête, et fait reculer ceux qui le précédaient.";
    ask_place(symbol) = "Give the place of “{symbol}”." | "Donnez le rang de « {symbol} ».";
}
