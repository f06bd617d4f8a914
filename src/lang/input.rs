//! What is wrong with a problem's inputs, and what to do about it.

use std::io::{self, ErrorKind};
use std::path::Path;

use super::tree::Text;
use crate::math::Limit;

sentences! {
    unknown_codec(name) = "There is no codec “{name}”." | "Il n'existe pas de codec « {name} ».";
    unknown_key(name, codec) = "{codec} has no key “{name}”." | "{codec} n'a pas de clé « {name} ».";
    unknown_value(value, key) = "“{value}” is not a value of {key}." | "« {value} » n'est pas une valeur de {key}.";
    unknown_result(name) = "This problem has no result “{name}”." | "Ce problème n'a pas de résultat « {name} ».";
    did_you_mean(name) = "Did you mean “{name}”?" | "Vouliez-vous dire « {name} » ?";
    choose_from(names) = "Choose from: {names}." | "Choisissez parmi : {names}.";
    key_twice(key) = "The key {key} is given twice. Keep one." | "La clé {key} est donnée deux fois. N'en gardez qu'une.";
    missing_key(key, help) = "The key {key} is needed. {help}" | "Il manque la clé {key}. {help}";
    both_keys(first, second) = "Give {first} or {second}, not both." | "Donnez {first} ou {second}, mais pas les deux.";
    other_key_to_decode(key) = "To decode something other than bits, use {key}." | "Pour décoder autre chose que des bits, utilisez {key}.";
    unused_key(key) = "The key {key} plays no part in this problem." | "La clé {key} ne joue aucun rôle dans ce problème.";
    nothing_to_do = "There is nothing to do. Give a message with encode, or digits with decode."
        | "Il n'y a rien à faire. Donnez un message avec encode, ou des chiffres avec decode.";
    one_value_expected = "One value is expected here, not a list or a table."
        | "Une seule valeur est attendue ici, et non une liste ou une table.";
    in_item(at, reason) = "Item {at}: {reason}" | "Élément {at} : {reason}";

    not_a_number(text) = "“{text}” is not a number. Write it like 3, 0.35, 35% or 7/20."
        | "« {text} » n'est pas un nombre. Écrivez par exemple 3 ; 0,35 ; 35% ou 7/20.";
    not_exact(text) = "“{text}” is not an exact number. Write a decimal or a fraction."
        | "« {text} » n'est pas un nombre exact. Écrivez un décimal ou une fraction.";
    divides_by_zero(text) = "“{text}” divides by zero." | "« {text} » contient une division par zéro.";
    integer_expected(text, least) = "“{text}” will not do: an integer of {least} or more is expected."
        | "« {text} » ne convient pas : il faut un entier supérieur ou égal à {least}.";
    above_most(text, most) = "{text} is past the limit of {most}. Choose a smaller value."
        | "{text} dépasse la limite de {most}. Choisissez une valeur plus petite.";
    outside_unit(text) = "{text} lies outside [0, 1). A number from 0 up to, but not including, 1 is expected."
        | "{text} n'est pas dans [0 ; 1[. Il faut un nombre positif ou nul, et strictement inférieur à 1.";
    not_a_digit(found, at, last) = "“{found}”, at position {at}, is not a code digit. The digits are 0 to {last}."
        | "« {found} », en position {at}, n'est pas un chiffre du code. Les chiffres vont de 0 à {last}.";

    source_form = "A source is written A=0.4 B=0.6, or as weights alone: 0.4 0.6."
        | "Une source s'écrit A=0,4 B=0,6, ou avec les poids seuls : 0,4 0,6.";
    ambiguous_comma(text) = "“{text}” could be one decimal or two counts. Put a space between weights."
        | "« {text} » peut désigner un décimal ou deux effectifs. Séparez les poids par une espace.";
    commas_in_list = "These commas could be decimal marks or separators. Write decimals with a point, or in quotes: [\"0,4\", \"0,6\"]. For counts, put a space after each comma."
        | "Ces virgules peuvent être décimales ou séparer des nombres. Écrivez les décimaux avec un point, ou entre guillemets : [\"0,4\", \"0,6\"]. Pour des effectifs, mettez une espace après chaque virgule.";
    negative_weight(text) = "The weight {text} is negative." | "Le poids {text} est négatif.";
    all_zero = "At least one weight must be above zero." | "Il faut au moins un poids non nul.";
    sum_is_not_one(sum) = "The probabilities add up to {sum}, not 1. Correct them, or set normalize = true to scale them."
        | "La somme des probabilités vaut {sum}, et non 1. Corrigez-les, ou ajoutez normalize = true pour les normaliser.";
    zero_weight(symbol) = "The symbol “{symbol}” has a weight of zero, so it cannot be coded. Remove it, or give it a weight."
        | "Le symbole « {symbol} » a un poids nul et ne peut donc pas être codé. Retirez-le, ou donnez-lui un poids.";
    no_symbols = "At least one symbol is needed." | "Il faut au moins un symbole.";
    empty_symbol = "A symbol cannot be empty." | "Un symbole ne peut pas être vide.";
    symbol_twice(symbol) = "The symbol “{symbol}” comes twice." | "Le symbole « {symbol} » figure deux fois.";
    alphabet_form = "Write the symbols with nothing between them, as in abc, or as a list."
        | "Écrivez les symboles sans séparateur, comme abc, ou sous forme de liste.";
    backward_range(first, last) = "The range {first}-{last} runs backwards. For a hyphen as a symbol, put it last."
        | "La plage {first}-{last} est à l'envers. Si le tiret est un symbole, placez-le en dernier.";
    read_as_bytes(path) = "{path} is read as bytes, and some of its characters take several. Set characters to read it as text."
        | "{path} est lu octet par octet, or certains de ses caractères en occupent plusieurs. Activez characters pour le lire comme un texte.";
    not_in_alphabet(symbol) = "“{symbol}” is not in the alphabet" | "« {symbol} » n'est pas dans l'alphabet";
    stranger(symbol, at, known) = "“{symbol}”, at position {at}, is not in the alphabet. The symbols are {known}."
        | "« {symbol} », en position {at}, n'est pas dans l'alphabet. Les symboles sont {known}.";
    literal_escape(escape, count) = "{escape} is read as {count} symbols. If it stands for one, put the message in double quotes: \"…{escape}…\"."
        | "{escape} est lu comme {count} symboles. S'il n'en désigne qu'un, mettez le message entre guillemets doubles : \"…{escape}…\".";
    split_on_spaces = "Put spaces between the symbols of the message." | "Séparez les symboles du message par des espaces.";
    empty_message = "The message is empty, so it shows no symbols. Give a message, or the symbols with source or alphabet."
        | "Le message est vide : on ne peut pas en déduire les symboles. Donnez un message, ou indiquez les symboles avec source ou alphabet.";

    ends_inside_word(word, at) = "The digits end inside a codeword: “{word}”, from position {at}, is incomplete."
        | "Les chiffres s'arrêtent au milieu d'un mot-code : « {word} », à partir de la position {at}, est incomplet.";
    bad_word(word, at, reason) = "“{word}”, from position {at}, cannot be decoded: {reason}."
        | "« {word} », à partir de la position {at}, ne se décode pas : {reason}.";
    bad_item(at, reason) = "Item {at} cannot be decoded: {reason}." | "L'élément {at} ne se décode pas : {reason}.";
    no_such_word = "no codeword starts like that" | "aucun mot-code ne commence ainsi";
    bad_literal(number, reason) = "Literal number {number}, as it is decoded, stands for nothing: {reason}." | "Le littéral numéro {number}, tel qu'il se décode, ne représente rien : {reason}.";
    no_such_symbol(index, size) = "it names symbol number {index}, and the alphabet of {size} is numbered from 0"
        | "il désigne le symbole numéro {index}, or les {size} symboles sont numérotés à partir de 0";
    no_such_entry(index, last) = "it names the index {index}, and the dictionary stops at {last}"
        | "il désigne l'indice {index}, or le dictionnaire s'arrête à {last}";
    too_few_symbols(found, count) = "The digits end after {found} {found|symbol|symbols}, but count is {count}."
        | "Les chiffres s'arrêtent après {found} {found|symbole|symboles}, alors que count vaut {count}.";

    outside_folder(name) = "“{name}” must lie in the exercise file's folder or below it."
        | "« {name} » doit se trouver dans le dossier de l'exercice ou l'un de ses sous-dossiers.";
    not_a_file(path) = "“{path}” is not a regular file." | "« {path} » n'est pas un fichier ordinaire.";
    read_failed(path, reason) = "Cannot read “{path}”: {reason}." | "Impossible de lire « {path} » : {reason}.";
    write_failed(path, reason) = "Cannot write “{path}”: {reason}." | "Impossible d'écrire « {path} » : {reason}.";
    not_found = "there is no such file or folder" | "ce fichier ou dossier n'existe pas";
    not_allowed = "permission is denied" | "l'accès est refusé";
    not_a_folder = "a file stands where a folder is needed" | "un fichier se trouve là où il faut un dossier";

    cancelled = "The work was cancelled." | "Le calcul a été annulé.";
    no_trace(most) = "Past {most} symbols, only the results are kept, with no trace."
        | "Au-delà de {most} symboles, seuls les résultats sont conservés, sans trace.";
    file_limit(most) = "The file is past the limit of {most} bytes (1 MiB). Put a long message in a file of its own, with encode_file."
        | "Le fichier dépasse la limite de {most} octets (1 Mio). Placez un long message dans un fichier à part, avec encode_file.";
    entries_limit(most) = "This is past the limit of {most} (2^20) symbols, blocks, phrases or cells. Choose a smaller size."
        | "La limite de {most} (2^20) symboles, blocs, lexèmes ou cases est dépassée. Choisissez une taille plus petite.";
    short_message_limit(most) = "The message is past this method's limit of {most} symbols. Shorten it, or choose a method for long messages."
        | "Le message dépasse la limite de {most} symboles de cette méthode. Raccourcissez-le, ou choisissez une méthode faite pour les longs messages.";
    message_limit(most) = "The message is past the limit of {most} symbols (16 MiB)."
        | "Le message dépasse la limite de {most} symboles (16 Mio).";
    output_limit(most) = "The output would be past the limit of {most} (2^28) bits."
        | "La sortie dépasserait la limite de {most} (2^28) bits.";
    model_limit(most) = "The model would be past its memory limit of {most} (2^23) entries. Lower the order, or shorten the message."
        | "Le modèle dépasserait sa limite de mémoire, {most} (2^23) entrées. Réduisez l'ordre, ou raccourcissez le message.";
    list_limit(most) = "The result would be past the limit of {most} items. Ask for another, or shorten the message."
        | "Le résultat dépasserait la limite de {most} éléments. Demandez-en un autre, ou raccourcissez le message.";
    only_by_name(name) = "For so long a message, {name} is worked out only when --result asks for it."
        | "Pour un message aussi long, {name} n'est calculé que si --result le demande.";
    parts_limit(most) = "The parts before this one are past the limit of {most} steps or entries in all. Move it to a file of its own."
        | "Les parties précédentes dépassent déjà, à elles toutes, la limite de {most} étapes ou entrées. Placez celle-ci dans un autre fichier.";
    phrase_limit(most) = "The dictionary would be past its memory limit of {most} phrases. Shorten the message."
        | "Le dictionnaire dépasserait sa limite de mémoire, {most} mots. Raccourcissez le message.";
    digits_limit(most) = "The number is past the limit of {most} for its digits or its exponent."
        | "Le nombre de chiffres ou l'exposant dépasse la limite de {most}.";
    number_limit(most) = "An exact number would be past the limit of {most} (2^18) bits. Use simpler weights or a smaller size."
        | "Un nombre exact dépasserait la limite de {most} (2^18) bits. Prenez des poids plus simples ou une taille plus petite.";
    exact_limit(most) = "The exact numbers would be past the limit of {most} (2^30) bits in all. Use simpler weights or a smaller size."
        | "Les nombres exacts dépasseraient la limite de {most} (2^30) bits au total. Prenez des poids plus simples ou une taille plus petite.";
    work_limit(most) = "The work would be past the limit of {most} elementary steps. Use a shorter message or a smaller alphabet."
        | "Le calcul dépasserait la limite de {most} opérations élémentaires. Prenez un message plus court ou un alphabet plus petit.";
}

pub(crate) fn past_limit(limit: Limit) -> Text {
    let most = limit.max();
    match limit {
        Limit::FileBytes => file_limit(most),
        Limit::Entries => entries_limit(most),
        Limit::ShortMessage => short_message_limit(most),
        Limit::Message => message_limit(most),
        Limit::TracedMessage => no_trace(most),
        Limit::OutputDigits => output_limit(most),
        Limit::ListItems => list_limit(most),
        Limit::Parts => parts_limit(most),
        Limit::ModelEntries => model_limit(most),
        Limit::PhraseEntries => phrase_limit(most),
        Limit::NumberDigits => digits_limit(most),
        Limit::NumberBits => number_limit(most),
        Limit::ExactBits => exact_limit(most),
        Limit::Work => work_limit(most),
    }
}

pub(crate) fn path(path: &Path) -> Text {
    Text::code(path.display().to_string())
}

fn reason(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => not_found(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => not_allowed(),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => not_a_folder(),
        _ => Text::plain(error.to_string()),
    }
}

pub(crate) fn cannot_read(file: &Path, error: &io::Error) -> Text {
    read_failed(path(file), reason(error))
}

pub(crate) fn cannot_write(file: &Path, error: &io::Error) -> Text {
    write_failed(path(file), reason(error))
}
