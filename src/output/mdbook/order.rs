//! The order in which mdBook runs its preprocessors, which it does not tell them.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::book::IncludeTiming;

/// The names in order: those that wait for nothing, sorted; then those that waited only for them.
pub(super) fn steps(config: &Value) -> Vec<&str> {
    let tables = &config["preprocessor"];
    let mut waiting: BTreeSet<&str> =
        tables.as_object().into_iter().flatten().map(|(name, _)| name.as_str()).collect();
    if config["build"]["use-default-preprocessors"] != false {
        waiting.extend(["index", "links"]);
    }
    let mut steps = Vec::new();
    loop {
        let mut free = Vec::new();
        for &name in &waiting {
            if !waiting.iter().any(|other| follows(tables, name, other)) {
                free.push(name);
            }
        }
        if free.is_empty() {
            return steps;
        }
        waiting.retain(|name| !free.contains(name));
        steps.extend(free);
    }
}

/// When mdBook carries out includes, which its step `links` does.
pub(super) fn include_timing(steps: &[&str]) -> IncludeTiming {
    match steps.iter().position(|step| *step == "links") {
        None => IncludeTiming::Never,
        Some(links) if steps[links..].contains(&"lap") => IncludeTiming::BeforeUs,
        Some(_) => IncludeTiming::AfterUs,
    }
}

/// Whether the settings make the preprocessor `name` wait for `other`.
fn follows(tables: &Value, name: &str, other: &str) -> bool {
    lists(&tables[name]["after"], other) || lists(&tables[other]["before"], name)
}

fn lists(names: &Value, name: &str) -> bool {
    names.as_array().is_some_and(|names| names.iter().any(|listed| listed == name))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    fn order(config: serde_json::Value) -> String {
        super::steps(&config).join(" ")
    }

    #[test]
    fn waiting_for_any_step_puts_us_after_links() {
        assert_eq!(order(json!({"preprocessor": {"lap": {}}})), "index lap links");
        assert_eq!(
            order(json!({"preprocessor": {"lap": {"after": ["index"]}}})),
            "index links lap"
        );
        assert_eq!(
            order(json!({"preprocessor": {"lap": {"after": ["gone"]}, "a": {"before": ["lap"]}}})),
            "a index links lap"
        );
        let alone =
            json!({"preprocessor": {"lap": null}, "build": {"use-default-preprocessors": false}});
        assert_eq!(order(alone), "lap");
    }
}
