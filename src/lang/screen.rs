//! The words of the screen.

use super::{Lang, Text};

sentences! {
    choose = "move" | "parcourir";
    page = "a page up or down" | "page précédente ou suivante";
    first_last = "first or last" | "début ou fin";
    open = "open" | "ouvrir";
    search = "search" | "chercher";
    scratchpad = "scratchpad" | "brouillon";
    drill = "new drill" | "s'entraîner";
    another = "another like this" | "un autre";
    edit = "edit" | "modifier";
    export = "export" | "exporter";
    guided = "guided" | "guidé";
    reset = "forget progress" | "effacer la progression";
    language = "English or French" | "anglais ou français";
    help = "help" | "aide";
    back = "back" | "retour";
    quit = "quit" | "quitter";
    cancel = "cancel" | "annuler";
    confirm = "confirm" | "valider";
    yes = "yes" | "oui";
    no = "no" | "non";
    answer = "answer" | "répondre";
    hint = "hint" | "indice";
    method = "method" | "méthode";
    reveal = "reveal" | "corrigé";
    parting = "where it goes wrong" | "voir l'erreur";
    self_mark = "right / missed" | "juste / faux";
    steps = "steps" | "étapes";
    questions = "questions" | "questions";
    next_or_check = "next cell, or check" | "case suivante, ou vérifier";
    check = "check" | "vérifier";
    cell = "cell" | "case";
    row = "row above or below" | "ligne précédente ou suivante";
    step = "step" | "étape";
    step_back = "step back" | "reculer";
    play = "play" | "lecture";
    pane = "pane" | "panneau";
    zoom = "zoom" | "zoom";
    chapter = "chapter" | "section";
    go_to = "go to a step" | "aller à une étape";
    speed = "play slower or faster" | "ralentir ou accélérer";
    scroll = "scroll" | "faire défiler";
    pan = "scroll sideways" | "défiler de côté";
    go_on = "go on" | "continuer";
    take = "select" | "choisir";
    show_me = "show me" | "montrer";
    stop_guide = "stop guiding" | "quitter le guidage";
    field = "field" | "champ";
    change = "change" | "changer";
    save = "save" | "enregistrer";
    keys = "Keys" | "Touches";
    more_help = "The mouse clicks and scrolls too. Anywhere, Ctrl-C quits, Ctrl-Z suspends and Ctrl-L repaints." | "La souris permet aussi de cliquer et de faire défiler. À tout moment, Ctrl-C quitte, Ctrl-Z suspend et Ctrl-L redessine l'écran.";

    tagline = "a course on data compression" | "un cours de compression de données";
    done(count, all) = "{count} of {all} done" | "{count} sur {all} {count|terminé|terminés}";
    exercise = "exercise" | "exercice";
    search_prompt = "Search:" | "Recherche :";
    no_match = "No exercise matches." | "Aucun exercice ne correspond.";
    working(bar, percent) = "Working… {bar} {percent}%" | "Calcul en cours… {bar} {percent} %";
    which_codec = "Which codec?" | "Quel codec ?";
    which_level = "Which level?" | "Quel niveau ?";
    level_one = "the plain method" | "la méthode seule";
    level_two = "with a catch" | "avec une difficulté";
    level_three = "the hardest points" | "les points les plus délicats";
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
    hint_label = "Hint" | "Indice";
    solution_label = "Solution" | "Corrigé";
    no_hint = "This question has no hint. Guided mode (g) takes you through it." | "Cette question n'a pas d'indice. Le mode guidé (g) vous accompagne pas à pas.";
    work_it_out = "Work this out on paper, then press r to compare with the solution." | "Rédigez votre réponse sur papier, puis appuyez sur r pour la comparer au corrigé.";
    mark_yourself = "Press y if you had it right, or m if you missed it." | "Appuyez sur y si votre réponse était juste, ou sur m sinon.";
    see_parting = "Press Enter to correct it, or w to see the step where it goes wrong." | "Appuyez sur Entrée pour corriger, ou sur w pour voir l'étape où se glisse l'erreur.";
    next_question = "Press Enter for the next question." | "Appuyez sur Entrée pour passer à la question suivante.";
    parts_here = "Your answer departs from the trace at this step. Press a to go back to it." | "Votre réponse s'écarte de la trace à cette étape. Appuyez sur a pour y revenir.";
    open_code = "A row for each phrase. Enter on the blank last row checks." | "Une ligne par lexème. Pour vérifier : Entrée sur la ligne vide.";
    open_table = "A row for each context; leave the name blank for the empty one. A blank cell is 0. Ctrl-S checks."
        | "Une ligne par contexte ; laissez le nom vide pour le contexte vide. Une case vide vaut 0. Ctrl-S vérifie.";

    same_choice = "That is our choice too." | "C'est aussi notre choix.";
    own_choice = "It is not our choice, but a tie allows it. The trace goes on from yours." | "Ce n'est pas notre choix, mais une égalité l'autorise. La trace continue à partir du vôtre.";
    nothing_to_choose = "The next step asks nothing of you. Press Enter." | "L'étape suivante ne vous demande rien. Appuyez sur Entrée.";
    guide_done = "You have reached the end. Press Esc." | "C'est terminé. Appuyez sur Échap.";

    scratchpad_title = "Scratchpad" | "Brouillon";
    last_good = "before the error" | "avant l'erreur";
    values(values) = "Enter goes through {values}." | "Entrée fait défiler {values}.";
    save_where = "Save as which exercise file?" | "Sous quel nom enregistrer l'exercice ?";
    overwrite(path) = "“{path}” is already there. Replace it?" | "« {path} » existe déjà. Le remplacer ?";
    leave_unsaved = "This problem has not been saved. Leave it all the same?" | "Ce problème n'est pas enregistré. Le quitter quand même ?";
    scratchpad_waits = "A scratchpad was left unsaved. Press p to go back to it." | "Un brouillon n'a pas été enregistré. Appuyez sur p pour le retrouver.";
    scratchpad_restored = "This is the scratchpad as you left it." | "Voici le brouillon tel que vous l'avez laissé.";
    reopen_scratchpad = "To go back to it, run bitslate and press p." | "Pour le retrouver, lancez bitslate et appuyez sur p.";
    answers_unsaved = "These are the answers that you typed." | "Voici les réponses que vous avez saisies.";
    answers_kept(problem, answers) = "The problem is kept in {problem}, and the answers in {answers}."
        | "Le problème est conservé dans {problem}, et les réponses dans {answers}.";
    was_unsaved = "The scratchpad was not saved. This is what it held." | "Le brouillon n'a pas été enregistré. Voici ce qu'il contenait.";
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
