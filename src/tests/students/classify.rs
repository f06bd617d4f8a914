use super::measuring::{RESULTS, Sheet, Source, kraft_sum};
use super::paper::{Script, Slip, Student, bits, letter, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "classify", careful, false_, slipping };

const SPEED: f64 = 10.0;

fn draw_code(dice: &mut Dice, script: &mut Script) -> Vec<String> {
    let mut code = Vec::new();
    let mut entries = Vec::new();
    for symbol in 0..dice.within(3..=4) {
        let length = dice.within(1..=3);
        code.push(bits(dice.below(1 << length), length));
        entries.push(format!("{}={}", letter(symbol), code[symbol]));
    }
    script.key("code", spaced(&entries));
    code
}

fn readings(code: &[String], string: &str) -> usize {
    if string.is_empty() {
        return 1;
    }
    code.iter().filter_map(|word| string.strip_prefix(word.as_str())).map(|rest| readings(code, rest)).sum()
}

/// Words of three bits leave few suffixes, so an ambiguity shows within this many bits or not at all.
fn strings() -> impl Iterator<Item = String> {
    (1..=10).flat_map(|length| (0..1 << length).map(move |value| bits(value, length)))
}

fn any_pair(code: &[String], test: impl Fn(&str, &str) -> bool) -> bool {
    (0..code.len()).any(|first| (0..code.len()).any(|second| first != second && test(&code[first], &code[second])))
}

fn yes_if(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}

fn work(dice: &mut Dice, slips_in: Option<&'static str>) -> Sheet {
    let mut script = Script::default();
    let code = draw_code(dice, &mut script);
    let source = Source::new(code.iter().map(|_| dice.within(1..=6)).collect(), 1);
    script.key("source", source.table(&source.counts.iter().map(usize::to_string).collect::<Vec<_>>()));
    script.key("symbol_rate", SPEED);
    let mut sheet = Sheet::new(dice, script, slips_in);

    let ambiguous: Vec<String> = strings().filter(|string| readings(&code, string) > 1).collect();
    let mut is_prefix = !any_pair(&code, |first, second| second.starts_with(first));
    if slips_in == Some("prefix") {
        is_prefix = !is_prefix;
        sheet.slip = Some(Slip { result: "prefix", item: None, right: "yes".to_owned() });
    }
    sheet.script.answer("regular", yes_if(!any_pair(&code, |first, second| first == second)));
    sheet.script.answer("prefix", yes_if(is_prefix));
    sheet.script.answer("decipherable", yes_if(is_prefix || ambiguous.is_empty()));
    if !ambiguous.is_empty() {
        sheet.script.answer("ambiguity", &ambiguous[dice.below(ambiguous.len())]);
    }
    sheet.write("kraft_sum", kraft_sum(&code, 2));
    let entropy = sheet.entropy(&source);
    let rate = sheet.measure(&source, &code, 2, entropy);
    sheet.write("information_rate", SPEED * entropy / rate);
    sheet
}

fn careful(dice: &mut Dice) -> Script {
    work(dice, None).script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let mut script = Script::default();
    let code = draw_code(dice, &mut script);
    if strings().all(|string| readings(&code, &string) < 2) {
        script.answer("decipherable", "no");
        return Some(script);
    }
    let plain: Vec<String> = strings().filter(|string| readings(&code, string) < 2).take(40).collect();
    script.answer("ambiguity", plain.get(dice.below(plain.len().max(1)))?);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let results = [&RESULTS[..], &["prefix", "prefix", "information_rate"]].concat();
    let result = results[dice.below(results.len())];
    let sheet = work(dice, Some(result));
    Some((sheet.script, sheet.slip?))
}
