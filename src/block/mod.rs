//! One `lap` block: its attributes, its kind, and whether it holds.
//!
//! Evaluation gives a figure or at least one error, and never neither.

mod attributes;
pub(crate) mod claim;
mod commands;
pub(crate) mod derivation;
mod exercise;
mod expected;
mod fit;
mod formulas;
mod goals;
mod info;
pub(crate) mod live;
mod output;
mod rules;
mod script;
mod values;

pub(crate) use self::attributes::Attributes;
use self::attributes::ExpectedFailure;
pub(crate) use self::exercise::{has_solution, solution_start, states_goal};
pub(crate) use self::goals::ExerciseGoals;
pub(crate) use self::info::{Located, is_lap};
pub(crate) use self::output::{FigurePosition, OutputFormat};
pub(crate) use self::values::checked_id;
use crate::command::View;
use crate::diagnostic::{Code, Problem, limits};
use crate::exercise::Exercise;
use crate::figure::{Figure, FigureContent};
use crate::logic::ast::{Lang, Statement, Store};
use crate::logic::notation::RuleScope;
use crate::logic::parse::{LapReader, skip_blank, starts_derivation};

/// What a book decides for the blocks that do not decide for themselves.
#[derive(Clone, Debug)]
pub(crate) struct BlockSettings {
    /// `None` allows both languages.
    pub(crate) lang: Option<Lang>,
    pub(crate) views: Vec<View>,
    pub(crate) budget: u64,
    /// Whether exercises show their solutions.
    pub(crate) solutions: bool,
}

impl Default for BlockSettings {
    fn default() -> BlockSettings {
        let views = vec![View::Tree, View::Fitch];
        BlockSettings { lang: None, views, budget: limits::BUDGET, solutions: false }
    }
}

/// Gives a command the text of the block or the file that it names.
pub(crate) trait CommandInputs {
    /// The caller gives the problem its span.
    fn read(&self, name: &str) -> Result<String, Problem>;
}

/// For a block that is checked away from any book.
pub(crate) struct NoFiles;

impl CommandInputs for NoFiles {
    fn read(&self, _: &str) -> Result<String, Problem> {
        Err(Problem::error(
            Code::MISSING_INPUT,
            0..0,
            "no file can be read here; give the text itself",
        ))
    }
}

/// The text that the span of a problem is in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ProblemOrigin {
    Info,
    Body,
    Input(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BlockKind {
    Derivation,
    Commands,
    Formulas,
    Exercise,
    Rules,
}

impl BlockKind {
    pub(crate) fn of(attributes: &Attributes, body: &str) -> BlockKind {
        if attributes.find("exercise").is_some() {
            BlockKind::Exercise
        } else if attributes.find("rules").is_some() {
            BlockKind::Rules
        } else if starts_derivation(body) {
            BlockKind::Derivation
        } else if script::starts_command(&body[skip_blank(body, 0)..]) {
            BlockKind::Commands
        } else {
            BlockKind::Formulas
        }
    }
}

/// A block after it has been checked.
#[derive(Debug)]
pub(crate) struct EvaluatedBlock {
    pub(crate) problems: Vec<(ProblemOrigin, Problem)>,
    /// Where in the body each stale line of expected output starts, and what should replace it.
    pub(crate) updates: Vec<(usize, Vec<String>)>,
    pub(crate) exercise: Option<Exercise>,
    /// `None` if the block is hidden or cannot be drawn.
    pub(crate) figure: Option<Figure>,
}

/// One block while it is evaluated.
pub(crate) struct Block<'a> {
    attributes: &'a Attributes,
    body: &'a str,
    settings: &'a BlockSettings,
    scope: RuleScope<'a>,

    problems: Vec<(ProblemOrigin, Problem)>,
    updates: Vec<(usize, Vec<String>)>,
    exercise: Option<Exercise>,
}

pub(crate) fn evaluate(
    attributes: &Attributes,
    body: &str,
    settings: &BlockSettings,
    scope: RuleScope,
    inputs: &dyn CommandInputs,
) -> EvaluatedBlock {
    let kind = BlockKind::of(attributes, body);
    let (problems, updates, exercise) = Default::default();
    let scope = RuleScope { derived: true, ..scope };
    let mut block = Block { attributes, body, settings, scope, problems, updates, exercise };
    let content = if attributes.ignore {
        Some(FigureContent::Unchecked { source: body.to_owned() })
    } else if skip_blank(body, 0) == body.len() && kind != BlockKind::Rules {
        let problem = Problem::error(Code::EMPTY_BLOCK, 0..0, "there is nothing here to check")
            .hint("write a derivation, a formula on each line, or a `lap` command");
        block.report(ProblemOrigin::Info, [problem]);
        None
    } else {
        block.report(ProblemOrigin::Info, attributes.misfits(kind, block.body));
        match kind {
            BlockKind::Derivation => derivation::evaluate(&mut block),
            BlockKind::Commands => commands::evaluate(&mut block, inputs),
            BlockKind::Formulas => formulas::evaluate(&mut block),
            BlockKind::Exercise => exercise::evaluate(&mut block),
            BlockKind::Rules => rules::evaluate(&mut block),
        }
    };
    let shown = content.filter(|_| !attributes.hidden);
    let live = live::describe(&block);
    let title = attributes
        .title
        .clone()
        .or_else(|| Some(format!("The rule {}", attributes.rule.as_ref()?.value)));
    let figure = shown.map(|content| Figure { title, content, live });
    EvaluatedBlock {
        problems: block.problems,
        updates: block.updates,
        exercise: block.exercise,
        figure,
    }
}

/// What a block is called in its label, if it gets one.
pub(crate) fn noun(attributes: &Attributes, body: &str) -> Option<&'static str> {
    let numbered = !attributes.hidden
        && ["id", "title", "rule"].iter().any(|name| attributes.find(name).is_some());
    numbered.then(|| match BlockKind::of(attributes, body) {
        BlockKind::Exercise => "Exercise",
        BlockKind::Derivation => "Derivation",
        BlockKind::Commands | BlockKind::Formulas | BlockKind::Rules => "Figure",
    })
}

impl Block<'_> {
    fn lang(&self) -> Option<Lang> {
        self.attributes.lang.or(self.settings.lang)
    }

    fn report(&mut self, origin: ProblemOrigin, problems: impl IntoIterator<Item = Problem>) {
        self.problems.extend(problems.into_iter().map(|problem| (origin.clone(), problem)));
    }

    /// Settles a body that could not be read, which is right only under `fails=syntax`.
    fn unreadable(&mut self, mut problems: Vec<Problem>) -> Option<FigureContent> {
        let only_syntax = problems.iter().all(|problem| problem.code == Code::SYNTAX);
        match &self.attributes.fails {
            Some(fails) if only_syntax && fails.value == ExpectedFailure::Syntax => {
                return Some(FigureContent::Unreadable { source: self.body.to_owned(), problems });
            }
            Some(_) if only_syntax => {
                let hint = "if this error is the mistake to show, write `fails=syntax`";
                problems.iter_mut().for_each(|problem| problem.hints.push(hint.to_owned()));
            }
            _ => {}
        }
        self.report(ProblemOrigin::Body, problems);
        None
    }

    /// Settles `fails=syntax` for a body that could be read.
    fn readable(&mut self) {
        if let Some(Located { value: ExpectedFailure::Syntax, span }) = &self.attributes.fails {
            let message = "the block is marked `fails=syntax`, but it has no syntax error";
            let problem = Problem::error(Code::FAILS_MISMATCH, span.clone(), message);
            self.report(ProblemOrigin::Info, [problem]);
        }
    }
}

impl EvaluatedBlock {
    /// The labels that a link may lead to, if the block has a figure.
    pub(crate) fn steps(&self) -> Option<Vec<u64>> {
        Some(match &self.figure.as_ref()?.content {
            FigureContent::Derivation(proof) => {
                proof.checked.derivation.steps.iter().map(|step| step.label).collect()
            }
            _ => Vec::new(),
        })
    }
}

/// A formula or a sequent in prose.
#[derive(Debug)]
pub(crate) struct InlineFormula {
    store: Store,
    statement: Statement,
    pub(crate) warnings: Vec<Problem>,
}

pub(crate) fn inline(text: &str, settings: &BlockSettings) -> Result<InlineFormula, Problem> {
    let mut store = Store::default();
    let mut reader = LapReader::new(&mut store, settings.lang);
    let statement = reader.statement(text)?;
    let warnings = reader.take_warnings();
    Ok(InlineFormula { store, statement, warnings })
}
