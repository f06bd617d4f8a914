//! How much room a drawing has.

/// The room that a view has. A page has all the height it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    pub(crate) width: usize,
    pub(crate) height: Option<usize>,
}

impl Room {
    /// How well a picture of this size shows here: 1 if all of it does. Width counts for more, as lines are read across.
    pub(crate) fn shows(self, (width, height): (usize, usize)) -> f64 {
        let share = |has: usize, needs: usize| (has as f64 / needs.max(1) as f64).min(1.0);
        share(self.width, width).powi(2) * share(self.height.unwrap_or(usize::MAX), height)
    }
}
