//! The rows of a Fitch diagram.
//!
//! A step is written in the box where it is first needed, and again wherever that line cannot be
//! seen, so no line cites into a closed box except the rule that closes it.

use super::Numbering;
use crate::limits::deeper;
use crate::logic::proof::Checked;
use crate::logic::{Formula, Name, Rule, Store};

/// `depth` counts the scope lines left of a row: 1 for the outermost, which the diagram opens with.
#[derive(Clone, Debug)]
pub(crate) enum Row {
    /// Opens a box. It closes before the next row that is less deep or opens a sibling.
    Assume {
        depth: usize,
        /// One formula; for the outermost box, the whole context, which may be empty.
        formulas: Vec<Formula>,
        /// The variable that `E∃` introduces.
        fresh: Option<Name>,
    },
    Step {
        depth: usize,
        step: usize,
    },
}

pub(crate) struct Diagram {
    pub(crate) rows: Vec<Row>,
    /// Whether the rows stop early, for lack of room.
    pub(crate) cut: bool,
}

impl Diagram {
    pub(crate) fn new(
        store: &Store,
        checked: &Checked,
        numbering: &Numbering,
        room: usize,
    ) -> Diagram {
        let derivation = &checked.derivation;
        let formulas = derivation.conclusion().sequent.context.formulas().to_vec();
        let mut builder = Builder {
            store,
            checked,
            numbering,
            room,
            visible: vec![false; derivation.steps.len()],
            gathered: vec![0; derivation.steps.len()],
            boxes: 0,
            rows: vec![Row::Assume { depth: 1, formulas, fresh: None }],
        };
        let cut = builder.fill(derivation.root(), 1).is_none();
        Diagram { rows: builder.rows, cut }
    }
}

struct Builder<'a> {
    store: &'a Store,
    checked: &'a Checked,
    numbering: &'a Numbering,
    room: usize,
    /// Whether a step has a line in a box that is still open.
    visible: Vec<bool>,
    /// The number of the last box that gathered each step.
    gathered: Vec<usize>,
    boxes: usize,
    rows: Vec<Row>,
}

fn opens_box(rule: Rule, premise: usize) -> bool {
    match rule {
        Rule::ImpliesIntro | Rule::NotIntro | Rule::Raa => premise == 0,
        Rule::OrElim | Rule::ExistsElim => (1..rule.arity()).contains(&premise),
        _ => false,
    }
}

impl Builder<'_> {
    /// Writes the lines of the box that ends in `last`. Gives nothing once the room is used up.
    fn fill(&mut self, last: usize, depth: usize) -> Option<()> {
        let lines = self.gather(last);
        let last_was_visible = self.visible[last];
        for &step in &lines {
            let written = &self.checked.derivation.steps[step];
            for (index, &premise) in written.premises.iter().enumerate() {
                if opens_box(written.rule, index) {
                    self.push(self.assumption(step, index, depth + 1))?;
                    deeper(|| self.fill(premise, depth + 1))?;
                }
            }
            self.push(Row::Step { depth, step })?;
            self.visible[step] = true;
        }
        lines.iter().for_each(|&step| self.visible[step] = false);
        self.visible[last] = last_was_visible;
        Some(())
    }

    /// `last`, and the steps of the same box that it rests on and that cannot be seen yet.
    fn gather(&mut self, last: usize) -> Vec<usize> {
        self.boxes += 1;
        let (mut lines, mut next) = (vec![last], 0);
        while let Some(&step) = lines.get(next) {
            let written = &self.checked.derivation.steps[step];
            for (index, &premise) in written.premises.iter().enumerate() {
                let have = self.visible[premise] || self.gathered[premise] == self.boxes;
                if !have && !opens_box(written.rule, index) {
                    self.gathered[premise] = self.boxes;
                    lines.push(premise);
                }
            }
            next += 1;
        }
        lines.sort_unstable_by_key(|&step| self.numbering.rank(step));
        lines
    }

    /// What the box for a premise assumes. For a wrong step, that is whatever the premise adds.
    fn assumption(&self, step: usize, premise: usize, depth: usize) -> Row {
        let steps = &self.checked.derivation.steps;
        let inference = self.checked.inferences[step].unwrap_or_default();
        let formulas = match inference.discharged[premise] {
            Some(formula) => vec![formula],
            None => {
                let inner = &steps[steps[step].premises[premise]].sequent.context;
                inner.without(self.store, &steps[step].sequent.context)
            }
        };
        Row::Assume { depth, formulas, fresh: inference.fresh }
    }

    fn push(&mut self, row: Row) -> Option<()> {
        (self.rows.len() < self.room).then(|| self.rows.push(row))
    }
}
