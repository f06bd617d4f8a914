//! An open exercise as a screen: what it offers, and which of its parts an action goes to.

use std::path::Path;
use std::time::Duration;

use ratatui::layout::Rect;

use super::heading;
use super::practice::Standing;
use super::saving::Extract;
use super::state::{Asked, Lesson};
use super::watcher::Watcher;
use crate::exercise::{Setting, Sweep, fresh_seed, likest};
use crate::lang::{Text, screen as say};
use crate::problem::{Level, Raw};
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Dialog, Done, Draft, Listing, Opening, Order, Page, Place, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::screens::opening::open_drill;
use crate::tui::widgets::area::{inset, take_bottom, text_width};
use crate::tui::widgets::{Board, Canvas, Line, PLAIN, Tone, Typing};

impl Lesson {
    fn board(&self) -> &Board {
        match &self.guide {
            Some(guide) => &guide.board,
            None if self.on_steps => &self.steps.board,
            None => &self.bench.board,
        }
    }

    fn offer_on_steps(&self, offers: &mut Offers) {
        offers.essential(Action::Step(1), say::step());
        if self.can_guide() {
            offers.essential(Action::Guide, say::guided());
        }
        if !self.practice.standings.is_empty() {
            offers.essential(Action::Answer, say::questions());
        }
        offers.useful(Action::Method, say::method());
        self.offer_sweep(offers);
        self.steps.board.offer(offers);
        offers.useful(Action::Play, if self.player.is_playing { say::pause() } else { say::play() });
        offers.useful(Action::Page(1), say::chapter());
        offers.quiet(&[Action::Jump(1), Action::GoTo, Action::Speed(1)]);
    }

    fn offer_on_bench(&self, offers: &mut Offers) {
        if self.bench.board.is_zoomed {
            return self.bench.board.offer(offers);
        }
        self.bench.offer(offers, &self.traces, &self.practice);
        if self.can_guide() {
            offers.essential(Action::Guide, say::guided());
        }
        if self.problem().is_some() {
            if self.bench.is_typing {
                offers.quiet(&[Action::Solution]);
            } else {
                offers.useful(Action::Solution, say::solution());
            }
            offers.useful(Action::Method, say::method());
        }
        if self.practice.standings.len() > 1 {
            offers.useful(Action::GoTo, say::list());
        }
        self.bench.offer_more(offers, &self.practice);
        self.offer_sweep(offers);
        if !self.traces.worked.exercise.home.is_empty() {
            offers.quiet(&[Action::Reset]);
        }
    }

    fn offer_sweep(&self, offers: &mut Offers) {
        if self.traces.problem(self.part()).is_some_and(Sweep::is_offered) {
            offers.useful(Action::Sweep, say::sweep());
        }
    }

    fn ask(&mut self, asked: Asked, dialog: Dialog) -> Order {
        self.asked = Some(asked);
        Order::ask(dialog)
    }

    /// Out of the innermost thing that is open.
    fn go_back(&mut self, shell: &mut Shell) -> Order {
        if self.board().is_zoomed {
            return self.act_on_part(Action::Zoom, shell);
        }
        if self.guide.is_some() {
            self.stop_guide();
        } else if self.on_steps && !self.opened_on_steps {
            self.on_steps = false;
        } else if !self.on_steps && self.bench.is_typing {
            return self.act_on_part(Action::Leave, shell);
        } else if self.is_homework {
            self.keep_draft(&mut shell.progress);
            return Order::Reply(Reply::Answered(self.practice.as_homework()));
        } else {
            return Order::Leave;
        }
        Order::Stay
    }

    /// `None` for an action that is not the same in every part.
    fn act_anywhere(&mut self, action: Action, shell: &mut Shell) -> Option<Order> {
        let place = match action {
            Action::Leave => return Some(self.go_back(shell)),
            Action::Method => Place::Page(Page::Method(self.method_page()?)),
            Action::Glossary => Place::List(Listing::Glossary(self.problem().map(|problem| problem.codec))),
            Action::Edit => {
                Place::Scratchpad(Draft::Problem { problem: self.problem()?.clone(), shows_results: self.on_steps })
            }
            Action::Sweep => {
                self.note_help_with_part(&mut shell.progress);
                Place::Sweep(self.problem()?.clone())
            }
            Action::Drill => {
                let problem = self.problem()?;
                let levels = self.level.map_or(vec![Level::Two, Level::Three, Level::One], |level| vec![level]);
                let opening = Opening { replaces: self.level.is_some(), ..Opening::default() };
                return Some(open_drill(problem.codec, likest(problem, &levels, fresh_seed()), opening, shell));
            }
            Action::Export => {
                let extracts = Extract::ALL.into_iter().filter(|&extract| self.on_steps || extract != Extract::Step);
                let menu = Dialog::Menu {
                    question: say::export_what(),
                    items: extracts.map(Extract::label).collect(),
                    cursor: 0,
                };
                return Some(self.ask(Asked::Extract, menu));
            }
            Action::Reset => return Some(self.ask(Asked::Forgetting, Dialog::YesOrNo(say::reset_one()))),
            _ => return None,
        };
        Some(Order::Open(place))
    }

    fn act_on_part(&mut self, action: Action, shell: &mut Shell) -> Order {
        let was_playing = std::mem::take(&mut self.player.is_playing);
        if let Some(guide) = &mut self.guide {
            match guide.act(action, &self.traces) {
                Order::Leave => {
                    self.stop_guide();
                    if !self.on_steps {
                        self.bench.start_typing(&self.practice);
                    }
                }
                order => return order,
            }
            return Order::Stay;
        }
        match action {
            Action::Guide => self.start_guide(shell),
            Action::Solution => self.show_steps(shell),
            Action::GoTo if !self.on_steps => return self.list_questions(),
            _ if !self.on_steps => return self.bench.act(action, &self.traces, &mut self.practice, shell),
            Action::Answer => self.show_questions(),
            Action::Play => self.player.is_playing = !was_playing && !self.steps.is_at_end(),
            Action::Speed(by) => {
                self.player.change_pace(by);
                self.player.is_playing = was_playing;
                shell.tell(say::pace(self.player.period().as_secs_f64()));
            }
            Action::GoTo => {
                return self.ask(
                    Asked::Step,
                    Dialog::Prompt { question: say::which_step(self.steps.len()), text: String::new() },
                );
            }
            _ => {
                self.player.is_playing = was_playing && matches!(action, Action::Focus(_) | Action::Zoom);
                self.steps.act(action);
            }
        }
        Order::Stay
    }

    fn list_questions(&mut self) -> Order {
        let items = heading::questions(&self.traces.worked, &self.practice);
        self.ask(Asked::Question, Dialog::Menu { question: say::which_question(), items, cursor: self.bench.selected })
    }

    fn ask_where(&mut self, extract: Extract, name: String) -> Order {
        self.ask(Asked::WhereToWrite(extract), Dialog::Prompt { question: say::export_where(), text: name })
    }
}

impl Screen for Lesson {
    fn mode(&self) -> Mode {
        match &self.guide {
            Some(guide) => guide.mode(),
            None if !self.on_steps && self.bench.is_typing && !self.bench.board.is_zoomed => Mode::Typing,
            None => Mode::Commands,
        }
    }

    fn start(&mut self, shell: &mut Shell) -> Order {
        self.note_what_is_seen(&mut shell.progress);
        if self.asked.is_some() { self.list_questions() } else { self.practice.judge(None) }
    }

    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        match &self.guide {
            Some(guide) => {
                guide.offer(&mut offers);
                offers.useful(Action::Method, say::method());
                offers.useful(Action::Focus(1), say::pane());
                offers.quiet(&[Action::Zoom, Action::Pan(1), Action::Move(1)]);
            }
            None if self.on_steps => self.offer_on_steps(&mut offers),
            None => self.offer_on_bench(&mut offers),
        }
        offers.useful(Action::Glossary, say::glossary());
        if self.guide.is_none() && self.problem().is_some() {
            if !self.on_steps && self.practice.standings.iter().all(Standing::is_right) {
                offers.essential(Action::Drill, say::another());
            } else {
                offers.useful(Action::Drill, say::another());
            }
            offers.quiet(&[Action::Edit]);
        }
        if self.guide.is_none() {
            offers.quiet(&[Action::Export]);
        }
        let stays_open = self.board().is_zoomed
            || self.guide.is_some()
            || if self.on_steps { !self.opened_on_steps } else { self.bench.is_typing };
        if stays_open {
            offers.essential(Action::Leave, say::back());
        }
        offers
    }

    fn take(&mut self, typing: &Typing, _shell: &mut Shell) -> Order {
        match &mut self.guide {
            Some(guide) if guide.mode() == Mode::Typing => guide.take(typing),
            None if !self.on_steps => self.bench.take(typing, &self.traces, &self.practice),
            _ => {}
        }
        Order::Stay
    }

    fn act(&mut self, action: Action, shell: &mut Shell) -> Order {
        let order = match self.act_anywhere(action, shell) {
            Some(order) => {
                self.player.is_playing = false;
                order
            }
            None => self.act_on_part(action, shell),
        };
        self.note_what_is_seen(&mut shell.progress);
        order
    }

    fn hear(&mut self, reply: Reply, shell: &mut Shell) -> Order {
        match (self.asked.take(), reply) {
            (_, Reply::SawResults) => self.note_help_with_part(&mut shell.progress),
            (Some(Asked::Step), Reply::Typed(typed)) => match Raw::text(typed).integer(1, self.steps.len() as u64) {
                Ok(number) => {
                    self.steps.go(number as usize - 1);
                    self.note_what_is_seen(&mut shell.progress);
                }
                Err(fault) => return shell.complain(fault),
            },
            (Some(Asked::Question), Reply::Chosen(index)) => {
                self.act(Action::Question(index), shell);
                self.bench.start_typing(&self.practice);
                if self.is_homework {
                    return self.practice.judge(None);
                }
            }
            (Some(Asked::Extract), Reply::Chosen(index)) => {
                let extract = Extract::ALL[index];
                return self.ask_where(extract, extract.usual_name(&self.traces));
            }
            (Some(Asked::WhereToWrite(extract)), Reply::Typed(name)) => {
                if let Err(fault) = extract.write(Path::new(&name), &self.traces, &self.steps, shell.look) {
                    // The prompt comes back with the name that would not do.
                    shell.complain(fault);
                    return self.ask_where(extract, name);
                }
                shell.tell(say::written(Text::code(name)));
            }
            (Some(Asked::Forgetting), Reply::Yes) => {
                shell.progress.reset(Some(&self.traces.worked.exercise.home));
                self.follow(self.traces.worked.solutions.iter().map(|_| None).collect());
                return self.read_progress(0, &shell.progress);
            }
            _ => {}
        }
        Order::Stay
    }

    fn receive(&mut self, done: Done, shell: &mut Shell) -> Order {
        match done {
            Done::Solved(worked) => return self.reload(worked, shell),
            Done::Judged { verdicts, given, followed } => {
                self.follow(followed);
                self.practice.mark(verdicts, given, &mut shell.progress);
                self.bench.show_verdict(&self.traces, &self.practice);
            }
            Done::RowsJudged { marks, followed } => {
                self.follow(followed);
                self.bench.show_row_marks(marks, &self.traces, &mut self.practice, shell);
            }
            Done::Followed(part, solution) => {
                self.follow_part(part, Some(solution));
                self.guide.iter_mut().for_each(|guide| guide.follow_own_choice(&self.traces));
                self.note_what_is_seen(&mut shell.progress);
            }
            Done::NotFollowed => {
                self.guide.iter_mut().for_each(|guide| guide.go_on_from_our_choice(&self.traces));
                self.note_what_is_seen(&mut shell.progress);
            }
            _ => {}
        }
        Order::Stay
    }

    fn next_tick(&self) -> Option<Duration> {
        if self.player.is_playing { Some(self.player.period()) } else { self.watcher.as_ref().map(|_| Watcher::PERIOD) }
    }

    fn tick(&mut self, shell: &mut Shell) -> Option<Order> {
        let played = self.player.is_playing;
        if played {
            self.steps.act(Action::Step(1));
            self.player.is_playing = !self.steps.is_at_end();
            self.note_what_is_seen(&mut shell.progress);
        }
        let reloading = self.watcher.as_mut().and_then(Watcher::look);
        reloading.or(played.then_some(Order::Stay))
    }

    fn keep_unsaved(&mut self, shell: &mut Shell) -> String {
        self.keep_draft(&mut shell.progress);
        self.practice.keep_unsaved(shell)
    }

    fn close(&mut self, shell: &mut Shell) {
        self.keep_draft(&mut shell.progress);
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let worked = &self.traces.worked;
        if let Some(fault) = self.watcher.as_ref().and_then(|watcher| watcher.fault.as_ref()) {
            let lines = canvas.paragraph(&fault.brief(), Tone::Bad, text_width(area));
            canvas.clipped(inset(take_bottom(&mut area, lines.len().min(3))), &lines);
        }
        if let Some(guide) = &self.guide {
            let state =
                guide.route.question.map_or_else(say::guided_title, |question| say::guided_question(question + 1));
            heading::title(canvas, &mut area, worked, &canvas.words(&state, PLAIN));
            let chapter = guide.chapter(&self.traces).map(|(chapter, ..)| chapter.title());
            heading::chapter(canvas, &mut area, worked, self.part(), chapter.into(), Setting::Screen);
            guide.draw(canvas, area, &self.traces);
        } else if self.on_steps {
            let playing = if self.player.is_playing { "▶ " } else { "" };
            let state = Line::of(playing, Tone::Key).then(canvas.words(&self.steps.counter(), PLAIN));
            heading::title(canvas, &mut area, worked, &state);
            heading::chapter(
                canvas,
                &mut area,
                worked,
                self.part(),
                self.steps.chapter_title(&self.traces),
                Setting::Solution,
            );
            self.steps.draw(canvas, area, &self.traces);
        } else {
            let strip = heading::strip(&self.practice, self.bench.selected, area.width);
            heading::title(canvas, &mut area, worked, &strip);
            self.bench.draw(canvas, area, &self.traces, &self.practice);
        }
    }
}
