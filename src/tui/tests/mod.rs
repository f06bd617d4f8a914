//! The screen, driven by keys and read back as text.

mod answering;
mod course;
mod finding;
mod guided;
mod input;
mod mock_exam;
mod scratchpad;
mod session;
mod worked;
