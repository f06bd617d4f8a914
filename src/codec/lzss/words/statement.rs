use crate::lang::sentences;

sentences! {
    tokens = "Use LZSS: a token is either a literal (0, symbol), or a match (1, distance, length), which copies that many symbols from that far back."
        | "On utilise LZSS : un jeton est soit un littéral (0, symbole), soit un motif (1, distance, longueur), qui recopie autant de symboles à partir de cette distance en arrière.";
    lengths(shortest, longest) = "A match has from {shortest} to {longest} {longest|symbol|symbols}. Where there is none, the next symbol is sent as a literal."
        | "Un motif compte de {shortest} à {longest} {longest|symbole|symboles}. À défaut, le symbole suivant est émis en littéral.";
    fields(distance, shortest, length) = "In bits, a literal is 0, then its symbol. A match is 1, its distance less 1 on {distance} {distance|bit|bits}, then its length less {shortest} on {length} {length|bit|bits}."
        | "En binaire, un littéral s'écrit 0, suivi du symbole. Un motif s'écrit 1, suivi de la distance moins 1 sur {distance} {distance|bit|bits}, puis de la longueur moins {shortest} sur {length} {length|bit|bits}.";
    tokens_received(tokens) = "The decoder receives the tokens {tokens}." | "Le décodeur reçoit les jetons {tokens}.";

    ask_tokens = "Give the tokens that code the message." | "Donnez les jetons qui codent le message.";
    tokens_hint = "Try each start in the window, and keep the longest match if it is long enough. No symbol follows a match: go on right after it."
        | "Essayez chaque départ dans la fenêtre, et gardez le plus long motif s'il est assez long. Aucun symbole n'accompagne un motif : reprenez juste après lui.";
    ask_words = "Give the codeword of each token." | "Donnez le mot-code de chaque jeton.";
    ask_bits = "Write the tokens in binary, one after another." | "Écrivez les jetons en binaire, les uns à la suite des autres.";
    words_hint = "Start with the flag. In a match, take its least value off each field, and keep the leading zeros."
        | "Commencez par le drapeau. Pour un motif, retranchez à chaque champ sa valeur minimale, et gardez les zéros de tête.";
    decoded_hint = "For a match, count the distance back from the end of what you have written, and copy one symbol at a time."
        | "Pour un motif, comptez la distance depuis la fin de ce que vous avez écrit, et recopiez symbole par symbole.";
}
