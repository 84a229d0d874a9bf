//! What stands between one paragraph or block and the next.

use super::environment::environment;
use super::marked::Insertion;
use super::node::ProseNode;

/// What the last block was, which decides whether a paragraph after it is indented.
#[derive(Clone, Copy, Default)]
enum Previous {
    #[default]
    Nothing,
    Paragraph,
    /// A paragraph that introduces what follows, and stays on its page.
    LeadIn,
    Other,
}

/// Paragraphs and other blocks, as they are being joined.
#[derive(Default)]
pub(super) struct Paragraphs {
    latex: String,
    previous: Previous,
}

impl Paragraphs {
    /// Adds a list, a table, a figure or the like.
    pub(super) fn add_block(&mut self, block: &str) {
        if block.is_empty() {
            return;
        }
        self.latex += match self.previous {
            Previous::Nothing => "",
            Previous::LeadIn => "\\lapleadin\n\n",
            Previous::Paragraph | Previous::Other => "\n\n",
        };
        self.latex += block.trim_end();
        self.previous = Previous::Other;
    }

    /// Adds running text, whose `nodes` have been `written`. Images that stand alone are centred,
    /// except in a box.
    pub(super) fn add_paragraph(&mut self, nodes: &[ProseNode], written: &str, is_boxed: bool) {
        let text = written.trim_ascii();
        let shown: Vec<&ProseNode> = nodes.iter().filter(|node| !node.is_blank()).collect();
        let (Some(first), Some(last)) = (shown.first(), shown.last()) else {
            self.latex += text;
            return;
        };
        let is_picture = shown.iter().all(|node| node.is_image()) && !is_boxed;
        self.latex += match self.previous {
            Previous::Nothing => "",
            Previous::Paragraph | Previous::LeadIn if first.is_display() => "\n",
            Previous::Other if !is_picture => "\n\n\\noindent ",
            _ => "\n\n",
        };
        if is_picture {
            self.latex += &environment("lapcentred", "", text);
        } else {
            self.latex += text;
        }
        let is_title = matches!(last, ProseNode::Inserted(Insertion::TheoremTitleEnd(_), _));
        self.previous = if is_picture || last.is_display() {
            Previous::Other
        } else if is_title || text.ends_with(':') {
            Previous::LeadIn
        } else {
            Previous::Paragraph
        };
    }

    pub(super) fn finish(self) -> String {
        self.latex
    }
}
