//! What an author is told of their quotes, formulas, conditions and variants.

sentences! {
    needs_format_2(key) = "{key} came with format 2. Put version = 2 at the top of the file."
        | "La clé {key} relève du format 2. Ajoutez version = 2 en tête du fichier.";
    negative_points = "A question cannot be worth less than 0 points." | "Une question ne peut pas valoir moins de 0 point.";
    hide_form = "List the keys, as in hide = [\"table\"]; or give hide.keys and a condition, hide.if."
        | "Énumérez les clés, comme dans hide = [\"table\"] ; ou donnez hide.keys et une condition, hide.if.";
    let_form = "Name a value as in let.total = \"sum(source)\". A name has letters, digits and _."
        | "Nommez une valeur comme dans let.total = \"sum(source)\". Un nom est fait de lettres, de chiffres et de _.";

    unknown_name(name, part) = "Part {part} has no result, key or let named “{name}”." | "La partie {part} n'a ni résultat, ni clé, ni let du nom de « {name} ».";
    nothing_to_quote(name) = "“{name}” cannot be quoted: this exercise has no codec, and no let of that name."
        | "Impossible de citer « {name} » : cet exercice n'a ni codec, ni let de ce nom.";
    only_keys_in_title = "A title or a credit may quote keys, but not results." | "Un titre ou un crédit peut citer des clés, mais pas des résultats.";
    only_earlier_results = "A key may quote the results of earlier parts only, each after its number: 1:bits."
        | "Une clé ne peut citer que les résultats des parties précédentes, chacun après son numéro : 1:bits.";
    filter_in_key(filter) = "A key takes a value as it is, or its length, and not as “{filter}”." | "Une clé reçoit une valeur telle quelle, ou sa longueur (length), et non sous la forme « {filter} ».";
    not_exact(value) = "A key needs an exact value, and {value} is not one." | "Une clé demande une valeur exacte, ce que {value} n'est pas.";
    bad_filter(filter, value) = "{value} cannot be shown as “{filter}”. A number takes decimal, percent or a count of decimals, an exact one fraction, and a list length, list, terms or factors."
        | "{value} ne peut pas s'afficher sous la forme « {filter} ». Un nombre accepte decimal, percent ou un nombre de décimales, un nombre exact fraction, et une liste length, list, terms ou factors.";
    not_a_quote = "These braces open no quote. A quote is a name, or = and an expression, and ends with two braces. For the braces themselves, put a backslash before each."
        | "Ces accolades n'ouvrent aucune citation. Une citation contient un nom, ou = suivi d'une expression, et se ferme par deux accolades. Pour obtenir les accolades elles-mêmes, faites précéder chacune d'une barre oblique inverse.";

    expression_stuck(rest) = "The expression cannot be read from “{rest}” on." | "L'expression est illisible à partir de « {rest} ».";
    expression_ends = "The expression ends too soon: a value or a bracket is missing." | "L'expression s'arrête trop tôt : il manque une valeur ou une parenthèse.";
    expression_too_large(characters, levels) = "An expression may have {characters} characters and {levels} levels of brackets. Name some of it with let."
        | "Une expression est limitée à {characters} caractères et à {levels} niveaux de parenthèses. Nommez-en une partie avec let.";
    unknown_function(name) = "There is no function “{name}”." | "Il n'existe pas de fonction « {name} ».";
    wrong_arity(name, wanted, given) = "{name} takes {wanted} {wanted|argument|arguments}, and has {given} here." | "{name} prend {wanted} {wanted|argument|arguments}, et en reçoit ici {given}.";
    not_a_number(value) = "A number is needed here, and {value} is not one." | "Il faut ici un nombre, ce que {value} n'est pas.";
    not_whole(value) = "A whole number, 0 or more, is needed here, and {value} is not one." | "Il faut ici un entier positif ou nul, ce que {value} n'est pas.";
    not_a_list(value) = "A list, a table or a string is needed here, and {value} is not one." | "Il faut ici une liste, une table ou une chaîne, ce que {value} n'est pas.";
    not_a_table(value) = "A table with names is needed here, and {value} is not one." | "Il faut ici une table dont les entrées ont un nom, ce que {value} n'est pas.";
    not_a_condition(value) = "A condition is true or false, and this gives {value}. Compare it with =, < or >; for a list, use all or any."
        | "Une condition est vraie ou fausse, or celle-ci donne {value}. Comparez avec =, < ou > ; pour une liste, utilisez all ou any.";
    no_such_item(wanted, whole) = "There is no item {wanted} in {whole}. Entries go by name, and items by position from 1."
        | "Il n'y a pas d'élément {wanted} dans {whole}. Les entrées se désignent par leur nom, et les éléments par leur rang à partir de 1.";
    lengths_differ(first, second) = "Two lists are taken item by item, but one has {first} and the other {second}."
        | "Deux listes se combinent terme à terme, or l'une en a {first} et l'autre {second}.";
    undefined = "This has no value: it divides by 0, takes the logarithm or the root of what has none, or looks into an empty list."
        | "Ce calcul n'a pas de valeur : division par 0, logarithme ou racine impossible, ou liste vide.";
    circular = "A name under let is defined by itself, or through too many others." | "Un nom défini par let dépend de lui-même, ou de trop d'autres noms.";
    too_much_work = "This goes through too many items. A text or a key takes lists of up to 100 000."
        | "Ce calcul parcourt trop d'éléments. Un texte ou une clé accepte des listes de 100 000 éléments au plus.";

    stray_tag(tag) = "{tag} belongs to no if." | "{tag} ne se rattache à aucun if.";
    unended(end) = "This condition has no {end}." | "Il manque le {end} de cette condition.";
    conditions_too_deep(levels) = "Conditions may stand {levels} deep in one another." | "Les conditions s'imbriquent sur {levels} niveaux au plus.";
    sentence_dropped(condition) = "What follows {condition} is left out: with these data, that is false." | "Le passage qui suit {condition} est omis : avec ces données, la condition est fausse.";
    text_dropped(condition) = "This text is left out: with these data, {condition} is false." | "Ce texte est omis : avec ces données, la condition {condition} est fausse.";

    lone_dollar = "This $$ opens a formula that its paragraph does not close. For the sign itself, write \\$$."
        | "Ce $$ ouvre une formule qui n'est pas refermée dans son paragraphe. Pour obtenir le signe lui-même, écrivez \\$$.";
    unknown_command(command) = "{command} cannot be used in a formula." | "{command} ne peut pas s'employer dans une formule.";
    see_commands = "The commands are listed in docs/writing.md." | "Les commandes sont énumérées dans docs/writing.md.";
    lacks_argument(command) = "In this formula, {command} lacks an argument." | "Dans cette formule, il manque un argument à {command}.";
    needs_letter(command) = "In this formula, {command} takes one letter; for \\mathcal and \\mathbb, a capital."
        | "Dans cette formule, {command} porte sur une seule lettre ; pour \\mathcal et \\mathbb, une majuscule.";
    needs_bracket(command) = "In this formula, {command} must be followed by a bracket or a bar." | "Dans cette formule, {command} doit être suivi d'un délimiteur.";
    unmatched(sign) = "In this formula, a {sign} has nothing to match it." | "Dans cette formule, un {sign} n'est pas apparié.";
    control_in_formula(character) = "This formula holds the control character {character}. If a backslash was meant, put the text in single quotes."
        | "Cette formule contient le caractère de contrôle {character}. S'il s'agit d'une barre oblique inverse, mettez le texte entre apostrophes.";
    eaten_backslash(command) = "Between double quotes, TOML takes the start of {command} for an escape. Put the text between ''' and ''', or double the backslash."
        | "Entre guillemets doubles, TOML prend le début de {command} pour une séquence d'échappement. Mettez le texte entre ''' et ''', ou doublez la barre oblique.";
    formula_too_large(characters, levels) = "A formula may have {characters} characters and {levels} levels of nesting. Cut this one in two."
        | "Une formule est limitée à {characters} caractères et à {levels} niveaux d'imbrication. Coupez celle-ci en deux.";
    markup_too_deep(levels) = "This text is nested too deep. Lists may have {levels} levels." | "Ce texte est trop imbriqué. Les listes ont {levels} niveaux au plus.";

    retyped(typed, quote) = "{typed} is typed here, and is also in the data, so the text would not follow a change. In format 2, write {quote}; or, if it is another thing, quote it after =."
        | "{typed} est saisi ici et figure aussi dans les données : le texte ne suivrait pas un changement. Au format 2, écrivez {quote} ; ou, s'il s'agit d'autre chose, citez-le après =.";
    gives_answer(typed, number) = "{typed} prints the answer to question {number} on the question sheet. Refer to that question instead."
        | "{typed} imprime la réponse à la question {number} sur l'énoncé. Renvoyez plutôt à cette question.";
    unprintable(character, code) = "LaTeX cannot print “{character}”, and would show {code} in its place." | "LaTeX ne sait pas imprimer « {character} » et afficherait {code} à sa place.";

    vary_form = "Give the values to draw from, as in vary.m = [4, 5, 8]; or vary.source = \"drill\"; or sets of keys, each under a line [[vary]]."
        | "Donnez les valeurs à tirer, comme dans vary.m = [4, 5, 8] ; ou vary.source = \"drill\" ; ou des jeux de clés, chacun sous une ligne [[vary]].";
    varies_unset(key) = "{key} cannot vary here, as it is not set here. Give it a value of its own, beside vary."
        | "{key} ne peut pas varier ici, faute d'y être défini. Donnez-lui une valeur propre, à côté de vary.";
    not_drilled(key, level) = "This codec's drills of level {level} do not draw {key}. List its values, or try another --level."
        | "Les exercices de niveau {level} de ce codec ne tirent pas {key}. Énumérez ses valeurs, ou essayez un autre --level.";
    no_variants(name) = "“{name}” has no variants. List a key's values in it, as in vary.m = [4, 5, 8]."
        | "« {name} » n'a pas de variantes. Énumérez-y les valeurs d'une clé, comme dans vary.m = [4, 5, 8].";
    no_variant_works(draws) = "None of {draws} variants could be solved. The last one gave this:" | "Aucune des {draws} variantes tirées n'a pu être résolue. Voici l'erreur de la dernière :";

    change_form(typed) = "--set takes KEY=VALUE, or N:KEY=VALUE for part N, and not “{typed}”." | "--set attend CLÉ=VALEUR, ou N:CLÉ=VALEUR pour la partie N, et non « {typed} ».";
    no_such_key(key) = "No problem here has a key “{key}”." | "Aucun problème n'a ici de clé « {key} ».";
    change_in_none = "None of these exercises sets that key." | "Aucun de ces exercices ne définit cette clé.";
}
