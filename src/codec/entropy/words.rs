pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Entropy" | "Entropie";
    about = "The information of each symbol, the entropy of a source, and its divergence from another."
        | "L'information de chaque symbole, l'entropie d'une source et sa divergence par rapport à une autre.";
    base_field = "Base of logs" | "Base du log";
    base_key = "The base of the logarithms: 2 for bits, e for nats." | "La base des logarithmes : 2 pour des bits, e pour des nats.";
    against_field = "Second source" | "Seconde source";
    against_key = "A second source q on the same symbols, for the divergence." | "Une seconde source q sur les mêmes symboles, pour la divergence.";
    information = "Information of each symbol" | "Information de chaque symbole";
    entropy = "Entropy" | "Entropie";
    cross_entropy = "Cross-entropy" | "Entropie croisée";
    divergence = "Divergence" | "Divergence";
    message_information = "Information of the message" | "Information du message";
    terms = "Terms of the sum" | "Termes de la somme";
    costs = "Costs under $q$" | "Coûts selon $q$";
    per_symbol(unit) = "{unit} per symbol" | "{unit} par symbole";
    probabilities = "Probabilities" | "Probabilités";
    nats(count) = "{count|nat|nats}" | "{count|nat|nats}";
    digits_of_base(count, base) = "{count|digit|digits} of base {base}" | "{count|chiffre|chiffres} en base {base}";
    bad_base = "The base must be e, or an integer of 2 or more." | "La base doit être e, ou un entier supérieur ou égal à 2.";
    unmatched(symbol) = "against gives no weight to “{symbol}”. Add one, even if it is 0." | "against ne donne pas de poids à « {symbol} ». Ajoutez-en un, même nul.";
    strangers(count, symbols) = "$q$ gives a chance to {count|a symbol|symbols} that the source lacks: {symbols}. That share is not handed back to the others, so it adds to the cross-entropy and the divergence."
        | "La loi $q$ laisse une part à {count|un symbole absent|des symboles absents} de la source : {symbols}. Cette part n'est pas rendue aux autres, ce qui augmente l'entropie croisée et la divergence.";

    start(symbols) = "The source has $n = {symbols}$ {symbols|symbol|symbols}. The less likely a symbol is, the more it tells when it comes."
        | "La source compte $n = {symbols}$ {symbols|symbole|symboles}. Moins un symbole est probable, plus il apporte d'information.";
    information_of(symbol, p) = "The information of “{symbol}” comes from its probability, {p}." | "L'information de « {symbol} » se déduit de sa probabilité, {p}.";
    never(symbol) = "“{symbol}” never occurs. Its information is infinite, but it adds nothing to the entropy."
        | "« {symbol} » n'apparaît jamais. Son information est infinie, mais il n'ajoute rien à l'entropie.";
    mean = "Each symbol counts as often as it comes, so its information is weighted by its probability."
        | "Chaque symbole compte autant qu'il est fréquent : on pondère son information par sa probabilité.";
    certain = "The only symbol is certain, and so brings no information." | "L'unique symbole est certain : il n'apporte aucune information.";
    uniform = "The symbols are equally likely, so the entropy is the greatest possible." | "Les symboles sont équiprobables : l'entropie est la plus grande possible.";
    not_uniform = "The symbols are not equally likely, so the entropy is below the greatest possible." | "Les symboles ne sont pas équiprobables : l'entropie reste en deçà de son maximum.";
    fixed_length = "A fixed-length code ignores the probabilities: it only needs a codeword for each symbol."
        | "Un code à longueur fixe ignore les probabilités : il lui faut seulement un mot-code par symbole.";

    wrong_code = "What would the source cost with a code made for $q$?" | "Que coûterait la source avec un code conçu pour $q$ ?";
    share_wasted(total) = "The source's symbols get only {total} of $q$ in all: the rest is wasted on symbols that never come."
        | "Les symboles de la source ne totalisent que {total} selon $q$ : le reste est perdu pour des symboles qui ne viennent jamais.";
    underrated(symbol) = "$q$ makes “{symbol}” rarer than it is, so it costs more than its information."
        | "Selon $q$, « {symbol} » est plus rare qu'en réalité : son coût dépasse son information.";
    overrated(symbol) = "$q$ makes “{symbol}” likelier than it is, so it costs less than its information."
        | "Selon $q$, « {symbol} » est plus fréquent qu'en réalité : son coût est inférieur à son information.";
    rightly_rated(symbol) = "$q$ is right about “{symbol}”, which costs just its information." | "La loi $q$ voit juste pour « {symbol} » : son coût est égal à son information.";
    ruled_out(symbol) = "$q$ rules “{symbol}” out, so no codeword is long enough for it." | "La loi $q$ exclut « {symbol} » : son coût est infini.";
    never_paid(symbol) = "“{symbol}” never occurs, so its cost is never paid." | "« {symbol} » n'apparaît jamais : son coût n'est jamais payé.";
    mean_cost = "The costs are weighted by $p$, as that is how often the symbols really come." | "On pondère les coûts par $p$, qui donne la vraie fréquence des symboles.";
    impossible = "The mean is infinite, because $q$ rules out a symbol that does occur." | "La moyenne est infinie, car $q$ exclut un symbole qui apparaît bel et bien.";
    excess = "The entropy would have been enough. What is spent beyond it is the divergence." | "L'entropie aurait suffi : ce que l'on dépense en plus est la divergence.";
    ask_information(symbol) = "Give the information of “{symbol}”." | "Donnez l'information de « {symbol} ».";
    ask_entropy = "Give the entropy." | "Donnez l'entropie.";
    ask_cost(symbol) = "Give the cost of “{symbol}” under $q$." | "Donnez le coût de « {symbol} » selon $q$.";
    ask_cross_entropy = "Give the cross-entropy $C$." | "Donnez l'entropie croisée $C$.";
    ask_divergence(entropy) = "The entropy is {entropy}. Give the divergence $D(p ‖ q)$." | "L'entropie vaut {entropy}. Donnez la divergence $D(p ‖ q)$.";

    independent_symbols = "The symbols are independent, so the probability of the message is the product of theirs."
        | "Les symboles sont indépendants : la probabilité du message est le produit des leurs.";
    adds_up = "The logarithm turns that product into a sum: each symbol adds its information each time that it comes."
        | "Le logarithme change ce produit en somme : chaque symbole ajoute son information à chacune de ses apparitions.";
    ask_message = "Give the information of the whole message." | "Donnez l'information du message entier.";
}
