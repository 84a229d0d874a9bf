//! A derivation as a bussproofs tree, an lplfitch diagram, or a plain table of steps.

use std::fmt::Write;

use super::math::{formula, name, rule};
use crate::command::View;
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::Store;
use crate::logic::notation::Print;
use crate::logic::proof::CheckedDerivation;
use crate::render::layout::fitch::{FitchDiagram, FitchRow};
use crate::render::layout::numbering::StepNumbers;
use crate::render::layout::tree::{TreeLayout, TreeNode};

/// The inferences of bussproofs, by their number of premises.
const INFERENCES: [&str; 6] = ["Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

struct LatexProofWriter<'a> {
    store: &'a Store,
    checked: &'a CheckedDerivation,
    numbering: StepNumbers,
    out: String,
}

pub(super) fn draw(
    store: &Store,
    checked: &CheckedDerivation,
    view: View,
    numbered: bool,
) -> String {
    let numbering = StepNumbers::post_order(&checked.derivation);
    let mut writer = LatexProofWriter { store, checked, numbering, out: String::new() };
    match view {
        View::Fitch => writer.fitch(),
        View::Tree => writer.trees(numbered),
        _ => writer.table(),
    }
    if view != View::Fitch {
        for (context, members) in &checked.derivation.contexts {
            let (context, members) = (name(store.text(*context)), formula(store, &members[..]));
            let _ =
                writeln!(writer.out, "\\[\\mbox{{where ${context}$ stands for ${members}$}}\\]");
        }
    }
    writer.out
}

impl LatexProofWriter<'_> {
    fn sequent(&self, step: usize) -> String {
        formula(self.store, &self.checked.derivation.steps[step])
    }

    fn rule(&self, step: usize) -> String {
        format!("${}$", rule(self.checked.derivation.steps[step].rule.name()))
    }

    /// The rule and the numbers that it cites.
    fn why(&self, step: usize) -> String {
        let cited = self
            .numbering
            .cited(&self.checked.derivation, step)
            .into_iter()
            .map(|number| number.to_string());
        format!("{} {}", self.rule(step), cited.collect::<Vec<_>>().join(", "))
            .trim_end()
            .to_owned()
    }

    fn trees(&mut self, numbered: bool) {
        let shape = TreeLayout::new(&self.checked.derivation, usize::MAX);
        for part in &shape.parts {
            self.out += "\\begin{prooftree}\n";
            self.tree(part, numbered || shape.abridged);
            self.out += "\\end{prooftree}\n";
        }
    }

    fn tree(&mut self, node: &TreeNode, numbered: bool) {
        node.premises.iter().for_each(|premise| with_stack(|| self.tree(premise, numbered)));
        self.out += match node.premises.len() {
            0 if node.reference => "\\AxiomC{$\\vdots$}\\noLine\n",
            0 => "\\AxiomC{}\n",
            _ => "",
        };
        // Premises past the most that a bar takes are joined under no bar at all.
        let most = INFERENCES.len() - 1;
        self.out += &"\\noLine\\BinaryInfC{}\n".repeat(node.premises.len().saturating_sub(most));
        if numbered {
            let _ = write!(
                self.out,
                "\\LeftLabel{{\\scriptsize {}}}",
                self.numbering.number(node.step)
            );
        }
        let (rule, sequent) = (self.rule(node.step), self.sequent(node.step));
        let inference = INFERENCES[node.premises.len().min(most)];
        let _ = writeln!(
            self.out,
            "\\RightLabel{{\\scriptsize {rule}}}\\{inference}InfC{{${sequent}$}}"
        );
    }

    fn table(&mut self) {
        self.out += "\\begin{tabular}{rll}\n";
        for &step in &self.numbering.order {
            let line = format!(
                "{}. & ${}$ & {} \\\\\n",
                self.numbering.number(step),
                self.sequent(step),
                self.why(step)
            );
            self.out += &line;
        }
        self.out += "\\end{tabular}\n";
    }

    fn fitch(&mut self) {
        let steps = &self.checked.derivation.steps;
        let diagram = FitchDiagram::new(
            self.store,
            self.checked,
            &self.numbering,
            10 * limits::ROWS + 3 * steps.len(),
        );
        let line = |formula: String| format!("{{\\mathnormal{{{formula}}}}}");
        let (mut body, mut open, mut width) = (String::new(), 0, 0);
        for row in &diagram.rows {
            let (depth, kept, formulas) = match row {
                FitchRow::Assume { depth, formulas, .. } => (*depth, depth - 1, &formulas[..]),
                FitchRow::Step { depth, step } => {
                    (*depth, *depth, std::slice::from_ref(&steps[*step].sequent.succedent))
                }
            };
            // A box ends its own line, and so does its last step.
            body += &"}\n".repeat(open - kept.min(open));
            width = formulas
                .iter()
                .map(|f| f.show(self.store).chars().count() + 2 * depth)
                .fold(width, usize::max);
            let lines: Vec<_> = formulas.iter().map(|f| line(formula(self.store, f))).collect();
            match row {
                FitchRow::Assume { fresh, .. } => {
                    let fresh = fresh.map_or(String::new(), |y| {
                        format!("\\fbox{{${}$}}", name(self.store.text(y)))
                    });
                    let lines = lines
                        .iter()
                        .map(|line| format!("\\pline[{fresh}]{line}"))
                        .collect::<Vec<_>>()
                        .join(" \\\\\n");
                    let gap = if body.ends_with("]\n") { "\\\\\n" } else { "" };
                    body += &format!(
                        "{gap}\\{}{{{lines}}}{{\n",
                        if depth == 1 { "fitchprf" } else { "subproof" }
                    );
                }
                FitchRow::Step { step, .. } => {
                    let gap = if body.ends_with("]\n") { "\\\\\n" } else { "" };
                    body += &format!(
                        "{gap}\\pline[{}.]{}[{}]\n",
                        self.numbering.number(*step),
                        lines[0],
                        self.why(*step)
                    );
                }
            }
            open = depth;
        }
        let width = 3 + (width * 4).div_ceil(5);
        self.out = format!(
            "{{\\setlength{{\\fitchprfwidth}}{{{width}em}}\n{body}{}}}\n",
            "}".repeat(open)
        );
        if let Some(remark) = diagram.remark(self.store, self.checked, &self.numbering) {
            let parts = remark.split('`').zip([false, true].into_iter().cycle());
            let parts =
                parts.map(
                    |(part, is_name)| {
                        if is_name { format!("${}$", name(part)) } else { part.to_owned() }
                    },
                );
            self.out += &format!("\n{}\n", parts.collect::<String>());
        }
        self.out += if diagram.cut { "\n(The rest of the diagram is left out.)\n" } else { "" };
    }
}
