//! A result plotted against a key.

sentences! {
    flag = "Plot a result against an integer key, over a range (KEY=1..6) or a list (KEY=1,2,4,8)."
        | "Tracer un résultat en fonction d'une clé entière, sur une plage (KEY=1..6) ou une liste (KEY=1,2,4,8).";
    flag_usual(keys) = "For {keys}, the values and --result may be left out." | "Pour {keys}, on peut omettre les valeurs et --result.";

    one_key = "Only one key can be swept at a time." | "On ne peut faire varier qu'une clé à la fois.";
    no_key = "Name the key to sweep, before the = sign." | "Nommez la clé à faire varier, avant le signe =.";
    not_an_integer_key(key) = "{key} is not an integer key, so it cannot be swept." | "{key} n'est pas une clé entière : on ne peut pas la faire varier.";
    no_integer_key(codec) = "{codec} has no integer key to sweep." | "{codec} n'a aucune clé entière à faire varier.";
    value_forms(range, list) = "Give a range, as in {range}, or a list, as in {list}." | "Donnez une plage, comme {range}, ou une liste, comme {list}.";
    missing_value = "A value is missing." | "Il manque une valeur.";
    unreadable(values) = "“{values}” is neither an integer nor a range." | "« {values} » n'est ni un entier ni une plage.";
    backwards(first, last) = "The range {first}..{last} runs backwards. Write {last}..{first}." | "La plage {first}..{last} est à l'envers. Écrivez {last}..{first}.";
    too_many_values(most) = "This is past the limit of {most} values. Choose a shorter range, or list a few values."
        | "La limite de {most} valeurs est dépassée. Choisissez une plage plus courte, ou énumérez quelques valeurs.";
    no_usual_range(key) = "This problem has no usual range for {key}." | "Ce problème n'a pas de plage habituelle pour {key}.";
    no_usual_result = "This problem has no usual result to plot. Name one with --result." | "Ce problème n'a pas de résultat habituel à tracer. Nommez-en un avec --result.";
    nothing_to_sweep = "This problem has no key that is worth varying." | "Ce problème n'a pas de clé qu'il soit utile de faire varier.";
    not_a_number(name) = "{name} is not a number, so it cannot be plotted. Choose another result, or ask for --format json."
        | "{name} n'est pas un nombre : on ne peut pas le tracer. Choisissez un autre résultat, ou demandez --format json.";
    refused_at(setting, reason) = "With {setting}: {reason}" | "Avec {setting} : {reason}";
    too_much_json(most) = "The results are past the limit of {most} MiB in all. Choose fewer values, or a shorter result."
        | "Les résultats dépassent la limite de {most} Mio au total. Choisissez moins de valeurs, ou un résultat plus court.";

    title(result, key) = "{result} by {key}" | "{result} selon {key}";
    values = "Values" | "Valeurs";
    own = "this problem" | "ce problème";
    logarithmic(axis) = "{axis} (log scale)" | "{axis} (échelle log.)";
    entropy = "entropy" | "entropie";
    order_0_entropy = "order-0 entropy" | "entropie d'ordre 0";
    list_entropy = "list's entropy" | "entropie de la liste";
    excess = "excess" | "écart";
    rate = "rate" | "débit";
    bits_per_symbol = "Rate (bits per symbol)" | "Débit (bits par symbole)";
    mean_length = "mean length" | "longueur moyenne";
    bits_per_integer = "Mean length (bits per integer)" | "Longueur moyenne (bits par entier)";
    order = "order" | "ordre";
    at_order(order) = "order {order}" | "l'ordre {order}";

    only_value(value, setting) = "With {setting}, the value is {value}" | "Avec {setting}, la valeur est {value}";
    constant(value) = "Here the value is always {value}" | "Ici, la valeur est toujours {value}";
    lowest(value, setting) = "Here the lowest value is {value}, with {setting}" | "Ici, le minimum est {value}, avec {setting}";
    lowest_first(value, setting) = "Here the lowest value is {value}, first reached with {setting}"
        | "Ici, le minimum est {value}, atteint pour la première fois avec {setting}";
    above(gap, line) = "{gap} above the {line}" | "{gap} au-dessus de l'{line}";
    below(gap, line) = "{gap} below the {line}" | "{gap} au-dessous de l'{line}";
    on(line) = "exactly the {line}" | "exactement l'{line}";
    extremes(least, first, most, second) = "The values go from {least}, with {first}, to {most}, with {second}"
        | "Les valeurs vont de {least}, avec {first}, à {most}, avec {second}";
    setback(worse, better) = "The fall is not steady: the value is higher with {worse} than with {better}."
        | "La baisse n'est pas régulière : la valeur est plus haute avec {worse} qu'avec {better}.";
}
