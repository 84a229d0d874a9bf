//! The setting `system`, and the systems that a book defines under `systems`.

use std::sync::Arc;

use toml::de::DeTable;

use super::system_changes;
use super::values::{TomlKey, TomlValue, string, table_of, wrong};
use crate::block::BlockSettings;
use crate::diagnostic::{Code, Problem};
use crate::logic::notation::System;

const KEYS: [&str; 4] = ["extends", "without", "rename", "symbols"];

/// The table of one of the book's systems.
struct SystemDefinition<'t, 'a> {
    name: &'t str,
    table: &'t DeTable<'a>,
    extends: &'t TomlValue<'a>,
    /// The name that `extends` gives.
    parent: String,
}

/// Puts the systems of `[preprocessor.lap]` into the settings.
pub(super) fn read(ours: &DeTable, settings: &mut BlockSettings) -> Vec<Problem> {
    let mut problems = Vec::new();
    match ours.get("systems").map(table_of) {
        Some(Ok(tables)) => define_all(tables, settings, &mut problems),
        Some(Err(problem)) => problems.push(problem),
        None => {}
    }
    // A system that could not be defined would only be reported again, as unknown.
    if let Some(value) = ours.get("system").filter(|_| problems.is_empty()) {
        match named(value, settings) {
            Ok(system) => settings.system = system,
            Err(problem) => problems.push(problem),
        }
    }
    problems
}

fn named(value: &TomlValue, settings: &BlockSettings) -> Result<Arc<System>, Problem> {
    let system = settings.system_named(&string(value)?, &value.span());
    system.map_err(|problem| Problem { code: Code::CONFIG, ..problem })
}

/// Defines each system after the one that it extends.
fn define_all(tables: &DeTable, settings: &mut BlockSettings, problems: &mut Vec<Problem>) {
    let mut waiting: Vec<SystemDefinition> = Vec::new();
    for (key, value) in tables {
        match definition(key, value, &waiting) {
            Ok(definition) => waiting.push(definition),
            Err(problem) => problems.push(problem),
        }
    }
    if !problems.is_empty() {
        return;
    }
    while let Some(next) = waiting.iter().position(|own| !is_among(&own.parent, &waiting)) {
        let definition = waiting.remove(next);
        match parent(&definition, settings) {
            Ok(parent) => {
                let mut system =
                    System { name: definition.name.to_owned(), ..System::clone(&parent) };
                problems.extend(system_changes::apply(definition.table, &mut system));
                settings.own_systems.push(Arc::new(system));
            }
            Err(problem) => return problems.push(problem),
        }
    }
    for SystemDefinition { name, extends, .. } in waiting {
        let message = format!("`extends` leads from `{name}` into a circle");
        problems.push(wrong(extends, message).hint("one of these must extend a built-in system"));
    }
}

fn is_among(name: &str, definitions: &[SystemDefinition]) -> bool {
    definitions.iter().any(|definition| definition.name.eq_ignore_ascii_case(name))
}

fn definition<'t, 'a>(
    key: &'t TomlKey<'a>,
    value: &'t TomlValue<'a>,
    earlier: &[SystemDefinition],
) -> Result<SystemDefinition<'t, 'a>, Problem> {
    let name: &str = key.get_ref();
    if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_')) {
        let message = format!("`{name}` cannot name a system");
        return Err(key_error(key, message).hint("use letters, digits, `-` and `_`"));
    }
    if System::built_in_named(name).is_some() || is_among(name, earlier) {
        return Err(key_error(key, format!("there is a system named `{name}` already")));
    }
    let table = table_of(value)?;
    if let Some(unknown) = table.keys().find(|key| !KEYS.contains(&key.get_ref().as_ref())) {
        let word: &str = unknown.get_ref();
        return Err(key_error(unknown, format!("unknown key `{word}` in the system `{name}`"))
            .note(format!("the keys are {}", KEYS.join(", ")))
            .suggest(word, KEYS));
    }
    let Some(extends) = table.get("extends") else {
        let message = format!("the system `{name}` does not say which system it extends");
        return Err(key_error(key, message).hint("add a line such as `extends = \"forallx\"`"));
    };
    Ok(SystemDefinition { name, table, extends, parent: string(extends)?.trim().to_owned() })
}

fn parent(definition: &SystemDefinition, settings: &BlockSettings) -> Result<Arc<System>, Problem> {
    let parent = named(definition.extends, settings)?;
    if !parent.has_fitch_proofs() {
        return Err(wrong(definition.extends, "the system `lap` cannot be extended")
            .hint("`fitch` has the same formulas and rules, in Fitch proofs"));
    }
    Ok(parent)
}

fn key_error(key: &TomlKey, message: String) -> Problem {
    Problem::error(Code::CONFIG, key.span(), message)
}
