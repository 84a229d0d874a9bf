//! The choice of a text view of a derivation.

use super::gentzen;
use super::steps::TextViews;
use crate::command::View;
use crate::logic::notation::Print;
use crate::render::layout::gentzen::GentzenTree;
use crate::render::layout::tree::TreeLayout;

impl TextViews<'_> {
    pub(super) fn draw(&self, view: View, out: &mut String) {
        match view {
            View::Linear => self.linear(out),
            View::Fitch => self.fitch(out),
            View::Gentzen => {
                let tree = GentzenTree::of_derivation(self.store, self.checked);
                gentzen::draw(&tree, |index| self.formula_and_rule(index), self.colour, out);
            }
            View::Tree | View::Hierarchy | View::Tuple => self.branching(view, out),
        }
    }

    fn formula_and_rule(&self, index: usize) -> (String, String) {
        let step = self.step(index);
        (step.sequent.succedent.show(self.store), step.rule.name().to_owned())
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
