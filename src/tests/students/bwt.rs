use super::paper::{Script, Slip, Student, alphabet, message};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "bwt", careful, false_, slipping };

const LETTERS: usize = 3;

struct Work {
    sentinel: &'static str,
    first_index: usize,
    message: String,
    text: String,
    rows: Vec<String>,
}

fn work(dice: &mut Dice) -> Work {
    let sentinel = dice.pick(&["none", "first", "last"]);
    let message = if dice.below(5) == 0 { message(dice, LETTERS, 3).repeat(2) } else { message(dice, LETTERS, 7) };
    let text = if sentinel == "none" { message.clone() } else { format!("{message}$") };
    let mut rows: Vec<String> = (0..text.len()).map(|start| format!("{}{}", &text[start..], &text[..start])).collect();
    // In ASCII, $ comes before the letters and ~ after them.
    rows.sort_by_key(|row| if sentinel == "last" { row.replace('$', "~") } else { row.clone() });
    Work { sentinel, first_index: dice.below(2), message, text, rows }
}

impl Work {
    fn column(&self) -> String {
        self.rows.iter().map(|row| row.chars().next_back().unwrap()).collect()
    }

    /// Any of those that hold the text.
    fn row(&self, dice: &mut Dice) -> usize {
        let own_rows: Vec<usize> = (0..self.rows.len()).filter(|&row| self.rows[row] == self.text).collect();
        dice.pick(&own_rows) + self.first_index
    }

    fn problem(&self, sets_conventions: bool) -> Script {
        let mut script = Script::default();
        script.key("alphabet", alphabet(LETTERS));
        if sets_conventions {
            script.key("sentinel", self.sentinel);
            script.key("first_index", self.first_index);
        }
        script
    }

    fn encoding(&self, sets_conventions: bool, row: usize) -> Script {
        let mut script = self.problem(sets_conventions);
        script.key("encode", &self.message);
        script.answer("last_column", self.column());
        script.answer("row", row);
        script
    }

    fn decoding(&self, dice: &mut Dice, answer: &str) -> Script {
        let mut script = self.problem(true);
        script.key("decode", self.column());
        script.key("row", self.row(dice));
        script.answer("decoded", answer);
        script
    }
}

fn careful(dice: &mut Dice) -> Script {
    let work = work(dice);
    match dice.below(6) {
        0 => work.decoding(dice, &work.message),
        1 => work.decoding(dice, &work.text),
        _ => work.encoding(false, work.row(dice)),
    }
}

/// A row next to the text's, or the rotation that it holds.
fn false_(dice: &mut Dice) -> Option<Script> {
    let work = work(dice);
    let row = (work.row(dice) - work.first_index + 1) % work.rows.len();
    if work.rows[row] == work.text {
        return None;
    }
    if work.sentinel == "none" && dice.below(2) == 0 {
        return Some(work.decoding(dice, &work.rows[row]));
    }
    Some(work.encoding(true, row + work.first_index))
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = work(dice);
    match dice.below(4) {
        0 => miscounting(dice, &work),
        1 => misreading(dice, &work),
        _ => {
            // Two neighbours are sorted the wrong way round.
            let right = work.column();
            let unlike: Vec<usize> =
                (0..right.len() - 1).filter(|&row| right.as_bytes()[row] != right.as_bytes()[row + 1]).collect();
            if unlike.is_empty() || work.rows.iter().filter(|row| **row == work.text).count() > 1 {
                return None;
            }
            let row = dice.pick(&unlike);
            work.rows.swap(row, row + 1);
            Some((work.encoding(true, work.row(dice)), Slip { result: "last_column", item: Some(row), right }))
        }
    }
}

fn miscounting(dice: &mut Dice, work: &Work) -> Option<(Script, Slip)> {
    let row = dice.below(work.rows.len());
    let slip = Slip { result: "row", item: None, right: work.row(dice).to_string() };
    (work.rows[row] != work.text).then(|| (work.encoding(true, row + work.first_index), slip))
}

/// One move leads to the wrong row, and the rest of the text is read back from there.
fn misreading(dice: &mut Dice, work: &Work) -> Option<(Script, Slip)> {
    let item = dice.below(work.message.len());
    let wrong_row = &work.rows[dice.below(work.rows.len())];
    let start = &wrong_row[wrong_row.len() - 1 - item..];
    if start.as_bytes()[item] == work.message.as_bytes()[item] || start.contains('$') {
        return None;
    }
    let answer = format!("{start}{}", &work.message[item + 1..]);
    Some((
        work.decoding(dice, &answer),
        Slip { result: "decoded", item: Some(item), right: work.message[item..=item].to_owned() },
    ))
}
