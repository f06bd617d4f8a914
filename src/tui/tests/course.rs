//! What holds on the screen for every exercise of the course.

use std::collections::BTreeSet;
use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::style::Modifier;

use super::session::{Session, text_of};
use crate::draw::{self, Look, Picture, Room};
use crate::exercise::{Passage, Setting, Target, Worked};
use crate::lang::{Lang, Text, stands_alone};
use crate::problem::Request;
use crate::trace::{Chapter, Pane, Value};
use crate::tui::keys::Action;

/// Of each chapter. `STEPS=1000` looks at more.
const STEPS_LOOKED_AT: usize = 3;
const GUIDED_STOPS: usize = 25;

/// Runs a check on each exercise, in the two languages by turns, and fails with the first fault of each.
fn for_each_exercise(check: impl Fn(&Worked, Lang) -> Result<(), String>) {
    let mut report = String::new();
    for (index, (entry, exercise)) in Target::course().load().into_iter().enumerate() {
        if std::env::var("EXERCISE").is_ok_and(|wanted| !entry.id.contains(&wanted)) {
            continue;
        }
        let worked = Worked::new(Arc::clone(&exercise.unwrap()), &Request::traced()).unwrap();
        if let Err(fault) = check(&worked, Lang::ALL[index % 2]) {
            report += &format!("{}: {fault}\n", entry.id);
        }
    }
    assert!(report.is_empty(), "\n{report}");
}

fn whole(pane: &Pane, look: Look) -> Picture {
    draw::draw(&pane.view, look, Room { width: 4000, height: None })
}

fn all_text(pane: &Pane, look: Look) -> String {
    let picture = whole(pane, look);
    let row = |y| picture.runs(y, 0..usize::MAX).into_iter().map(|(run, _)| run).collect::<String>() + "\n";
    look.text(&pane.title) + "\n" + &(0..picture.size().1).map(row).collect::<String>()
}

fn numbers_in(text: &str) -> BTreeSet<&str> {
    let pieces = text.split(|c: char| !c.is_ascii_digit() && !".,/".contains(c));
    pieces.map(|piece| piece.trim_matches(['.', ',', '/'])).filter(|piece| !piece.is_empty()).collect()
}

/// The problem as its author and its codec state it.
fn stated(worked: &Worked, part: usize, setting: Setting, look: Look) -> String {
    let exercise = &worked.exercise;
    let own = &exercise.parts[part];
    let mut texts = vec![exercise.title(), worked.fill(0, &exercise.statement), worked.fill(part, &own.title)];
    texts.extend([worked.fill(part, &own.statement), exercise.credit()]);
    texts.extend(worked.facts(part, setting).iter().map(|fact| fact.in_brief()));
    let mut stated = look.text(&Text::join(texts, "\n"));
    for passage in worked.in_words(part, setting) {
        if let Passage::Figure(pane) = passage {
            stated += &all_text(&pane, look);
        }
    }
    stated
}

/// Hands `check` the screen at some steps of each chapter, at 80×24.
fn at_steps(
    worked: &Worked,
    lang: Lang,
    check: impl Fn(&Buffer, usize, &dyn Chapter, usize) -> Result<(), String>,
) -> Result<(), String> {
    let looked_at = std::env::var("STEPS").map_or(STEPS_LOOKED_AT, |steps| steps.parse().unwrap());
    let mut session = Session::open(&worked.exercise.id).seen_at((80, 24), lang);
    session.keys("s");
    let mut before = 0;
    for (part, solution) in worked.solutions.iter().enumerate() {
        for chapter in &solution.chapters {
            let places: BTreeSet<usize> =
                (1..=looked_at).map(|turn| (chapter.steps() - 1) * turn / looked_at).collect();
            for at in places {
                let buffer = session.keys(&format!(":{}\n", before + at + 1)).buffer();
                check(&buffer, part, chapter.as_ref(), at)
                    .map_err(|fault| format!("{fault} in\n{}", text_of(&buffer)))?;
            }
            before += chapter.steps();
        }
        // The page of results.
        before += usize::from(worked.exercise.parts[part].problem.is_some());
    }
    Ok(())
}

#[test]
fn at_80_by_24_no_number_is_cut_and_what_a_step_changed_is_in_view() {
    for_each_exercise(|worked, lang| {
        let look = Look { lang, ascii: false };
        at_steps(worked, lang, |buffer, part, chapter, at| {
            let step = chapter.step(at);
            let views = chapter.views(at);
            let rules = chapter.rules();
            let words = rules.all().iter().map(|rule| rule.wording.clone()).chain([step.working_text(), step.sentence]);
            let mut everything =
                look.text(&Text::join(words, "\n")) + "\n" + &stated(worked, part, Setting::Solution, look);
            everything.extend(views.iter().map(|pane| all_text(pane, look)));
            let below_heading = text_of(buffer).split_once('\n').unwrap().1.to_owned();
            if let Some(cut) = cut_number(&below_heading, &everything) {
                return Err(format!("{cut} is cut"));
            }
            let Some(picture) =
                views.iter().map(|pane| whole(pane, look)).find(|picture| last_change(picture).is_some())
            else {
                return Ok(());
            };
            let stressed = stressed_text(buffer);
            // A change that is spread over more rows than a pane has can only be seen in part.
            if picture.focus.as_ref().is_some_and(|(_, rows)| rows.len() > 16)
                && stressed.contains(char::is_alphanumeric)
            {
                return Ok(());
            }
            match last_change(&picture).into_iter().flatten().find(|word| !stressed.contains(word.as_str())) {
                Some(word) => Err(format!("{word} has changed, and is not in view")),
                None => Ok(()),
            }
        })
    });
}

/// One that is on the screen only as the start or the end of a longer one.
fn cut_number<'a>(screen: &'a str, everything: &str) -> Option<&'a str> {
    // A string of bits that is longer than this is broken over lines.
    const LONGEST: usize = 60;
    let whole = numbers_in(everything);
    let is_part_of = |shown: &str, own: &str| own.len() < LONGEST && (own.starts_with(shown) || own.ends_with(shown));
    let could_be_a_count = |shown: &str| shown.len() <= 2 && !screen.contains(&format!("{shown}…"));
    // A folded tree runs the labels of several branches together.
    let is_on_a_branch = |shown: &str| screen.contains(&format!("{shown}─"));
    let mut unknown = numbers_in(screen);
    unknown.retain(|shown| !whole.contains(shown) && !could_be_a_count(shown) && !is_on_a_branch(shown));
    unknown.into_iter().find(|shown| whole.iter().any(|own| is_part_of(shown, own)))
}

/// The words and numbers of the last row in which a picture has something active.
fn last_change(picture: &Picture) -> Option<Vec<String>> {
    (0..picture.size().1).rev().find_map(|y| {
        let active = picture.runs(y, 0..usize::MAX).into_iter().filter(|(_, ink)| ink.is_active());
        let text = active.map(|(run, _)| run).collect::<Vec<_>>().join(" ");
        let words: Vec<String> =
            text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect();
        if words.is_empty() { None } else { Some(words) }
    })
}

/// What is bold and in colour inside the panes.
fn stressed_text(buffer: &Buffer) -> String {
    let mut text = String::new();
    for row in buffer.content.chunks(buffer.area.width.into()).filter(|row| ["│", "╭", "╰"].contains(&row[0].symbol()))
    {
        let is_stressed =
            |cell: &ratatui::buffer::Cell| cell.modifier.contains(Modifier::BOLD) && cell.fg != Default::default();
        text.extend(row.iter().map(|cell| if is_stressed(cell) { cell.symbol() } else { " " }));
    }
    text
}

/// The answers that could not be on the screen by chance, each with its question's index.
fn secrets(worked: &Worked, part: usize, look: Look) -> Vec<(usize, String)> {
    let mut known = stated(worked, part, Setting::Screen, look);
    for (_, question) in worked.questions_of(part) {
        known += &format!("\n{}", look.text(&question.prompt));
    }
    let mut secrets = Vec::new();
    for (index, question) in worked.questions.iter().enumerate() {
        let Some((_, value)) = question.asked.as_ref().filter(|(_, value)| !value.is_long()) else { continue };
        let spelt = look.text(&value.item_text()).trim_start_matches('≈').to_owned();
        if spelt.chars().count() >= 5
            && !stands_alone(&spelt, &known)
            && !stands_alone(&spelt, &known.replace(", ", " "))
        {
            secrets.push((index, spelt));
        }
    }
    secrets
}

fn on_question(worked: &Worked, index: usize, size: (u16, u16), lang: Lang) -> Session {
    let mut session = Session::open(&worked.exercise.id).seen_at(size, lang);
    session.keys(if worked.exercise.is_example { "a<" } else { "<" }).keys(&"↓".repeat(index));
    session
}

#[test]
fn no_answer_stands_beside_a_question_whatever_the_focus_does() {
    for_each_exercise(|worked, lang| {
        let mut session = on_question(worked, 0, (160, 60), lang);
        for question in &worked.questions {
            let secrets = secrets(worked, question.part, Look { lang, ascii: false });
            for keys in ["\t→\n\t⇟", "⎋↓"] {
                if keys == "⎋↓" && question.asked.is_none() {
                    session.keys("↓");
                    break;
                }
                let screen = session.screen();
                if let Some((index, secret)) = secrets.iter().find(|(_, secret)| stands_alone(secret, &screen)) {
                    return Err(format!("{secret}, the answer to question {}, is in\n{screen}", index + 1));
                }
                session.keys(keys);
            }
        }
        Ok(())
    });
}

/// Guided mode asks for lists an item at a time, and so is held to the answers that are one value.
#[test]
fn guided_mode_asks_for_an_answer_before_it_shows_it() {
    for_each_exercise(|worked, lang| {
        // A term of its cross-entropy, 0.5 × log₂ (4/3), happens to equal its divergence.
        if worked.exercise.id == "information-theory/divergence" {
            return Ok(());
        }
        let look = Look { lang, ascii: false };
        let is_last_of_part = |&index: &usize| {
            let later = &worked.questions[index + 1..];
            !later.iter().any(|other| other.part == worked.questions[index].part && other.asked.is_some())
        };
        let checked = (0..worked.questions.len()).filter(|&index| worked.questions[index].asked.is_some());
        for index in checked.filter(|index| *index == 0 || is_last_of_part(index)) {
            let part = worked.questions[index].part;
            let mut secrets = secrets(worked, part, look);
            secrets.retain(|&(other, _)| {
                let is_one_value = |value: &Value| value.real().is_some() || matches!(value, Value::Word(_));
                worked.questions[other].asked.as_ref().is_some_and(|(_, value)| is_one_value(value))
            });
            if !secrets.is_empty() {
                be_guided(on_question(worked, index, (100, 40), lang).keys("g"), secrets)?;
            }
        }
        Ok(())
    });
}

/// Has each decision shown. What was asked is then on the line of the solution.
fn be_guided(session: &mut Session, mut secrets: Vec<(usize, String)>) -> Result<(), String> {
    let label = session.app.shell.look.text(&crate::lang::screen::solution_label());
    for _ in 0..GUIDED_STOPS {
        let screen = session.screen();
        if !screen.lines().next().unwrap().contains("guid") {
            break;
        }
        let asked = screen.lines().find(|line| line.trim_start().starts_with(&label)).unwrap_or_default();
        secrets.retain(|(_, secret)| !asked.contains(secret.as_str()));
        if let Some((index, secret)) = secrets.iter().find(|(_, secret)| stands_alone(secret, &screen)) {
            return Err(format!("{secret}, the answer to question {}, is in\n{screen}", index + 1));
        }
        let has_task = session.app.offers().has(Action::Reveal);
        session.keys(if has_task { "⑥" } else { "\n" });
    }
    Ok(())
}
