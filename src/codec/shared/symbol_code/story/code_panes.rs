//! A whole code, as a table and as a tree.

use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::common;
use crate::math::Words;
use crate::trace::{Cell, Emphasis, Pane, Table};

/// With the row of the `active` block marked.
pub(super) fn table(inputs: &CodeInputs, code: &Words, active: Option<usize>) -> Pane {
    let header = vec![inputs.heading(), common::word()];
    let table = Table::around(header, code.len(), active.unwrap_or(0), |block| {
        Cell::row([inputs.name(block), code.get(block).into()], Emphasis::active_if(active == Some(block)))
    });
    Pane::table(say::code(), table)
}

/// With the path of `walk` marked.
pub(super) fn tree(inputs: &CodeInputs, trie: &Trie, walk: Option<&[u8]>) -> Pane {
    Pane::forest(say::code_tree(), trie.view(walk, |block| inputs.name(block)))
}
