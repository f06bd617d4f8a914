//! The points that answers earn.

use crate::check::{self, Answer, Judgement, Verdict};
use crate::exercise::{Diagnostic, Posed, Worked};
use crate::lang::{Text, exams as say, text, verdicts};
use crate::math::{Natural, Notation, Number};

/// What part of its points an answer earns, when it is neither right nor simply wrong.
#[derive(Clone)]
pub(crate) struct Shares {
    pub(crate) follows: Number,
    pub(crate) other_convention: Number,
    pub(crate) imprecise: Number,
}

impl Default for Shares {
    fn default() -> Self {
        let half = Number::ratio(1u8, 2u8);
        Self { follows: Number::ratio(3u8, 4u8), other_convention: half.clone(), imprecise: half }
    }
}

impl Shares {
    /// `None` where only a teacher can tell.
    fn of(&self, verdict: Verdict) -> Option<Number> {
        match verdict {
            Verdict::Right => Some(Number::ONE),
            Verdict::Follows => Some(self.follows.clone()),
            Verdict::OtherConvention => Some(self.other_convention.clone()),
            Verdict::Imprecise => Some(self.imprecise.clone()),
            Verdict::Wrong => Some(Number::ZERO),
            Verdict::Unreadable => None,
        }
    }

    pub(crate) fn stated(&self) -> Text {
        let percent = |share: &Number| points_text(&(share * &Number::whole(100u8)));
        let [follows, other_convention, imprecise] =
            [&self.follows, &self.other_convention, &self.imprecise].map(percent);
        say::shares(follows, other_convention, imprecise)
    }
}

/// What stands under a question.
pub(crate) enum Finding {
    Blank,
    Judged {
        typed: String,
        judgement: Box<Judgement>,
    },
    Proof,
    /// Something is there, and the teacher must look at it.
    Unclear,
}

pub(crate) struct Marked {
    pub(crate) finding: Finding,
    pub(crate) worth: Number,
    /// `None` for what is left to the teacher.
    pub(crate) earned: Option<Number>,
}

impl Marked {
    pub(super) fn of(question: &Posed, finding: Finding, shares: &Shares) -> Self {
        let share = match &finding {
            Finding::Blank => Some(Number::ZERO),
            Finding::Judged { judgement, .. } => shares.of(judgement.verdict),
            Finding::Proof | Finding::Unclear => None,
        };
        Self { finding, worth: question.worth(), earned: share.map(|share| share * &question.worth()) }
    }

    pub(crate) fn judgement(&self) -> Option<&Judgement> {
        if let Finding::Judged { judgement, .. } = &self.finding { Some(judgement) } else { None }
    }

    pub(crate) fn sign(&self) -> &'static str {
        match &self.finding {
            Finding::Blank => "○",
            Finding::Judged { judgement, .. } => judgement.verdict.sign(),
            Finding::Proof | Finding::Unclear => "?",
        }
    }

    pub(crate) fn label(&self) -> Text {
        match &self.finding {
            Finding::Blank => verdicts::unanswered(),
            Finding::Judged { judgement, .. } => judgement.verdict.label(),
            Finding::Proof | Finding::Unclear => say::left_to_teacher(),
        }
    }

    /// “1.5 / 2”.
    pub(crate) fn out_of_worth(&self) -> Text {
        text!(self.earned.as_ref().map_or("?".into(), points_text), " / ", points_text(&self.worth))
    }

    /// What has been earned so far, and what there was to earn.
    pub(crate) fn totals(all: &[Self]) -> (Number, Number) {
        let earned = all.iter().filter_map(|marked| marked.earned.clone()).sum();
        (earned, all.iter().map(|marked| marked.worth.clone()).sum())
    }
}

/// To two decimals at most, with no sign of rounding.
pub(crate) fn points_text(points: &Number) -> Text {
    Text::Number(rounded(points, 2), Notation::Decimals)
}

pub(super) fn rounded(points: &Number, places: usize) -> Number {
    let scale = Natural::from(10u8).pow(places);
    let doubled = points.numerator() * &scale * 2u8 + points.denominator();
    Number::ratio(doubled / (points.denominator() * 2u8), scale)
}

/// A mark for each question, and the indices of the answers that earn nothing as they are to none of them.
///
/// Each answer comes after its question's number or its result's name.
pub(crate) fn mark_answers(
    worked: &Worked,
    labelled: &[(String, Answer)],
    shares: &Shares,
) -> Result<(Vec<Marked>, Vec<usize>), Diagnostic> {
    let answers: Vec<Answer> = labelled.iter().map(|(_, answer)| answer.clone()).collect();
    let (judgements, _) = check::judge(worked, &answers)?;
    let mut unused: Vec<usize> = (0..answers.len()).collect();
    let mut marks = Vec::new();
    for (question, number) in worked.questions.iter().zip(1usize..) {
        let Some((ask, _)) = &question.asked else {
            marks.push(Marked::of(question, Finding::Proof, shares));
            continue;
        };
        let of_its_result =
            |index: &usize| answers[*index].part == question.part && answers[*index].ask.result == ask.result;
        let by_number = labelled.iter().position(|(label, _)| label.parse() == Ok(number));
        let mut by_name = (0..answers.len()).filter(|&index| labelled[index].0.parse::<usize>().is_err());
        let own = by_number.or(by_name.clone().filter(of_its_result).find(|&index| answers[index].ask == *ask));
        unused.retain(|&index| Some(index) != own);
        let finding = match own {
            Some(index) => {
                Finding::Judged { typed: answers[index].typed.clone(), judgement: Box::new(judgements[index].clone()) }
            }
            // A whole table for one of its entries, or entries for the whole.
            None if by_name.any(|index| of_its_result(&index) && answers[index].ask.overlaps(ask)) => Finding::Unclear,
            None => Finding::Blank,
        };
        marks.push(Marked::of(question, finding, shares));
    }
    Ok((marks, unused))
}
