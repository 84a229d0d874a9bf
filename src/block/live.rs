//! Checking in the reader's browser: what a page says of a block, and the answer to what is typed.
//!
//! A page carries the block's terms as an info string, so the browser reads them as a book does.

use std::sync::Arc;

use super::{Attributes, Block, Exercise, Inputs, Kind, Settings, Status};
use crate::logic::syntax::{Lemma, Scope, skip_blank};
use crate::logic::{Lang, Rule};
use crate::problem::{Code, Problem};
use crate::view::html::{self, Place};
use crate::view::{Content, Figure, Live, Task, View};

/// What the browser needs of an exercise or an `editable` block.
pub(super) fn describe(block: &Block) -> Option<Live> {
    let goal = &block.attributes.goal;
    let terms = block.exercise.as_ref().map_or(&block.attributes.terms, |exercise| &exercise.terms);
    let mut info = Vec::from_iter(block.lang().map(|lang| lang.name().to_owned()));
    let (text, first_order) = match &block.exercise {
        Some(exercise) => {
            info.push(format!("exercise id=live task={}", terms.task.name()));
            let barred: Vec<_> = terms.forbid.iter().map(|rule| rule.name()).collect();
            info.extend((!barred.is_empty()).then(|| format!("forbid=\"{}\"", barred.join(" "))));
            info.extend(
                block.attributes.allow.iter().map(|allow| format!("allow=\"{}\"", allow.value)),
            );
            (exercise.goal.clone(), exercise.first_order)
        }
        None => {
            block.attributes.find("editable")?;
            info.extend(goal.iter().map(|goal| format!("goal=\"{}\"", goal.value)));
            info.extend(block.attributes.view_names().map(str::to_owned));
            (block.body.to_owned(), block.lang() != Some(Lang::Pl))
        }
    };
    let rules = Rule::ALL.into_iter().filter(|rule| first_order || !rule.is_first_order());
    let rules = rules.filter(|rule| !terms.forbid.contains(rule)).map(|rule| rule.name());
    let rules =
        rules.chain(terms.allow.iter().map(|rule| rule.name())).map(|name| format!(" ({name})"));
    let keys = match terms.task {
        Task::Prove => format!(
            "¬ ∧ ∨ → ↔ ⊥ ⊢{}{} (?)",
            if first_order { " ∀ ∃ ≠" } else { "" },
            rules.collect::<String>()
        ),
        Task::Convert(_) => "¬ ∧ ∨ ⊥ ⊤".to_owned(),
        Task::Model | Task::Countermodel => "{ , }".to_owned(),
    };
    let prompt = if block.exercise.is_some() { terms.task.format() } else { "" };
    let mut lemmas = String::new();
    pack(&block.lemmas, &mut Vec::new(), &mut lemmas);
    Some(Live { info: info.join(" "), budget: block.settings.budget, lemmas, text, keys, prompt })
}

/// Writes each lemma after those that it uses: a line with its name and its number of lines, and then those.
fn pack<'a>(lemmas: &'a [Arc<Lemma>], written: &mut Vec<&'a str>, out: &mut String) {
    for lemma in lemmas {
        if !written.contains(&lemma.name.as_str()) {
            written.push(&lemma.name);
            crate::limits::deeper(|| pack(&lemma.uses, written, out));
            *out += &format!("{} {}\n", lemma.name, lemma.source.lines().count());
            out.extend(lemma.source.lines().flat_map(|line| [line, "\n"]));
        }
    }
}

fn unpack(text: &str) -> Vec<Arc<Lemma>> {
    let (mut lines, mut lemmas) = (text.lines(), Vec::new());
    while let Some((name, count)) = lines.next().and_then(|head| head.split_once(' ')) {
        let source: Vec<&str> = lines.by_ref().take(count.parse().unwrap_or(0)).collect();
        lemmas.push(Arc::new(Lemma::new(name, &source.join("\n"), String::new(), &lemmas)));
    }
    lemmas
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

/// Judges what was typed. The other arguments are those of the [`Live`]. The answer's HTML has the problems,
/// and then the figure.
#[cfg_attr(not(target_family = "wasm"), allow(dead_code))]
pub(crate) fn respond(
    info: &str,
    budget: u64,
    lemmas: &str,
    given: &str,
    typed: &str,
) -> (Status, String) {
    let lemmas = unpack(lemmas);
    let scope = Scope { derived: true, lemmas: &lemmas, later: &[] };
    let (mut attributes, settings) =
        (Attributes::parse(info).0, Settings { budget, ..Settings::default() });
    let (status, mut problems, content) = match Kind::of(&attributes, typed) {
        _ if skip_blank(typed, 0) == typed.len() => (Status::Missing, Vec::new(), None),
        Kind::Exercise => {
            let (terms, lang) = (
                attributes.terms_within(scope).unwrap_or_else(|_| attributes.terms.clone()),
                attributes.lang,
            );
            let exercise = Exercise {
                goal: given.to_owned(),
                terms,
                lang,
                budget,
                solved: false,
                first_order: false,
            };
            let verdict = exercise.judge(typed, vec![View::Tree, View::Fitch]);
            (verdict.status, verdict.problems, verdict.shown)
        }
        kind => {
            // The reader may type another kind of block than the author did.
            attributes.keep_views_for(kind, typed);
            let evaluated = super::evaluate(&attributes, typed, &settings, scope, &NoFiles);
            let in_text = |(origin, problem): (_, Problem)| match origin {
                super::Origin::Body => problem,
                _ => Problem { span: 0..0, ..problem },
            };
            let problems: Vec<_> = evaluated.problems.into_iter().map(in_text).collect();
            let status = if problems.iter().any(Problem::is_error) {
                Status::Wrong
            } else {
                Status::Correct
            };
            (status, problems, evaluated.figure.map(|figure| figure.content))
        }
    };
    problems.sort_by_key(|problem| problem.span.start);
    let place = Place {
        anchor: "",
        label: None,
        highlight: |text| html::escape(text).into_owned(),
        hosted: false,
        top: "",
    };
    let drawn = content
        .map(|content: Content| html::figure(&Figure { title: None, content, live: None }, &place));
    (status, html::problems(typed, &problems) + &drawn.unwrap_or_default())
}
