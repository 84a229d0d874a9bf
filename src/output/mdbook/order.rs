//! The order in which mdBook runs its preprocessors, which it does not tell them.

use std::collections::BTreeSet;

use serde_json::Value;

/// The names in order: those that wait for nothing, sorted; then those that waited only for them.
pub(super) fn steps(config: &Value) -> Vec<&str> {
    let tables = &config["preprocessor"];
    let mut waiting: BTreeSet<&str> =
        tables.as_object().into_iter().flatten().map(|(name, _)| name.as_str()).collect();
    if config["build"]["use-default-preprocessors"] != false {
        waiting.extend(["index", "links"]);
    }
    let lists = |name: &str, key: &str, other: &str| {
        tables[name][key].as_array().is_some_and(|names| names.iter().any(|name| name == other))
    };
    let follows =
        |name: &str, other: &str| lists(name, "after", other) || lists(other, "before", name);
    let mut steps = Vec::new();
    loop {
        let is_free = |name: &&str| !waiting.iter().any(|other| follows(name, other));
        let free: Vec<&str> = waiting.iter().copied().filter(is_free).collect();
        if free.is_empty() {
            return steps;
        }
        waiting.retain(|name| !free.contains(name));
        steps.extend(free);
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    #[test]
    fn waiting_for_any_step_puts_us_after_links() {
        let order = |config| super::steps(&config).join(" ");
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
