//! What stands above an open exercise: its name, where the student is in it, and the problem in brief.

use ratatui::layout::Rect;

use super::practice::{Practice, Standing};
use crate::exercise::{Setting, Worked, sheet_title};
use crate::export::reference;
use crate::lang::{Text, text};
use crate::progress::Status;
use crate::trace::Role;
use crate::tui::widgets::area::{inset, take_top, text_width};
use crate::tui::widgets::{BOLD, Canvas, FAINT, Line, PLAIN, Tone, question_strip};

pub(super) fn title(canvas: &mut Canvas, area: &mut Rect, worked: &Worked, state: &Line) {
    let own = canvas.words(&worked.exercise.title(), BOLD);
    // Its sheet and its number, or as much of that as there is room for.
    let places = [reference(&worked.exercise), worked.exercise.sheet.as_deref().map(sheet_title).into()];
    let mut places =
        places.iter().filter(|place| !place.is_empty()).map(|place| canvas.words(place, PLAIN).with(" › ", FAINT));
    let has_room = |place: &Line| place.width() + own.width() + state.width() + 3 <= area.width.into();
    let title = places.find(has_room).unwrap_or_default().then(own);
    canvas.heading(area, &title, state);
}

fn sign(standing: &Standing) -> (&'static str, Tone) {
    match standing.record.status {
        Status::Right if standing.record.helped => ("(✓)", Tone::Good),
        Status::Right => ("✓", Tone::Good),
        Status::Tried => ("✗", Tone::Bad),
        Status::Revealed => ("◐", PLAIN),
        Status::Open => ("○", FAINT),
    }
}

/// The numbers of the questions around the selected one, each with its standing.
pub(super) fn strip(practice: &Practice, selected: usize, columns: u16) -> Line {
    question_strip(practice.standings.len(), selected, columns, |index| sign(&practice.standings[index]))
}

/// For a menu. A question that no author wrote goes by the name of its result.
pub(super) fn questions(worked: &Worked, practice: &Practice) -> Vec<Text> {
    let mut items = Vec::new();
    for ((question, standing), number) in worked.questions.iter().zip(&practice.standings).zip(1usize..) {
        let name = match &question.asked {
            Some((ask, _)) if !question.is_written => worked.label(question.part, ask),
            _ => question.prompt.clone(),
        };
        items.push(text!(if number < 10 { " " } else { "" }, number, " ", sign(standing).0, " ", name));
    }
    items
}

/// Above a figure: the part and the chapter, then what there is room for of the problem.
pub(super) fn chapter(
    canvas: &mut Canvas,
    area: &mut Rect,
    worked: &Worked,
    part: usize,
    title: Text,
    setting: Setting,
) {
    let number = worked.part_label(part);
    let heading = canvas.words(&Text::join([number, title], " · "), Tone::Key);
    let facts = worked.facts(part, setting);
    let told = |roles: &[Role]| {
        let wanted = facts.iter().filter(|fact| roles.contains(&fact.role));
        Text::join(wanted.map(|fact| fact.in_brief()), " ")
    };
    let columns = text_width(*area);
    let in_full = canvas.paragraph(&told(&[Role::Data, Role::Task]), PLAIN, columns);
    let lines = match &in_full[..] {
        [line] if heading.width() + 2 + line.width() <= columns => vec![heading.with("  ", PLAIN).then(line.clone())],
        [_] | [_, _] if area.height >= 30 => [vec![heading], in_full].concat(),
        _ => task_after(canvas, heading, &told(&[Role::Task]), columns),
    };
    canvas.lines(inset(take_top(area, lines.len())), &lines);
}

/// What is to be decoded may be nowhere else on the screen, so it has a second line if it needs one.
fn task_after(canvas: &Canvas, heading: Line, task: &Text, columns: usize) -> Vec<Line> {
    let on_one_line = heading.clone().with("  ", PLAIN).then(canvas.words(task, PLAIN));
    if on_one_line.width() <= columns { vec![on_one_line] } else { vec![heading, canvas.words(task, PLAIN)] }
}
