//! The sheets, drills, and the comparison of codecs.

sentences! {
    information_theory = "Information theory" | "Théorie de l'information";
    entropy_coding = "Entropy coding" | "Codage entropique";
    statistical_coding = "Statistical coding" | "Codage statistique";
    tunstall = "Tunstall coding" | "Codage de Tunstall";
    prediction = "Coding by prediction" | "Codage par prédiction";
    further = "Further codecs" | "Autres codecs";
    drills = "Drills" | "Entraînement";
    information_theory_credit = "After Serge Haddad, “Algorithmique avancée : compression de données”, ENS Paris-Saclay."
        | "D'après Serge Haddad, « Algorithmique avancée : compression de données », ENS Paris-Saclay.";
    entropy_coding_credit = "After Pascal Mignot, “Leçon 2 : codage entropique”, 2018–2019."
        | "D'après Pascal Mignot, « Leçon 2 : codage entropique », 2018–2019.";
    statistical_coding_credit = "After “Chapitre 5 : codage statistique” (no author given)."
        | "D'après « Chapitre 5 : codage statistique » (auteur non indiqué).";
    tunstall_credit = "After “Théorie de l'information et du codage, TD n°2 : codage de Tunstall” (no author given)."
        | "D'après « Théorie de l'information et du codage, TD n°2 : codage de Tunstall » (auteur non indiqué).";
    prediction_credit = "After “Chapitre IV : codage par prédiction” (no author given)."
        | "D'après « Chapitre IV : codage par prédiction » (auteur non indiqué).";

    joint_drill = "Joint law" | "Loi jointe";
    drill_title(codec, level) = "{codec}: a drill of level {level}" | "{codec} : entraînement de niveau {level}";
    too_few_drills(found) = "This level has only {found} different exercises. Ask for fewer copies, or another level."
        | "Ce niveau ne compte que {found} {found|exercice|exercices différents}. Demandez moins d'exemplaires, ou un autre niveau.";

    empty_file(path) = "“{path}” is empty, so there is nothing to compare." | "« {path} » est vide : il n'y a rien à comparer.";
    not_restored = "Its bits did not decode to the file." | "Ses bits n'ont pas redonné le fichier.";
    comparison(name, bytes) = "{name}: {bytes} {bytes|byte|bytes}" | "{name} : {bytes} {bytes|octet|octets}";
    entropy_of_order(order) = "entropy of order {order}" | "entropie d'ordre {order}";
    rates = "Rates" | "Débits";
    chart = "Bits per byte" | "Bits par octet";
    bits_per_byte = "bits/byte" | "bits/octet";
    bytes = "bytes" | "octets";
    table = "table" | "table";
    not_counted = "not counted" | "non comptée";
    no_table = "none" | "aucune";
    how_measured = "Each codec's bits were decoded again, and gave the file back. Where a codec needs a table of counts, the table's own cost is not counted; nor is it in the entropies, which a code can only reach if it knows those counts beforehand. The last row puts three codecs end to end, as real compressors do."
        | "Les bits de chaque codec ont été décodés et ont bien redonné le fichier. Quand un codec a besoin d'une table d'effectifs, le coût de cette table n'est pas compté ; il ne l'est pas non plus dans les entropies, qu'un code n'atteint que s'il connaît ces effectifs d'avance. La dernière ligne enchaîne trois codecs, comme le font les vrais compresseurs.";
}
