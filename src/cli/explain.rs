//! `explain`: a codec's method, a term of the glossary, or the rules of an exercise.

use std::path::{Path, PathBuf};

use super::call::Call;
use super::outcome::Outcome;
use super::working::work;
use crate::exercise::{Explained, Subject};
use crate::export::explanation;
use crate::problem::{Request, is_stream};

pub(super) fn explain(call: &mut Call) -> Outcome {
    let style = call.style;
    let words: Vec<PathBuf> = call.values("subject");
    if words.is_empty() {
        return call.write(|out| explanation::contents(out, style));
    }
    if let [name] = &words[..]
        && names_an_exercise(name)
    {
        return explain_exercise(call, name);
    }
    let typed = words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
    match Subject::find(&typed) {
        Ok(Subject::Codec(codec, variant)) => {
            let explained = Explained::new(codec, variant)?;
            call.write(|out| explanation::method(out, &explained, style))
        }
        Ok(Subject::Term(term)) => call.write(|out| explanation::term(out, term, style)),
        Err(_) if Path::new(&typed).is_file() => explain_exercise(call, Path::new(&typed)),
        Err(unknown) => Err(unknown.into()),
    }
}

/// No codec or term has a folder or an ending, and `tunstall/example-1` must not be read as three words.
fn names_an_exercise(name: &Path) -> bool {
    let has_folder = name.components().count() > 1;
    has_folder || is_stream(name) || name.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
}

fn explain_exercise(call: &mut Call, name: &Path) -> Outcome {
    let style = call.style;
    let worked = work(call.exercise_named(name)?, &Request::traced(), style.look)?;
    call.write(|out| explanation::rules(out, &worked, style))
}
