//! What stands under the panes of a step: its rules, its sentence and its working.

use super::paint::{BOLD, Canvas, FAINT, Line, PLAIN, Tone};
use crate::trace::{Rules, StatedRule, Step};

/// A rule after its label. `mark` stands before both.
pub(super) fn rule_lines(
    canvas: &Canvas,
    mark: &str,
    rule: &StatedRule,
    indent: usize,
    tone: Tone,
    columns: usize,
) -> Vec<Line> {
    let label = Line::of(format!("{mark}{}", canvas.look.text(&rule.label())), tone);
    let start = label.width().max(mark.chars().count() + 3) + 1 + indent;
    canvas.wrapped(label.padded(start), &rule.wording, tone, columns)
}

/// Where `room` rows will not hold it all, the first rules give way: the last says what the step does, and those
/// before it only lead there.
pub(super) fn narration(canvas: &Canvas, rules: &Rules, step: &Step, columns: usize, room: usize) -> Vec<Line> {
    let mut told = canvas.paragraph(&step.sentence, PLAIN, columns);
    for line in &step.working {
        for row in canvas.look.working_lines(&line.clone().into(), columns.saturating_sub(2).max(8)) {
            told.push(Line::of("  ", PLAIN).with(row, BOLD));
        }
    }
    let applied: Vec<&StatedRule> = rules.among(&step.rules).collect();
    let mut lines = Vec::new();
    for rule in applied.into_iter().rev() {
        let own = rule_lines(canvas, "", rule, 0, FAINT, columns);
        if !lines.is_empty() && own.len() + lines.len() + told.len() > room {
            break;
        }
        lines.splice(0..0, own);
    }
    lines.extend(told);
    lines
}
