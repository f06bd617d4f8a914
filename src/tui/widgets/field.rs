//! A line of text being typed.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::line::{FAINT, Line, PLAIN, Tone};
use crate::draw::{Look, width};
use crate::math::visible;
use crate::tui::keys::Press;

/// Something typed or pasted.
#[derive(Clone)]
pub(crate) enum Typing {
    Key(Press),
    /// Typed in a row.
    Letters(String),
    Paste(String),
}

impl Typing {
    pub(crate) fn with_letters_as_text(self) -> Self {
        match self {
            Self::Key(Press::Key(KeyCode::Char(letter))) => Self::Letters(letter.to_string()),
            other => other,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Field(Input);

impl Field {
    pub(crate) fn new(text: &str) -> Self {
        Self(Input::new(text.to_owned()))
    }

    pub(crate) fn text(&self) -> &str {
        self.0.value()
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.text().trim().is_empty()
    }

    /// Says whether the text changed.
    pub(crate) fn take(&mut self, typing: &Typing) -> bool {
        let request = match typing {
            Typing::Key(Press::Key(KeyCode::Backspace) | Press::Ctrl('h')) => InputRequest::DeletePrevChar,
            Typing::Key(Press::Key(KeyCode::Delete) | Press::Ctrl('d')) => InputRequest::DeleteNextChar,
            Typing::Key(Press::Key(KeyCode::Left)) => InputRequest::GoToPrevChar,
            Typing::Key(Press::Key(KeyCode::Right)) => InputRequest::GoToNextChar,
            Typing::Key(Press::Key(KeyCode::Home) | Press::Ctrl('a')) => InputRequest::GoToStart,
            Typing::Key(Press::Key(KeyCode::End) | Press::Ctrl('e')) => InputRequest::GoToEnd,
            Typing::Key(Press::Alt(KeyCode::Char('b') | KeyCode::Left)) => InputRequest::GoToPrevWord,
            Typing::Key(Press::Alt(KeyCode::Char('f') | KeyCode::Right)) => InputRequest::GoToNextWord,
            Typing::Key(Press::Alt(KeyCode::Char('d'))) => InputRequest::DeleteNextWord,
            Typing::Key(Press::Ctrl('w') | Press::Alt(KeyCode::Backspace)) => InputRequest::DeletePrevWord,
            Typing::Key(Press::Ctrl('u')) => InputRequest::DeleteLine,
            Typing::Key(Press::Ctrl('k')) => InputRequest::DeleteTillEnd,
            Typing::Key(_) => return false,
            Typing::Letters(pasted) | Typing::Paste(pasted) => {
                // Tabs and line ends stay: they are the cells and rows of a spreadsheet.
                let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
                let (pasted, cursor) = (pasted.trim_end_matches('\n'), self.0.cursor());
                let (before, after) = self
                    .text()
                    .split_at(self.text().char_indices().nth(cursor).map_or(self.text().len(), |(at, _)| at));
                self.0 = Input::new([before, pasted, after].concat()).with_cursor(cursor + pasted.chars().count());
                return true;
            }
        };
        self.0.handle(request).is_some_and(|changed| changed.value)
    }

    /// As `line`, with no blank drawn after the text.
    pub(crate) fn at_rest(&self, columns: usize, look: Look) -> Line {
        let mut line = self.line(columns, false, look);
        line.runs.pop();
        line.padded(columns)
    }

    /// Exactly `columns` wide, with the cursor in sight if it is `focused`.
    pub(crate) fn line(&self, columns: usize, focused: bool, look: Look) -> Line {
        let shown = |c: char| match c {
            '\n' => look.signs("¶"),
            '\t' => look.signs("→"),
            _ => look.charset().spell(visible(&c.to_string())),
        };
        let cursor = if focused { self.0.cursor() } else { 0 };
        let mut pieces: Vec<String> =
            self.text().chars().skip(cursor.saturating_sub(columns)).take(2 * columns).map(shown).collect();
        let mut before = cursor.min(columns).min(pieces.len());
        while before > 0 && width(&pieces[..before].concat()) >= columns {
            pieces.remove(0);
            before -= 1;
        }
        if cursor > before && before > 0 {
            pieces[0] = look.signs("‹");
        }
        let cursor = focused.then(|| width(&pieces[..before].concat()));
        while width(&pieces.concat()) > columns {
            pieces.pop();
        }
        if !focused && pieces.len() < self.text().chars().count() && pieces.pop().is_some() {
            pieces.push(look.signs("›"));
        }
        let text = pieces.concat();
        let rest = "_".repeat(columns.saturating_sub(width(&text)));
        Line::of(text, if focused { Tone::Field } else { PLAIN })
            .with(rest, if focused { Tone::Field } else { FAINT })
            .with_cursor(cursor)
    }
}
