//! Setting, sitting and marking exams.

sentences! {
    exam = "Exam" | "Examen";
    paper_holds(questions, points) = "{questions} {questions|question|questions}, for {points} {points|point|points} in all."
        | "{questions} {questions|question|questions}, pour un total de {points} {points|point|points}.";

    precision = "Round to two decimals at least, and keep two significant digits." | "Arrondissez à deux décimales au moins, et gardez deux chiffres significatifs.";
    unprintable_name(student) = "pdflatex lacks some letters of the name {student}, and will print their codes. Use --format html for this paper."
        | "pdflatex ne dispose pas de toutes les lettres du nom {student}, et imprimera leurs codes. Utilisez --format html pour ce sujet.";
    fill_in(student) = "The answers of {student}. Write each between its quotes, and hand this file in under the same name."
        | "Réponses de {student}. Écrivez chacune entre ses guillemets, puis rendez ce fichier sous le même nom.";
    answer_on_paper(number) = "Answer question {number} on your paper." | "Répondez à la question {number} sur votre copie.";
    student_form = "student is a table, with an id and a name." | "student est une table, avec les clés id et name.";
    paper_does_not_vary = "An exercise on a paper has no vary. Name its file in an exam's plan, which draws the variants."
        | "Un exercice d'un sujet n'a pas de clé vary. Citez son fichier dans le plan d'un examen, qui tirera les variantes.";
    paper_is_fixed = "The data of a paper cannot be changed here. Edit its file." | "Les données d'un sujet ne se changent pas ici. Modifiez son fichier.";

    no_items(plan) = "{plan} has no [[item]]. Add one for each exercise of the exam, with a codec or an exercise."
        | "{plan} ne contient aucun [[item]]. Ajoutez-en un par exercice de l'examen, avec une clé codec ou exercise.";
    too_many_items(count, most) = "The plan has {count} items, past the limit of {most}." | "Le plan compte {count} éléments, au-delà de la limite de {most}.";
    codec_or_exercise = "An item needs either codec, for a drill, or exercise, for an id or a file; not both."
        | "Un élément demande soit codec, pour un exercice d'entraînement, soit exercise, pour un identifiant ou un fichier, mais pas les deux.";
    is_a_paper(name) = "{name} is a whole paper. Name one exercise." | "{name} est un sujet entier. Indiquez un seul exercice.";
    reads_a_file(name) = "{name} reads its data from another file, which a paper cannot hold. Write the data in the exercise."
        | "{name} lit ses données dans un autre fichier, ce qu'un sujet ne permet pas. Écrivez les données dans l'exercice.";
    no_questions(name) = "“{name}” has no question, so it cannot be on an exam." | "« {name} » ne pose aucune question, et ne peut donc pas figurer dans un examen.";
    no_fair_variant(name) = "The variants of “{name}” differ too much in their sizes. List values under vary, in the place of drill."
        | "Les variantes de « {name} » sont de tailles trop différentes. Énumérez des valeurs sous vary, à la place de drill.";

    no_students(roster) = "{roster} names no student. It needs the columns id and name, or one name on each line."
        | "{roster} ne nomme aucun étudiant. Il faut des colonnes id et name, ou un nom par ligne.";
    too_many_students(count, most) = "The roster has {count} students, past the limit of {most}." | "La liste compte {count} étudiants, au-delà de la limite de {most}.";
    needs_headings = "This line has several cells, and nothing says what they hold. Head the columns id and name."
        | "Cette ligne a plusieurs cellules, sans que rien n'indique leur contenu. Intitulez les colonnes id et name.";
    too_many_cells(columns) = "This row goes past the {columns} {columns|column|columns} of the headings. Put a name that holds the separator between double quotes."
        | "Cette ligne a plus de cellules que l'en-tête, qui en compte {columns}. Mettez entre guillemets droits un nom qui contient le séparateur.";
    unclosed_quote = "A double quote is opened in this row, and never closed." | "Un guillemet s'ouvre dans cette ligne, et n'est jamais refermé.";
    no_id = "This row needs an id, with a letter or a digit in it." | "Il manque à cette ligne un identifiant, avec au moins une lettre ou un chiffre.";
    no_name = "This row needs a name, with a letter or a digit in it." | "Il manque à cette ligne un nom, avec au moins une lettre ou un chiffre.";
    same_id(id, line) = "Two students have the id “{id}”: this one, and the one on line {line}." | "Deux étudiants ont l'identifiant « {id} » : celui-ci, et celui de la ligne {line}.";
    same_file(id, other, line) = "The id “{id}” would give the same file name as “{other}”, on line {line}. Change one of them."
        | "L'identifiant « {id} » donnerait le même nom de fichier que « {other} », à la ligne {line}. Changez l'un des deux.";
    same_name(name, line) = "“{name}” would have the same id as the student on line {line}. Add a column id, to tell them apart."
        | "« {name} » aurait le même identifiant que l'étudiant de la ligne {line}. Ajoutez une colonne id pour les distinguer.";

    secret_lost(path) = "There are papers here, but {path} is missing, so no more can be drawn for this exam. Put it back, or use another folder."
        | "Ce dossier contient des sujets, mais {path} manque : impossible d'en tirer d'autres pour cet examen. Restaurez ce fichier, ou choisissez un autre dossier.";
    not_a_secret(path) = "{path} is not the secret of an exam. Move it, or use another folder." | "{path} n'est pas le secret d'un examen. Déplacez ce fichier, ou choisissez un autre dossier.";
    another_exam(folder) = "The papers in {folder} come from another plan, and are never replaced. Use another folder, or the plan as it was."
        | "Les sujets de {folder} viennent d'un autre plan, et ne sont jamais remplacés. Choisissez un autre dossier, ou reprenez le plan d'origine.";
    paper_of_another(path, owner, student) = "{path} is kept as it is, in the name of {owner}. The roster now has {student}."
        | "{path} est conservé tel quel, au nom de {owner}. La liste indique à présent {student}.";
    answers_before_paper(path) = "{path} was there before its paper, and is kept. Check that it answers the paper that has just been written."
        | "{path} existait avant son sujet, et reste en place. Vérifiez qu'il répond bien au sujet qui vient d'être écrit.";
    same_for_all(number, name) = "Exercise {number}, “{name}”, has one version, so it is the same on every paper."
        | "L'exercice {number}, « {name} », n'a qu'une version : il est identique dans tous les sujets.";
    few_versions(number, name, versions) = "Exercise {number}, “{name}”, has only {versions} versions of equal workload, so some students share one."
        | "L'exercice {number}, « {name} », n'a que {versions} versions de même difficulté : certains étudiants ont donc la même.";
    twin_papers(count) = "{count} {count|paper is|papers are} the same as another. Add an item, or variants."
        | "{count} {count|sujet est identique|sujets sont identiques} à un autre. Ajoutez un élément, ou des variantes.";
    papers_written(written, folder) = "{written} {written|paper was|papers were} written in {folder}, each with a blank answer file."
        | "{written} {written|sujet a été écrit|sujets ont été écrits} dans {folder}, avec pour chacun un fichier de réponses vierge.";
    papers_kept(kept) = "{kept} {kept|student had a paper already, which is|students had a paper already, which is} unchanged."
        | "{kept} {kept|étudiant avait déjà son sujet, qui reste inchangé|étudiants avaient déjà leur sujet, qui reste inchangé}.";
    to_print = "To print them" | "Pour les imprimer";
    to_mark = "To mark the answers" | "Pour corriger les réponses";

    no_papers(folder) = "{folder} holds no papers. Give the folder that bitslate exam wrote, or an exercise and then a folder of answers."
        | "{folder} ne contient aucun sujet. Indiquez le dossier écrit par bitslate exam, ou bien un exercice suivi d'un dossier de réponses.";
    no_answer_files(folder) = "{folder} holds no answer file." | "{folder} ne contient aucun fichier de réponses.";
    share_form = "Give a share from 0 to 1, such as 0.5, 3/4 or 50%." | "Donnez une part comprise entre 0 et 1, par exemple 0,5 ; 3/4 ou 50%.";
    only_for_marks = "csv is a format of marks. Use bitslate mark, or another --format." | "csv est un format de relevé de notes. Utilisez bitslate mark, ou un autre --format.";
    feedback_among_answers(folder) = "{folder} holds the students' answers. Write the feedback in another folder."
        | "{folder} contient les réponses des étudiants. Écrivez les copies corrigées dans un autre dossier.";
    feedback_written(count, folder) = "Feedback for {count} {count|student|students} is in {folder}." | "{count} {count|copie corrigée se trouve|copies corrigées se trouvent} dans {folder}.";

    marks_of(title) = "{title}: marks" | "{title} : notes";
    student = "student" | "étudiant";
    mean = "mean" | "moyenne";
    out_of = "out of" | "barème";
    shares(follows, other_convention, imprecise) = "A right answer earns its points. One that follows from an earlier slip earns {follows}% of them, one under another convention {other_convention}%, and an imprecise one {imprecise}%. A blank (○) earns 0."
        | "Une réponse juste rapporte tous ses points. Elle en rapporte {follows} % si elle est seulement cohérente avec une erreur antérieure, {other_convention} % si elle suit une autre convention, et {imprecise} % si elle est imprécise. Une question sans réponse (○) vaut 0.";
    unfinished_totals = "What has a ? is yours to mark, and is not in the totals." | "Ce qui porte un ? est à corriger à la main, et n'entre pas dans les totaux.";
    commonest_mistakes = "Commonest mistakes" | "Erreurs les plus fréquentes";
    question_and_students(question, students) = "Question {question}, {students} {students|student|students}" | "Question {question}, {students} {students|étudiant|étudiants}";
    told(message) = "One was told: {message}" | "Exemple de remarque reçue : {message}";
    no_known_mistake = "Wrong, with no mistake that we can name." | "Réponse fausse, sans erreur identifiée.";
    for_the_teacher = "For you to look at" | "À examiner";
    everyone = "everyone" | "toute la classe";
    proofs(count, numbers) = "{count|Question|Questions} {numbers} {count|is a discussion or a proof|are discussions or proofs}, to be marked by hand."
        | "{count|La question|Les questions} {numbers} {count|demande|demandent} une discussion ou une démonstration, à corriger à la main.";
    no_paper = "This answer file has no paper, and is not marked. Name it after its student's id."
        | "Ce fichier de réponses ne correspond à aucun sujet, et n'est pas corrigé. Donnez-lui pour nom l'identifiant de son auteur.";
    no_file = "There is no answer file, which earns 0." | "Aucun fichier de réponses : la note est 0.";
    all_blank = "The answer file is blank, which earns 0." | "Le fichier de réponses est vierge : la note est 0.";
    several_files(files) = "There are answers in {files}. Leave only one of them." | "Il y a des réponses dans {files}. Ne laissez qu'un de ces fichiers.";
    in_a_comment(comment) = "“{comment}” is a comment, as it follows a #, and is not marked." | "« {comment} » suit un #, et n'est donc qu'un commentaire, qui n'est pas corrigé.";
    to_no_question(typed) = "“{typed}” is not the answer to one question, and earns nothing as it stands."
        | "« {typed} » ne répond à aucune question précise, et ne rapporte rien en l'état.";

    left_to_teacher = "to be marked by hand" | "à corriger à la main";
    question(number) = "Question {number}" | "Question {number}";
    score(earned, worth) = "Mark: {earned} out of {worth}." | "Note : {earned} sur {worth}.";
    not_counted = "Lines that were not marked" | "Lignes non corrigées";
    more_to_come = "That leaves out what is to be marked by hand." | "Elle ne compte pas ce qui reste à corriger à la main.";

    mock_exam = "Mock exam" | "Examen blanc";
    about_mock_exam = "A few new problems on different methods. There is no hint, no verdict and no solution until you hand in; then you get your mark, and can go through each question."
        | "Quelques problèmes inédits, sur des méthodes différentes. Ni indication, ni verdict, ni corrigé avant d'avoir rendu votre copie ; vous obtenez alors votre note, et pouvez reprendre chaque question.";
    all_sheets = "The five sheets" | "Les cinq feuilles";
    drawn_from(methods) = "The problems are drawn from: {methods}." | "Les problèmes portent sur : {methods}.";
    hand_in = "hand in" | "rendre";
    hand_in_now = "Hand your answers in?" | "Rendre votre copie ?";
    still_blank(count) = "{count} {count|question is|questions are} still blank." | "{count} {count|question est|questions sont} encore sans réponse.";
    still_unreadable(count) = "{count} {count|answer|answers} cannot be read." | "{count} {count|réponse est illisible|réponses sont illisibles}.";
    give_up = "Leave the exam, and lose your answers?" | "Quitter l'examen, et perdre vos réponses ?";
    leave_results = "Leave your results? They are not kept." | "Quitter vos résultats ? Ils ne sont pas conservés.";
    go_through = "go through" | "reprendre";
}
