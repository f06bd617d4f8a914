use std::cmp::Reverse;

use super::paper::{Calculator, Script, Slip, Student, alphabet, bits, message, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "adaptive-huffman", careful, false_, slipping };

const ESCAPE: char = '?';
const INNER: char = '#';
const LENGTH: usize = 9;

#[derive(Clone, Copy)]
struct Habits {
    letters: usize,
    method: &'static str,
    heavier_gets_zero: bool,
    keeps_escape: bool,
    is_phased: bool,
    /// The sheet does neither.
    sorts_equals_by_name: bool,
    puts_node_below: bool,
}

impl Habits {
    fn draw(dice: &mut Dice) -> Self {
        Self {
            letters: dice.within(2..=6),
            method: dice.pick(&["rebuild", "fgk", "vitter"]),
            heavier_gets_zero: dice.below(2) == 0,
            keeps_escape: dice.below(2) == 0,
            is_phased: dice.below(2) == 0,
            sorts_equals_by_name: false,
            puts_node_below: false,
        }
    }

    fn as_keys(self) -> Script {
        let mut script = Script::default();
        script.key("alphabet", alphabet(self.letters));
        script.key("method", self.method);
        script.key("zero", if self.heavier_gets_zero { "heavier" } else { "lighter" });
        script.key("keep_escape", self.keeps_escape);
        script.key("literal_code", if self.is_phased { "phased" } else { "fixed" });
        script
    }

    fn bit(self, is_heavier: bool) -> char {
        if is_heavier == self.heavier_gets_zero { '0' } else { '1' }
    }

    fn literal(self, symbol: char) -> String {
        let index = symbol as usize - 'a' as usize;
        let e = self.letters.ilog2() as usize;
        let r = self.letters - (1 << e);
        match self.is_phased {
            false => bits(index, width_for(self.letters)),
            true if index < 2 * r => bits(index, e + 1),
            true => bits(index - r, e),
        }
    }

    fn words(self, text: &str) -> Vec<String> {
        let mut list: Vec<(char, usize)> = Vec::new();
        let mut tree = Tree { nodes: vec![Node { label: ESCAPE, weight: 0, first_child: 0 }], habits: self };
        let mut words = Vec::new();
        for symbol in text.chars() {
            let is_new = list.iter().all(|&(seen, _)| seen != symbol);
            let leaf = if is_new { ESCAPE } else { symbol };
            let path = if self.method == "rebuild" { self.rebuilt_path(&list, leaf) } else { tree.path(leaf) };
            words.push(if is_new { path + &self.literal(symbol) } else { path });
            if is_new {
                list.push((symbol, 0));
                tree.add(symbol, list.len() == self.letters);
            }
            tree.count(symbol);
            list.iter_mut().find(|(seen, _)| *seen == symbol).unwrap().1 += 1;
            list.sort_by_key(|&(seen, count)| (Reverse(count), self.sorts_equals_by_name.then_some(seen)));
        }
        words
    }

    fn rebuilt_path(self, counts: &[(char, usize)], leaf: char) -> String {
        let mut list: Vec<(String, usize)> = counts.iter().map(|&(seen, count)| (seen.to_string(), count)).collect();
        list.push((ESCAPE.to_string(), 0));
        let mut path = if counts.is_empty() { "0".to_owned() } else { String::new() };
        while list.len() > 1 {
            let last = list.pop().unwrap();
            let other = list.pop().unwrap();
            if last.0.contains(leaf) || other.0.contains(leaf) {
                path.insert(0, self.bit(other.0.contains(leaf)));
            }
            let weight = last.1 + other.1;
            let stays_above =
                |entry: &&(String, usize)| entry.1 > weight || (self.puts_node_below && entry.1 == weight);
            list.insert(list.iter().filter(stays_above).count(), (last.0 + &other.0, weight));
        }
        path
    }
}

#[derive(Clone, Copy)]
struct Node {
    label: char,
    weight: usize,
    first_child: usize,
}

/// Its nodes are listed by falling number.
struct Tree {
    nodes: Vec<Node>,
    habits: Habits,
}

impl Tree {
    fn find(&self, label: char) -> usize {
        self.nodes.iter().position(|node| node.label == label).unwrap()
    }

    fn parent(&self, at: usize) -> Option<usize> {
        self.nodes.iter().position(|node| node.label == INNER && [node.first_child, node.first_child + 1].contains(&at))
    }

    fn path(&self, leaf: char) -> String {
        let mut at = self.find(leaf);
        let mut path = String::new();
        while let Some(parent) = self.parent(at) {
            path.insert(0, self.habits.bit(at == self.nodes[parent].first_child));
            at = parent;
        }
        path
    }

    fn add(&mut self, symbol: char, is_last: bool) {
        let at = self.find(ESCAPE);
        let escape = self.nodes[at];
        if is_last && !self.habits.keeps_escape {
            self.nodes[at].label = symbol;
            return;
        }
        self.nodes[at] = Node { label: INNER, weight: 0, first_child: self.nodes.len() };
        self.nodes.extend([Node { label: symbol, ..escape }, escape]);
    }

    fn count(&mut self, symbol: char) {
        if self.habits.method == "vitter" { self.vitter(symbol) } else { self.fgk(symbol) }
    }

    fn fgk(&mut self, symbol: char) {
        let mut next = Some(self.find(symbol));
        while let Some(mut at) = next {
            let leader = self.nodes.iter().position(|node| node.weight == self.nodes[at].weight).unwrap();
            if Some(leader) != self.parent(at) {
                self.nodes.swap(at, leader);
                at = leader;
            }
            self.nodes[at].weight += 1;
            next = self.parent(at);
        }
    }

    fn vitter(&mut self, symbol: char) {
        let from = self.find(symbol);
        let weight = self.nodes[from].weight;
        let leaf = self.nodes.iter().position(|node| node.label != INNER && node.weight == weight).unwrap();
        self.nodes.swap(from, leaf);
        let waits = leaf % 2 == 1 && self.nodes[leaf + 1].label == ESCAPE;
        let mut next = if waits { self.parent(leaf) } else { Some(leaf) };
        while let Some(mut at) = next {
            let former_parent = self.parent(at);
            let is_inner = self.nodes[at].label == INNER;
            let passed_weight = self.nodes[at].weight + usize::from(is_inner);
            while at > 0
                && self.nodes[at - 1].weight == passed_weight
                && (self.nodes[at - 1].label == INNER) != is_inner
            {
                self.nodes.swap(at, at - 1);
                at -= 1;
            }
            self.nodes[at].weight += 1;
            next = if is_inner { former_parent } else { self.parent(at) };
        }
        if waits {
            self.nodes[leaf].weight += 1;
        }
    }
}

fn rate(words: &[String]) -> f64 {
    words.concat().len() as f64 / words.len() as f64
}

fn careful(dice: &mut Dice) -> Script {
    let mut habits = Habits::draw(dice);
    let text = message(dice, habits.letters, LENGTH);
    let mut script = habits.as_keys();
    let decodes = dice.below(3) == 0;
    if !decodes {
        script.keys.retain(|(key, _)| *key == "alphabet" || dice.below(2) == 0);
    }
    let has_own_ties = script.keys.iter().all(|(key, _)| *key != "method") && habits.method == "rebuild";
    if has_own_ties {
        habits.sorts_equals_by_name = dice.below(2) == 0;
        habits.puts_node_below = dice.below(2) == 0;
    }
    let words = habits.words(&text);
    script.key("encode", &text);
    script.answer("words", spaced(&words));
    script.answer("bits", words.concat());
    // A rate that is handed in alone does not show how its ties were broken.
    if !has_own_ties {
        script.answer("rate", Calculator::draw(dice).written(rate(&words)));
    }
    if decodes {
        script.key("decode", words.concat());
        script.answer("decoded", text);
    }
    script
}

/// Ties that the problem settles are broken another way, or else there is a slip.
fn false_(dice: &mut Dice) -> Option<Script> {
    let habits = Habits::draw(dice);
    let text = message(dice, habits.letters, LENGTH);
    let mut words = Habits { puts_node_below: true, ..habits }.words(&text);
    if words == habits.words(&text) {
        words[dice.below(LENGTH)].push('0');
    }
    let mut script = habits.as_keys();
    script.key("encode", text);
    script.answer("words", spaced(&words));
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let habits = Habits::draw(dice);
    let mut text = message(dice, habits.letters, LENGTH);
    let mut words = habits.words(&text);
    let mut script = habits.as_keys();
    let result = dice.pick(&["words", "words", "bits", "rate", "decoded"]);
    let item = dice.below(LENGTH);
    if result == "decoded" {
        script.key("decode", words.concat());
        let right = text.remove(item);
        text.insert(item, if right == 'a' { 'b' } else { 'a' });
        script.answer("decoded", text);
        return Some((script, Slip { result, item: Some(item), right: right.to_string() }));
    }
    script.key("encode", text);
    if result == "rate" {
        script.answer("rate", format!("{:.3}", rate(&words) + 0.05));
        return Some((script, Slip { result, item: None, right: format!("{:.3}", rate(&words)) }));
    }
    let slip = Slip { result, item: Some(item), right: words[item].clone() };
    let place = dice.below(words[item].len());
    let flipped = if words[item].remove(place) == '0' { '1' } else { '0' };
    words[item].insert(place, flipped);
    if result == "words" {
        words[item].push('1');
        script.answer("words", spaced(&words));
    }
    script.answer("bits", words.concat());
    script.answer("rate", format!("{}/{LENGTH}", words.concat().len()));
    Some((script, slip))
}
