//! The help of the keys, and the labels of the results, that several codecs share.

sentences! {
    source_field = "Source" | "Source";
    source = "Symbols and their weights, in order: A=0.4 B=2/5 C=20%. Integers are counts."
        | "Les symboles et leurs poids, dans l'ordre : A=0,4 B=2/5 C=20%. Les entiers sont des effectifs.";
    normalize_field = "Normalize" | "Normaliser";
    normalize = "Divide the weights by their sum when it is not 1." | "Diviser les poids par leur somme si elle ne vaut pas 1.";
    symbol_order_field = "Symbol order" | "Ordre";
    symbol_order = "The order of a source that is counted from the message: by first appearance, or sorted."
        | "L'ordre d'une source comptée dans le message : par première apparition, ou trié.";
    alphabet_field = "Alphabet" | "Alphabet";
    alphabet = "Symbols and ranges (abc, a-z0-9), ascii, bytes, or a list. By default, the message's symbols, sorted."
        | "Des symboles et des plages (abc, a-z0-9), ascii, bytes ou une liste. Par défaut, les symboles du message, triés.";
    encode_field = "Message" | "Message";
    encode = "The message to encode." | "Le message à coder.";
    encode_file_field = "File" | "Fichier";
    encode_file = "A file whose bytes are the message." | "Un fichier dont les octets forment le message.";
    characters_field = "File is text" | "Fichier de texte";
    characters = "Read the file as text, a symbol for each character, and not for each byte." | "Lire le fichier comme un texte : un symbole par caractère, et non par octet.";
    repeat_field = "Repeats" | "Répétitions";
    repeat = "How many times the text is read in a row." | "Le nombre de fois que le texte est lu d'affilée.";
    history_field = "Text before" | "Texte précédent";
    history = "Symbols that come before the message: read, but not coded."
        | "Les symboles qui précèdent le message : lus, mais pas codés.";
    decode_field = "To decode" | "À décoder";
    decode = "Code digits to decode. Spaces, dots and underscores are ignored."
        | "Les chiffres à décoder. Les espaces, points et tirets bas sont ignorés.";
    count_field = "Symbols in it" | "Symboles attendus";
    count = "How many symbols to decode." | "Le nombre de symboles à décoder.";
    radix_field = "Radix" | "Base du code";
    radix = "The size of the code alphabet." | "La taille de l'alphabet du code.";

    words = "Codewords of the message" | "Mots-codes du message";
    bits = "Coded message" | "Message codé";
    decoded = "Decoded message" | "Message décodé";
    entropy = "Entropy (bits per symbol)" | "Entropie (bits par symbole)";
    fixed_length = "Length of a fixed-length code" | "Longueur d'un code à longueur fixe";
    kraft_sum = "Kraft sum" | "Somme de Kraft";
    size = "Length of the coded message" | "Longueur du message codé";
    rate = "Rate (digits per symbol)" | "Débit (chiffres par symbole)";
    phrases = "Message cut into phrases" | "Découpage du message en mots";
    cost = "Cost (bits)" | "Coût (bits)";

    natural_logarithms = "It looks as if you took natural logarithms, which give nats. Bits need $log₂ x = ln x / ln 2$."
        | "Vous semblez avoir pris des logarithmes népériens, qui donnent des nats. Pour des bits, $log₂ x = ln x / ln 2$.";
    decimal_logarithms = "It looks as if you used the calculator's log key, which is in base 10. Bits need $log₂ x = log₁₀ x / log₁₀ 2$."
        | "Vous semblez avoir utilisé la touche log de la calculatrice, qui est en base 10. Pour des bits, $log₂ x = log₁₀ x / log₁₀ 2$.";
    rate_per_block = "It looks as if you used the digits per block. A rate is per source symbol: divide by the symbols in a block."
        | "Vous semblez avoir compté les chiffres par bloc. Un débit s'entend par symbole : divisez par le nombre de symboles d'un bloc.";
    updated_first = "It looks as if you updated the model before coding each symbol. Code first, then update: the decoder does not know the symbol yet."
        | "Vous semblez avoir mis le modèle à jour avant de coder chaque symbole. Codez d'abord, mettez à jour ensuite : le décodeur ne connaît pas encore le symbole.";
}
