//! The screen: a key becomes an action, the screen on top answers it with an order, and the app carries that out.
//!
//! `widgets` draw, and know no screen. `screens` are made of them, and know neither the app nor one another.

mod app;
mod events;
mod keyboard;
mod keys;
mod order;
mod process;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod widgets;
mod work;

pub(crate) use order::Start;
pub(crate) use terminal::run;
