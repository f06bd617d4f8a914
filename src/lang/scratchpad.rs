//! The words of the scratchpad.

sentences! {
    scratchpad_title = "Scratchpad" | "Brouillon";
    last_good = "before the error" | "avant l'erreur";
    values(values) = "Enter offers {values}." | "Entrée propose {values}.";
    save_where = "Save as which exercise file?" | "Sous quel nom enregistrer l'exercice ?";
    overwrite(path) = "“{path}” is already there. Replace it?" | "« {path} » existe déjà. Le remplacer ?";
    not_saved = "This problem has not been saved." | "Ce problème n'est pas enregistré.";
    stay = "Go back to it" | "Y revenir";
    save_and_leave = "Save it, and leave" | "L'enregistrer et quitter";
    leave_unsaved = "Leave without saving" | "Quitter sans enregistrer";
    mend_first = "The problem has an error, marked ✗. Correct it first." | "Le problème contient une erreur, marquée ✗. Corrigez-la d'abord.";
    help_on(key, help) = "{key}: {help}" | "{key} : {help}";
    your_problem = "Your problem" | "Votre problème";
    results_hidden = "The results are hidden. Press Ctrl-R to give your answers, or F6 to see ours." | "Les résultats sont masqués. Appuyez sur Ctrl-R pour donner vos réponses, ou sur F6 pour voir les nôtres.";
    scratchpad_gone = "The unsaved scratchpad is no longer there." | "Le brouillon non enregistré n'est plus là.";
    reopen_scratchpad = "To go back to it, run bitslate and press Enter." | "Pour le retrouver, lancez bitslate et appuyez sur Entrée.";
    scratchpad_restored = "This is the scratchpad as you left it." | "Voici le brouillon tel que vous l'avez laissé.";
    was_unsaved = "The scratchpad was not saved. This is what it held." | "Le brouillon n'a pas été enregistré. Voici ce qu'il contenait.";
    which_codec = "Which codec?" | "Quel codec ?";
    field = "field" | "champ";
    save = "save" | "enregistrer";
}
