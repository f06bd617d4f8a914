use super::paper::{Script, Slip, Student, alphabet, bits, message, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "lzss", careful, false_, slipping };

const LETTERS: usize = 3;

#[derive(Clone, Copy)]
enum Token {
    Literal(u8),
    Match { distance: usize, length: usize },
}

struct Work {
    script: Script,
    window: usize,
    shortest: usize,
    longest: usize,
    tokens: Vec<Token>,
}

/// Of equally long matches, any is taken.
fn work(dice: &mut Dice, may_overlap: bool) -> Work {
    let window = dice.pick(&[4, 6, 8]);
    let shortest = dice.within(1..=2);
    let longest = dice.within(3..=5);
    let letters = dice.within(2..=LETTERS);
    let text = message(dice, letters, 12);
    let symbols = text.as_bytes();
    let mut tokens = Vec::new();
    let mut position = 0;
    while position < symbols.len() {
        let length_at = |distance: usize| {
            let most = longest.min(symbols.len() - position).min(if may_overlap { longest } else { distance });
            (0..most).take_while(|step| symbols[position + step] == symbols[position + step - distance]).count()
        };
        let distances = 1..=window.min(position);
        let length = distances.clone().map(length_at).max().unwrap_or(0);
        if length < shortest {
            tokens.push(Token::Literal(symbols[position]));
            position += 1;
        } else {
            let best: Vec<usize> = distances.filter(|&distance| length_at(distance) == length).collect();
            tokens.push(Token::Match { distance: dice.pick(&best), length });
            position += length;
        }
    }
    let mut script = Script::default();
    script.key("alphabet", alphabet(LETTERS));
    script.key("window", window);
    script.key("min_match", shortest);
    script.key("lookahead", longest);
    script.key("encode", text);
    Work { script, window, shortest, longest, tokens }
}

fn with_flag(token: Token) -> String {
    match token {
        Token::Literal(symbol) => format!("(0, {})", char::from(symbol)),
        Token::Match { distance, length } => format!("(1, {distance}, {length})"),
    }
}

fn without_flag(token: Token) -> String {
    match token {
        Token::Literal(symbol) => char::from(symbol).to_string(),
        Token::Match { distance, length } => format!("<{distance};{length}>"),
    }
}

impl Work {
    fn hand_in(mut self, dice: &mut Dice) -> Script {
        let spell = dice.pick(&[with_flag, without_flag]);
        let between = dice.pick(&["", " ", ", "]);
        self.script.answer("tokens", self.tokens.iter().copied().map(spell).collect::<Vec<_>>().join(between));
        let word = |&token: &Token| match token {
            Token::Literal(symbol) => format!("0{}", bits(usize::from(symbol - b'a'), width_for(LETTERS))),
            Token::Match { distance, length } => {
                let lengths = self.longest - self.shortest + 1;
                format!(
                    "1{}{}",
                    bits(distance - 1, width_for(self.window)),
                    bits(length - self.shortest, width_for(lengths))
                )
            }
        };
        let coded: String = self.tokens.iter().map(word).collect();
        self.script.answer("bits", &coded);
        self.script.answer("size", coded.len());
        self.script
    }
}

fn careful(dice: &mut Dice) -> Script {
    let may_overlap = dice.below(3) > 0;
    work(dice, may_overlap).hand_in(dice)
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, _) = slipping(dice)?;
    script.answers.truncate(1);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = work(dice, true);
    work.script.key("overlap", true);
    let item = dice.below(work.tokens.len());
    let right = work.tokens[item];
    work.tokens[item] = match right {
        Token::Literal(symbol) => Token::Literal(if symbol == b'a' { b'b' } else { b'a' }),
        Token::Match { distance, length } => {
            Token::Match { distance, length: if length == work.shortest { length + 1 } else { length - 1 } }
        }
    };
    Some((work.hand_in(dice), Slip { result: "tokens", item: Some(item), right: with_flag(right) }))
}
