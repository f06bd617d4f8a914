//! An exercise with its parts solved, and its questions numbered and filled in.

use std::ops::Range;
use std::sync::Arc;

use super::ask::Ask;
use super::change::Change;
use super::compute::{Reference, Scope};
use super::diagnostic::Diagnostic;
use super::file::Version;
use super::model::{Exercise, Part, Question, part_in_scope};
use super::prose::Prose;
use crate::lang::{Text, input, statement, text};
use crate::math::{Limit, Name, Notation, Number};
use crate::problem::{At, Fault, Problem, Request};
use crate::trace::{Solution, Value};

pub(crate) struct Worked {
    pub(crate) exercise: Arc<Exercise>,
    /// One for each part; empty for a part with no problem.
    pub(crate) solutions: Vec<Solution>,
    /// Numbered from 1 through the whole exercise.
    pub(crate) questions: Vec<Posed>,
    /// The sentences that are left out, as their conditions fail.
    dropped: Vec<Fault>,
    /// Those whose condition for hiding keys fails.
    unhidden_parts: Vec<usize>,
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
    /// `None` where the author gave none, which counts as 1.
    pub(crate) points: Option<Number>,
    /// Changes when the question or its problem does. It is saved with progress, so its recipe must stay.
    pub(crate) fingerprint: String,
}

impl Posed {
    pub(crate) fn worth(&self) -> Number {
        self.points.clone().unwrap_or(Number::ONE)
    }
}

impl Worked {
    /// With `request.only`, there are no questions, as their results may be missing.
    pub(crate) fn new(exercise: Arc<Exercise>, request: &Request) -> Result<Self, Diagnostic> {
        let (worked, faults) = Self::with_faults(exercise, request);
        faults.into_iter().next().map_or(Ok(()), |fault| Err(worked.exercise.diagnose(fault)))?;
        Ok(worked)
    }

    pub(super) fn with_faults(exercise: Arc<Exercise>, request: &Request) -> (Self, Vec<Fault>) {
        let mut worked = Self {
            exercise,
            solutions: Vec::new(),
            questions: Vec::new(),
            dropped: Vec::new(),
            unhidden_parts: Vec::new(),
        };
        let mut faults = worked.solve_parts(request);
        if request.only.is_none() {
            for part in 0..worked.solutions.len() {
                faults.extend(worked.word_part(part));
            }
            for section in &worked.exercise.sections {
                section.share_points(&mut worked.questions);
            }
        }
        faults.retain(|fault| !fault.message.is_empty());
        (worked, faults)
    }

    fn solve_parts(&mut self, request: &Request) -> Vec<Fault> {
        let mut faults = Vec::new();
        let mut held = 0;
        for part in &self.exercise.parts {
            let solved = part.problem.as_ref().map(|problem| solve(part, problem, request, held));
            let solution = solved.transpose().unwrap_or_else(|fault| {
                faults.push(fault);
                None
            });
            held += solution.as_ref().map_or(0, Solution::size);
            self.solutions.push(solution.unwrap_or_default());
        }
        self.excuse_shared_keys();
        faults
    }

    /// A key at the top of the file need not play a part in every problem, so long as it does in one.
    fn excuse_shared_keys(&mut self) {
        let mut useful = Vec::new();
        for (part, solution) in self.exercise.parts.iter().zip(&self.solutions) {
            useful.extend(part.inherited.iter().filter(|key| !solution.idle_keys.contains(key)));
        }
        for (part, solution) in self.exercise.parts.iter().zip(&mut self.solutions) {
            for key in part.inherited.iter().filter(|key| useful.contains(key)) {
                solution.idle_keys.retain(|idle| idle != key);
                solution.notes.retain(|note| !note.reads_as(&input::unused_key(Text::code(*key))));
            }
        }
    }

    /// Whether a part names a codec, and has no solution.
    fn has_failed(&self, part: usize) -> bool {
        self.solutions[part].outcomes.is_empty() && self.exercise.parts[part].span.is_some()
    }

    /// Poses a part's questions, and tries its other texts.
    fn word_part(&mut self, index: usize) -> Vec<Fault> {
        if self.has_failed(index) {
            return Vec::new();
        }
        let exercise = self.exercise.clone();
        let part = &exercise.parts[index];
        let mut faults = Vec::new();
        if let Some(condition) = &part.hiding_condition {
            match self.in_scope(|scope| scope.meets(condition, index)) {
                Ok(true) => {}
                Ok(false) => self.unhidden_parts.push(index),
                Err(fault) => faults.push(fault),
            }
        }
        let main =
            self.solutions[index].outcomes.iter().filter(|outcome| outcome.output.main || exercise.asks_everything);
        let unbidden = main
            .map(|outcome| Question { ask: Some(Ask::parse(outcome.output.name)), ..Question::default() })
            .collect();
        for question in part.questions.as_ref().unwrap_or(&unbidden) {
            if let Some(posed) = self.pose(index, question, &mut faults) {
                self.questions.push(posed);
            }
        }
        let mut texts = vec![&part.title, &part.statement, &part.note];
        let whole = exercise.whole_of(index);
        if index == whole.parts.start {
            texts.extend([whole.statement, whole.note]);
        }
        if index == 0 && exercise.version == Version::Two {
            for heading in [&exercise.title, &exercise.credit] {
                match exercise.without_solving(|scope| heading.first_fill(scope, 0)) {
                    Ok(filled) => self.dropped.extend(filled.dropped),
                    Err(fault) => faults.push(fault),
                }
            }
        }
        for prose in texts {
            self.word(index, prose, &mut faults);
        }
        faults
    }

    /// Fills a text for the first time, noting what it leaves out or what is wrong with it.
    fn word(&mut self, part: usize, prose: &Prose, faults: &mut Vec<Fault>) -> Option<Text> {
        let filled = self.in_scope(|scope| prose.first_fill(scope, part));
        let filled = filled.map_err(|fault| faults.push(fault)).ok()?;
        self.dropped.extend(filled.dropped);
        Some(filled.text)
    }

    fn pose(&mut self, part: usize, question: &Question, faults: &mut Vec<Fault>) -> Option<Posed> {
        let answer = |ask: &Ask| ask.find(&self.solutions[part]).map(|value| (ask.clone(), value));
        let asked = question.ask.as_ref().map(answer).transpose().spanning(&question.span);
        let asked = asked.map_err(|fault| faults.push(fault)).ok();
        let [prompt, hint, solution] =
            [&question.prompt, &question.hint, &question.solution].map(|prose| self.word(part, prose, faults));
        let asked = asked?;
        let (usual_prompt, usual_hint) = match &asked {
            Some((ask, _)) => self.usual_question(part, ask),
            None => Default::default(),
        };
        let own = &self.exercise.parts[part];
        let subject = asked.as_ref().map_or_else(|| question.prompt.english().to_owned(), |(ask, _)| ask.to_string());
        Some(Posed {
            part,
            asked,
            is_written: own.questions.is_some(),
            prompt: Some(prompt?).filter(|prompt| !prompt.is_empty()).unwrap_or(usual_prompt),
            hint: Some(hint?).filter(|hint| !hint.is_empty()).unwrap_or(usual_hint),
            solution: solution?,
            points: question.points.clone(),
            fingerprint: fingerprint(own.problem.as_ref(), &subject),
        })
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

    /// What `read` makes of the keys and results of all the parts.
    pub(super) fn in_scope<T>(&self, read: impl FnOnce(&Scope) -> T) -> T {
        // A part that could not be solved has its own fault, and a quote of it adds nothing to say.
        let solution = |part: usize| if self.has_failed(part) { Err(Text::Empty) } else { Ok(&self.solutions[part]) };
        let part = |index| part_in_scope(&self.exercise.parts, index);
        read(&Scope::new(&part, &self.exercise.definitions, &solution))
    }

    /// A text of a part, or of the whole exercise for part 0, with what it quotes.
    pub(crate) fn fill(&self, part: usize, prose: &Prose) -> Text {
        self.in_scope(|scope| prose.fill(scope, part)).map_or_else(|_| prose.as_written(), |filled| filled.text)
    }

    /// The statement of the exercise that a part is of.
    pub(crate) fn statement_over(&self, part: usize) -> Text {
        let whole = self.exercise.whole_of(part);
        self.fill(whole.parts.start, whole.statement)
    }

    /// The note of the exercise that a part is of.
    pub(crate) fn note_under(&self, part: usize) -> Text {
        let whole = self.exercise.whole_of(part);
        self.fill(whole.parts.start, whole.note)
    }

    /// The points of all the questions of some parts.
    pub(crate) fn worth(&self, parts: Range<usize>) -> Number {
        self.questions.iter().filter(|question| parts.contains(&question.part)).map(Posed::worth).sum()
    }

    /// The keys of a part that are shown only with its solution.
    pub(crate) fn hidden(&self, part: usize) -> &[&'static str] {
        if self.unhidden_parts.contains(&part) { &[] } else { &self.exercise.parts[part].hidden }
    }

    /// For the author: the sentences that these data make false. On a paper, whose data are drawn, that is as intended.
    pub(crate) fn dropped(&self) -> Vec<Diagnostic> {
        if self.exercise.is_paper() {
            return Vec::new();
        }
        self.dropped.iter().map(|fault| self.exercise.diagnose(fault.clone())).collect()
    }

    /// The part whose key or result a text of part `home` quotes.
    pub(super) fn part_quoted(&self, reference: &Reference, home: usize) -> Option<usize> {
        self.in_scope(|scope| scope.part_named(reference, home).map(|part| scope.problem_part(part))).ok()
    }

    /// The number of the question that asks for what a text of part `home` quotes.
    pub(super) fn question_asking(&self, reference: &Reference, home: usize) -> Option<usize> {
        let asks_for_it =
            |question: &Posed| question.asked.as_ref().is_some_and(|(ask, _)| ask.overlaps(&reference.ask));
        let mut questions = self.questions_of(self.part_quoted(reference, home)?);
        questions.find(|(_, question)| asks_for_it(question)).map(|(number, _)| number)
    }

    /// Points are shown on every question, or on none.
    pub(crate) fn prompt_with_points(&self, question: &Posed) -> Text {
        let points = Text::Number(question.worth(), Notation::Decimals);
        let are_shown = self.exercise.is_paper() || self.questions.iter().any(|any| any.points.is_some());
        question.prompt.clone().then_if(are_shown, || statement::points(points))
    }

    /// The questions of a part, each with its number.
    pub(crate) fn questions_of(&self, part: usize) -> impl Iterator<Item = (usize, &Posed)> {
        let start = self.questions.partition_point(|question| question.part < part);
        (start + 1..).zip(&self.questions[start..]).take_while(move |(_, question)| question.part == part)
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
        Err(fault) => Err(part.misplaced.first().cloned().unwrap_or_else(|| blamed(part, fault))).spanning(&part.span),
    }
}

/// A value that came from the command line is not in the file, so its fault names the flag.
fn blamed(part: &Part, fault: Fault) -> Fault {
    let is_to_blame = |change: &&Change| fault.key.is_some_and(|key| change.is_to(key.name));
    part.changes.iter().rfind(is_to_blame).map_or_else(|| fault.clone(), |change| change.blame(fault.message.clone()))
}

/// Of the inputs in the order of their names, the codec, and what is asked.
fn fingerprint(problem: Option<&Problem>, subject: &str) -> String {
    let mut pieces: Vec<String> = problem
        .iter()
        .flat_map(|problem| problem.inputs())
        .map(|(key, raw)| format!("{}={}", key.name, raw.to_typed()))
        .collect();
    pieces.sort_unstable();
    pieces.extend([problem.map_or("", |problem| problem.codec.name), subject].map(str::to_owned));
    digest(&pieces.join("\n"))
}

/// FNV-1a, which is the same in every release.
pub(crate) fn digest(text: &str) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, mix);
    format!("{hash:016x}")
}
