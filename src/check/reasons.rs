//! What a wrong answer is told: the mistake if it is a known one, what the answer would mean, and the rule to apply.

use super::answer::Answer;
use super::symptoms;
use super::verdict::{Judgement, Verdict};
use crate::lang::{Lang, Shown, Text, Working, common, stands_alone, verdicts as say};
use crate::math::Typed;
use crate::problem::common::{COUNT, DECODED};
use crate::problem::{Fault, Problem, Request};
use crate::trace::{Outcome, Rules, Solution, Step, Value, WayBack};

/// More would be the solution over again.
const MOST_LINES: usize = 3;
const MOST_SENTENCES: usize = 3;

/// A problem, solved as the student went about it.
pub(super) struct Tutor<'a> {
    pub(super) problem: &'a Problem,
    pub(super) request: &'a Request,
    /// With its trace, unless it is too large to have been worked by hand.
    pub(super) solution: &'a Solution,
    /// `Letters` where the numbers are an answer to another question.
    pub(super) shown: Shown,
}

impl Tutor<'_> {
    pub(super) fn complete(&self, judgement: &mut Judgement, answer: &Answer, given: &Value) {
        let (Some(outcome), Ok(expected)) = (self.solution.outcome(&answer.ask.result), answer.ask.find(self.solution))
        else {
            return;
        };
        let item = answer.ask.item(self.solution).or(judgement.at).unwrap_or(0);
        let contradicted = judgement.contradicted.and_then(|(rule, turn)| self.solution.locate_rule(rule, turn));
        let place = contradicted.or_else(|| self.solution.locate(&answer.ask.result, item));
        judgement.step = place.map(|place| self.solution.number_of(place));
        if judgement.verdict != Verdict::Wrong {
            return;
        }
        // A known mistake says more than the name of the rule that it breaks.
        let is_named = self.problem.codec.mistakes.iter().any(|known| Some(known.name) == judgement.mistake);
        if !is_named && let Some(mistake) = symptoms::recognise(outcome, &answer.ask, &expected, given) {
            judgement.name_mistake(mistake);
        }
        let withheld = judgement.at.and_then(|at| expected.part_at(at)).unwrap_or(expected);
        let meaning = if answer.ask.path.is_empty() {
            self.meaning(outcome, given)
        } else {
            outcome.entry_meaning.as_ref().and_then(|meaning| meaning(given))
        };
        let meaning = meaning.filter(|meaning| judgement.is_plain || !gives_away(meaning, &withheld));
        let advice = match place {
            Some((chapter, at)) => {
                let chapter = &self.solution.chapters[chapter];
                // A judge's objection is about the student's own construction, where our numbers have no place.
                let shown = if judgement.is_plain { self.shown } else { Shown::Letters };
                let step = match &outcome.cited_rules[..] {
                    [] => chapter.step(at),
                    rules => Step::default().applies(rules),
                };
                rule_to_apply(&chapter.rules(), &step, &withheld, shown)
            }
            None => {
                let hint = self.solution.statement.question(&answer.ask.result).map(|question| question.hint.clone());
                Advice { rule: Text::Empty, working: hint.into() }
            }
        };
        judgement.message = judgement.message.clone().then(meaning);
        advice.add_to(judgement);
    }

    fn meaning(&self, outcome: &Outcome, given: &Value) -> Option<Text> {
        let own = outcome.meaning.as_ref().and_then(|meaning| meaning(given));
        own.or_else(|| self.run_backwards(outcome, given))
    }

    /// Decodes their bits, or encodes their message.
    fn run_backwards(&self, outcome: &Outcome, given: &Value) -> Option<Text> {
        let way = outcome.way_back.as_ref().filter(|_| !given.is_long())?;
        if way.result != DECODED.name {
            let encoded = self.run(way, given).ok()?;
            return if encoded.is_empty() { None } else { Some(say::would_encode_to(encoded)) };
        }
        // These codes are binary, and a decoder would only refuse to read other digits.
        if given.as_digits().is_some_and(|digits| digits.iter().any(|&digit| digit > 1)) {
            return Some(say::not_bits());
        }
        let decoded = match (self.run(way, given), way.count) {
            (Ok(decoded), _) => decoded,
            (Err(_), Some(symbols)) => return Some(say::too_little_to_decode(symbols)),
            (Err(fault), None) => return Some(say::cannot_be_decoded(fault.message)),
        };
        // That a wrong answer decodes as ours does would only puzzle.
        let is_the_message = self.run(way, outcome.value.as_ref()?).is_ok_and(|message| message.reads_as(&decoded));
        if is_the_message || decoded.is_empty() { None } else { Some(say::would_decode_to(decoded)) }
    }

    /// What the problem gives with `input` in the place of its own.
    fn run(&self, way: &WayBack, input: &Value) -> Result<Text, Fault> {
        let mut problem = self.problem.clone();
        problem.replace_typed(way.key, &input.item_text().to_string(Lang::En))?;
        if way.result == DECODED.name {
            problem.unset(COUNT.name);
        }
        if let Some(count) = way.count {
            problem.set_typed(COUNT.name, &count.to_string())?;
        }
        let request = Request { only: Some(vec![way.result.to_owned()]), trace: false, ..self.request.clone() };
        let solution = problem.solve(&request)?;
        Ok(solution.value(way.result).map(Value::brief).into())
    }
}

pub(crate) struct Advice {
    rule: Text,
    working: Text,
}

impl Advice {
    pub(crate) fn add_to(self, judgement: &mut Judgement) {
        judgement.message = Text::join([&judgement.message, &self.rule, &self.working], "\n");
        judgement.rule = self.rule;
    }
}

/// A step's rules, and its working with the numbers that go in but no value.
pub(crate) fn rule_to_apply(rules: &Rules, step: &Step, withheld: &Value, shown: Shown) -> Advice {
    // A branch that was quoted alone would tell which of them applies.
    let mut wordings = rules.sentences_with(&step.rules);
    let mut lines = lines_leading_to(&step.working, withheld);
    // With its working beside it, an earlier sentence adds little.
    if !lines.is_empty() {
        wordings.drain(..wordings.len().saturating_sub(MOST_SENTENCES));
    }
    lines.truncate(MOST_LINES);
    let rule = Text::Empty.then_if(!wordings.is_empty(), || common::labelled(say::rule(), Text::join(wordings, " ")));
    let mut told = Vec::new();
    for line in lines.into_iter().filter(|_| shown != Shown::Letters) {
        let with_numbers = Text::from(line.showing(shown));
        told.push(if gives_away(&with_numbers, withheld) { line.showing(Shown::Letters).into() } else { with_numbers });
    }
    // A line that only compares values has nothing left to show.
    told.retain(|line| !line.to_string(Lang::En).is_empty());
    Advice { rule, working: Text::join(told, "\n") }
}

/// The line that comes to the value, if one does; and else them all.
fn lines_leading_to<'a>(working: &'a [Working], withheld: &Value) -> Vec<&'a Working> {
    let spellings = spellings(withheld);
    let comes_to_it = |line: &&Working| {
        let value = bare(&line.value());
        // A fraction may be left unreduced, so that it still shows its counts.
        let is_equal =
            Typed::parse(&value).is_ok_and(|typed| typed.exact().is_some() && typed.exact() == withheld.number());
        is_equal || spellings.contains(&value)
    };
    match working.iter().rfind(comes_to_it) {
        Some(line) => vec![line],
        None => working.iter().collect(),
    }
}

fn bare(value: &Text) -> String {
    value.to_string(Lang::En).trim_start_matches('≈').to_owned()
}

/// The ways in which a value, or either bound of an interval, is printed.
fn spellings(value: &Value) -> Vec<String> {
    if value.is_long() {
        return Vec::new();
    }
    let mut spellings = vec![bare(&value.item_text())];
    spellings.extend(value.real().map(|real| bare(&Text::Real(real))));
    spellings
}

fn gives_away(text: &Text, withheld: &Value) -> bool {
    let text = text.to_string(Lang::En);
    // A short value turns up by chance, but not as all that is left to work out.
    let is_all_that_is_left = |spelling: &String| text.ends_with(&format!("= {spelling} = ?"));
    if withheld.as_digits().is_some() && leaves_a_whole_number(&text) {
        return true;
    }
    spellings(withheld).iter().any(|spelling| stands_alone(spelling, &text) || is_all_that_is_left(spelling))
}

/// `x = 454 = ?`, where digits are asked for: that is the answer, in another base.
fn leaves_a_whole_number(line: &str) -> bool {
    let Some((_, last_member)) = line.strip_suffix(" = ?").and_then(|working| working.rsplit_once("= ")) else {
        return false;
    };
    last_member.chars().all(|c| c.is_ascii_digit())
}
