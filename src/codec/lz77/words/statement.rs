use crate::lang::sentences;

sentences! {
    tokens = "Use LZ77: a token (distance, length, symbol) copies a match that starts that far back, then adds the symbol. With no match, it is (0, 0, symbol)."
        | "On utilise LZ77 : un triplet (distance, longueur, symbole) recopie un motif qui commence à cette distance en arrière, puis ajoute le symbole. Faute de motif, il vaut (0, 0, symbole).";
    lookahead(size, longest) = "The encoder sees {size} {size|symbol|symbols} ahead, so a length is at most {longest}; even the last token ends with a symbol."
        | "Le codeur voit {size} {size|symbole|symboles} devant lui : la longueur vaut donc au plus {longest}. Même le dernier triplet se termine par un symbole.";
    fields(distance, length) = "A token is written in binary: its distance on {distance} {distance|bit|bits}, its length on {length}, then its symbol."
        | "Un triplet s'écrit en binaire : la distance sur {distance} {distance|bit|bits}, la longueur sur {length}, puis le symbole.";
    tokens_received(tokens) = "The decoder receives the tokens {tokens}." | "Le décodeur reçoit les triplets {tokens}.";

    ask_tokens = "Give the tokens that code the message." | "Donnez les triplets qui codent le message.";
    tokens_hint = "Try each start in the window, and do not stop comparing at its edge. After a token, skip the match and one more symbol."
        | "Essayez chaque départ dans la fenêtre, sans arrêter la comparaison à son bord. Après un triplet, sautez le motif et un symbole de plus.";
    tokens_hint_within = "Try each start in the window, and stop comparing at its edge. After a token, skip the match and one more symbol."
        | "Essayez chaque départ dans la fenêtre, en arrêtant la comparaison à son bord. Après un triplet, sautez le motif et un symbole de plus.";
    ask_words = "Give the codeword of each token." | "Donnez le mot-code de chaque triplet.";
    ask_bits = "Write the tokens in binary, one after another." | "Écrivez les triplets en binaire, les uns à la suite des autres.";
    words_hint = "Every codeword has the same length: each of its three fields keeps its leading zeros."
        | "Tous les mots-codes ont la même longueur : chacun des trois champs garde ses zéros de tête.";
    decoded_hint = "Count the distance back from the end of what you have written, and copy one symbol at a time. Then add the token's symbol."
        | "Comptez la distance depuis la fin de ce que vous avez écrit, et recopiez symbole par symbole. Ajoutez ensuite le symbole du triplet.";
}
