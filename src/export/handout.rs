//! What a handout says, and in what order: statement, working, result.

use std::io::{self, Write};
use std::ops::Range;

use super::block::{Block, Letterhead};
use super::document::Document;
use super::style::{Detail, Format, Style};
use super::sweep;
use super::{brief, json, paper, steps};
use crate::exercise::{Exercise, Passage, Posed, Setting, Sweep, Worked, sheet_title};
use crate::lang::{Text, common, handout as say, statement, text};
use crate::math::Notation;
use crate::trace::{Chapter, Pane, Solution};

/// “exercise 4”, “examples 1–3”, “§3.1”.
pub(super) fn number_on_sheet(exercise: &Exercise) -> Option<Text> {
    let Some(number) = &exercise.number else { return exercise.is_example.then(say::example) };
    Some(match (number.starts_with(|c: char| c.is_ascii_digit()), exercise.is_example) {
        (true, false) => say::exercise_number(Text::plain(number)),
        (true, true) => say::example_number(Text::plain(number), 1 + usize::from(number.contains(['-', '–', ',']))),
        (false, _) => Text::plain(number),
    })
}

/// The sheet, and the exercise's number there.
pub(crate) fn reference(exercise: &Exercise) -> Text {
    Text::join([exercise.sheet.as_deref().map(sheet_title), number_on_sheet(exercise)], ", ")
}

/// Its reference, then its credit.
pub(super) fn source(exercise: &Exercise) -> Text {
    let reference = reference(exercise);
    Text::Empty.then_if(!reference.is_empty(), || text!(reference, ".")).then(exercise.credit())
}

pub(crate) fn solution(out: &mut dyn Write, worked: &Worked, style: Style) -> io::Result<()> {
    headed_solution(out, worked, &Letterhead::default(), style)
}

pub(crate) fn headed_solution(
    out: &mut dyn Write,
    worked: &Worked,
    letterhead: &Letterhead,
    style: Style,
) -> io::Result<()> {
    if style.format == Format::Json {
        return json::solution(out, worked, style);
    }
    Document::write_headed(out, style, &title(worked, letterhead, style), letterhead, |document| {
        document.add(Block::Credit(source(&worked.exercise)))?;
        contents(document, worked, 1, style)
    })
}

/// A paper's solution says what it is, so that it is not handed out by mistake.
pub(super) fn title(worked: &Worked, letterhead: &Letterhead, style: Style) -> Text {
    let title = letterhead.title_or(worked.exercise.title());
    if worked.exercise.is_paper() && style.detail != Detail::Questions { say::solutions(title) } else { title }
}

/// What comes under the heading of a file, which is at `level`.
pub(super) fn contents(document: &mut Document, worked: &Worked, level: usize, style: Style) -> io::Result<()> {
    if !worked.exercise.is_paper() {
        return exercise(document, worked, 0..worked.solutions.len(), level, style);
    }
    paper::heading(document, worked)?;
    for section in &worked.exercise.sections {
        let points = statement::points(Text::Number(worked.worth(section.parts.clone()), Notation::Decimals));
        document.add(Block::Heading(level + 1, worked.section_heading(section.parts.start).then(points)))?;
        document.add(Block::Credit(section.credit.clone()))?;
        exercise(document, worked, section.parts.clone(), level + 1, style)?;
    }
    Ok(())
}

/// `parts` are all those of one exercise.
fn exercise(
    document: &mut Document,
    worked: &Worked,
    parts: Range<usize>,
    level: usize,
    style: Style,
) -> io::Result<()> {
    document.printed.clear();
    document.add(Block::Paragraph(worked.statement_over(parts.start)))?;
    for index in parts.clone() {
        let part = &worked.exercise.parts[index];
        if !worked.is_shown(index, setting(style)) {
            continue;
        }
        let heading = part_heading(worked, index, setting(style));
        let has_heading = !heading.is_empty();
        document.add(Block::Heading(level + 1, heading))?;
        document.add(Block::Paragraph(worked.fill(index, &part.statement)))?;
        problem_in_words(document, worked.in_words(index, setting(style)))?;
        if style.detail == Detail::Brief {
            brief::part(document, worked, index)?;
            codec_notes(document, &worked.solutions[index])?;
        } else {
            questions(document, worked, index, style)?;
        }
        if matches!(style.detail, Detail::Results | Detail::Key | Detail::All) {
            working(document, worked, index, level + 1 + usize::from(has_heading), style)?;
        }
        if style.detail != Detail::Questions {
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
        Text::Empty.then_if(style.detail != Detail::Questions, || worked.note_under(parts.start)),
    ))
}

fn part_heading(worked: &Worked, index: usize, setting: Setting) -> Text {
    let title = worked.fill(index, &worked.exercise.parts[index].title);
    let shown = worked.exercise.whole_of(index).parts.filter(|&part| worked.is_shown(part, setting)).count();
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
            // The sentence before it says what it is.
            Passage::Figure(pane) => Block::Figures(vec![Pane { title: Text::Empty, ..*pane }]),
        })?;
    }
    Ok(())
}

fn codec_notes(document: &mut Document, solution: &Solution) -> io::Result<()> {
    solution.notes.iter().try_for_each(|note| document.add(Block::Note(say::note(), note.clone())))
}

fn questions(document: &mut Document, worked: &Worked, index: usize, style: Style) -> io::Result<()> {
    let mut asked = Vec::new();
    for (number, question) in worked.questions_of(index) {
        if question.is_written || style.detail == Detail::Questions || worked.exercise.is_paper() {
            let hint = Text::Empty
                .then_if(style.hints && !question.hint.is_empty(), || common::labelled(say::hint(), &question.hint));
            asked.push((number, Text::join([worked.prompt_with_points(question), hint], "\n")));
        }
    }
    if worked.exercise.is_paper() && style.detail == Detail::Questions {
        return paper::questions_with_room(document, worked, asked);
    }
    document.add(Block::Items(asked))
}

/// The rules are printed once in an exercise, and so is a chapter that two parts share.
fn chapters(document: &mut Document, worked: &Worked, index: usize, level: usize, style: Style) -> io::Result<()> {
    let first = worked.exercise.whole_of(index).parts.start;
    let earlier = &worked.solutions[first..index];
    // An illustration has no number to refer to.
    let number_of = |place: usize| worked.is_on_the_sheet(first + place).then(|| worked.part_number(first + place));
    for chapter in &worked.solutions[index].chapters {
        document.add(Block::Heading(level, chapter.title()))?;
        let tells_it = |solution: &Solution| {
            solution.chapters.iter().any(|other| steps::is_same(other.as_ref(), chapter.as_ref()))
        };
        if style.detail == Detail::Key
            && let Some(part) = earlier.iter().position(tells_it)
        {
            document.add(Block::Paragraph(number_of(part).map_or_else(say::as_above, say::as_in_part)))?;
            continue;
        }
        let rules = chapter.rules();
        let states_them = |solution: &Solution| solution.chapters.iter().any(|other| other.rules().reads_as(&rules));
        match earlier.iter().position(states_them) {
            Some(part) => document
                .add(Block::Paragraph(number_of(part).map_or_else(say::rules_as_above, say::rules_as_in_part)))?,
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
    codec_notes(document, solution)?;
    let is_numbered = |question: &Posed| question.is_written || worked.exercise.is_paper();
    let answers = worked.questions_of(index).filter(|(_, question)| is_numbered(question)).map(|(number, question)| {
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
