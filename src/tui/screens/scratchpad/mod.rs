//! The scratchpad: any problem, read again as it is typed. Its results stay hidden until they are asked for.

mod form;

use std::path::PathBuf;
use std::sync::Arc;

use ratatui::layout::Rect;

use self::form::Form;
use super::steps::Steps;
use super::traces::Traces;
use super::unsaved::keep_answers;
use crate::codec::CODECS;
use crate::exercise::{Diagnostic, Exercise, Setting, Sweep, TextFile, Worked, problem_file, write_atomically};
use crate::lang::{Text, input, scratchpad as say, screen};
use crate::problem::{Fault, Files, Request};
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Dialog, Done, Draft, Homework, Listing, MethodPage, Opening, Order, Page, Place, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::area::{inset, start_showing, take_bottom, take_left};
use crate::tui::widgets::{BOLD, Canvas, FAINT, PLAIN, Typing, prose};

/// What its dialog is about.
enum Asked {
    Codec,
    WhereToSave(Afterwards),
    Replacing(PathBuf, Afterwards),
    Leaving,
}

/// What happens once the problem is saved.
#[derive(Clone, Copy)]
enum Afterwards {
    Stay,
    Leave,
}

/// The items of the dialog on leaving, after the first, which is to stay.
const SAVE_AND_LEAVE: usize = 1;
const LEAVE_UNSAVED: usize = 2;

pub(crate) struct Scratchpad {
    form: Form,
    /// The last problem that could be solved.
    solved: Option<(Traces, Steps)>,
    fault: Option<Fault>,
    /// Kept while the problem is corrected.
    answers: Homework,
    /// Whether the workbench has them, and may have newer ones.
    are_answers_lent: bool,
    shows_results: bool,
    is_unsaved: bool,
    /// Whether results were shown before the problem was changed. That is help with the exercise that it came from.
    has_helped: bool,
    /// The file that it was restored from, which stays until it is saved, given up or kept anew.
    kept_at: Option<PathBuf>,
    asked: Option<Asked>,
}

impl Scratchpad {
    pub(crate) fn new(draft: Draft, shell: &mut Shell) -> Result<Self, Diagnostic> {
        match draft {
            Draft::Example(codec) => Ok(Self::of_form(Form::of_example(codec))),
            Draft::Problem { problem, shows_results } => {
                Ok(Self { shows_results, ..Self::of_form(Form::of_problem(&problem)) })
            }
            Draft::Kept => Self::restore(shell),
        }
    }

    fn of_form(form: Form) -> Self {
        Self {
            form,
            solved: None,
            fault: None,
            answers: Homework::new(),
            are_answers_lent: false,
            shows_results: false,
            is_unsaved: false,
            has_helped: false,
            kept_at: None,
            asked: None,
        }
    }

    fn restore(shell: &mut Shell) -> Result<Self, Diagnostic> {
        let path = shell.progress.unsaved.as_ref().and_then(|folder| folder.latest_scratchpad());
        let path = path.ok_or_else(say::scratchpad_gone)?;
        let exercise = Exercise::load(&TextFile::read(&path)?, Files::Anywhere)?;
        let problem = exercise.problems().next().ok_or_else(say::scratchpad_gone)?;
        shell.tell(say::scratchpad_restored());
        Ok(Self { is_unsaved: true, kept_at: Some(path), ..Self::of_form(Form::of_problem(problem)) })
    }

    fn solve(&self) -> Order {
        let exercise = Arc::new(Exercise::of_problem(self.form.problem()));
        Order::WorkAside(Box::new(|| Done::Solved(Worked::new(exercise, &Request::traced()))))
    }

    fn changed(&mut self) -> Order {
        self.is_unsaved = true;
        self.solve()
    }

    fn ask(&mut self, asked: Asked, dialog: Dialog) -> Order {
        self.asked = Some(asked);
        Order::ask(dialog)
    }

    fn confirm(&mut self) -> Order {
        match self.form.key() {
            None => {
                let items = CODECS.iter().map(|codec| (codec.title)()).collect();
                let cursor = CODECS.iter().position(|codec| codec.name == self.form.codec.name).unwrap_or(0);
                self.ask(Asked::Codec, Dialog::Menu { question: say::which_codec(), items, cursor })
            }
            Some(key) if key.named_values().is_empty() => {
                self.form.move_by(1);
                Order::Stay
            }
            Some(key) => {
                self.form.cycle(key);
                self.changed()
            }
        }
    }

    fn open_lesson(&mut self, on_steps: bool) -> Order {
        self.are_answers_lent = true;
        let exercise = Exercise::of_problem(self.form.problem()).asking_everything();
        Order::Open(Place::Exercise(
            Arc::new(exercise),
            Opening {
                on_steps: Some(on_steps),
                lists_questions: !on_steps,
                homework: Some(self.answers.clone()),
                ..Opening::default()
            },
        ))
    }

    fn leave(&self) -> Order {
        if self.has_helped { Order::Reply(Reply::SawResults) } else { Order::Leave }
    }

    fn ask_where_to_save(&mut self, afterwards: Afterwards) -> Order {
        let prompt = Dialog::Prompt { question: say::save_where(), text: format!("{}.toml", self.form.codec.name) };
        self.ask(Asked::WhereToSave(afterwards), prompt)
    }

    /// Nothing can be answered or shown until the fault is mended.
    fn point_at_fault(&mut self, shell: &mut Shell) -> Order {
        if let Some(key) = self.fault.as_ref().and_then(|fault| fault.key) {
            self.form.focus_on(key);
        }
        shell.tell(say::mend_first());
        Order::Stay
    }

    fn save(&mut self, mut path: PathBuf, may_replace: bool, afterwards: Afterwards, shell: &mut Shell) -> Order {
        if path.extension().is_none() {
            path.set_extension("toml");
        }
        match write_atomically(&path, problem_file(&self.form.problem(), "").as_bytes(), may_replace) {
            Ok(()) => {
                self.is_unsaved = false;
                shell.tell(screen::written(input::path(&path)));
                match afterwards {
                    Afterwards::Stay => Order::Stay,
                    Afterwards::Leave => self.leave(),
                }
            }
            Err(_) if !may_replace && path.is_file() => {
                let question = say::overwrite(input::path(&path));
                self.ask(Asked::Replacing(path, afterwards), Dialog::YesOrNo(question))
            }
            Err(error) => shell.complain(input::cannot_write(&path, &error)),
        }
    }

    fn draw_form(&self, canvas: &mut Canvas, mut area: Rect) {
        let columns = usize::from(inset(area).width);
        let help = canvas.paragraph(&self.form.help(), FAINT, columns);
        let rows = help.len().min(usize::from(area.height) / 3);
        canvas.clipped(inset(take_bottom(&mut area, rows)), &help);
        // Doubts on how a key was read are of no use once a fault has come.
        let doubts = match &self.solved {
            Some((traces, _)) if self.fault.is_none() => &traces.solution(0).warnings[..],
            _ => &[],
        };
        let (lines, in_focus) = self.form.lines(canvas, self.fault.as_ref(), doubts, columns);
        canvas.scrolled(area, &lines, start_showing(in_focus, area.height.into(), lines.len()));
    }

    /// The problem as it was understood, so that it can be held against the homework.
    fn draw_problem(canvas: &mut Canvas, area: Rect, worked: &Worked) {
        let inside = inset(canvas.frame(area, &say::your_problem(), false));
        let columns = usize::from(inside.width);
        let problem = prose::passages(canvas, &worked.in_words(0, Setting::Screen), columns);
        let advice = canvas.paragraph(&say::results_hidden(), BOLD, columns);
        canvas.clipped(inside, &prose::sections([advice, problem]));
    }
}

impl Screen for Scratchpad {
    fn mode(&self) -> Mode {
        Mode::Typing
    }

    fn start(&mut self, _shell: &mut Shell) -> Order {
        self.solve()
    }

    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        offers.essential(Action::Move(1), say::field());
        offers.essential(Action::Answer, screen::answer());
        offers.essential(Action::Reveal, if self.shows_results { screen::hide() } else { screen::results() });
        offers.useful(Action::Save, say::save());
        offers.useful(Action::Solution, screen::solution());
        if self.shows_results {
            offers.useful(Action::Page(1), screen::step());
        }
        if let Some((traces, _)) = &self.solved {
            offers.useful(Action::Method, screen::method());
            if traces.problem(0).is_some_and(Sweep::is_offered) {
                offers.useful(Action::Sweep, screen::sweep());
            }
        }
        offers.quiet(&[Action::Confirm, Action::Focus(1), Action::Glossary]);
        offers
    }

    fn take(&mut self, typing: &Typing, _shell: &mut Shell) -> Order {
        if self.form.take(typing) { self.changed() } else { Order::Stay }
    }

    fn act(&mut self, action: Action, shell: &mut Shell) -> Order {
        let codec = self.form.codec;
        self.has_helped |= !self.is_unsaved && matches!(action, Action::Reveal | Action::Solution | Action::Sweep);
        match (action, &mut self.solved) {
            (Action::Move(by) | Action::Focus(by), _) => self.form.move_by(by),
            (Action::Select(row), _) if row != self.form.focus => self.form.focus = row,
            (Action::Confirm | Action::Select(_), _) => return self.confirm(),
            (Action::Reveal, _) => self.shows_results = !self.shows_results,
            (Action::Answer | Action::Solution | Action::Sweep, _) if self.fault.is_some() => {
                return self.point_at_fault(shell);
            }
            (Action::Answer, _) => return self.open_lesson(false),
            (Action::Solution, _) => return self.open_lesson(true),
            (Action::Sweep, _) => return Order::Open(Place::Sweep(self.form.problem())),
            (Action::Glossary, _) => return Order::Open(Place::List(Listing::Glossary(Some(codec)))),
            (Action::Method, Some((traces, _))) => {
                return Order::Open(Place::Page(Page::Method(MethodPage::of(codec, traces.solution(0)))));
            }
            (Action::Save, _) => return self.ask_where_to_save(Afterwards::Stay),
            (Action::Leave, _) if self.is_unsaved => {
                let items = vec![say::stay(), say::save_and_leave(), say::leave_unsaved()];
                return self.ask(Asked::Leaving, Dialog::Menu { question: say::not_saved(), items, cursor: 0 });
            }
            (Action::Leave, _) => return self.leave(),
            (Action::Page(by), Some((_, steps))) => steps.act(Action::Step(by)),
            (_, Some((_, steps))) => steps.act(action),
            (_, None) => {}
        }
        Order::Stay
    }

    fn hear(&mut self, reply: Reply, shell: &mut Shell) -> Order {
        match (self.asked.take(), reply) {
            (_, Reply::Answered(answers)) => {
                self.answers.extend(answers);
                self.are_answers_lent = false;
                Order::Stay
            }
            (Some(Asked::Codec), Reply::Chosen(index)) => {
                if CODECS[index].name != self.form.codec.name {
                    self.answers.clear();
                }
                if self.is_unsaved {
                    self.form.switch(CODECS[index]);
                } else {
                    self.form = Form::of_example(CODECS[index]);
                }
                self.solved = None;
                self.solve()
            }
            (Some(Asked::WhereToSave(afterwards)), Reply::Typed(name)) => {
                self.save(name.into(), false, afterwards, shell)
            }
            (Some(Asked::Replacing(path, afterwards)), Reply::Yes) => self.save(path, true, afterwards, shell),
            (Some(Asked::Leaving), Reply::Chosen(SAVE_AND_LEAVE)) => self.ask_where_to_save(Afterwards::Leave),
            (Some(Asked::Leaving), Reply::Chosen(LEAVE_UNSAVED)) => self.leave(),
            _ => Order::Stay,
        }
    }

    fn receive(&mut self, done: Done, _shell: &mut Shell) -> Order {
        match done {
            Done::Solved(Ok(worked)) => {
                let traces = Traces::new(worked);
                let mut steps = Steps::new(&traces, 0);
                // It stays on the last picture, before the results, unless the student has stepped away from that.
                steps.go(match &self.solved {
                    Some((_, before)) if before.position() + 2 != before.len() => before.position(),
                    _ => steps.len().saturating_sub(2),
                });
                self.solved = Some((traces, steps));
                self.fault = None;
            }
            Done::Solved(Err(diagnostic)) if self.form.drop_example_at(&diagnostic.fault) => {
                self.solved = None;
                return self.solve();
            }
            Done::Solved(Err(diagnostic)) => self.fault = Some(diagnostic.fault),
            _ => {}
        }
        Order::Stay
    }

    fn keep_unsaved(&mut self, shell: &mut Shell) -> String {
        let problem = problem_file(&self.form.problem(), "");
        let mut answers = String::new();
        if !self.are_answers_lent {
            let records = self.answers.iter().map(|(ask, record)| (ask.clone(), record));
            answers = keep_answers(&problem, records.collect(), shell);
        }
        if !self.is_unsaved {
            return answers;
        }
        let is_kept = shell.progress.unsaved.as_ref().is_some_and(|folder| folder.keep_scratchpad(&problem).is_ok());
        if !is_kept {
            self.kept_at = None;
        }
        let remark = say::was_unsaved().then_if(is_kept, say::reopen_scratchpad);
        format!("{answers}# {}\n{problem}", shell.look.text(&remark))
    }

    fn close(&mut self, _shell: &mut Shell) {
        if let Some(path) = self.kept_at.take() {
            // If it stays, it is only offered once more.
            let _ = std::fs::remove_file(path);
        }
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let title = Text::join([say::scratchpad_title(), (self.form.codec.title)()], " › ");
        let mut state = Vec::new();
        if let Some((traces, steps)) = &self.solved {
            state.extend(self.fault.as_ref().map(|_| say::last_good()));
            if self.shows_results {
                state.extend([steps.chapter_title(traces), steps.counter()]);
            }
        }
        canvas.heading(&mut area, &canvas.words(&title, BOLD), &canvas.words(&Text::join(state, " · "), PLAIN));
        let share = (usize::from(area.width) * 2 / 5).clamp(34, 56);
        self.draw_form(canvas, take_left(&mut area, share));
        match &self.solved {
            Some((traces, steps)) if self.shows_results => steps.draw(canvas, area, traces),
            Some((traces, _)) => Self::draw_problem(canvas, area, &traces.worked),
            None => {}
        }
    }
}
