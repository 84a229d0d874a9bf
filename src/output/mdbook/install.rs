//! `lap-doc install`: adds the preprocessor to an existing book.

use std::fmt::Display;
use std::path::Path;

use toml_edit::{DocumentMut, InlineTable};

use crate::block::OutputFormat;
use crate::book::{Book, Config, NAME as CONFIG};
use crate::diagnostic::Code;
use crate::output::site::checker;
use crate::source::update::replace;
use crate::source::{EncodedText, FileProblem, paths};

/// Says what it did.
pub(crate) fn install(root: &Path) -> Result<String, Vec<FileProblem>> {
    let mut said = add_table(root)?;
    let config = Config::load(root)?;
    let path = config.source.join(checker::NAME);
    let is_needed = Book::load(config, OutputFormat::Nothing)
        .is_ok_and(|book| checker_warning(&book).is_some());
    if is_needed {
        // What is there may be a link, and what that leads to is not ours to change.
        let _ = std::fs::remove_file(&path);
        std::fs::write(&path, checker::MODULE)
            .map_err(|error| vec![FileProblem::unwritable(&path, &error)])?;
        said += &format!("\nWrote {}, which checks answers in the browser", paths::shown(&path));
    }
    Ok(said)
}

/// The warning for a book that has exercises and lacks the checker. A preprocessor can add no file.
pub(super) fn checker_warning(book: &Book) -> Option<FileProblem> {
    if !book.chapters.iter().any(|chapter| chapter.needs_editor()) {
        return None;
    }
    let path = book.config.source.join(checker::NAME);
    let state = match book.config.reader.text(&path) {
        Ok(file) if file.text.lines().eq(checker::MODULE.lines()) => return None,
        Ok(_) => "is from another version of lap-doc",
        Err(_) => "is missing",
    };
    let message = format!(
        "`{}` {state}, so readers cannot check their answers on the page",
        paths::shown(&path)
    );
    Some(FileProblem::about(&path, Code::CHECKER, message).warning().hint("run `lap-doc install`"))
}

fn add_table(root: &Path) -> Result<String, Vec<FileProblem>> {
    let path = root.join(CONFIG);
    let name = paths::shown(&path);
    if !path.exists() {
        let missing = FileProblem::about(&path, Code::CONFIG, format!("there is no `{name}`"));
        return Err(vec![
            missing.hint("name an mdBook's folder, or start a book with `lap-doc init`"),
        ]);
    }
    Config::load(root)?;
    let bytes = std::fs::read(&path).map_err(|error| cannot_update(&path, error))?;
    let saved = EncodedText::new(&bytes).ok_or_else(|| cannot_update(&path, "save it as UTF-8"))?;
    let Some(text) = with_our_table(&saved.text).map_err(|error| cannot_update(&path, error))?
    else {
        return Ok(format!("{name} already has [preprocessor.lap]"));
    };
    let bytes = saved.encode(&text).ok_or_else(|| cannot_update(&path, "save it as UTF-8"))?;
    replace(&path, &bytes).map_err(|error| cannot_update(&path, error))?;
    Ok(format!("Added [preprocessor.lap] to {name}"))
}

fn cannot_update(path: &Path, reason: impl Display) -> Vec<FileProblem> {
    let message = format!("cannot update `{}`: {reason}", paths::shown(path));
    vec![FileProblem::about(path, Code::IO, message)]
}

/// `None` if the text has the table already.
fn with_our_table(text: &str) -> Result<Option<String>, toml_edit::TomlError> {
    let mut document: DocumentMut = text.parse()?;
    let preprocessors = document.get_mut("preprocessor");
    if preprocessors.as_ref().is_some_and(|tables| tables.get("lap").is_some()) {
        return Ok(None);
    }
    // An inline table cannot be extended from outside. Any other file keeps every byte.
    if let Some(inline) = preprocessors.and_then(|tables| tables.as_inline_table_mut()) {
        inline.insert("lap", InlineTable::new().into());
        return Ok(Some(document.to_string()));
    }
    let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let ended = text[text.trim_end().len()..].matches('\n').count();
    let gap = newline.repeat(if text.trim().is_empty() { 0 } else { 2usize.saturating_sub(ended) });
    Ok(Some(format!("{text}{gap}[preprocessor.lap]{newline}")))
}
