//! What a document tells of a chapter: its rules, then its steps with their working.

use std::io;

use super::block::{Block, ToldStep};
use super::document::Document;
use super::style::{Detail, Format, Style};
use crate::lang::{Text, handout as say};
use crate::trace::{Chapter, Rule, Rules};

/// A terminal can show every step of a chapter up to this many.
const MOST_STEPS: usize = 80;
/// The most steps that a handout tells of one chapter.
const MOST_KEY_STEPS: usize = 24;
/// How far into a long chapter a handout looks for steps that matter.
pub(super) const MOST_LOOKED_AT: usize = 2400;
/// The last steps, which conclude.
const ENDING: usize = 3;

/// Whether two short chapters tell the same steps, as when a later part decodes with the code of an earlier one.
pub(super) fn is_same(a: &dyn Chapter, b: &dyn Chapter) -> bool {
    let is_same_step = |at: usize| {
        let [first, second] = [a.step(at), b.step(at)];
        first.sentence.reads_as(&second.sentence) && first.working_text().reads_as(&second.working_text())
    };
    a.steps() == b.steps() && (2..=MOST_STEPS).contains(&a.steps()) && (0..a.steps()).all(is_same_step)
}

pub(super) fn told(chapter: &dyn Chapter, rules: &Rules, at: usize) -> ToldStep {
    let step = chapter.step(at);
    let working = step.working.into_iter().map(Text::from).collect();
    ToldStep { number: Some(at + 1), sentence: step.sentence, rules: rules.labels(&step.rules), working }
}

pub(super) fn tell(document: &mut Document, chapter: &dyn Chapter, style: Style) -> io::Result<()> {
    let rules = chapter.rules();
    if style.detail == Detail::All {
        for at in 0..chapter.steps() {
            document.add(Block::Steps(vec![told(chapter, &rules, at)]))?;
            document.add(Block::Figures(chapter.views(at)))?;
        }
        return Ok(());
    }
    if style.format == Format::Text && chapter.steps() <= MOST_STEPS {
        tell_every_step(document, chapter)
    } else {
        document.add(Block::Steps(key_steps(chapter, &rules)))?;
        document.add_unprinted(chapter.figures())
    }
}

pub(super) fn tell_every_step(document: &mut Document, chapter: &dyn Chapter) -> io::Result<()> {
    let rules = chapter.rules();
    document.add(Block::Steps((0..chapter.steps()).map(|at| told(chapter, &rules, at)).collect()))?;
    document.add_unprinted(chapter.figures())
}

/// The steps that are not routine, and the first to apply its rules, which shows how the routine ones go.
fn key_steps(chapter: &dyn Chapter, rules: &Rules) -> Vec<ToldStep> {
    let ending_start = chapter.steps().saturating_sub(ENDING);
    let mut rules_shown: Vec<Vec<Rule>> = Vec::new();
    let mut matters = |at: &usize| {
        let step = chapter.step(*at);
        let is_first = !rules_shown.contains(&step.rules);
        if is_first {
            rules_shown.push(step.rules);
        }
        is_first || !step.routine
    };
    let mut opening: Vec<usize> =
        (0..ending_start.min(MOST_LOOKED_AT)).filter(&mut matters).take(MOST_KEY_STEPS + 1).collect();
    let ending: Vec<usize> = (ending_start..chapter.steps()).filter(&mut matters).collect();
    let is_cut = opening.len() > MOST_KEY_STEPS;
    if is_cut {
        opening.truncate(MOST_KEY_STEPS / 2);
    }

    let unnumbered = |at: &usize| ToldStep { number: None, ..told(chapter, rules, *at) };
    let mut steps: Vec<ToldStep> = opening.iter().map(unnumbered).collect();
    if is_cut {
        let left_out = chapter.steps() - opening.len() - ending.len();
        steps.push(ToldStep { sentence: say::more_steps(left_out), ..ToldStep::default() });
    }
    steps.extend(ending.iter().map(unnumbered));
    steps
}
