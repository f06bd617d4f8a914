//! Taking the terminal over, the loop of events, and giving it back.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crossterm::event::{self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::Start;
use super::app::App;
use crate::draw::Look;
use crate::lang::Text;
use crate::math::visible;
use crate::progress::Progress;

fn restore() {
    // Each part is tried, whatever became of the others.
    let _ = execute!(io::stdout(), DisableMouseCapture);
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    let _ = disable_raw_mode();
}

/// Gives the error that left nothing to show, if there was one.
pub(crate) fn run(start: Start, look: Look, colour: bool) -> io::Result<Option<Text>> {
    let usual_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        usual_hook(panic);
    }));
    let mut app = App::new(start, look, colour, Progress::open(Progress::usual_folder()));
    let ended = enable_raw_mode().and_then(|()| converse(&mut app));
    let (failure, unsaved) = (app.failure(), app.close());
    restore();
    ended.and_then(|()| io::stdout().write_all(visible(&unsaved).as_bytes())).map(|()| failure)
}

fn converse(app: &mut App) -> io::Result<()> {
    execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
    // A console without it delivers a paste as keystrokes, which fields take as well.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    let mut terminal = Terminal::new(CrosstermBackend::new(io::BufWriter::new(io::stdout())))?;
    let (mut changed, mut last_tick) = (true, Instant::now());
    while !app.is_over() {
        // Events that are already waiting, as in a paste, are taken before the next frame.
        if changed && !event::poll(Duration::ZERO)? {
            terminal.draw(|frame| app.draw(frame))?;
            changed = false;
        }
        // A still screen waits for a key, and uses no time at all.
        let wait = app.next_tick().map(|period| period.saturating_sub(last_tick.elapsed()));
        let has_event = wait.map_or(Ok(true), event::poll)?;
        let is_new = if has_event { app.handle(event::read()?) } else { app.tick() };
        // A mouse that only moves must not hold autoplay back.
        if is_new || !has_event {
            last_tick = Instant::now();
        }
        changed |= is_new;
    }
    Ok(())
}
