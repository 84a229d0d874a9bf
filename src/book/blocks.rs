//! Giving a block its content and its inputs, and placing its problems in their files.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::answers::Assigned;
use super::reader::{Reader, encoding_warning};
use super::scan::Fence;
use super::update::Update;
use super::{Diagnostic, File, Findings, Text, paths};
use crate::block::{self, Attributes, Evaluated, Inputs, Medium, Origin, Settings, Spot};
use crate::logic::syntax::Scope;
use crate::problem::{Code, Problem, Span};

/// Gives the content of the block with an id, or says why a command may not have it.
type Named<'a> = &'a dyn Fn(&str) -> Option<Result<Text, Problem>>;

/// Where a block finds files.
#[derive(Clone, Copy)]
pub(super) struct Folder<'a> {
    /// The file that holds the block.
    pub(super) beside: &'a Path,
    pub(super) reader: &'a Reader,
}

/// What a block gets from the book around it.
pub(super) struct Setting<'a> {
    pub(super) anchor: String,
    /// The way from its page up to the top of the book.
    pub(super) top: &'a str,
    pub(super) folder: Folder<'a>,
    /// With a number that changes when the author's rules do.
    pub(super) scope: (Scope<'a>, u64),
    pub(super) named: Named<'a>,
}

/// A block that is ready to be evaluated.
pub(crate) struct Loaded {
    /// The whole fence.
    pub(crate) span: Span,
    pub(crate) info: Text,
    pub(crate) attributes: Attributes,
    /// Such as "Derivation 2.1".
    pub(crate) label: Option<String>,
    /// `None` if its `file=` could not be read.
    pub(super) content: Option<Text>,
    file: Option<Arc<File>>,
    problems: Vec<Problem>,
}

/// What is kept of a block once it is checked. Its formulas go, so that a large book stays small.
pub(crate) struct Drawn {
    /// As the medium has it. Empty if the block is hidden or wrong.
    pub(crate) figure: String,
    /// Unique in the book.
    pub(crate) anchor: String,
    /// What a search finds it by.
    pub(crate) words: String,
    /// The ids and the names of files that its commands have read.
    pub(crate) read: Vec<String>,
    /// Tells the author's rules that it was checked with.
    lemmas: u64,
    /// The labels of its steps, sorted. `None` if it has errors of its own, and so objects to no link.
    steps: Option<Vec<u64>>,
    pub(crate) exercise: Option<Arc<Assigned>>,
    pub(super) findings: Findings,
}

impl Drawn {
    /// The files that the block has read.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        self.findings.used.iter()
    }
    /// Whether the same text would be drawn in the same way here.
    pub(super) fn holds_in(&self, setting: &Setting) -> bool {
        self.read.is_empty() && self.anchor == setting.anchor && self.lemmas == setting.scope.1
    }

    pub(super) fn has_step(&self, label: u64) -> bool {
        self.steps.as_ref().is_none_or(|steps| steps.binary_search(&label).is_ok())
    }
}

impl Loaded {
    pub(super) fn from_fence(Fence { span, info, body }: Fence, folder: Folder) -> Loaded {
        let (attributes, mut problems) = Attributes::parse(info.as_str());
        let Some(name) = &attributes.file else {
            let content = Some(body);
            return Loaded { span, info, attributes, label: None, content, file: None, problems };
        };
        if !body.as_str().trim().is_empty() {
            let message = "a block with `file=` must be empty, or its own lines would go unchecked";
            problems.push(Problem::error(Code::ATTRIBUTE, name.span.clone(), message));
        }
        let file = folder
            .read(&name.value)
            .map_err(|error| problems.push(error.named_at(name.span.clone())));
        let file = file.ok();
        let content = file.clone().map(Text::whole);
        Loaded { span, info, attributes, label: None, content, file, problems }
    }

    /// A `.lap` file on its own is a block without attributes.
    pub(super) fn from_file(file: Arc<File>) -> Loaded {
        let content = Text::whole(file.clone());
        Loaded {
            span: 0..file.text.len(),
            info: content.empty_at(0),
            attributes: Attributes::default(),
            label: None,
            content: Some(content),
            file: Some(file),
            problems: Vec::new(),
        }
    }

    /// Whether what it concludes can be relied on.
    pub(crate) fn proves_something(&self) -> bool {
        !self.attributes.ignore
            && ["fails", "partial"].iter().all(|name| self.attributes.find(name).is_none())
    }

    pub(crate) fn is_exercise(&self) -> bool {
        self.attributes.find("exercise").is_some()
    }

    pub(super) fn has_solution(&self) -> bool {
        self.is_exercise() && self.content.as_ref().is_some_and(|c| block::has_solution(c.as_str()))
    }

    /// Whether the reader can type in it.
    pub(crate) fn is_live(&self) -> bool {
        ["exercise", "editable"].iter().any(|name| self.attributes.find(name).is_some())
    }

    /// What the block is called in its label, if it gets one.
    pub(super) fn noun(&self) -> Option<&'static str> {
        block::noun(&self.attributes, self.content.as_ref().map_or("", Text::as_str))
    }

    pub(super) fn draw(&self, settings: &Settings, medium: Medium, setting: Setting) -> Arc<Drawn> {
        let Setting { anchor, top, folder, scope: (scope, lemmas), named } = setting;
        let read = RefCell::new(Vec::new());
        let noted = |id: &str| {
            read.borrow_mut().push(id.to_owned());
            named(id)
        };
        let (evaluated, mut findings) = self.evaluate(settings, scope, folder, &noted);
        let words = evaluated.as_ref().map(|block| block.words(medium)).unwrap_or_default();
        let spot = Spot { anchor: &anchor, label: self.label.as_deref(), top };
        let figure = evaluated.as_ref().map(|block| block.draw(medium, spot));
        let mut steps = evaluated.as_ref().and_then(Evaluated::steps);
        if let Some(steps) = &mut steps {
            steps.sort_unstable();
        }
        let exercise = evaluated.and_then(|block| block.exercise);
        if exercise.as_ref().is_some_and(|exercise| exercise.solved) && !settings.solutions {
            findings.secret.extend(self.content.iter().flat_map(Text::files));
        }
        if self.has_solution() || self.attributes.hidden {
            findings.private = findings.diagnostics.clone();
        }
        let exercise = exercise.zip(self.attributes.id.as_ref()).map(|(exercise, id)| {
            Arc::new(Assigned {
                id: id.value.clone(),
                label: self.label.clone().unwrap_or_default(),
                title: self.attributes.title.clone(),
                exercise,
                chapter: folder.beside.to_owned(),
                info: self.info.clone(),
            })
        });
        let (mut figure, read) = (figure.unwrap_or_default(), read.take());
        figure.shrink_to_fit();
        Arc::new(Drawn { figure, anchor, words, read, lemmas, steps, exercise, findings })
    }

    fn evaluate(
        &self,
        settings: &Settings,
        scope: Scope,
        folder: Folder,
        named: Named,
    ) -> (Option<Evaluated>, Findings) {
        let inputs =
            BlockInputs { folder, named, texts: RefCell::default(), files: RefCell::default() };
        let evaluated = (self.content.as_ref()).map(|content| {
            block::evaluate(&self.attributes, content.as_str(), settings, scope, &inputs)
        });
        let files: Vec<_> = self.file.iter().cloned().chain(inputs.files.take()).collect();
        let mut diagnostics: Vec<_> = files.iter().filter_map(encoding_warning).collect();
        diagnostics.extend(self.locate(evaluated.as_ref(), &inputs.texts.borrow()));
        let updates = evaluated.iter().flat_map(|evaluated| &evaluated.updates);
        let updates = updates.filter_map(|(offset, lines)| {
            let (file, offset) = self.content.as_ref()?.origin(*offset);
            Some(Update { file, offset, lines: lines.clone() })
        });
        let findings = Findings {
            updates: updates.collect(),
            blocks: 1,
            unchecked: usize::from(self.attributes.ignore),
            diagnostics,
            used: files.iter().map(|file| file.identity.clone()).collect(),
            ..Findings::default()
        };
        (evaluated, findings)
    }

    fn locate(
        &self,
        evaluated: Option<&Evaluated>,
        inputs: &FxHashMap<String, Text>,
    ) -> Vec<Diagnostic> {
        let mut found: Vec<_> =
            self.problems.iter().map(|problem| (0, &self.info, problem)).collect();
        for (origin, problem) in evaluated.iter().flat_map(|evaluated| &evaluated.problems) {
            let (rank, text) = match origin {
                Origin::Info => (0, None),
                Origin::Body => (1, self.content.as_ref()),
                Origin::Input(name) => (2, inputs.get(name)),
            };
            found.push((rank, text.unwrap_or(&self.info), problem));
        }
        found.sort_by_key(|&(rank, _, problem)| (rank, problem.span.start));
        found.into_iter().map(|(_, text, problem)| text.locate(problem.clone())).collect()
    }
}

impl Folder<'_> {
    fn read(&self, name: &str) -> Result<Arc<File>, super::reader::Unreadable> {
        self.reader.text(&paths::folder_of(self.beside).join(name))
    }
}

/// Serves a block's commands, and remembers what they read so that problems can point into it.
struct BlockInputs<'a> {
    folder: Folder<'a>,
    named: Named<'a>,
    texts: RefCell<FxHashMap<String, Text>>,
    files: RefCell<Vec<Arc<File>>>,
}

impl BlockInputs<'_> {
    fn file(&self, name: &str) -> Result<Text, Problem> {
        let file = self.folder.read(name).map_err(|error| {
            let nor = error.missing.then(|| format!("no block has the id `{name}`, and "));
            let problem = error.named_at(0..0);
            Problem { message: nor.unwrap_or_default() + &problem.message, ..problem }
        })?;
        self.files.borrow_mut().push(file.clone());
        Ok(Text::whole(file))
    }
}

impl Inputs for BlockInputs<'_> {
    fn read(&self, name: &str) -> Result<String, Problem> {
        let mut texts = self.texts.borrow_mut();
        if !texts.contains_key(name) {
            texts.insert(name.to_owned(), (self.named)(name).unwrap_or_else(|| self.file(name))?);
        }
        Ok(texts[name].as_str().to_owned())
    }
}

/// Checks a `.lap` file that no block uses.
pub(super) fn check_file(path: &Path, reader: &Reader, settings: &Settings) -> Findings {
    let mut findings = match reader.text(path) {
        Ok(file) => {
            Loaded::from_file(file)
                .evaluate(settings, Scope::default(), Folder { beside: path, reader }, &|_| None)
                .1
        }
        Err(error) => vec![error.into()].into(),
    };
    findings.used.insert(paths::resolved(path));
    findings.private = findings.diagnostics.clone();
    Findings { files: 1, ..findings }
}
