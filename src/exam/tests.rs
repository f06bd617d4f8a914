//! Rosters, fair papers, and exercises that read the same on a paper as alone.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::plan::{Item, Pattern};
use super::stock::Stock;
use super::{paper_file, roster};
use crate::codec::CODECS;
use crate::exercise::{Exercise, Setting, Target, TextFile, Worked};
use crate::lang::{Lang, Text};
use crate::math::{Dice, Number};
use crate::problem::{Files, Level, Request};

fn worked(text: &str) -> Worked {
    let exercise = Exercise::load(&TextFile::new("paper", text), Files::Nowhere);
    let worked = exercise.and_then(|exercise| Worked::new(Arc::new(exercise), &Request::traced()));
    worked.unwrap_or_else(|fault| panic!("{}\n{text}", fault.brief().to_string(Lang::En)))
}

/// The students as `id=name`, or the line of the fault and its message.
fn read(text: &str) -> String {
    match roster::students(text) {
        Ok(students) => students.iter().map(|one| format!("{}={}|", one.id, one.name)).collect(),
        Err(fault) => {
            let line = text[..fault.span.unwrap().start].matches('\n').count() + 1;
            format!("{line}: {}", fault.message.to_string(Lang::En))
        }
    }
}

#[test]
fn a_roster_is_read_however_a_spreadsheet_lays_it_out() {
    for text in [
        "id,name\n007,Zoé Roy\n8,Li Na\nTotal,2\n",
        "\"id\";\"name\"\n\"007\";\"Zoé Roy\"\n;\n\n\"8\";\" Li  Na \"",
        "Number,Student No.,Full name\n1,007,Zoé Roy\n2,8,Li Na",
        "sep=;\nName;Mail;ID\nZoé Roy;z@x;007\nLi Na;;8\n",
        "Groupe 2, 2026\t\t\n\t\t\nN° étudiant\tNom\tPrénom\n007\tRoy\tZoé\n8\tNa\tLi\n",
        ",id,name,\n,007,\"Zoé\nRoy\",\n,8,Li Na,,\n",
    ] {
        assert_eq!(read(text), "007=Zoé Roy|8=Li Na|", "{text}");
    }
    for text in ["Zoé Roy\n\nNa, Li\n", "name\nZoé Roy\n\"Na, Li\"", "Nom;\nZoé Roy;\nNa, Li;\n"] {
        assert_eq!(read(text), "zoe-roy=Zoé Roy|na-li=Na, Li|", "{text}");
    }
}

#[test]
fn a_doubtful_roster_is_refused_with_its_line() {
    for (text, fault) in [
        ("id,name\n1,A\n\n1,B\n", "4: Two students have the id “1”: this one, and the one on line 2."),
        ("id,name\nab,A\nAB,B\n", "3: The id “AB” would give the same file name as “ab”"),
        ("Zoé Roy\nzoe roy\n", "2: “zoe roy” would have the same id"),
        ("id,name\n,A\n", "2: This row needs an id"),
        ("id,name\n..,A\n", "2: This row needs an id"),
        ("1,Zoé Roy\n2,Li Na\n", "1: This line has several cells"),
        ("id,name\n1,Roy, Zoé\n", "2: This row goes past the 2 columns"),
        ("id,name\n1,\"Zoé\n2,Li\n", "2: A double quote is opened"),
    ] {
        assert!(read(text).starts_with(fault), "{text}: {}", read(text));
    }
}

#[test]
fn the_drills_of_an_item_differ_and_are_as_much_work() {
    for (index, &codec) in CODECS.iter().enumerate() {
        let level = Level::ALL[index % 3];
        let item = Item { pattern: Pattern::Drill(codec), level, points: None };
        let mut stock = Stock::of(&item, Dice::new(1)).unwrap();
        let texts: BTreeSet<String> = std::iter::from_fn(|| stock.next()).take(6).collect();
        assert_eq!(texts.len(), 6, "{}", codec.name);

        let mut kinds = BTreeSet::new();
        let mut lengths = BTreeSet::new();
        for worked in texts.iter().map(|text| worked(text)) {
            let steps = || worked.solutions[0].steps();
            let hard_points: BTreeSet<&str> = steps().flat_map(|(_, step)| step.points).collect();
            assert!(level.pick(codec.drill.points).iter().all(|point| hard_points.contains(point)));
            let problem = worked.exercise.problems().next().unwrap();
            let message = problem.input("encode").and_then(|input| Some(input.value.items()?.len()));
            kinds.insert((hard_points, worked.questions.len(), message));
            lengths.insert(steps().count());
        }
        assert_eq!(kinds.len(), 1, "{}: {kinds:?}", codec.name);
        let (shortest, longest) = (lengths.first().unwrap(), lengths.last().unwrap());
        assert!(4 * longest <= 5 * shortest + 10, "{}: {lengths:?}", codec.name);
    }
}

/// All that a reader sees of some parts, but for the numbers of questions.
fn wording(worked: &Worked, first_part: usize) -> Vec<String> {
    let mut texts = vec![worked.statement_over(first_part), worked.note_under(first_part)];
    for part in first_part..worked.solutions.len() {
        texts.extend([worked.part_label(part), worked.fill(part, &worked.exercise.parts[part].statement)]);
        texts.push(Text::from(worked.in_words(part, Setting::QuestionSheet).len()));
        for (_, question) in worked.questions_of(part) {
            texts.extend([question.prompt.clone(), question.hint.clone(), question.solution.clone()]);
            texts.extend(question.asked.as_ref().map(|(_, value)| value.brief()));
        }
    }
    texts.iter().map(|text| text.to_string(Lang::Fr)).collect()
}

#[test]
fn each_exercise_of_the_course_reads_the_same_after_another_on_a_paper() {
    let first = paper_file::section("codec = 'huffman'\nsource = '1 2 3'\n", None, 0);
    for (entry, exercise) in Target::course().load() {
        let exercise = exercise.unwrap();
        let file = if exercise.has_variants() { exercise.variant(Level::One, 1).unwrap() } else { exercise.as_file() };
        let points = Number::whole(7u8);
        let paper =
            worked(&(paper_file::heading("'T'", None) + &first + &paper_file::section(&file, Some(&points), 0)));
        let alone = worked(&file);
        assert_eq!(wording(&paper, 1), wording(&alone, 0), "{}", entry.id);
        assert!(alone.questions.is_empty() || paper.worth(1..paper.solutions.len()) == points, "{}", entry.id);
    }
}

#[test]
fn points_are_shared_in_proportion_and_an_authors_references_follow() {
    let file = "version = 2\ncodec = 'entropy'\nencode = 'question 1'\n\
        [[question]]\nask = 'entropy'\npoints = 3\n[[question]]\nprompt = 'Explain question 1.'\n";
    let section = paper_file::section(file, Some(&Number::whole(6u8)), 4);
    let paper = worked(&(paper_file::heading("'T'", None) + &section));
    let points: Vec<f64> = paper.questions.iter().map(|question| question.worth().to_f64()).collect();
    assert_eq!(points, [4.5, 1.5]);
    assert_eq!(paper.questions[1].prompt.to_string(Lang::En), "Explain question 5.");
    assert!(section.contains("encode = 'question 1'"));
}
