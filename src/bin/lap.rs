//! LAP's command line: normal forms, solvers and the proof checker.

fn main() -> std::process::ExitCode {
    lap_doc::programs::lap()
}
