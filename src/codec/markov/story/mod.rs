//! The steps of counting a text, by order or through a machine, and of drawing a new one.

mod counts;
mod drawing;
mod order;
mod walk;

pub(super) use self::drawing::Drawing;
pub(super) use self::order::Order;
pub(super) use self::walk::Walk;
