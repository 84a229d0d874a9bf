//! DIMACS CNF, the format that SAT solvers and their benchmarks share.

use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::{Connective, Formula, Store};

const HEADER_FORM: &str = "the header is `p cnf VARIABLES CLAUSES`, such as `p cnf 3 2`";

/// The lines that are not blank or comments, up to SATLIB's closing `%`.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(str::trim).take_while(|line| !line.starts_with('%'));
    lines.filter(|line| !line.is_empty() && !line.starts_with(['c', '#']))
}

/// Whether the text has a `p cnf` header. No formula can start that way.
pub(crate) fn is_dimacs(text: &str) -> bool {
    lines(text).next().is_some_and(|line| line.split_whitespace().take(2).eq(["p", "cnf"]))
}

/// Reads the clauses as a formula in which variable `k` is the proposition `pk`. A header that
/// disagrees with the clauses is a warning, as it is for most solvers.
pub(crate) fn read(store: &mut Store, text: &str) -> Result<(Formula, Vec<Problem>), Problem> {
    let mut lines = lines(text);
    let header = lines.next().unwrap_or(text);
    let counts: Vec<_> = header.split_whitespace().skip(2).map(str::parse::<u64>).collect();
    let [Ok(variables), Ok(promised)] = counts[..] else {
        return Err(Problem::error(
            Code::SYNTAX,
            span_in(text, header),
            "this header lacks its two counts",
        )
        .hint(HEADER_FORM));
    };
    let mut clauses = Vec::new();
    let mut clause = Vec::new();
    let mut largest = 0;
    for (count, word) in lines.flat_map(str::split_whitespace).enumerate() {
        if count == limits::SYMBOLS {
            let message =
                format!("this formula is past the limit of {} symbols", with_commas(count));
            return Err(Problem::error(Code::LIMIT, span_in(text, word), message));
        }
        let Ok(literal) = word.parse::<i32>() else {
            return Err(Problem::error(
                Code::SYNTAX,
                span_in(text, word),
                "expected a literal, such as `3` or `-3`",
            ));
        };
        if literal == 0 {
            clauses.push(store.chain(Connective::Or, &std::mem::take(&mut clause)));
            continue;
        }
        largest = largest.max(u64::from(literal.unsigned_abs()));
        let name = store.name(&format!("p{}", literal.unsigned_abs()));
        let proposition = store.proposition(name);
        clause.push(if literal > 0 { proposition } else { store.not(proposition) });
    }
    let mut warnings = Vec::new();
    if !clause.is_empty() {
        warnings.push("the last clause has no closing `0`".to_owned());
        clauses.push(store.chain(Connective::Or, &clause));
    }
    if largest > variables {
        warnings
            .push(format!("the header has {variables} variables, but variable {largest} is used"));
    }
    if clauses.len() as u64 != promised {
        warnings
            .push(format!("the header has {promised} clauses, but the file has {}", clauses.len()));
    }
    let warnings = warnings
        .into_iter()
        .map(|message| Problem::warning(Code::SYNTAX, span_in(text, header), message));
    Ok((store.chain(Connective::And, &clauses), warnings.collect()))
}

/// The place of a slice of `text`.
fn span_in(text: &str, part: &str) -> Span {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}
