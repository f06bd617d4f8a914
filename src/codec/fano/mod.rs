//! Fano's code (1949): split the falling list as evenly as possible, again and again.

mod words;

use std::ops::Range;
use std::sync::Arc;

use self::words as say;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{
    self, BLOCK, BLOCKS, CODE, CodeInputs, EFFICIENCY, LEAF_TO_ROOT, MEAN_LENGTH, Objection, REDUNDANCY, Rules,
    VARIANCE, words as shared,
};
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common, text};
use crate::math::{Dice, Limit, Natural, Words, first_where, running_sums};
use crate::problem::common::{
    BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE,
    RATE, RATE_PER_BLOCK, SOURCE, TIE, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level};
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Node, Pane, Pick, Step, Table, grow};

static CUT: Key = Key::convention("cut", Kind::Choice(&["earlier", "later"]), say::cut_key);

pub(super) static CODEC: Codec = Codec {
    name: "fano",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &CUT, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[
        &BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &CODE,
        &MEAN_LENGTH,
        &RATE,
        &EFFICIENCY,
        &REDUNDANCY,
        &VARIANCE,
        &KRAFT_SUM,
        &WORDS,
        &BITS,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK],
    example: &[("source", "A=15 B=7 C=6 D=6 E=5"), ("encode", "BADE")],
    drill: Drill { draft, points: [&[], &[TIE], &[TIE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    solve,
};

/// The blocks by falling weight. A part of it is a range of places.
struct List {
    plan: CodeInputs,
    order: Vec<usize>,
    sums: Vec<Natural>,
}

impl List {
    fn weight(&self, part: &Range<usize>) -> Natural {
        &self.sums[part.end] - &self.sums[part.start]
    }

    /// The most even cuts of a part: the earlier and the later, which differ only on a tie.
    fn cuts(&self, part: &Range<usize>) -> [usize; 2] {
        let middle = &self.sums[part.start] + &self.sums[part.end];
        let late = first_where(part.start + 1..part.end - 1, |cut| &self.sums[cut] * 2u8 >= middle);
        match (&self.sums[late - 1] + &self.sums[late]).cmp(&middle) {
            std::cmp::Ordering::Greater if late - 1 > part.start => [late - 1; 2],
            std::cmp::Ordering::Equal if late - 1 > part.start => [late - 1, late],
            _ => [late; 2],
        }
    }

    fn name(&self, part: &Range<usize>) -> Text {
        let name = |place: usize| self.plan.name(self.order[place]);
        if part.len() <= 4 {
            Text::join(part.clone().map(name), ",")
        } else {
            text!(name(part.start), "…", name(part.end - 1))
        }
    }

    fn weighed(&self, part: &Range<usize>) -> Text {
        text!(self.name(part), " (", self.plan.weight(&self.weight(part)), ")")
    }
}

struct Split {
    part: Range<usize>,
    cut: usize,
    depth: usize,
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let plan = CodeInputs::read(job, 2)?;
    let side = job.choice(&CUT, [0, 1])?;
    let order = plan.blocks.by_falling_weight();
    let list = Arc::new(List {
        sums: running_sums(order.iter().map(|&block| &plan.blocks.weights[block])),
        plan: plan.clone(),
        order,
    });

    let (mut splits, mut in_turn, mut word) = (Vec::new(), Words::default(), Vec::new());
    // Each part, with its depth and the last digit that leads to it.
    let mut pending = vec![(0..list.order.len(), usize::from(list.order.len() == 1), 0)];
    while let Some((part, depth, digit)) = pending.pop() {
        word.truncate(depth.saturating_sub(1));
        word.resize(depth, digit);
        if part.len() == 1 {
            in_turn.push(&word)?;
            continue;
        }
        Limit::NumberBits.admit(depth)?;
        let cuts = list.cuts(&part);
        let cut = job
            .request
            .picks
            .get(splits.len())
            .and_then(|ids| ids.first().copied())
            .filter(|cut| cuts.contains(cut))
            .unwrap_or(cuts[side]);
        pending.extend([(cut..part.end, depth + 1, 1), (part.start..cut, depth + 1, 0)]);
        splits.push(Split { part, cut, depth });
    }
    let code = mcmillan::in_symbol_order(&in_turn, &list.order)?;
    job.chapter(Splitting { list: list.clone(), splits, in_turn });
    let rules = EvenCuts { list, side: job.has(&CUT).then_some(side) };
    plan.report(job, &symbol_code::word_lengths(&code), || Ok(code), Some(Arc::new(rules)))
}

struct EvenCuts {
    list: Arc<List>,
    /// Which of two tied cuts the problem asks for.
    side: Option<usize>,
}

impl Rules for EvenCuts {
    fn objection(&self, code: &Trie, _ours: &Trie) -> Option<Objection> {
        let (list, blocks) = (&self.list, &self.list.plan.blocks);
        let mut pending = vec![(code.root(), 0..blocks.len())];
        while let Some((branch, part)) = pending.pop() {
            let children = code.children(branch);
            let first = code.below(branch).min()?;
            if part.len() == 1 && children.is_empty() || blocks.len() == 1 && code.code.get(0).len() == 1 {
                continue;
            }
            let [a, b] = children[..] else {
                return Some((shared::needless_digit(branch.depth + 1, list.plan.name(first)), Some(first)));
            };
            // Within a part, only its first places reach their weight with so few blocks.
            let is_upper = |child, cut| {
                code.below(child).len() == cut - part.start
                    && code.below(child).map(|block| &blocks.weights[block]).sum::<Natural>()
                        == list.weight(&(part.start..cut))
            };
            let cuts =
                list.cuts(&part).into_iter().enumerate().filter(|&(side, _)| self.side.is_none_or(|set| set == side));
            let mut ways = cuts.flat_map(|(_, cut)| [(a, b, cut), (b, a, cut)]);
            let Some((upper, lower, cut)) = ways.find(|&(upper, _, cut)| is_upper(upper, cut)) else {
                let names = |child| Text::join(code.below(child).take(8).map(|block| list.plan.name(block)), ",");
                return Some((say::uneven(names(a), names(b)), Some(first)));
            };
            pending.extend([(lower, cut..part.end), (upper, part.start..cut)]);
        }
        None
    }
}

/// The splits are in the order in which they are made: a part, then its first half, then its second.
struct Splitting {
    list: Arc<List>,
    splits: Vec<Split>,
    in_turn: Words,
}

impl Splitting {
    /// The index of the split of a part.
    fn split_of(&self, part: &Range<usize>) -> usize {
        let key = |part: &Range<usize>| (part.start, std::cmp::Reverse(part.end));
        self.splits.partition_point(|split| key(&split.part) < key(part))
    }

    fn halves(&self, part: &Range<usize>, done: usize) -> Vec<Range<usize>> {
        let split = self.splits[..done].get(self.split_of(part)).filter(|_| part.len() > 1);
        split.map(|split| vec![part.start..split.cut, split.cut..part.end]).unwrap_or_default()
    }

    /// The parts that hold a place, from the whole list down, after `done` splits.
    fn path(&self, place: usize, done: usize) -> Vec<Range<usize>> {
        let next = |part: &Range<usize>| self.halves(part, done).into_iter().find(|half| half.contains(&place));
        std::iter::successors(Some(0..self.list.order.len()), next).collect()
    }
}

impl Chapter for Splitting {
    fn title(&self) -> Text {
        common::building()
    }

    fn steps(&self) -> usize {
        self.splits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let list = &self.list;
        let Some(Split { part, cut, .. }) = at.checked_sub(1).map(|index| &self.splits[index]) else {
            let rule = if self.splits.is_empty() { shared::lone_symbol() } else { say::start() };
            return Step::new(list.plan.introduction().then(rule)).gives(&[&BLOCKS], 0);
        };
        let (cuts, upper, lower) = (list.cuts(part), part.start..*cut, *cut..part.end);
        let rival = cuts.into_iter().find(|other| other != cut);
        let pick = (list.order.len() <= Pick::MOST).then(|| {
            let label = |cut| text!(list.name(&(part.start..cut)), " | ", list.name(&(cut..part.end)));
            let candidates = (part.start + 1..part.end).map(|id| Candidate {
                id,
                label: label(id),
                class: usize::from(cuts.contains(&id)),
            });
            Pick { turn: at - 1, candidates: candidates.collect(), taken: vec![*cut], rule: say::pick_rule() }
        });
        let sentence = say::split(list.weighed(&upper), list.weighed(&lower))
            .then(rival.map(|cut| say::tie(list.plan.name(list.order[cut - 1]))));
        let finished = [upper, lower].into_iter().filter(|half| half.len() == 1);
        let step = Step::new(sentence)
            .picks(say::ask_cut(list.name(part)), pick.filter(|_| part.len() > 2))
            .point(TIE, rival.is_some());
        finished.fold(step, |step, half| step.gives(&[&CODE], list.order[half.start]))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (list, plan) = (&self.list, &self.list.plan);
        let split = at.checked_sub(1).map(|index| &self.splits[index]);
        let row = |place: usize| {
            let known = if self.splits.is_empty() { 1 } else { self.path(place, at).len() - 1 };
            let texts = [
                plan.name(list.order[place]),
                plan.weight(&plan.blocks.weights[list.order[place]]),
                self.in_turn.get(place)[..known].into(),
            ];
            Cell::row(texts, Emphasis::active_if(split.is_some_and(|split| split.part.contains(&place))))
        };
        let table = Table::around(
            vec![plan.heading(), common::weight(), common::word()],
            list.order.len(),
            split.map_or(0, |split| split.cut),
            row,
        );
        let ends = |part: Range<usize>| (part.start, part.end);
        let path: Vec<_> = self.path(split.map_or(0, |split| split.cut), at).into_iter().map(ends).collect();
        let node = |(start, end): (usize, usize)| {
            let depth = if end - start == 1 {
                self.in_turn.get(start).len()
            } else {
                self.splits[self.split_of(&(start..end))].depth
            };
            let edge = depth.checked_sub(1).map(|last| Text::digits(&self.in_turn.get(start)[last..depth]));
            let label = Text::Empty
                .then_if(self.halves(&(start..end), at).is_empty(), || list.name(&(start..end)))
                .then(plan.weight(&list.weight(&(start..end))));
            let is_new = split.is_some_and(|split| {
                [(split.part.start, split.cut), (split.cut, split.part.end)].contains(&(start, end))
            });
            Node::new(edge, label, Emphasis::active_if(is_new))
        };
        let tree = grow(
            &path[..1],
            &path,
            |(start, end)| self.halves(&(start..end), at).into_iter().map(ends).collect(),
            node,
        );
        vec![Pane::table(shared::code(), table), Pane::forest(common::tree(), tree)]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    symbol_code::draft(dice, level, level.pick([4, 6, 8]))
}
