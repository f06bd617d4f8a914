//! A class's marks as a document, or as JSON.

use std::cmp::Reverse;
use std::io::{self, Write};
use std::sync::Arc;

use serde_json::json;

use super::class::Class;
use super::points::{Finding, Marked, points_text};
use super::script::Script;
use crate::check::Verdict;
use crate::export::{self, Format, Piece, Style, json};
use crate::lang::{Lang, Text, common, exams as say, text};
use crate::math::Number;
use crate::trace::{Cell, Emphasis, Table};

const MOST_MISTAKES_SHOWN: usize = 10;

/// The wrong answers to one question that show one mistake, or none that is known.
struct Tally {
    question: usize,
    mistake: Option<&'static str>,
    /// What the first of its students is told.
    message: Text,
    students: usize,
}

impl Class {
    pub(crate) fn write_report(&self, out: &mut dyn Write, style: Style) -> io::Result<()> {
        if style.format == Format::Json {
            return self.write_json(out, style.look.lang);
        }
        let mistakes = self.mistakes().into_iter().take(MOST_MISTAKES_SHOWN).map(|tally| {
            let what = tally.mistake.map_or_else(say::no_known_mistake, |_| say::told(&tally.message));
            (say::question_and_students(tally.question, tally.students), what)
        });
        let for_the_teacher = self.for_the_teacher();
        let is_unfinished = self.scripts.iter().any(Script::is_unfinished);
        let pieces = vec![
            Piece::Table(self.table()),
            Piece::Paragraph(self.shares.stated().then_if(is_unfinished, say::unfinished_totals)),
            Piece::Facts(say::commonest_mistakes(), mistakes.collect()),
            Piece::Facts(say::for_the_teacher(), for_the_teacher),
        ];
        export::report(out, &say::marks_of(&self.title), pieces, style)
    }

    fn table(&self) -> Table {
        let questions = self.most_questions();
        let mut header = vec![say::student()];
        header.extend((1..=questions).map(Text::from));
        header.push(common::total());

        let mut rows: Vec<Vec<Cell>> = self.scripts.iter().map(|script| row_of(script, questions)).collect();
        let mut means = vec![say::mean()];
        for index in 0..questions {
            means.push(mean(self.scripts.iter().filter_map(|script| script.marks.get(index)?.earned.clone())));
        }
        means.push(mean(self.scripts.iter().map(|script| Marked::totals(&script.marks).0)));
        rows.push(Cell::row(means, Emphasis::Plain));

        let marks = &self.scripts[0].marks;
        let mut worths = vec![say::out_of()];
        worths.extend((0..questions).map(|index| marks.get(index).map(|marked| points_text(&marked.worth)).into()));
        worths.push(points_text(&Marked::totals(marks).1));
        rows.push(Cell::row(worths, Emphasis::Plain));
        Table::new(header, rows)
    }

    /// The commonest first, and those that have a name before the others.
    fn mistakes(&self) -> Vec<Tally> {
        let mut tallies: Vec<Tally> = Vec::new();
        for (marked, question) in self.scripts.iter().flat_map(|script| script.marks.iter().zip(1..)) {
            let Some(judged) = marked.judgement().filter(|judged| judged.verdict == Verdict::Wrong) else { continue };
            match tallies.iter_mut().find(|tally| tally.question == question && tally.mistake == judged.mistake) {
                Some(tally) => tally.students += 1,
                None => {
                    let message = judged
                        .known_mistake
                        .map_or_else(|| first_paragraph(&judged.message), |mistake| (mistake.message)());
                    tallies.push(Tally { question, mistake: judged.mistake, message, students: 1 });
                }
            }
        }
        tallies.sort_by_key(|tally| (tally.mistake.is_none(), Reverse(tally.students), tally.question));
        tallies
    }

    fn write_json(&self, out: &mut dyn Write, lang: Lang) -> io::Result<()> {
        let shares = json!({
            "follows": self.shares.follows.to_f64(),
            "other-convention": self.shares.other_convention.to_f64(),
            "imprecise": self.shares.imprecise.to_f64(),
        });
        let mistake =
            |tally: Tally| json!({"question": tally.question, "mistake": tally.mistake, "students": tally.students});
        let fields = [
            ("shares", shares),
            ("students", self.scripts.iter().map(|script| as_json(script, lang)).collect()),
            ("mistakes", self.mistakes().into_iter().map(mistake).collect()),
            ("orphans", self.orphans.iter().map(|path| path.display().to_string()).collect()),
        ];
        json::write_fields(out, &fields)
    }
}

/// The rule and the working come after it.
fn first_paragraph(message: &Text) -> Text {
    let first = |lang| Text::plain(message.to_string(lang).lines().next().unwrap_or_default());
    Text::Translated(Arc::new(Lang::ALL.map(first)))
}

fn row_of(script: &Script, questions: usize) -> Vec<Cell> {
    let cell = |marked: &Marked| match (&marked.finding, &marked.earned) {
        (Finding::Blank, _) | (_, None) => Text::from(marked.sign()),
        (_, Some(earned)) => points_text(earned),
    };
    let mut texts = vec![script.student.label()];
    texts.extend((0..questions).map(|index| script.marks.get(index).map(cell).into()));
    let is_unfinished = script.is_unfinished();
    texts.push(text!(points_text(&Marked::totals(&script.marks).0), if is_unfinished { " + ?" } else { "" }));
    Cell::row(texts, Emphasis::Plain)
}

/// Empty if there are none.
fn mean(points: impl Iterator<Item = Number>) -> Text {
    let points: Vec<Number> = points.collect();
    if points.is_empty() {
        return Text::Empty;
    }
    let count = Number::whole(points.len());
    points_text(&(points.into_iter().sum::<Number>() / &count))
}

fn as_json(script: &Script, lang: Lang) -> serde_json::Value {
    let question = |(marked, number): (&Marked, usize)| {
        let verdict = match &marked.finding {
            Finding::Judged { judgement, .. } => judgement.verdict.name(),
            Finding::Blank => "blank",
            Finding::Proof => "proof",
            Finding::Unclear => "unclear",
        };
        json!({
            "number": number,
            "verdict": verdict,
            "mistake": marked.judgement().and_then(|judged| judged.mistake),
            "points": marked.earned.as_ref().map(Number::to_f64),
            "out_of": marked.worth.to_f64(),
        })
    };
    let (earned, worth) = Marked::totals(&script.marks);
    json!({
        "id": script.student.id,
        "name": script.student.name,
        "questions": script.marks.iter().zip(1..).map(question).collect::<Vec<_>>(),
        "total": earned.to_f64(),
        "out_of": worth.to_f64(),
        "remarks": script.to_look_at().map(|remark| remark.to_string(lang)).collect::<Vec<_>>(),
    })
}
