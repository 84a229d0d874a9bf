//! Running a program and timing it.

use std::path::Path;
use std::process::{Command, Output};
use std::time::Instant;

pub const LAP: &str = env!("CARGO_BIN_EXE_lap");

pub const LAP_DOC: &str = env!("CARGO_BIN_EXE_lap-doc");

pub fn write(path: &Path, text: impl AsRef<[u8]>) {
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
}

/// Runs a command line in a folder, and gives its wall time in milliseconds.
pub fn once(folder: &Path, line: &[&str]) -> (f64, Output) {
    let start = Instant::now();
    let output = Command::new(line[0]).args(&line[1..]).current_dir(folder).output();
    let output = output.unwrap_or_else(|error| panic!("{}: {error}", line[0]));
    (start.elapsed().as_secs_f64() * 1000.0, output)
}

/// The time of a command line that must succeed.
pub fn succeeding(folder: &Path, line: &[&str]) -> f64 {
    let (time, output) = once(folder, line);
    assert!(output.status.success(), "{line:?}: {}", String::from_utf8_lossy(&output.stderr));
    time
}

pub fn median(runs: usize, run: impl FnMut() -> f64) -> f64 {
    let mut times: Vec<f64> = std::iter::repeat_with(run).take(runs).collect();
    times.sort_by(f64::total_cmp);
    times[runs / 2]
}

/// Whether a peer is on the `PATH`. If it is not, the output says so.
pub fn installed(peer: &str) -> bool {
    let found = Command::new(peer).arg("--help").output().is_ok();
    if !found {
        println!("{peer} is not on the PATH, so it is not measured");
    }
    found
}
