//! The steps from a joint table to its margins, its conditional laws and its entropies.

mod conditional_laws;
mod margins;
mod overlap;
mod table_view;

pub(super) use self::conditional_laws::ConditionalLaws;
pub(super) use self::margins::Margins;
pub(super) use self::overlap::Overlap;
