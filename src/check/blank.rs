//! An answer file for a student to fill in.

use super::forms::form_of;
use crate::exercise::Worked;
use crate::lang::{Lang, Text, exams, verdicts as say};

/// Every question as a comment, and no answer yet.
pub(crate) fn blank_answers(worked: &Worked, lang: Lang) -> String {
    let mut file = comment(&worked.exercise.title(), lang);
    let student = worked.exercise.student.as_ref();
    file += &comment(&student.map_or_else(say::fill_in, |student| exams::fill_in(student.label())), lang);
    let mut heading = Text::Empty;
    for (question, number) in worked.questions.iter().zip(1usize..) {
        file += "\n";
        if !heading.reads_as(&worked.section_heading(question.part)) {
            heading = worked.section_heading(question.part);
            file += &(comment(&heading, lang) + "\n");
        }
        file += &comment(&question.prompt, lang);
        match &question.asked {
            Some((_, value)) => {
                file += &comment(&form_of(value), lang);
                file += &format!("{number} = \"\"\n");
            }
            None if student.is_some() => file += &comment(&exams::answer_on_paper(number), lang),
            None => file += &comment(&say::self_marked(number), lang),
        }
    }
    file
}

fn comment(text: &Text, lang: Lang) -> String {
    text.to_string(lang).lines().map(|line| format!("# {line}\n")).collect()
}
