//! `book.toml`. It is mdBook's file, so only our own table may be strict about its keys.

mod citations;
mod html;
mod math;
mod system_changes;
mod systems;
mod values;
pub(crate) mod warn;
pub(crate) mod words;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::de::DeTable;

use self::citations::BibliographyReader;
use self::html::HtmlSettings;
pub(crate) use self::html::Redirect;
use self::math::MathSettings;
use self::values::{
    TomlKey, TomlValue, boolean, not_toml, string, strings, table, unexpected, wrong,
};
use self::warn::WarnSetting;
use self::words::OwnWords;
use super::citations::bibliography::Bibliography;
use crate::block::BlockSettings;
use crate::command::View;
use crate::diagnostic::{Code, Problem};
use crate::exercise::Feedback;
use crate::logic::ast::Lang;
use crate::source::{FileProblem, FileReader, SourceFile, World, encoding_warning, paths};

pub(crate) const NAME: &str = crate::source::BOOK_TOML;
/// The themes that are built in. The first is the default.
pub(crate) const THEMES: [&str; 2] = ["textbook", "handout"];

const OUR_KEYS: [&str; 20] = [
    "lang",
    "view",
    "theme",
    "math",
    "macros",
    "bibliography",
    "csl",
    "nocite",
    "number-sections",
    "answers",
    "only",
    "solutions",
    "practice",
    "feedback",
    "prove",
    "budget",
    "warn",
    "system",
    "systems",
    "words",
];
/// Those that are an error outside our table. It cannot grow: a book may have keys of its own there.
const RESERVED_KEYS: [&str; 8] =
    ["lang", "view", "theme", "math", "macros", "answers", "solutions", "budget"];
/// What mdBook itself reads in the table of any preprocessor.
const MDBOOK_KEYS: [&str; 5] = ["command", "renderers", "before", "after", "optional"];

/// A book's settings. Its paths include the book's folder.
pub(crate) struct Config {
    pub(crate) root: PathBuf,
    pub(crate) source: PathBuf,
    pub(crate) build_dir: PathBuf,
    pub(crate) reader: FileReader,
    pub(crate) title: Option<String>,
    pub(crate) authors: Vec<String>,
    pub(crate) description: Option<String>,
    pub(crate) language: String,
    pub(crate) text_direction: Option<String>,
    pub(crate) theme: String,
    pub(crate) numbers_sections: bool,
    pub(crate) settings: BlockSettings,
    pub(crate) answers: Option<PathBuf>,
    /// The chapters and exercises that are asked for. Empty for all.
    pub(crate) only: Vec<String>,
    pub(crate) bibliography: Option<Bibliography>,
    pub(crate) html: HtmlSettings,
    pub(crate) math: MathSettings,
    pub(crate) warn: WarnSetting,
    pub(crate) warnings: Vec<FileProblem>,
    /// A warning for each preprocessor that mdBook would run and we do not.
    pub(crate) not_run: Vec<FileProblem>,
    /// The text that all this was read from.
    pub(crate) text: String,
}

impl Config {
    /// The settings of the book in `root`, which are the defaults if it has no `book.toml`.
    pub(crate) fn load(root: &Path) -> Result<Config, Vec<FileProblem>> {
        Config::defaults(root).read_file()
    }

    /// The same, for a book whose files are those of `world`.
    pub(crate) fn load_in(root: &Path, world: Arc<dyn World>) -> Result<Config, Vec<FileProblem>> {
        let mut config = Config::defaults(root);
        config.reader = config.reader.in_world(world);
        config.read_file()
    }

    /// The settings of a file in `folder` that belongs to no book.
    pub(crate) fn outside_books(folder: &Path) -> Config {
        let mut config = Config::defaults(folder);
        config.math.enabled = false;
        config
    }

    fn read_file(mut self) -> Result<Config, Vec<FileProblem>> {
        let path = self.root.join(NAME);
        if path.symlink_metadata().is_err() {
            return Ok(self);
        }
        let file = self.reader.text(&path).map_err(|error| vec![error.into()])?;
        self.warnings.extend(encoding_warning(&file));
        self.read_settings(file)
    }

    /// The settings that mdBook sends, which include those from its environment variables.
    pub(crate) fn hosted(
        root: &Path,
        sent: &serde_json::Value,
    ) -> Result<Config, Vec<FileProblem>> {
        let mut ours = sent["preprocessor"]["lap"].as_object().cloned().unwrap_or_default();
        ours.retain(|_, value| !value.is_null());
        ours.entry("math").or_insert(false.into());
        let source = sent["book"]["src"].as_str().unwrap_or("src");
        let language = sent["book"]["language"].as_str().unwrap_or("en");
        let mathjax = sent["output"]["html"]["mathjax-support"] == true;
        let mut tables = serde_json::json!({
            "book": { "src": source, "language": language },
            "output": { "html": { "mathjax-support": mathjax } },
            "preprocessor": { "lap": ours },
        });
        if let Some(katex) = sent["preprocessor"]["katex"].as_object()
            && tables["preprocessor"]["lap"]["math"] == true
        {
            let mut katex = katex.clone();
            katex.retain(|_, value| !value.is_null());
            tables["preprocessor"]["katex"] = katex.into();
        }
        let text = toml::to_string(&tables).map_err(|error| {
            vec![FileProblem::about(&root.join(NAME), Code::CONFIG, error.to_string())]
        })?;
        let config = Config::defaults(root)
            .read_settings(Arc::new(SourceFile::new(Path::new("mdBook's settings"), text)));
        // A fault is better shown in the author's own file, if that has it.
        config.map_err(|errors| Config::load(root).err().unwrap_or(errors))
    }

    fn read_settings(mut self, file: Arc<SourceFile>) -> Result<Config, Vec<FileProblem>> {
        let mut own_words = OwnWords::default();
        let mut problems = match DeTable::parse(&file.text) {
            Ok(table) => {
                own_words = OwnWords::read(table.get_ref(), &file, &self.root, &self.reader);
                self.read_tables(table.get_ref(), &file)
            }
            Err(error) => vec![not_toml(&error, &file.text)],
        };
        problems.sort_by_key(|problem| problem.span.start);
        if problems.is_empty() && own_words.problems.is_empty() {
            let words_text = own_words.file.as_ref().map_or("", |file| &file.text);
            self.settings.words =
                words::catalogue(&self.language).unwrap_or_default().with(own_words.texts);
            return Ok(Config {
                text: file.text.clone() + &self.math.macro_file + words_text + &self.text,
                ..self
            });
        }
        let errors = problems.into_iter().map(|problem| FileProblem::new(file.clone(), problem));
        Err(self.warnings.into_iter().chain(errors).chain(own_words.problems).collect())
    }

    fn read_tables(&mut self, top: &DeTable, file: &Arc<SourceFile>) -> Vec<Problem> {
        // These macros come first, so that our own table may use and replace them.
        if let Ok(Some(katex)) = table(top, "preprocessor.katex") {
            let warnings = self.math.add_katex(katex, file, &self.root, &self.reader);
            self.warnings.extend(warnings);
        }
        let mut problems = misplaced_keys(top);
        for name in ["book", "build", "output.html", "preprocessor.lap"] {
            match table(top, name) {
                Ok(entries) => {
                    for (key, value) in entries.into_iter().flatten() {
                        problems.extend(self.set(name, key, value).err());
                    }
                }
                Err(problem) => problems.push(problem),
            }
        }
        if let Ok(Some(ours)) = table(top, "preprocessor.lap") {
            problems.extend(systems::read(ours, &mut self.settings));
            problems.extend(self.read_bibliography(ours).err());
        }
        for warning in preprocessors_not_run(top, self.math.enabled) {
            self.not_run.push(FileProblem::new(file.clone(), warning));
        }
        problems
    }

    fn defaults(root: &Path) -> Config {
        Config {
            root: root.to_owned(),
            source: root.join(if root.join("content").is_dir() { "content" } else { "src" }),
            build_dir: root.join("book"),
            reader: FileReader::around(root),
            title: None,
            authors: Vec::new(),
            description: None,
            language: "en".to_owned(),
            text_direction: None,
            theme: THEMES[0].to_owned(),
            bibliography: None,
            numbers_sections: false,
            html: HtmlSettings::default(),
            math: MathSettings::default(),
            warn: WarnSetting::default(),
            not_run: Vec::new(),
            text: String::new(),
            settings: BlockSettings::default(),
            answers: None,
            only: Vec::new(),
            warnings: Vec::new(),
        }
    }

    fn read_bibliography(&mut self, ours: &DeTable) -> Result<(), Problem> {
        let mut files = BibliographyReader {
            root: &self.root,
            reader: &self.reader,
            text: String::new(),
            diagnostics: Vec::new(),
        };
        self.bibliography = files.read(ours, &self.language)?;
        self.text += &files.text;
        self.warnings.extend(files.diagnostics);
        Ok(())
    }

    fn set(&mut self, table: &str, key: &TomlKey, value: &TomlValue) -> Result<(), Problem> {
        match (table, key.get_ref().as_ref()) {
            ("output.html", "mathjax-support") => {
                self.math.delimiters.mathjax = value.get_ref().as_bool() == Some(true);
            }
            ("output.html", _) => self.html.set(key, value, &self.root, &self.reader)?,
            ("book", "title") => self.title = Some(string(value)?),
            ("book", "authors") => self.authors = strings(value)?,
            ("book", "description") => self.description = Some(string(value)?),
            ("book", "language") => self.language = string(value)?,
            ("book", "text-direction") => self.text_direction = Some(string(value)?),
            ("book", "src") => self.source = self.root.join(string(value)?),
            ("build", "build-dir") => self.build_dir = self.root.join(string(value)?),
            ("book" | "build", name) if RESERVED_KEYS.contains(&name) => {
                return Err(misplaced(key));
            }
            ("book" | "build", _) => {}
            (_, "lang") => self.settings.lang = Some(lang(value)?),
            (_, "view") => self.settings.views = Some(views(value)?),
            (_, "budget") => self.settings.budget = budget(value)?,
            (_, "theme") => self.theme = self.known_theme(value)?,
            (_, "solutions") => self.settings.solutions = boolean(value)?,
            (_, "practice") => self.settings.practice = boolean(value)?,
            (_, "feedback") => self.settings.feedback = feedback(value)?,
            (_, "prove") => self.settings.prove = boolean(value)?,
            (_, "number-sections") => self.numbers_sections = boolean(value)?,
            (_, "math") => self.math.enabled = boolean(value)?,
            (_, "macros") => self.math.add_macros(value)?,
            (_, "warn") => self.warn = WarnSetting::read(value)?,
            (_, "answers") => self.answers = Some(self.inside(value)?),
            (_, "only") => self.only = strings(value)?,
            // The keys of each group depend on each other, and are read together.
            (_, "system" | "systems") => {}
            (_, "bibliography" | "csl" | "nocite") => {}
            // It may name a file, whose problems are not in this one.
            (_, "words") => {}
            (_, name) if MDBOOK_KEYS.contains(&name) => {}
            (_, name) => {
                let message = format!("unknown key `{name}` in [preprocessor.lap]");
                return Err(Problem::error(Code::CONFIG, key.span(), message)
                    .note(format!("the keys are {}", OUR_KEYS.join(", ")))
                    .suggest(name, OUR_KEYS.into_iter().chain(MDBOOK_KEYS)));
            }
        }
        Ok(())
    }

    /// A path from the book's folder, which need not exist but may not lead out of bounds.
    fn inside(&self, value: &TomlValue) -> Result<PathBuf, Problem> {
        let path = self.root.join(string(value)?);
        match self.reader.admit(&path) {
            Err(error) if !error.missing => Err(error.named_at(value.span())),
            _ => Ok(path),
        }
    }

    /// Whether a resolved path is in the answers folder, where only its exercise judges a file.
    pub(crate) fn is_answer(&self, identity: &Path) -> bool {
        let Some(folder) = self.answers.as_deref().map(paths::resolved) else { return false };
        let source = paths::resolved(&self.source);
        identity.starts_with(&folder)
            && !(source.starts_with(folder) && identity.starts_with(source))
    }

    fn known_theme(&self, value: &TomlValue) -> Result<String, Problem> {
        let name = string(value)?;
        let folder = self.root.join("themes").join(&name);
        if THEMES.contains(&name.as_str()) || folder.is_dir() {
            return Ok(name);
        }
        Err(wrong(value, format!("there is no theme `{name}`")).hint(format!(
            "use `{}`, or put your theme's files in `{}`",
            THEMES.join("` or `"),
            paths::shown(&folder)
        )))
    }
}

fn is_our_table(name: &str) -> bool {
    ["lap", "lap-doc", "mdbook-lap"].iter().any(|ours| name.eq_ignore_ascii_case(ours))
}

/// A setting of ours in a place where it would have no effect.
fn misplaced(key: &TomlKey) -> Problem {
    let message = format!("`{}` has no effect here", key.get_ref());
    Problem::error(Code::CONFIG, key.span(), message)
        .hint("lap-doc's settings go under the heading [preprocessor.lap]")
}

/// An error for each setting of ours at the top of the file, and for our table under a wrong name.
fn misplaced_keys(top: &DeTable) -> Vec<Problem> {
    let mut problems = Vec::new();
    for key in top.keys() {
        let name: &str = key.get_ref();
        if RESERVED_KEYS.contains(&name) || is_our_table(name) {
            problems.push(misplaced(key));
        }
    }
    let Ok(Some(preprocessors)) = table(top, "preprocessor") else { return problems };
    for key in preprocessors.keys() {
        let name: &str = key.get_ref();
        if name != "lap" && is_our_table(name) {
            problems.push(misplaced(key));
        }
    }
    problems
}

/// A warning for each preprocessor whose work we do not do.
fn preprocessors_not_run(top: &DeTable, sets_tex: bool) -> Vec<Problem> {
    let Ok(Some(preprocessors)) = table(top, "preprocessor") else { return Vec::new() };
    let mut warnings = Vec::new();
    for key in preprocessors.keys() {
        let name: &str = key.get_ref();
        let is_done_here = matches!(name, "lap" | "links" | "index") || sets_tex && name == "katex";
        if !is_done_here {
            let message = format!("the preprocessor `{name}` is not run: only mdBook runs it");
            warnings.push(Problem::warning(Code::OTHER_PREPROCESSOR, key.span(), message));
        }
    }
    warnings
}

fn feedback(value: &TomlValue) -> Result<Feedback, Problem> {
    string(value)?.parse().map_err(|_| unexpected(value, "\"full\" or \"syntax\""))
}

fn lang(value: &TomlValue) -> Result<Lang, Problem> {
    Lang::from_name(&string(value)?).ok_or_else(|| unexpected(value, "\"pl\" or \"fol\""))
}

fn views(value: &TomlValue) -> Result<Vec<View>, Problem> {
    View::list(&strings(value)?.join(" ")).map_err(|message| wrong(value, message))
}

fn budget(value: &TomlValue) -> Result<u64, Problem> {
    let number = value.get_ref().as_integer();
    number
        .and_then(|number| u64::from_str_radix(number.as_str(), number.radix()).ok())
        .filter(|&steps| steps > 0)
        .ok_or_else(|| unexpected(value, "a positive whole number of steps"))
}
