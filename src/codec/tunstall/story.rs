//! The steps of making a dictionary, of examining a given one, and of measuring either.

use super::dictionary::{Id, ROOT};
use super::{ADMISSIBLE, Book, CODE, INSTANTANEOUS, MEAN_LENGTH, VALID, words as say};
use crate::codec::shared::symbol_code::words as symbol_code;
use crate::lang::{Text, common, text};
use crate::math::Number;
use crate::problem::common::{ENTROPY, RATE, TIE};
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Node, Pane, Pick, Step, Table, Value, grow};

impl Book {
    /// The nodes numbered below `size`. `mark` singles nodes out, and the way to `focus` is kept in sight.
    fn picture(&self, size: usize, focus: Id, emphasis: impl Fn(Id) -> bool) -> Pane {
        let children = |id: Id| self.tree.node(id).children.clone().filter(|&child| (child as usize) < size).collect();
        let node = |id: Id| {
            let edge = (id != ROOT).then(|| Text::from(self.alphabet.name(self.tree.node(id).symbol)));
            let label = match (self.probability(id), self.tree.node(id).phrase) {
                (Text::Empty, Some(_)) => self.name(id).into(),
                (Text::Empty, None) => "•".into(),
                (probability, _) => probability,
            };
            Node::new(edge, label, Emphasis::active_if(emphasis(id)))
        };
        Pane::forest(common::tree(), grow(&[ROOT], &self.tree.path(focus), children, node))
    }

    pub(super) fn whole_picture(&self, rank: Option<usize>) -> Pane {
        let focus = rank.map_or(ROOT, |rank| self.tree.phrases[rank]);
        let path = self.tree.path(focus);
        self.picture(usize::MAX, focus, |id| id != ROOT && path.contains(&id))
    }

    pub(super) fn table(&self, active: Option<usize>) -> Pane {
        let columns = [true, self.tree.probability(ROOT).is_some(), self.fits()];
        let kept = |texts: [Text; 3]| texts.into_iter().zip(columns).filter(|pair| pair.1).map(|pair| pair.0);
        let header = kept([common::phrase(), "p".into(), common::word()]).collect();
        let row = |rank| {
            let texts =
                [self.phrase(rank).into(), self.probability(self.tree.phrases[rank]), (&self.word(rank)).into()];
            Cell::row(kept(texts), Emphasis::active_if(active == Some(rank)))
        };
        Pane::table(common::dictionary(), Table::around(header, self.tree.phrases.len(), active.unwrap_or(0), row))
    }
}

/// A step for each split, the root's being the first, then one that numbers the phrases.
pub(super) struct Growing {
    book: Book,
    /// Every node, in lexicographic order.
    order: Vec<Id>,
}

impl Growing {
    pub(super) fn new(book: Book) -> Self {
        let (mut order, mut pending) = (Vec::new(), vec![ROOT]);
        while let Some(id) = pending.pop() {
            order.push(id);
            pending.extend(book.tree.node(id).children.clone().rev());
        }
        Self { book, order }
    }

    /// The nodes there are once the split of this index is made.
    fn size(&self, split: usize) -> usize {
        1 + (split + 1) * self.book.alphabet.len()
    }

    fn leaves(&self, split: usize) -> impl Iterator<Item = Id> {
        let size = self.size(split) as Id;
        self.order.iter().copied().filter(move |&id| {
            let children = &self.book.tree.node(id).children;
            id < size && (children.is_empty() || children.start >= size)
        })
    }

    fn splitting(&self, split: usize) -> Step {
        let (book, tree) = (&self.book, &self.book.tree);
        let id = tree.splits[split];
        let same = |other: &Id| tree.probability(*other) == tree.probability(id);
        let rival = match tree.splits.get(split + 1) {
            Some(&next) => Some(next).filter(same),
            None => self.leaves(split).find(same),
        };
        let pick = (tree.phrases.len() <= Pick::MOST).then(|| {
            let label = |id| text!(book.name(id), " (", book.probability(id), ")");
            let candidate = |id: Id| Candidate { id: id as usize, label: label(id), class: usize::from(same(&id)) };
            let candidates = self.leaves(split - 1).map(candidate).collect();
            Pick { turn: split - 1, candidates, taken: vec![id as usize], rule: say::pick_rule() }
        });
        let sentence =
            say::split(book.name(id), book.probability(id), book.alphabet.len(), self.size(split) - split - 1);
        Step::new(sentence.then(rival.map(|rival| say::tie(book.name(rival)))))
            .picks(say::ask_split(), pick)
            .point(TIE, rival.is_some() && split + 1 == tree.splits.len())
    }
}

impl Chapter for Growing {
    fn title(&self) -> Text {
        say::growing()
    }

    fn steps(&self) -> usize {
        self.book.tree.splits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let (book, phrases) = (&self.book, self.book.tree.phrases.len());
        match at {
            0 => Step::new(say::start(
                book.length,
                common::digit_unit(book.radix, book.length),
                &book.room(),
                book.alphabet.len(),
            )),
            _ if at < book.tree.splits.len() => self.splitting(at),
            _ => Step::new(say::full(phrases + book.alphabet.len() - 1, &book.room(), phrases)).gives(&[&CODE], 0),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let book = &self.book;
        let Some(&id) = book.tree.splits.get(at) else { return vec![book.whole_picture(None), book.table(None)] };
        let is_new = |leaf: Id| book.tree.node(id).children.contains(&leaf);
        let leaves: Vec<Id> = self.leaves(at).collect();
        let focus = leaves.iter().position(|&leaf| is_new(leaf)).unwrap_or(0);
        let row = |index: usize| {
            let leaf = leaves[index];
            Cell::row([book.name(leaf).into(), book.probability(leaf)], Emphasis::active_if(is_new(leaf)))
        };
        let table = Table::around(vec![common::phrase(), "p".into()], leaves.len(), focus, row);
        vec![book.picture(self.size(at), leaves[focus], is_new), Pane::table(say::leaves(), table)]
    }
}

pub(super) struct Examining(pub(super) Book);

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn steps(&self) -> usize {
        4
    }

    fn step(&self, at: usize) -> Step {
        let book = &self.0;
        let (gap, clash, phrases) = (book.tree.gap(book.alphabet.len()), book.tree.clash(), book.tree.phrases.len());
        let (valid, instantaneous) = (gap.is_none(), clash.is_none());
        match at {
            0 => Step::new(say::given(phrases, book.alphabet.len())).gives(&[&CODE], 0),
            1 => Step::new(gap.map_or_else(say::is_valid, |gap| say::not_valid(book.alphabet.spell(&gap))))
                .gives(&[&VALID], 0)
                .asks(say::ask_valid(), Value::Bool(valid)),
            2 => Step::new(
                clash.map_or_else(say::is_instantaneous, |(a, b)| say::not_instantaneous(book.name(a), book.name(b))),
            )
            .gives(&[&INSTANTANEOUS], 0)
            .asks(say::ask_instantaneous(), Value::Bool(instantaneous)),
            _ => {
                let admissible = valid && instantaneous && book.fits();
                let sentence = say::room(&book.room(), phrases).then(if admissible {
                    say::is_admissible()
                } else {
                    say::not_admissible()
                });
                Step::new(sentence).gives(&[&ADMISSIBLE], 0).asks(say::ask_admissible(), Value::Bool(admissible))
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let clash = self.0.tree.clash().filter(|_| at == 2);
        let rank = clash.and_then(|(_, longer)| self.0.tree.node(longer).phrase).map(|rank| rank as usize);
        vec![self.0.whole_picture(rank), self.0.table(rank)]
    }
}

pub(super) struct Measuring {
    pub(super) book: Book,
    pub(super) mean: Number,
    pub(super) entropy: f64,
}

impl Chapter for Measuring {
    fn title(&self) -> Text {
        symbol_code::measuring()
    }

    fn steps(&self) -> usize {
        3
    }

    fn step(&self, at: usize) -> Step {
        let book = &self.book;
        let both = |number: Number| Text::Both(number, book.notation);
        match at {
            0 => Step::new(say::entropy_step(self.entropy)).gives(&[&ENTROPY], 0),
            1 => {
                let inner: Vec<Id> = book.tree.inner().collect();
                Step::new(say::mean_step(
                    common::sum(inner.len(), |index| book.probability(inner[index])),
                    both(self.mean.clone()),
                ))
                .gives(&[&MEAN_LENGTH], 0)
                .asks(say::ask_mean(), Value::Exact(self.mean.clone(), book.notation))
            }
            _ => {
                let rate = Number::whole(book.length) / &self.mean;
                let (unit, floor) =
                    (common::digit_unit(book.radix, both(rate.clone())), self.entropy / f64::from(book.radix).log2());
                Step::new(say::rate_step(book.length, both(rate.clone()), unit, floor))
                    .gives(&[&RATE], 0)
                    .asks(say::ask_rate(), Value::Exact(rate, book.notation))
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let book = &self.book;
        vec![book.picture(usize::MAX, ROOT, |id| at == 1 && book.tree.node(id).phrase.is_none()), book.table(None)]
    }

    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}
