//! The choice of a text view of a derivation.

use super::steps::TextViews;
use crate::command::View;
use crate::logic::notation::Print;
use crate::render::layout::tree::TreeLayout;

impl TextViews<'_> {
    pub(super) fn draw(&self, view: View, out: &mut String) {
        match view {
            View::Linear => self.linear(out),
            View::Fitch => self.fitch(out),
            View::Tree | View::Gentzen | View::Hierarchy | View::Tuple => self.branching(view, out),
        }
    }

    /// A view that has the shape of a tree, and under it what its named contexts stand for.
    fn branching(&self, view: View, out: &mut String) {
        let layout = TreeLayout::new(&self.checked.derivation, usize::MAX);
        let numbered = self.numbered || layout.abridged;
        let label_width = numbered.then(|| self.label_width());
        for (index, part) in layout.parts.iter().enumerate() {
            if index > 0 {
                out.push_str(&format!("\nwhere step {} is\n", self.numbering.number(part.step)));
            }
            match view {
                View::Hierarchy => self.hierarchy(part, 0, label_width, out),
                View::Tuple => self.tuple(part, 0, numbered, out).end(out),
                _ => self.tree(part, numbered, out),
            }
        }
        for (name, members) in &self.checked.derivation.contexts {
            let name = self.store.text(*name);
            let members = members.show(self.store);
            self.line().plain(&format!("where {name} stands for {members}")).end(out);
        }
    }
}
