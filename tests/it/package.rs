//! What Cargo finds in the repository.

use std::path::Path;

/// Without a package's name, `cargo install --git` refuses a repository in which it finds
/// two packages with programs. It searches every folder that is not hidden.
#[test]
fn installing_from_git_finds_one_package() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ignore::WalkBuilder::new(root).require_git(false).build();
    let paths = files.map(|entry| entry.unwrap().into_path());
    let manifests: Vec<_> = paths.filter(|path| path.ends_with("Cargo.toml")).collect();
    assert_eq!(manifests, [root.join("Cargo.toml")]);
}
