//! The answers to a whole exercise: what each is to, their verdicts, and a blank file for them.

use super::{Judgement, form_of, worlds};
use crate::exercise::{Ask, Diagnostic, Worked};
use crate::lang::{Joint, Lang, Text, files, verdicts as say};
use crate::problem::Request;

#[derive(Clone)]
pub(crate) struct Answer {
    pub(crate) part: usize,
    pub(crate) ask: Ask,
    pub(crate) typed: String,
}

/// The answer that `name` stands for: a question's number, or a result of `part`. Without a part, the result must
/// be had, or asked for, by one part only.
pub(crate) fn resolve(worked: &Worked, name: &str, typed: &str, part: Option<usize>) -> Result<Answer, Text> {
    let answer = |part: usize, ask: &Ask| Answer { part, ask: ask.clone(), typed: typed.to_owned() };
    if let Ok(number) = name.trim().parse::<usize>() {
        let question = number.checked_sub(1).and_then(|index| worked.questions.get(index));
        let question = question.ok_or_else(|| say::no_such_question(number, worked.questions.len()))?;
        return Ok(answer(question.part, &question.asked.as_ref().ok_or_else(|| say::self_marked(number))?.0));
    }
    let (ask, parts) = (Ask::parse(name), worked.solutions.len());
    if let Some(number) = part {
        let solution = number
            .checked_sub(1)
            .and_then(|part| worked.solutions.get(part))
            .ok_or_else(|| files::no_such_part(number, parts))?;
        return ask.find(solution).map(|_| answer(number - 1, &ask));
    }
    let having: Vec<usize> = worked.find(&ask)?.into_iter().map(|(part, _)| part).collect();
    let asks_it = |part: &usize| {
        worked.questions_of(*part).any(|(_, question)| question.asked.as_ref().is_some_and(|(asked, _)| *asked == ask))
    };
    let asking: Vec<usize> = having.iter().copied().filter(asks_it).collect();
    match (&having[..], &asking[..]) {
        (&[part], _) | (_, &[part]) => Ok(answer(part, &ask)),
        _ => Err(say::several_parts(Text::excerpt(name), Text::list(having.iter().map(|part| part + 1), Joint::And))),
    }
}

/// A verdict for each answer; and for each part where the student chose otherwise than we do, the request under
/// which the trace follows them.
pub(crate) fn judge(worked: &Worked, answers: &[Answer]) -> Result<(Vec<Judgement>, Vec<Option<Request>>), Diagnostic> {
    let (mut judged, mut requests) = (Vec::new(), Vec::new());
    for (index, part) in worked.exercise.parts.iter().enumerate() {
        let mut own: Vec<(usize, &Answer)> =
            answers.iter().enumerate().filter(|(_, answer)| answer.part == index).collect();
        let Some(problem) = part.problem.as_ref().filter(|_| !own.is_empty()) else {
            requests.push(None);
            continue;
        };
        own.sort_by_key(|(_, answer)| problem.codec.outputs.iter().position(|output| output.name == answer.ask.result));
        let (places, own): (Vec<usize>, Vec<&Answer>) = own.into_iter().unzip();
        let (judgements, request) = worlds::judge(problem, &own).map_err(|fault| worked.exercise.diagnose(fault))?;
        judged.extend(places.into_iter().zip(judgements));
        requests.push(Some(request).filter(|request| request.own.is_some() || !request.assumed.is_empty()));
    }
    judged.sort_by_key(|&(place, _)| place);
    Ok((judged.into_iter().map(|(_, judgement)| judgement).collect(), requests))
}

/// An answer file with every question as a comment, and no answer yet.
pub(crate) fn blank_answers(worked: &Worked, lang: Lang) -> String {
    let comment = |text: &Text| text.to_string(lang).lines().map(|line| format!("# {line}\n")).collect::<String>();
    let mut file = comment(&worked.exercise.title()) + &comment(&say::fill_in());
    for (question, number) in worked.questions.iter().zip(1usize..) {
        file += &format!("\n{}", comment(&question.prompt));
        file += &match &question.asked {
            Some((_, value)) => format!("{}{number} = \"\"\n", comment(&form_of(value))),
            None => comment(&say::self_marked(number)),
        };
    }
    file
}
