//! Listing the files under a folder, following only the links that stay inside the book.

use std::cmp::Ordering;
use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use walkdir::DirEntry;

use super::file_problem::FileProblem;
use super::paths;
use super::reader::{FileReader, ReadError};
use crate::diagnostic::Code;

/// The file of settings, which makes a folder a book.
pub(crate) const BOOK_TOML: &str = "book.toml";
/// The list of its own files that a build leaves in the site. A folder with one is not source.
pub(crate) const MANIFEST: &str = ".lap-doc-manifest";

/// The files under a folder in natural order, and what kept us from seeing more.
#[derive(Default)]
pub(crate) struct FileListing {
    pub(crate) files: Vec<PathBuf>,
    pub(crate) diagnostics: Vec<FileProblem>,
}

/// A file or a link that a walk met, and whether it is a link.
type WalkEntry = Result<(PathBuf, bool), ReadError>;

impl FileListing {
    /// Every file, relative to `folder`.
    pub(crate) fn complete(folder: &Path, reader: &FileReader) -> FileListing {
        if let Err(error) = reader.admit(folder) {
            return FileListing { files: Vec::new(), diagnostics: vec![error.into()] };
        }
        let listing = FileListing::following_links(folder, reader, walk_all, |_| true);
        let relative = listing.files.iter().filter_map(|path| path.strip_prefix(folder).ok());
        FileListing { files: relative.map(Path::to_owned).collect(), ..listing }
    }

    /// What `check` looks at: Markdown, `.lap` files and books that git does not ignore.
    pub(crate) fn checkable(folder: &Path, reader: &FileReader) -> FileListing {
        FileListing::following_links(folder, reader, walk_unignored, |path| {
            paths::is_markdown(path) || paths::is_lap(path) || path.ends_with(BOOK_TOML)
        })
    }

    fn following_links(
        top: &Path,
        reader: &FileReader,
        walk: fn(&Path) -> Vec<WalkEntry>,
        wanted: fn(&Path) -> bool,
    ) -> FileListing {
        let mut listing = FileListing::default();
        let mut followed = FxHashSet::default();
        let mut folders = vec![top.to_owned()];
        while let Some(folder) = folders.pop() {
            for met in walk(&folder) {
                let step = met.and_then(|(path, is_link)| {
                    if is_link && path.is_dir() {
                        folders.extend(follow(path, top, reader, &mut followed)?);
                    } else if wanted(&path) && !is_editor_lock(&path) {
                        if is_link {
                            reader.admit(&path)?;
                        }
                        listing.files.push(path);
                    }
                    Ok(())
                });
                listing.diagnostics.extend(step.err().map(FileProblem::from));
            }
        }
        listing.files.sort_by_cached_key(|path| paths::natural_key(path));
        listing.diagnostics.sort_by(|a, b| a.file.name.cmp(&b.file.name));
        listing
    }
}

/// Admits a link to a folder. Each is followed once, so links to links cannot multiply the work.
fn follow(
    link: PathBuf,
    top: &Path,
    reader: &FileReader,
    followed: &mut FxHashSet<PathBuf>,
) -> Result<Option<PathBuf>, ReadError> {
    let target = reader.admit(&link)?;
    let mut walked = link.ancestors().skip(1).take_while(|folder| folder.starts_with(top));
    if walked.any(|folder| paths::resolved(folder).starts_with(&target)) {
        let reason = "is a symbolic link in a loop: it leads to a folder that holds it";
        return Err(ReadError::new(&link, Code::SYMLINK, reason));
    }
    let place = paths::resolved(paths::folder_of(&link)).join(link.file_name().unwrap_or_default());
    Ok(followed.insert(place).then_some(link))
}

/// Emacs marks a file that is being edited with a link that leads nowhere.
fn is_editor_lock(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".#"))
}

fn is_source(path: &Path, is_folder: bool) -> bool {
    !(path.ends_with(".git") || is_folder && path.join(MANIFEST).exists())
}

fn walk_all(folder: &Path) -> Vec<WalkEntry> {
    walkdir::WalkDir::new(folder)
        .min_depth(1)
        .sort_by(in_order_of_name)
        .into_iter()
        .filter_entry(|entry| is_source(entry.path(), entry.file_type().is_dir()))
        .filter_map(|entry| match entry {
            Ok(entry) => met(entry.path(), entry.file_type()),
            Err(error) => {
                let path = error.path().unwrap_or(folder).to_owned();
                Some(Err(ReadError::io(&path, &error.into())))
            }
        })
        .collect()
}

/// The order of two entries of one folder. Whole paths are quicker to compare than to take apart.
fn in_order_of_name(one: &DirEntry, other: &DirEntry) -> Ordering {
    one.path().as_os_str().cmp(other.path().as_os_str())
}

fn walk_unignored(folder: &Path) -> Vec<WalkEntry> {
    // A person's global ignore file is left out, so that every machine checks the same files.
    ignore::WalkBuilder::new(folder)
        .standard_filters(false)
        .git_ignore(true)
        .git_exclude(true)
        .parents(paths::work_tree(folder).is_some())
        .require_git(paths::work_tree(folder).is_some())
        .sort_by_file_name(Ord::cmp)
        .filter_entry(|entry| {
            is_source(entry.path(), entry.file_type().is_some_and(|t| t.is_dir()))
        })
        .build()
        .filter_map(|entry| match entry {
            Ok(entry) if entry.depth() == 0 => None,
            Ok(entry) => met(entry.path(), entry.file_type()?),
            Err(error) if error.is_io() => {
                Some(Err(ReadError::io(folder, &io::Error::other(error))))
            }
            // Git too passes over a pattern that it cannot read.
            Err(_) => None,
        })
        .collect()
}

fn met(path: &Path, kind: std::fs::FileType) -> Option<WalkEntry> {
    (kind.is_file() || kind.is_symlink()).then(|| Ok((path.to_owned(), kind.is_symlink())))
}
