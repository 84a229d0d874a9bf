//! What several formats say of a problem.

use std::path::{Path, PathBuf};

use crate::source::{FileProblem, paths};

/// The message with its notes and hints, for a format that shows the source line itself.
pub(super) fn explanation(found: &FileProblem) -> String {
    let problem = &found.problem;
    let mut lines = vec![problem.message.clone()];
    lines.extend_from_slice(&problem.notes);
    for hint in &problem.hints {
        lines.push(format!("Hint: {hint}"));
    }
    lines.join("\n")
}

/// The file's path from the top of its repository, or as it is shown if it is in none.
pub(super) fn repository_path(found: &FileProblem) -> String {
    let path = Path::new(&found.file.name);
    let folder = paths::resolved(paths::folder_of(path));
    let inside = paths::work_tree(&folder).or_else(github_workspace).and_then(|top| {
        Some(paths::shown(&folder.strip_prefix(top).ok()?.join(path.file_name()?)))
    });
    inside.unwrap_or_else(|| found.file.name.clone())
}

fn github_workspace() -> Option<PathBuf> {
    let folder = std::env::var_os("GITHUB_WORKSPACE")?;
    Some(paths::resolved(Path::new(&folder)))
}
