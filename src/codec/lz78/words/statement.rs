pub(crate) use crate::codec::shared::words::ask_phrases;
use crate::lang::sentences;

sentences! {
    parsing = "Use LZ78: the message is cut into phrases, each the shortest next piece that is not yet a phrase. Only the last may be unfinished, and repeat an earlier one."
        | "On utilise LZ78 : le message est découpé en mots, chacun étant le plus court morceau à venir qui ne soit pas déjà un mot. Seul le dernier peut rester inachevé, et répéter un mot antérieur.";
    codewords = "A pair's codeword is its index in binary, then its symbol." | "Le mot-code d'un couple est son indice en binaire, suivi de son symbole.";
    pairs = "Phrases are numbered from 1, and the empty phrase has the index 0. A phrase is sent as a pair: the index of the phrase that it extends, and the symbol that it adds. An unfinished phrase has only the index of the one that it repeats."
        | "Les mots sont numérotés à partir de 1, le mot vide ayant l'indice 0. Un mot est transmis sous forme de couple : l'indice du mot qu'il prolonge, et le symbole ajouté. Un mot inachevé n'a que l'indice du mot répété.";
    pairs_received(pairs) = "The decoder receives the pairs {pairs}." | "Le décodeur reçoit les couples {pairs}.";
    growing = "In codeword number $i$, the index is written on $⌈log₂ i⌉$ bits, and at least one."
        | "Dans le mot-code numéro $i$, l'indice s'écrit sur $⌈log₂ i⌉$ bits, et au moins un.";
    minimal = "In codeword number $i$, the index is written on $⌈log₂ i⌉$ bits, so the first has none."
        | "Dans le mot-code numéro $i$, l'indice s'écrit sur $⌈log₂ i⌉$ bits : le premier n'en a donc pas.";
    fixed(bits) = "Every index is written on {bits} {bits|bit|bits}." | "Chaque indice s'écrit sur {bits} {bits|bit|bits}.";

    phrases_hint = "Read on while the piece is a phrase that you have already cut. Cut just after the symbol that makes it new."
        | "Avancez tant que le morceau lu est un mot déjà obtenu. Coupez juste après le symbole qui le rend nouveau.";
    ask_pairs = "Give the pairs (index, symbol) that code the message. If one has no symbol, write - in its place."
        | "Donnez les couples (indice, symbole) qui codent le message. Si l'un n'a pas de symbole, écrivez - à sa place.";
    pairs_hint = "Cut the message into phrases, and number them. Take the last symbol off each: what is left is an earlier phrase, or the empty one."
        | "Découpez le message en mots, et numérotez-les. Ôtez à chacun son dernier symbole : il reste un mot antérieur, ou le mot vide.";
    ask_words = "Give the codeword of each phrase." | "Donnez le mot-code de chaque mot.";
    ask_bits = "Encode the message, and write its codewords one after another." | "Codez le message, en écrivant les mots-codes à la suite.";
    words_hint = "Number the phrases. Take the last symbol off each: what is left is an earlier phrase, or the empty one, and its index comes first, with its leading zeros."
        | "Numérotez les mots. Ôtez à chacun son dernier symbole : il reste un mot antérieur ou le mot vide, dont l'indice s'écrit en premier, avec ses zéros de tête.";
    ask_sum = "Work out Ziv's sum $Z = Σ c(ℓ) × log₂ c(ℓ)$, where $c(ℓ)$ counts the distinct phrases of length $ℓ$."
        | "Calculez la somme de Ziv $Z = Σ c(ℓ) × log₂ c(ℓ)$, où $c(ℓ)$ compte les mots distincts de longueur $ℓ$.";
    sum_hint = "Group the phrases by length. A length that only one phrase has adds nothing." | "Groupez les mots par longueur. Une longueur qui n'a qu'un mot n'ajoute rien.";
    ask_bound = "Work out the bound that Ziv's inequality gives: the message's information in bits, under the frequencies of its own symbols."
        | "Calculez le majorant que donne l'inégalité de Ziv : l'information du message en bits, selon les fréquences de ses propres symboles.";
    bound_hint = "A symbol that comes $n(x)$ times among $n$ brings $log₂ (n / n(x))$ bits each time." | "Un symbole qui figure $n(x)$ fois sur $n$ apporte à chaque fois $log₂ (n / n(x))$ bits.";
    decoded_hint = "Number the phrases as you find them. Each pair gives the index of an earlier phrase, then the symbol to add to it."
        | "Numérotez les mots au fur et à mesure. Chaque couple donne l'indice d'un mot antérieur, puis le symbole à lui ajouter.";
}
