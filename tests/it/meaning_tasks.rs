//! Truth tables, values in a structure, models of several formulas, and first-order normal forms.

use serde_json::Value;

use crate::harness::{Project, Run, assert_has, block};

const PARTY: &str = "domain = {ann, bo}\nh = ann\nG = {bo}\nK = {(ann, bo), (bo, bo)}\n";
const SENTENCES: &str = "∀x.K(x, h)\n∃x.G(x)\n∀x.∃y.K(x, y)";

/// A book with a hidden structure, `party`, and the exercise `ex`.
fn book(attributes: &str, question: &str) -> Project {
    let exercise = block(&format!("exercise id=ex {attributes}"), &format!("{question}\n"));
    Project::book(&[("a.md", &(block("id=party hidden", PARTY) + "\n" + &exercise))])
}

fn answer(attributes: &str, question: &str, text: &str) -> Run {
    let project = book(attributes, question);
    project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\n");
    project.write("answers/ex.lap", text);
    project.check()
}

fn outcome(run: &Run) -> Value {
    run.json()["exercises"][0].clone()
}

#[track_caller]
fn assert_right(attributes: &str, question: &str, text: &str) {
    let run = answer(attributes, question, text);
    assert_eq!(outcome(&run)["status"], "correct", "{text}\n{}", run.json());
}

#[track_caller]
fn assert_refused(attributes: &str, question: &str, text: &str, reason: &str) {
    let run = answer(attributes, question, text);
    assert_eq!(outcome(run.says(reason))["status"], "wrong", "{text}");
}

#[test]
fn a_table_is_read_as_people_write_it() {
    for text in [
        "p | q | ¬p∨q\nT | T | T\nT | F | F\nF | T | T\nF | F | T",
        "p | q | !p | q\n1 1 1\n1 0 0\n0 1 1\n0 0 1",
        "p | q | !p | !p | q\nT T F T\nT F F F\nF T ? T\nF F T T",
        "!p | q\tq\tp\r\ntrue\tfalse\tfalse\r\nTRUE\tTRUE\tFALSE\r\nfalse\tfalse\ttrue\r\nt\tt\tt.\r\n",
        "| p | q | `!p \\| q` |\n|:-:|---|---|\n| T | T | T |\n| T | F | F |\n| F | T | T |\n| F | F | T |",
        "# mine\np q  !p | q # head\n\nTT T\nTF F\nFT T\nFF T",
        "\"p\";\"q\";\"!p | q\"\n1;1;1\n1;0;0\n0;1;1\n0;0;1",
        "p q | ¬p ∨ q\nT T | F T T T\nT F | F T F F\nF T | T F T T\nF F | T F T F",
        "p q | ¬p ∨ q\nT T | F T\nT F | F F\nF T | T T\nF F | T T",
    ] {
        assert_right("task=table", "!p | q", text);
    }
}

#[test]
fn a_table_has_a_column_for_each_formula_of_a_sequent_in_every_system() {
    let rows = "T T T T\nT F F T\nF T T F\nF F T F";
    for system in ["lap", "fitch", "forallx", "lpl", "huth-ryan"] {
        let attributes = format!("task=table system={system}");
        assert_right(&attributes, "A -> B, B |- A", &format!("A B | A -> B ⊢ A\n{rows}"));
        assert_right(&attributes, "A -> B\nA", &format!("A, B, A → B, A\n{rows}"));
    }
}

#[test]
fn a_faulty_table_is_told_why() {
    for (text, reason) in [
        ("p q p->q\nTTT\nTFT\nFTT\nFFT", "`p→q` is false, because `p` is true and `q` is false"),
        ("p q p->q\nTTT\nTFF\nFTT", "needs 4 rows, and lacks the row `p` = F, `q` = F"),
        ("p q p->q\nTTT\nTFF\nFTT\nFFT\nTTT", "the row `p` = T, `q` = T is here twice"),
        ("p q p->q\nTTT\nTFF\nFTT\nFFT\nTTF", "twice, with `p→q` both true and false"),
        ("p q p->q\nTTT\nTF?\nFT?\nFFF", "2 values left to fill in"),
        ("p q p->q\nTTT\n?FF", "this row has no value for `p`"),
        ("p q p->q p\nTTTT\nTFFF\nFTTF\nFFTF", "`q` = F, `p` is true"),
        ("p q p->q\nTTT\nTF", "this row has 2 values, but the table has 3 columns"),
        ("p q p->q\nT T yes", "`yes` is not a truth value"),
        ("p q\nTT\nTF\nFT\nFF", "no column for `p→q`"),
        ("p | q | q -> p\nTTT", "`q→p` is neither in the question nor a part of it"),
        ("T T T\nT F F", "starts with a line that names its columns"),
    ] {
        assert_refused("task=table", "p -> q", text, reason);
    }
    let wrong_part = "p !p !!p\nT T T\nF T F";
    assert_refused("task=table", "!!p", wrong_part, "`¬p` is false, because `p` is true");
}

#[test]
fn values_are_read_in_order_by_number_or_by_sentence() {
    for text in [
        "F\nT\nT",
        "0 1 1",
        "false, True, true.",
        "FTT",
        "3. T\n1. F\n2) T",
        "1 0\n2 1\n3 1",
        "1. F 2. T 3. T",
        "exists x. G(x): true\n1. ∀x.K(x, h) | F\n∀x.∃y.K(x, y)\tT",
        "| Sentence | Value |\n|--|--|\n| 1 | F |\n| 2 | T |\n| `∀x.∃y.K(x, y)` | T |",
    ] {
        assert_right("task=evaluate in=party", SENTENCES, text);
    }
    assert_right("task=evaluate in=party system=forallx", "∀x K(x, h)\nG(h)", "G(h) F\n1. F");
}

#[test]
fn a_sentence_may_look_like_a_truth_value() {
    for text in ["⊥ | F\nG(h) | F", "1. ⊥ F\n2. F"] {
        assert_right("task=evaluate in=party", "⊥\nG(h)", text);
    }
    assert_right("task=evaluate in=party", "⊤", "⊤ | T");
}

#[test]
fn a_wrong_value_is_shown_a_witness_or_a_counterexample() {
    for (text, reason) in [
        ("T T T", "is false: x = ann is a counterexample"),
        ("F F T", "is true: x = bo is a witness"),
        ("F T", "1 value left to fill in"),
        ("F T T T", "one too many: the question has 3 sentences"),
        ("1. F\n1. T", "sentence 1 has a value already"),
        ("4. F", "there is no sentence 4"),
        ("G(h) F", "not one of the question's sentences"),
        ("F\nmaybe", "does not end in a truth value"),
    ] {
        assert_refused("task=evaluate in=party", SENTENCES, text, reason);
    }
}

#[test]
fn a_model_of_several_formulas_makes_each_true() {
    assert_right("task=model", "p | q\n!p", "{q}");
    assert_refused("task=model", "p | q\n!p\nq", "{p, q}", "{p, q} makes `¬p` false");
    assert_right("task=model", "p |\nq & !p", "{p}");
    let formulas = "const c;\n∃x.P(x)\n¬P(c)";
    assert_right("task=model", formulas, "domain = {0, 1}; c = 0; P = {1}");
    assert_refused("task=model", formulas, "domain = {0}; c = 0; P = {0}", "makes `¬P(c)` false");
}

#[test]
fn a_first_order_normal_form_has_the_form_and_is_equivalent() {
    let goal = "const c; (∀x.P(x)) → Q(c)";
    assert_right("task=nnf", goal, "(∃y.¬P(y)) ∨ Q(c)");
    assert_right("task=prenex", goal, "∃x.(P(x) → Q(c))");
    assert_right("task=prenex system=forallx", "∀x F(x) → G(a)", "∃x(F(x) → G(a))");
    assert_refused("task=nnf", goal, "(¬∀x.P(x)) ∨ Q(c)", "not in NNF, because of `¬∀x.P(x)`");
    assert_refused("task=prenex", goal, "(∃x.¬P(x)) ∨ Q(c)", "not in prenex form");
    assert_refused("task=prenex", goal, "∀x.(P(x) → Q(c))", "in a structure with 2 elements");
}

#[test]
fn a_normal_form_whose_equivalence_is_unknown_is_undecided() {
    // Only an infinite structure tells this from `⊥`.
    let endless = "∀x.∃y.∀z.(R(x, y) ∧ ¬R(x, x) ∧ (R(y, z) → R(x, z)))";
    let project = book("task=prenex", endless);
    project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\nbudget = 100000\n");
    project.write("answers/ex.lap", "⊥");
    let run = project.check();
    assert_eq!(outcome(run.says("it is unknown whether it is equivalent"))["undecided"], true);
    assert_eq!(outcome(&run)["earned"], 0);
}

/// Checks an answer with a budget of 200 steps.
fn answer_in_few_steps(attributes: &str, question: &str, text: &str) -> Run {
    let project = book(attributes, question);
    project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\nbudget = 200\n");
    project.write("answers/ex.lap", text);
    project.check()
}

#[test]
fn a_structure_that_outruns_the_budget_is_undecided() {
    let structure = "domain = {0, 1, 2, 3, 4, 5, 6, 7}; R = {}";
    let run = answer_in_few_steps("task=countermodel", "∃x.∃y.∃z.R(x, y, z)", structure);
    assert_eq!(outcome(run.says("its budget, 200 steps"))["undecided"], true);
    assert_eq!(outcome(&run)["earned"], 0);
}

#[test]
fn a_proof_that_outruns_the_budget_is_undecided_unless_it_has_a_mistake() {
    let attributes = "system=lpl allow=\"FO Con\"";
    let goal = "∀x ∃y R(x, y) ⊢ ∃x ∃y R(x, y)";
    let proof = "1 | ∀x ∃y R(x, y)  Premise\n2 | ∃x ∃y R(x, y)  FO Con: 1\n";
    let run = answer_in_few_steps(attributes, goal, proof);
    assert_eq!(outcome(run.says("cannot be decided by rule FO Con"))["undecided"], true);
    let run = answer_in_few_steps(attributes, goal, &format!("{proof}3 | P  Reit: 1\n"));
    assert_eq!(outcome(run.says("line 3 breaks rule Reit"))["undecided"], Value::Null);
}

#[test]
fn a_normal_form_that_outruns_the_budget_is_undecided() {
    let project = book("task=cnf", "p <-> q");
    project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\nbudget = 5\n");
    project.write("answers/ex.lap", "(!p | q) & (p | !q)");
    let run = project.check();
    assert_eq!(outcome(run.says("its budget, 5 steps"))["undecided"], true);
}

#[test]
fn a_teachers_mistake_is_an_error() {
    for (attributes, question, code, reason) in [
        ("task=table", "∀x.P(x)", "impossible-exercise", "has no truth table"),
        ("task=table", "a & b & c & d & e & f & g", "limit", "7 propositions, past the limit of 6"),
        ("task=table", "p\np |- q", "syntax", "this is a sequent"),
        ("task=table", "!p\nsolution:\np !p\nT T\nF T", "wrong-answer", "`¬p` is false"),
        ("task=evaluate", "G(h)", "attribute", "none is named"),
        ("task=evaluate in=party", "H(h)", "syntax", "gives `H` no meaning"),
        ("task=evaluate in=party", "G(h)\nsolution: T", "wrong-answer", "`G(h)` is false"),
        ("task=model", "p\n!p", "impossible-exercise", "no model makes all these formulas true"),
    ] {
        book(attributes, question)
            .check()
            .expect(1, &[&format!("error {code} content/a.md")])
            .says(reason);
    }
}

#[test]
fn a_handouts_stub_is_missing_until_it_is_filled_in_and_then_earns_its_grade() {
    for (attributes, question, stub, text) in [
        ("task=table", "!p", "# p | ¬p\n# T | ?\n# F | ?\n", "p | ¬p\nT | F\nF | T"),
        ("task=evaluate in=party", "G(h)", "# G(h) | ?\n", "G(h) | F"),
        ("task=model", "∃x.P(x)\n∃x.¬P(x)", "#     ∃x.¬P(x)\n", "domain = {0, 1}; P = {0}"),
        ("task=prenex", "¬∀x.P(x)", "quantifiers in front", "∃x.¬P(x)"),
    ] {
        let project = book(attributes, question);
        assert_eq!(project.run(&["handout", "class/ann"]).status, 0, "{attributes}");
        assert_has(&project.read("class/ann/answers/ex.lap"), stub);
        assert_eq!(outcome(&project.report(&["check", "class/ann"]))["status"], "missing");
        project.write("class/ann/answers/ex.lap", text);
        assert_eq!(outcome(&project.report(&["check", "class/ann"]))["status"], "correct");
        assert_has(
            &project.run(&["grade", "class", "--format", "json"]).json().to_string(),
            "\"correct\"",
        );
    }
}
