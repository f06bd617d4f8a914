//! What the checker says.

sentences! {
    right = "right" | "juste";
    other_convention = "other convention" | "autre convention";
    follows = "follows" | "cohérent";
    imprecise = "imprecise" | "imprécis";
    wrong = "wrong" | "faux";
    unreadable = "unreadable" | "illisible";

    is_right = "This matches our result." | "C'est bien notre résultat.";
    right_another = "It differs from ours, but the algorithm allows it too." | "Ce n'est pas notre réponse, mais l'algorithme l'autorise aussi.";
    right_by_convention = "Your answer is accepted." | "Votre réponse est acceptée.";
    from_own_rounding = "This is rightly worked from your own earlier answer." | "Ce calcul est cohérent avec votre réponse précédente, qui est juste.";
    relies_on(theirs, ours) = "This takes a convention that the problem leaves open; check that you meant it.\nYours: {theirs}\nThe solution's: {ours}"
        | "Cela suppose une convention que l'énoncé laisse libre ; vérifiez que ce choix est voulu.\nLa vôtre : {theirs}\nCelle du corrigé : {ours}";
    may_be_chance = "This whole number only comes out if several conventions differ from the solution's, which may be chance. Write the calculation that leads to it, or give an earlier result too."
        | "Cet entier ne s'obtient qu'en changeant plusieurs conventions du corrigé, ce qui peut être un hasard. Écrivez le calcul qui y mène, ou donnez aussi un résultat intermédiaire.";
    would_be_right(theirs, ours) = "This would be right under another convention than the problem's.\nYours: {theirs}\nThe problem's: {ours}"
        | "Ce serait juste avec une autre convention que celle de l'énoncé.\nLa vôtre : {theirs}\nCelle de l'énoncé : {ours}";
    conflicts(convention) = "On its own this would be right, but your other answers take another convention, and one must explain them all. This one takes: {convention}"
        | "Isolée, cette réponse serait juste, mais vos autres réponses suivent une autre convention, et une seule doit les expliquer toutes. Celle-ci suppose : {convention}";
    follows_own = "This is rightly worked from your own code, which is at fault. Correct that first." | "Ce calcul est cohérent avec votre propre code, qui est erroné. Corrigez d'abord celui-ci.";
    follows_earlier = "This is rightly worked from an earlier answer, which is at fault. Correct that first."
        | "Ce calcul est cohérent avec une réponse précédente, qui est erronée. Corrigez d'abord celle-ci.";
    coarse = "This is rounded too coarsely to tell. Give at least two decimals and two significant digits."
        | "L'arrondi est trop grossier pour trancher. Donnez au moins deux décimales et deux chiffres significatifs.";
    coarse_interval = "This is rounded too coarsely to tell. Give enough digits to tell the bounds apart."
        | "L'arrondi est trop grossier pour trancher. Donnez assez de chiffres pour distinguer les bornes.";
    drifted = "This is close, and rounding along the way would account for the gap. Keep four decimals in each term, and round only at the end."
        | "C'est proche, et des arrondis en cours de calcul expliqueraient l'écart. Gardez quatre décimales dans chaque terme, et n'arrondissez qu'à la fin.";
    see_item(name) = "See {name}." | "Voyez {name}.";
    nth_item(number) = "item {number}" | "l'élément {number}";
    sum_of_lengths = "It is the sum of the lengths of all the codewords that are sent." | "C'est la somme des longueurs de tous les mots-codes émis.";
    not_a_symbol(symbol) = "“{symbol}” is not in the alphabet: write the message out, symbol by symbol."
        | "« {symbol} » n'est pas dans l'alphabet : écrivez le message en clair, symbole par symbole.";
    nth_symbol(number) = "symbol number {number}" | "le symbole numéro {number}";
    entry_for(name) = "the entry for “{name}”" | "l'entrée de « {name} »";

    rule = "Rule" | "Règle";
    would_decode_to(message) = "Your answer would decode to {message}." | "Votre réponse se décoderait en {message}.";
    would_encode_to(code) = "Your message would be encoded as {code}." | "Votre message se coderait en {code}.";
    cannot_be_decoded(reason) = "A decoder would fail on your answer. {reason}" | "Un décodeur échouerait sur votre réponse. {reason}";
    too_little_to_decode(symbols) = "A decoder could not get {symbols} {symbols|symbol|symbols} out of your answer."
        | "Un décodeur ne pourrait pas tirer {symbols} {symbols|symbole|symboles} de votre réponse.";
    not_bits = "Only the digits 0 and 1 can be sent." | "On ne peut émettre que les chiffres 0 et 1.";
    wrong_sign = "The sign is wrong. The logarithm of a probability is negative, so an amount of information has a minus before it."
        | "Le signe est faux. Le logarithme d'une probabilité est négatif : une quantité d'information le fait précéder d'un signe moins.";
    upside_down = "It looks as if you divided the wrong way round." | "Vous semblez avoir fait la division dans le mauvais sens.";
    reversed = "It looks as if you wrote this from its end to its start." | "Vous semblez avoir écrit la réponse en commençant par la fin.";
    each_one_too_high = "It looks as if you counted from the wrong start." | "Vous semblez avoir compté à partir d'une autre origine.";

    not_that = "That is not it. Work it through once more." | "Ce n'est pas cela. Reprenez le raisonnement.";
    too_high = "The value is too high." | "La valeur est trop grande.";
    too_low = "The value is too low." | "La valeur est trop petite.";
    wrong_low = "The lower bound is wrong." | "La borne inférieure est fausse.";
    wrong_high = "The upper bound is wrong." | "La borne supérieure est fausse.";
    wrong_bounds = "Both bounds are wrong." | "Les deux bornes sont fausses.";
    wrong_digit(at) = "The first wrong digit is at position {at}." | "Le premier chiffre faux est en position {at}.";
    belongs_to(name) = "Start again at {name}." | "À reprendre : {name}.";
    or_ending = "The fault may also be in how the code ends." | "L'erreur peut aussi se trouver dans la terminaison du code.";
    digits_stop_early = "These digits are right as far as they go, but they stop too soon." | "Ces chiffres sont justes, mais ils s'arrêtent trop tôt.";
    digits_go_on = "The digits start rightly, but there are too many." | "Le début est juste, mais il y a trop de chiffres.";
    first_slip(name) = "The first slip is in {name}." | "La première erreur concerne {name}.";
    items_stop_early(name) = "This is right as far as it goes, but it stops before {name}." | "Le début est juste, mais il manque {name}.";
    items_go_on(count) = "This starts rightly, but goes on too long after the first {count}." | "Le début est juste, mais la liste est trop longue au-delà de {count} {count|valeur|valeurs}.";
    letter_case = "Symbols keep their letter case." | "La casse des symboles compte.";
    extra_entry(name) = "There should be no entry for “{name}”." | "Il ne devrait pas y avoir d'entrée pour « {name} ».";
    entry_missing_before(name) = "An entry is missing, or misnamed, before that of “{name}”." | "Une entrée manque, ou est mal nommée, avant celle de « {name} ».";

    value_heading = "value" | "valeur";
    written_elsewhere = "That is not what is written at this row. A digit is written as soon as it is certain, and no sooner."
        | "Ce n'est pas ce qui est écrit à cette ligne. Un chiffre s'écrit dès qu'il est certain, et pas avant.";
    no_such_name = "No row should have this name: check that it occurs." | "Aucune ligne ne devrait porter ce nom : vérifiez qu'il apparaît bien.";
    row_too_many = "This row is one too many." | "Cette ligne est de trop.";
    cannot_read(typed, form) = "“{typed}” could not be read. {form}" | "« {typed} » n'a pas pu être lu. {form}";
    contradicts_itself = "The numbers on this line do not stand as its signs say. Check it, or give the value alone."
        | "Les nombres de cette ligne ne vérifient pas les égalités ou inégalités écrites. Vérifiez-la, ou donnez la valeur seule.";
    wrong_unit = "That is not the unit of this result. Check which is asked for." | "Ce n'est pas l'unité de ce résultat. Vérifiez celle qui est demandée.";
    other_ties = "On its own this would be right, but your other answers break the ties another way, and one way must explain them all."
        | "Isolée, cette réponse serait juste, mais vos autres réponses départagent les ex æquo autrement, et un seul choix doit les expliquer toutes.";
    total_for_rate = "It looks as if you gave the length of the whole coded message. A rate divides it by the number of symbols."
        | "Vous semblez avoir donné la longueur de tout le message codé. Le débit s'obtient en la divisant par le nombre de symboles.";
    percent_sign = "If this is a percentage, write its % sign." | "S'il s'agit d'un pourcentage, écrivez le signe %.";
    in_order = "Give these in the order of the problem." | "Donnez ces valeurs dans l'ordre de l'énoncé.";
    entry_twice(name) = "There are two entries for “{name}”. Keep one." | "Il y a deux entrées pour « {name} ». N'en gardez qu'une.";
    unknown_entry(name) = "“{name}” is not one of the names here. Symbols keep their letter case." | "« {name} » n'est pas un des noms attendus. La casse des symboles compte.";
    missing_entry(name) = "There is no entry for “{name}”. Give one for each." | "Il manque l'entrée de « {name} ». Donnez-les toutes.";
    wrong_count(given, expected) = "{expected} {expected|entry is|entries are} expected, and there {given|is|are} {given}." | "Il faut {expected} {expected|entrée|entrées}, et il y en a {given}.";
    bool_form = "Answer yes or no." | "Répondez oui ou non.";
    number_form = "Give a number, such as 4, 0.35, 7/20 or log2(3)." | "Donnez un nombre, par exemple 4 ; 0,35 ; 7/20 ou log2(3).";
    digits_form = "Give the digits, with spaces where you like." | "Donnez les chiffres, avec des espaces si vous voulez.";
    expansion_form = "Give the expansion with its period in brackets, such as 0.1(10)." | "Donnez le développement, la période entre parenthèses, par exemple 0,1(10).";
    interval_form = "Give an interval, such as [0.25, 0.3)." | "Donnez un intervalle, par exemple [0,25 ; 0,3[.";
    name_form = "Give one symbol or phrase." | "Donnez un seul symbole, ou une seule suite de symboles.";
    wrong_field(number) = "Its value number {number} is the first that is wrong." | "Sa valeur numéro {number} est la première à être fausse.";
    symbols_form = "Give the symbols in order." | "Donnez les symboles dans l'ordre.";
    tuple_form(example) = "Give the values together, such as {example}." | "Donnez les valeurs ensemble, par exemple {example}.";
    tuples_form(example) = "Give the items in order, each like {example}." | "Donnez les éléments dans l'ordre, chacun comme {example}.";
    words_form = "Give the codewords in order, with spaces between them." | "Donnez les mots-codes dans l'ordre, séparés par des espaces.";
    intervals_form = "Give the intervals in order, such as [0, 0.5) [0.25, 0.3)." | "Donnez les intervalles dans l'ordre, par exemple [0 ; 0,5[ [0,25 ; 0,3[.";
    phrases_form = "Give the phrases in order, with spaces between them." | "Donnez les morceaux dans l'ordre, séparés par des espaces.";
    numbers_form = "Give the numbers in order, with spaces between them." | "Donnez les nombres dans l'ordre, séparés par des espaces.";
    code_form = "Give each name with its codeword, such as x=0 y=10." | "Donnez chaque nom avec son mot-code, par exemple x=0 y=10.";
    table_form = "Give each name with its number, such as x=1/2 y=3." | "Donnez chaque nom avec sa valeur, par exemple x=1/2 y=3.";
    rows_form = "Give each row with its entries, such as u: x=1 y=2; v: x=3. An empty name is \"\"."
        | "Donnez chaque ligne avec ses entrées, par exemple u: x=1 y=2; v: x=3. Un nom vide s'écrit \"\".";

    no_such_question(number, count) = "There is no question {number}: the exercise has {count}." | "Il n'y a pas de question {number} : l'exercice en compte {count}.";
    self_marked(number) = "Question {number} is a discussion or a proof: compare yours with the solution."
        | "La question {number} est une discussion ou une démonstration : comparez votre réponse au corrigé.";
    several_parts(name, parts) = "Parts {parts} all have the result {name}. Give the question's number, or choose with --part."
        | "Les parties {parts} ont toutes le résultat {name}. Donnez le numéro de la question, ou choisissez avec --part.";
    not_an_answer(line) = "“{line}” is not judged. An answer starts with its question's number, as in 1) 0101."
        | "« {line} » n'est pas corrigé. Une réponse commence par le numéro de sa question, comme dans 1) 0101.";
    not_judged = "This line is not judged." | "Cette ligne n'est pas corrigée.";
    answered_again(name) = "Another answer to {name} comes below, and only the last is judged."
        | "Une autre réponse à {name} figure plus bas, et seule la dernière est corrigée.";
    unanswered = "no answer" | "sans réponse";
    questions(count, numbers) = "{count|Question|Questions} {numbers}." | "{count|Question|Questions} {numbers}.";
    fill_in = "Write each answer between the quotes, then give this file to bitslate check, after the exercise."
        | "Écrivez chaque réponse entre les guillemets, puis donnez ce fichier à bitslate check, après l'exercice.";
}
