use super::paper::{Script, Slip, Student, alphabet, bits, letter, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "rle", careful, false_, slipping };

const LETTERS: usize = 3;

struct Work {
    script: Script,
    /// `None` for the γ code.
    width: Option<usize>,
    runs: Vec<(usize, usize)>,
}

fn work(dice: &mut Dice) -> Work {
    let width = dice.pick(&[None, Some(2), Some(3)]);
    let longest = width.map_or(usize::MAX, |width| (1 << width) - 1);
    let mut message = String::new();
    let mut runs = Vec::new();
    let mut symbol = dice.below(LETTERS);
    for _ in 0..dice.within(2..=4) {
        let mut left = dice.within(1..=9);
        message.extend(vec![letter(symbol); left]);
        while left > 0 {
            runs.push((left.min(longest), symbol));
            left -= left.min(longest);
        }
        symbol = (symbol + dice.within(1..=LETTERS - 1)) % LETTERS;
    }
    let mut script = Script::default();
    script.key("alphabet", alphabet(LETTERS));
    script.key("count_width", width.map_or("gamma".to_owned(), |width| width.to_string()));
    script.key("encode", message);
    Work { script, width, runs }
}

impl Work {
    fn hand_in(mut self, dice: &mut Dice) -> Script {
        let spellings: [fn(usize, char) -> String; 5] = [
            |count, symbol| format!("{count}{symbol}"),
            |count, symbol| format!("{symbol}{count}"),
            |count, symbol| format!("({count},{symbol}) "),
            |count, symbol| format!("({symbol}; {count}), "),
            |count, symbol| format!("{count} × {symbol}  "),
        ];
        let spell = dice.pick(&spellings);
        self.script
            .answer("runs", self.runs.iter().map(|&(count, symbol)| spell(count, letter(symbol))).collect::<String>());
        let word = |&(count, symbol): &(usize, usize)| {
            let width = self.width.unwrap_or(2 * width_for(count + 1) - 1);
            bits(count, width) + &bits(symbol, width_for(LETTERS))
        };
        let coded: String = self.runs.iter().map(word).collect();
        self.script.answer("bits", &coded);
        self.script.answer("size", coded.len());
        self.script
    }
}

fn careful(dice: &mut Dice) -> Script {
    work(dice).hand_in(dice)
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, _) = slipping(dice)?;
    script.answers.truncate(1);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = work(dice);
    let item = dice.below(work.runs.len());
    let (count, symbol) = work.runs[item];
    work.runs[item].0 = if count == 1 { 2 } else { count - 1 };
    Some((
        work.hand_in(dice),
        Slip { result: "runs", item: Some(item), right: format!("({count}, {})", letter(symbol)) },
    ))
}
