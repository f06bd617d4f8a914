//! Screens of a terminal, as one SVG that shows them in turn. It follows the reader's light or dark theme.

use vt100::{Cell, Color, Screen};

const CELL_WIDTH: f64 = 8.4;
const CELL_HEIGHT: f64 = 16.0;
const MARGIN: f64 = 12.0;

const STYLE: &str = "svg{--ink:#1f2328;--paper:#fff;font:14px 'DejaVu Sans Mono',Menlo,Consolas,monospace}\
@media(prefers-color-scheme:dark){svg{--ink:#e6edf3;--paper:#0d1117}}\
text{fill:var(--ink);white-space:pre}g{visibility:hidden}";

pub struct Frame {
    pub screen: Screen,
    pub seconds: f64,
}

pub fn animation(frames: &[Frame]) -> String {
    let (rows, columns) = frames[0].screen.size();
    let width = f64::from(u16::from(columns)) * CELL_WIDTH + 2.0 * MARGIN;
    let height = f64::from(u16::from(rows)) * CELL_HEIGHT + 2.0 * MARGIN;
    let total: f64 = frames.iter().map(|frame| frame.seconds).sum();
    let mut style = STYLE.to_owned();
    let mut body = String::new();
    let mut elapsed = 0.0;
    for (index, frame) in frames.iter().enumerate() {
        let from = 100.0 * elapsed / total;
        elapsed += frame.seconds;
        let to = 100.0 * elapsed / total;
        style += &format!("\n#f{index}{{animation:f{index} {total:.1}s step-end infinite}}");
        style += &format!("@keyframes f{index}{{{from:.2}%{{visibility:visible}}{to:.2}%{{visibility:hidden}}}}");
        body += &format!("<g id=\"f{index}\">\n{}</g>\n", drawing(&frame.screen));
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\">\n<style>{style}</style>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"var(--paper)\" stroke=\"#8886\"/>\n{body}</svg>\n"
    )
}

fn drawing(screen: &Screen) -> String {
    let (rows, columns) = screen.size();
    let mut drawing = String::new();
    for row in 0..u16::from(rows) {
        let cells: Vec<&Cell> = (0..u16::from(columns)).filter_map(|column| screen.cell(row, column)).collect();
        let mut column = 0;
        // A font may lack some signs, and take them from a wider one. So each run of them is given its own width.
        let go_together = |first: &&Cell, second: &&Cell| {
            style_of(first) == style_of(second) && is_letter(first) == is_letter(second)
        };
        for run in cells.chunk_by(go_together) {
            drawing += &text(run, row, column);
            column += run.len();
        }
        drawing.push('\n');
    }
    drawing
}

fn is_letter(cell: &Cell) -> bool {
    cell.contents().is_ascii()
}

fn text(run: &[&Cell], row: u16, column: usize) -> String {
    let letters: String = run.iter().map(|cell| if cell.has_contents() { cell.contents() } else { " " }).collect();
    let mut x = MARGIN + column as f64 * CELL_WIDTH;
    let y = MARGIN + f64::from(row) * CELL_HEIGHT;
    let mut drawn = String::new();
    if run[0].inverse() {
        let width = run.len() as f64 * CELL_WIDTH;
        drawn += &format!(
            "<rect x=\"{x:.1}\" y=\"{y}\" width=\"{width:.1}\" height=\"{CELL_HEIGHT}\" fill=\"var(--ink)\"/>"
        );
    }
    x += (letters.len() - letters.trim_start().len()) as f64 * CELL_WIDTH;
    let letters = letters.trim();
    if !letters.is_empty() {
        let width = letters.chars().count() as f64 * CELL_WIDTH;
        let escaped = letters.replace('&', "&amp;").replace('<', "&lt;");
        let style = style_of(run[0]);
        let style = if style.is_empty() { style } else { format!(" style=\"{style}\"") };
        drawn += &format!("<text x=\"{x:.1}\" y=\"{}\" textLength=\"{width:.1}\"{style}>{escaped}</text>", y + 12.0);
    }
    drawn
}

fn style_of(cell: &Cell) -> String {
    let mut style = match cell.fgcolor() {
        _ if cell.inverse() => "fill:var(--paper);".to_owned(),
        Color::Idx(index @ 16..232) => format!("fill:{};", colour_of_cube(index - 16)),
        _ => String::new(),
    };
    for (is_set, rule) in [
        (cell.bold(), "font-weight:bold;"),
        (cell.dim(), "opacity:.55;"),
        (cell.underline(), "text-decoration:underline;"),
    ] {
        if is_set {
            style += rule;
        }
    }
    style
}

/// Of the 216 colours that have six levels each of red, green and blue.
fn colour_of_cube(index: u8) -> String {
    const LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
    let [red, green, blue] = [index / 36, index / 6 % 6, index % 6].map(|level| LEVELS[usize::from(level)]);
    format!("#{red:02x}{green:02x}{blue:02x}")
}
