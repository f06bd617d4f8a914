//! The values that an author computes from inputs and results: `{{= 2 * entropy}}`, `{{if m > 4}}`.

mod arithmetic;
mod evaluate;
mod functions;
mod phrases;
mod sequences;
mod syntax;

pub(super) use evaluate::{Definitions, Found, PartInScope, Scope};
#[cfg(test)]
pub(crate) use functions::function_names;
pub(super) use sequences::{items, length};
pub(super) use syntax::{Condition, Expression, Reference};
