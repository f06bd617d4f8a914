//! An open exercise: its questions, or its steps.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ratatui::layout::Rect;

use super::app::Shell;
use super::field::Typing;
use super::guide::Guide;
use super::keys::{Action, Layer};
use super::method::MethodPage;
use super::overlay::Overlay;
use super::paint::{BOLD, Canvas, FAINT, Line, PLAIN, Seen, Tone, inset, take_bottom, take_top};
use super::questions::Questions;
use super::scratchpad::Scratchpad;
use super::stepper::Stepper;
use crate::draw::Look;
use crate::exercise::{Diagnostic, Entry, Setting, Worked, fresh_seed, likest};
use crate::export::{self, Detail, Format, Style};
use crate::lang::{Text, handout, input, screen as say};
use crate::problem::{Level, Problem, Request};
use crate::trace::{Chapter, Role};

/// Between steps in autoplay, from slow to fast.
const PACES: [u64; 6] = [5000, 3000, 1600, 800, 300, 80];
const WATCH_PERIOD: Duration = Duration::from_millis(300);

/// How an exercise comes onto the screen.
#[derive(Default)]
pub(super) struct Opening {
    /// Its file, which is loaded again when it is saved.
    pub(super) entry: Option<Entry>,
    /// Left out, an example opens on its steps and an exercise on its questions.
    pub(super) on_steps: Option<bool>,
    /// Of a drill.
    pub(super) level: Option<Level>,
    /// Whether it takes the place of the screen on top.
    pub(super) replaces: bool,
}

pub(super) struct Lesson {
    pub(super) stepper: Stepper,
    pub(super) questions: Questions,
    pub(super) guide: Option<Guide>,
    on_steps: bool,
    /// Going back from the steps leads to the questions, if that is where it opened.
    opened_on_steps: bool,
    playing: bool,
    pace: usize,
    level: Option<Level>,
    entry: Option<Entry>,
    /// When its file was last saved, and how long it was.
    stamp: Option<(SystemTime, u64)>,
    /// What is wrong with the file as it is now. The last good one stays on the screen.
    fault: Option<Diagnostic>,
}

fn stamp(entry: Option<&Entry>) -> Option<(SystemTime, u64)> {
    let file = entry?.path()?.metadata().ok()?;
    Some((file.modified().ok()?, file.len()))
}

impl Lesson {
    pub(super) fn new(worked: Arc<Worked>, opening: Opening, shell: &mut Shell) -> Self {
        shell.progress.set_last(&worked.exercise.home);
        let (stepper, Opening { entry, level, .. }) = (Stepper::new(worked.clone()), &opening);
        let on_steps =
            opening.on_steps.unwrap_or(worked.exercise.is_example || worked.questions.is_empty()) && stepper.len() > 0;
        let questions = Questions::new(worked, shell);
        Self {
            stepper,
            questions,
            guide: None,
            on_steps,
            opened_on_steps: on_steps,
            playing: false,
            pace: 2,
            level: *level,
            stamp: stamp(entry.as_ref()),
            entry: entry.clone(),
            fault: None,
        }
    }

    pub(super) fn layer(&self) -> Layer {
        match (&self.guide, self.on_steps, &self.questions.form) {
            (Some(guide), ..) => guide.layer(),
            (_, true, _) => Layer::Steps,
            (.., Some(_)) => Layer::Answer,
            (.., None) => Layer::Questions,
        }
    }

    fn part(&self) -> usize {
        self.stepper.part().filter(|_| self.on_steps).unwrap_or(self.questions.part())
    }

    /// The problem in hand, or else the exercise's first.
    fn problem(&self) -> Option<&Problem> {
        let exercise = &self.stepper.worked.exercise;
        exercise.parts[self.part()].problem.as_ref().or(exercise.problems().next())
    }

    /// Whether an action would do anything now.
    pub(super) fn offers(&self, action: Action) -> bool {
        match action {
            Action::ShowSteps | Action::Guide | Action::Edit | Action::Drill | Action::Method => {
                self.problem().is_some()
            }
            _ => self.on_steps || self.questions.offers(action),
        }
    }

    pub(super) fn keep_draft(&mut self, shell: &mut Shell) {
        self.questions.keep_draft(shell);
    }

    pub(super) fn take(&mut self, typing: &Typing) {
        match (&mut self.guide, &mut self.questions.form) {
            (Some(guide), _) => guide.take(typing),
            (_, form) => form.iter_mut().for_each(|form| form.take(typing)),
        }
    }

    pub(super) fn next_tick(&self) -> Option<Duration> {
        let watches = self.entry.as_ref().is_some_and(|entry| entry.path().is_some());
        self.playing.then(|| Duration::from_millis(PACES[self.pace])).or(watches.then_some(WATCH_PERIOD))
    }

    /// Plays on, and loads the file again if it was saved. Says whether anything changed.
    pub(super) fn tick(&mut self, shell: &mut Shell) -> bool {
        let played = self.playing;
        if played {
            self.stepper.go(self.stepper.position() + 1);
            self.playing = self.stepper.position() + 1 < self.stepper.len();
        }
        let now = stamp(self.entry.as_ref());
        let Some(entry) = self.entry.clone().filter(|_| std::mem::replace(&mut self.stamp, now) != now) else {
            return played;
        };
        let load = move || Worked::new(Arc::new(entry.load()?), &Request::traced());
        shell.work =
            Some(shell.worker.start(false, load, |app, worked| {
                _ = app.lesson().map(|(lesson, shell)| lesson.reload(worked, shell))
            }));
        true
    }

    fn reload(&mut self, worked: Result<Worked, Diagnostic>, shell: &mut Shell) {
        self.fault = worked.as_ref().err().cloned();
        let Ok(worked) = worked.map(Arc::new) else { return shell.tell(Text::Empty) };
        let doubt = worked.warnings().first().map(Diagnostic::warning);
        let position = self.stepper.position();
        self.stepper = Stepper::new(worked.clone());
        self.stepper.go(position);
        let before = std::mem::replace(&mut self.questions, Questions::new(worked, shell));
        self.questions.resume(before);
        self.on_steps &= self.stepper.len() > 0;
        self.guide = self.guide.take().filter(|_| self.on_steps).map(|_| Guide::new(&self.stepper, None));
        shell.tell(say::reloaded().then(doubt));
    }

    fn show_steps(&mut self) {
        if !self.on_steps && self.stepper.part() != Some(self.questions.part()) {
            self.stepper.go_into(self.questions.part(), None);
        }
        self.on_steps = true;
    }

    /// Gives a scratchpad if one is to open.
    pub(super) fn act(&mut self, action: Action, shell: &mut Shell, seen: &Seen) -> Option<Scratchpad> {
        let was_playing = std::mem::take(&mut self.playing);
        if matches!(action, Action::ShowSteps | Action::Guide | Action::Edit | Action::Drill | Action::Method)
            && self.problem().is_none()
        {
            shell.tell(say::no_steps());
            return None;
        }
        match (action, &mut self.guide) {
            (Action::Method, _) => shell.overlay = self.method_page().map(Overlay::method),
            (Action::Guide, Some(_)) => self.guide = None,
            (Action::Wheel(..) | Action::Pan(_), Some(_)) => self.stepper.act(action, seen),
            (_, Some(guide)) => guide.act(action, &mut self.stepper, shell),
            _ if self.questions.form.is_some() => self.questions.act(action, shell, seen),
            (Action::Guide, None) => {
                if !self.on_steps {
                    self.stepper.go_into(self.questions.part(), None);
                }
                (self.on_steps, self.guide) = (true, Some(Guide::new(&self.stepper, None)));
            }
            (Action::Leave, _) if self.on_steps && self.stepper.zoomed => self.stepper.zoomed = false,
            (Action::Leave, _) if self.on_steps && !self.opened_on_steps => self.on_steps = false,
            (Action::Leave, _) => shell.leaves = true,
            (Action::Edit, _) => return Some(Scratchpad::of_problem(self.problem()?, shell)),
            (Action::Drill, _) => {
                let levels = self.level.map_or(vec![Level::Two, Level::Three, Level::One], |level| vec![level]);
                let problem = self.problem()?;
                shell.drill(problem.codec, likest(problem, &levels, fresh_seed()), self.level.is_some())
            }
            (Action::Export, _) => self.offer_export(shell),
            (Action::Reset, _) => {
                shell.overlay = Some(Overlay::yes_or_no(say::reset_one(), |app| {
                    app.lesson().into_iter().for_each(|(lesson, shell)| lesson.questions.reset(shell))
                }))
            }
            (Action::ShowSteps, _) => self.show_steps(),
            (Action::ShowQuestions, _) => {
                self.questions.go_to_part(self.part());
                self.on_steps = false;
            }
            (Action::Parting, _) => {
                let (part, (result, item)) = (self.questions.part(), self.questions.parting()?);
                self.stepper.go_into(part, self.stepper.solution(part).locate(result, item));
                self.on_steps = true;
                shell.tell(say::parts_here());
            }
            _ if !self.on_steps => self.questions.act(action, shell, seen),
            (Action::Play, _) => self.playing = !was_playing && self.stepper.position() + 1 < self.stepper.len(),
            (Action::Speed(by), _) => {
                (self.pace, self.playing) = (self.pace.saturating_add_signed(by).min(PACES.len() - 1), was_playing);
                shell.tell(say::pace(PACES[self.pace] as f64 / 1000.0));
            }
            (Action::GoTo, _) => {
                shell.overlay = Some(Overlay::prompt(say::which_step(self.stepper.len()), "", |app, typed| {
                    let Some((lesson, shell)) = app.lesson() else { return };
                    match crate::problem::Raw::text(typed).integer(1, lesson.stepper.len() as u64) {
                        Ok(number) => lesson.stepper.go(number as usize - 1),
                        Err(fault) => shell.complain(fault),
                    }
                }));
            }
            _ => {
                self.playing = was_playing && matches!(action, Action::Focus(_) | Action::Zoom);
                self.stepper.act(action, seen);
            }
        }
        None
    }

    /// The rules of the chapter on the screen, or of every chapter of the part in hand.
    fn method_page(&self) -> Option<MethodPage> {
        let parts = &self.stepper.worked.exercise.parts;
        let part = (self.part()..parts.len()).chain(0..self.part()).find(|&part| parts[part].problem.is_some())?;
        let codec = parts[part].problem.as_ref()?.codec;
        let titled = |chapter: &dyn Chapter| (chapter.title(), chapter.rules());
        if self.on_steps
            && let Some((chapter, step)) =
                self.stepper.at(self.stepper.position(), |chapter, at| (titled(chapter), chapter.step(at)))
            && !step.rules.is_empty()
        {
            return Some(MethodPage { codec, chapters: vec![chapter], applied: step.rules });
        }
        let chapters = self.stepper.solution(part).chapters.iter().map(|chapter| titled(chapter.as_ref())).collect();
        Some(MethodPage { codec, chapters, applied: Vec::new() })
    }

    fn offer_export(&self, shell: &mut Shell) {
        let choices = [
            (say::whole_solution(), Detail::Key),
            (say::only_questions(), Detail::Questions),
            (say::this_step(), Detail::All),
        ];
        let choices = choices[..2 + usize::from(self.on_steps)].to_vec();
        let stem = self.stepper.worked.exercise.id.replace('/', "-");
        let items = choices.iter().map(|(label, _)| (label.clone(), Text::Empty)).collect();
        shell.overlay = Some(Overlay::menu(say::export_what(), items, 0, move |app, index| {
            let detail = choices[index].1;
            let name = format!("{stem}{}.html", ["", "-questions", "-step"][index]);
            Self::ask_where(&mut app.shell, &name, detail);
        }));
    }

    /// After a name that will not do, the prompt comes back with it.
    fn ask_where(shell: &mut Shell, name: &str, detail: Detail) {
        shell.overlay = Some(Overlay::prompt(say::export_where(), name, move |app, name| {
            let Some((lesson, shell)) = app.lesson() else { return };
            match lesson.export(Path::new(&name), detail, shell.look) {
                Ok(()) => shell.tell(say::written(Text::code(name))),
                Err(fault) => {
                    shell.complain(fault);
                    Self::ask_where(shell, &name, detail);
                }
            }
        }));
    }

    /// `Detail::All` stands for the one step on the screen.
    fn export(&self, path: &Path, detail: Detail, look: Look) -> Result<(), Diagnostic> {
        let is_named = |format: &Format| {
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(format.extension()))
        };
        let format = Format::ALL
            .into_iter()
            .filter(|&format| format != Format::Json)
            .find(is_named)
            .ok_or_else(say::unknown_ending)?;
        let (style, worked, mut bytes) =
            (Style { detail, ..Style::of_file(format, look) }, &self.stepper.worked, export::stamp(format));
        let written = match detail {
            Detail::All => self
                .stepper
                .at(self.stepper.position(), |chapter, at| {
                    export::step(&mut bytes, &worked.exercise.title(), chapter, at, style)
                })
                .unwrap_or(Ok(())),
            _ => export::solution(&mut bytes, &[worked], None, style),
        };
        written.map_err(|error| input::cannot_write(path, &error))?;
        Ok(export::write_own(path, &bytes)?)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let (look, columns, worked) = (canvas.look, usize::from(area.width).saturating_sub(2), &self.stepper.worked);
        let exercise = &worked.exercise;
        let place = Text::join(
            [
                exercise.sheet.as_deref().map(crate::exercise::sheet_title).filter(|_| columns >= 90).into(),
                exercise.title(),
            ],
            " › ",
        );
        let state = match self.on_steps {
            true => Text::join(
                [
                    self.playing.then(|| "▶".into()),
                    self.guide.as_ref().map(|_| say::guided()),
                    Some(self.stepper.counter()),
                ],
                " · ",
            ),
            false => export::reference(exercise),
        };
        canvas.bar(
            inset(take_top(&mut area, 1)),
            &Line::of(look.text(&place), BOLD),
            &Line::of(look.text(&state), PLAIN),
        );
        let fault =
            self.fault.as_ref().map(|fault| canvas.paragraph(&fault.brief(), Tone::Bad, columns)).unwrap_or_default();
        canvas.clipped(inset(take_bottom(&mut area, fault.len().min(3))), &fault);
        if !self.on_steps {
            return self.questions.draw(canvas, area);
        }
        let index = self.part();
        let number = (exercise.parts.len() > 1).then(|| handout::part(index + 1));
        let heading = Line::of(look.text(&Text::join([number.into(), self.stepper.chapter_title()], " · ")), PLAIN);
        let facts = worked.facts(index, if self.guide.is_some() { Setting::Screen } else { Setting::Solution });
        let told = |is_wanted: fn(Role) -> bool| {
            Text::join(facts.iter().filter(|fact| is_wanted(fact.role)).map(|fact| fact.in_brief()), " ")
        };
        if area.height >= 30 {
            canvas.line(inset(take_top(&mut area, 1)), &heading);
            let lines = canvas.paragraph(&told(|role| role != Role::Method), FAINT, columns);
            canvas.clipped(inset(take_top(&mut area, lines.len().min(2))), &lines);
        } else {
            let task = told(|role| role == Role::Task);
            canvas.line(inset(take_top(&mut area, 1)), &heading.with(format!("   {}", look.text(&task)), FAINT));
        }
        let is_last = self.stepper.position() + 1 == self.stepper.len();
        let more = self.guide.as_ref().map(|guide| guide.lines(canvas, columns, is_last)).unwrap_or_default();
        self.stepper.draw(canvas, area, &more);
    }
}
