//! The keys that work now, along the bottom.

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::line::{Line, PLAIN, Tone};
use crate::lang::screen as say;
use crate::tui::keys::{Billing, Mode, Offers};

const GAP: usize = 2;

/// Where they do not all fit, the useful ones go first, from the last. Help and the way out go last of all.
pub(crate) fn draw(canvas: &mut Canvas, area: Rect, offers: &Offers, mode: Mode) {
    let mut hints: Vec<(Billing, Line)> = Vec::new();
    for offer in offers.0.iter().filter(|offer| offer.billing != Billing::HelpOnly) {
        let keys = offer.action.binding().map(|binding| binding.short_name(mode)).unwrap_or_default();
        if !keys.is_empty() {
            let hint = canvas.words(&say::key_name(&keys, canvas.look.lang), Tone::Key).with(" ", PLAIN);
            hints.push((offer.billing, hint.then(canvas.words(&offer.label, PLAIN)).clicked(offer.action)));
        }
    }
    while hints.len() > 2 && joined(&hints).width() > area.width.into() {
        let least_needed = hints.iter().rposition(|(billing, _)| *billing == Billing::Useful);
        hints.remove(least_needed.unwrap_or(hints.len() - 3));
    }
    canvas.line(area, &joined(&hints));
}

fn joined(hints: &[(Billing, Line)]) -> Line {
    let mut line = Line::default();
    for (_, hint) in hints {
        let gap = if line.width() == 0 { 0 } else { GAP };
        line = line.then(Line::blank(gap)).then(hint.clone());
    }
    line
}
