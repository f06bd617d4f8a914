//! What a screen asks of the app, and what it gets back.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::check::{Judgement, RowMark};
use crate::exam::Marked;
use crate::exercise::glossary::Term;
use crate::exercise::{Diagnostic, Entry, Exercise, Sweep, Target, Worked};
use crate::lang::Text;
use crate::problem::{Codec, Fault, Level, Problem};
use crate::progress::Record;
use crate::trace::{Rule, Rules, Solution};

/// What the screen opens on.
pub(crate) enum Start {
    Target(Target),
    /// A problem typed on the command line.
    Problem(Arc<Exercise>),
}

pub(super) enum Order {
    Stay,
    Leave,
    Open(Place),
    /// Closes the screen on top, and tells the screen under it.
    Reply(Reply),
    /// The screen is held until the job is done, and is then given its result.
    Work(Job),
    /// As `Work`, but the screen goes on taking keys.
    WorkAside(Job),
}

pub(super) type Job = Box<dyn FnOnce() -> Done + Send>;

impl Order {
    pub(super) fn work(job: impl FnOnce() -> Done + Send + 'static) -> Self {
        Self::Work(Box::new(job))
    }

    pub(super) fn ask(dialog: Dialog) -> Self {
        Self::Open(Place::Dialog(dialog))
    }
}

pub(super) enum Place {
    List(Listing),
    /// It is solved first.
    Exercise(Arc<Exercise>, Opening),
    /// It is drawn from these codecs first.
    MockExam(Vec<&'static Codec>, Level),
    Scratchpad(Draft),
    Page(Page),
    /// It is worked out first.
    Sweep(Problem),
    Dialog(Dialog),
}

#[derive(Clone)]
pub(super) enum Listing {
    Home,
    Topics,
    Topic(&'static Codec),
    Exercises(Target),
    /// The codecs, to type a problem for.
    Homework,
    MockExams,
    Review,
    /// With the terms of this codec first.
    Glossary(Option<&'static Codec>),
}

/// How an exercise comes onto the screen.
#[derive(Clone, Default)]
pub(super) struct Opening {
    /// Its file, which is loaded again when it is saved.
    pub(super) entry: Option<Entry>,
    /// Left out, an example opens on its steps and an exercise on its questions.
    pub(super) on_steps: Option<bool>,
    /// The result whose question it opens on.
    pub(super) result: Option<String>,
    /// The index of the question that it opens on.
    pub(super) question: Option<usize>,
    /// The answers to a mock exam, one for each question.
    pub(super) handed_in: Vec<Record>,
    /// Whether it first asks which question is wanted.
    pub(super) lists_questions: bool,
    /// Of a drill.
    pub(super) level: Option<Level>,
    /// Whether it takes the place of the screen on top.
    pub(super) replaces: bool,
    /// From the scratchpad, which gets them back.
    pub(super) homework: Option<Homework>,
}

/// The answers to a problem of the scratchpad, by what they answer.
pub(super) type Homework = BTreeMap<String, Record>;

/// What a scratchpad starts from.
pub(super) enum Draft {
    Example(&'static Codec),
    Problem {
        problem: Problem,
        shows_results: bool,
    },
    /// The one that was open when the program last ended.
    Kept,
}

#[derive(Clone)]
pub(super) enum Page {
    Method(MethodPage),
    Term(&'static Term),
}

#[derive(Clone)]
pub(super) struct MethodPage {
    pub(super) codec: &'static Codec,
    /// Each with its title.
    pub(super) chapters: Vec<(Text, Rules)>,
    /// The rules of the step on the screen.
    pub(super) applied: Vec<Rule>,
}

impl MethodPage {
    pub(super) fn of(codec: &'static Codec, solution: &Solution) -> Self {
        let chapters = solution.chapters.iter().map(|chapter| (chapter.title(), chapter.rules())).collect();
        Self { codec, chapters, applied: Vec::new() }
    }
}

pub(super) enum Dialog {
    Menu {
        question: Text,
        items: Vec<Text>,
        cursor: usize,
    },
    Prompt {
        question: Text,
        text: String,
    },
    /// It opens on “no”, and only “yes” is replied.
    YesOrNo(Text),
}

pub(super) enum Reply {
    Chosen(usize),
    Typed(String),
    Yes,
    /// From the scratchpad, on the problem that it was given.
    SawResults,
    /// To the scratchpad.
    Answered(Homework),
}

/// For each part, its solution along the student's own choices, if they are not ours.
pub(super) type Followed = Vec<Option<Solution>>;

/// What work done off the drawing thread comes to.
pub(super) enum Done {
    Opened(Result<Worked, Diagnostic>, Opening),
    ExamSet(Result<Worked, Diagnostic>),
    Marked(Arc<Worked>, Vec<Marked>),
    Swept(Result<Sweep, Fault>),
    Solved(Result<Worked, Diagnostic>),
    /// The verdicts on some questions, by their indices, and the one that has just been answered.
    Judged {
        verdicts: Vec<(usize, Judgement)>,
        given: Option<usize>,
        followed: Followed,
    },
    RowsJudged {
        marks: Vec<RowMark>,
        followed: Followed,
    },
    /// A part, along a tie that the student broke their own way.
    Followed(usize, Solution),
    /// The rest of the problem cannot be worked along that tie.
    NotFollowed,
    Failed(Diagnostic),
}
