//! One `lap` block: its attributes, its kind, and whether it holds.
//!
//! Evaluation gives a figure or at least one error, and never neither.

mod attributes;
mod claim;
mod commands;
mod derivation;
mod exercise;
mod expected;
mod fit;
mod formulas;
mod info;
mod live;
mod medium;
mod respond;
mod rules;
mod script;
mod values;

pub(crate) use attributes::Attributes;
pub(crate) use exercise::{Exercise, Goals, Status, has_solution, solution_start, states_goal};
pub(crate) use info::{Located, is_lap};
pub(crate) use medium::{Medium, Spot};
#[cfg(target_family = "wasm")]
pub(crate) use respond::respond;
pub(crate) use values::checked_id;

use crate::limits;
use crate::logic::syntax::{Reader, Scope, skip_blank, starts_derivation};
use crate::logic::{Lang, Statement, Store};
use crate::problem::{Code, Problem};
use crate::view::{Content, Figure, View};
use attributes::Fails;

/// What a book decides for the blocks that do not decide for themselves.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// `None` allows both languages.
    pub(crate) lang: Option<Lang>,
    pub(crate) views: Vec<View>,
    pub(crate) budget: u64,
    /// Whether exercises show their solutions.
    pub(crate) solutions: bool,
}

impl Default for Settings {
    fn default() -> Settings {
        let views = vec![View::Tree, View::Fitch];
        Settings { lang: None, views, budget: limits::BUDGET, solutions: false }
    }
}

/// Gives a command the text of the block or the file that it names.
pub(crate) trait Inputs {
    /// The caller gives the problem its span.
    fn read(&self, name: &str) -> Result<String, Problem>;
}

/// For a block that is checked away from any book.
pub(crate) struct NoFiles;

impl Inputs for NoFiles {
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
pub(crate) enum Origin {
    Info,
    Body,
    Input(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Derivation,
    Commands,
    Formulas,
    Exercise,
    Rules,
}

impl Kind {
    fn of(attributes: &Attributes, body: &str) -> Kind {
        if attributes.find("exercise").is_some() {
            Kind::Exercise
        } else if attributes.find("rules").is_some() {
            Kind::Rules
        } else if starts_derivation(body) {
            Kind::Derivation
        } else if script::starts_command(&body[skip_blank(body, 0)..]) {
            Kind::Commands
        } else {
            Kind::Formulas
        }
    }
}

/// A block after it has been checked.
#[derive(Debug)]
pub(crate) struct Evaluated {
    pub(crate) problems: Vec<(Origin, Problem)>,
    /// Where in the body each stale line of expected output starts, and what should replace it.
    pub(crate) updates: Vec<(usize, Vec<String>)>,
    pub(crate) exercise: Option<Exercise>,
    /// `None` if the block is hidden or cannot be drawn.
    figure: Option<Figure>,
}

/// One block while it is evaluated.
struct Block<'a> {
    attributes: &'a Attributes,
    body: &'a str,
    settings: &'a Settings,
    scope: Scope<'a>,

    problems: Vec<(Origin, Problem)>,
    updates: Vec<(usize, Vec<String>)>,
    exercise: Option<Exercise>,
}

pub(crate) fn evaluate(
    attributes: &Attributes,
    body: &str,
    settings: &Settings,
    scope: Scope,
    inputs: &dyn Inputs,
) -> Evaluated {
    let kind = Kind::of(attributes, body);
    let (problems, updates, exercise) = Default::default();
    let scope = Scope { derived: true, ..scope };
    let mut block = Block { attributes, body, settings, scope, problems, updates, exercise };
    let content = if attributes.ignore {
        Some(Content::Unchecked { source: body.to_owned() })
    } else if skip_blank(body, 0) == body.len() && kind != Kind::Rules {
        let problem = Problem::error(Code::EMPTY_BLOCK, 0..0, "there is nothing here to check")
            .hint("write a derivation, a formula on each line, or a `lap` command");
        block.report(Origin::Info, [problem]);
        None
    } else {
        block.report(Origin::Info, attributes.misfits(kind, block.body));
        match kind {
            Kind::Derivation => derivation::evaluate(&mut block),
            Kind::Commands => commands::evaluate(&mut block, inputs),
            Kind::Formulas => formulas::evaluate(&mut block),
            Kind::Exercise => exercise::evaluate(&mut block),
            Kind::Rules => rules::evaluate(&mut block),
        }
    };
    let shown = content.filter(|_| !attributes.hidden);
    let live = live::describe(&block);
    let title = attributes
        .title
        .clone()
        .or_else(|| Some(format!("The rule {}", attributes.rule.as_ref()?.value)));
    let figure = shown.map(|content| Figure { title, content, live });
    Evaluated { problems: block.problems, updates: block.updates, exercise: block.exercise, figure }
}

/// What a block is called in its label, if it gets one.
pub(crate) fn noun(attributes: &Attributes, body: &str) -> Option<&'static str> {
    let numbered = !attributes.hidden
        && ["id", "title", "rule"].iter().any(|name| attributes.find(name).is_some());
    numbered.then(|| match Kind::of(attributes, body) {
        Kind::Exercise => "Exercise",
        Kind::Derivation => "Derivation",
        Kind::Commands | Kind::Formulas | Kind::Rules => "Figure",
    })
}

impl Block<'_> {
    fn lang(&self) -> Option<Lang> {
        self.attributes.lang.or(self.settings.lang)
    }

    fn report(&mut self, origin: Origin, problems: impl IntoIterator<Item = Problem>) {
        self.problems.extend(problems.into_iter().map(|problem| (origin.clone(), problem)));
    }

    /// Settles a body that could not be read, which is right only under `fails=syntax`.
    fn unreadable(&mut self, mut problems: Vec<Problem>) -> Option<Content> {
        let only_syntax = problems.iter().all(|problem| problem.code == Code::SYNTAX);
        match &self.attributes.fails {
            Some(fails) if only_syntax && fails.value == Fails::Syntax => {
                return Some(Content::Unreadable { source: self.body.to_owned(), problems });
            }
            Some(_) if only_syntax => {
                let hint = "if this error is the mistake to show, write `fails=syntax`";
                problems.iter_mut().for_each(|problem| problem.hints.push(hint.to_owned()));
            }
            _ => {}
        }
        self.report(Origin::Body, problems);
        None
    }

    /// Settles `fails=syntax` for a body that could be read.
    fn readable(&mut self) {
        if let Some(Located { value: Fails::Syntax, span }) = &self.attributes.fails {
            let message = "the block is marked `fails=syntax`, but it has no syntax error";
            let problem = Problem::error(Code::FAILS_MISMATCH, span.clone(), message);
            self.report(Origin::Info, [problem]);
        }
    }
}

impl Evaluated {
    /// The labels that a link may lead to, if the block has a figure.
    pub(crate) fn steps(&self) -> Option<Vec<u64>> {
        Some(match &self.figure.as_ref()?.content {
            Content::Derivation(proof) => {
                proof.checked.derivation.steps.iter().map(|step| step.label).collect()
            }
            _ => Vec::new(),
        })
    }
}

/// A formula or a sequent in prose.
#[derive(Debug)]
pub(crate) struct Inline {
    store: Store,
    statement: Statement,
    pub(crate) warnings: Vec<Problem>,
}

pub(crate) fn inline(text: &str, settings: &Settings) -> Result<Inline, Problem> {
    let mut store = Store::default();
    let mut reader = Reader::new(&mut store, settings.lang);
    let statement = reader.statement(text)?;
    let warnings = reader.take_warnings();
    Ok(Inline { store, statement, warnings })
}
