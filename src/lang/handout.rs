//! The words of a handout.

sentences! {
    example = "example" | "exemple";
    exercise_number(number) = "exercise {number}" | "exercice {number}";
    example_number(number, count) = "{count|example|examples} {number}" | "{count|exemple|exemples} {number}";
    part(number) = "Part {number}" | "Partie {number}";
    illustration = "Illustration" | "Illustration";
    rules_as_in_part(number) = "The rules are those of part {number}." | "Les règles sont celles de la partie {number}.";
    rules_as_above = "The rules are those stated above." | "Les règles sont celles données plus haut.";
    as_above = "As above." | "Comme plus haut.";
    hint = "Hint" | "Indication";
    as_in_part(number) = "As in part {number}." | "Comme dans la partie {number}.";
    results = "Results" | "Résultats";
    answers = "Answers" | "Réponses";
    solution = "Solution." | "Solution.";
    answer = "Answer" | "Réponse";
    result(label, value) = "{label}: {value}." | "{label} : {value}.";
    and_so_on = "The other steps go the same way." | "Les autres étapes se font de même.";
    contents = "Contents" | "Sommaire";
    note = "Note" | "Remarque";
    step(number) = "Step {number}" | "Étape {number}";
    more_steps(count) = "{count} more {count|step goes|steps go} the same way." | "{count} {count|autre étape suit|autres étapes suivent} le même principe.";
    see_result(name) = "(--result {name} gives it all)" | "(--result {name} donne le résultat complet)";
    solutions(title) = "{title}: solutions" | "{title} : corrigés";
    exercises = "Exercises" | "Exercices";
}
