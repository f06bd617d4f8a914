use crate::lang::sentences;

sentences! {
    idea = "What has come once is likely to come again. LZ78 cuts the message into phrases, each an earlier phrase plus one symbol, and sends only the earlier one's index and that symbol. The decoder builds the same dictionary as it reads, and the phrases grow longer as the message repeats itself."
        | "Ce qui est déjà apparu a des chances de revenir. LZ78 découpe le message en mots, dont chacun prolonge d'un symbole un mot antérieur, et n'émet que l'indice de celui-ci et le symbole ajouté. Le décodeur reconstruit le même dictionnaire au fil de sa lecture, et les mots s'allongent à mesure que le message se répète.";
    cost = "One pass, with one move down the dictionary's tree for each symbol, and memory for one entry per phrase. With $k$ phrases, an index takes about $log₂ k$ bits."
        | "Une seule passe, où chaque symbole fait descendre d'un cran dans l'arbre du dictionnaire, et une entrée en mémoire par mot. Pour $k$ mots, un indice occupe environ $log₂ k$ bits.";
    merits = "It needs no probabilities, and yet its rate tends to the entropy of a memoryless source. It gets there slowly: a phrase gains only one symbol at each use, and a short message often comes out longer than it went in."
        | "Sans connaître aucune probabilité, il atteint à la limite l'entropie d'une source sans mémoire. Mais la convergence est lente : un mot ne gagne qu'un symbole à chaque emploi, et un message court ressort souvent allongé.";
    growing = "Indices that widen" | "Indices de largeur croissante";
    minimal = "No bits for the first index" | "Aucun bit pour le premier indice";
    fixed = "Indices of fixed width" | "Indices de largeur fixe";

    start = "Start the dictionary with the empty phrase $y_0 = ε$." | "Partir d'un dictionnaire réduit au mot vide $y_0 = ε$.";
    growing_width = "In codeword number $i$, the index takes $w_j = ⌈log₂ i⌉$ bits, and at least one."
        | "Dans le mot-code numéro $i$, réserver à l'indice $w_j = ⌈log₂ i⌉$ bits, et au moins un.";
    minimal_width = "In codeword number $i$, the index takes $w_j = ⌈log₂ i⌉$ bits: none in the first."
        | "Dans le mot-code numéro $i$, réserver à l'indice $w_j = ⌈log₂ i⌉$ bits : aucun dans le premier.";
    fixed_width(bits) = "In every codeword, the index takes $w_j = {bits}$ {bits|bit|bits}." | "Dans chaque mot-code, réserver à l'indice $w_j = {bits}$ {bits|bit|bits}.";
    cut = "For $i$ = 1, 2, …, find the longest phrase $y_j$ that begins the rest of the message. With the next symbol $x$, cut off the new phrase $y_i = y_j x$."
        | "Pour $i$ = 1, 2, …, chercher le plus long mot $y_j$ qui soit préfixe du reste du message. Avec le symbole suivant $x$, détacher le mot $y_i = y_j x$.";
    send = "Send the codeword of each phrase $y_i = y_j x$: $j$ on $w_j$ bits, then $x$ on $w_x$ bits." | "Émettre le mot-code de chaque mot $y_i = y_j x$ : $j$ sur $w_j$ bits, puis $x$ sur $w_x$ bits.";
    send_last = "If the message ends on a known phrase $y_j$, send $j$ alone, on $w_j$ bits."
        | "Si le message s'achève sur un mot connu $y_j$, émettre $j$ seul, sur $w_j$ bits.";
    read = "For $i$ = 1, 2, …, read an index $j$ on $w_j$ bits, and write the phrase $y_j$;" | "Pour $i$ = 1, 2, …, lire un indice $j$ sur $w_j$ bits, et écrire le mot $y_j$ ;";
    read_last = "if the message ends there, this codeword has no symbol;" | "si le message s'achève là, ne pas chercher de symbole dans ce mot-code ;";
    rebuild = "otherwise read a symbol $x$ on $w_x$ bits, write it, and add $y_i = y_j x$."
        | "sinon, lire un symbole $x$ sur $w_x$ bits, l'écrire, et ajouter le mot $y_i = y_j x$.";

    from_pairs = "Decoding pairs" | "Décodage d'une suite de couples";
    expand = "For $i$ = 1, 2, …, take the next pair $(j, x)$. Write the phrase $y_j$, then $x$, and add $y_i = y_j x$."
        | "Pour $i$ = 1, 2, …, prendre le couple suivant $(j, x)$. Écrire le mot $y_j$, puis $x$, et ajouter le mot $y_i = y_j x$.";
    expand_last = "If the last pair has no symbol, write $y_j$ alone." | "Si le dernier couple n'a pas de symbole, écrire $y_j$ seul.";
    lengths = "For each length $ℓ$, count the distinct phrases that have it: $c(ℓ)$." | "Pour chaque longueur $ℓ$, compter les mots distincts de cette longueur : $c(ℓ)$.";
    sum = "Ziv's sum is $Z = Σ c(ℓ) × log₂ c(ℓ)$, over the lengths that occur." | "Former la somme de Ziv $Z = Σ c(ℓ) × log₂ c(ℓ)$, sur les longueurs présentes.";
    bound = "If $x$ comes $n(x)$ times among the $n$ symbols, the message's information under these frequencies is $B = Σ n(x) × log₂ (n / n(x))$."
        | "Si $x$ figure $n(x)$ fois parmi les $n$ symboles, calculer l'information du message selon ces fréquences : $B = Σ n(x) × log₂ (n / n(x))$.";
    inequality = "By Ziv's inequality, $Z ≤ B$: so $Z / n$ is at most the entropy $H = B / n$."
        | "Appliquer l'inégalité de Ziv, $Z ≤ B$ : $Z / n$ ne dépasse pas l'entropie $H = B / n$.";
}
