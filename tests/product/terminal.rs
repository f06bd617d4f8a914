//! The real binary in a pseudo-terminal. The benchmarks and the recording use it too.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a guard against a hang: nothing is timed by it.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Terminal {
    pub child: Box<dyn Child + Send + Sync>,
    pub master: Box<dyn MasterPty + Send>,
    pub parser: vt100::Parser,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
}

impl Terminal {
    /// At 80×24 and in English, with progress kept in `home`.
    pub fn start(home: &Path, arguments: &[&str]) -> Self {
        Self::of_program(home, env!("CARGO_BIN_EXE_bitslate"), arguments)
    }

    /// As `start`, for a shell script that finds the binary in `$0`.
    pub fn of_script(home: &Path, script: &str) -> Self {
        Self::of_program(home, "sh", &["-c", script, env!("CARGO_BIN_EXE_bitslate")])
    }

    fn of_program(home: &Path, program: &str, arguments: &[&str]) -> Self {
        let pair = native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(home);
        command.env("BITSLATE_HOME", home);
        command.env("LC_ALL", "C.UTF-8");
        command.env_remove("LANGUAGE");
        command.env("TERM", "xterm-256color");
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        let parser = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
        Self { child, master: pair.master, parser, keyboard, output }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).and_then(|()| self.keyboard.flush()).unwrap();
        self
    }

    pub fn text(&self) -> String {
        self.parser.screen().contents()
    }

    pub fn until(&mut self, is_done: impl Fn(&Self) -> bool) -> &mut Self {
        while !is_done(self) {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.parser.process(&bytes),
                Err(error) => panic!("{error}, with this on the screen:\n{}", self.text()),
            }
        }
        self
    }

    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(|terminal| terminal.text().contains(text))
    }

    /// For a recording, which needs all of a frame. A test waits for what it expects, and never for time to pass.
    #[allow(dead_code, reason = "only the recording uses it")]
    pub fn until_still_for(&mut self, pause: Duration) {
        while let Ok(bytes) = self.output.recv_timeout(pause) {
            self.parser.process(&bytes);
        }
    }

    /// Reads what is left, and gives the exit status.
    pub fn ends(&mut self) -> u32 {
        loop {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.parser.process(&bytes),
                Err(RecvTimeoutError::Disconnected) => return self.child.wait().unwrap().exit_code(),
                Err(RecvTimeoutError::Timeout) => panic!("still running, with this on the screen:\n{}", self.text()),
            }
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let _ = self.child.kill();
        }
    }
}
