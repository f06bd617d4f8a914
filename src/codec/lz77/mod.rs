//! Lempel and Ziv's code of 1977: a copy from the recent past, then one more symbol.

mod matcher;
mod story;
mod words;

use std::sync::Arc;

use self::matcher::Matcher;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Limit, Name, Symbol, Words, index_width, listing, watch};
use crate::problem::common::{
    ALPHABET, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, HISTORY, MACHINE_BITS, MOST_SYMBOLS, RATE, WORDS,
};
use crate::problem::{
    At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Form, Job, Key, Kind, Level, Message, Raw, Shape, Written,
};
use crate::trace::{Output, Ruling, Value};

static WINDOW: Key = Key::integer("window", 1, MOST_SYMBOLS, Some(4095), say::window_key);
static LOOKAHEAD: Key = Key::integer("lookahead", 1, MOST_SYMBOLS, Some(16), say::lookahead_key);
static MATCH: Key = Key::convention("match", Kind::Choice(&["nearest", "farthest"]), say::match_key);
static DECODE_TOKENS: Key = Key::free("decode_tokens", Shape::Tokens, say::decode_tokens_key);

static TOKENS: Output = Output::main("tokens", say::tokens);

const OVERLAP: &str = "overlap";
const FULL_LENGTH: &str = "longest allowed";

pub(super) static CODEC: Codec = Codec {
    name: "lz77",
    title: say::title,
    about: say::about,
    keys: &[&WINDOW, &LOOKAHEAD, &MATCH, &ALPHABET, &HISTORY, &ENCODE, &ENCODE_FILE, &DECODE, &DECODE_TOKENS, &COUNT],
    outputs: &[&TOKENS, &WORDS, &MACHINE_BITS, &RATE, &DECODED],
    mistakes: &[],
    example: &[("window", "7"), ("lookahead", "4"), ("encode", "abracadabra")],
    drill: Drill { draft, points: [&[], &[OVERLAP], &[OVERLAP, FULL_LENGTH]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    solve,
};

#[derive(Clone, Copy, PartialEq)]
struct Token {
    distance: u32,
    length: u32,
    next: Symbol,
}

#[derive(Clone)]
struct Setup {
    alphabet: Arc<Alphabet>,
    window: usize,
    lookahead: usize,
    history: Message,
}

impl Setup {
    /// The bits of a distance, of a length and of a symbol.
    fn widths(&self) -> [usize; 3] {
        [index_width(self.window as u64 + 1), index_width(self.lookahead as u64), self.alphabet.literal_width()]
    }

    fn words(&self, tokens: &[Token]) -> Result<Words, Limit> {
        let (mut words, widths) = (Words::default(), self.widths());
        Limit::OutputDigits.admit(tokens.len() * widths.iter().sum::<usize>())?;
        for token in tokens {
            [token.distance, token.length, token.next]
                .into_iter()
                .zip(widths)
                .for_each(|(field, width)| words.digits.push_bits(field.into(), width));
            words.end_word()?;
        }
        Ok(words)
    }

    fn value(&self, token: Token) -> Value {
        Value::Tuple(vec![
            Value::integer(token.distance),
            Value::integer(token.length),
            Value::Name(self.alphabet.name(token.next)),
        ])
    }

    fn token(&self, value: &Value) -> Option<Token> {
        let Value::Tuple(fields) = value else { return None };
        let field = |index: usize| u32::try_from(fields.get(index)?.to_u64()?).ok();
        Some(Token {
            distance: field(0)?,
            length: field(1)?,
            next: self.alphabet.find(&fields.get(2)?.as_name()?.text)?,
        })
    }

    /// Adds what a token stands for to the text. The error says why it stands for nothing.
    fn copy(&self, token: Token, text: &mut Vec<Symbol>) -> Result<(), Text> {
        let (distance, length) = (token.distance as usize, token.length as usize);
        match (distance, length) {
            _ if distance > self.window => return Err(say::past_window(distance, self.window)),
            _ if distance > text.len() => return Err(say::before_start(distance, text.len())),
            _ if length >= self.lookahead => return Err(say::past_lookahead(length, self.lookahead)),
            (0, 1..) => return Err(say::no_distance(length)),
            // One at a time, as a copy may run into what it has just written.
            _ => (0..length).for_each(|_| text.push(text[text.len() - distance])),
        }
        text.push(token.next);
        Ok(())
    }
}

fn encode(setup: &Setup, text: &[Symbol], farthest: bool) -> Result<Vec<Token>, Fault> {
    let (mut matcher, mut tokens, mut position) =
        (Matcher::new(text, setup.window, farthest), Vec::new(), setup.history.len());
    while position < text.len() {
        watch::tick_at(tokens.len(), position, text.len());
        let (distance, length) = matcher.find(position, setup.lookahead.min(text.len() - position) - 1)?;
        tokens.push(Token { distance: distance as u32, length: length as u32, next: text[position + length] });
        position += length + 1;
    }
    Ok(tokens)
}

/// The fields of `[[0, 0, "a"], [1, 2, "b"]]`, or of `(0,0,a) (1,2,b)`, in a row.
fn token_fields(raw: &Raw) -> Result<Vec<Raw>, Fault> {
    Ok(match &raw.form {
        Form::List(tokens) => tokens.iter().map(Raw::words).collect::<Result<Vec<_>, _>>()?.concat(),
        _ => listing::fields(raw.as_str()?).into_iter().map(|field| raw.piece(listing::unquote(field))).collect(),
    })
}

/// Tokens spell their symbols out, so they need no alphabet beside them.
fn alphabet_history_and_message(job: &mut Job) -> Result<(Arc<Alphabet>, Message, Option<Message>), Fault> {
    if job.has(&ALPHABET) || !job.has(&DECODE_TOKENS) {
        return job.alphabet_history_and_message();
    }
    let fields = job.required(&DECODE_TOKENS, token_fields)?;
    if fields.len() < 3 {
        return Err(Fault::of(&DECODE_TOKENS, say::token_form()));
    }
    let spelt = Written::of_names(&DECODE_TOKENS, fields.iter().skip(2).step_by(3))?;
    let written = [job.written(&HISTORY)?, job.written_or_file(&ENCODE, &ENCODE_FILE)?, Some(spelt)];
    let (alphabet, [history, message, _]) = job.alphabet_of(written)?;
    Ok((alphabet, history.unwrap_or_default(), message))
}

fn read_tokens(raw: &Raw, alphabet: &Alphabet) -> Result<Vec<Token>, Fault> {
    let fields = token_fields(raw)?;
    let token = |(fields, number): (&[Raw], usize)| {
        let [distance, length, next] = fields else { return Err(raw.fault(say::token_form())) };
        let name = next.as_str()?;
        let next = alphabet
            .find_typed(name)
            .ok_or_else(|| next.fault(input::bad_item(number, say::stranger(Name::of(name)))))?;
        Ok(Token {
            distance: distance.integer(0, MOST_SYMBOLS)? as u32,
            length: length.integer(0, MOST_SYMBOLS)? as u32,
            next,
        })
    };
    fields.chunks(3).zip(1..).map(token).collect()
}

/// The tokens, and the text with its history.
type Decoded = (Vec<Token>, Vec<Symbol>);

/// `None` if there is nothing to decode.
fn decode(job: &mut Job, setup: &Setup) -> Result<Option<Decoded>, Fault> {
    job.at_most_one(&DECODE, &DECODE_TOKENS)?;
    let (mut text, start) = (setup.history.to_vec(), setup.history.len());
    if let Some(tokens) = job.optional(&DECODE_TOKENS, |raw| read_tokens(raw, &setup.alphabet))? {
        for (&token, number) in tokens.iter().zip(1usize..) {
            setup.copy(token, &mut text).map_err(|reason| input::bad_item(number, reason)).at(&DECODE_TOKENS)?;
            Limit::Message.admit(text.len() - start).at(&DECODE_TOKENS)?;
        }
        return Ok(Some((tokens, text)));
    }
    let Some(digits) = job.code_digits(2)? else { return Ok(None) };
    let (mut reader, mut tokens, widths) = (Reader::new(&digits, job.count()?), Vec::new(), setup.widths());
    while reader.next_word(text.len() - start).at(&DECODE)? {
        watch::tick_at(tokens.len(), reader.position(), digits.len());
        let token = Token {
            distance: reader.bits(widths[0])? as u32,
            length: reader.bits(widths[1])? as u32,
            next: reader.literal(&setup.alphabet)?,
        };
        setup.copy(token, &mut text).map_err(|reason| reader.refuse(reason))?;
        tokens.push(token);
    }
    Ok(Some((tokens, text)))
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, history, message) = alphabet_history_and_message(job)?;
    let setup = Setup { alphabet, window: job.size(&WINDOW)?, lookahead: job.size(&LOOKAHEAD)?, history };
    if let Some(message) = message {
        let text =
            if setup.history.is_empty() { message.clone() } else { Arc::new([&setup.history[..], &message].concat()) };
        let farthest = job.choice(&MATCH, [false, true])?;
        let own = job.request.own.as_ref().and_then(|own| own.each(|token| setup.token(token)));
        let tokens = Arc::new(own.map_or_else(|| encode(&setup, &text, farthest), Ok)?);
        let words = Arc::new(setup.words(&tokens)?);
        let (known, listed, is_open) = (setup.clone(), tokens.clone(), !job.has(&MATCH));
        let outcome = job.put(&TOKENS, || Value::list(tokens.len(), move |index| known.value(listed[index])));
        let (known, ours, whole) = (setup.clone(), tokens.clone(), text.clone());
        // Left open, the choice among equally long matches is free at each token.
        outcome.judged_by(move |given| {
            let (theirs, mut copied) = (given.each(|token| known.token(token))?, known.history.to_vec());
            let is_greedy = theirs.len() == ours.len()
                && theirs
                    .iter()
                    .zip(ours.iter())
                    .all(|(a, b)| a.length == b.length && (a.distance == 0) == (b.distance == 0));
            let copies =
                is_greedy && theirs.iter().all(|&token| known.copy(token, &mut copied).is_ok()) && copied == *whole;
            (is_open && copies).then(|| Ruling::default().adopting(given.clone()))
        });
        let known = setup.clone();
        job.put_words_from(&words, &TOKENS, move |tokens| known.words(&tokens.each(|token| known.token(token))?).ok());
        job.put_rate(words.digits.len(), message.len());
        if job.traces(text.len()) {
            job.chapter(story::Sliding::new(setup.clone(), tokens, text, words, Direction::Encoding));
        }
    }
    if let Some((tokens, text)) = decode(job, &setup)? {
        let decoded = &text[setup.history.len()..];
        let decoded = Arc::new(decoded[..job.count_within(decoded.len())?].to_vec());
        job.put_decoded(&setup.alphabet, &decoded);
        if job.traces(text.len()) {
            let words = Arc::new(setup.words(&tokens)?);
            job.chapter(story::Sliding::new(setup, Arc::new(tokens), Arc::new(text), words, Direction::Decoding));
        }
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let mut draft = drafts::fixed([("window", "7"), ("lookahead", level.pick(["4", "8", "4"])), ("match", "nearest")]);
    draft.extend(drafts::over_alphabet(dice, level.pick([3, 2, 3]), level.pick([7..=9, 11..=13, 15..=17])));
    draft
}
