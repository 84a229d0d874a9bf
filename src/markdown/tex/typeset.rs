//! The markup of one piece of TeX, with the equations that it labels and cites.

use super::equations::{self, EquationLabel};
use super::mathml::MathElement;
use crate::render::html::escape;

/// Holds the place of a link to an equation, whose number is known once every chapter is set.
pub(crate) const CITATION: char = '\0';

/// One piece of TeX, set.
pub(crate) struct TypesetMath {
    /// One line in which Markdown finds nothing to act on. Empty if the TeX only defines macros.
    pub(crate) html: String,
    pub(crate) labels: Vec<EquationLabel>,
    /// What each [`CITATION`] in `html` cites.
    pub(crate) citations: Vec<String>,
}

impl TypesetMath {
    pub(super) fn new(math: &MathElement, labels: Vec<EquationLabel>) -> TypesetMath {
        let mut typeset = TypesetMath { html: String::new(), labels, citations: Vec::new() };
        if !math.children.is_empty() {
            typeset.write(math);
        }
        typeset
    }

    fn write(&mut self, element: &MathElement) {
        if let Some(label) = equations::cited_label(element) {
            self.citations.push(label);
            self.html.push_str(&format!("<mtext>{CITATION}</mtext>"));
            return;
        }
        self.html.extend(["<", element.name]);
        for (name, value) in &element.attributes {
            self.html.extend([" ", name, "=\"", &escape(value), "\""]);
        }
        self.html.extend([">", &escape(&element.text)]);
        for child in &element.children {
            self.write(child);
        }
        self.html.extend(["</", element.name, ">"]);
    }
}
