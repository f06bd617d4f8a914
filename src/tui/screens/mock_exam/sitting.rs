//! Sitting a mock exam. The student is only told of an answer that cannot be read, so that they can mend its form.

use std::sync::Arc;

use ratatui::layout::Rect;

use crate::check::{self, Answer, Verdict};
use crate::exam::{Shares, mark_answers};
use crate::exercise::{Setting, Worked};
use crate::lang::{Text, common, exams as say, screen};
use crate::progress::Record;
use crate::tui::keys::{Action, Mode, Offers, Scroller};
use crate::tui::order::{Dialog, Done, Order, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::screens::unsaved::keep_answers;
use crate::tui::widgets::area::{inset, take_top, text_width};
use crate::tui::widgets::{BOLD, Canvas, FAINT, Field, Line, PLAIN, Pager, Tone, Typing, prose, question_strip};

/// What its dialog is about.
enum Asked {
    HandingIn,
    GivingUp,
}

pub(crate) struct Sitting {
    worked: Arc<Worked>,
    /// One for each question.
    fields: Vec<Field>,
    selected: usize,
    /// To the selected answer, from when Enter is pressed on it until it is changed.
    objection: Option<Text>,
    problem: Pager,
    asked: Option<Asked>,
}

impl Sitting {
    pub(crate) fn new(worked: Worked) -> Self {
        let fields = worked.questions.iter().map(|_| Field::default()).collect();
        Self { worked: Arc::new(worked), fields, selected: 0, objection: None, problem: Pager::default(), asked: None }
    }

    /// `None` for a blank.
    fn answer(&self, index: usize) -> Option<Answer> {
        let question = &self.worked.questions[index];
        let (ask, _) = question.asked.as_ref().filter(|_| !self.fields[index].is_blank())?;
        Some(Answer { part: question.part, ask: ask.clone(), typed: self.fields[index].text().to_owned() })
    }

    /// Why an answer cannot be read, if it cannot. Any other verdict is kept from the student.
    fn objection_to(&self, index: usize) -> Option<Text> {
        let (mut judgements, _) = check::judge(&self.worked, &[self.answer(index)?]).ok()?;
        Some(judgements.pop().filter(|judged| judged.verdict == Verdict::Unreadable)?.message)
    }

    fn select(&mut self, index: usize) {
        let index = index.min(self.fields.len() - 1);
        if self.worked.questions[index].part != self.worked.questions[self.selected].part {
            self.problem = Pager::default();
        }
        self.selected = index;
        self.objection = None;
    }

    fn go_on(&mut self) -> Order {
        if let Some(objection) = self.objection_to(self.selected).filter(|_| self.objection.is_none()) {
            self.objection = Some(objection);
        } else if self.selected + 1 == self.fields.len() {
            return self.ask_to_hand_in();
        } else {
            self.select(self.selected + 1);
        }
        Order::Stay
    }

    fn ask(&mut self, asked: Asked, question: Text) -> Order {
        self.asked = Some(asked);
        Order::ask(Dialog::YesOrNo(question))
    }

    fn ask_to_hand_in(&mut self) -> Order {
        let blank = self.fields.iter().filter(|field| field.is_blank()).count();
        let unreadable = (0..self.fields.len()).filter(|&index| self.objection_to(index).is_some()).count();
        let question = Text::Empty
            .then_if(blank > 0, || say::still_blank(blank))
            .then_if(unreadable > 0, || say::still_unreadable(unreadable))
            .then(say::hand_in_now());
        self.ask(Asked::HandingIn, question)
    }

    fn hand_in(&self) -> Order {
        let labelled = |index: usize| Some(((index + 1).to_string(), self.answer(index)?));
        let answers: Vec<(String, Answer)> = (0..self.fields.len()).filter_map(labelled).collect();
        let worked = self.worked.clone();
        Order::work(move || match mark_answers(&worked, &answers, &Shares::default()) {
            Ok((marks, _)) => Done::Marked(worked, marks),
            Err(fault) => Done::Failed(fault),
        })
    }

    fn strip(&self, columns: u16) -> Line {
        let sign = |index: usize| if self.fields[index].is_blank() { ("○", FAINT) } else { ("•", PLAIN) };
        question_strip(self.fields.len(), self.selected, columns, sign)
    }

    fn problem_lines(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let part = self.worked.questions[self.selected].part;
        let heading = canvas.paragraph(&self.worked.section_heading(part), Tone::Key, columns);
        [heading, prose::passages(canvas, &self.worked.in_words(part, Setting::Screen), columns)].concat()
    }

    fn question_lines(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let question = &self.worked.questions[self.selected];
        let number = Line::of(format!("{}. ", self.selected + 1), Tone::Key);
        let mut lines = vec![Line::default()];
        lines.extend(canvas.wrapped(number, &question.prompt, BOLD, columns));

        let label = Line::pointer(true).then(canvas.words(&common::labelled(screen::your_answer(), ""), PLAIN));
        let room = columns.saturating_sub(label.width()).max(1);
        let field = &self.fields[self.selected];
        lines.push(label.then(field.line(room, true, canvas.look)));
        // The field scrolls, and a long answer has to be read over.
        if field.text().chars().count() >= room {
            lines.extend(canvas.wrapped(Line::blank(1), &Text::plain(field.text()), PLAIN, columns));
        }

        let expected = question.asked.as_ref().map(|(_, expected)| expected);
        let is_a_number = expected.is_some_and(|expected| expected.real().is_some());
        let form = Text::from(expected.map(check::form_of)).then_if(is_a_number, say::precision);
        lines.extend(match &self.objection {
            Some(objection) => canvas.wrapped(Line::blank(1), objection, Tone::Caution, columns),
            None => canvas.wrapped(Line::blank(1), &form, FAINT, columns),
        });
        lines
    }
}

impl Screen for Sitting {
    fn mode(&self) -> Mode {
        Mode::Typing
    }

    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        let is_last = self.selected + 1 == self.fields.len();
        offers.essential(Action::Confirm, if is_last { say::hand_in() } else { screen::next_question() });
        offers.essential(Action::Move(1), screen::question());
        if is_last {
            offers.quiet(&[Action::HandIn]);
        } else {
            offers.essential(Action::HandIn, say::hand_in());
        }
        if self.problem.is_clipped() {
            offers.essential(Action::Page(1), screen::read_on());
        }
        offers
    }

    fn take(&mut self, typing: &Typing, _shell: &mut Shell) -> Order {
        if self.fields[self.selected].take(typing) {
            self.objection = None;
        }
        Order::Stay
    }

    fn act(&mut self, action: Action, _shell: &mut Shell) -> Order {
        match action {
            Action::Confirm => return self.go_on(),
            Action::HandIn => return self.ask_to_hand_in(),
            Action::Leave if self.fields.iter().all(Field::is_blank) => return Order::Leave,
            Action::Leave => return self.ask(Asked::GivingUp, say::give_up()),
            Action::Move(by) => self.select(self.selected.saturating_add_signed(by)),
            Action::Question(index) => self.select(index),
            Action::Page(by) => self.problem.turn(by),
            Action::Wheel(_, by) => self.problem.scroll(2 * by),
            _ => {}
        }
        Order::Stay
    }

    fn hear(&mut self, reply: Reply, _shell: &mut Shell) -> Order {
        match (self.asked.take(), reply) {
            (Some(Asked::HandingIn), Reply::Yes) => self.hand_in(),
            (Some(Asked::GivingUp), Reply::Yes) => Order::Leave,
            _ => Order::Stay,
        }
    }

    fn keep_unsaved(&mut self, shell: &mut Shell) -> String {
        let records: Vec<Record> = self.fields.iter().map(|field| Record::typed(field.text().trim())).collect();
        let labelled = (1usize..).map(|number| number.to_string()).zip(&records);
        keep_answers(&self.worked.exercise.as_file(), labelled.collect(), shell)
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let title = canvas.words(&self.worked.exercise.title(), BOLD);
        let strip = self.strip(area.width);
        canvas.heading(&mut area, &title, &strip);

        let columns = text_width(area);
        let problem = self.problem_lines(canvas, columns);
        let question = self.question_lines(canvas, columns);
        let room = usize::from(area.height).saturating_sub(question.len());
        let problem_area = take_top(&mut area, problem.len().min(room));
        canvas.marks.add(problem_area, Action::Wheel(Scroller::Problem, 0));
        self.problem.draw(canvas, problem_area, &problem);
        canvas.lines(inset(area), &question);
    }
}
