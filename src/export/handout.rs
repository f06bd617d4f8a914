//! What a handout says, and in what order: statement, working, result.

use std::io::{self, Write};

use super::{Block, Detail, Document, Format, Style, json, steps, sweep};
use crate::exercise::{Exercise, Passage, Setting, Sweep, Worked, sheet_title};
use crate::lang::{Text, common, handout as say, text};
use crate::trace::{Chapter, Solution};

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
    for (index, part) in exercise.parts.iter().enumerate() {
        if !worked.is_shown(index, setting(style)) {
            continue;
        }
        let heading = part_heading(worked, index, setting(style));
        let has_heading = !heading.is_empty();
        document.add(Block::Heading(level + 1, heading))?;
        statement(document, worked, index, style)?;
        if style.detail != Detail::Questions {
            working(document, worked, index, level + 1 + usize::from(has_heading), style)?;
            document.add(Block::Note(say::note(), worked.fill(index, &part.note)))?;
        }
    }
    if matches!(style.detail, Detail::Key | Detail::All) {
        for swept in Sweep::in_solution_of(worked) {
            document.add(Block::Heading(level + 1, swept.title()))?;
            sweep::add(document, &swept)?;
        }
    }
    document.add(Block::Note(
        say::note(),
        Text::Empty.then_if(style.detail != Detail::Questions, || worked.fill(0, &exercise.note)),
    ))
}

fn part_heading(worked: &Worked, index: usize, setting: Setting) -> Text {
    let title = worked.fill(index, &worked.exercise.parts[index].title);
    let shown = (0..worked.solutions.len()).filter(|&part| worked.is_shown(part, setting)).count();
    match (shown > 1, title.is_empty()) {
        (false, _) => title,
        (true, true) => worked.part_label(index),
        (true, false) => common::labelled(worked.part_label(index), title),
    }
}

fn setting(style: Style) -> Setting {
    if style.detail == Detail::Questions { Setting::QuestionSheet } else { Setting::Solution }
}

pub(super) fn problem_in_words(document: &mut Document, passages: Vec<Passage>) -> io::Result<()> {
    for passage in passages {
        document.add(match passage {
            Passage::Words(words) => Block::Paragraph(words),
            Passage::Figure(pane) => Block::Figures(vec![*pane]),
        })?;
    }
    Ok(())
}

fn statement(document: &mut Document, worked: &Worked, index: usize, style: Style) -> io::Result<()> {
    document.add(Block::Paragraph(worked.fill(index, &worked.exercise.parts[index].statement)))?;
    problem_in_words(document, worked.in_words(index, setting(style)))?;
    let mut asked = Vec::new();
    for (number, question) in worked.questions_of(index) {
        if question.is_written || style.detail == Detail::Questions {
            let hint = Text::Empty
                .then_if(style.hints && !question.hint.is_empty(), || common::labelled(say::hint(), &question.hint));
            asked.push((number, Text::join([question.prompt.clone(), hint], "\n")));
        }
    }
    document.add(Block::Items(asked))
}

/// The rules are printed once in an exercise, and so is a chapter that two parts share.
fn chapters(document: &mut Document, worked: &Worked, index: usize, level: usize, style: Style) -> io::Result<()> {
    let earlier = &worked.solutions[..index];
    for chapter in &worked.solutions[index].chapters {
        document.add(Block::Heading(level, chapter.title()))?;
        let tells_it = |solution: &Solution| {
            solution.chapters.iter().any(|other| steps::is_same(other.as_ref(), chapter.as_ref()))
        };
        if style.detail == Detail::Key
            && let Some(part) = earlier.iter().position(tells_it)
        {
            document.add(Block::Paragraph(say::as_in_part(part + 1)))?;
            continue;
        }
        let rules = chapter.rules();
        let states_them = |solution: &Solution| solution.chapters.iter().any(|other| other.rules().reads_as(&rules));
        match earlier.iter().position(states_them) {
            Some(part) => document.add(Block::Paragraph(say::rules_as_in_part(part + 1)))?,
            None => document.add(Block::Rules(rules))?,
        }
        steps::tell(document, chapter.as_ref(), style)?;
    }
    Ok(())
}

fn working(document: &mut Document, worked: &Worked, index: usize, level: usize, style: Style) -> io::Result<()> {
    let solution = &worked.solutions[index];
    if style.detail != Detail::Results {
        chapters(document, worked, index, level, style)?;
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
        let rules = chapter.rules();
        let told = steps::told(chapter, &rules, at);
        document.add(Block::Rules(rules))?;
        document.add(Block::Steps(vec![told]))?;
        document.add(Block::Figures(chapter.views(at)))
    })
}

/// Labels with their values, and nothing else.
pub(crate) fn facts(out: &mut dyn Write, title: &Text, facts: Vec<(Text, Text)>, style: Style) -> io::Result<()> {
    Document::write(out, style, title, |document| document.add(Block::Facts(facts)))
}
