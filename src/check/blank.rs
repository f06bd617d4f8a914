//! An answer file for a student to fill in.

use super::forms::form_of;
use crate::exercise::Worked;
use crate::lang::{Lang, Text, verdicts as say};

/// Every question as a comment, and no answer yet.
pub(crate) fn blank_answers(worked: &Worked, lang: Lang) -> String {
    let mut file = comment(&worked.exercise.title(), lang);
    file += &comment(&say::fill_in(), lang);
    for (question, number) in worked.questions.iter().zip(1usize..) {
        file += "\n";
        file += &comment(&question.prompt, lang);
        match &question.asked {
            Some((_, value)) => {
                file += &comment(&form_of(value), lang);
                file += &format!("{number} = \"\"\n");
            }
            None => file += &comment(&say::self_marked(number), lang),
        }
    }
    file
}

fn comment(text: &Text, lang: Lang) -> String {
    text.to_string(lang).lines().map(|line| format!("# {line}\n")).collect()
}
