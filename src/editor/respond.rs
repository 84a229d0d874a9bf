//! The reply to what a reader types into a page.

use super::answer::check_answer;
use super::checked_text::CheckedText;
use super::editable::check_editable;
use super::messages::{EditorReply, EditorRequest};
use super::syntax_only;
use crate::block::{self, Attributes, BlockImports, BlockSettings};
use crate::exercise::{AnswerStatus, Exercise, Feedback};
use crate::logic::notation::RuleScope;
use crate::logic::parse::skip_blank;

/// Takes an `EditorRequest` and gives an `EditorReply`, both as JSON.
pub(super) fn respond_to_json(request: &[u8]) -> Vec<u8> {
    let reply = match serde_json::from_slice(request) {
        Ok(request) => respond(&request),
        Err(_) => mismatch(),
    };
    serde_json::to_vec(&reply).unwrap_or_default()
}

fn mismatch() -> EditorReply {
    let failure = "The checker does not match this page. Load the page again.";
    EditorReply::Failed { failure: failure.to_owned() }
}

fn respond(request: &EditorRequest) -> EditorReply {
    let typed = &request.typed;
    let words = &request.words();
    let is_for_a_box = request.tutor.is_none() && request.gate.is_none();
    if is_for_a_box && skip_blank(typed, 0) == typed.len() {
        return CheckedText::new(words, AnswerStatus::Missing, Vec::new(), None)
            .reply(words, typed);
    }
    let Some(system) = block::unpack_system(&request.system) else { return mismatch() };
    let Some(imports) = BlockImports::unpack(&request.imports) else { return mismatch() };
    let settings = BlockSettings {
        budget: request.budget,
        system,
        in_editor: true,
        words: words.clone(),
        ..BlockSettings::default()
    };
    let lemmas = block::unpack_lemmas(&request.lemmas);
    let scope = RuleScope { derived: true, lemmas: &lemmas, later: &[] };
    let (attributes, _) = Attributes::parse(&request.info);
    if !attributes.exercise && request.gate.is_some() {
        return mismatch();
    }
    if !attributes.exercise {
        return check_editable(request, attributes, &settings, scope, &imports).reply(words, typed);
    }
    let exercise = exercise_of(request, &attributes, &settings, scope, &imports);
    if request.gate.is_some() {
        return super::gate::reply(&exercise, typed);
    }
    if let Some(asked) = &request.tutor {
        return super::tutor::reply(words, &exercise, typed, asked.hint);
    }
    match exercise.spec.feedback {
        Feedback::Full => check_answer(&exercise, typed, &settings).reply(words, typed),
        Feedback::Syntax => syntax_only::reply(words, &exercise, typed),
    }
}

fn exercise_of(
    request: &EditorRequest,
    attributes: &Attributes,
    settings: &BlockSettings,
    scope: RuleScope,
    imports: &BlockImports,
) -> Exercise {
    Exercise {
        goal: request.given.clone(),
        solution: request.solution.clone(),
        structure: imports.structure.as_ref().map(|structure| structure.source.clone()),
        spec: attributes
            .spec_within(&settings.system, scope)
            .unwrap_or_else(|_| attributes.spec.clone()),
        system: settings.system.clone(),
        in_editor: request.gate.is_none(),
        lang: attributes.lang,
        budget: request.budget,
        solved: false,
        first_order: request.gate.as_ref().is_some_and(|gate| gate.first_order),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::respond_to_json;

    fn reply_to(request: &Value) -> Value {
        serde_json::from_slice(&respond_to_json(request.to_string().as_bytes())).unwrap()
    }

    fn ask(info: &str, given: &str, typed: &str) -> Value {
        let request =
            json!({"info": info, "budget": 100_000, "lemmas": "", "given": given, "typed": typed});
        reply_to(&request)
    }

    #[test]
    fn what_has_evidence_or_asserts_nothing_is_correct() {
        for (info, given, typed) in [
            ("exercise id=a", "p |- p", "1. p |- p (Ax)."),
            ("exercise id=a task=cnf", "p -> q", "!p | q"),
            ("exercise id=a task=countermodel", "p |- q", "{p}"),
            ("goal=\"p |- p\"", "", "1. p |- p (Ax)."),
            ("claim=sat", "", "p"),
            ("", "", "p & q"),
            ("", "", "lap sat -f p"),
        ] {
            assert_eq!(ask(info, given, typed)["status"], "correct", "{info}: {typed}");
        }
    }

    #[test]
    fn a_derivation_without_a_theorem_is_wrong_even_if_no_error_is_reported() {
        assert_eq!(ask("fails", "", "1. p |- q (Ax).")["status"], "wrong");
        assert_eq!(ask("partial", "", "1. p |- q (?).")["status"], "wrong");
    }

    #[test]
    fn the_summary_of_a_wrong_proof_names_the_line_of_its_first_mistake() {
        let typed = "1. p |- p (?).\n\n2. p |- q (Ax).\n3. p |- r (Ax).";
        for info in ["exercise id=a", ""] {
            assert_eq!(ask(info, "p |- p", typed)["summary"], "Not right yet. See line 3.");
            assert_eq!(ask(info, "p |- p", "1. p |- p (Ax).")["summary"], "Correct.");
        }
        let reply = ask("exercise id=a task=classify", "p", "tautology");
        assert_eq!(reply["summary"], "Not right yet.");
    }

    #[test]
    fn a_growing_syntax_tree_has_the_books_own_symbols() {
        let symbols = json!([["→", "⊃"], ["¬", "~"], ["∧", "&"]]);
        let system = json!({"name": "ours", "base": "forallx", "rules": [], "symbols": symbols});
        let request = json!({
            "info": "exercise id=a task=parse", "budget": 100_000, "system": system.to_string(),
            "lemmas": "", "given": "~A⊃(B&C)", "typed": "⊃ ~",
        });
        let reply = reply_to(&request);
        let html = reply["html"].as_str().unwrap();
        assert!(html.contains(">⊃</span>") && html.contains(">&#126;</span>"), "{html}");
        assert!(!html.contains(['→', '¬', '∧']), "{html}");
    }

    #[test]
    fn in_a_fitch_proof_a_line_without_a_justification_is_an_open_goal() {
        let request = json!({
            "info": "exercise id=a", "budget": 100_000, "system": "forallx", "lemmas": "",
            "given": "A ∧ B ⊢ B", "typed": "A & B :PR\nB",
        });
        let reply = reply_to(&request);
        assert_eq!(reply["status"], "wrong");
        assert!(reply["html"].as_str().unwrap().contains(r#"data-code="open-goal""#), "{reply}");
    }

    #[test]
    fn a_books_own_system_has_only_the_rules_that_the_page_gives() {
        let rules = json!([[0, "PR", []], [8, "MP", []]]);
        let system =
            json!({"name": "ours", "base": "forallx", "rules": rules, "symbols": [["→", "⊃"]]});
        for (rule, status) in [("MP", "correct"), ("→E", "wrong")] {
            let request = json!({
                "info": "exercise id=a", "budget": 100_000, "system": system.to_string(),
                "lemmas": "", "given": "A⊃B, A ⊢ B", "typed": format!("A⊃B :PR\nA :PR\nB :{rule} 1, 2"),
            });
            let reply = reply_to(&request);
            assert_eq!(reply["status"], status, "{reply}");
        }
    }

    #[test]
    fn an_editable_block_has_the_theory_and_the_structure_that_the_page_gives() {
        let imports = json!({
            "theory": {"name": "All", "sources": ["forall x. P(x)"]},
            "structure": {"source": "domain = {0}; P = {0}; Q = {}"},
        });
        for (info, typed, status) in [
            ("claim=valid using=All", "P(c)", "correct"),
            ("claim=true in=one", "exists x. P(x)", "correct"),
            ("claim=true in=one", "exists x. Q(x)", "wrong"),
        ] {
            let request = json!({
                "info": info, "budget": 1_000_000, "lemmas": "", "imports": imports.to_string(),
                "given": "", "typed": typed,
            });
            let reply = reply_to(&request);
            assert_eq!(reply["status"], status, "{reply}");
        }
    }

    #[test]
    fn a_request_that_cannot_be_read_gets_no_verdict() {
        let reply: Value = serde_json::from_slice(&respond_to_json(b"{}")).unwrap();
        assert_eq!(
            reply,
            json!({"failure": "The checker does not match this page. Load the page again."})
        );
    }
}
