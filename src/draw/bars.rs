//! Bar charts.

use super::look::{Look, width};
use super::picture::{Ink, Picture};
use crate::trace::Bar;

fn widest(texts: &[String]) -> usize {
    texts.iter().map(|text| width(text)).max().unwrap_or(0)
}

pub(super) fn chart(bars: &[Bar], look: Look, room: usize) -> Picture {
    let labels: Vec<String> = bars.iter().map(|bar| look.text(&bar.label.text)).collect();
    let values: Vec<String> = bars.iter().map(|bar| look.text(&bar.value)).collect();
    let left = widest(&labels) + 2;
    let length = room.saturating_sub(left + widest(&values) + 2).clamp(12, 60);
    let reach = bars.iter().map(|bar| bar.span.end).fold(f64::MIN_POSITIVE, f64::max);
    let mut picture = Picture::new(look);
    for (y, bar) in bars.iter().enumerate() {
        let ink = Ink::from(&bar.label);
        let [start, end] = [bar.span.start, bar.span.end].map(|x| (x / reach * 8.0 * length as f64).round() as usize);
        let end = if end == start { 0 } else { end };
        let (start, tip) = ((start + 4) / 8, ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][end % 8]);
        picture.put(0, y, Picture::sign(bar.label.emphasis), ink);
        picture.put(1, y, &labels[y], ink);
        picture.put(
            left + start,
            y,
            &("█".repeat((end / 8).saturating_sub(start)) + tip),
            if ink.is_active() { ink } else { Ink::Line },
        );
        picture.put(left + length + 1, y, &values[y], ink);
    }
    picture
}
