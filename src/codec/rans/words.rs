pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

pub(crate) use crate::codec::shared::words::bits_per_symbol as per_symbol;
use crate::lang::sentences;

sentences! {
    title = "rANS" | "rANS";
    about = "Asymmetric numeral systems: each symbol is stacked into one integer, which grows by a factor of about 1/p."
        | "Numération asymétrique : chaque symbole est empilé dans un seul entier, qui est ainsi multiplié par 1/p environ.";
    state_field = "First state" | "État initial";
    state_key = "The state before the first symbol. With renormalize, 0 stands for the total of the counts."
        | "L'état avant le premier symbole. Avec renormalize, 0 désigne le total des effectifs.";
    decode_state_field = "State received" | "État reçu";
    decode_state_key = "The encoder's last state, as a number. With renormalize, decode then holds only the bits that were shed."
        | "Le dernier état du codeur, sous forme de nombre. Avec renormalize, decode ne contient alors que les bits évacués.";
    other_start(found, given) = "Decoding ends on the state {found}, where the encoder is said to start from {given}. Check count, and what is received."
        | "Le décodage s'achève sur l'état {found}, alors que le codeur est censé partir de {given}. Vérifiez count, ainsi que ce qui est reçu.";
    not_a_state(typed) = "A state is a whole number from 0 up, and {typed} is not." | "Un état est un entier positif ou nul, ce que {typed} n'est pas.";
    state_is_given = "The decoder starts from the state in which the encoder ended." | "Le décodeur part de l'état où le codeur s'est arrêté.";
    renormalize_field = "Renormalize" | "Renormaliser";
    renormalize_key = "Shed low bits, so that the state stays between the total of the counts and twice it."
        | "Évacuer les bits de poids faible, pour que l'état reste entre le total des effectifs et son double.";
    states = "State after each symbol" | "État après chaque symbole";
    counts(total) = "Counts, $M = {total}$" | "Effectifs, $M = {total}$";
    code = "Coded message" | "Message codé";
    unread = "unread" | "à lire";
    read = "read" | "lus";
    slots = "slots" | "cases";
    bits_shed = "bits shed" | "bits évacués";
    bits_read = "bits read" | "bits lus";
    reduced = "reduced $x$" | "$x$ réduit";
    your_states = "Your states, decoded" | "Vos états, décodés";
    read_as = "read as" | "se lit";
    rate = "rate" | "débit";
    bad_state(state, least, most) = "With renormalize, a state lies from {least} to {most}, and {state} does not."
        | "Avec renormalize, un état est compris entre {least} et {most}, ce qui n'est pas le cas de {state}.";

    shares(first) = "The likelier a symbol, the more slots it owns. Those of “{first}” start at $c = 0$, and the others follow on."
        | "Plus un symbole est probable, plus il possède de cases. Celles de « {first} » commencent à $c = 0$, et les autres viennent à la suite.";
    start(state) = "The state starts at $x = {state}$." | "L'état part de $x = {state}$.";
    will_grow = "Once it is large, a symbol multiplies it by about $M / f$, so a likely one adds few bits."
        | "Dès qu'il est grand, chaque symbole le multiplie par $M / f$ environ : un symbole probable ajoute peu de bits.";
    kept_small(least, most) = "Renormalisation will keep it from $M = {least}$ to $2M − 1 = {most}$, however long the message."
        | "La renormalisation le maintiendra entre $M = {least}$ et $2M − 1 = {most}$, quelle que soit la longueur du message.";
    sheds(symbol, count, bits) = "Stacking “{symbol}” now would take the state to $2M$ or more, so it first sheds {count} {count|bit|bits}: {bits}."
        | "Empiler « {symbol} » tout de suite porterait l'état à $2M$ ou plus. On en évacue donc d'abord {count} {count|bit|bits} : {bits}.";
    sheds_nothing(symbol) = "The state is small enough to take “{symbol}” and stay below $2M$, so no bit is shed."
        | "L'état est assez petit pour recevoir « {symbol} » en restant sous $2M$ : aucun bit n'est évacué.";
    pushes(symbol, count, first, slot) = "“{symbol}” is stacked, with $f = {count}$ and $c = {first}$. The new state falls in its slot {slot}, by which the decoder will know it."
        | "On empile « {symbol} », avec $f = {count}$ et $c = {first}$. Le nouvel état tombe dans sa case {slot}, ce qui permettra de le reconnaître.";
    state_is_code = "The last state holds every symbol, so it is the whole coded message." | "Le dernier état contient tous les symboles : il forme à lui seul le message codé.";
    state_comes_first = "The decoder starts where the encoder ends, so the last state is written first."
        | "Le décodeur commence là où le codeur finit : on écrit donc le dernier état en premier.";
    then_shed(state, groups) = "The decoder will need the latest bits first, so the coded message is {state}, then {groups}."
        | "Le décodeur aura d'abord besoin des bits les plus récents : le message codé est donc {state}, puis {groups}.";
    none_shed = "No bit was shed, so nothing follows the state." | "Aucun bit n'a été évacué : rien ne suit l'état.";

    decoding_starts = "This is the encoder's last state. It works as a stack, so the last symbol of the message will come out first."
        | "C'est le dernier état du codeur. Il se comporte comme une pile : le dernier symbole du message sortira le premier.";
    finds(slot, symbol) = "The slot {slot} belongs to “{symbol}”, which is thus on top of the stack."
        | "La case {slot} appartient à « {symbol} », qui est donc au sommet de la pile.";
    pops(symbol) = "Undoing the encoder's division gives back the state on which “{symbol}” was stacked."
        | "En défaisant la division du codeur, on retrouve l'état sur lequel « {symbol} » a été empilé.";
    refills(count, bits) = "The state is too small, so the encoder had shed bits here. It takes {count} {count|bit|bits} back: {bits}."
        | "L'état est trop petit : le codeur avait évacué des bits à cet endroit. On lui rend {count} {count|bit|bits} : {bits}.";
    refills_nothing = "The state is large enough, so the encoder had shed no bit here." | "L'état est assez grand : le codeur n'avait évacué aucun bit à cet endroit.";
    unstacked(state) = "What is left, $x = {state}$, is the state before the first symbol." | "Il reste $x = {state}$, l'état d'avant le premier symbole.";
    reversed(message) = "The symbols came out last first, so the message is “{message}”." | "Les symboles sont sortis du dernier au premier : le message est donc « {message} ».";

    choose_shedding(symbol) = "Must the state shed bits before it takes “{symbol}”?" | "Faut-il évacuer des bits avant d'empiler « {symbol} » ?";
    look_at_count = "Set $x$ against $2f$, twice the count of this symbol." | "Comparez $x$ à $2f$, le double de l'effectif de ce symbole.";
    choose_refilling = "Must the state read bits before the next symbol?" | "L'état doit-il reprendre des bits avant le symbole suivant ?";
    look_at_total = "Set $x$ against $M$, the total of the counts." | "Comparez $x$ à $M$, le total des effectifs.";
    ask_state_bits = "Write the last state in binary." | "Écrivez le dernier état en binaire.";
    ask_shed_bits = "Give the bits that follow the state in the coded message." | "Donnez les bits qui suivent l'état dans le message codé.";
    ask_first_state = "Give the state $x$ that the decoder starts from, in decimal." | "Donnez l'état $x$ dont part le décodeur, en décimal.";
    ask_slot = "Give the slot $r$ that the state falls in." | "Donnez la case $r$ où tombe l'état.";
    ask_reduced(symbol) = "Give the state once it has shed enough bits to take “{symbol}”." | "Donnez l'état une fois évacués assez de bits pour empiler « {symbol} ».";
    ask_state(symbol) = "Give the state after “{symbol}”." | "Donnez l'état après « {symbol} ».";
    ask_symbol(slot) = "The slot is {slot}. Which symbol comes out?" | "La case est {slot}. Quel symbole ressort ?";
    ask_unstacked(symbol) = "Give the state once “{symbol}” is unstacked." | "Donnez l'état une fois « {symbol} » dépilé.";
    ask_refilled = "Give the state once it has taken its bits back." | "Donnez l'état une fois ses bits repris.";
}
