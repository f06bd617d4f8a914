//! The chapters that symbol codes share, and their pieces.

pub(super) mod blocks;
mod code_panes;
pub(super) mod decoding;
pub(super) mod encoding;
pub(super) mod kraft;
pub(super) mod measuring;
pub(super) mod rows;
