//! Reading the files of a book's folder that are not chapters, in whatever encoding they are.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::book::chapter::Chapter;
use crate::book::config::{Config, NAME as CONFIG};
use crate::diagnostic::limits::FILE_BYTES;
use crate::source::decode::{decode, unix_lines};
use crate::source::{MANIFEST, SourceFile, World, paths};

/// Bytes by which text is told from pictures, films and archives.
const SAMPLE: u64 = 4096;
/// Compressed data uses all 32 control characters. Text uses few, even in UTF-16.
const CONTROLS: usize = 28;

/// Each file that may have a block or a derivation in it, with its path. A Fitch proof may be in
/// any text.
pub(super) fn other_files(
    config: &Config,
    chapters: &[Chapter],
    files: &[PathBuf],
    has_fitch_goals: bool,
) -> Vec<(PathBuf, Arc<SourceFile>)> {
    let listed: FxHashSet<&PathBuf> = chapters.iter().map(|c| &c.document.path).collect();
    let mut others: Vec<PathBuf> = files.iter().map(|path| config.source.join(path)).collect();
    others.retain(|path| !listed.contains(path));
    others.extend(outside_source(config));
    others
        .into_par_iter()
        .filter_map(|path| {
            let text = read(config.reader.world(), &path)
                .filter(|text| has_fitch_goals || is_of_interest(text))?;
            let file = Arc::new(SourceFile::new(&path, text));
            Some((path, file))
        })
        .collect()
}

fn is_of_interest(text: &str) -> bool {
    ["```", "~~~", "{{", "|-", "⊢", "olution:"].iter().any(|sign| text.contains(sign))
}

/// The files of the book's folder, but for its source, its answers and what programs have made.
fn outside_source(config: &Config) -> Vec<PathBuf> {
    let folders = [&config.source, &config.build_dir].into_iter().chain(&config.answers);
    let skipped: Vec<PathBuf> = folders.map(|folder| paths::resolved(folder)).collect();
    let walk = walkdir::WalkDir::new(Path::new(".").join(&config.root));
    let entries = walk.into_iter().filter_entry(|entry| {
        if !entry.file_type().is_dir() {
            return true;
        }
        let is_skipped = skipped.contains(&paths::resolved(entry.path()));
        !is_skipped && (entry.depth() == 0 || !is_foreign(entry.path()))
    });
    let files = entries.flatten().filter(|entry| entry.file_type().is_file());
    let mut files: Vec<_> = files.map(|entry| paths::tidy(entry.path())).collect();
    // A sorted walk would list each folder that it skips.
    files.sort();
    files
}

/// Whether a folder is another book, a site, or a program's store.
fn is_foreign(folder: &Path) -> bool {
    [".git", "node_modules"].iter().any(|name| folder.ends_with(name))
        || [CONFIG, MANIFEST, "CACHEDIR.TAG", "pyvenv.cfg"]
            .iter()
            .any(|name| folder.join(name).exists())
}

/// As much of a file's text as can be made out.
fn read(world: &dyn World, path: &Path) -> Option<String> {
    // Opening a pipe or a device could wait for ever.
    if !matches!(world.length(path), Ok(Some(_))) {
        return None;
    }
    let mut file = world.open(path).ok()?;
    let mut bytes = Vec::new();
    file.by_ref().take(SAMPLE).read_to_end(&mut bytes).ok()?;
    let controls: BTreeSet<u8> = bytes.iter().copied().filter(|&byte| byte < b' ').collect();
    if controls.len() > CONTROLS && encoding_rs::Encoding::for_bom(&bytes).is_none() {
        return None;
    }
    file.take(FILE_BYTES as u64).read_to_end(&mut bytes).ok()?;
    if let Some(rest) = bytes.strip_prefix(b"\xff\xfe\0\0") {
        return Some(utf32(rest, u32::from_le_bytes));
    }
    if let Some(rest) = bytes.strip_prefix(b"\0\0\xfe\xff") {
        return Some(utf32(rest, u32::from_be_bytes));
    }
    if let Some((text, _)) = decode(bytes.clone()) {
        return Some(text);
    }
    // In a mixture of encodings, the ASCII is what is left without the zeros.
    bytes.retain(|&byte| byte != 0);
    Some(unix_lines(String::from_utf8_lossy(&bytes).into_owned()))
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> String {
    let units = bytes.as_chunks::<4>().0.iter();
    unix_lines(units.filter_map(|&unit| char::from_u32(number(unit))).collect())
}
