//! Guided mode: the student takes the next step of the algorithm before it is shown.

use super::app::Shell;
use super::field::{Field, Typing};
use super::keys::{Action, Layer};
use super::paint::{ACTIVE, BOLD, Canvas, FAINT, Line, PLAIN, Tone, start_showing};
use super::stepper::Stepper;
use crate::check::{self, Judgement, Verdict};
use crate::lang::{Shown, Text, screen as say};
use crate::problem::Request;
use crate::trace::{Pick, Task};

/// The most lines of candidates in sight.
const CANDIDATE_LINES: usize = 3;

#[derive(Default)]
pub(super) struct Guide {
    /// What the next step asks.
    task: Option<(Text, Task)>,
    field: Field,
    cursor: usize,
    chosen: Vec<usize>,
    /// On the last thing tried.
    feedback: Option<Judgement>,
}

impl Guide {
    /// For the step after the stepper's.
    pub(super) fn new(stepper: &Stepper, feedback: Option<Judgement>) -> Self {
        Self {
            task: stepper.at(stepper.position() + 1, |chapter, at| chapter.step(at).tasks.pop()).flatten(),
            feedback,
            ..Self::default()
        }
    }

    pub(super) fn layer(&self) -> Layer {
        match self.task {
            Some((_, Task::Give(_))) => Layer::GuidedAnswer,
            Some((_, Task::Pick(_))) => Layer::GuidedPick,
            _ => Layer::GuidedOn,
        }
    }

    pub(super) fn take(&mut self, typing: &Typing) {
        self.field.take(typing);
    }

    fn advance(&mut self, stepper: &mut Stepper, by: isize, feedback: Option<Judgement>) {
        stepper.go(stepper.position().saturating_add_signed(by));
        *self = Self::new(stepper, feedback);
    }

    pub(super) fn act(&mut self, action: Action, stepper: &mut Stepper, shell: &mut Shell) {
        match (action, self.task.clone()) {
            (Action::Step(by), _) => self.advance(stepper, by, None),
            (Action::Check, Some((_, Task::Give(expected)))) if !self.field.is_blank() => {
                match check::judge_value(&expected, self.field.text()) {
                    right if right.verdict == Verdict::Right => self.advance(stepper, 1, Some(right)),
                    mut wrong if wrong.verdict == Verdict::Wrong => {
                        let rule = stepper.at(stepper.position() + 1, |chapter, at| {
                            check::rule_to_apply(&chapter.rules(), &chapter.step(at), &expected, Shown::Inputs)
                        });
                        wrong.message = Text::join([wrong.message, rule.into()], "\n");
                        self.feedback = Some(wrong);
                    }
                    other => self.feedback = Some(other),
                }
            }
            (Action::Move(by), Some((_, Task::Pick(pick)))) => {
                self.cursor = (self.cursor + pick.candidates.len()).saturating_add_signed(by) % pick.candidates.len()
            }
            (Action::Toggle, Some((_, Task::Pick(pick)))) => self.toggle(&pick, stepper, shell),
            (Action::Select(place), Some((_, Task::Pick(pick)))) if place < pick.candidates.len() => {
                self.cursor = place;
                self.toggle(&pick, stepper, shell);
            }
            _ => {}
        }
    }

    fn toggle(&mut self, pick: &Pick, stepper: &mut Stepper, shell: &mut Shell) {
        let id = pick.candidates[self.cursor].id;
        if self.chosen.extract_if(.., |chosen| *chosen == id).count() == 0 {
            self.chosen.push(id);
        }
        if self.chosen.len() < pick.taken.len() {
            return;
        }
        let chosen = std::mem::take(&mut self.chosen);
        let judged = |verdict, message| Some(Judgement::new(verdict, message));
        if !pick.allows(&chosen) {
            self.feedback = judged(Verdict::Wrong, pick.rule.clone());
        } else if chosen.iter().all(|id| pick.taken.contains(id)) {
            self.advance(stepper, 1, judged(Verdict::Right, say::same_choice()));
        } else if let Some((part, problem)) =
            stepper.part().and_then(|part| Some((part, stepper.worked.exercise.parts[part].problem.clone()?)))
        {
            let earlier = stepper
                .solution(part)
                .steps()
                .flat_map(|(_, step)| step.tasks)
                .filter_map(|(_, task)| if let Task::Pick(pick) = task { Some(pick) } else { None });
            let mut picks = vec![Vec::new(); pick.turn];
            earlier
                .take_while(|earlier| earlier.turn < pick.turn)
                .for_each(|earlier| picks[earlier.turn] = earlier.taken);
            picks.push(chosen);
            let feedback = judged(Verdict::Right, say::own_choice());
            shell.work = Some(shell.worker.start(
                false,
                move || problem.solve(&Request { picks, ..Request::traced() }),
                move |app, solved| {
                    let Some((lesson, shell)) = app.lesson() else { return };
                    match (solved, &mut lesson.guide) {
                        (Ok(solution), Some(guide)) => {
                            lesson.stepper.follow(part, Some(solution));
                            guide.advance(&mut lesson.stepper, 1, feedback);
                        }
                        (solved, _) => solved.err().into_iter().for_each(|fault| shell.complain(fault)),
                    }
                },
            ));
        }
    }

    fn candidates(&self, pick: &Pick, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let (mut lines, mut wanted) = (vec![Line::default()], 0);
        for (place, candidate) in pick.candidates.iter().enumerate() {
            let (mark, tone) = if self.chosen.contains(&candidate.id) { ("●", ACTIVE) } else { ("○", PLAIN) };
            let label = canvas.look.text(&candidate.label);
            let item = Line::of(if place == self.cursor { "▸" } else { " " }, BOLD).with(format!("{mark} "), tone);
            let item = item
                .with(label, if place == self.cursor { Tone::Selected } else { tone })
                .with(" ", PLAIN)
                .clicked(Action::Select(place));
            let line = lines.pop().unwrap_or_default();
            lines.extend(if line.width() > 0 && line.width() + item.width() > columns {
                vec![line, item]
            } else {
                vec![line.then(item)]
            });
            wanted = if place == self.cursor { lines.len() - 1 } else { wanted };
        }
        let top = start_showing(wanted..wanted + 2, CANDIDATE_LINES, lines.len());
        lines.into_iter().skip(top).take(CANDIDATE_LINES).collect()
    }

    pub(super) fn lines(&self, canvas: &Canvas, columns: usize, is_last: bool) -> Vec<Line> {
        let mut lines =
            self.feedback.as_ref().map_or(vec![Line::default()], |judged| canvas.verdict(0, judged, columns));
        let prompt = |prompt: &Text| canvas.wrapped(Line::of("▸ ", ACTIVE), prompt, BOLD, columns);
        match &self.task {
            Some((asked, Task::Give(expected))) => {
                let field =
                    Line::of("  ", PLAIN).then(self.field.line(columns.saturating_sub(2).min(24), true, canvas.look));
                let form = check::form_of(expected);
                lines.extend(
                    prompt(asked).into_iter().chain([field.with(format!(" {}", canvas.look.text(&form)), FAINT)]),
                );
            }
            Some((asked, Task::Pick(pick))) => {
                lines.extend(prompt(asked).into_iter().chain(self.candidates(pick, canvas, columns)))
            }
            _ => lines.extend(
                prompt(&if is_last { say::guide_done() } else { say::nothing_to_choose() })
                    .into_iter()
                    .chain([Line::default()]),
            ),
        }
        lines
    }
}
