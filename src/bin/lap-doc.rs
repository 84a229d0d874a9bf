//! Checks a logic course, and builds its site.

fn main() -> std::process::ExitCode {
    lap_doc::programs::lap_doc()
}
