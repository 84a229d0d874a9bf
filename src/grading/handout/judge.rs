//! The judge that a handout carries: the checker, what it needs of each exercise, and a Node script.

use std::io;
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::folder::HandoutFiles;
use crate::book::{Book, BookExercise};
use crate::source::paths;

const SCRIPTS: [(&str, &str); 9] = [
    ("check.mjs", include_str!("script/check.mjs")),
    (".checker/decode.mjs", include_str!("script/.checker/decode.mjs")),
    (".checker/files.mjs", include_str!("script/.checker/files.mjs")),
    (".checker/gate.mjs", include_str!("script/.checker/gate.mjs")),
    (".checker/judge.mjs", include_str!("script/.checker/judge.mjs")),
    (".checker/names.mjs", include_str!("script/.checker/names.mjs")),
    (".checker/report.mjs", include_str!("script/.checker/report.mjs")),
    (".checker/search.mjs", include_str!("script/.checker/search.mjs")),
    (".checker/unzip.mjs", include_str!("script/.checker/unzip.mjs")),
];

/// `book` is the students' own, so nothing here can tell more than their chapters do.
/// `checker` is the script that pages load.
pub(super) fn files(book: &Book, asked: &[String], checker: &str) -> io::Result<HandoutFiles> {
    let mut exercises = Vec::new();
    for assigned in &book.exercises {
        exercises.push(exercise_json(book, assigned, asked.contains(&assigned.id))?);
    }
    let mut files: HandoutFiles =
        SCRIPTS.iter().map(|&(path, text)| (path.into(), text.into())).collect();
    files.insert(".checker/exercises.json".into(), serde_json::to_vec_pretty(&exercises)?);
    files.insert(".checker/checker.wasm.gz".into(), packed_module(checker)?);
    Ok(files)
}

/// `.checker/judge.mjs` reads this, and sends `request` to the checker with each answer.
fn exercise_json(book: &Book, assigned: &BookExercise, is_asked: bool) -> io::Result<Value> {
    let BookExercise { id, exercise, chapter, setup, .. } = assigned;
    let Some(setup) = setup else {
        return Err(io::Error::other(format!("the checker cannot judge `{id}`")));
    };
    Ok(json!({
        "id": id,
        "file": assigned.file_name(),
        "chapter": paths::shown(chapter.strip_prefix(&book.config.root).unwrap_or(Path::new(""))),
        "points": exercise.spec.points.to_string(),
        "isAsked": is_asked,
        "request": {
            "info": setup.info,
            "budget": setup.budget,
            "system": setup.system,
            "lemmas": setup.lemmas,
            "imports": setup.imports,
            "given": setup.text,
            "solution": setup.solution,
            "gate": {"firstOrder": exercise.first_order},
        },
    }))
}

/// The gzipped WebAssembly, which is the last string of the script.
fn packed_module(checker: &str) -> io::Result<Vec<u8>> {
    let encoded = checker.rsplit('"').nth(1).unwrap_or_default();
    STANDARD.decode(encoded).map_err(io::Error::other)
}
