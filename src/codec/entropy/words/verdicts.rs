use crate::lang::sentences;

sentences! {
    information_of(symbol) = "the information of “{symbol}”" | "l'information de « {symbol} »";
    negative_information = "An amount of information is never negative." | "Une quantité d'information n'est jamais négative.";
    below_the_entropy = "Your value is below the source's entropy, and no code spends less than that."
        | "Votre valeur est inférieure à l'entropie de la source, or aucun code ne dépense moins.";
    negative_divergence = "A divergence is never negative, though some of its terms may be." | "Une divergence n'est jamais négative, même si certains de ses termes le sont.";
    length_is_whole = "A codeword has a whole number of digits, and at least one." | "Un mot-code a un nombre entier de chiffres, et au moins un.";
    too_few_codewords(codewords, symbols) = "That length has too few codewords for the {symbols} symbols: only {codewords}."
        | "Cette longueur n'offre pas assez de mots-codes pour les {symbols} symboles : seulement {codewords}.";
    shorter_would_do = "Shorter codewords would be enough to give each symbol its own." | "Des mots-codes plus courts suffiraient pour que chaque symbole ait le sien.";

    other_base = "It looks as if your logarithms are not in the base that is asked for. In base $b$, take $ln x / ln b$; for nats, $ln x$ alone."
        | "Vos logarithmes ne semblent pas être dans la base demandée. En base $b$, prenez $ln x / ln b$ ; pour des nats, $ln x$ seul.";
    weighted = "It looks as if you multiplied by $p$, which gives a term of the entropy. A symbol's information is the logarithm alone, with its minus sign."
        | "Vous semblez avoir multiplié par $p$, ce qui donne un terme de l'entropie. L'information d'un symbole est le logarithme seul, précédé de son signe moins.";
    unweighted = "It looks as if you gave every symbol's information the same weight. Multiply each by its probability before you add them up."
        | "Vous semblez avoir donné le même poids à l'information de chaque symbole. Multipliez chacune par sa probabilité avant de les additionner.";
    as_uniform = "This is the entropy of equally likely symbols, which these are not. Work out a term for each, from its own probability."
        | "C'est l'entropie de symboles équiprobables, or ceux-ci ne le sont pas. Calculez un terme par symbole, d'après sa propre probabilité.";
    of_counts = "It looks as if you used counts in the place of probabilities. Divide each count by the total first."
        | "Vous semblez avoir pris les effectifs pour des probabilités. Divisez d'abord chaque effectif par le total.";
    rounded_down = "It looks as if you rounded the logarithm down. Round it up, so that every symbol has a codeword."
        | "Vous semblez avoir arrondi le logarithme à l'entier inférieur. Prenez l'entier supérieur, pour que chaque symbole ait un mot-code.";
    not_rounded = "This is the logarithm itself, which is still to be rounded up." | "C'est le logarithme lui-même, qu'il reste à arrondir à l'entier supérieur.";
    per_symbol = "It looks as if you divided by the length of the message. Give what the whole of it carries."
        | "Vous semblez avoir divisé par la longueur du message. Donnez ce qu'il apporte en tout.";
    mean_message = "It looks as if you multiplied the entropy by the length, which gives the mean over all messages. Add up the information of this one's own symbols."
        | "Vous semblez avoir multiplié l'entropie par la longueur, ce qui donne la moyenne sur tous les messages. Additionnez l'information des symboles de celui-ci.";
    swapped = "It looks as if you swapped $p$ and $q$. The terms are weighted by $p$, the source's own distribution."
        | "Vous semblez avoir échangé $p$ et $q$. Les termes sont pondérés par $p$, la loi de la source.";
    weighted_by_q = "It looks as if you weighted the costs by $q$, which gives the entropy of $q$. Weight them by $p$, as that is how often the symbols come."
        | "Vous semblez avoir pondéré les coûts par $q$, ce qui donne l'entropie de $q$. Pondérez-les par $p$, qui est la vraie fréquence des symboles.";
    ratio_inverted = "The sign is wrong, as when $q / p$ is taken for $p / q$, or $H − C$ for $C − H$."
        | "Le signe est faux, comme lorsqu'on prend $q / p$ au lieu de $p / q$, ou $H − C$ au lieu de $C − H$.";
    entropy_kept = "This is the cross-entropy. The source's entropy is still to be taken away from it."
        | "C'est l'entropie croisée : il reste à en retrancher l'entropie de la source.";
}
