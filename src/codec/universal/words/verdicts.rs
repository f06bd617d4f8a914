use crate::lang::sentences;

sentences! {
    order_is(k) = "Here $k = {k}$." | "Ici, $k = {k}$.";

    not_raised = "It looks as if you put the integer itself in binary. Add $2^k$ first, so that even 0 has a leading 1."
        | "Vous semblez avoir écrit en binaire l'entier lui-même. Ajoutez d'abord $2^k$, pour que même 0 ait un 1 de tête.";
    gamma_zeros = "It looks as if you wrote as many zeros as the gamma code would. The last $k$ bits are always there, and need none."
        | "Vous semblez avoir écrit autant de zéros qu'en code gamma. Les $k$ derniers bits sont toujours présents, et n'en demandent aucun.";
    extra_zero = "It looks as if you wrote one zero too many in front. The leading 1 is always there, so no zero announces it."
        | "Vous semblez avoir écrit un zéro de trop en tête. Le 1 de tête est toujours présent : aucun zéro ne l'annonce.";
    in_ones = "It looks as if you announced the length by ones and a closing 0, as some books do. Here it is announced by zeros, which the leading 1 ends."
        | "Vous semblez avoir annoncé la longueur par des 1 suivis d'un 0, comme certains livres. Ici, on l'annonce par des zéros, auxquels le 1 de tête met fin.";
    one_kept = "It looks as if you kept the integer's leading 1. Once the length is known, that bit is certain: leave it out."
        | "Vous semblez avoir gardé le 1 de tête de l'entier. Une fois la longueur connue, ce bit est certain : on ne l'écrit pas.";
    one_short = "It looks as if you left the leading 1 out of the length. Count all the integer's bits, although that one is not sent."
        | "Vous semblez avoir calculé la longueur sans le 1 de tête. Comptez tous les bits de l'entier, même si celui-ci n'est pas transmis.";
    unclosed = "It looks as if you left out the closing bit. Write it: nothing else tells where the codeword ends."
        | "Vous semblez avoir omis le bit final. Écrivez-le : rien d'autre n'indique où s'arrête le mot-code.";
    groups_reversed = "It looks as if you wrote the groups in the order in which you found them. Each new one goes in front, as the decoder needs a length before what it measures."
        | "Vous semblez avoir écrit les groupes dans l'ordre où vous les avez trouvés. Chaque nouveau groupe se place en tête, car le décodeur doit connaître une longueur avant ce qu'elle mesure.";
    greatest_first = "It looks as if you wrote the bit of the greatest Fibonacci number first. Start from the smallest, so that the codeword ends with two 1s."
        | "Vous semblez avoir commencé par le bit du plus grand nombre de Fibonacci. Partez du plus petit, pour que le mot-code se termine par deux 1.";
    two_ones = "It looks as if you took the Fibonacci numbers as 1, 1, 2, 3… This code has the 1 only once: 1, 2, 3, 5…"
        | "Vous semblez avoir pris pour nombres de Fibonacci 1, 1, 2, 3… Ce code ne compte le 1 qu'une fois : 1, 2, 3, 5…";

    not_lowered = "It looks as if you stopped at the value of the bits. The encoder added $2^k$: take it off."
        | "Vous semblez avoir donné la valeur des bits telle quelle. Le codeur a ajouté $2^k$ : retranchez-le.";
    one_lost = "It looks as if you read each integer without its leading 1. Put it in front of the bits that follow."
        | "Vous semblez avoir lu chaque entier sans son 1 de tête. Placez-le devant les bits qui suivent.";
    end_counted = "It looks as if you counted the closing bit in the integer. It only marks the end: drop it first."
        | "Vous semblez avoir compté le bit final dans l'entier. Il ne fait que marquer la fin : retirez-le d'abord.";
}
