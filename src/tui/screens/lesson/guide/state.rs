//! Where the student is on a route, and how what they do there is judged.

use super::route::Route;
use crate::check::{self, Judgement, Verdict};
use crate::lang::{Shown, Text, screen as say};
use crate::problem::Request;
use crate::trace::{Pick, Step, Task, Value};
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Done, Order};
use crate::tui::screens::lesson::spoilers::place_of;
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::{Board, Field, Typing};

/// So many steps with nothing to ask are no hand work, and are not all passed at once.
const MOST_PASSED: usize = 2000;

pub(crate) struct Guide {
    pub(crate) route: Route,
    /// The step that is being asked for. Those before it are in sight.
    pub(crate) next: usize,
    /// The first of those that have just been passed.
    pub(super) passed_from: usize,
    /// What that step has still to ask, the last first. Empty at the end of a chapter or of the route.
    pub(super) tasks: Vec<(Text, Task)>,
    pub(super) field: Field,
    pub(super) cursor: usize,
    /// The ids of the candidates that are picked.
    pub(super) chosen: Vec<usize>,
    /// On the last thing tried.
    pub(super) feedback: Option<Judgement>,
    /// The steps that were stopped at before this one.
    stops: Vec<usize>,
    pub(crate) board: Board,
}

impl Guide {
    pub(crate) fn new(route: Route, traces: &Traces) -> Self {
        let start = route.steps.start;
        let mut guide = Self {
            route,
            next: start,
            passed_from: start,
            tasks: Vec::new(),
            field: Field::default(),
            cursor: 0,
            chosen: Vec::new(),
            feedback: None,
            stops: Vec::new(),
            board: Board::default(),
        };
        guide.go_on_from(start, start, traces);
        guide
    }

    /// Steps that ask nothing pass with the next one that does. It pauses at the end of a chapter that is in sight, to
    /// show what the work has come to.
    fn go_on_from(&mut self, passed_from: usize, first: usize, traces: &Traces) {
        let solution = traces.solution(self.route.part);
        self.passed_from = passed_from;
        self.next = first;
        self.tasks.clear();
        while !self.is_finished() && self.next < first + MOST_PASSED {
            let has_just_worked = passed_from < first;
            if has_just_worked && matches!(place_of(solution, self.next), Some((_, 0))) {
                break;
            }
            self.tasks = self.route.tasks_at(traces, self.next);
            if !self.tasks.is_empty() {
                break;
            }
            self.next += 1;
        }
        self.tasks.reverse();
        self.clear_input();
        self.board.recentre();
    }

    fn clear_input(&mut self) {
        self.field = Field::default();
        self.cursor = 0;
        self.chosen.clear();
    }

    pub(super) fn is_finished(&self) -> bool {
        self.next >= self.route.steps.end
    }

    pub(super) fn task(&self) -> Option<&(Text, Task)> {
        self.tasks.last()
    }

    pub(super) fn step_in_hand(&self, traces: &Traces) -> Option<Step> {
        let solution = traces.solution(self.route.part);
        let (chapter, at) = place_of(solution, self.next)?;
        Some(solution.chapters[chapter].step(at))
    }

    pub(crate) fn mode(&self) -> Mode {
        if matches!(self.task(), Some((_, Task::Give(_)))) { Mode::Typing } else { Mode::Commands }
    }

    pub(crate) fn offer(&self, offers: &mut Offers) {
        match self.task() {
            Some((_, Task::Give(_))) => offers.essential(Action::Confirm, say::check()),
            Some(_) => {
                offers.essential(Action::Step(1), say::choose());
                offers.essential(Action::Confirm, say::take());
                offers.quiet(&[Action::Move(1)]);
            }
            None => offers.essential(Action::Confirm, if self.is_finished() { say::finish() } else { say::go_on() }),
        }
        if self.task().is_some() {
            offers.essential(Action::Reveal, say::show_me());
        }
        if !self.stops.is_empty() {
            offers.quiet(&[Action::Page(1)]);
        }
    }

    pub(crate) fn take(&mut self, typing: &Typing) {
        self.field.take(typing);
    }

    /// On to the step's next task, or past the step.
    fn settle(&mut self, feedback: Judgement, traces: &Traces) {
        self.feedback = Some(feedback);
        self.tasks.pop();
        self.clear_input();
        if self.tasks.is_empty() {
            self.stops.push(self.next);
            self.go_on_from(self.next, self.next + 1, traces);
        }
    }

    /// Once the solution follows a tie that the student broke their own way.
    pub(crate) fn follow_own_choice(&mut self, traces: &Traces) {
        self.settle(Judgement::new(Verdict::Right, say::own_choice()), traces);
    }

    pub(crate) fn go_on_from_our_choice(&mut self, traces: &Traces) {
        self.settle(Judgement::new(Verdict::Right, say::tie_not_followed()), traces);
    }

    /// `Order::Leave` ends the guiding.
    pub(crate) fn act(&mut self, action: Action, traces: &Traces) -> Order {
        match (action, self.task().map(|(_, task)| task.clone())) {
            (Action::Page(..0), _) => {
                if let Some(stop) = self.stops.pop() {
                    self.feedback = None;
                    self.go_on_from(stop, stop, traces);
                }
            }
            (Action::Confirm, None) if self.is_finished() => return Order::Leave,
            (Action::Confirm, None) => {
                self.feedback = None;
                self.go_on_from(self.next, self.next, traces);
            }
            (Action::Reveal, Some(task)) => self.settle(Judgement::new(Verdict::Follows, answer_to(&task)), traces),
            (Action::Confirm, Some(Task::Give(expected))) if !self.field.is_blank() => self.check(&expected, traces),
            (Action::Step(by) | Action::Move(by), Some(task)) if count_of_options(&task) > 0 => {
                let count = count_of_options(&task);
                self.cursor = (self.cursor + count).saturating_add_signed(by) % count;
            }
            (Action::Select(place), Some(task)) if place < count_of_options(&task) => {
                self.cursor = place;
                return self.act(Action::Confirm, traces);
            }
            (Action::Confirm, Some(Task::Choose(choice))) if self.cursor == choice.right => {
                self.settle(Judgement::new(Verdict::Right, choice.options[choice.right].clone()), traces);
            }
            (Action::Confirm, Some(Task::Choose(choice))) => {
                self.feedback = Some(Judgement::new(Verdict::Wrong, choice.advice))
            }
            (Action::Confirm, Some(Task::Pick(pick))) => return self.toggle(&pick, traces),
            _ => self.board.act(action),
        }
        Order::Stay
    }

    fn check(&mut self, expected: &Value, traces: &Traces) {
        let mut judged = check::judge_value(expected, self.field.text());
        if judged.verdict == Verdict::Right {
            return self.settle(Judgement::new(Verdict::Right, Text::excerpt(self.field.text().trim())), traces);
        }
        let solution = traces.solution(self.route.part);
        if judged.verdict == Verdict::Wrong
            && let Some((chapter, at)) = place_of(solution, self.next)
        {
            let chapter = &solution.chapters[chapter];
            let mut step = chapter.step(at);
            // Some results have their own rules to quote, as those of the step would give it away.
            let outcomes = step.gives.iter().filter_map(|(result, _)| solution.outcome(result));
            if let Some(cited) = outcomes.map(|outcome| &outcome.cited_rules).find(|cited| !cited.is_empty()) {
                step = Step::default().applies(cited);
            }
            let shown = if self.route.is_veiled { Shown::Letters } else { Shown::Inputs };
            check::rule_to_apply(&chapter.rules(), &step, expected, shown).add_to(&mut judged);
        }
        self.feedback = Some(judged);
    }

    fn toggle(&mut self, pick: &Pick, traces: &Traces) -> Order {
        let id = pick.candidates[self.cursor].id;
        if self.chosen.extract_if(.., |chosen| *chosen == id).count() == 0 {
            self.chosen.push(id);
        }
        if self.chosen.len() < pick.taken.len() {
            return Order::Stay;
        }
        let chosen = std::mem::take(&mut self.chosen);
        if !pick.allows(&chosen) {
            self.feedback = Some(Judgement::new(Verdict::Wrong, pick.rule.clone()));
        } else if chosen.iter().all(|id| pick.taken.contains(id)) {
            self.settle(Judgement::new(Verdict::Right, say::same_choice()), traces);
        } else {
            return self.solve_along(pick.turn, chosen, traces);
        }
        Order::Stay
    }

    /// Solves the part again, with the choices so far and then the student's.
    fn solve_along(&self, turn: usize, chosen: Vec<usize>, traces: &Traces) -> Order {
        let part = self.route.part;
        let Some(problem) = traces.problem(part).cloned() else { return Order::Stay };
        let mut picks = vec![Vec::new(); turn];
        for (_, task) in traces.solution(part).steps().take(self.next).flat_map(|(_, step)| step.tasks) {
            if let Task::Pick(earlier) = task
                && earlier.turn < turn
            {
                picks[earlier.turn] = earlier.taken;
            }
        }
        picks.push(chosen);
        Order::work(move || match problem.solve(&Request { picks, ..Request::traced() }) {
            Ok(solution) => Done::Followed(part, solution),
            // Digits that were written with our code may be no message in theirs.
            Err(_) => Done::NotFollowed,
        })
    }
}

fn count_of_options(task: &Task) -> usize {
    match task {
        Task::Give(_) => 0,
        Task::Choose(choice) => choice.options.len(),
        Task::Pick(pick) => pick.candidates.len(),
    }
}

fn answer_to(task: &Task) -> Text {
    match task {
        Task::Give(value) => value.brief(),
        Task::Choose(choice) => choice.options[choice.right].clone(),
        Task::Pick(pick) => {
            let taken = pick.candidates.iter().filter(|candidate| pick.taken.contains(&candidate.id));
            Text::join(taken.map(|candidate| &candidate.label), ", ")
        }
    }
}
