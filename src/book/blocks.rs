//! Giving a block its content and its inputs, and placing its problems in their files.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::book_exercise::BookExercise;
use super::findings::Findings;
use super::stored_figure::StoredFigure;
use crate::block;
use crate::block::{
    Attributes, BlockImports, BlockSettings, CommandInputs, EvaluatedBlock, FigurePosition,
    OutputFormat, ProblemOrigin,
};
use crate::diagnostic::{Code, Problem, Span};
use crate::figure::{Figure, FigureKind, ShownRule};
use crate::logic::notation::{Lemma, RuleScope, System};
use crate::markdown::Fence;
use crate::render::words::{self, Phrase};
use crate::source::{
    FileProblem, FileReader, MappedText, OutputUpdate, ReadError, SourceFile, encoding_warning,
    paths,
};

/// Most blocks have none, and share these.
static NO_ATTRIBUTES: LazyLock<Arc<Attributes>> = LazyLock::new(Arc::default);

/// Gives the content of the block with an id, or says why a command may not have it.
type BlockLookup<'a> = &'a dyn Fn(&str) -> Option<Result<MappedText, Problem>>;

/// Where a block finds files.
#[derive(Clone, Copy)]
pub(crate) struct BlockFileAccess<'a> {
    /// The file that holds the block.
    pub(crate) beside: &'a Path,
    pub(crate) reader: &'a FileReader,
}

/// What a block gets from the book around it.
pub(crate) struct BlockContext<'a> {
    pub(crate) anchor: String,
    /// The way from its page up to the top of the book.
    pub(crate) top: &'a str,
    pub(crate) folder: BlockFileAccess<'a>,
    pub(crate) scope: RuleScope<'a>,
    /// Changes when the author's rules do.
    pub(crate) lemma_fingerprint: u64,
    /// The span of an error is in the block's info string.
    pub(crate) imports: Result<BlockImports, Problem>,
    pub(crate) named: BlockLookup<'a>,
}

/// A block that is ready to be evaluated.
pub(crate) struct SourceBlock {
    /// The whole fence.
    pub(crate) span: Span,
    pub(crate) info: MappedText,
    pub(crate) attributes: Arc<Attributes>,
    pub(crate) system: Arc<System>,
    /// `None` if it gets no label.
    pub(crate) figure_kind: Option<FigureKind>,
    /// Such as "Derivation 2.1".
    pub(crate) label: Option<String>,
    /// `None` if its `file=` could not be read.
    pub(crate) content: Option<MappedText>,
    file: Option<Arc<SourceFile>>,
    problems: Vec<Problem>,
}

/// What is kept of a block once it is checked. Its formulas go, so that a large book stays small.
pub(crate) struct RenderedBlock {
    /// As the output format has it. Empty if the block is hidden or wrong.
    pub(crate) figure: StoredFigure,
    /// What it proves or asks for. Only a site has it.
    pub(crate) statement: String,
    /// Unique in the book.
    pub(crate) anchor: String,
    /// What a search finds it by.
    pub(crate) words: String,
    /// The ids and the names of files that its commands have read.
    pub(crate) read: Vec<String>,
    /// Tells the author's rules that it was checked with.
    lemma_fingerprint: u64,
    /// Whether it names a theory or a structure, and so depends on other blocks.
    names_others: bool,
    /// The labels of its steps, sorted. `None` if it has errors, and so objects to no link.
    steps: Option<Vec<u64>>,
    /// The rule that it gives to the rest of the book.
    pub(crate) rule: Option<Arc<Lemma>>,
    /// The rules that it prints in a table.
    pub(crate) shown_rules: Vec<ShownRule>,
    pub(crate) exercise: Option<Arc<BookExercise>>,
    pub(crate) findings: Findings,
}

impl RenderedBlock {
    /// The files that the block has read.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        self.findings.used.iter()
    }

    /// Whether it is an exercise whose solution goes to students.
    pub(crate) fn is_practice(&self) -> bool {
        self.exercise.as_ref().is_some_and(|assigned| assigned.exercise.spec.practice)
    }

    /// Whether the same text would be drawn in the same way here.
    pub(crate) fn holds_in(&self, context: &BlockContext) -> bool {
        self.read.is_empty()
            && !self.names_others
            && self.anchor == context.anchor
            && self.lemma_fingerprint == context.lemma_fingerprint
    }

    pub(crate) fn has_step(&self, label: u64) -> bool {
        self.steps.as_ref().is_none_or(|steps| steps.binary_search(&label).is_ok())
    }
}

impl SourceBlock {
    pub(crate) fn from_fence(
        Fence { span, info, body }: Fence,
        folder: BlockFileAccess,
        settings: &BlockSettings,
    ) -> SourceBlock {
        let (attributes, mut problems) = match info.as_str() {
            "lap" => (NO_ATTRIBUTES.clone(), Vec::new()),
            written => {
                let (attributes, problems) = Attributes::parse(written);
                (Arc::new(attributes), problems)
            }
        };
        let system = settings.likely_system_of(&attributes);
        let mut file = None;
        let mut content = None;
        if let Some(name) = &attributes.file {
            if !body.as_str().trim().is_empty() {
                let message =
                    "a block with `file=` must be empty, or its own lines would go unchecked";
                problems.push(Problem::error(Code::ATTRIBUTE, name.span.clone(), message));
            }
            match folder.read(&name.value) {
                Ok(read) => {
                    content = Some(MappedText::whole(read.clone()));
                    file = Some(read);
                }
                Err(error) => problems.push(error.named_at(name.span.clone())),
            }
        } else {
            content = Some(body);
        }
        let text = content.as_ref().map_or("", MappedText::as_str);
        let figure_kind = block::figure_kind(&attributes, text, &system);
        SourceBlock {
            span,
            info,
            attributes,
            system,
            figure_kind,
            label: None,
            content,
            file,
            problems,
        }
    }

    /// A `.lap` file on its own is a block without attributes.
    pub(crate) fn from_file(file: Arc<SourceFile>, settings: &BlockSettings) -> SourceBlock {
        let content = MappedText::whole(file.clone());
        SourceBlock {
            span: 0..file.text.len(),
            info: content.empty_at(0),
            attributes: NO_ATTRIBUTES.clone(),
            system: settings.system.clone(),
            figure_kind: None,
            label: None,
            content: Some(content),
            file: Some(file),
            problems: Vec::new(),
        }
    }

    /// Whether what it concludes can be relied on.
    pub(crate) fn proves_something(&self) -> bool {
        !self.attributes.ignore
            && self.attributes.fails.is_none()
            && self.attributes.partial.is_none()
    }

    pub(crate) fn is_exercise(&self) -> bool {
        self.attributes.exercise
    }

    pub(crate) fn has_solution(&self) -> bool {
        self.is_exercise()
            && self.content.as_ref().is_some_and(|c| block::has_solution(c.as_str(), &self.system))
    }

    /// Whether another block can name it, as a rule, a theory or a structure.
    pub(crate) fn can_be_named(&self) -> bool {
        let Attributes { id, rule, theory, .. } = &*self.attributes;
        id.is_some() || rule.is_some() || theory.is_some()
    }

    /// Whether it names a theory or a structure, and so depends on other blocks.
    fn names_others(&self) -> bool {
        let Attributes { theory, using, structure, .. } = &*self.attributes;
        theory.is_some() || using.is_some() || structure.is_some()
    }

    /// Whether the reader can type in it.
    pub(crate) fn is_live(&self) -> bool {
        self.attributes.exercise || self.attributes.editable
    }

    /// What the block is called in its label, if it gets one.
    pub(crate) fn noun(&self) -> Option<Phrase> {
        self.figure_kind.map(words::figure_noun)
    }

    pub(crate) fn draw(
        &self,
        settings: &BlockSettings,
        format: OutputFormat,
        context: BlockContext,
    ) -> Arc<RenderedBlock> {
        let BlockContext { anchor, top, folder, scope, lemma_fingerprint, imports, named } =
            context;
        let read = RefCell::new(Vec::new());
        let (evaluated, mut findings) = self.evaluate(settings, scope, &imports, folder, &|id| {
            read.borrow_mut().push(id.to_owned());
            named(id)
        });
        let words = evaluated
            .as_ref()
            .map(|block| block.words(format, &settings.words))
            .unwrap_or_default();
        let position = FigurePosition { anchor: &anchor, label: self.label.as_deref(), top };
        let figure = evaluated.as_ref().map(|block| block.draw(format, &settings.words, position));
        let mut steps = evaluated.as_ref().and_then(EvaluatedBlock::steps);
        if let Some(steps) = &mut steps {
            steps.sort_unstable();
        }
        let shown = evaluated.as_ref().and_then(|block| block.figure.as_ref());
        let setup = shown.filter(|_| self.is_exercise()).and_then(|figure| figure.live.clone());
        let shown_rules = shown.map(Figure::shown_rules).unwrap_or_default();
        let exercise = evaluated.and_then(|block| block.exercise);
        if exercise.as_ref().is_some_and(|exercise| exercise.solved)
            && !settings.shows_solution(&self.attributes)
        {
            findings.secret.extend(self.content.iter().flat_map(MappedText::files));
        }
        if self.has_solution() || self.attributes.hidden {
            findings.private = findings.diagnostics.clone();
        }
        let exercise = exercise.zip(self.attributes.id.as_ref()).map(|(exercise, id)| {
            Arc::new(BookExercise {
                id: id.value.clone(),
                label: self.label.clone().unwrap_or_default(),
                title: self.attributes.title.clone(),
                exercise,
                chapter: folder.beside.to_owned(),
                info: self.info.clone(),
                setup,
            })
        });
        Arc::new(RenderedBlock {
            figure: StoredFigure::new(figure.unwrap_or_default()),
            statement: words.statement,
            anchor,
            words: words.all,
            read: read.take(),
            lemma_fingerprint,
            names_others: self.names_others(),
            steps,
            // A block's own rule is the first of those that it may not use yet.
            rule: self.attributes.rule.as_ref().and(scope.later.first()).cloned(),
            shown_rules,
            exercise,
            findings,
        })
    }

    fn evaluate(
        &self,
        settings: &BlockSettings,
        scope: RuleScope,
        imports: &Result<BlockImports, Problem>,
        folder: BlockFileAccess,
        named: BlockLookup,
    ) -> (Option<EvaluatedBlock>, Findings) {
        let inputs = CommandFileReader {
            folder,
            named,
            texts: RefCell::default(),
            files: RefCell::default(),
        };
        let evaluated = match (&self.content, imports) {
            (Some(content), Ok(imports)) => {
                let text = content.as_str();
                Some(block::evaluate(&self.attributes, text, settings, scope, imports, &inputs))
            }
            _ => None,
        };
        let files: Vec<_> = self.file.iter().cloned().chain(inputs.files.take()).collect();
        let mut diagnostics: Vec<_> = files.iter().filter_map(encoding_warning).collect();
        if let Err(problem) = imports {
            diagnostics.push(self.info.locate(problem.clone()));
        }
        diagnostics.extend(self.locate(evaluated.as_ref(), &inputs.texts.borrow()));
        let updates = evaluated.iter().flat_map(|evaluated| &evaluated.updates);
        let updates = updates.filter_map(|(offset, lines)| {
            let (file, offset) = self.content.as_ref()?.origin(*offset);
            Some(OutputUpdate { file, offset, lines: lines.clone() })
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
        evaluated: Option<&EvaluatedBlock>,
        inputs: &FxHashMap<String, MappedText>,
    ) -> Vec<FileProblem> {
        let mut found: Vec<_> =
            self.problems.iter().map(|problem| (0, &self.info, problem)).collect();
        for (origin, problem) in evaluated.iter().flat_map(|evaluated| &evaluated.problems) {
            let (rank, text) = match origin {
                ProblemOrigin::Info => (0, None),
                ProblemOrigin::Body => (1, self.content.as_ref()),
                ProblemOrigin::Input(name) => (2, inputs.get(name)),
            };
            found.push((rank, text.unwrap_or(&self.info), problem));
        }
        found.sort_by_key(|&(rank, _, problem)| (rank, problem.span.start));
        found.into_iter().map(|(_, text, problem)| text.locate(problem.clone())).collect()
    }
}

impl BlockFileAccess<'_> {
    fn read(&self, name: &str) -> Result<Arc<SourceFile>, ReadError> {
        self.reader.text(&paths::folder_of(self.beside).join(name))
    }
}

/// Serves a block's commands, and remembers what they read so that problems can point into it.
struct CommandFileReader<'a> {
    folder: BlockFileAccess<'a>,
    named: BlockLookup<'a>,
    texts: RefCell<FxHashMap<String, MappedText>>,
    files: RefCell<Vec<Arc<SourceFile>>>,
}

impl CommandFileReader<'_> {
    fn file(&self, name: &str) -> Result<MappedText, Problem> {
        let file = self.folder.read(name).map_err(|error| {
            let nor = error.missing.then(|| format!("no block has the id `{name}`, and "));
            let problem = error.named_at(0..0);
            Problem { message: nor.unwrap_or_default() + &problem.message, ..problem }
        })?;
        self.files.borrow_mut().push(file.clone());
        Ok(MappedText::whole(file))
    }
}

impl CommandInputs for CommandFileReader<'_> {
    fn read(&self, name: &str) -> Result<String, Problem> {
        let mut texts = self.texts.borrow_mut();
        if !texts.contains_key(name) {
            texts.insert(name.to_owned(), (self.named)(name).unwrap_or_else(|| self.file(name))?);
        }
        Ok(texts[name].as_str().to_owned())
    }
}

/// Checks a `.lap` file that no block uses.
pub(crate) fn check_file(path: &Path, reader: &FileReader, settings: &BlockSettings) -> Findings {
    let mut findings = match reader.text(path) {
        Ok(file) => {
            let block = SourceBlock::from_file(file, settings);
            let imports = Ok(BlockImports::default());
            let folder = BlockFileAccess { beside: path, reader };
            let (_, findings) =
                block.evaluate(settings, RuleScope::default(), &imports, folder, &|_| None);
            findings
        }
        Err(error) => vec![error.into()].into(),
    };
    findings.used.insert(paths::resolved(path));
    findings.private = findings.diagnostics.clone();
    Findings { files: 1, ..findings }
}
