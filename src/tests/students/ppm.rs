use super::paper::{Calculator, Script, Slip, Student, alphabet, message, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "ppm", careful, false_, slipping };

const LETTERS: usize = 3;
const ESCAPE_NAMES: [&str; 6] = ["$", "esc", "éch", "△", "Δ", "#"];

#[derive(Clone, Copy)]
struct Conventions {
    method: char,
    excludes: bool,
    recounts: bool,
    updates_all: bool,
    escapes_at_the_bottom: bool,
}

/// A line of the student's list. Order −1 has no context, and an escape no symbol.
#[derive(Clone)]
struct Line {
    context: Option<String>,
    symbol: Option<char>,
    weight: usize,
    total: usize,
}

#[derive(Clone)]
struct Row {
    context: String,
    counts: Vec<(char, usize)>,
}

struct Paper {
    conventions: Conventions,
    order: usize,
    text: String,
    table: Vec<Row>,
    lines: Vec<Line>,
}

impl Conventions {
    fn weight(self, count: usize) -> usize {
        match self.method {
            'B' => count - 1,
            'D' => 2 * count - 1,
            _ => count,
        }
    }

    fn escape_weight(self, distinct: usize) -> usize {
        if self.method == 'A' { 1 } else { distinct }
    }
}

impl Paper {
    fn contexts(&self) -> Vec<String> {
        let longest = self.order.min(self.text.len());
        (0..=longest).rev().map(|order| self.text[self.text.len() - order..].to_owned()).collect()
    }

    fn code(&mut self, symbol: char) {
        let conventions = self.conventions;
        let mut excluded = Vec::new();
        for context in self.contexts() {
            let Some(row) = self.table.iter().find(|row| row.context == context) else { continue };
            let left: Vec<_> = row.counts.iter().filter(|(seen, _)| !excluded.contains(seen)).collect();
            let mut offered: Vec<_> = left.iter().map(|&&(seen, count)| (seen, conventions.weight(count))).collect();
            offered.retain(|&(_, weight)| weight > 0);
            if offered.is_empty() {
                continue;
            }
            let escape = conventions.escape_weight(if conventions.recounts { left.len() } else { row.counts.len() });
            let total = escape + offered.iter().map(|(_, weight)| weight).sum::<usize>();
            if let Some(&(_, weight)) = offered.iter().find(|(seen, _)| *seen == symbol) {
                self.lines.push(Line { context: Some(context), symbol: Some(symbol), weight, total });
                return;
            }
            self.lines.push(Line { context: Some(context), symbol: None, weight: escape, total });
            if conventions.excludes {
                excluded.extend(offered.iter().map(|&(seen, _)| seen));
            }
        }
        let total = LETTERS - excluded.len() + usize::from(conventions.escapes_at_the_bottom);
        self.lines.push(Line { context: None, symbol: Some(symbol), weight: 1, total });
    }

    fn read(&mut self, symbol: char) {
        self.code(symbol);
        let used = self.lines.last().unwrap().context.clone();
        for context in self.contexts() {
            if !self.table.iter().any(|row| row.context == context) {
                self.table.push(Row { context: context.clone(), counts: Vec::new() });
            }
            let row = self.table.iter_mut().find(|row| row.context == context).unwrap();
            match row.counts.iter_mut().find(|(seen, _)| *seen == symbol) {
                Some((_, count)) => *count += 1,
                None => row.counts.push((symbol, 1)),
            }
            if !self.conventions.updates_all && used == Some(context) {
                break;
            }
        }
        self.text.push(symbol);
    }

    /// `escape` is the name under which each row gives its escape's weight, plus `error` in the last.
    fn counts(&self, escape: Option<&str>, error: usize) -> String {
        let mut rows = Vec::new();
        for (index, row) in self.table.iter().enumerate() {
            let mut cells: Vec<String> = row.counts.iter().map(|(symbol, count)| format!("{symbol}={count}")).collect();
            let error = if index + 1 == self.table.len() { error } else { 0 };
            cells.extend(
                escape.map(|name| format!("{name}={}", self.conventions.escape_weight(row.counts.len()) + error)),
            );
            rows.push(format!("{}: {}", shown(&row.context), spaced(&cells)));
        }
        rows.join("; ")
    }

    fn escapes(&self) -> String {
        let entry = |row: &Row| format!("{}={}", shown(&row.context), self.conventions.escape_weight(row.counts.len()));
        spaced(&self.table.iter().map(entry).collect::<Vec<_>>())
    }

    fn each_line(&self, write: impl Fn(&Line) -> String) -> String {
        spaced(&self.lines.iter().map(write).collect::<Vec<_>>())
    }

    fn sent(&self, escape: &str) -> String {
        self.each_line(|line| line.symbol.map_or(escape.to_owned(), String::from))
    }

    fn contexts_used(&self, as_orders: bool) -> String {
        self.each_line(|line| match &line.context {
            None => "−1".to_owned(),
            Some(context) if as_orders => context.len().to_string(),
            Some(context) => shown(context).to_owned(),
        })
    }

    fn probabilities(&self) -> String {
        self.each_line(|line| format!("{}/{}", line.weight, line.total))
    }

    fn costs(&self) -> Vec<f64> {
        self.lines.iter().map(|line| (line.total as f64 / line.weight as f64).log2()).collect()
    }
}

fn shown(context: &str) -> &str {
    if context.is_empty() { "ε" } else { context }
}

fn worked(dice: &mut Dice, sets_conventions: bool) -> (Script, Paper) {
    let conventions = Conventions {
        method: dice.pick(&['A', 'B', 'C', 'C', 'D']),
        excludes: dice.below(2) == 0,
        recounts: dice.below(2) == 0,
        updates_all: dice.below(3) > 0,
        escapes_at_the_bottom: dice.below(2) == 0,
    };
    let order = dice.within(0..=2);
    let history_length = dice.pick(&[0, 6]);
    let history = message(dice, LETTERS, history_length);
    let text = message(dice, LETTERS, 5);
    let mut paper = Paper { conventions, order, text: String::new(), table: Vec::new(), lines: Vec::new() };
    history.chars().for_each(|symbol| paper.read(symbol));
    paper.lines.clear();
    text.chars().for_each(|symbol| paper.read(symbol));

    let mut script = Script::default();
    script.key("order", order);
    script.key("alphabet", alphabet(LETTERS));
    if !history.is_empty() {
        script.key("history", history);
    }
    script.key("encode", text);
    if sets_conventions {
        script.key("escape", conventions.method);
        script.key("exclusion", conventions.excludes);
        script.key("recount", conventions.recounts);
        script.key("update", if conventions.updates_all { "all" } else { "used" });
        script.key("novel", if conventions.escapes_at_the_bottom { "alphabet-and-escape" } else { "alphabet" });
    }
    (script, paper)
}

fn answer_costs(script: &mut Script, costs: &[f64], calculator: Calculator) {
    script.answer("costs", spaced(&costs.iter().map(|&cost| calculator.written(cost)).collect::<Vec<_>>()));
    script.answer("cost", calculator.written(costs.iter().map(|&cost| calculator.rounded(cost)).sum()));
}

fn careful(dice: &mut Dice) -> Script {
    let (mut script, paper) = worked(dice, false);
    let escape = dice.pick(&ESCAPE_NAMES);
    script.answer("contexts", paper.counts(dice.pick(&[None, Some(escape)]), 0));
    script.answer("escapes", paper.escapes());
    script.answer("sent", paper.sent(escape));
    script.answer("coding_contexts", paper.contexts_used(dice.below(2) == 0));
    script.answer("probabilities", paper.probabilities());
    answer_costs(&mut script, &paper.costs(), Calculator::draw(dice));
    script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, mut paper) = worked(dice, true);
    let item = dice.below(paper.lines.len());
    match dice.below(4) {
        0 => script.answer("contexts", paper.counts(Some(dice.pick(&ESCAPE_NAMES)), 1)),
        1 => script.answer("probabilities", paper.probabilities() + " 1/2"),
        2 => {
            paper.lines.remove(item);
            script.answer("sent", paper.sent("△"));
        }
        _ => {
            let context = paper.lines[item].context.as_mut().filter(|context| !context.is_empty())?;
            let other = if context.starts_with('a') { "b" } else { "a" };
            context.replace_range(..1, other);
            script.answer("coding_contexts", paper.contexts_used(false));
        }
    }
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let (mut script, mut paper) = worked(dice, true);
    let calculator = Calculator::draw(dice);
    let item = dice.below(paper.lines.len());
    let slip = match dice.below(4) {
        0 => {
            let row = dice.below(paper.table.len());
            let counts = &mut paper.table[row].counts;
            let unseen = alphabet(LETTERS).chars().find(|letter| counts.iter().all(|(seen, _)| seen != letter));
            match unseen {
                Some(letter) => counts.push((letter, 1)),
                None => counts[0].1 += 1,
            }
            script.answer("contexts", paper.counts(dice.pick(&[None, Some("△")]), 0));
            script.answer("escapes", paper.escapes());
            Slip { result: "contexts", item: None, right: String::new() }
        }
        1 => {
            let line = &mut paper.lines[item];
            let right = format!("{}/{}", line.weight, line.total);
            line.total += dice.within(1..=2);
            script.answer("probabilities", paper.probabilities());
            answer_costs(&mut script, &paper.costs(), calculator);
            Slip { result: "probabilities", item: Some(item), right }
        }
        2 => {
            let mut costs = paper.costs();
            let right = calculator.written(costs[item]);
            costs[item] += 0.5;
            script.answer("probabilities", paper.probabilities());
            answer_costs(&mut script, &costs, calculator);
            Slip { result: "costs", item: Some(item), right }
        }
        _ => {
            let right = paper.lines[item].context.replace("ccc".to_owned()).unwrap_or_default();
            script.answer("coding_contexts", paper.contexts_used(false));
            Slip { result: "coding_contexts", item: Some(item), right }
        }
    };
    Some((script, slip))
}
