//! A dictionary drawn as a tree, and listed as a table.

use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::probability_text;
use crate::codec::tunstall::tree::{NodeId, ROOT};
use crate::codec::tunstall::words as say;
use crate::lang::{Text, common};
use crate::trace::{self, Cell, Emphasis, Node, Pane, Table};

/// The tree as it was when it had `size` nodes. If it is too large to draw, the way to `focus` is kept in sight.
pub(super) fn tree_so_far(code: &PhraseCode, size: usize, focus: NodeId, is_active: impl Fn(NodeId) -> bool) -> Pane {
    let tree = &code.dictionary.tree;
    let roots = trace::grow(
        &[ROOT],
        &tree.path_to(focus),
        |node| tree.children(node).filter(|&child| (child as usize) < size).collect(),
        |node| Node::new(edge(code, node), label(code, node), Emphasis::active_if(is_active(node))),
    );
    Pane::forest(common::tree(), roots)
}

/// The whole tree, with the way to one phrase picked out.
pub(super) fn tree(code: &PhraseCode, active: Option<Rank>) -> Pane {
    let tree = &code.dictionary.tree;
    let focus = match active {
        Some(rank) => code.dictionary.node_of(rank),
        None => ROOT,
    };
    let path = tree.path_to(focus);
    tree_so_far(code, tree.len(), focus, |node| node != ROOT && path.contains(&node))
}

fn edge(code: &PhraseCode, node: NodeId) -> Option<Text> {
    if node == ROOT {
        return None;
    }
    Some(code.alphabet.name(code.dictionary.tree.symbol(node)).into())
}

fn label(code: &PhraseCode, node: NodeId) -> Text {
    if code.dictionary.has_probabilities() {
        probability_text(code, node)
    } else if code.dictionary.is_phrase(node) {
        code.node_name(node).into()
    } else {
        "•".into()
    }
}

/// The phrases, with their probabilities if there is a source, and their codewords if there are enough.
pub(super) fn table(code: &PhraseCode, active: Option<Rank>) -> Pane {
    let columns = Columns { has_probabilities: code.dictionary.has_probabilities(), has_words: code.fits() };
    columns.table(code, active)
}

/// As `table`, before the phrases have been given their codewords.
pub(super) fn unnumbered_table(code: &PhraseCode, active: Option<Rank>) -> Pane {
    let columns = Columns { has_probabilities: code.dictionary.has_probabilities(), has_words: false };
    columns.table(code, active)
}

struct Columns {
    has_probabilities: bool,
    has_words: bool,
}

impl Columns {
    fn table(&self, code: &PhraseCode, active: Option<Rank>) -> Pane {
        let header = self.line(say::phrase(), Text::formula("P"), Text::formula("i"), common::word());
        let focus = active.unwrap_or(0) as usize;
        let table = Table::around(header, code.dictionary.len(), focus, |index| {
            let rank = index as Rank;
            let probability = probability_text(code, code.dictionary.node_of(rank));
            let word = Text::digits(&code.word(rank));
            let line = self.line(code.phrase_name(rank).into(), probability, rank.into(), word);
            Cell::row(line, Emphasis::active_if(active == Some(rank)))
        });
        Pane::table(common::dictionary(), table)
    }

    fn line(&self, phrase: Text, probability: Text, index: Text, word: Text) -> Vec<Text> {
        let mut line = vec![phrase];
        if self.has_probabilities {
            line.push(probability);
        }
        if self.has_words {
            line.extend([index, word]);
        }
        line
    }
}
