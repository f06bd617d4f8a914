//! What a handout says, and in what order: statement, working, result.

use std::io::{self, Write};

use super::{Block, Detail, Document, Format, Style, given, json};
use crate::exercise::{Exercise, Worked, sheet_title};
use crate::lang::{Joint, Lang, Text, common, handout as say, text};
use crate::problem::Key;
use crate::trace::{Chapter, Solution};

/// A terminal can show every step of a chapter up to this many.
const MOST_STEPS: usize = 48;
/// The most steps that a handout tells of one chapter.
const MOST_KEY_STEPS: usize = 20;

/// The sheet, and the exercise's number there.
pub(crate) fn reference(exercise: &Exercise) -> Text {
    let number = exercise.number.as_ref().map(|number| {
        match (number.starts_with(|c: char| c.is_ascii_digit()), exercise.is_example) {
            (true, false) => say::exercise_number(Text::plain(number)),
            (true, true) => say::example_number(Text::plain(number), 1 + usize::from(number.contains(['-', '–', ',']))),
            (false, _) => Text::plain(number),
        }
    });
    Text::join([exercise.sheet.as_deref().map(sheet_title), number.or(exercise.is_example.then(say::example))], ", ")
}

/// One exercise, or with a `booklet` title several.
pub(crate) fn solution(out: &mut dyn Write, all: &[&Worked], booklet: Option<Text>, style: Style) -> io::Result<()> {
    match (all, booklet) {
        ([worked], None) if style.format == Format::Json => json::solution(out, worked, style),
        ([worked], None) => {
            Document::write(out, style, &worked.exercise.title(), |document| exercise(document, worked, 1, style))
        }
        _ if style.format == Format::Json => json::booklet(out, all, style),
        (_, title) => {
            let title = title.unwrap_or_else(say::exercises);
            Document::write(
                out,
                style,
                &if style.detail == Detail::Questions { title } else { say::solutions(title) },
                |document| {
                    all.iter().try_for_each(|worked| {
                        document.add(Block::Heading(2, worked.exercise.title()))?;
                        exercise(document, worked, 2, style)
                    })
                },
            )
        }
    }
}

fn exercise(document: &mut Document, worked: &Worked, level: usize, style: Style) -> io::Result<()> {
    let exercise = &worked.exercise;
    let reference =
        Some(reference(exercise)).filter(|reference| !reference.is_empty()).map(|reference| text!(reference, "."));
    document.add(Block::Credit(Text::from(reference).then(exercise.credit())))?;
    document.add(Block::Paragraph(worked.fill(0, &exercise.statement)))?;
    // A part with no questions is a given if it comes before them all. Any other only illustrates the solution.
    let is_shown = |index: usize| {
        style.detail != Detail::Questions
            || worked.questions.first().is_none_or(|first| index < first.part)
            || worked.questions_of(index).next().is_some()
    };
    for (index, part) in exercise.parts.iter().enumerate().filter(|&(index, _)| is_shown(index)) {
        let (title, is_one_of_several) = (worked.fill(index, &part.title), exercise.parts.len() > 1);
        let numbered =
            if title.is_empty() { say::part(index + 1) } else { common::labelled(say::part(index + 1), &title) };
        let has_heading = is_one_of_several || !title.is_empty();
        document.add(Block::Heading(level + 1, if is_one_of_several { numbered } else { title }))?;
        statement(document, worked, index, style)?;
        if style.detail != Detail::Questions {
            working(document, worked, index, level + 1 + usize::from(has_heading), style)?;
            document.add(Block::Note(say::note(), worked.fill(index, &part.note)))?;
        }
    }
    document.add(Block::Note(
        say::note(),
        Text::Empty.then_if(style.detail != Detail::Questions, || worked.fill(0, &exercise.note)),
    ))
}

fn statement(document: &mut Document, worked: &Worked, index: usize, style: Style) -> io::Result<()> {
    let part = &worked.exercise.parts[index];
    document.add(Block::Paragraph(worked.fill(index, &part.statement)))?;
    if let Some(problem) = &part.problem {
        let (data, figures) =
            given::inputs(problem, if style.detail == Detail::Questions { &part.hidden } else { &[] });
        let unset = worked.solutions[index]
            .conventions
            .iter()
            .filter(|convention| !convention.set && style.detail != Detail::Questions);
        let conventions = Text::list(
            unset.map(|convention| given::setting(convention.key, Text::code(&convention.value))),
            Joint::Comma,
        );
        document.add(Block::Figures(figures))?;
        let lines = [((problem.codec.title)(), data), (say::conventions(), conventions)];
        // With no working to show what a setting means, a question sheet says it, once.
        let is_new = |key: &Key| {
            worked.exercise.parts[..index]
                .iter()
                .flat_map(|part| &part.problem)
                .all(|earlier| earlier.codec.name != problem.codec.name || earlier.get(key).is_none())
        };
        let meanings = problem.inputs().filter(|(key, _)| {
            style.detail == Detail::Questions && key.is_setting() && !part.hidden.contains(&key.name) && is_new(key)
        });
        let lines = lines.into_iter().chain(meanings.map(|(key, _)| (Text::code(key.name), (key.help)())));
        document.add(Block::Facts(lines.filter(|(_, text)| !text.is_empty()).collect()))?;
    }
    let asked =
        worked.questions_of(index).filter(|(_, question)| question.is_written || style.detail == Detail::Questions);
    document.add(Block::Items(asked.map(|(number, question)| (number, question.prompt.clone())).collect()))
}

fn working(document: &mut Document, worked: &Worked, index: usize, level: usize, style: Style) -> io::Result<()> {
    let solution = &worked.solutions[index];
    for own in solution.chapters.iter().filter(|_| style.detail != Detail::Results) {
        document.add(Block::Heading(level, own.title()))?;
        let is_told = |earlier: &Solution| earlier.chapters.iter().any(|other| is_same(other.as_ref(), own.as_ref()));
        match worked.solutions[..index].iter().position(is_told).filter(|_| style.detail == Detail::Key) {
            Some(part) => document.add(Block::Paragraph(say::as_in_part(part + 1)))?,
            None => chapter(document, own.as_ref(), style)?,
        }
    }
    solution.notes.iter().try_for_each(|note| document.add(Block::Note(say::note(), note.clone())))?;
    let answers = worked.questions_of(index).filter(|(_, question)| question.is_written).map(|(number, question)| {
        let value = question.asked.as_ref().map(|(ask, value)| {
            if ask.path.is_empty() { common::labelled(worked.label(index, ask), value.brief()) } else { value.brief() }
        });
        (number, Text::join([value.into(), question.solution.clone()], "\n"))
    });
    let answers: Vec<(usize, Text)> = answers.collect();
    // Where an author chose the questions, a handout answers those and no more.
    if answers.is_empty() || style.format == Format::Text || style.detail == Detail::All {
        let results = solution.results().map(|(output, value)| {
            ((output.label)(), value.brief().then_if(value.is_long(), || say::see_result(output.name)))
        });
        let results: Vec<(Text, Text)> = results.collect();
        document.add(Block::Heading(level, Text::Empty.then_if(!results.is_empty(), say::results)))?;
        document.add(Block::Facts(results))?;
    }
    document.add(Block::Heading(level, Text::Empty.then_if(!answers.is_empty(), say::answers)))?;
    document.add(Block::Items(answers))
}

/// Whether two short chapters tell the same steps, as when a later part decodes with the code of an earlier one.
fn is_same(a: &dyn Chapter, b: &dyn Chapter) -> bool {
    let told = |chapter: &dyn Chapter, at: usize| chapter.step(at).sentence.to_string(Lang::En);
    a.steps() == b.steps()
        && (2..=MOST_STEPS).contains(&a.steps())
        && (0..a.steps()).all(|at| told(a, at) == told(b, at))
}

fn chapter(document: &mut Document, chapter: &dyn Chapter, style: Style) -> io::Result<()> {
    let steps = chapter.steps();
    if style.detail == Detail::All {
        return (0..steps).try_for_each(|at| {
            document.add(Block::Items(vec![(at + 1, chapter.step(at).sentence)]))?;
            document.add(Block::Figures(chapter.views(at)))
        });
    }
    if style.format == Format::Text && steps <= MOST_STEPS {
        document.add(Block::Items((0..steps).map(|at| (at + 1, chapter.step(at).sentence)).collect()))?;
        return document.add(Block::Figures(chapter.figures()));
    }
    // The first step after the opening shows how the routine ones go, and the last ones conclude.
    let ending = steps.saturating_sub(3).max(2.min(steps))..steps;
    let told = |range: std::ops::Range<usize>| {
        range
            .map(|at| (at, chapter.step(at)))
            .filter(|(at, step)| !step.routine || *at == 1)
            .map(|(_, step)| step.sentence)
    };
    let mut sentences: Vec<Text> = told(0..ending.start.min(50 * MOST_STEPS)).take(MOST_KEY_STEPS + 1).collect();
    if sentences.len() > MOST_KEY_STEPS {
        sentences.truncate(MOST_KEY_STEPS / 2);
        sentences.push(say::more_steps(steps - sentences.len() - told(ending.clone()).count()));
    }
    document.add(Block::Paragraph(Text::join(sentences.drain(..sentences.len().min(1)), " ")))?;
    document.add(Block::Figures(chapter.figures()))?;
    document
        .add(Block::Facts(sentences.into_iter().chain(told(ending)).map(|sentence| (Text::Empty, sentence)).collect()))
}

/// One step, as the screen shows it.
pub(crate) fn step(
    out: &mut dyn Write,
    title: &Text,
    chapter: &dyn Chapter,
    at: usize,
    style: Style,
) -> io::Result<()> {
    Document::write(out, style, title, |document| {
        document.add(Block::Heading(2, Text::join([chapter.title(), say::step(at + 1)], " · ")))?;
        document.add(Block::Paragraph(chapter.step(at).sentence))?;
        document.add(Block::Figures(chapter.views(at)))
    })
}

/// Labels with their values, and nothing else.
pub(crate) fn facts(out: &mut dyn Write, title: &Text, facts: Vec<(Text, Text)>, style: Style) -> io::Result<()> {
    Document::write(out, style, title, |document| document.add(Block::Facts(facts)))
}
