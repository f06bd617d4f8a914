use crate::lang::sentences;

sentences! {
    title = "Mean length by m" | "Longueur moyenne selon m";
    key = "$m$" | "$m$";
    setting(m) = "$m = {m}$" | "$m = {m}$";
    lesson = "A small $m$ makes the quotients long, and a large one the remainders." | "Un petit $m$ allonge les quotients, et un grand $m$ les restes.";
}
