//! The project's own source, and what each file imports.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use syn::visit::Visit;

use super::project_file;

/// A file of `src/`, without its tests.
pub(super) struct SourceFile {
    pub(super) path: PathBuf,
    pub(super) text: String,
}

pub(super) fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

pub(super) fn sources(folder: impl AsRef<Path>) -> Vec<SourceFile> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(source_folder().join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.ends_with("tests") || path.ends_with("tests.rs") {
            continue;
        }
        if path.is_dir() {
            files.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = project_file(&path).split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
            files.push(SourceFile { path: path.strip_prefix(source_folder()).unwrap().to_owned(), text });
        }
    }
    files
}

/// The names in a path such as `crate::math::Number`.
pub(super) type Route = Vec<String>;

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
        // A path in a macro's definition is taken by the files that call it.
        if call.path.is_ident("macro_rules") {
            return;
        }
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
    pub(super) fn imports(&self) -> Vec<Route> {
        let mut routes = Routes::default();
        routes.visit_file(&syn::parse_file(&self.text).unwrap());
        routes.0.iter().filter_map(|route| self.rooted(route)).collect()
    }

    fn rooted(&self, route: &[String]) -> Option<Route> {
        let module = self.module();
        let levels_up = route.iter().take_while(|name| *name == "super").count();
        match route.first()?.as_str() {
            "crate" => Some(route[1..].to_vec()),
            "self" => Some([&module, &route[1..]].concat()),
            "super" => Some([&module[..module.len() - levels_up], &route[levels_up..]].concat()),
            _ => None,
        }
    }

    /// The files among `all` that it imports from. A file imports each module that it declares.
    pub(super) fn imported_files<'a>(&self, all: &'a [SourceFile]) -> Vec<&'a SourceFile> {
        let module = self.module();
        let is_child = |file: &&SourceFile| file.module().split_last().is_some_and(|(_, parent)| parent == module);
        let mut imported: Vec<&SourceFile> = all.iter().filter(is_child).collect();
        for route in self.imports() {
            let on_the_way = all.iter().filter(|file| route.starts_with(&file.module()));
            imported.extend(on_the_way.max_by_key(|file| file.module().len()));
        }
        imported.retain(|file| file.path != self.path);
        imported
    }

    pub(super) fn imported_folders(&self) -> BTreeSet<String> {
        self.imports().iter().filter_map(|route| route.first().cloned()).collect()
    }
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    let text = "use crate::{cli, math::{self, Number}}; use super::super::tui::run;
        fn f() { crate::export::go(); assert!(crate::check::is_right()); }";
    let file = SourceFile { path: "codec/mtf/mod.rs".into(), text: text.to_owned() };
    assert_eq!(Vec::from_iter(file.imported_folders()), ["check", "cli", "export", "math", "tui"]);
}
