//! What lies over a screen for a moment: help, a method, a menu, a prompt, a question.

use std::cell::Cell;

use ratatui::layout::Rect;

use super::app::App;
use super::field::Field;
use super::keys::{Action, Binding, Layer};
use super::method::MethodPage;
use super::paint::{BOLD, Canvas, FAINT, Line, PLAIN, Tone, start_showing};
use crate::codec::CODECS;
use crate::draw::width;
use crate::lang::{Text, screen as say};
use crate::problem::Codec;

type Then<T> = Box<dyn FnOnce(&mut App, T)>;

pub(super) enum Overlay {
    Help {
        layer: Layer,
        top: usize,
    },
    /// `last_top` is how far the last frame could be scrolled.
    Method {
        page: MethodPage,
        top: usize,
        last_top: Cell<usize>,
    },
    Menu {
        title: Text,
        items: Vec<(Text, Text)>,
        cursor: usize,
        then: Then<usize>,
    },
    Prompt {
        title: Text,
        field: Field,
        then: Then<String>,
    },
    YesOrNo {
        question: Text,
        then: Then<()>,
    },
}

impl Overlay {
    pub(super) fn menu(
        title: Text,
        items: Vec<(Text, Text)>,
        cursor: usize,
        then: impl FnOnce(&mut App, usize) + 'static,
    ) -> Self {
        Self::Menu { title, items, cursor, then: Box::new(then) }
    }

    pub(super) fn codecs(current: Option<&Codec>, then: impl FnOnce(&mut App, &'static Codec) + 'static) -> Self {
        let items = CODECS.iter().map(|codec| (Text::code(codec.name), (codec.title)())).collect();
        let cursor =
            CODECS.iter().position(|codec| current.is_some_and(|current| current.name == codec.name)).unwrap_or(0);
        Self::menu(say::which_codec(), items, cursor, |app, index| then(app, CODECS[index]))
    }

    pub(super) fn method(page: MethodPage) -> Self {
        Self::Method { page, top: 0, last_top: Cell::new(0) }
    }

    pub(super) fn prompt(title: Text, text: &str, then: impl FnOnce(&mut App, String) + 'static) -> Self {
        Self::Prompt { title, field: Field::new(text), then: Box::new(then) }
    }

    pub(super) fn yes_or_no(question: Text, then: impl FnOnce(&mut App) + 'static) -> Self {
        Self::YesOrNo { question, then: Box::new(|app, ()| then(app)) }
    }

    pub(super) fn layer(&self) -> Layer {
        match self {
            Self::Help { .. } | Self::Method { .. } => Layer::Reading,
            Self::Menu { .. } => Layer::Menu,
            Self::Prompt { .. } => Layer::Prompt,
            Self::YesOrNo { .. } => Layer::YesOrNo,
        }
    }

    /// It has been taken off the screen, and puts itself back if it is to stay.
    pub(super) fn act(mut self, action: Action, app: &mut App) {
        let by = match action {
            Action::Move(by) => by,
            Action::Page(by) => 10 * by,
            Action::Jump(by) => 1000 * by,
            _ => 0,
        };
        match &mut self {
            Self::Help { layer, top } => *top = top.saturating_add_signed(by).min(layer.bindings().len()),
            Self::Method { top, last_top, .. } => *top = top.saturating_add_signed(by).min(last_top.get()),
            Self::Menu { items, cursor, .. } => *cursor = cursor.saturating_add_signed(by).min(items.len() - 1),
            _ => {}
        }
        match (self, action) {
            (_, Action::Leave | Action::Deny) => {}
            (Self::Menu { then, cursor, .. }, Action::Confirm) | (Self::Menu { then, .. }, Action::Select(cursor)) => {
                then(app, cursor)
            }
            (Self::Prompt { then, field, .. }, Action::Confirm) if !field.is_blank() => {
                then(app, field.text().trim().to_owned())
            }
            (Self::YesOrNo { then, .. }, Action::Confirm) => then(app, ()),
            (overlay, _) => app.shell.overlay = Some(overlay),
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let look = canvas.look;
        let widest = if matches!(self, Self::Method { .. }) { 96 } else { 68 };
        let columns = usize::from(area.width).saturating_sub(4).min(widest);
        let (title, lines, wanted) = match self {
            Self::Help { layer, top } => {
                let names = |binding: &Binding| look.text(&say::key_name(&binding.names(), look.lang));
                let widest = layer.bindings().iter().map(|binding| width(&names(binding))).max().unwrap_or(0);
                let line = |binding: &Binding| {
                    Line::of(names(binding), BOLD).padded(widest + 2).with(look.text(&(binding.label)()), PLAIN)
                };
                let lines: Vec<Line> = layer
                    .bindings()
                    .iter()
                    .map(line)
                    .chain(canvas.paragraph(&say::more_help(), FAINT, columns))
                    .collect();
                (say::keys(), lines, *top..usize::MAX)
            }
            Self::Method { page, top, last_top } => {
                let lines = page.lines(canvas, columns);
                last_top.set((lines.len() + 2).saturating_sub(area.height.into()));
                ((page.codec.title)(), lines, *top..usize::MAX)
            }
            Self::Menu { title, items, cursor, .. } => {
                let widest = items.iter().map(|(name, _)| width(&look.text(name))).max().unwrap_or(0);
                let line = |(index, (name, about)): (usize, &(Text, Text))| {
                    let (sign, tone) = if index == *cursor { ("▸", Tone::Selected) } else { (" ", PLAIN) };
                    Line::of(sign, BOLD)
                        .with(look.text(name), tone)
                        .padded(widest + 3)
                        .with(look.text(about), PLAIN)
                        .clicked(Action::Select(index))
                };
                (title.clone(), items.iter().enumerate().map(line).collect(), *cursor..cursor + 2)
            }
            Self::Prompt { title, field, .. } => (
                Text::Empty,
                [canvas.paragraph(title, PLAIN, columns), vec![field.line(columns, true, look)]].concat(),
                0..0,
            ),
            Self::YesOrNo { question, .. } => (Text::Empty, canvas.paragraph(question, PLAIN, columns), 0..0),
        };
        let (width, height) = (area.width.min(columns as u16 + 4), area.height.min(lines.len().min(1000) as u16 + 2));
        let centred = Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height);
        canvas.seen = Default::default();
        let inside = canvas.frame(centred, &title, true);
        canvas.scrolled(inside, &lines, start_showing(wanted, inside.height.into(), lines.len()));
    }
}
