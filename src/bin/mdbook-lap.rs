//! The mdBook preprocessor.

fn main() -> std::process::ExitCode {
    lap_doc::programs::mdbook_lap()
}
