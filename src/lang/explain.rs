//! The words around a method, and around an entry of the glossary.

sentences! {
    contents = "Methods and glossary" | "Méthodes et glossaire";
    how_to_ask = "Type bitslate explain, then any name below, in English or in French. With an exercise's id or file, it gives the rules to follow there."
        | "Tapez bitslate explain, suivi de l'un des noms ci-dessous, en français ou en anglais. Avec l'identifiant ou le fichier d'un exercice, vous obtenez les règles à y appliquer.";
    methods = "Methods" | "Méthodes";
    glossary = "Glossary" | "Glossaire";
    variants(names) = "Variants: {names}." | "Variantes : {names}.";
    cost = "Cost" | "Coût";
    merits = "Strengths and weaknesses" | "Forces et faiblesses";
    example = "The rules, on an example" | "Les règles, sur un exemple";
    other_variants = "Variants" | "Variantes";
    see_variant(command) = "For a worked example: {command}" | "Pour un exemple détaillé : {command}";
    method_of(exercise) = "{exercise}: the method" | "{exercise} : la méthode";
    further = "Going further" | "Pour aller plus loin";
    terms = "Terms" | "Termes";
    exercises = "Exercises" | "Exercices";
    drill = "A new exercise" | "Un nouvel exercice";
    also_called = "Also called" | "Autres noms";
    in_other_language = "In French" | "En anglais";
    sheets = "Lecture sheets" | "Feuilles du cours";
    see_also = "See also" | "Voir aussi";

    unknown_subject(name) = "“{name}” is no codec, and no term of the glossary." | "« {name} » n'est ni un codec ni un terme du glossaire.";
    nearest(names) = "The nearest: {names}." | "Les plus proches : {names}.";
    see_all = "bitslate explain, alone, lists them all." | "bitslate explain, sans argument, les énumère tous.";
    no_method = "This exercise has nothing to compute, and so no method." | "Cet exercice ne demande aucun calcul, et n'a donc pas de méthode.";
}
