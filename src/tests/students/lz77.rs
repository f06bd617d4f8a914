use super::lz78::{flip_a_bit, misread};
use super::paper::{Script, Slip, Student, alphabet, bits, letter, message, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "lz77", careful, false_, slipping };

#[derive(Clone, Copy, PartialEq)]
struct Token {
    distance: usize,
    length: usize,
    symbol: usize,
}

struct Paper {
    letters: usize,
    history: String,
    message: String,
    window: usize,
    lookahead: usize,
    overlap: bool,
    /// `None` where each tie is broken at random.
    tie: Option<&'static str>,
}

impl Paper {
    fn draw(dice: &mut Dice) -> Self {
        let letters = dice.within(2..=3);
        let known = dice.pick(&[0, 0, 4]);
        let length = dice.within(8..=18);
        Self {
            letters,
            history: message(dice, letters, known),
            message: message(dice, letters, length),
            window: dice.within(3..=9),
            lookahead: dice.within(3..=8),
            overlap: dice.below(3) > 0,
            tie: dice.pick(&[None, None, Some("nearest"), Some("farthest")]),
        }
    }

    fn script(&self, sets_overlap: bool) -> Script {
        let mut script = Script::default();
        script.key("alphabet", alphabet(self.letters));
        script.key("window", self.window);
        script.key("lookahead", self.lookahead);
        if !self.history.is_empty() {
            script.key("history", &self.history);
        }
        if sets_overlap {
            script.key("overlap", self.overlap);
        }
        script
    }

    fn to_encode(&self, sets_overlap: bool) -> Script {
        let mut script = self.script(sets_overlap);
        if let Some(tie) = self.tie {
            script.key("match", tie);
        }
        script.key("encode", &self.message);
        script
    }

    fn to_decode(&self, dice: &mut Dice, tokens: &[Token]) -> Script {
        let mut script = self.script(true);
        if dice.below(2) == 0 {
            script.key("decode_tokens", written("(D,L,X) ", tokens));
        } else {
            script.key("decode", self.words(tokens).concat());
        }
        script
    }

    /// The match of turn `hasty` is cut a symbol too soon, if there is one.
    fn tokens(&self, dice: &mut Dice, hasty: Option<usize>) -> Vec<Token> {
        let text = format!("{}{}", self.history, self.message).into_bytes();
        let mut tokens = Vec::new();
        let mut position = self.history.len();
        while position < text.len() {
            let mut length = self.lookahead.min(text.len() - position) - 1;
            while length > 0 && self.distances(&text, position, length).is_empty() {
                length -= 1;
            }
            if hasty == Some(tokens.len()) {
                length = length.saturating_sub(1);
            }
            let distances = self.distances(&text, position, length);
            let distance = match self.tie {
                _ if length == 0 => 0,
                Some("nearest") => distances[0],
                Some(_) => distances[distances.len() - 1],
                None => dice.pick(&distances),
            };
            tokens.push(Token { distance, length, symbol: usize::from(text[position + length] - b'a') });
            position += length + 1;
        }
        tokens
    }

    /// Of the matches of one length, from the nearest.
    fn distances(&self, text: &[u8], position: usize, length: usize) -> Vec<usize> {
        let least = if self.overlap { 1 } else { length };
        let matches = |distance: &usize| text[position - distance..].starts_with(&text[position..position + length]);
        (least..=self.window.min(position)).filter(matches).collect()
    }

    fn words(&self, tokens: &[Token]) -> Vec<String> {
        let word = |token: &Token| {
            bits(token.distance, width_for(self.window + 1))
                + &bits(token.length, width_for(self.lookahead))
                + &bits(token.symbol, width_for(self.letters))
        };
        tokens.iter().map(word).collect()
    }

    fn answer_from_bits(&self, script: &mut Script, bits: &str) {
        script.answer("bits", bits);
        script.answer("rate", format!("{}/{}", bits.len(), self.message.len()));
    }
}

fn written(form: &str, tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        let numbers = form.replace('D', &token.distance.to_string()).replace('L', &token.length.to_string());
        text += &numbers.replace('X', &letter(token.symbol).to_string());
    }
    text
}

fn any_form(dice: &mut Dice) -> &'static str {
    dice.pick(&["(D,L,X) ", "<D, L, C(X)>", "[D, L, 'X'], ", "D L X  "])
}

fn careful(dice: &mut Dice) -> Script {
    let paper = Paper::draw(dice);
    let tokens = paper.tokens(dice, None);
    if dice.below(5) == 0 {
        let mut script = paper.to_decode(dice, &tokens);
        script.answer("decoded", &paper.message);
        return script;
    }
    let mut script = paper.to_encode(dice.below(2) == 0);
    let idle_distance = dice.pick(&[0, 0, 1]);
    let on_paper: Vec<Token> =
        tokens.iter().map(|&token| Token { distance: token.distance.max(idle_distance), ..token }).collect();
    script.answer("tokens", written(any_form(dice), &on_paper));
    let words = paper.words(&tokens);
    script.answer("words", spaced(&words));
    paper.answer_from_bits(&mut script, &words.concat());
    script
}

/// Tokens that decode to the message, but miss a longer match or need more room than there is.
fn false_(dice: &mut Dice) -> Option<Script> {
    let mut paper = Paper::draw(dice);
    let mut script = paper.to_encode(true);
    let right = paper.tokens(dice, None);
    let mut hasty = None;
    match dice.below(4) {
        0 => paper.window += 4,
        1 => paper.overlap = !paper.overlap,
        _ => hasty = Some(dice.below(right.len())),
    }
    let tokens = paper.tokens(dice, hasty);
    if tokens.iter().map(|token| token.length).eq(right.iter().map(|token| token.length)) {
        return None;
    }
    match dice.below(3) {
        0 => script.answer("words", spaced(&paper.words(&tokens))),
        1 => script.answer("bits", paper.words(&tokens).concat()),
        _ => script.answer("tokens", written(any_form(dice), &tokens)),
    }
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let paper = Paper::draw(dice);
    let mut tokens = paper.tokens(dice, None);
    let turn = dice.below(tokens.len());
    let result = dice.pick(&["tokens", "tokens", "words", "bits", "decoded"]);
    if result == "decoded" {
        let script = paper.to_decode(dice, &tokens);
        return Some(misread(dice, script, &paper.message));
    }
    let mut right = paper.words(&tokens)[turn].clone();
    if result == "tokens" {
        right = written("(D, L, X)", &tokens[turn..=turn]);
        if tokens[turn].length > 0 && dice.below(2) == 0 {
            tokens = paper.tokens(dice, Some(turn));
        } else {
            tokens[turn].symbol = (tokens[turn].symbol + 1) % paper.letters;
        }
    }

    let mut script = paper.to_encode(true);
    script.answer("tokens", written(any_form(dice), &tokens));
    let mut words = paper.words(&tokens);
    if result == "words" {
        flip_a_bit(dice, &mut words[turn]);
    }
    script.answer("words", spaced(&words));
    if result == "bits" {
        flip_a_bit(dice, &mut words[turn]);
    }
    paper.answer_from_bits(&mut script, &words.concat());
    Some((script, Slip { result, item: Some(turn), right }))
}
