//! A program written against the released library. It uses every public item, and may grow but not change.

use std::fmt::{Debug, Display};
use std::path::PathBuf;
use std::process::ExitCode;

use bitslate::{Error, Exercise, Format, Lang, Mark, Verdict};

use crate::project;

fn is_shared_between_threads<T: Debug + Send + Sync + Unpin + 'static>() {}
fn is_cloned<T: Clone>() {}
fn is_a_plain_enum<T: Copy + Eq>() {}
fn is_an_error<T: std::error::Error + Display>() {}

// These hold if they compile.
const _: fn() -> ExitCode = bitslate::main;
const _: fn(&str) -> Result<Exercise, Error> = Exercise::bundled;
const _: fn(PathBuf) -> Result<Exercise, Error> = Exercise::from_file;
const _: fn(&str) -> Result<Exercise, Error> = Exercise::from_toml;
const _: fn(&Exercise, &str) -> Result<String, Error> = Exercise::result;
const _: fn(&Exercise, Format, Lang) -> Result<String, Error> = Exercise::render;
const _: fn(&Error, Lang) -> String = Error::message;
const _: [fn(); 12] = [
    is_shared_between_threads::<Exercise>,
    is_shared_between_threads::<Error>,
    is_shared_between_threads::<Mark>,
    is_shared_between_threads::<Verdict>,
    is_shared_between_threads::<Format>,
    is_shared_between_threads::<Lang>,
    is_cloned::<Exercise>,
    is_cloned::<Mark>,
    is_a_plain_enum::<Verdict>,
    is_a_plain_enum::<Format>,
    is_a_plain_enum::<Lang>,
    is_an_error::<Error>,
];

#[test]
fn exercises_are_loaded_and_solved() -> Result<(), Error> {
    let files = project().join("tests/released/900af3f/files/exercises");
    assert_eq!(Exercise::bundled("entropy-coding/exercise-4")?.result("words.2")?, "\"10000\"");
    assert_eq!(Exercise::from_file(files.join("every-key.toml"))?.result("quotients")?, "[0,2,1]");
    assert_eq!(Exercise::from_toml("codec = 'entropy'\nsource = [2, 1, 1]")?.result("entropy")?, "1.5");
    assert_eq!(Exercise::from_problem("huffman", &[("source", "A=2 B=1")])?.result("code")?, r#"{"A":"0","B":"1"}"#);

    let message = files.join("message.txt");
    let from_a_file = Exercise::from_problem("huffman", &[("encode_file", message.to_str().unwrap())])?;
    assert_eq!(from_a_file.result("mean_length")?, "\"7/3\"");
    Ok(())
}

#[test]
fn answers_get_each_verdict() -> Result<(), Error> {
    let huffman = Exercise::from_problem("huffman", &[("source", "2 4 2 1 1")])?;
    let answers = [("mean_length", "2.2"), ("entropy", "2.00"), ("efficiency", "0.909"), ("kraft_sum", "one")];
    let marks: Vec<Mark> = huffman.check(&answers, Lang::En)?;
    let verdicts: Vec<Verdict> = marks.iter().map(|mark| mark.verdict).collect();
    assert_eq!(verdicts, [Verdict::Right, Verdict::Wrong, Verdict::Follows, Verdict::Unreadable]);
    assert_eq!(huffman.check(&[("entropy", "2.1")], Lang::En)?[0].verdict, Verdict::Imprecise);

    let golomb = Exercise::from_problem("golomb", &[("m", "6"), ("remainder", "fixed"), ("encode", "52 1")])?;
    assert_eq!(golomb.check(&[("words", "111111110110 001")], Lang::En)?[0].verdict, Verdict::OtherConvention);
    let Mark { at, message, .. } = golomb.check(&[("words", "111111110100 1111")], Lang::Fr)?.remove(0);
    let (at, message): (Option<usize>, String) = (at, message);
    assert!(at == Some(2) && !message.is_empty());
    Ok(())
}

#[test]
fn solutions_are_rendered_in_each_format() -> Result<(), Error> {
    let exercise = Exercise::from_toml("title = { en = 'One', fr = 'Un' }\ncodec = 'golomb'\nm = 4\nencode = [9]")?;
    assert_eq!((Format::default(), Lang::default()), (Format::Text, Lang::En));
    assert!(exercise.render(Format::Text, Lang::En)?.starts_with("One"));
    assert!(exercise.render(Format::Json, Lang::En)?.contains(r#""bits":"11001""#));
    assert!(exercise.render(Format::Markdown, Lang::Fr)?.contains("# Un"));
    assert!(exercise.render(Format::Latex, Lang::En)?.contains("\\begin{document}"));
    assert!(exercise.render(Format::Html, Lang::Fr)?.contains("<h1>Un</h1>"));
    Ok(())
}

#[test]
fn errors_speak_both_languages() {
    let error = Exercise::bundled("nowhere").unwrap_err();
    assert!(error.to_string().contains("nowhere"));
    assert_eq!(error.to_string(), error.message(Lang::En));
    assert_ne!(error.to_string(), error.message(Lang::Fr));
}
