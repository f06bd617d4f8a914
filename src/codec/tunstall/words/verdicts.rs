use crate::lang::sentences;

sentences! {
    other_split(theirs, ours) = "This is a Tunstall dictionary too: you split “{theirs}”, and the solution “{ours}”, which is as likely."
        | "C'est aussi un dictionnaire de Tunstall : vous éclatez « {theirs} », et le corrigé « {ours} », de même probabilité.";
    other_words = "Your codewords are distinct, which is all that is needed. The solution's number the phrases in lexicographic order."
        | "Vos mots-codes sont distincts, et cela suffit. Ceux du corrigé numérotent les lexèmes dans l'ordre lexicographique.";
    phrases_alone = "These are the right phrases. Each will also need a codeword." | "Ce sont les bons lexèmes. Il restera à leur donner un mot-code.";
    other_ties = "This is right for another choice among equally likely leaves. The solution splits the first in lexicographic order."
        | "C'est juste pour un autre choix entre feuilles de même probabilité. Le corrigé éclate la première dans l'ordre lexicographique.";
    other_code = "One of the codes that are allowed gives this. The solution's numbers its phrases in lexicographic order."
        | "L'un des codes permis donne bien ce résultat. Celui du corrigé numérote ses lexèmes dans l'ordre lexicographique.";

    split_kept(short, long) = "Your phrase “{short}” is a prefix of “{long}”. A leaf that is split is no longer a phrase."
        | "Votre lexème « {short} » est préfixe de « {long} ». Une feuille éclatée cesse d'être un lexème.";
    child_missing(gap) = "Your phrases could not cut a message that starts with “{gap}”. A split gives a child for every symbol of the source."
        | "Vos lexèmes ne permettent pas de découper un message qui commence par « {gap} ». Un éclatement donne un fils par symbole de la source.";
    wrong_split(split, low, leaf, high) = "You split “{split}” ({low}) while the likelier “{leaf}” ({high}) stayed a leaf."
        | "Vous avez éclaté « {split} » ({low}) alors que « {leaf} » ({high}), plus probable, est restée une feuille.";
    stopped_early(phrases, room) = "With {phrases} phrases for {room} codewords, there is room for another split."
        | "Avec {phrases} lexèmes pour {room} mots-codes, il reste de la place pour un autre éclatement.";
    split_too_often(phrases, room) = "You have {phrases} phrases, for only {room} codewords. Stop before the split that would make too many."
        | "Vous avez {phrases} lexèmes pour {room} mots-codes seulement. Arrêtez-vous avant l'éclatement qui en donnerait trop.";
    not_given(phrase) = "“{phrase}” is not one of the dictionary's phrases." | "« {phrase} » n'est pas un lexème du dictionnaire.";
    left_out(phrase) = "The phrase “{phrase}” has no codeword." | "Le lexème « {phrase} » n'a pas de mot-code.";
    no_word(phrase, length, unit) = "The codeword of “{phrase}” must have exactly {length} {unit}, leading zeros included: the decoder cuts at that length."
        | "Le mot-code de « {phrase} » doit compter exactement {length} {unit}, zéros de tête compris : le décodeur coupe à cette longueur.";
    shared_word(first, second) = "“{first}” and “{second}” have the same codeword, so a decoder could not tell them apart."
        | "« {first} » et « {second} » ont le même mot-code : un décodeur ne pourrait pas les distinguer.";
    misnumbered(phrase) = "The phrases are right, but the codewords must number them in lexicographic order, from 0. Check that of “{phrase}”."
        | "Les lexèmes sont justes, mais les mots-codes doivent les numéroter dans l'ordre lexicographique, à partir de 0. Vérifiez celui de « {phrase} ».";

    try_gap(gap) = "Try to cut a message that starts with “{gap}”." | "Essayez de découper un message qui commence par « {gap} ».";
    try_clash(short, long) = "Compare “{short}” with “{long}”." | "Comparez « {short} » et « {long} ».";
    try_counting = "Count the phrases and the codewords." | "Comptez les lexèmes et les mots-codes.";
    above_uniform(symbols) = "No source of {symbols} symbols has an entropy above $log₂ {symbols}$." | "Aucune source à {symbols} symboles n'a une entropie supérieure à $log₂ {symbols}$.";
    outside_lengths = "A mean lies between the lengths of the shortest phrase and of the longest." | "Une moyenne est comprise entre la longueur du lexème le plus court et celle du plus long.";
    below_entropy = "That would be below the entropy, which no admissible dictionary can beat." | "Ce serait moins que l'entropie, ce qu'aucun dictionnaire admissible ne permet.";
    root_forgotten = "It looks as if you left the root out of the inner nodes. Its probability is 1: every phrase has a first symbol."
        | "Vous semblez avoir oublié la racine parmi les nœuds internes. Sa probabilité vaut 1 : tout lexème a un premier symbole.";
    unweighted = "It looks as if you averaged the phrases' lengths as if all were equally likely. Weight each by its probability."
        | "Vous semblez avoir fait la moyenne des longueurs comme si les lexèmes étaient équiprobables. Pondérez chacune par sa probabilité.";
    per_phrase = "That is the cost of a whole phrase. Divide it by the symbols that a phrase holds, on average."
        | "C'est le coût d'un lexème entier. Divisez-le par le nombre moyen de symboles d'un lexème.";

    nth_phrase(number) = "phrase number {number}" | "le lexème numéro {number}";
    word_of(number, phrase) = "the codeword of phrase number {number} (“{phrase}”)" | "le mot-code du lexème numéro {number} (« {phrase} »)";
    symbols_left(position) = "Your phrases stop before the message does: from position {position}, it is not cut. The last piece is sent too, padded if need be."
        | "Vos lexèmes s'arrêtent avant la fin du message : il reste à le découper à partir de la position {position}. Le dernier morceau s'envoie aussi, complété au besoin.";
    past_the_end(count) = "The message ends with your phrase number {count}, and you go on after it." | "Le message s'achève avec votre lexème numéro {count}, et vous continuez au-delà.";
    miscopied(number, phrase, position) = "Your phrase number {number}, “{phrase}”, is not what the message has from position {position}."
        | "Votre lexème numéro {number}, « {phrase} », ne correspond pas à ce que contient le message à partir de la position {position}.";
    cut_early(number, phrase) = "Your phrase number {number}, “{phrase}”, stops at an inner node. Read on to a leaf."
        | "Votre lexème numéro {number}, « {phrase} », s'arrête sur un nœud interne. Poursuivez jusqu'à une feuille.";
    cut_late(number, phrase) = "Your phrase number {number}, “{phrase}”, goes on past a leaf. Cut as soon as one is reached."
        | "Votre lexème numéro {number}, « {phrase} », dépasse une feuille. Coupez dès que vous en atteignez une.";
    unpadded(piece) = "The message ends on “{piece}”, an inner node, which has no codeword. Pad it to a phrase."
        | "Le message s'achève sur « {piece} », un nœud interne, qui n'a pas de mot-code. Complétez-le en un lexème.";
    no_tie_explains(name) = "Whichever of the equally likely leaves were split, this goes wrong by {name}."
        | "Quel que soit le choix entre feuilles de même probabilité, une erreur apparaît au plus tard avec {name}.";
    no_code_explains(name) = "Whichever codewords were chosen, this goes wrong by {name}. Each phrase of the message needs a whole codeword, always the same, that no other phrase has."
        | "Quels que soient les mots-codes choisis, une erreur apparaît au plus tard avec {name}. Il faut à chaque lexème du message un mot-code entier, toujours le même, et qui lui soit propre.";
    shares_word(later, earlier) = "Phrase number {later} shares its codeword with phrase number {earlier}, so a decoder could not tell them apart."
        | "Le lexème numéro {later} a le même mot-code que le lexème numéro {earlier} : un décodeur ne pourrait pas les distinguer.";
    changes_word(later, earlier) = "Phrase number {later} is the same as phrase number {earlier}, so it needs the same codeword."
        | "Le lexème numéro {later} est identique au lexème numéro {earlier} : il lui faut le même mot-code.";
    nth_word(number) = "codeword number {number}" | "le mot-code numéro {number}";
    decodes_by_ours(message) = "With the solution's code, your answer would decode to {message}." | "Avec le code du corrigé, votre réponse se décoderait en {message}.";
    decodes_by_theirs(message) = "With your own code, your answer would decode to {message}." | "Avec votre propre code, votre réponse se décoderait en {message}.";
    ragged(length, unit) = "Your answer cannot be cut into codewords of {length} {unit}." | "Votre réponse ne se découpe pas en mots-codes de {length} {unit}.";

    rest_dropped = "It looks as if you dropped the end of the message, which stops inside a phrase. Pad it to a phrase, and send that too."
        | "Vous semblez avoir omis la fin du message, qui s'arrête au milieu d'un lexème. Complétez-la en un lexème, et envoyez-le aussi.";
    other_padding = "Your last phrase does extend the end of the message, but the problem asks for the first that does, in lexicographic order."
        | "Votre dernier lexème prolonge bien la fin du message, mais l'énoncé demande le premier qui la prolonge, dans l'ordre lexicographique.";
    zeros_dropped = "It looks as if you dropped the leading zeros. The decoder can only cut codewords that all have one length."
        | "Vous semblez avoir omis les zéros de tête. Le décodeur ne sait découper que des mots-codes de même longueur.";
    padding_kept = "It looks as if you kept the padding. Drop the symbols beyond the message's length." | "Vous semblez avoir gardé le remplissage. Écartez les symboles au-delà de la longueur du message.";
}
