pub(super) mod method;
pub(super) mod statement;
pub(super) mod steps;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Adaptive Huffman code" | "Code de Huffman adaptatif";
    about = "Huffman coding in one pass: both sides keep the tree of the counts so far."
        | "Le codage de Huffman en une seule passe : codeur et décodeur tiennent à jour l'arbre des effectifs observés.";
    method_field = "Method" | "Méthode";
    method_key = "Rebuild the tree for each symbol, as on the sheet, or update it by FGK or by Vitter's method."
        | "Reconstruire l'arbre à chaque symbole, comme dans le cours, ou le mettre à jour par FGK ou par la méthode de Vitter.";
    zero_field = "Bit 0 goes to" | "Le bit 0 va au";
    zero_key = "Which of two siblings gets the bit 0." | "Celui de deux frères qui reçoit le bit 0.";
    keep_escape_field = "Keep the escape" | "Garder éch";
    keep_escape_key = "With fgk or vitter, keep the escape once every symbol has come. A rebuilt tree always keeps it."
        | "Avec fgk ou vitter, garder l'échappement quand tous les symboles sont apparus. Un arbre reconstruit le garde toujours.";
    literal_code_field = "Literal code" | "Code littéral";
    literal_code_key = "Literals all of one length, or phased, as in Sayood's book: the last symbols take one bit less."
        | "Des codes de transmission de même longueur, ou échelonnés, comme chez Sayood : les derniers symboles prennent un bit de moins.";
    literals_field = "Literals" | "Littéraux";
    literals_key = "The codeword that names each new symbol: A=00 B=01. By default, its index in binary."
        | "Le code de transmission de chaque symbole : A=00 B=01. Par défaut, son indice en binaire.";
    literal = "literal" | "code de transmission";
    literals = "Literals" | "Codes de transmission";

    literals_form = "Literals are written A=00 B=01, or as a table." | "Les codes de transmission s'écrivent A=00 B=01, ou sous forme de table.";
    literal_stranger(symbol) = "“{symbol}” has a literal, but is not in the alphabet." | "« {symbol} » a un code de transmission, mais n'est pas dans l'alphabet.";
    not_new = "an escape announces a new symbol, and this one has already come" | "un échappement annonce un nouveau symbole, or celui-ci est déjà apparu";
}
