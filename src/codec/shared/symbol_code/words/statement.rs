pub(crate) use crate::codec::shared::words::fixed_length_hint;
pub(crate) use crate::codec::shared::words::kraft_sum_hint;
use crate::lang::sentences;

sentences! {
    one_at_a_time = "The symbols are coded one at a time." | "Les symboles sont codés un par un.";
    in_blocks(size) = "The symbols are independent, and are coded in blocks of $k = {size}$. The blocks are listed in lexicographic order."
        | "Les symboles sont indépendants, et on les code par blocs de $k = {size}$. Les blocs sont énumérés dans l'ordre lexicographique.";
    padding(first) = "If the last block is short, it is filled with “{first}”." | "Si le dernier bloc est trop court, on le complète avec « {first} ».";

    ask_blocks = "Give the probability of each block." | "Donnez la probabilité de chaque bloc.";
    blocks_hint = "The symbols are independent: multiply their probabilities." | "Les symboles sont indépendants : multipliez leurs probabilités.";
    ask_block_count = "How many blocks are there, each with a codeword of its own?" | "Combien y a-t-il de blocs, qui ont chacun leur mot-code ?";
    block_count_hint = "Each place in a block can hold any symbol of the source." | "Chaque place d'un bloc peut recevoir n'importe quel symbole de la source.";
    ask_block_entropy = "Work out the entropy of a block, in bits." | "Calculez l'entropie d'un bloc, en bits.";
    block_entropy_hint = "The probability of a block is a product, and the logarithm of a product is a sum."
        | "La probabilité d'un bloc est un produit, et le logarithme d'un produit est une somme.";
    ask_fixed_length(unit) = "How many {unit} per symbol would a fixed-length code take?" | "Combien de {unit} par symbole faudrait-il à un code de longueur fixe ?";
    ask_code = "Build the code, and give the codeword of each symbol." | "Construisez le code, et donnez le mot-code de chaque symbole.";
    ask_block_code = "Build the code, and give the codeword of each block." | "Construisez le code, et donnez le mot-code de chaque bloc.";
    code_hint = "A codeword is read along the branches of the code's tree, from the root down to a leaf."
        | "Un mot-code se lit sur les branches de l'arbre du code, de la racine vers une feuille.";
    ask_mean_length(unit) = "Work out the code's mean length, in {unit} per symbol." | "Calculez la longueur moyenne du code, en {unit} par symbole.";
    ask_block_mean_length(unit) = "Work out the code's mean length, in {unit} per block." | "Calculez la longueur moyenne du code, en {unit} par bloc.";
    mean_length_hint = "$L = Σ p ℓ$: weight the length of each codeword by its probability."
        | "$L = Σ p ℓ$ : pondérez la longueur de chaque mot-code par sa probabilité.";
    ask_rate(unit) = "How many {unit} does the code spend on a symbol of the source, on average?"
        | "Combien de {unit} le code dépense-t-il en moyenne par symbole de la source ?";
    rate_hint = "Divide the mean length $L = Σ p ℓ$ by the number of symbols that a codeword stands for."
        | "Divisez la longueur moyenne $L = Σ p ℓ$ par le nombre de symboles que représente un mot-code.";
    ask_excess(unit) = "By how many {unit} per symbol does the code exceed the entropy?" | "De combien de {unit} par symbole le code dépasse-t-il l'entropie ?";
    excess_hint(bound) = "Take ${bound}$ from the mean length per symbol, $H$ being the entropy in bits."
        | "Retranchez ${bound}$ de la longueur moyenne par symbole, $H$ étant l'entropie en bits.";
    ask_efficiency = "Work out the code's efficiency." | "Calculez l'efficacité du code.";
    efficiency_hint(bound) = "Divide ${bound}$ by the mean length per symbol, $H$ being the entropy in bits."
        | "Divisez ${bound}$ par la longueur moyenne par symbole, $H$ étant l'entropie en bits.";
    ask_redundancy = "Work out the code's redundancy." | "Calculez la redondance du code.";
    redundancy_hint = "$ρ = 1 − η$, where $η$ is the efficiency." | "$ρ = 1 − η$, où $η$ est l'efficacité.";
    ask_variance = "Work out the variance of the codewords' lengths." | "Calculez la variance des longueurs des mots-codes.";
    variance_hint = "$V = Σ p (ℓ − L)²$, where $L$ is the mean length." | "$V = Σ p (ℓ − L)²$, où $L$ est la longueur moyenne.";
    ask_kraft_sum = "Work out the code's Kraft sum." | "Calculez la somme de Kraft du code.";
    ask_lengths = "Give the length of each codeword." | "Donnez la longueur de chaque mot-code.";
    lengths_hint = "In the code's tree, the length of a codeword is the number of branches between the root and its node."
        | "Dans l'arbre du code, la longueur d'un mot-code est le nombre de branches entre la racine et son nœud.";
    size_hint = "Count how often each codeword is used, multiply by its length, and add up."
        | "Comptez combien de fois chaque mot-code sert, multipliez par sa longueur, puis faites la somme.";
    ask_words = "Give the codewords that the message is coded with, in order." | "Donnez, dans l'ordre, les mots-codes qui codent le message.";
    ask_bits = "Encode the message." | "Codez le message.";
    words_hint = "Replace each symbol by its codeword, with nothing between them." | "Remplacez chaque symbole par son mot-code, sans séparateur.";
    block_words_hint = "Cut the message into blocks, and replace each by its codeword." | "Découpez le message en blocs, et remplacez chacun par son mot-code.";
    ask_decoded(unit) = "Decode the {unit} received." | "Décodez les {unit} reçus.";
    decoded_hint = "Go down the code's tree, a digit at a time. At each leaf, write what it stands for and go back to the root."
        | "Descendez dans l'arbre du code, chiffre par chiffre. À chaque feuille, écrivez ce qu'elle code et revenez à la racine.";
}
