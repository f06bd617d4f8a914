//! A method, an entry of the glossary and help, as lines.

use super::canvas::Canvas;
use super::line::{ACTIVE, BOLD, FAINT, Line, PLAIN, Tone};
use super::prose;
use crate::draw::Ink;
use crate::exercise::glossary::Term;
use crate::lang::{Joint, Lang, Text, common, explain, screen as say};
use crate::trace::Tint;
use crate::tui::keys::{BINDINGS, Mode, Offers};
use crate::tui::order::MethodPage;

/// Beside a step, its rules come before the idea, so that they are in sight.
pub(crate) fn method(canvas: &Canvas, page: &MethodPage, columns: usize) -> Vec<Line> {
    let method = &page.codec.method;
    let mut sections = Vec::new();
    for (title, rules) in &page.chapters {
        sections.push(
            [canvas.paragraph(title, BOLD, columns), prose::method(canvas, rules, &page.applied, columns)].concat(),
        );
    }
    let place_of_idea = if page.applied.is_empty() { 0 } else { sections.len() };
    sections.insert(place_of_idea, canvas.paragraph(&(method.idea)(), PLAIN, columns));
    for (heading, text) in [(explain::cost(), (method.cost)()), (explain::merits(), (method.merits)())] {
        sections.push([canvas.paragraph(&heading, BOLD, columns), canvas.paragraph(&text, PLAIN, columns)].concat());
    }
    prose::sections(sections)
}

pub(crate) fn term(canvas: &Canvas, term: &Term, columns: usize) -> Vec<Line> {
    let lang = canvas.look.lang;
    let other_lang = lang.pick(Lang::Fr, Lang::En);
    let facts = [
        (explain::also_called(), Text::List(term.also.pick(lang).iter().map(Text::plain).collect(), Joint::Comma)),
        (explain::in_other_language(), Text::plain(term.name.pick(other_lang))),
        (explain::see_also(), Text::List(term.related().iter().map(|term| term.name.text()).collect(), Joint::Comma)),
    ];
    let mut lines = Vec::new();
    for (label, value) in facts.into_iter().filter(|(_, value)| !value.is_empty()) {
        lines.extend(canvas.paragraph(&common::labelled(label, value), FAINT, columns));
    }
    prose::sections([canvas.paragraph(&term.meaning.text(), PLAIN, columns), lines])
}

pub(crate) fn help(canvas: &Canvas, offers: &Offers, mode: Mode, columns: usize) -> Vec<Line> {
    let mut keys = Vec::new();
    for binding in BINDINGS.iter().filter(|binding| offers.has(binding.presses[0].1)) {
        let names = binding.names(mode);
        if !names.is_empty() {
            keys.push((canvas.words(&say::key_name(&names, canvas.look.lang), Tone::Key), (binding.meaning)()));
        }
    }
    let marks = legend().map(|(sign, tone, meaning)| (Line::of(canvas.look.signs(sign), tone), meaning));
    prose::sections([
        [canvas.paragraph(&say::keys(), BOLD, columns), two_columns(canvas, &keys, columns)].concat(),
        canvas.paragraph(&say::mouse_help(), PLAIN, columns),
        [canvas.paragraph(&say::marks(), BOLD, columns), two_columns(canvas, &marks, columns)].concat(),
    ])
}

fn legend() -> [(&'static str, Tone, Text); 14] {
    [
        ("○", FAINT, say::mark_open()),
        ("✓", Tone::Good, say::mark_right()),
        ("(✓)", Tone::Good, say::mark_helped()),
        ("✗", Tone::Bad, say::mark_wrong()),
        ("◐", PLAIN, say::mark_revealed()),
        ("•", PLAIN, say::mark_answered()),
        ("→", Tone::Caution, say::mark_follows()),
        ("≈", Tone::Caution, say::mark_imprecise()),
        ("≠", Tone::Caution, say::mark_convention()),
        ("?", Tone::Caution, say::mark_unreadable()),
        ("▸", ACTIVE, say::mark_active()),
        ("━━", Tone::Of(Ink::Tinted(Tint::Yours)), say::mark_tints()),
        ("R1", Tone::Key, say::mark_rule()),
        ("▲▼◀▶", BOLD, say::mark_more()),
    ]
}

fn two_columns(canvas: &Canvas, rows: &[(Line, Text)], columns: usize) -> Vec<Line> {
    let indent = rows.iter().map(|(lead, _)| lead.width()).max().unwrap_or(0) + 2;
    rows.iter().flat_map(|(lead, text)| canvas.wrapped(lead.clone().padded(indent), text, PLAIN, columns)).collect()
}
