use crate::lang::sentences;

sentences! {
    title = "Entropy" | "Entropie";
    about = "The information of each symbol, the entropy of a source, and its divergence from another."
        | "L'information de chaque symbole, l'entropie d'une source et sa divergence par rapport à une autre.";
    base_key = "The base of the logarithms: 2 for bits, e for nats." | "La base des logarithmes : 2 pour des bits, e pour des nats.";
    against_key = "A second source q on the same symbols, for the divergence." | "Une seconde source q sur les mêmes symboles, pour la divergence.";
    information = "Information of each symbol" | "Information de chaque symbole";
    entropy = "Entropy" | "Entropie";
    cross_entropy = "Cross-entropy" | "Entropie croisée";
    divergence = "Divergence" | "Divergence";
    terms = "Terms of the sum" | "Termes de la somme";
    probabilities = "Probabilities" | "Probabilités";
    nats(count) = "{count|nat|nats}" | "{count|nat|nats}";
    digits_of_base(count, base) = "{count|digit|digits} of base {base}" | "{count|chiffre|chiffres} en base {base}";
    bad_base = "The base must be e, or an integer of 2 or more." | "La base doit être e, ou un entier supérieur ou égal à 2.";
    unmatched(symbol) = "against gives no weight to “{symbol}”. Add one, even if it is 0." | "against ne donne pas de poids à « {symbol} ». Ajoutez-en un, même nul.";

    start(base) = "A symbol of probability p carries the information −log p, here in base {base}. The entropy is the mean of that information."
        | "Un symbole de probabilité p apporte l'information −log p, ici en base {base}. L'entropie est la moyenne de cette information.";
    term(symbol, p, information, unit, term) = "“{symbol}” carries −log {p} = {information} {unit}. Weighted by its probability, it adds {term} to the entropy."
        | "« {symbol} » apporte −log {p} = {information} {unit}. Pondéré par sa probabilité, il ajoute {term} à l'entropie.";
    never(symbol) = "“{symbol}” never occurs. Its information is infinite, but it adds nothing to the entropy."
        | "« {symbol} » n'apparaît jamais. Son information est infinie, mais il n'ajoute rien à l'entropie.";
    sum(terms, entropy, unit) = "Adding the terms, {terms}, gives the entropy: H = {entropy} {unit} per symbol."
        | "La somme des termes, {terms}, donne l'entropie : H = {entropy} {unit} par symbole.";
    bounds(symbols, most, length, unit) = "With {symbols} {symbols|symbol|symbols}, the entropy is at most log {symbols} = {most}, when all are equally likely. A fixed-length code takes {length} {unit}."
        | "Avec {symbols} {symbols|symbole|symboles}, l'entropie vaut au plus log {symbols} = {most}, valeur atteinte pour la loi uniforme. Un code à longueur fixe prend {length} {unit}.";
    cross(cross, unit) = "A code made for q would spend the cross-entropy on this source: −Σ p log q = {cross} {unit} per symbol."
        | "Sur cette source, un code conçu pour q aurait pour coût moyen l'entropie croisée : −Σ p log q = {cross} {unit} par symbole.";
    impossible = "It is infinite because q rules out a symbol that does occur." | "Elle est infinie, car q exclut un symbole qui apparaît bel et bien.";
    excess(divergence, unit) = "The excess over the entropy is the divergence: D(p‖q) = Σ p log(p/q) = {divergence} {unit}."
        | "Le surcoût par rapport à l'entropie est la divergence : D(p‖q) = Σ p log(p/q) = {divergence} {unit}.";
    ask_information(symbol) = "Give the information of “{symbol}”." | "Donnez l'information de « {symbol} ».";
    ask_entropy = "Give the entropy." | "Donnez l'entropie.";
    ask_divergence = "Give the divergence D(p‖q)." | "Donnez la divergence D(p‖q).";
}
