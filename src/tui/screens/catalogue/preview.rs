//! What an item holds, told before it is opened. Of an exercise it tells only what is asked.

use std::sync::Arc;

use super::item::{Destination, Item};
use crate::exercise::{Exercise, Setting, Worked};
use crate::export::reference;
use crate::lang::{Joint, Text, exams, menus as say};
use crate::problem::{Codec, Problem, Request, Variant};
use crate::progress::Slip;
use crate::trace::{Mistake, Pane, View};
use crate::tui::order::{Listing, MethodPage};
use crate::tui::widgets::{BOLD, Canvas, FAINT, Line, PLAIN, Tone, pages, prose};

pub(super) fn lines(canvas: &Canvas, item: &Item, columns: usize) -> Vec<Line> {
    let plain = |text: &Text| canvas.paragraph(text, PLAIN, columns);
    let mut sections = vec![plain(&item.about)];
    match &item.destination {
        Destination::Exercise(_, exercise) => sections.extend(of_exercise(canvas, exercise, columns)),
        Destination::Broken(_, fault) => sections.push(canvas.paragraph(&fault.brief(), Tone::Bad, columns)),
        Destination::Term(term) => sections.push(pages::term(canvas, term, columns)),
        Destination::Method(codec) => {
            sections.extend(method_page(codec).map(|page| pages::method(canvas, &page, columns)))
        }
        Destination::Example(codec, variant) => {
            if let Some(worked) = example(codec, variant) {
                if item.about.is_empty() {
                    sections.push(prose::passages(canvas, &worked.in_words(0, Setting::Example), columns));
                }
                sections.extend(main_figure(&worked).map(|pane| prose::figure(canvas, &pane, columns)));
            }
        }
        Destination::List(Listing::Topic(codec)) => {
            sections.push(plain(&(codec.method.idea)()));
            let figure = example(codec, &codec.method.variants[0]).and_then(|worked| main_figure(&worked));
            sections.extend(figure.map(|pane| prose::figure(canvas, &pane, columns)));
        }
        Destination::Scratchpad(codec) => sections.insert(0, plain(&(codec.about)())),
        Destination::Revision(codec, slip) => {
            sections.push(plain(&say::about_revision()));
            sections.extend(mistake_of(codec, slip).map(|mistake| plain(&say::told_then((mistake.message)()))));
        }
        Destination::MockExam(codecs) => {
            let methods = Text::list(codecs.iter().map(|codec| (codec.title)()), Joint::Comma);
            sections.push(plain(&exams::drawn_from(methods)));
        }
        Destination::List(_) | Destination::Drill(..) | Destination::KeptScratchpad => {}
    }
    prose::sections(sections)
}

fn example(codec: &'static Codec, variant: &Variant) -> Option<Worked> {
    Worked::new(Arc::new(Exercise::of_variant(codec, variant).ok()?), &Request::traced()).ok()
}

/// With the rules of its usual example.
pub(super) fn method_page(codec: &'static Codec) -> Option<MethodPage> {
    Some(MethodPage::of(codec, &example(codec, &codec.method.variants[0])?.solutions[0]))
}

/// Of the first chapter: a drawing if it has one, and else a table.
fn main_figure(worked: &Worked) -> Option<Pane> {
    let figures = worked.solutions[0].chapters.first()?.figures();
    let drawing = figures.iter().find(|pane| !matches!(pane.view, View::Table(_) | View::Tape(_)));
    drawing.or(figures.first()).cloned()
}

fn of_exercise(canvas: &Canvas, exercise: &Exercise, columns: usize) -> Vec<Vec<Line>> {
    let mut heading = canvas.paragraph(&reference(exercise), BOLD, columns);
    heading.extend(canvas.paragraph(&exercise.summary(), PLAIN, columns));
    let mut methods: Vec<Text> = Vec::new();
    for title in exercise.problems().map(|problem| (problem.codec.title)()) {
        if !methods.iter().any(|known| known.reads_as(&title)) {
            methods.push(title);
        }
    }
    let uses = if methods.is_empty() { say::only_discusses() } else { say::uses(Text::join(methods, " · ")) };
    let facts = Text::join([uses, exercise.credit(), Text::code(&exercise.id)], "\n");
    vec![heading, canvas.paragraph(&facts, FAINT, columns)]
}

/// The codec makes some mistakes on purpose, and its results know the others.
pub(super) fn mistake_of(codec: &'static Codec, slip: &Slip) -> Option<&'static Mistake> {
    let name = slip.mistake.as_deref()?;
    if let Some(&mistake) = codec.mistakes.iter().find(|mistake| mistake.name == name) {
        return Some(mistake);
    }
    for variant in codec.method.variants {
        let solution = Problem::typed(codec, variant.keys).ok()?.solve(&Request::default()).ok()?;
        let mut symptoms = solution.outcomes.iter().flat_map(|outcome| &outcome.symptoms);
        if let Some(&(mistake, _)) = symptoms.find(|(mistake, _)| mistake.name == name) {
            return Some(mistake);
        }
    }
    None
}
