//! How a worksheet is drawn.

use std::ops::Range;

use ratatui::layout::Rect;

use super::sheet::{Sheet, Spot};
use crate::check::Purpose;
use crate::draw::width;
use crate::lang::{Text, screen as say};
use crate::tui::keys::Action;
use crate::tui::widgets::area::start_showing;
use crate::tui::widgets::{BOLD, Canvas, FAINT, Line, PLAIN, Tone};

const NARROWEST_CELL: usize = 4;
const WIDEST_CELL: usize = 24;
/// The frame and the headings.
const ROWS_AROUND: usize = 3;

pub(super) struct Table<'a> {
    sheet: &'a Sheet,
    is_typing: bool,
    /// The printed part of each row, after that of the headings.
    printed: Vec<Line>,
    /// Of the columns that are typed in.
    widths: Vec<usize>,
}

impl<'a> Table<'a> {
    pub(super) fn new(canvas: &Canvas, sheet: &'a Sheet, is_typing: bool) -> Self {
        let mut widths = Vec::new();
        let least = if sheet.grid.columns.len() > 2 { NARROWEST_CELL } else { 2 * NARROWEST_CELL };
        for (column, (heading, _)) in sheet.grid.columns.iter().enumerate() {
            // The cursor takes a place after the text.
            let typed = sheet.fields.iter().map(|row| width(row[column].text()) + 1).max().unwrap_or(0);
            widths.push(typed.clamp(least, WIDEST_CELL).max(width(&canvas.look.text(heading))));
        }
        Self { sheet, is_typing, printed: printed(canvas, sheet), widths }
    }

    /// With its frame.
    pub(super) fn size(&self, canvas: &Canvas) -> (usize, usize) {
        let title = width(&canvas.look.text(&say::your_working())) + 4;
        (self.width_of(0..self.widths.len()).max(title) + 2, self.sheet.fields.len() + ROWS_AROUND)
    }

    /// With the pointer, the printed cells and the mark.
    fn width_of(&self, columns: Range<usize>) -> usize {
        let typed: usize = self.widths[columns].iter().map(|width| width + 1).sum();
        1 + self.printed[0].width() + typed + 2
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inside = canvas.frame(area, &say::your_working(), self.is_typing);
        let room = usize::from(inside.width);
        let focus = self.sheet.focus;
        // Where the columns do not all fit, those in sight go with the focus.
        let first =
            (0..focus.column).find(|&first| self.width_of(first..focus.column + 1) <= room).unwrap_or(focus.column);
        let end = (focus.column + 1..=self.widths.len()).rfind(|&end| self.width_of(first..end) <= room);
        let columns = first..end.unwrap_or(focus.column + 1);

        let mut heading = Line::blank(1).then(self.printed[0].clone());
        for column in columns.clone() {
            let (text, purpose) = &self.sheet.grid.columns[column];
            let tone = if matches!(purpose, Purpose::Working(_)) { FAINT } else { BOLD };
            heading = heading.then(canvas.words(text, tone).padded(self.widths[column] + 1));
        }
        let rows = self.sheet.fields.len();
        let height = usize::from(inside.height).saturating_sub(1);
        let top = start_showing(focus.row..focus.row + 2, height, rows);
        let mut lines = vec![heading.with(if columns.len() < self.widths.len() { "▶" } else { "" }, BOLD)];
        lines.extend((top..rows).take(height).map(|row| self.row(canvas, row, columns.clone())));
        canvas.lines(inside, &lines);
        canvas.signs_of_more(Rect { width: inside.width + 1, ..inside }, top > 0, top + height < rows);
    }

    fn row(&self, canvas: &Canvas, row: usize, columns: Range<usize>) -> Line {
        let sheet = self.sheet;
        let mut line = Line::pointer(self.is_typing && row == sheet.focus.row).then(self.printed[row + 1].clone());
        for column in columns {
            let spot = Spot { row, column };
            let has_focus = self.is_typing && spot == sheet.focus;
            let field = &sheet.fields[row][column];
            let is_optional = matches!(sheet.grid.columns[column].1, Purpose::Working(_));
            let cell = if is_optional && field.is_blank() && !has_focus {
                Line::of("·", FAINT).padded(self.widths[column])
            } else if has_focus || field.is_blank() {
                field.line(self.widths[column], has_focus, canvas.look)
            } else {
                field.at_rest(self.widths[column], canvas.look)
            };
            line = line.then(cell.clicked(Action::Select(row * self.widths.len() + column)));
            line = line.with(if sheet.wrong_working.contains(&spot) { "✗" } else { " " }, Tone::Bad);
        }
        match sheet.marks[row] {
            Some(verdict) => line.with(verdict.sign(), Tone::of_verdict(verdict)),
            None => line,
        }
    }
}

/// Rows with nothing printed are numbered.
fn printed(canvas: &Canvas, sheet: &Sheet) -> Vec<Line> {
    let grid = &sheet.grid;
    let mut rows: Vec<Vec<Text>> = vec![grid.given_headings.clone()];
    if grid.given_headings.is_empty() {
        rows[0].push(Text::Empty);
        rows.extend((1..=sheet.fields.len()).map(|number| vec![number.into()]));
    } else {
        rows.extend(grid.given.iter().cloned());
    }
    let mut lines = vec![Line::default(); rows.len()];
    for column in 0..rows[0].len() {
        let body_tone = if grid.given_headings.is_empty() { FAINT } else { PLAIN };
        let tones = std::iter::once(BOLD).chain(std::iter::repeat(body_tone));
        let cells: Vec<Line> = rows.iter().zip(tones).map(|(row, tone)| canvas.words(&row[column], tone)).collect();
        let widest = cells.iter().map(Line::width).max().unwrap_or(0);
        lines = lines.into_iter().zip(cells).map(|(line, cell)| line.then(cell.padded(widest + 2))).collect();
    }
    lines
}
