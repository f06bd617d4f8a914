pub(crate) use crate::codec::shared::words::fixed_length_hint;
use crate::lang::sentences;

sentences! {
    base(base, units) = "Logarithms are in base {base}, so information is measured in {units}." | "Les logarithmes sont en base {base} : l'information se mesure en {units}.";
    natural_base = "Logarithms are natural ones, so information is measured in nats." | "Les logarithmes sont népériens : l'information se mesure en nats.";
    model_of_probabilities = "Call the source's distribution $p$. A second distribution, $q$, has these probabilities:"
        | "On note $p$ la loi de la source. Une seconde loi, $q$, a les probabilités suivantes :";
    model_of_weights = "Call the source's distribution $p$. A second distribution, $q$, is proportional to these weights:"
        | "On note $p$ la loi de la source. Une seconde loi, $q$, est proportionnelle aux poids suivants :";
    model_title = "Distribution $q$" | "Loi $q$";
    by_position = "These go to the source's symbols, in order." | "Ces valeurs reviennent aux symboles de la source, pris dans l'ordre.";

    ask_information(units) = "Work out the information of each symbol, in {units}." | "Calculez l'information de chaque symbole, en {units}.";
    information_hint(log) = "A symbol of probability $p$ carries $−{log} p$." | "Un symbole de probabilité $p$ apporte $−{log} p$.";
    ask_entropy(units) = "Work out the source's entropy, in {units} per symbol." | "Calculez l'entropie de la source, en {units} par symbole.";
    entropy_hint(log) = "$H = −Σ p {log} p$, with a term for each symbol." | "$H = −Σ p {log} p$, avec un terme par symbole.";
    base_hint(base) = "Recall that $log_{base} x = ln x / ln {base}$." | "On rappelle que $log_{base} x = ln x / ln {base}$.";
    ask_fixed_length(units) = "How many {units} does each codeword of a fixed-length code need?" | "Combien de {units} faut-il à chaque mot-code d'un code à longueur fixe ?";
    ask_cross_entropy(units) = "Work out the cross-entropy, the mean cost of the source's symbols in an ideal code for $q$, in {units}."
        | "Calculez l'entropie croisée, coût moyen des symboles de la source dans un code idéal pour $q$, en {units}.";
    cross_entropy_hint(log) = "It is $−Σ p {log} q$: the costs come from $q$, and the weights from $p$." | "Elle vaut $−Σ p {log} q$ : les coûts viennent de $q$, et les poids de $p$.";
    ask_divergence(units) = "Work out the divergence $D(p ‖ q)$, in {units}." | "Calculez la divergence $D(p ‖ q)$, en {units}.";
    divergence_hint(log) = "$D(p ‖ q) = Σ p {log} (p / q)$. A term may be negative, but the sum never is."
        | "$D(p ‖ q) = Σ p {log} (p / q)$. Un terme peut être négatif, mais jamais la somme.";
    ask_message(units) = "Work out the information of the whole message, in {units}. Its symbols are independent."
        | "Calculez l'information du message entier, en {units}. Ses symboles sont indépendants.";
    message_hint = "Start from the probability of the whole message." | "Partez de la probabilité du message entier.";
}
