//! Bar charts, and nested intervals.

use super::{Ink, Look, Picture, width};
use crate::trace::{Bar, Emphasis, IntervalBar};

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

/// A bar for each level, with lines from its chosen part to the ends of the next.
pub(super) fn intervals(levels: &[IntervalBar], look: Look, room: usize) -> Picture {
    let texts = |text: fn(&IntervalBar) -> &crate::lang::Text| {
        levels.iter().map(|level| look.text(text(level))).collect::<Vec<_>>()
    };
    let (captions, lows, highs) =
        (texts(|level| &level.caption.text), texts(|level| &level.low), texts(|level| &level.high));
    let left = widest(&captions) + widest(&lows) + 3;
    // With no room given, it takes the length at which it reads well.
    let length = if room == 0 { 24 } else { room.saturating_sub(left + widest(&highs) + 2).clamp(14, 72) };
    let column = |share: f64| left + (share.clamp(0.0, 1.0) * length as f64).round() as usize;
    let mut picture = Picture::new(look);
    for ((index, level), y) in levels.iter().enumerate().zip((0..).step_by(2)) {
        let ink = Ink::from(&level.caption);
        picture.put(0, y, Picture::sign(level.caption.emphasis), ink);
        picture.put(1, y, &captions[index], ink);
        picture.put(left - 1 - width(&lows[index]), y, &lows[index], Ink::Plain);
        picture.put(left + length + 2, y, &highs[index], Ink::Plain);
        picture.put(left, y, &"─".repeat(length), Ink::Line);
        for (number, part) in level.parts.iter().enumerate() {
            let (start, end, label) = (column(part.span.start), column(part.span.end), look.text(&part.label));
            let is_chosen = level.chosen == Some(number);
            picture.put(
                start,
                y,
                &if is_chosen { "━" } else { "─" }.repeat(end - start),
                if is_chosen { ink } else { Ink::Line },
            );
            [start, end].into_iter().for_each(|x| _ = picture.put(x, y, "┼", Ink::Line));
            // A label moves aside for the pointer, and is left out rather than cut.
            let room = width(&label);
            let is_free = |x: &usize| level.pointer.is_none_or(|pointer| !(*x..x + room).contains(&column(pointer)));
            let places = (end - start > room).then(|| [(start + end + 1 - room) / 2, start + 1, end - room]);
            if let Some(x) = places.into_iter().flatten().find(is_free) {
                picture.put(x, y, &label, if is_chosen { ink } else { Ink::Plain });
            }
        }
        picture.put(left, y, "├", Ink::Line);
        picture.put(left + length, y, "┤", Ink::Line);
        if let Some(part) = level
            .chosen
            .map(|chosen| &level.parts[chosen])
            .filter(|_| levels.get(index + 1).is_some_and(|next| next.is_zoom))
        {
            let (start, end) = (column(part.span.start) - left, column(part.span.end) - left);
            let rail = |length: usize, [from, to]: [&str; 2]| {
                if length == 0 { "│".to_owned() } else { format!("{from}{}{to}", "─".repeat(length - 1)) }
            };
            picture.put(left, y + 1, &rail(start, ["╭", "╯"]), Ink::Line);
            picture.put(left + end, y + 1, &rail(length - end, ["╰", "╮"]), Ink::Line);
            picture.put(left + start, y + 1, if start == end { "┴" } else { "" }, Ink::Line);
        }
        if let Some(pointer) = level.pointer {
            picture.put(column(pointer), y, "◆", ink);
        }
        // The newest bar is the outcome of the step.
        if index > 0 && levels[index - 1].caption.emphasis == Emphasis::Active {
            picture.put(left - 1 - width(&lows[index]), y, &lows[index], Ink::Active);
            picture.put(left + length + 2, y, &highs[index], Ink::Active);
        }
    }
    picture
}
