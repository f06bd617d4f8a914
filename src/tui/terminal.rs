//! Taking the terminal over, the loop of events, and giving it back.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::mem::ManuallyDrop;
use std::time::{Duration, Instant};

use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture};
use crossterm::terminal::{Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::app::App;
use super::events::{Events, Wake};
use super::keys::Action;
use super::order::Start;
use super::process::{self, Signals};
use crate::draw::Look;
use crate::lang::Text;
use crate::math::visible;
use crate::progress::Progress;

/// A shell sends no signal when it brings a running program to the foreground, so that is looked for this often.
const FOREGROUND_PERIOD: Duration = Duration::from_millis(200);

/// It is never dropped, as ratatui then shows the cursor, and panics if the terminal has closed.
type Display = ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>;

/// Gives a blank screen, on which the next frame is drawn whole.
fn take_over() -> io::Result<Display> {
    if !process::is_raw() {
        // crossterm does nothing while it believes that the mode is still raw.
        disable_raw_mode()?;
    }
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture, Clear(ClearType::All))?;
    // A console without it delivers a paste as keystrokes, which fields take as well.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Terminal::new(CrosstermBackend::new(BufWriter::new(io::stdout()))).map(ManuallyDrop::new)
}

fn give_back() {
    if !process::has_terminal() {
        return;
    }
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
        give_back();
        usual_hook(panic);
    }));
    let mut events = Events::new();
    let _signals = Signals::forward(events.waker.clone())?;
    let mut app = App::new(start, look, colour, Progress::open(Progress::usual_folder()));
    let ended = converse(&mut app, &mut events);
    let failure = app.failure();
    let unsaved = app.close();
    give_back();
    // A write can meet the closed terminal before the news of it comes.
    if io::stdout().is_terminal() {
        ended?;
    }
    // The terminal may be gone, and then the files that `close` wrote are all that is left.
    let _ = io::stdout().write_all(visible(&unsaved).as_bytes());
    Ok(failure)
}

fn converse(app: &mut App, events: &mut Events) -> io::Result<()> {
    while await_foreground(events) {
        match show(app, events, take_over()?)? {
            Action::Quit => break,
            Action::Suspend => {
                give_back();
                process::suspend();
            }
            _ => {}
        }
    }
    Ok(())
}

/// `false` if the program is to end instead.
fn await_foreground(events: &mut Events) -> bool {
    while !process::has_terminal() {
        if let Some(Wake::End) = events.next_without_reading(Some(FOREGROUND_PERIOD)) {
            return false;
        }
    }
    true
}

/// Draws and takes events until it must quit, suspend or repaint, and says which.
fn show(app: &mut App, events: &mut Events, mut display: Display) -> io::Result<Action> {
    let mut changed = true;
    let mut last_tick = Instant::now();
    // Keys that came after a Ctrl-L are still waiting.
    app.settle(Duration::ZERO);
    while !app.is_over() {
        if let Some(action) = app.for_terminal.take() {
            return Ok(action);
        }
        if changed {
            display.draw(|frame| app.draw(frame))?;
        }
        // A still screen waits for a key, and uses no time at all.
        let patience = app.next_tick().map(|period| period.saturating_sub(last_tick.elapsed()));
        let wake = events.next(patience);
        let is_tick = wake.is_none();
        changed = match wake {
            Some(Wake::Input(input)) => app.receive(input),
            Some(Wake::End) => break,
            Some(Wake::Resumed) => return Ok(Action::Repaint),
            None => app.tick(),
        };
        // A mouse that only moves must not hold autoplay back.
        if changed || is_tick {
            last_tick = Instant::now();
        }
    }
    Ok(Action::Quit)
}
