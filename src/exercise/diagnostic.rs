//! A fault, with the file that it is in.

use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::file::TextFile;
use crate::lang::{Lang, Text, common, files, text};
use crate::math::{Charset, visible};
use crate::problem::Fault;

#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub(crate) fault: Fault,
    pub(crate) file: Option<Arc<TextFile>>,
}

impl<T: Into<Fault>> From<T> for Diagnostic {
    fn from(fault: T) -> Self {
        Self { fault: fault.into(), file: None }
    }
}

impl Diagnostic {
    /// From 1.
    pub(crate) fn line(&self) -> Option<usize> {
        Some(self.file.as_ref()?.text.get(..self.fault.span.as_ref()?.start)?.matches('\n').count() + 1)
    }

    /// The file and line, or the flag.
    fn place(&self) -> Option<Text> {
        let Some(file) = &self.file else { return self.fault.key.map(|key| Text::code(format!("--{}", key.flag()))) };
        Some(text!(Text::code(&file.name), self.line().map(|line| Text::code(format!(":{line}")))))
    }

    /// On one line.
    pub(crate) fn brief(&self) -> Text {
        self.place().map_or_else(|| self.fault.message.clone(), |place| common::labelled(place, &self.fault.message))
    }

    /// On one line, for what does not stop the work.
    pub(crate) fn warning(&self) -> Text {
        common::labelled(files::warning(), self.brief())
    }

    /// With the line at fault, where there is one.
    pub(crate) fn full(&self, lang: Lang, charset: Charset) -> String {
        let heading = |message: &Text| common::labelled(files::error(), message).to_string_in(lang, charset);
        let place = self
            .file
            .as_ref()
            .zip(self.fault.span.clone())
            .filter(|(file, span)| file.text.get(span.clone()).is_some());
        let Some((file, span)) = place else { return heading(&self.brief()) };
        // The start of a long value is enough to show.
        let shown: usize =
            file.text[span.clone()].chars().take_while(|&c| c != '\n').take(72).map(char::len_utf8).sum();
        let snippet = Snippet::source(&file.text)
            .path(&file.name)
            .annotation(AnnotationKind::Primary.span(span.start..span.start + shown));
        let drawn = Renderer::plain().term_width(100).render(&[Group::with_level(Level::ERROR).element(snippet)]);
        format!("{}\n{}", heading(&self.fault.message), visible(&drawn))
    }
}
