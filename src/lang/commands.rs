//! The command line's help and messages.

sentences! {
    about = "A companion for a course on data compression: step through codecs, check hand computations, regenerate solutions. With no command, it opens the course."
        | "Un compagnon pour un cours de compression de données : dérouler les codecs pas à pas, vérifier ses calculs, régénérer des corrigés. Sans commande, il ouvre le cours.";
    exit_statuses = "Exit status: 0 done, or all answers right; 1 an answer is not right, or output is stale; 2 bad input. BITSLATE_HOME sets the folder that holds progress."
        | "Code de sortie : 0 si tout s'est bien passé ou si toutes les réponses sont justes ; 1 si une réponse n'est pas juste ou si l'export est périmé ; 2 si l'entrée est incorrecte. BITSLATE_HOME désigne le dossier de la progression.";
    usage = "Usage" | "Utilisation";
    commands = "Commands" | "Commandes";
    arguments = "Arguments" | "Arguments";
    options = "Options" | "Options";
    keys = "Keys" | "Clés";
    example = "Example" | "Exemple";
    default(value) = "Default: {value}." | "Par défaut : {value}.";

    open = "Open an exercise or a folder on the screen; a file is reloaded when it is saved" | "Ouvrir un exercice ou un dossier à l'écran ; un fichier est rechargé dès qu'il est enregistré";
    list = "List exercises, with your progress" | "Lister les exercices, avec votre progression";
    explain = "Explain a codec's method on an example, or a term of the course" | "Expliquer la méthode d'un codec sur un exemple, ou un terme du cours";
    subject = "A codec, perhaps with one of its variants; a term, in English or in French; or an exercise, for its rules. Left out, they are listed"
        | "Un codec, éventuellement suivi d'une variante ; un terme, en français ou en anglais ; ou un exercice, pour ses règles. Par défaut, leur liste";
    solve = "Print an exercise's worked solution" | "Afficher le corrigé détaillé d'un exercice";
    run = "Solve a problem typed in place" | "Résoudre un problème saisi sur la ligne de commande";
    check = "Judge answers, or print a blank answer file" | "Corriger des réponses, ou afficher un fichier de réponses vierge";
    export = "Write a handout for each exercise and a booklet for each sheet" | "Écrire un document par exercice et un livret par feuille";
    exam = "Set an exam: a different paper for each student of a roster" | "Préparer un examen : un sujet différent pour chaque étudiant d'une liste";
    mark = "Mark a class's answer files, for an exam or for homework" | "Corriger et noter les réponses d'une classe, pour un examen ou un devoir";
    figure = "Print one figure of a solution, as svg, tikz or text" | "Afficher une figure d'un corrigé, en svg, en tikz ou en texte";
    copy = "Write bundled exercises as files to edit" | "Écrire des exercices fournis dans des fichiers à modifier";
    drill = "Make a new exercise, or a variant of one" | "Créer un nouvel exercice, ou une variante d'un exercice";
    lint = "Load and solve exercise files, and report every fault" | "Charger et résoudre des fichiers d'exercices, et signaler toutes leurs erreurs";
    compare = "Set a file's entropies beside each codec's measured rate" | "Comparer les entropies d'un fichier au débit mesuré de chaque codec";
    reset = "Forget progress" | "Effacer la progression";
    completions = "Print a completion script for a shell" | "Afficher un script de complétion pour un shell";
    man = "Print the man page" | "Afficher la page de manuel";

    format = "The kind of output: text by default, and markdown for export; svg and tikz are for a figure, and csv for mark"
        | "Le format de sortie : text par défaut, et markdown pour export ; svg et tikz servent aux figures, et csv à mark";
    lang = "The language; by default, the locale's" | "La langue ; par défaut, celle du système";
    ascii = "Use ASCII characters only" | "N'utiliser que des caractères ASCII";
    color = "When to use colour" | "Quand utiliser la couleur";
    help = "Print help" | "Afficher l'aide";
    version = "Print the version" | "Afficher la version";
    one_target = "The id of a bundled exercise, an exercise file, or - for the standard input"
        | "L'identifiant d'un exercice fourni, un fichier d'exercice, ou - pour l'entrée standard";
    many_targets = "An exercise's or a sheet's id, a file or a folder; by default, the whole course"
        | "L'identifiant d'un exercice ou d'une feuille, un fichier ou un dossier ; par défaut, tout le cours";
    any_file = "Any file of up to 16 MiB, or - for the standard input" | "Un fichier quelconque de 16 Mio au plus, ou - pour l'entrée standard";
    hints = "With --questions: give each question's hint too" | "Avec --questions : donner aussi l'indication de chaque question";
    result = "Give only this result, with no trace; may be repeated" | "Ne donner que ce résultat, sans trace ; l'option peut être répétée";
    steps = "How much working to show: what each question needs, the steps that matter, every step with its views, or none. By default key, and brief for export"
        | "Le niveau de détail : le nécessaire sous chaque question, les étapes importantes, toutes les étapes avec leurs vues, ou aucune. Par défaut key, et brief pour export";
    title = "A title of your own; in an export, for booklets and for --join" | "Votre propre titre ; dans un export, pour les livrets et pour --join";
    course = "The name of the course, at the top of each handout" | "Le nom du cours, en tête de chaque document";
    date = "The date, as it is to be printed" | "La date, telle qu'elle doit être imprimée";
    header = "A line of your own, under the course and the date" | "Une ligne de votre choix, sous le cours et la date";
    join = "Write one document of this name, with the exercises in the order given" | "Écrire un seul document de ce nom, avec les exercices dans l'ordre donné";
    figure_flag = "Give one figure alone, as --format svg and tikz do" | "Ne donner qu'une figure, comme le font --format svg et tikz";
    figure_part = "The part; by default, the first with a problem" | "La partie ; par défaut, la première qui pose un problème";
    step = "The figure after this step, counted through the part; by default, the finished one" | "La figure après cette étape, comptée sur toute la partie ; par défaut, la figure finale";
    pane = "Which figure: words of its title, or tree or table; by default, the main one" | "La figure voulue : des mots de son titre, ou tree, ou table ; par défaut, la principale";
    questions = "Give the questions without their solutions" | "Donner les questions sans leur corrigé";
    answer = "An answer to judge, after a result's name or a question's number; may be repeated"
        | "Une réponse à corriger, précédée du nom d'un résultat ou du numéro d'une question ; l'option peut être répétée";
    answers = "A file of answers, one to a line, or - for the standard input" | "Un fichier de réponses, une par ligne, ou - pour l'entrée standard";
    part = "The part whose results the names refer to" | "La partie à laquelle se rapportent les noms de résultats";
    blank = "Print a blank answer file, as when no answer is given" | "Afficher un fichier de réponses vierge, comme en l'absence de réponse";
    open_flag = "Show it on the screen" | "L'ouvrir à l'écran";
    plan = "What each paper holds" | "Le contenu de chaque sujet";
    plan_example = "A plan has an item for each exercise: a drill of a codec, or an exercise by its id or its file."
        | "Un plan compte un élément par exercice : un entraînement sur un codec, ou un exercice désigné par son identifiant ou son fichier.";
    roster = "The students: a CSV file with the columns id and name, or one name on each line"
        | "Les étudiants : un fichier CSV avec les colonnes id et name, ou un nom par ligne";
    exam_out = "The exam's folder. The papers and answers that it holds are kept" | "Le dossier de l'examen. Les sujets et les réponses qu'il contient sont conservés";
    mark_target = "The folder of an exam; or the exercise that was set as homework" | "Le dossier d'un examen, ou l'exercice donné en devoir";
    answers_folder = "For homework: a folder with an answer file for each student" | "Pour un devoir : un dossier qui contient un fichier de réponses par étudiant";
    feedback_out = "Write each student's feedback in this folder" | "Écrire dans ce dossier la copie corrigée de chaque étudiant";
    follows_share = "The share of the points for an answer that follows from an earlier slip." | "La part des points pour une réponse cohérente avec une erreur antérieure.";
    other_convention_share = "The share for an answer that is right under another convention." | "La part pour une réponse juste selon une autre convention.";
    imprecise_share = "The share for an answer that is rounded too coarsely." | "La part pour une réponse trop grossièrement arrondie.";
    export_out = "The folder to write in" | "Le dossier de destination";
    check_flag = "Write nothing, and name the files that are stale, or that no exercise makes any more"
        | "Ne rien écrire, et nommer les fichiers périmés, ou qu'aucun exercice ne produit plus";
    codec = "A codec, which bitslate run --help lists; or an exercise that has variants" | "Un codec, dont bitslate run --help donne la liste ; ou un exercice qui a des variantes";
    copy_targets = "The ids of exercises or of sheets" | "Des identifiants d'exercices ou de feuilles";
    set = "Change a key wherever the exercise sets it, or in part N; may be repeated" | "Changer une clé partout où l'exercice la définit, ou dans la partie N ; l'option peut être répétée";
    seed = "The same seed always gives the same exercise" | "Une même graine donne toujours le même exercice";
    level = "Higher levels bring in the codec's hard points" | "Les niveaux élevés font intervenir les difficultés du codec";
    copies = "How many different exercises to make" | "Le nombre d'exercices différents à créer";
    drill_out = "The folder for the exercise files" | "Le dossier où écrire les exercices";
    reset_targets = "The exercises whose progress to forget" | "Les exercices dont il faut effacer la progression";
    reset_all = "Forget all progress" | "Effacer toute la progression";
    shell = "The shell" | "Le shell";

    see_help(command) = "See {command} --help." | "Voir {command} --help.";
    unknown_command(name) = "There is no command “{name}”." | "Il n'existe pas de commande « {name} ».";
    unknown_flag(name) = "There is no flag {name} here." | "Il n'existe pas d'option {name} ici.";
    unexpected(word) = "“{word}” was not expected. Put a value that has spaces in quotes." | "« {word} » n'était pas attendu. Mettez entre guillemets une valeur qui contient des espaces.";
    needs_value(flag) = "{flag} needs a value." | "{flag} demande une valeur.";
    missing(what) = "{what} is needed." | "Il manque {what}.";
    codec_first = "Name a codec right after run." | "Indiquez un codec juste après run.";
    not_unicode = "An argument is not valid UTF-8. For raw bytes, use --encode-file." | "Un argument n'est pas de l'UTF-8 valide. Pour des octets bruts, utilisez --encode-file.";
    misused(flag) = "{flag} cannot be used like this." | "{flag} ne s'emploie pas ainsi.";
    no_terminal = "The course opens only in a terminal. Here, use bitslate list to see the exercises, and bitslate solve ID to print one."
        | "Le cours ne s'ouvre que dans un terminal. Ici, utilisez bitslate list pour voir les exercices, et bitslate solve ID pour en afficher un.";
    one_exercise(name) = "“{name}” holds several exercises. Name one, or use bitslate export." | "« {name} » contient plusieurs exercices. Désignez-en un, ou utilisez bitslate export.";
    answer_form(typed) = "--answer takes ASK=VALUE, as in bits=0101 or 2=0.35, and “{typed}” has no =."
        | "--answer attend ASK=VALEUR, comme bits=0101 ou 2=0,35, or « {typed} » n'a pas de signe =.";
    no_answers(path) = "“{path}” holds no answer yet. Write each between its quotes." | "« {path} » ne contient encore aucune réponse. Écrivez chacune entre ses guillemets.";
    nothing_to_judge(path) = "No line of “{path}” can be judged." | "Aucune ligne de « {path} » ne peut être corrigée.";
    input_twice = "The standard input can be read only once. Give - for one file, and a name for the other."
        | "L'entrée standard ne peut être lue qu'une fois. Donnez - pour l'un des fichiers, et un nom pour l'autre.";
    dumb_terminal = "This terminal (TERM=dumb) cannot show a full screen. Here, use bitslate list to see the exercises, and bitslate solve ID to print one."
        | "Ce terminal (TERM=dumb) ne peut pas afficher en plein écran. Ici, utilisez bitslate list pour voir les exercices, et bitslate solve ID pour en afficher un.";

    same_name(path) = "Two exercises would both be written to “{path}”. Rename one, or export them to different folders."
        | "Deux exercices seraient écrits dans « {path} ». Renommez l'un d'eux, ou exportez-les dans des dossiers différents.";
    not_ours(path) = "“{path}” was not written by bitslate, so it is left alone. Move it, or write elsewhere."
        | "« {path} » n'a pas été écrit par bitslate : il n'est pas remplacé. Déplacez-le, ou écrivez ailleurs.";
    exported(written, all, folder) = "Wrote {written} of {all} {all|file|files} in {folder}." | "{written} {written|fichier écrit|fichiers écrits} sur {all} dans {folder}.";
    stale(path) = "stale: {path}" | "périmé : {path}";
    orphan(path) = "no exercise makes this any more: {path}" | "plus aucun exercice ne produit ce fichier : {path}";
    of_another_export(path) = "not made by these exercises: {path}" | "non produit par ces exercices : {path}";
    beside_twins(first) = "Handouts in French have the usual names here, and are kept. These are named like {first}."
        | "Des documents en anglais portent ici les noms habituels, et sont conservés. Ceux-ci sont nommés comme {first}.";
    is_twin(path) = "“{path}” is a handout in French, so it is left alone. Choose another name."
        | "« {path} » est un document en anglais : il n'est pas remplacé. Choisissez un autre nom.";
    language_unknown(count) = "{count} {count|handout was|handouts were} replaced that did not record {count|its|their} language."
        | "{count} {count|document remplacé n'indiquait pas sa langue|documents remplacés n'indiquaient pas leur langue}.";
    join_needs_name(name) = "--join takes a file's name with no folder, and not “{name}”. The folder is that of --out."
        | "--join attend un nom de fichier sans dossier, et non « {name} ». Le dossier est celui de --out.";
    only_for_figures = "svg and tikz are formats of one figure. Use bitslate figure, or another --format."
        | "svg et tikz sont des formats de figure. Utilisez bitslate figure, ou un autre --format.";
    not_for_figure(format) = "A figure comes as svg, tikz or text, and not as {format}." | "Une figure se donne en svg, en tikz ou en text, et non en {format}.";
    no_figure = "There is no figure here. Try another --part, or another --step." | "Il n'y a pas de figure ici. Essayez une autre valeur de --part ou de --step.";
    no_such_step(number, steps) = "There is no step {number}: this part has {steps}." | "Il n'y a pas d'étape {number} : cette partie en compte {steps}.";
    no_such_pane(name, titles) = "No figure here is called “{name}”. Choose from: {titles}." | "Aucune figure ne s'appelle ici « {name} ». Choisissez parmi : {titles}.";
    fresh(files) = "{files} {files|file is|files are} up to date." | "{files} {files|fichier est|fichiers sont} à jour.";
    copied_one(path) = "The exercise is in {path}. Edit it, then give that name to open, solve or export."
        | "L'exercice est dans {path}. Modifiez-le, puis donnez ce nom à open, solve ou export.";
    copied(count, folder, first) = "{count} exercises are under {folder}, such as {first}. Edit them, then give that folder to open or export."
        | "{count} exercices se trouvent sous {folder}, par exemple {first}. Modifiez-les, puis donnez ce dossier à open ou export.";
    set_needs_one = "Here --set changes one exercise. Name it." | "Ici, --set ne modifie qu'un exercice. Désignez-le.";
    copies_need_out = "Several copies need a folder: add --out DIR." | "Pour plusieurs exemplaires, il faut un dossier : ajoutez --out DIR.";
    already_there(path) = "“{path}” is already there, and is left alone. Choose another folder." | "« {path} » existe déjà et n'est pas remplacé. Choisissez un autre dossier.";
    drilled(copies, folder, seed) = "{copies} {copies|exercise is|exercises are} in {folder}, from the seed {seed}."
        | "{copies} {copies|exercice créé|exercices créés} dans {folder}, à partir de la graine {seed}.";
    linted(files, faults) = "{files} {files|file|files}, {faults} {faults|fault|faults}." | "{files} {files|fichier|fichiers}, {faults} {faults|erreur|erreurs}.";
    reset_what = "Name the exercises to reset, or give --all." | "Désignez les exercices à réinitialiser, ou utilisez --all.";
    was_reset = "Progress is reset." | "La progression est effacée.";
}
