//! Sets a formula to be taken apart, and follows an answer from the top of its tree down.

use super::anatomy::Anatomy;
use super::{explain, names};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::Evidence;
use crate::exercise::posed_exercise::{Exercise, unplaced};
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::tasks::listed_words::listed_words;
use crate::exercise::tasks::task_judge::TaskJudge;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::exercise::widget::{FormulaPiece, Widget};
use crate::logic::ast::{Formula, Node, Store};
use crate::logic::notation::System;
use crate::logic::parse::LapReader;

/// Asks for the syntax tree of a formula.
pub(in crate::exercise::tasks) struct ParseTask;

impl TaskJudge for ParseTask {
    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let (mut reader, _) = written.reader(store)?;
        let formula = reader.written_formula(written.text).map_err(|problem| vec![problem])?;
        let warnings = reader.take_warnings();
        let first_order = store.is_first_order(formula.formula);
        let anatomy =
            Anatomy::of(store, formula, written.span()).map_err(|problem| vec![problem])?;
        let mut names = Vec::new();
        name_top_down(&anatomy, &anatomy.whole(), &mut names);
        Ok(Some(PosedQuestion {
            public_text: anatomy.text.clone(),
            question: Question::AsWritten(anatomy.text),
            first_order,
            solution: Some(names.join(" ")),
            warnings,
        }))
    }

    fn keys(&self, system: &System, _spec: &ExerciseSpec, first_order: bool) -> String {
        system.notation.respell(if first_order {
            "¬ ∧ ∨ → ↔ ∀ ∃"
        } else {
            "¬ ∧ ∨ → ↔"
        })
    }

    fn widget(&self, exercise: &Exercise) -> Option<Widget> {
        let anatomy = read_anatomy(exercise, &mut exercise.system.store()).ok()?;
        let mut pieces = Vec::new();
        let mut at = 0;
        for (index, occurrence) in anatomy.occurrences.iter().enumerate() {
            let before = anatomy.quote(&(at..occurrence.sign.start));
            pieces.push(FormulaPiece { text: before.to_owned(), name: None });
            let sign = anatomy.quote(&occurrence.sign);
            pieces.push(FormulaPiece { text: sign.to_owned(), name: Some(anatomy.name(index)) });
            at = occurrence.sign.end;
        }
        let rest = anatomy.quote(&(at..anatomy.text.len()));
        pieces.push(FormulaPiece { text: rest.to_owned(), name: None });
        Some(Widget::Connectives { pieces })
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let anatomy =
            read_anatomy(exercise, &mut store).map_err(|problem| unplaced(vec![problem]))?;
        let mut named = Vec::new();
        for (word, span) in listed_words(answer) {
            let index = names::occurrence_named(&anatomy, &store, &exercise.system, word, &span);
            named.push((index.map_err(|problem| vec![problem])?, span));
        }

        let mut tree = GrowingTree::new(&anatomy);
        let mut last = 0..0;
        let mut problem = None;
        for (index, span) in named {
            problem = tree.split_at(index, &span).err();
            last = span;
            if problem.is_some() {
                break;
            }
        }
        let evidence = Evidence::of_syntax_tree(&tree.open);
        let problems = Vec::from_iter(problem.or_else(|| tree.what_remains(last)));
        let drawn = tree.formula_of(&mut store, &anatomy.whole());
        Ok(Verdict::new(ParsedAnswer::SyntaxTree(store, drawn), evidence, problems))
    }
}

fn read_anatomy(exercise: &Exercise, store: &mut Store) -> Result<Anatomy, Problem> {
    let formula = LapReader::new(store, exercise.lang).written_formula(&exercise.goal)?;
    Anatomy::of(store, formula, 0..0)
}

/// Adds the name of the part's main connective, and then those of its operands.
fn name_top_down(anatomy: &Anatomy, part: &Span, names: &mut Vec<String>) {
    let Some(main) = anatomy.main_of(part) else { return };
    names.push(anatomy.name(main));
    for operand in &anatomy.occurrences[main].operands {
        name_top_down(anatomy, operand, names);
    }
}

/// A syntax tree as far as an answer has built it.
struct GrowingTree<'a> {
    anatomy: &'a Anatomy,
    /// The leaves that still have a connective in them, from left to right.
    open: Vec<Span>,
}

impl GrowingTree<'_> {
    fn new(anatomy: &Anatomy) -> GrowingTree<'_> {
        GrowingTree { anatomy, open: vec![anatomy.whole()] }
    }

    /// Splits the leaf that has this occurrence in it. The error is at `span`, in the answer.
    fn split_at(&mut self, index: usize, span: &Span) -> Result<(), Problem> {
        let anatomy = self.anatomy;
        let occurrence = &anatomy.occurrences[index];
        let Some(leaf) = self.open.iter().position(|part| part.contains(&occurrence.sign.start))
        else {
            let message = format!("`{}` has been named already", anatomy.name(index));
            return Err(Problem::error(Code::WRONG_ANSWER, span.clone(), message));
        };
        if self.open[leaf] != occurrence.part {
            return Err(explain::not_main(anatomy, index, &self.open[leaf], span.clone()));
        }
        let compound = occurrence.operands.iter().filter(|part| anatomy.main_of(part).is_some());
        self.open.splice(leaf..=leaf, compound.cloned());
        Ok(())
    }

    fn what_remains(&self, span: Span) -> Option<Problem> {
        let part = self.anatomy.quote(self.open.first()?);
        let message = format!("the main connective of `{part}` is still to be named");
        Some(Problem::error(Code::OPEN_GOAL, span, message))
    }

    /// A formula with the shape of the tree. Each leaf stands in it as a proposition, whose name is
    /// its text, in brackets if it is still open.
    fn formula_of(&self, store: &mut Store, part: &Span) -> Formula {
        let text = self.anatomy.quote(part);
        if self.open.contains(part) {
            return leaf(store, &format!("({text})"));
        }
        let Some(main) = self.anatomy.main_of(part) else { return leaf(store, text) };
        let occurrence = &self.anatomy.occurrences[main];
        let operands: Vec<Formula> =
            occurrence.operands.iter().map(|operand| self.formula_of(store, operand)).collect();
        match (occurrence.node, &operands[..]) {
            (Node::Binary(connective, ..), &[left, right]) => store.binary(connective, left, right),
            (Node::Not(_), &[inner]) => store.not(inner),
            (Node::Quantified(quantifier, variable, _), &[body]) => {
                store.add(Node::Quantified(quantifier, variable, body))
            }
            _ => leaf(store, text),
        }
    }
}

fn leaf(store: &mut Store, text: &str) -> Formula {
    let name = store.name(text);
    store.proposition(name)
}
