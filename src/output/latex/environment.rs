//! LaTeX's environments.

/// `arguments` come with their braces.
pub(super) fn environment(name: &str, arguments: &str, body: &str) -> String {
    format!("\\begin{{{name}}}{arguments}\n{body}\n\\end{{{name}}}")
}
