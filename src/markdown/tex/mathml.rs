//! A tree of MathML.

use std::collections::BTreeMap;

use katex::dom_tree::{DomSpan, HtmlDomNode};
use katex::mathml_tree::{MathDomNode, MathNode, MathNodeType};

/// An element has text or children.
#[derive(Clone, Default)]
pub(super) struct MathElement {
    pub(super) name: &'static str,
    pub(super) attributes: BTreeMap<String, String>,
    pub(super) text: String,
    pub(super) children: Vec<MathElement>,
}

impl MathElement {
    pub(super) fn new(name: &'static str, children: Vec<MathElement>) -> MathElement {
        MathElement { name, children, ..MathElement::default() }
    }

    pub(super) fn token(name: &'static str, text: &str) -> MathElement {
        MathElement { name, text: text.to_owned(), ..MathElement::default() }
    }

    pub(super) fn space(ems: f64) -> MathElement {
        let mut space = MathElement::new("mspace", Vec::new());
        space.set("width", &format!("{ems:.4}em"));
        space
    }

    pub(super) fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(String::as_str)
    }

    pub(super) fn set(&mut self, attribute: &str, value: &str) {
        self.attributes.insert(attribute.to_owned(), value.to_owned());
    }

    /// Adds a CSS declaration.
    pub(super) fn style(&mut self, declaration: &str) {
        self.attributes.entry("style".to_owned()).or_default().extend([declaration, ";"]);
    }

    /// Whether it only groups its children.
    pub(super) fn is_plain_row(&self) -> bool {
        self.name == "mrow" && self.attributes.is_empty()
    }

    /// The text of all that is in it.
    pub(super) fn all_text(&self) -> String {
        self.text.clone() + &self.children.iter().map(MathElement::all_text).collect::<String>()
    }

    /// The `math` element of what KaTeX gives, without the wrappers that say nothing.
    pub(super) fn from_katex(tree: &DomSpan) -> MathElement {
        let Some(HtmlDomNode::MathML(math)) = tree.children.first() else {
            return MathElement::new("math", Vec::new());
        };
        let mut math = MathElement::from_node(math);
        math.attributes.remove("xmlns");
        let semantics = math.children.pop().unwrap_or_default();
        math.children = semantics.children.into_iter().take(1).collect();
        if let Some(row) = math.children.pop_if(|row| row.is_plain_row()) {
            math.children = row.children;
        }
        math
    }

    fn from_node(node: &MathNode) -> MathElement {
        let mut element = MathElement::new(name_of(node.node_type), Vec::new());
        element.attributes.extend(node.attributes.clone());
        if let Some(class) = (&node.classes).into_iter().next() {
            element.set("class", class);
        }
        element.adopt(&node.children);
        element
    }

    fn adopt(&mut self, nodes: &[MathDomNode]) {
        for node in nodes {
            match node {
                MathDomNode::Math(node) => self.children.push(MathElement::from_node(node)),
                MathDomNode::Text(node) => self.text.push_str(&node.text),
                MathDomNode::Space(space) => self.children.push(MathElement::space(space.width)),
                MathDomNode::Fragment(fragment) => {
                    let mut row = MathElement::new("mrow", Vec::new());
                    row.adopt(&fragment.children);
                    self.children.push(row);
                }
            }
        }
    }
}

fn name_of(kind: MathNodeType) -> &'static str {
    match kind {
        MathNodeType::Math => "math",
        MathNodeType::Annotation => "annotation",
        MathNodeType::Semantics => "semantics",
        MathNodeType::Mtext | MathNodeType::Mglyph => "mtext",
        MathNodeType::Mn => "mn",
        MathNodeType::Mo => "mo",
        MathNodeType::Mi => "mi",
        MathNodeType::Mspace => "mspace",
        MathNodeType::Mover => "mover",
        MathNodeType::Munder => "munder",
        MathNodeType::Munderover => "munderover",
        MathNodeType::Msup => "msup",
        MathNodeType::Msub => "msub",
        MathNodeType::Msubsup => "msubsup",
        MathNodeType::Mfrac => "mfrac",
        MathNodeType::Mroot => "mroot",
        MathNodeType::Msqrt => "msqrt",
        MathNodeType::Mtable => "mtable",
        MathNodeType::Mtr | MathNodeType::Mlabeledtr => "mtr",
        MathNodeType::Mtd => "mtd",
        MathNodeType::Mrow => "mrow",
        MathNodeType::Menclose => "menclose",
        MathNodeType::Mstyle => "mstyle",
        MathNodeType::Mpadded => "mpadded",
        MathNodeType::Mphantom => "mphantom",
    }
}
