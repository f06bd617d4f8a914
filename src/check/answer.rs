//! A typed answer, and finding what it is an answer to.

use crate::exercise::{Ask, Worked};
use crate::lang::{Joint, Text, files, verdicts as say};

#[derive(Clone)]
pub(crate) struct Answer {
    pub(crate) part: usize,
    pub(crate) ask: Ask,
    pub(crate) typed: String,
}

/// The answer that `name` stands for: a question's number, or a result of `part`. Without a part, the result must
/// be had, or asked for, by one part only.
pub(crate) fn resolve(worked: &Worked, name: &str, typed: &str, part: Option<usize>) -> Result<Answer, Text> {
    let typed = typed.to_owned();
    if let Ok(number) = name.trim().parse::<usize>() {
        let (part, ask) = question(worked, number)?;
        return Ok(Answer { part, ask, typed });
    }
    let ask = Ask::parse(name);
    let part = match part {
        Some(number) => numbered_part(worked, number, &ask)?,
        None => only_part(worked, name, &ask)?,
    };
    Ok(Answer { part, ask, typed })
}

/// The part of a question, and what it asks for.
fn question(worked: &Worked, number: usize) -> Result<(usize, Ask), Text> {
    let questions = &worked.questions;
    if !(1..=questions.len()).contains(&number) {
        return Err(say::no_such_question(number, questions.len()));
    }
    let question = &questions[number - 1];
    match &question.asked {
        Some((ask, _)) => Ok((question.part, ask.clone())),
        None => Err(say::self_marked(number)),
    }
}

fn numbered_part(worked: &Worked, number: usize, ask: &Ask) -> Result<usize, Text> {
    let parts = worked.solutions.len();
    if !(1..=parts).contains(&number) {
        return Err(files::no_such_part(number, parts));
    }
    ask.find(&worked.solutions[number - 1])?;
    Ok(number - 1)
}

fn only_part(worked: &Worked, name: &str, ask: &Ask) -> Result<usize, Text> {
    let having: Vec<usize> = worked.find(ask)?.into_iter().map(|(part, _)| part).collect();
    if let [part] = having[..] {
        return Ok(part);
    }
    let asking: Vec<usize> = having.iter().copied().filter(|&part| asks_for(worked, part, ask)).collect();
    if let [part] = asking[..] {
        return Ok(part);
    }
    let numbers = Text::list(having.iter().map(|part| part + 1), Joint::And);
    Err(say::several_parts(Text::excerpt(name), numbers))
}

fn asks_for(worked: &Worked, part: usize, ask: &Ask) -> bool {
    worked.questions_of(part).any(|(_, question)| matches!(&question.asked, Some((asked, _)) if asked == ask))
}
