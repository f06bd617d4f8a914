//! The list of exercises, by sheet, with search.

use ratatui::layout::Rect;

use super::app::Shell;
use super::field::{Field, Typing};
use super::keys::{Action, Layer};
use super::overlay::Overlay;
use super::paint::{BOLD, Canvas, FAINT, Line, PLAIN, Tone, inset, start_showing, take_bottom, take_top};
use super::scratchpad::Scratchpad;
use crate::draw::Look;
use crate::exercise::{Exercise, Loaded, Target, fresh_seed, sheet_title};
use crate::export::reference;
use crate::lang::{Text, handout, screen as say, text};
use crate::problem::{Level, Problem};
use crate::progress::Tally;

pub(super) struct Course {
    target: Target,
    items: Vec<(Loaded, Option<Tally>)>,
    search: Option<Field>,
    /// The items that match the search, and the place of the cursor among them.
    shown: Vec<usize>,
    cursor: usize,
}

/// Without case or accents, for searching.
fn folded(text: &str) -> String {
    Look { ascii: true, ..Look::default() }.signs(&text.to_lowercase())
}

fn codecs(exercise: &Exercise) -> String {
    let mut names: Vec<&str> = Vec::new();
    exercise
        .problems()
        .for_each(|problem| names.extend((!names.contains(&problem.codec.name)).then_some(problem.codec.name)));
    names.join(" ")
}

impl Course {
    pub(super) fn new(target: Target, shell: &Shell) -> Self {
        let mut course = Self { target, items: Vec::new(), search: None, shown: Vec::new(), cursor: 0 };
        course.refresh(shell);
        course
    }

    /// Reads the files and the progress again, and puts the cursor on the exercise that was open last.
    pub(super) fn refresh(&mut self, shell: &Shell) {
        let tally = |loaded: &Loaded| shell.progress.tally(loaded.1.as_ref().ok()?);
        self.items = self.target.load().into_iter().map(|loaded| (loaded.clone(), tally(&loaded))).collect();
        self.filter(shell.look);
        let is_last = |&item: &usize| shell.progress.last() == Some(&self.items[item].0.0.home());
        self.cursor = self.shown.iter().position(is_last).unwrap_or(self.cursor);
    }

    fn filter(&mut self, look: Look) {
        let wanted = folded(self.search.as_ref().map_or("", Field::text));
        let matches = |((entry, exercise), _): &(Loaded, Option<Tally>)| {
            let about = exercise.as_ref().map(|exercise| {
                format!(
                    "{} {} {}",
                    exercise.title().to_string(look.lang),
                    reference(exercise).to_string(look.lang),
                    codecs(exercise)
                )
            });
            let known = folded(&format!("{} {}", entry.id, about.unwrap_or_default()));
            wanted.split_whitespace().all(|word| known.contains(word))
        };
        let current = self.shown.get(self.cursor).copied();
        self.shown = (0..self.items.len()).filter(|&item| wanted.is_empty() || matches(&self.items[item])).collect();
        self.cursor = self.shown.iter().position(|&item| Some(item) == current && wanted.is_empty()).unwrap_or(0);
    }

    pub(super) fn layer(&self) -> Layer {
        if self.search.is_some() { Layer::Search } else { Layer::Course }
    }

    fn current(&self) -> Option<&Loaded> {
        Some(&self.items[*self.shown.get(self.cursor)?].0)
    }

    fn problem(&self) -> Option<&Problem> {
        self.current()?.1.as_ref().ok()?.problems().next()
    }

    pub(super) fn take(&mut self, typing: &Typing, look: Look) {
        if self.search.as_mut().is_some_and(|field| field.take(typing)) {
            self.filter(look);
        }
    }

    /// Gives a scratchpad if one is to open.
    pub(super) fn act(&mut self, action: Action, shell: &mut Shell) -> Option<Scratchpad> {
        let moved = |by: isize| self.cursor.saturating_add_signed(by).min(self.shown.len().saturating_sub(1));
        match action {
            Action::Move(by) => self.cursor = moved(by),
            Action::Page(by) => self.cursor = moved(12 * by),
            Action::Jump(by) => self.cursor = moved(isize::MAX / 2 * by),
            Action::Select(place) if place != self.cursor => self.cursor = place,
            Action::Confirm | Action::Select(_) => {
                shell.open_entry(&self.current()?.0);
                // The search has done its job, and letters are shortcuts again on the way back.
                self.search = None;
                self.filter(shell.look);
            }
            Action::Search => self.search = Some(Field::default()),
            Action::Leave if self.search.take().is_some() => self.filter(shell.look),
            Action::Leave => shell.leaves = true,
            Action::Edit => return Some(Scratchpad::of_problem(self.problem()?, shell)),
            Action::Scratchpad => {
                if let Some(pad) = Scratchpad::restore(shell) {
                    return Some(pad);
                }
                shell.overlay = Some(Overlay::codecs(self.problem().map(|problem| problem.codec), Scratchpad::open))
            }
            Action::Drill => {
                shell.overlay = Some(Overlay::codecs(self.problem().map(|problem| problem.codec), |app, codec| {
                    let levels = [say::level_one, say::level_two, say::level_three]
                        .into_iter()
                        .zip(1u8..)
                        .map(|(about, number)| (number.into(), about()));
                    app.shell.overlay =
                        Some(Overlay::menu(say::which_level(), levels.collect(), 0, move |app, index| {
                            app.shell.drill(codec, (Level::ALL[index], fresh_seed()), false)
                        }));
                }));
            }
            Action::Reset => {
                let home = self.current()?.0.home();
                let choices = vec![(say::this_exercise(), Text::Empty), (say::all_exercises(), Text::Empty)];
                shell.overlay = Some(Overlay::menu(say::reset_which(), choices, 0, move |app, index| {
                    app.shell.overlay = Some(Overlay::yes_or_no(
                        if index == 0 { say::reset_one() } else { say::reset_all() },
                        move |app| {
                            app.shell.progress.reset(Some(home.as_str()).filter(|_| index == 0));
                            if let Some(super::app::Screen::Course(course)) = app.screens.last_mut() {
                                course
                                    .items
                                    .iter_mut()
                                    .filter(|((entry, _), _)| index == 1 || entry.home() == home)
                                    .for_each(|(_, tally)| *tally = None);
                            }
                        },
                    ));
                }));
            }
            _ => {}
        }
        None
    }

    fn row(&self, place: usize, look: Look, columns: usize) -> Line {
        let ((entry, exercise), tally) = &self.items[self.shown[place]];
        let (sign, tone) = if place == self.cursor { ("▸", Tone::Selected) } else { (" ", PLAIN) };
        let line = match exercise {
            Ok(exercise) => {
                let done = tally.map(|tally| text!(tally.sign(), " ", tally.right, "/", tally.questions));
                let kind = match exercise.number.as_deref().map(|number| (number.chars().next(), Text::plain(number))) {
                    _ if exercise.is_example => handout::example(),
                    Some((Some('0'..='9'), number)) => handout::exercise_number(number),
                    Some((Some('a'..='z'), name)) => name,
                    _ => say::exercise(),
                };
                let done_tone =
                    if tally.is_some_and(|tally| tally.right == tally.questions) { Tone::Good } else { PLAIN };
                let line = Line::of(sign, BOLD)
                    .with(look.text(&done.into()), done_tone)
                    .padded(9)
                    .with(look.text(&kind), FAINT)
                    .padded(22);
                let line = line.with(" ", PLAIN).with(look.text(&exercise.title()), tone);
                if columns >= 100 { line.padded(80).with(format!(" {}", codecs(exercise)), FAINT) } else { line }
            }
            Err(_) => {
                Line::of(sign, BOLD).with("✗", Tone::Bad).padded(23).with(look.text(&Text::code(&entry.id)), tone)
            }
        };
        line.clicked(Action::Select(place))
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let (look, columns) = (canvas.look, usize::from(area.width).saturating_sub(2));
        let done =
            self.items.iter().filter(|(_, tally)| tally.is_some_and(|tally| tally.right == tally.questions)).count();
        let left = match &self.search {
            Some(field) => Line::of(look.text(&say::search_prompt()) + " ", BOLD).then(field.line(
                columns.saturating_sub(36).max(1),
                true,
                look,
            )),
            None => Line::of("bitslate", BOLD).with(format!("  {}", look.text(&say::tagline())), FAINT),
        };
        canvas.bar(
            inset(take_top(&mut area, 1)),
            &left,
            &Line::of(look.text(&say::done(done, self.items.len())), PLAIN),
        );

        let about = match self.current() {
            Some((entry, Ok(exercise))) => {
                let statement = canvas.paragraph(&exercise.summary(), PLAIN, columns);
                [
                    vec![
                        Line::of(look.text(&Text::code(&entry.id)), BOLD)
                            .with(format!("  {}", codecs(exercise)), FAINT),
                    ],
                    statement,
                ]
                .concat()
            }
            Some((_, Err(fault))) => canvas.paragraph(&fault.brief(), Tone::Bad, columns),
            None => canvas.paragraph(&say::no_match(), PLAIN, columns),
        };
        if area.height > 12 {
            let rows = if area.height > 30 { 6 } else { 4 };
            let mut below = take_bottom(&mut area, rows);
            canvas.line(take_top(&mut below, 1), &Line::of("─".repeat(columns + 2), FAINT));
            canvas.clipped(inset(below), &about);
        }
        let (mut lines, mut wanted, mut last_sheet) = (Vec::new(), 0, None);
        for place in 0..self.shown.len() {
            let sheet = self.items[self.shown[place]].0.1.as_ref().ok().and_then(|exercise| exercise.sheet.as_deref());
            if last_sheet.replace(sheet) != Some(sheet) {
                lines.extend([
                    Line::default(),
                    Line::of(look.text(&sheet.map_or_else(handout::exercises, sheet_title)), BOLD),
                ]);
            }
            wanted = if place == self.cursor { lines.len() } else { wanted };
            lines.push(self.row(place, look, columns));
        }
        canvas.scrolled(
            area,
            &lines,
            start_showing(wanted..wanted + usize::from(area.height) / 2 + 1, area.height.into(), lines.len()),
        );
    }
}
