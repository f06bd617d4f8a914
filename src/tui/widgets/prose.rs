//! Rules, steps, verdicts and problems, as lines.

use super::canvas::Canvas;
use super::line::{ACTIVE, BOLD, FAINT, Line, PLAIN, Tone};
use crate::check::Judgement;
use crate::draw::{self, Room};
use crate::exercise::Passage;
use crate::lang::{screen as say, text};
use crate::trace::{Pane, Rule, Rules, StatedRule, Step};

/// A rule after its label. `lead` stands before both.
fn rule(canvas: &Canvas, lead: Line, rule: &StatedRule, indent: usize, tone: Tone, columns: usize) -> Vec<Line> {
    let start = lead.width() + 4 + indent;
    let label = lead.then(canvas.words(&rule.label(), if tone == ACTIVE { ACTIVE } else { Tone::Key }));
    canvas.wrapped(label.padded(start), &rule.wording, tone, columns)
}

/// All the rules, with those that are `applied` marked.
pub(crate) fn method(canvas: &Canvas, rules: &Rules, applied: &[Rule], columns: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for stated in rules.all() {
        let is_applied = applied.contains(&stated.rule);
        let tone = if is_applied { ACTIVE } else { PLAIN };
        lines.extend(rule(canvas, Line::pointer(is_applied), stated, 2 * stated.depth, tone, columns));
    }
    lines
}

/// Where `room` rows will not hold them all, the first rules give way: the last says what the step does, and those
/// before it only lead there.
pub(crate) fn applied_rules(
    canvas: &Canvas,
    rules: &Rules,
    applied: &[Rule],
    columns: usize,
    room: usize,
) -> Vec<Line> {
    let stated: Vec<&StatedRule> = rules.among(applied).collect();
    let mut lines = Vec::new();
    for stated in stated.into_iter().rev() {
        let own = rule(canvas, Line::default(), stated, 0, PLAIN, columns);
        if !lines.is_empty() && own.len() + lines.len() > room {
            break;
        }
        lines.splice(0..0, own);
    }
    lines
}

/// As many of the first as `room` rows hold, where which of them applies is for the student to say.
pub(crate) fn leading_rules(
    canvas: &Canvas,
    rules: &Rules,
    applied: &[Rule],
    columns: usize,
    room: usize,
) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for stated in rules.among(applied) {
        let own = rule(canvas, Line::default(), stated, 0, PLAIN, columns);
        if own.len() + lines.len() > room
            && let Some(last) = lines.pop()
        {
            lines.push(last.with(" … F3", FAINT));
            break;
        }
        lines.extend(own);
    }
    lines
}

/// Its sentence, then its working.
pub(crate) fn step(canvas: &Canvas, step: &Step, columns: usize) -> Vec<Line> {
    let mut lines = canvas.paragraph(&step.sentence, PLAIN, columns);
    for line in &step.working {
        for row in canvas.look.working_lines(&line.clone().into(), columns.saturating_sub(2).max(8)) {
            lines.push(Line::blank(2).with(row, BOLD));
        }
    }
    lines
}

/// What becomes of the rule that a verdict quotes.
#[derive(Clone, Copy)]
pub(crate) enum Quoting {
    /// It is left out, as the method is in sight.
    Needless,
    /// It is left out if it takes more rows than this.
    Within(usize),
}

impl Quoting {
    /// A longer rule would hide all the rest.
    pub(crate) const USUAL_ROWS: usize = 3;
    pub(crate) const USUAL: Self = Self::Within(Self::USUAL_ROWS);
}

pub(crate) fn verdict(canvas: &Canvas, judged: &Judgement, quoting: Quoting, columns: usize) -> Vec<Line> {
    let width = columns.saturating_sub(2).max(8);
    let label = text!(judged.verdict.sign(), " ", judged.verdict.label());
    // The label is wrapped with the message, which then has the whole width.
    let mut rows = canvas.look.lines(&text!(&label, "  ", &judged.message), width);
    let rule = canvas.look.lines(&judged.rule, width);
    let is_too_long = matches!(quoting, Quoting::Within(rows) if rule.len() > rows);
    let is_left_out = !judged.rule.is_empty() && (is_too_long || matches!(quoting, Quoting::Needless));
    if is_left_out && let Some(start) = rows.windows(rule.len()).position(|window| window == rule) {
        rows.drain(start..start + rule.len());
    }
    let label = canvas.look.text(&label);
    let mut lines = Vec::new();
    for row in rows {
        lines.push(match row.strip_prefix(&label) {
            Some(rest) if lines.is_empty() => Line::of(&label, Tone::of_verdict(judged.verdict)).with(rest, PLAIN),
            _ => Line::blank(2).with(row, PLAIN),
        });
    }
    if is_too_long {
        lines.extend(canvas.wrapped(Line::blank(2), &say::see_rules(), FAINT, columns));
    }
    lines
}

/// A figure among paragraphs, with all the height that it needs.
pub(crate) fn figure(canvas: &Canvas, pane: &Pane, columns: usize) -> Vec<Line> {
    let picture = draw::draw(&pane.view, canvas.look, Room { width: columns, height: None });
    (0..picture.size().1).map(|y| Line::of_inks(picture.runs(y, 0..columns))).collect()
}

pub(crate) fn passages(canvas: &Canvas, passages: &[Passage], columns: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for passage in passages {
        lines.extend(match passage {
            Passage::Words(words) => canvas.paragraph(words, PLAIN, columns),
            Passage::Figure(pane) => figure(canvas, pane, columns),
        });
    }
    lines
}

/// With a blank line between them. An empty one is left out.
pub(crate) fn sections(sections: impl IntoIterator<Item = Vec<Line>>) -> Vec<Line> {
    let written: Vec<Vec<Line>> = sections.into_iter().filter(|lines| !lines.is_empty()).collect();
    written.join(&Line::default())
}
