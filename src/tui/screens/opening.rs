//! The orders that open an exercise.

use std::sync::Arc;

use crate::exercise::{Entry, Exercise};
use crate::problem::{Codec, Level};
use crate::tui::order::{Opening, Order, Place};
use crate::tui::screen::Shell;

pub(crate) fn open_entry(entry: &Entry, shell: &mut Shell) -> Order {
    match entry.load() {
        Ok(exercise) => {
            let opening = Opening { entry: Some(entry.clone()), ..Opening::default() };
            Order::Open(Place::Exercise(Arc::new(exercise), opening))
        }
        Err(fault) => shell.complain(fault),
    }
}

/// Where `opening` names a result that drills do not usually ask for, it asks for them all.
pub(super) fn open_drill(
    codec: &'static Codec,
    (level, seed): (Level, u64),
    opening: Opening,
    shell: &mut Shell,
) -> Order {
    let mut drill = match Exercise::of_drill(codec, level, seed) {
        Ok(drill) => drill,
        Err(fault) => return shell.complain(fault),
    };
    if codec.outputs.iter().any(|output| Some(output.name) == opening.result.as_deref() && !output.main) {
        drill = drill.asking_everything();
    }
    Order::Open(Place::Exercise(Arc::new(drill), Opening { level: Some(level), ..opening }))
}
