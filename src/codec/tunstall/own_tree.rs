//! The tree of the phrases that a student has written, with the branches that they have left open.

use std::collections::BTreeMap;

use super::dictionary::{Dictionary, Rank};
use super::tree::{NodeId, ROOT};
use super::words as say;
use crate::lang::Text;
use crate::math::{Alphabet, Source, Symbol};
use crate::trace::{Cell, Emphasis, Node, Pane, Tint, Value, grow};

/// No one writes more phrases by hand, or longer ones.
const MOST_PHRASES: usize = 256;
const LONGEST_PHRASE: usize = 256;

/// A node of the drawing.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Written(NodeId),
    /// The child that a node lacks for a symbol.
    Open(NodeId, Symbol),
}

/// `source` is `None` unless the dictionary is to be grown from it.
pub(super) fn draw(answer: &Value, fault: Option<usize>, alphabet: &Alphabet, source: Option<&Source>) -> Option<Pane> {
    let entries = readable_entries(answer, alphabet)?;
    let words = entries.values().cloned().collect();
    let dictionary = Dictionary::of_phrases(entries.into_keys().collect(), source).ok()?;
    let mut own = OwnTree { alphabet, source, dictionary, words, marked: Vec::new(), shows_probabilities: false };
    own.mark(fault);
    Some(own.pane())
}

/// Each phrase with its codeword, in lexicographic order. `None` if there is none.
fn readable_entries(answer: &Value, alphabet: &Alphabet) -> Option<BTreeMap<Vec<Symbol>, Text>> {
    let Value::Map(written) = answer else { return None };
    let mut entries = BTreeMap::new();
    for (name, word) in written.iter().take(MOST_PHRASES) {
        if let Ok(phrase) = alphabet.read(&name.text)
            && (1..=LONGEST_PHRASE).contains(&phrase.len())
        {
            entries.insert(phrase, word.as_digits().map(Text::digits).into());
        }
    }
    if entries.is_empty() { None } else { Some(entries) }
}

struct OwnTree<'a> {
    alphabet: &'a Alphabet,
    source: Option<&'a Source>,
    dictionary: Dictionary,
    /// By rank.
    words: Vec<Text>,
    marked: Vec<Place>,
    /// Working them out is the exercise, so they come only to show that the wrong leaf was split.
    shows_probabilities: bool,
}

impl OwnTree<'_> {
    /// Marks the first fault, in the order in which a dictionary is judged.
    fn mark(&mut self, fault: Option<usize>) {
        let dictionary = &self.dictionary;
        let phrase = |rank: Rank| Place::Written(dictionary.node_of(rank));
        let is_grown = self.source.is_some();
        if is_grown && let Some(clash) = dictionary.clash() {
            self.marked = vec![phrase(clash.prefix), phrase(clash.longer)];
        } else if is_grown && let Some(open) = self.first_open_place() {
            self.marked = vec![open];
        } else if let Some(fault) = fault {
            if is_grown && let Some([split, leaf]) = dictionary.wrong_split() {
                self.marked = vec![Place::Written(split), Place::Written(leaf)];
                self.shows_probabilities = true;
            } else if fault < dictionary.len() {
                self.marked = vec![phrase(fault as Rank)];
            }
        }
    }

    fn first_open_place(&self) -> Option<Place> {
        let gap = self.dictionary.gap(self.alphabet.len())?;
        let (&last, stem) = gap.split_last()?;
        let mut node = ROOT;
        for &symbol in stem {
            node = self.dictionary.tree.child(node, symbol)?;
        }
        Some(Place::Open(node, last))
    }

    fn pane(&self) -> Pane {
        let focus = self.marked.last().copied().unwrap_or(Place::Written(ROOT));
        let (Place::Written(node) | Place::Open(node, _)) = focus;
        let mut path: Vec<Place> = self.dictionary.tree.path_to(node).into_iter().map(Place::Written).collect();
        if let Place::Open(..) = focus {
            path.push(focus);
        }
        let roots = grow(&[Place::Written(ROOT)], &path, |place| self.children(place), |place| self.node(place));
        Pane::forest(say::your_tree(), roots)
    }

    fn children(&self, place: Place) -> Vec<Place> {
        let tree = &self.dictionary.tree;
        let Place::Written(node) = place else { return Vec::new() };
        // Only a split must give a child for every symbol.
        if tree.is_leaf(node) || self.source.is_none() {
            return tree.children(node).map(Place::Written).collect();
        }
        let child = |symbol| tree.child(node, symbol).map_or(Place::Open(node, symbol), Place::Written);
        self.alphabet.symbols().map(child).collect()
    }

    fn node(&self, place: Place) -> Node {
        let is_marked = self.marked.contains(&place);
        match place {
            Place::Open(_, symbol) => {
                Node::new(self.alphabet.name(symbol), "?", if is_marked { Emphasis::Active } else { Emphasis::Faint })
            }
            Place::Written(node) => {
                let edge = if node == ROOT {
                    Text::Empty
                } else {
                    self.alphabet.name(self.dictionary.tree.symbol(node)).into()
                };
                let label = Cell::new(self.label(node, is_marked), Emphasis::active_if(is_marked)).tinted(Tint::Yours);
                Node { label, edge, ..Node::default() }
            }
        }
    }

    fn label(&self, node: NodeId, is_marked: bool) -> Text {
        let name = Text::from(self.alphabet.spell(&self.dictionary.tree.spell(node)));
        let rank = self.dictionary.rank_of(node);
        if self.shows_probabilities
            && let (Some(probability), Some(source)) = (self.dictionary.probability(node), self.source)
        {
            let probability = Text::Number(probability.clone(), source.notation);
            return if rank.is_some() || is_marked { name.then(probability) } else { probability };
        }
        match rank {
            Some(rank) => name.then(&self.words[rank as usize]),
            None => "•".into(),
        }
    }
}
