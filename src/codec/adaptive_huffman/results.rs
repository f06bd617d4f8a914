/// The hard point of an update that moves a node.
pub(super) const MOVE: &str = "move";
/// The hard point of an inner node that slides, in Vitter's method.
pub(super) const INNER_MOVE: &str = "inner move";
