//! `exam`: a paper and a blank answer file for each student of a roster.

use std::path::PathBuf;

use super::call::Call;
use super::outcome::{Outcome, warn};
use crate::exam::set_exam;
use crate::lang::{Text, common, exams as say, input};
use crate::problem::shell_word;

pub(super) fn exam(call: &mut Call) -> Outcome {
    let [plan, roster, folder] = ["plan", "roster", "out"].map(|name| call.required::<PathBuf>(name));
    let look = call.style.look;
    let set = set_exam(&plan, &roster, &folder, look.lang)?;
    warn(look, &set.warnings);

    let quoted = |path: &PathBuf| shell_word(&path.to_string_lossy());
    let print = format!(
        "bitslate export {} --questions --format latex --out {}",
        quoted(&set.papers),
        quoted(&folder.join("print"))
    );
    let written = Text::Empty.then_if(set.written > 0, || say::papers_written(set.written, input::path(&set.papers)));
    call.say(&written.then_if(set.kept > 0, || say::papers_kept(set.kept)))?;
    call.say(&common::labelled(say::to_print(), Text::code(print)))?;
    call.say(&common::labelled(say::to_mark(), Text::code(format!("bitslate mark {}", quoted(&folder)))))
}
