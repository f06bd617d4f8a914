//! The page that gives the whole method of the problem in hand.

use super::narration::rule_lines;
use super::paint::{ACTIVE, BOLD, Canvas, FAINT, Line, PLAIN};
use crate::lang::{Text, explain as say};
use crate::problem::Codec;
use crate::trace::{Rule, Rules};

pub(super) struct MethodPage {
    pub(super) codec: &'static Codec,
    /// Each with its title.
    pub(super) chapters: Vec<(Text, Rules)>,
    /// The rules of the step on the screen.
    pub(super) applied: Vec<Rule>,
}

impl MethodPage {
    /// Beside a step, its rules come before the idea, so that they are in sight.
    pub(super) fn lines(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let mut sections = Vec::new();
        for (title, rules) in &self.chapters {
            let mut lines = canvas.paragraph(title, BOLD, columns);
            for rule in rules.all() {
                let (mark, tone) = if self.applied.contains(&rule.rule) { ("▸", ACTIVE) } else { (" ", PLAIN) };
                lines.extend(rule_lines(canvas, mark, rule, 2 * rule.depth, tone, columns));
            }
            sections.push(lines);
        }
        let idea = canvas.paragraph(&(self.codec.method.idea)(), PLAIN, columns);
        sections.insert(if self.applied.is_empty() { 0 } else { sections.len() }, idea);
        let command = Text::code(format!("bitslate explain {}", self.codec.name));
        sections.push(canvas.paragraph(&say::see_variant(command), FAINT, columns));
        sections.join(&Line::default())
    }
}
