//! The observer that every algorithm reports to.

/// Collects an algorithm's events. When it is off, no event is even built.
pub(crate) struct Log<Event>(Option<Vec<Event>>);

impl<Event> Log<Event> {
    pub(crate) fn new(is_on: bool) -> Self {
        Self(is_on.then(Vec::new))
    }

    /// For a run that no story is told of.
    pub(crate) fn off() -> Self {
        Self(None)
    }

    #[inline(always)]
    pub(crate) fn see(&mut self, event: impl FnOnce() -> Event) {
        if let Some(events) = &mut self.0 {
            events.push(event());
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.0.as_ref().map_or(0, Vec::len)
    }

    /// `None` if it was off.
    pub(crate) fn events(self) -> Option<Vec<Event>> {
        self.0
    }
}
