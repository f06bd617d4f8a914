//! The words of the first screen, and of the lists that it leads to.

sentences! {
    tagline = "A course on data compression" | "Un cours de compression de données";
    welcome = "See each method step by step, work its exercises, and have your own working checked."
        | "Suivez chaque méthode pas à pas, faites ses exercices et faites vérifier vos calculs.";
    go_on = "Continue" | "Reprendre";
    first_look = "Start here: a small Huffman tree" | "Pour débuter : un petit arbre de Huffman";
    about_first_look = "A frequent symbol should get a short codeword. Press Enter, then → for each step, to see this tree built."
        | "Un symbole fréquent mérite un mot-code court. Appuyez sur Entrée, puis sur → à chaque étape, pour voir cet arbre se construire.";
    topics = "Topics" | "Thèmes";
    about_topics = "The course, one method at a time: its idea and its rules, then worked examples, exercises, and drills with new numbers."
        | "Le cours, méthode par méthode : l'idée et les règles, puis des exemples résolus, des exercices et des entraînements aux données toujours nouvelles.";
    sheets = "The sheets, by number" | "Les feuilles, par numéro";
    about_sheets = "The examples and exercises of the five lecture sheets, in their order and under their numbers."
        | "Les exemples et les exercices des cinq feuilles du cours, dans leur ordre et sous leurs numéros.";
    homework = "Check my homework" | "Vérifier mes devoirs";
    about_homework = "Type a problem from any course, then your answers to it. Its results stay hidden until you ask for them."
        | "Saisissez un problème, d'où qu'il vienne, puis vos réponses. Ses résultats restent masqués tant que vous ne les demandez pas.";
    review = "Review" | "Réviser";
    about_review = "New drills on what you have missed, and the exercises that are not yet right without help."
        | "De nouveaux entraînements sur ce que vous avez manqué, et les exercices que vous n'avez pas encore réussis sans aide.";
    glossary = "Glossary" | "Glossaire";
    about_glossary = "The definitions and theorems of the course, under their English and French names."
        | "Les définitions et les théorèmes du cours, sous leurs noms français et anglais.";
    kept_scratchpad = "Go back to the unsaved scratchpad" | "Retrouver le brouillon non enregistré";
    about_kept_scratchpad = "The problem that you were typing when the program last ended." | "Le problème que vous saisissiez quand le programme s'est arrêté.";

    method_group = "Method" | "Méthode";
    the_method = "The idea and the rules" | "L'idée et les règles";
    examples_group = "Worked examples" | "Exemples résolus";
    exercises_group = "Exercises" | "Exercices";
    drills_group = "Drills" | "Entraînement";
    level_one = "Level 1: the plain method" | "Niveau 1 : la méthode seule";
    level_two = "Level 2: with a catch" | "Niveau 2 : avec une difficulté";
    level_three = "Level 3: the hardest points" | "Niveau 3 : les points les plus délicats";
    about_drill = "An exercise with new numbers each time." | "Un exercice dont les données changent à chaque fois.";
    terms_in_hand = "For the method in hand" | "Pour la méthode en cours";

    missed_group = "Drills on what you missed" | "Retravailler vos erreurs";
    unfinished_group = "Exercises to try again" | "Exercices à reprendre";
    about_revision = "A new exercise that asks for this again. Answer it at the first try and without help, and it counts as learnt."
        | "Un nouvel exercice sur ce point. Réussissez-le du premier coup, sans aide, pour le valider.";
    told_then(message) = "What you were told: {message}" | "Ce qui vous avait été signalé : {message}";
    nothing_to_review = "There is nothing to review yet. What you miss in exercises and drills will come back here."
        | "Il n'y a encore rien à réviser. Ce que vous manquerez dans les exercices et les entraînements reviendra ici.";

    exercise = "exercise" | "exercice";
    topic = "topic" | "thème";
    term = "glossary" | "glossaire";
    uses(methods) = "Uses: {methods}" | "Fait appel à : {methods}";
    only_discusses = "Proofs and discussion, which you mark yourself." | "Démonstrations et discussion, à corriger vous-même.";
    done(count, all) = "{count} of {all} done" | "Terminés : {count} sur {all}";
    search_prompt = "Search:" | "Recherche :";
    nothing_found(words) = "Nothing is found for “{words}”. Try fewer words, or the name of a method."
        | "Aucun résultat pour « {words} ». Essayez avec moins de mots, ou avec le nom d'une méthode.";
}
