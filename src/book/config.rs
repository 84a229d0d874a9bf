//! `book.toml`. It is mdBook's file, so only our own table may be strict about its keys.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::reader::{Reader, encoding_warning};
use super::{Diagnostic, File, paths};
use crate::block::Settings;
use crate::logic::Lang;
use crate::problem::{Code, Problem};
use crate::view::View;

pub(crate) const NAME: &str = "book.toml";
/// The theme that is built in.
const DEFAULT_THEME: &str = "textbook";

const OUR_KEYS: [&str; 8] =
    ["lang", "view", "theme", "math", "macros", "answers", "solutions", "budget"];
/// What mdBook itself reads in the table of any preprocessor.
const MDBOOK_KEYS: [&str; 5] = ["command", "renderers", "before", "after", "optional"];

type Key<'a> = Spanned<std::borrow::Cow<'a, str>>;
type Value<'a> = Spanned<DeValue<'a>>;

/// A book's settings. Its paths include the book's folder.
pub(crate) struct Config {
    pub(crate) root: PathBuf,
    pub(crate) source: PathBuf,
    pub(crate) build_dir: PathBuf,
    pub(crate) reader: Reader,
    pub(crate) title: Option<String>,
    pub(crate) authors: Vec<String>,
    pub(crate) description: Option<String>,
    pub(crate) language: String,
    pub(crate) text_direction: Option<String>,
    pub(crate) theme: String,
    pub(crate) settings: Settings,
    pub(super) answers: Option<PathBuf>,
    pub(super) warnings: Vec<Diagnostic>,
}

impl Config {
    /// The settings of the book in `root`, which are the defaults if it has no `book.toml`.
    pub(crate) fn load(root: &Path) -> Result<Config, Vec<Diagnostic>> {
        let mut config = Config::defaults(root);
        let path = root.join(NAME);
        if path.symlink_metadata().is_err() {
            return Ok(config);
        }
        let file = config.reader.text(&path).map_err(|error| vec![error.into()])?;
        config.warnings.extend(encoding_warning(&file));
        config.with(file)
    }

    /// The settings that mdBook sends, which include those from its environment variables.
    pub(crate) fn hosted(root: &Path, sent: &serde_json::Value) -> Result<Config, Vec<Diagnostic>> {
        let mut ours = sent["preprocessor"]["lap"].as_object().cloned().unwrap_or_default();
        ours.retain(|_, value| !value.is_null());
        let source = sent["book"]["src"].as_str().unwrap_or("src");
        let tables =
            serde_json::json!({ "book": { "src": source }, "preprocessor": { "lap": ours } });
        let text = toml::to_string(&tables).map_err(|error| {
            vec![Diagnostic::about(&root.join(NAME), Code::CONFIG, error.to_string())]
        })?;
        let config =
            Config::defaults(root).with(Arc::new(File::new(Path::new("mdBook's settings"), text)));
        // A fault is better shown in the author's own file, if that has it.
        config.map_err(|errors| Config::load(root).err().unwrap_or(errors))
    }

    fn with(mut self, file: Arc<File>) -> Result<Config, Vec<Diagnostic>> {
        let mut problems = match DeTable::parse(&file.text) {
            Ok(table) => self.apply(table.get_ref()),
            Err(error) => vec![not_toml(&error, &file.text)],
        };
        problems.sort_by_key(|problem| problem.span.start);
        if problems.is_empty() {
            return Ok(self);
        }
        Err(problems.into_iter().map(|problem| Diagnostic::new(file.clone(), problem)).collect())
    }

    fn defaults(root: &Path) -> Config {
        Config {
            root: root.to_owned(),
            source: root.join(if root.join("content").is_dir() { "content" } else { "src" }),
            build_dir: root.join("book"),
            reader: Reader::around(root),
            title: None,
            authors: Vec::new(),
            description: None,
            language: "en".to_owned(),
            text_direction: None,
            theme: DEFAULT_THEME.to_owned(),
            settings: Settings::default(),
            answers: None,
            warnings: Vec::new(),
        }
    }

    fn apply(&mut self, top: &DeTable) -> Vec<Problem> {
        let is_ours = |name: &str| OUR_KEYS.contains(&name) || is_our_table(name);
        let mut strays: Vec<_> = top.keys().filter(|key| is_ours(key.get_ref())).collect();
        if let Ok(Some(preprocessors)) = table(top, "preprocessor") {
            let misnamed = |name: &str| name != "lap" && is_our_table(name);
            strays.extend(preprocessors.keys().filter(|key| misnamed(key.get_ref())));
        }
        let mut problems: Vec<_> = strays.into_iter().map(misplaced).collect();
        for name in ["book", "build", "preprocessor.lap"] {
            match table(top, name) {
                Ok(entries) => problems.extend(
                    entries.into_iter().flatten().filter_map(|(k, v)| self.set(name, k, v).err()),
                ),
                Err(problem) => problems.push(problem),
            }
        }
        problems
    }

    fn set(&mut self, table: &str, key: &Key, value: &Value) -> Result<(), Problem> {
        match (table, key.get_ref().as_ref()) {
            ("book", "title") => self.title = Some(string(value)?),
            ("book", "authors") => self.authors = strings(value)?,
            ("book", "description") => self.description = Some(string(value)?),
            ("book", "language") => self.language = string(value)?,
            ("book", "text-direction") => self.text_direction = Some(string(value)?),
            ("book", "src") => self.source = self.root.join(string(value)?),
            ("build", "build-dir") => self.build_dir = self.root.join(string(value)?),
            ("book" | "build", name) if OUR_KEYS.contains(&name) => return Err(misplaced(key)),
            ("book" | "build", _) => {}
            (_, "lang") => self.settings.lang = Some(lang(value)?),
            (_, "view") => self.settings.views = views(value)?,
            (_, "budget") => self.settings.budget = budget(value)?,
            (_, "theme") => self.theme = self.known_theme(value)?,
            (_, "solutions") => self.settings.solutions = boolean(value)?,
            (_, "math") => drop(boolean(value)?),
            (_, "macros") => expect(value, value.get_ref().is_table(), "a table of TeX macros")?,
            (_, "answers") => self.answers = Some(self.inside(value)?),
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
    fn inside(&self, value: &Value) -> Result<PathBuf, Problem> {
        let path = self.root.join(string(value)?);
        match self.reader.admit(&path) {
            Err(error) if !error.missing => Err(error.named_at(value.span())),
            _ => Ok(path),
        }
    }

    /// Whether a resolved path is in the answers folder, where only its exercise judges a file.
    pub(super) fn is_answer(&self, identity: &Path) -> bool {
        let Some(folder) = self.answers.as_deref().map(paths::resolved) else { return false };
        let source = paths::resolved(&self.source);
        identity.starts_with(&folder)
            && !(source.starts_with(folder) && identity.starts_with(source))
    }

    fn known_theme(&self, value: &Value) -> Result<String, Problem> {
        let name = string(value)?;
        let folder = self.root.join("themes").join(&name);
        if name == DEFAULT_THEME || folder.is_dir() {
            return Ok(name);
        }
        Err(wrong(value, format!("there is no theme `{name}`")).hint(format!(
            "use `{DEFAULT_THEME}`, or put your theme's files in `{}`",
            paths::shown(&folder)
        )))
    }
}

fn is_our_table(name: &str) -> bool {
    ["lap", "lap-doc", "mdbook-lap"].iter().any(|ours| name.eq_ignore_ascii_case(ours))
}

/// A setting of ours in a place where it would have no effect.
fn misplaced(key: &Key) -> Problem {
    let message = format!("`{}` has no effect here", key.get_ref());
    Problem::error(Code::CONFIG, key.span(), message)
        .hint("lap-doc's settings go under the heading [preprocessor.lap]")
}

fn not_toml(error: &toml::de::Error, text: &str) -> Problem {
    let message = format!("this is not valid TOML: {}", error.message());
    let problem = Problem::error(Code::CONFIG, error.span().unwrap_or(0..0), message);
    let line_start = text[..text.floor_char_boundary(problem.span.start)].rfind('\n');
    let line = text[line_start.map_or(0, |at| at + 1)..].lines().next().unwrap_or_default();
    if line.contains(['“', '”', '‘', '’', '\u{a0}']) {
        problem.hint("TOML takes neither typographic quotes nor non-breaking spaces; retype them")
    } else {
        problem
    }
}

/// The table with a dotted name, if the file has it.
fn table<'t, 'a>(top: &'t DeTable<'a>, name: &str) -> Result<Option<&'t DeTable<'a>>, Problem> {
    let mut table = top;
    for key in name.split('.') {
        let Some(value) = table.get(key) else { return Ok(None) };
        table = value.get_ref().as_table().ok_or_else(|| unexpected(value, "a table"))?;
    }
    Ok(Some(table))
}

fn wrong(value: &Value, message: impl Into<String>) -> Problem {
    Problem::error(Code::CONFIG, value.span(), message)
}

fn unexpected(value: &Value, expected: &str) -> Problem {
    wrong(value, format!("expected {expected} here"))
}

fn expect(value: &Value, holds: bool, expected: &str) -> Result<(), Problem> {
    if holds { Ok(()) } else { Err(unexpected(value, expected)) }
}

fn boolean(value: &Value) -> Result<bool, Problem> {
    value.get_ref().as_bool().ok_or_else(|| unexpected(value, "true or false"))
}

fn string(value: &Value) -> Result<String, Problem> {
    value.get_ref().as_str().map(str::to_owned).ok_or_else(|| unexpected(value, "text in quotes"))
}

/// A list of strings, or one string.
fn strings(value: &Value) -> Result<Vec<String>, Problem> {
    match value.get_ref().as_array() {
        Some(items) => items.iter().map(string).collect(),
        None => Ok(vec![string(value)?]),
    }
}

fn lang(value: &Value) -> Result<Lang, Problem> {
    Lang::from_name(&string(value)?).ok_or_else(|| unexpected(value, "\"pl\" or \"fol\""))
}

fn views(value: &Value) -> Result<Vec<View>, Problem> {
    View::list(&strings(value)?.join(" ")).map_err(|message| wrong(value, message))
}

fn budget(value: &Value) -> Result<u64, Problem> {
    let number = value.get_ref().as_integer();
    number
        .and_then(|number| u64::from_str_radix(number.as_str(), number.radix()).ok())
        .filter(|&steps| steps > 0)
        .ok_or_else(|| unexpected(value, "a positive whole number of steps"))
}
