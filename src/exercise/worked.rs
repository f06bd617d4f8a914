//! An exercise with its parts solved, and its questions numbered and filled in.

use std::sync::Arc;

use super::prose::Quote;
use super::{Ask, Diagnostic, Exercise, Part, Prose, Question};
use crate::lang::{Text, files, input, statement, text};
use crate::math::{Limit, Name};
use crate::problem::{At, Fault, Problem, Request};
use crate::trace::{Solution, Value};

pub(crate) struct Worked {
    pub(crate) exercise: Arc<Exercise>,
    /// One for each part; empty for a part with no problem.
    pub(crate) solutions: Vec<Solution>,
    /// Numbered from 1 through the whole exercise.
    pub(crate) questions: Vec<Posed>,
}

pub(crate) struct Posed {
    pub(crate) part: usize,
    /// What it asks for, and our answer; `None` for a discussion or a proof.
    pub(crate) asked: Option<(Ask, Value)>,
    /// Whether the author wrote it, where others stand for the codec's main results.
    pub(crate) is_written: bool,
    pub(crate) prompt: Text,
    pub(crate) hint: Text,
    pub(crate) solution: Text,
    /// Changes when the question or its problem does. It is saved with progress, so its recipe must stay.
    pub(crate) fingerprint: String,
}

impl Worked {
    /// With `request.only`, there are no questions, as their results may be missing.
    pub(crate) fn new(exercise: Arc<Exercise>, request: &Request) -> Result<Self, Diagnostic> {
        let (worked, faults) = Self::with_faults(exercise, request);
        faults.into_iter().next().map_or(Ok(()), |fault| Err(worked.exercise.diagnose(fault)))?;
        Ok(worked)
    }

    pub(super) fn with_faults(exercise: Arc<Exercise>, request: &Request) -> (Self, Vec<Fault>) {
        let (mut faults, mut solved, mut held) = (Vec::new(), Vec::new(), 0);
        let mut worked = Self { exercise: exercise.clone(), solutions: Vec::new(), questions: Vec::new() };
        for part in &exercise.parts {
            let solution = part.problem.as_ref().map(|problem| solve(part, problem, request, held));
            solved.push(solution.as_ref().map_or(part.span.is_none(), Result::is_ok));
            worked.solutions.push(
                solution.and_then(|solution| solution.map_err(|fault| faults.push(fault)).ok()).unwrap_or_default(),
            );
            held += worked.solutions.last().map_or(0, Solution::size);
        }
        if request.only.is_some() {
            return (worked, faults);
        }
        for (index, part) in exercise.parts.iter().enumerate().filter(|&(index, _)| solved[index]) {
            let main = worked.solutions[index]
                .outcomes
                .iter()
                .filter(|outcome| outcome.output.main || exercise.asks_everything);
            let unbidden = main
                .map(|outcome| Question { ask: Some(Ask::parse(outcome.output.name)), ..Question::default() })
                .collect();
            for question in part.questions.as_ref().unwrap_or(&unbidden) {
                match worked.pose(index, question) {
                    Ok(posed) => worked.questions.push(posed),
                    Err(more) => faults.extend(more),
                }
            }
            let own = [&exercise.statement, &exercise.note].into_iter().filter(|_| index == 0);
            faults.extend(
                [&part.title, &part.statement, &part.note]
                    .into_iter()
                    .chain(own)
                    .filter_map(|prose| worked.try_fill(index, prose).err()),
            );
        }
        faults.retain(|fault| !fault.message.is_empty());
        (worked, faults)
    }

    fn pose(&self, part: usize, question: &Question) -> Result<Posed, Vec<Fault>> {
        let (solution, own) = (&self.solutions[part], &self.exercise.parts[part]);
        let asked = question
            .ask
            .as_ref()
            .map(|ask| ask.find(solution).map(|value| (ask.clone(), value)).spanning(&question.span))
            .transpose();
        match (asked, [&question.prompt, &question.hint, &question.solution].map(|prose| self.try_fill(part, prose))) {
            (Ok(asked), [Ok(prompt), Ok(hint), Ok(solution)]) => {
                let (usual_prompt, usual_hint) = match &asked {
                    Some((ask, _)) => self.usual_question(part, ask),
                    None => Default::default(),
                };
                let subject =
                    asked.as_ref().map_or_else(|| question.prompt.english().to_owned(), |(ask, _)| ask.to_string());
                let fingerprint = fingerprint(own.problem.as_ref(), &subject);
                Ok(Posed {
                    part,
                    asked,
                    is_written: own.questions.is_some(),
                    prompt: if question.prompt.is_empty() { usual_prompt } else { prompt },
                    hint: if question.hint.is_empty() { usual_hint } else { hint },
                    solution,
                    fingerprint,
                })
            }
            (asked, texts) => Err(asked.err().into_iter().chain(texts.into_iter().filter_map(Result::err)).collect()),
        }
    }

    /// The codec's own prompt and hint for a result.
    fn usual_question(&self, part: usize, ask: &Ask) -> (Text, Text) {
        let Some(question) = self.solutions[part].statement.question(&ask.result) else {
            return (self.label(part, ask), Text::Empty);
        };
        let entry = || statement::only_entry(Text::join(ask.path.iter().map(Name::of), ", "));
        (question.prompt.clone().then_if(!ask.path.is_empty(), entry), question.hint.clone())
    }

    /// What `ask` names in each part that has it. If none has, the error is that of the likeliest part.
    pub(crate) fn find(&self, ask: &Ask) -> Result<Vec<(usize, Value)>, Text> {
        let found: Vec<(usize, Value)> =
            (0..).zip(&self.solutions).filter_map(|(part, solution)| Some((part, ask.find(solution).ok()?))).collect();
        let likeliest = self
            .solutions
            .iter()
            .max_by_key(|solution| (solution.outcome(&ask.result).is_some(), solution.outcomes.len()));
        likeliest.and_then(|solution| ask.find(solution).err()).filter(|_| found.is_empty()).map_or(Ok(found), Err)
    }

    /// What a result, or a path into one, is called.
    pub(crate) fn label(&self, part: usize, ask: &Ask) -> Text {
        let label = self.solutions[part].outcome(&ask.result).map(|outcome| (outcome.output.label)());
        Text::from(label)
            .then_if(!ask.path.is_empty(), || text!("[", Text::join(ask.path.iter().map(Name::of), ", "), "]"))
    }

    fn try_fill(&self, part: usize, prose: &Prose) -> Result<Text, Fault> {
        prose.fill(|quote: &Quote| {
            let number = quote.part.unwrap_or(part + 1);
            let index = number.checked_sub(1).filter(|&index| index < self.solutions.len());
            let index = index.ok_or_else(|| files::no_such_part(number, self.solutions.len()))?;
            // A part that could not be solved has its own fault, and a quote of it adds nothing to say.
            if self.solutions[index].outcomes.is_empty() && self.exercise.parts[index].span.is_some() {
                return Err(Text::Empty);
            }
            quote.ask.find(&self.solutions[index])
        })
    }

    /// A text of a part, or of the whole exercise for part 0, with the results that it quotes.
    pub(crate) fn fill(&self, part: usize, prose: &Prose) -> Text {
        self.try_fill(part, prose).unwrap_or_else(|_| prose.as_written())
    }

    /// The questions of a part, each with its number.
    pub(crate) fn questions_of(&self, part: usize) -> impl Iterator<Item = (usize, &Posed)> {
        (1..).zip(&self.questions).filter(move |(_, question)| question.part == part)
    }

    /// What was read one way, and could have been meant another.
    pub(crate) fn warnings(&self) -> Vec<Diagnostic> {
        let mut faults = Vec::new();
        for (part, solution) in self.exercise.parts.iter().zip(&self.solutions) {
            let Some(problem) = &part.problem else { continue };
            // A part that could not be solved has said all this in its fault.
            if solution.outcomes.is_empty() {
                continue;
            }
            faults.extend_from_slice(&part.misplaced);
            for warning in &solution.warnings {
                let given = problem.inputs().find(|(key, _)| key.name == warning.key);
                let span = given.and_then(|(_, raw)| raw.span.clone());
                faults.push(Fault { message: warning.message.clone(), key: given.map(|(key, _)| key), span });
            }
        }
        faults.into_iter().map(|fault| self.exercise.diagnose(fault)).collect()
    }

    /// The keys that play no part in their problem.
    pub(super) fn idle_keys(&self) -> Vec<Fault> {
        let parts = self
            .exercise
            .parts
            .iter()
            .zip(&self.solutions)
            .filter_map(|(part, solution)| Some((part.problem.as_ref()?, solution)));
        let idle = parts
            .flat_map(|(problem, solution)| problem.inputs().filter(|(key, _)| solution.idle_keys.contains(&key.name)));
        idle.map(|(key, raw)| raw.fault(input::unused_key(Text::code(key.name)))).collect()
    }
}

/// `held` is the size of the parts that are solved already.
fn solve(part: &Part, problem: &Problem, request: &Request, held: usize) -> Result<Solution, Fault> {
    Limit::Parts.admit(held).spanning(&part.span)?;
    match problem.solve(request) {
        Ok(mut solution) => {
            solution.notes.extend(part.misplaced.iter().map(|fault| fault.message.clone()));
            Ok(solution)
        }
        // A key that was taken for a symbol is the likely cause of whatever failed.
        Err(fault) => Err(part.misplaced.first().cloned().unwrap_or(fault)).spanning(&part.span),
    }
}

/// FNV-1a of the inputs in the order of their names, the codec, and what is asked.
fn fingerprint(problem: Option<&Problem>, subject: &str) -> String {
    let mut pieces: Vec<String> = problem
        .iter()
        .flat_map(|problem| problem.inputs())
        .map(|(key, raw)| format!("{}={}", key.name, raw.to_typed()))
        .collect();
    pieces.sort_unstable();
    pieces.extend([problem.map_or("", |problem| problem.codec.name), subject].map(str::to_owned));
    let hash = pieces
        .join("\n")
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    format!("{hash:016x}")
}
