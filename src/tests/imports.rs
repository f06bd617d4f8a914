//! The way that imports run.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use syn::visit::Visit;

use super::project_file;
use crate::codec::CODECS;

/// A file of `src/`, without its tests.
struct SourceFile {
    path: PathBuf,
    text: String,
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn sources(folder: impl AsRef<Path>) -> Vec<SourceFile> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(source_folder().join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") && !path.ends_with("tests.rs") {
            let text = project_file(&path).split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
            files.push(SourceFile { path: path.strip_prefix(source_folder()).unwrap().to_owned(), text });
        }
    }
    files
}

/// The names in a path such as `crate::math::Number`.
type Route = Vec<String>;

/// Gathers every path that a file writes, in `use` lines, in code and in the arguments of macros.
#[derive(Default)]
struct Routes(Vec<Route>);

impl Routes {
    fn add_use(&mut self, before: &[String], tree: &syn::UseTree) {
        let then = |name: &syn::Ident| [before, &[name.to_string()]].concat();
        match tree {
            syn::UseTree::Path(path) => self.add_use(&then(&path.ident), &path.tree),
            syn::UseTree::Name(name) => self.0.push(then(&name.ident)),
            syn::UseTree::Rename(renamed) => self.0.push(then(&renamed.ident)),
            syn::UseTree::Glob(_) => self.0.push(before.to_vec()),
            syn::UseTree::Group(group) => group.items.iter().for_each(|item| self.add_use(before, item)),
        }
    }
}

impl Visit<'_> for Routes {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_use(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        let tokens = call.tokens.to_string().replace(" :: ", "::");
        for path in tokens.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)) {
            self.0.push(path.split("::").map(str::to_owned).collect());
        }
    }

    /// `pub(crate)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

impl SourceFile {
    fn module(&self) -> Route {
        let path = self.path.with_extension("");
        path.iter().map(|name| name.to_string_lossy().into_owned()).filter(|name| name != "mod").collect()
    }

    /// What it takes from the rest of the crate, by paths from the crate's root.
    fn imports(&self) -> Vec<Route> {
        let mut routes = Routes::default();
        routes.visit_file(&syn::parse_file(&self.text).unwrap());
        routes.0.iter().filter_map(|route| self.rooted(route)).collect()
    }

    fn rooted(&self, route: &[String]) -> Option<Route> {
        let module = self.module();
        let levels_up = route.iter().take_while(|name| *name == "super").count();
        match route.first()?.as_str() {
            "crate" => Some(route[1..].to_vec()),
            "super" => Some([&module[..module.len() - levels_up], &route[levels_up..]].concat()),
            _ => None,
        }
    }

    fn imported_folders(&self) -> BTreeSet<String> {
        self.imports().iter().filter_map(|route| route.first().cloned()).collect()
    }
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    let text = "use crate::{cli, math::{self, Number}}; use super::super::tui::run;
        fn f() { crate::export::go(); assert!(crate::check::is_right()); }";
    let file = SourceFile { path: "codec/mtf.rs".into(), text: text.to_owned() };
    assert_eq!(Vec::from_iter(file.imported_folders()), ["check", "cli", "export", "math", "tui"]);
}

#[test]
fn a_folder_imports_only_from_the_rows_below_it() {
    let rows: [&[&str]; 8] = [
        &["cli"],
        &["tui"],
        &["export", "check", "progress"],
        &["exercise", "draw"],
        &["codec"],
        &["trace"],
        &["lang"],
        &["math"],
    ];
    for (depth, row) in rows.iter().enumerate() {
        let below = rows[depth + 1..].concat();
        for folder in *row {
            for file in sources(folder) {
                for imported in file.imported_folders() {
                    let is_allowed = imported == *folder || below.contains(&imported.as_str());
                    assert!(is_allowed, "{} imports {imported}", file.path.display());
                }
            }
        }
    }
}

#[test]
fn no_codec_is_named_where_views_are_shown_or_answers_judged() {
    for file in ["tui", "draw", "export", "check"].iter().flat_map(sources) {
        // The shannon is also a unit, which an answer may end with.
        let text = file.text.replace("\"sh\", \"shannon\"", "");
        for codec in CODECS {
            assert!(!text.contains(&format!("\"{}\"", codec.name)), "{} names {}", file.path.display(), codec.name);
        }
    }
}
