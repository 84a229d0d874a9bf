//! From the depths of the lines and their labels to the subproofs.

use super::line::DraftLine;
use crate::diagnostic::{Code, Problem, limits};
use crate::logic::notation::{LineRole, ProofLine, RuleForm, Subproof, System};
use crate::logic::parse::guard::too_deep;

/// Tells the premises and assumptions among the lines that have no label.
pub(super) fn label_by_bars(lines: &mut [DraftLine], system: &System) {
    let has_bars = lines.iter().any(|line| line.is_underlined);
    let needs_no_bar = system.unlabelled_assumptions && !has_bars;
    let opening = lines
        .iter()
        .take_while(|line| line.depth == 0 && is_unlabelled(line) || line.is_labelled_premise());
    let opening = opening.count();
    let premises = match lines[..opening].iter().position(|line| line.is_underlined) {
        Some(last) => last + 1,
        None if needs_no_bar => opening,
        None => 0,
    };
    let mut depth_above = 0;
    for (index, line) in lines.iter_mut().enumerate() {
        let is_deeper = line.depth > depth_above;
        depth_above = line.depth;
        if !is_unlabelled(line) {
            continue;
        }
        let stands_apart =
            system.unlabelled_assumptions && (is_deeper || line.follows_gap && !has_bars);
        if index < premises {
            line.role = LineRole::Premise;
        } else if line.depth > 0
            && (line.is_underlined || needs_no_bar || stands_apart || line.fresh_name.is_some())
        {
            line.role = LineRole::Assumption;
        }
    }
}

fn is_unlabelled(line: &DraftLine) -> bool {
    matches!(line.role, LineRole::Unjustified)
}

/// Puts each line in its subproof. An error means that they are nested past the limit.
pub(super) fn nest(
    drafts: Vec<DraftLine>,
    system: &System,
) -> Result<(Vec<ProofLine>, Vec<Subproof>), Problem> {
    let mut lines = Vec::new();
    let mut subproofs: Vec<Subproof> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    let depths: Vec<usize> = drafts.iter().map(|line| line.depth).collect();
    for (index, mut line) in drafts.into_iter().enumerate() {
        let next_depth = depths.get(index + 1).copied().unwrap_or(0);
        let opens = settle_depth(&mut line, open.len(), next_depth, system);
        if line.depth > limits::NESTING {
            return Err(too_deep("subproofs", line.span));
        }
        open.truncate(line.depth - usize::from(opens));
        while open.len() < line.depth {
            let parent = open.last().copied();
            open.push(subproofs.len());
            let fresh_name = line.fresh_name.filter(|_| open.len() == line.depth);
            subproofs.push(Subproof {
                first: index,
                last: index,
                parent,
                depth: open.len(),
                fresh_name,
            });
        }
        let subproof = open.last().copied();
        if let Some(innermost) = subproof {
            subproofs[innermost].last = index;
        }
        let DraftLine { number, span, formula, written, role, fault, .. } = line;
        let fault = fault.map(|problem| problem.at_step(number));
        lines.push(ProofLine { number, span, subproof, formula, written, role, fault });
    }
    for index in (0..subproofs.len()).rev() {
        if let Some(parent) = subproofs[index].parent {
            subproofs[parent].last = subproofs[parent].last.max(subproofs[index].last);
        }
    }
    Ok((lines, subproofs))
}

/// Whether the line opens a subproof. One that is misplaced gets a fault, and its likeliest depth.
fn settle_depth(
    line: &mut DraftLine,
    depth_above: usize,
    next_depth: usize,
    system: &System,
) -> bool {
    let noun = system.subproof_noun();
    let says_so = line.may_open_subproof_alone();
    if says_so && line.depth == 0 {
        let what = if line.fresh_name.is_some() { "fresh name" } else { "assumption" };
        let message = format!("the {what} on line {} opens no {noun}", line.number);
        let mut problem = Problem::error(Code::RULE_VIOLATION, line.span.clone(), message)
            .hint("give it, and the lines that rest on it, one more bar or more indentation");
        if let Some(premise) =
            system.rule_with(RuleForm::Premise).filter(|_| line.fresh_name.is_none())
        {
            problem = problem.hint(format!("if it is a premise, write `{}`", premise.name));
        }
        line.fail(problem);
        return false;
    }
    if line.is_labelled_premise() && line.depth > 0 && !system.premises_anywhere {
        let message = format!("the premise on line {} is inside a {noun}", line.number);
        line.fail(
            Problem::error(Code::RULE_VIOLATION, line.span.clone(), message)
                .hint(format!("premises come first, and a {noun} starts with an assumption")),
        );
    }
    if line.depth <= depth_above {
        return says_so;
    }
    if !says_so && !line.may_open_subproof() {
        line.fail_at_margin(&format!(
            "this line is deeper than the one above, but only an assumption opens a {noun}"
        ));
    } else if line.depth > depth_above + 1 {
        line.fail_at_margin(&format!("this line opens more than one {noun} at once"));
    } else {
        return true;
    }
    // If the next line is not as deep, the bar was a slip.
    if next_depth < line.depth {
        line.depth = depth_above + usize::from(says_so);
    }
    line.depth > depth_above
}
