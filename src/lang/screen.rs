//! The words of the screen.

use super::language::Lang;
use super::tree::Text;

sentences! {
    means_confirm = "Open, answer, check or choose what is in focus" | "Ouvrir, répondre, vérifier ou choisir l'élément en cours";
    means_leave = "Go back" | "Revenir en arrière";
    means_move = "Up or down: an item, a question, a row, or a line of a pane" | "Monter ou descendre : élément, question, ligne du tableau ou du panneau";
    means_step = "The step or the option before, or after" | "L'étape ou l'option précédente, ou suivante";
    means_page = "Turn the page: of a text, a list or a solution" | "Tourner la page : d'un texte, d'une liste ou d'un corrigé";
    means_jump = "The first or the last" | "Le début ou la fin";
    means_focus = "Move the focus: to the next cell, field or pane" | "Passer à la case, au champ ou au panneau suivant";
    means_pan = "Scroll a pane sideways" | "Faire défiler un panneau de côté";
    means_help = "Help on the keys and the marks" | "Aide sur les touches et les signes";
    means_language = "English or French" | "Français ou anglais";
    means_method = "The whole method" | "La méthode complète";
    means_glossary = "The glossary" | "Le glossaire";
    means_hint = "Show or hide a hint" | "Afficher ou masquer une indication";
    means_reveal = "Show or hide the answer" | "Afficher ou masquer la réponse";
    means_guide = "Be guided, one decision at a time" | "Se laisser guider, une décision à la fois";
    means_solution = "The solution, step by step" | "Le corrigé, étape par étape";
    means_hand_in = "Hand a mock exam in" | "Rendre un examen blanc";
    means_sweep = "Plot a result as one of the data varies" | "Tracer un résultat en faisant varier une donnée";
    means_answer = "Go and answer" | "Aller répondre";
    means_one_line = "Answer on one line, or in the table again" | "Répondre sur une ligne, ou de nouveau dans le tableau";
    means_self_mark = "Mark a proof as right, or as missed" | "Noter une démonstration comme réussie, ou manquée";
    means_zoom = "Give a pane the whole screen, or take that back" | "Donner tout l'écran à un panneau, ou le lui reprendre";
    means_play = "Play the steps, or pause" | "Dérouler les étapes, ou faire une pause";
    means_speed = "Play slower or faster" | "Ralentir ou accélérer";
    means_go_to = "Go straight to a step, or to a question" | "Aller directement à une étape, ou à une question";
    means_search = "Search the topics, the exercises and the glossary" | "Chercher dans les thèmes, les exercices et le glossaire";
    means_drill = "A new exercise like this one" | "Un nouvel exercice du même genre";
    means_scratchpad = "Type a problem of your own" | "Saisir votre propre problème";
    means_edit = "Change this problem in the scratchpad" | "Modifier ce problème au brouillon";
    means_export = "Write a handout to a file" | "Écrire un document dans un fichier";
    means_save = "Save as an exercise file" | "Enregistrer comme fichier d'exercice";
    means_reset = "Forget progress" | "Effacer la progression";
    means_repaint = "Repaint the screen" | "Redessiner l'écran";
    means_suspend = "Suspend" | "Suspendre";
    means_quit = "Quit at once, keeping what is typed" | "Quitter aussitôt, en conservant la saisie";

    choose = "move" | "parcourir";
    open = "open" | "ouvrir";
    search = "search" | "chercher";
    drill = "drill" | "s'entraîner";
    another = "another like this" | "un autre";
    guided = "guide me" | "guidé";
    other_language = "français" | "English";
    help = "help" | "aide";
    back = "back" | "retour";
    quit = "quit" | "quitter";
    cancel = "cancel" | "annuler";
    confirm = "confirm" | "valider";
    yes = "Yes" | "Oui";
    no = "No" | "Non";
    answer = "answer" | "répondre";
    change_answer = "change answer" | "modifier";
    next_question = "next" | "continuer";
    question = "question" | "question";
    hint = "hint" | "indication";
    method = "method" | "méthode";
    glossary = "glossary" | "glossaire";
    reveal = "reveal" | "réponse";
    hide = "hide" | "masquer";
    results = "results" | "résultats";
    self_mark = "right / missed" | "juste / faux";
    solution = "solution" | "corrigé";
    questions = "questions" | "questions";
    check = "check" | "vérifier";
    check_row = "check row" | "vérifier";
    check_all = "check all" | "tout vérifier";
    next_cell = "next cell" | "case suivante";
    cell = "cell" | "case";
    as_line = "one line" | "une ligne";
    as_table = "table" | "tableau";
    list = "list" | "liste";
    comments = "comments" | "commentaires";
    read_on = "read on" | "lire la suite";
    step = "step" | "étape";
    play = "play" | "lecture";
    pause = "pause" | "pause";
    pane = "pane" | "panneau";
    zoom = "zoom" | "zoom";
    unzoom = "all panes" | "tous les panneaux";
    chapter = "chapter" | "section";
    sweep = "plot" | "courbe";
    scroll = "scroll" | "faire défiler";
    go_on = "go on" | "continuer";
    finish = "finish" | "terminer";
    take = "select" | "choisir";
    show_me = "show me" | "montrer";

    help_title = "Help" | "Aide";
    keys = "The keys of this screen" | "Les touches de cet écran";
    mouse_help = "The mouse clicks and scrolls too. While you type, letters are text, and the F keys stand in for them."
        | "La souris permet aussi de cliquer et de faire défiler. Pendant la saisie, les lettres sont du texte, et les touches F les remplacent.";
    marks = "Marks" | "Signes";
    mark_open = "Not answered yet" | "Pas encore de réponse";
    mark_right = "Right" | "Juste";
    mark_helped = "Right, after a hint, guided mode or the solution" | "Juste, après une indication, le mode guidé ou le corrigé";
    mark_wrong = "Wrong; in a figure, ruled out" | "Faux ; dans une figure, exclu";
    mark_answered = "Answered, in a mock exam" | "Réponse saisie, dans un examen blanc";
    mark_revealed = "The answer was revealed; in a list, begun" | "La réponse a été affichée ; dans une liste, commencé";
    mark_follows = "Rightly worked from an earlier slip" | "Calcul cohérent avec une erreur antérieure";
    mark_imprecise = "Rounded too coarsely" | "Arrondi trop grossier";
    mark_convention = "Right under another convention" | "Juste avec une autre convention";
    mark_unreadable = "Could not be read" | "N'a pas pu être lu";
    mark_active = "The cursor; in a figure, what the step changed" | "Le curseur ; dans une figure, ce que l'étape a changé";
    mark_tints = "Your own work. Other colours tell the parts of a figure, as its headings do" | "Votre propre travail. Les autres couleurs distinguent les éléments d'une figure, comme ses intitulés";
    mark_rule = "A rule of the method" | "Une règle de la méthode";
    mark_more = "There is more that way" | "La suite est de ce côté";

    method_title = "Method" | "Méthode";
    glossary_title = "Glossary" | "Glossaire";
    more_panes(count) = " +{count} " | " +{count} ";
    working(bar, percent) = "Working… {bar} {percent}%" | "Calcul en cours… {bar} {percent} %";
    which_question = "Which question do you want to answer?" | "À quelle question voulez-vous répondre ?";
    which_level = "Which level?" | "Quel niveau ?";
    reset_which = "Forget progress" | "Effacer la progression";
    this_exercise = "This exercise" | "Cet exercice";
    all_exercises = "All exercises" | "Tous les exercices";
    reset_one = "Forget your answers to this exercise?" | "Effacer vos réponses à cet exercice ?";
    reset_all = "Forget your answers to every exercise?" | "Effacer vos réponses à tous les exercices ?";

    step_of(number, all) = "step {number} of {all}" | "étape {number} sur {all}";
    no_steps = "There is nothing to compute here." | "Il n'y a rien à calculer ici.";
    which_step(all) = "Go to which step, from 1 to {all}?" | "Aller à quelle étape, de 1 à {all} ?";
    pace(seconds) = "One step every {seconds} s." | "Une étape toutes les {seconds} s.";
    reloaded = "The file was saved, and has been loaded again." | "Le fichier a été enregistré : il vient d'être rechargé.";
    export_what = "Export what?" | "Que faut-il exporter ?";
    whole_solution = "The solution" | "Le corrigé";
    only_questions = "The questions alone" | "L'énoncé seul";
    this_step = "This step" | "Cette étape";
    export_where = "Name a file that ends in .html, .md, .tex or .txt." | "Donnez un nom de fichier en .html, .md, .tex ou .txt.";
    unknown_ending = "That name has none of these endings." | "Ce nom n'a aucune de ces extensions.";
    written(path) = "Wrote {path}." | "{path} a été écrit.";

    your_answer = "Your answer" | "Votre réponse";
    solution_label = "Solution" | "Corrigé";
    work_it_out = "Work this out on paper, then press r to compare with the solution." | "Rédigez votre réponse sur papier, puis appuyez sur r pour la comparer au corrigé.";
    mark_yourself = "Press y if you had it right, or m if you missed it." | "Appuyez sur y si votre réponse était juste, ou sur m sinon.";
    right_with_help = "It counts as solved with help. A drill (n) lets you show it alone." | "Elle compte comme réussie avec de l'aide. Un entraînement (n) permet de la refaire sans aide.";
    see_rules = "F3 gives the rules to apply." | "F3 affiche les règles à appliquer.";
    press_enter_to_type = "press Enter to type it" | "appuyez sur Entrée pour la saisir";
    press_enter_to_fill = "Press Enter to fill in the table." | "Appuyez sur Entrée pour remplir le tableau.";
    press_q_to_quit = "To quit, press q." | "Pour quitter, appuyez sur q.";
    row_unfinished(row) = "Row {row} is not complete." | "La ligne {row} est incomplète.";
    your_working = "Your working" | "Vos calculs";
    checked_by_rows = "Enter checks a row; ↓ leaves it for the end." | "Entrée vérifie une ligne ; ↓ la laisse pour la fin.";
    checked_at_the_end = "The rows are checked together, at the end." | "Les lignes sont vérifiées ensemble, à la fin.";
    ends_on_blank_row = "To finish, press Enter on the blank row." | "Pour terminer : Entrée sur la ligne vide.";
    dash_for_nothing = "Type - where nothing is written." | "Tapez - là où rien n'est écrit.";
    blank_is_zero = "A blank cell is 0." | "Une case vide vaut 0.";
    blank_is_empty_name = "Leave the name blank for the empty context." | "Pour le contexte vide, ne remplissez pas la première case.";
    working_is_optional = "Dotted cells are optional." | "Les cases marquées d'un point sont facultatives.";
    wrong_working(heading, row) = "In your working, “{heading}” is not right in row {row}." | "Dans vos calculs, la case « {heading} » de la ligne {row} est fausse.";
    fits_no_table = "This line does not fit the table, so it stays as you typed it." | "Cette ligne n'entre pas dans le tableau : elle reste telle que vous l'avez saisie.";

    guided_title = "guided" | "guidé";
    guided_question(number) = "guided · question {number}" | "guidé · question {number}";
    builds_on(number) = "This builds on question {number}, so the guide starts there." | "Cette question s'appuie sur la question {number} : le guide commence par là.";
    answer_first(number) = "This part is built on the answer to question {number}. Answer or reveal that one first." | "Cette partie repose sur la réponse à la question {number}. Répondez-y d'abord, ou affichez sa réponse.";
    give_item(item) = "Give {item}." | "Donnez {item}.";
    give_entry(result, name) = "{result}: give the entry for “{name}”." | "{result} : donnez l'entrée de « {name} ».";
    give_next(result) = "{result}: what comes next?" | "{result} : que vient-il ensuite ?";
    chapter_done = "That ends this stage. Press Enter to go on." | "Cette phase est terminée. Appuyez sur Entrée pour continuer.";
    question_guided = "That is all that the question needs. Press Enter, and give your answer." | "C'est tout ce que demande la question. Appuyez sur Entrée, puis donnez votre réponse.";
    guide_done = "You have reached the end. Press Enter." | "C'est terminé. Appuyez sur Entrée.";
    same_choice = "That is our choice too." | "C'est aussi notre choix.";
    tie_not_followed = "A tie allows it, but the rest of the problem needs our choice. The trace goes on from ours." | "Une égalité l'autorise, mais la suite du problème suppose notre choix. La trace continue à partir du nôtre.";
    own_choice = "It is not our choice, but a tie allows it. The trace goes on from yours." | "Ce n'est pas notre choix, mais une égalité l'autorise. La trace continue à partir du vôtre.";

    answers_unsaved = "These are the answers that you typed." | "Voici les réponses que vous avez saisies.";
    answers_kept(problem, answers) = "The problem is kept in {problem}, and the answers in {answers}."
        | "Le problème est conservé dans {problem}, et les réponses dans {answers}.";
}

/// Keys, by the names on the keyboards of a language.
pub(crate) fn key_name(keys: &str, lang: Lang) -> Text {
    const FRENCH: [(&str, &str); 9] = [
        ("Enter", "Entrée"),
        ("Space", "Espace"),
        ("Esc", "Échap"),
        ("Shift", "Maj"),
        ("Home", "Début"),
        ("End", "Fin"),
        ("PgUp", "PgPréc"),
        ("PgDn", "PgSuiv"),
        ("Backspace", "Retour"),
    ];
    Text::plain(FRENCH.iter().filter(|_| lang == Lang::Fr).fold(keys.to_owned(), |keys, (en, fr)| keys.replace(en, fr)))
}
