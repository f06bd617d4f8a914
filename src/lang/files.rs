//! What is wrong with an exercise file, an answer file or the progress file.

sentences! {
    error = "error" | "erreur";
    warning = "warning" | "avertissement";
    percent = "%" | " %";
    not_text(path) = "“{path}” is not a text file. Save it as plain text, in UTF-8." | "« {path} » n'est pas un fichier texte. Enregistrez-le en texte brut, en UTF-8.";
    mixed_encodings(path, line) = "“{path}” mixes encodings: line {line} has a byte that is not UTF-8, unlike the rest. Type that character again."
        | "« {path} » mélange les encodages : la ligne {line} contient un octet qui n'est pas de l'UTF-8, contrairement au reste. Ressaisissez ce caractère.";
    not_toml(reason) = "This is not valid TOML ({reason}). A line reads key = \"value\"." | "Ce n'est pas du TOML valide ({reason}). Une ligne s'écrit clé = \"valeur\".";
    curly_quotes = "These are curly quotes, as a word processor makes them. Use straight quotes: codec = \"huffman\"."
        | "Ce sont des guillemets typographiques, comme en met un traitement de texte. Utilisez des guillemets droits : codec = \"huffman\".";
    duplicate_key = "This key is given twice. Keep one." | "Cette clé est donnée deux fois. N'en gardez qu'une.";
    decimal_comma = "A number with a decimal comma needs quotes. Write \"0,4\", or 0.4." | "Un nombre à virgule doit être entre guillemets. Écrivez \"0,4\", ou 0.4.";
    bare_fraction = "A fraction or a percentage needs quotes. Write \"1/3\" or \"20%\"." | "Une fraction ou un pourcentage doit être entre guillemets. Écrivez \"1/3\" ou \"20%\".";
    bare_digits = "Digits with a leading zero or with spaces need quotes. Write \"0101 10\"."
        | "Des chiffres qui commencent par un zéro ou contiennent des espaces doivent être entre guillemets. Écrivez \"0101 10\".";
    bare_text = "Text needs quotes, as in encode = \"ABAC\"; true and false go without, in small letters."
        | "Un texte doit être entre guillemets, comme dans encode = \"ABAC\" ; true et false s'en passent, en minuscules.";
    bare_key = "A name with accents or signs needs quotes, as in \"é\" = 0.4." | "Un nom qui contient des accents ou des signes doit être entre guillemets, comme dans \"é\" = 0.4.";
    backslash = "In double quotes, a backslash starts an escape. Double it, or use single quotes: 'a\\b'."
        | "Entre guillemets doubles, une barre oblique inverse introduit une séquence d'échappement. Doublez-la, ou utilisez des apostrophes : 'a\\b'.";

    newer_version(version, known) = "This file has format version {version}, and this release reads up to version {known}. Upgrade bitslate."
        | "Ce fichier est au format {version}, or cette version de bitslate ne lit que les formats jusqu'à {known}. Mettez bitslate à jour.";
    unknown_key(name) = "There is no key “{name}” here." | "Il n'existe pas de clé « {name} » ici.";
    belongs_in_part(name) = "This file has parts, so {name} belongs under a [[part]] line." | "Ce fichier a des parties : {name} doit se trouver sous une ligne [[part]].";
    under_header(name, table) = "{name} stands under the line [{table}], so it is read as an entry of {table}. Move it above that line. If it is an entry, put its name in quotes."
        | "{name} se trouve sous la ligne [{table}] : il est donc lu comme une entrée de {table}. Remontez-le au-dessus de cette ligne. S'il s'agit bien d'une entrée, mettez son nom entre guillemets.";
    tables_expected(name) = "Start each {name} with a line of its own: [[part]], or [[part.question]]."
        | "Commencez chaque bloc {name} par une ligne à part : [[part]], ou [[part.question]].";
    no_codec = "No codec is named. Add a line such as codec = \"huffman\"." | "Aucun codec n'est indiqué. Ajoutez une ligne comme codec = \"huffman\".";
    empty_question = "A question needs ask, or a prompt." | "Une question doit avoir une clé ask ou une clé prompt.";
    unknown_language(name) = "“{name}” is not a language of bitslate. Use en and fr." | "« {name} » n'est pas une langue de bitslate. Utilisez en et fr.";
    untranslated(key, lang) = "A translation is missing: this {key} has no {lang} text." | "Il manque une traduction : cette clé {key} n'a pas de texte {lang}.";
    no_such_entry(step, ask) = "The result has no entry “{step}”, which {ask} asks for. Entries go by name, and items by position from 1."
        | "Le résultat n'a pas d'entrée « {step} », demandée par {ask}. Les entrées se désignent par leur nom, et les éléments par leur rang à partir de 1.";
    no_such_part(number, parts) = "There is no part {number}: the exercise has {parts}." | "Il n'y a pas de partie {number} : l'exercice en compte {parts}.";
    unclosed_quote(ask) = "The quote of {ask} needs two closing braces." | "Il faut deux accolades fermantes après {ask}.";

    no_such_exercise(name) = "“{name}” is neither a file nor a bundled exercise." | "« {name} » n'est ni un fichier ni un exercice fourni.";
    see_list = "Run bitslate list to see their ids." | "Lancez bitslate list pour voir leurs identifiants.";
    no_exercises(path) = "There is no exercise file under “{path}”." | "Il n'y a aucun fichier d'exercice sous « {path} ».";
    no_exercise(path) = "“{path}” has no codec and no question, so it is passed over." | "« {path} » ne contient ni codec ni question : il est ignoré.";
    folder_again(path) = "“{path}” links to a folder that is read already, so it is passed over."
        | "« {path} » est un lien vers un dossier déjà lu : il est ignoré.";
    broken_link(path) = "“{path}” is a link that leads nowhere, so it is passed over." | "« {path} » est un lien qui ne mène nulle part : il est ignoré.";

    progress_not_saved(reason) = "Progress is not being saved. {reason}" | "La progression n'est pas enregistrée. {reason}";
    progress_unreadable(path) = "“{path}” is damaged, and is left as it is. Move it away to start afresh."
        | "« {path} » est endommagé et reste en l'état. Déplacez-le pour repartir de zéro.";
    progress_newer(path) = "“{path}” comes from a newer bitslate, and is left as it is." | "« {path} » provient d'une version plus récente de bitslate et reste en l'état.";
    progress_busy(path) = "Another program holds “{path}”." | "« {path} » est verrouillé par un autre programme.";
    no_data_folder = "No data folder was found; set BITSLATE_HOME." | "Aucun dossier de données n'a été trouvé ; définissez BITSLATE_HOME.";
}
