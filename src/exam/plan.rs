//! A lecturer's plan: what each paper is to hold.

use std::path::Path;

use crate::codec;
use crate::exercise::{self, Diagnostic, Entries, Exercise, Reader, Target, TextFile, digest};
use crate::lang::{commands, exams as say, input};
use crate::math::Number;
use crate::problem::{At, Codec, Fault, Form, Level, Raw, toml_string};

const PLAN_KEYS: [&str; 2] = ["title", "item"];
const ITEM_KEYS: [&str; 4] = ["codec", "exercise", "level", "points"];
const MOST_ITEMS: usize = 50;

pub(super) struct Plan {
    /// As TOML: a string, or one for each language.
    pub(super) title: Option<String>,
    pub(super) items: Vec<Item>,
}

pub(super) struct Item {
    pub(super) pattern: Pattern,
    pub(super) level: Level,
    /// Left out, each question has its own, or 1.
    pub(super) points: Option<Number>,
}

pub(super) enum Pattern {
    Drill(&'static Codec),
    Exercise(Box<Exercise>),
}

impl Plan {
    pub(super) fn read(path: &Path) -> Result<Self, Diagnostic> {
        let file = TextFile::of_argument(path)?;
        let mut reader = Reader::of(&file);
        let mut entries = reader.entries().map_err(|fault| Diagnostic { fault, file: Some(file.clone()) })?;
        let title = reader.read(&mut entries, "title", title);
        let tables = reader.tables(&mut entries, "item").unwrap_or_default();
        reader.refuse_rest(entries, &PLAN_KEYS);
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut items = Vec::new();
        for (place, entries) in tables {
            let item = Item::read(&mut reader, &place, entries, folder);
            items.extend(reader.keep(item));
        }
        reader.finish()?;
        match items.len() {
            0 => Err(say::no_items(input::path(path)).into()),
            count if count > MOST_ITEMS => Err(say::too_many_items(count, MOST_ITEMS).into()),
            _ => Ok(Self { title, items }),
        }
    }

    /// Tells one plan from another. It is saved with an exam, so its recipe must stay.
    pub(super) fn digest(&self) -> String {
        let mut lines = vec![self.title.clone().unwrap_or_default()];
        for item in &self.items {
            let points = item.points.as_ref().map(Number::to_string).unwrap_or_default();
            lines.push(format!("{} {} {points}", item.name(), item.level.number()));
        }
        digest(&lines.join("\n"))
    }
}

impl Item {
    /// `None` if a fault has been noted already. Files are looked for from `folder`.
    fn read(reader: &mut Reader, place: &Raw, mut entries: Entries, folder: &Path) -> Result<Option<Self>, Fault> {
        let codec = reader.take(&mut entries, "codec");
        let exercise = reader.take(&mut entries, "exercise");
        let level = reader.read(&mut entries, "level", |raw| raw.integer(1, 3)).unwrap_or(1);
        let points = reader.read(&mut entries, "points", exercise::points);
        let has_unknown_keys = !entries.is_empty();
        reader.refuse_rest(entries, &ITEM_KEYS);
        let pattern = match (codec, exercise) {
            (Some(name), None) => Pattern::Drill(name.as_str().and_then(codec::named).spanning(&name.span)?),
            (None, Some(name)) => Pattern::Exercise(Box::new(named_exercise(&name, folder).spanning(&name.span)?)),
            // One of them may be the missing key, misspelt.
            (None, None) if has_unknown_keys => return Ok(None),
            _ => return Err(place.fault(say::codec_or_exercise())),
        };
        Ok(Some(Self { pattern, level: Level::ALL[level as usize - 1], points }))
    }

    pub(super) fn name(&self) -> &str {
        match &self.pattern {
            Pattern::Drill(codec) => codec.name,
            Pattern::Exercise(exercise) => &exercise.id,
        }
    }
}

fn title(raw: &Raw) -> Result<String, Fault> {
    let is_language = |(key, words): &(Raw, Raw)| matches!(key.as_str(), Ok("en" | "fr")) && words.as_str().is_ok();
    match &raw.form {
        Form::Table(wordings) if wordings.iter().all(is_language) => Ok(raw.to_toml()),
        _ => Ok(toml_string(raw.as_str()?)),
    }
}

fn named_exercise(name: &Raw, folder: &Path) -> Result<Exercise, Fault> {
    let name = Path::new(name.as_str()?);
    let beside_plan = folder.join(name);
    let target =
        if beside_plan.is_file() { Target::find(&beside_plan, &mut Vec::new())? } else { Target::bundled(name)? };
    let Target::One(entry) = target else { return Err(commands::one_exercise(input::path(name)).into()) };
    let exercise = entry.load().map_err(|diagnostic| diagnostic.brief())?;
    let reads_a_file = exercise.problems().flat_map(|problem| problem.inputs()).any(|(key, _)| key.names_a_file());
    let name = input::path(name);
    if exercise.is_paper() {
        Err(say::is_a_paper(name).into())
    } else if reads_a_file {
        Err(say::reads_a_file(name).into())
    } else {
        Ok(exercise)
    }
}
