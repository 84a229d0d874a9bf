//! The items of a list, with their bullets or numbers.

use super::environment::environment;
use super::node::{ElementKind, ProseNode};

/// A list as it is being written.
pub(super) struct ProseList {
    /// That of the next item, if the list is numbered.
    number: Option<u64>,
    /// Whether LaTeX can nest no further list, so that each item is only a paragraph.
    is_too_deep: bool,
    /// Those that wait for the next item.
    anchors: String,
    items: Vec<String>,
}

impl ProseList {
    pub(super) fn new(start: Option<u64>, is_too_deep: bool) -> ProseList {
        ProseList { number: start, is_too_deep, anchors: String::new(), items: Vec::new() }
    }

    /// Adds a child of the list, which has been written as `latex`.
    pub(super) fn add(&mut self, node: &ProseNode, latex: &str) {
        if node.is_blank() {
            self.anchors += latex.trim();
            return;
        }
        let has_label = node.kind() == Some(&ElementKind::Item) && !node.is_task();
        let label = if has_label { self.next_label() } else { String::new() };
        let opening = if self.is_too_deep {
            format!("\\par {label}\\ ")
        } else {
            format!("\\item[{label}] ")
        };
        let anchors = std::mem::take(&mut self.anchors);
        self.items.push(opening + &anchors + latex);
    }

    fn next_label(&mut self) -> String {
        let Some(number) = self.number else { return "\\lapbullet".to_owned() };
        self.number = Some(number.saturating_add(1));
        format!("{number}.")
    }

    pub(super) fn finish(self) -> String {
        let body = self.items.join("\n") + &self.anchors;
        if self.is_too_deep || self.items.is_empty() {
            return body;
        }
        environment("laplist", "", &body)
    }
}
