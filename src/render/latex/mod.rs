//! LaTeX for a printed book: what `lap` prints under `-latex`.

mod math;
mod proofs;

use self::math::{formula, name};
use crate::command::{CommandAnswer, CommandOutcome};
use crate::logic::ast::Store;
use crate::logic::proof::CheckedDerivation;
use crate::logic::prove::Decision;
use crate::logic::sat::brute::TruthTable;

/// Nothing if the answer has no form in LaTeX, as a wrong derivation has none.
pub(crate) fn outcome(
    CommandOutcome { invocation, store, answer, .. }: &CommandOutcome,
) -> Option<String> {
    let views = |checked: &CheckedDerivation| {
        let views = invocation.shown_views().into_iter();
        Vec::from_iter(views.map(|view| proofs::draw(store, checked, view, invocation.number)))
            .join("\n")
    };
    Some(match answer {
        CommandAnswer::Conversion(conversion) => {
            format!("${}$\n", formula(store, &conversion.result))
        }
        CommandAnswer::Tseytin(tseytin) => format!("${}$\n", formula(store, &tseytin.result)),
        CommandAnswer::Table(truth) => table(store, truth),
        CommandAnswer::Check(checked) if checked.theorem().is_some() => views(checked),
        CommandAnswer::Proof(Decision::Proved(checked)) => views(checked),
        _ => return None,
    })
}

fn table(store: &Store, table: &TruthTable) -> String {
    let line = |cells: Vec<String>| cells.join(" & ") + " \\\\\n";
    let names = table.propositions.iter().map(|&proposition| name(store.text(proposition)));
    let heads = names.chain(table.columns.iter().map(|column| formula(store, column)));
    let columns = ["c".repeat(table.propositions.len()), "c".repeat(table.columns.len())];
    let mut out = format!("\\begin{{tabular}}{{{}}}\n", columns.join("|").trim_start_matches('|'));
    out += &(line(heads.map(|head| format!("${head}$")).collect()) + "\\hline\n");
    for row in &table.rows.rows {
        out += &line(
            row.assignment
                .iter()
                .chain(&row.values)
                .map(|&v| if v { "T" } else { "F" }.to_owned())
                .collect(),
        );
    }
    out + "\\end{tabular}\n"
}
