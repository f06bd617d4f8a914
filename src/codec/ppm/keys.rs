use super::words as say;
use crate::problem::common::{DECODE, ENCODE, ENCODE_FILE, MOST_ORDER};
use crate::problem::{Job, Key, Kind};

pub(super) static ORDER: Key = Key::integer("order", 0, MOST_ORDER, None, say::order_field, say::order_key);
pub(super) static ESCAPE: Key =
    Key::convention("escape", Kind::Choice(&["C", "A", "B", "D"]), say::escape_field, say::escape_key);
pub(super) static EXCLUSION: Key = Key::convention("exclusion", Kind::Switch, say::exclusion_field, say::exclusion_key);
pub(super) static RECOUNT: Key = Key::convention("recount", Kind::Switch, say::recount_field, say::recount_key);
pub(super) static UPDATE: Key =
    Key::convention("update", Kind::Choice(&["all", "used"]), say::update_field, say::update_key);
pub(super) static NOVEL: Key =
    Key::convention("novel", Kind::Choice(&["alphabet-and-escape", "alphabet"]), say::novel_field, say::novel_key);

/// A problem may give a history alone, and ask for the counts that it leaves.
pub(super) fn has_message(job: &Job) -> bool {
    job.has(&ENCODE) || job.has(&ENCODE_FILE) || job.has(&DECODE)
}
