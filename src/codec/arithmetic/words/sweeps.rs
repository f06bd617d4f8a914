use crate::lang::sentences;

sentences! {
    title = "Rate by register size" | "Débit selon la taille des registres";
    key = "register bits" | "bits de registre";
    setting(bits) = "registers of {bits} bits" | "des registres de {bits} bits";
    lesson = "Wider registers round the shares less, but the coder ends by sending a whole register, which weighs on a short message."
        | "Des registres plus larges arrondissent moins les parts, mais le codeur termine en émettant tout un registre, ce qui pèse sur un message court.";
}
