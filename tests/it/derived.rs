//! Derived rules and an author's own: each use stands for primitive steps that check by themselves.

use fastrand::Rng;

use crate::harness::{Project, assert_has, assert_lacks, block};
use crate::random::Formula;

/// The premises and the conclusion of each rule but `W`.
const SCHEMAS: [(&str, &[&str], &str); 10] = [
    ("MT", &["A→B", "¬B"], "¬A"),
    ("DNE", &["¬¬A"], "A"),
    ("DNI", &["A"], "¬¬A"),
    ("LEM", &[], "A∨¬A"),
    ("EFQ", &["⊥"], "A"),
    ("DS", &["A∨B", "¬A"], "B"),
    ("DS", &["A∨B", "¬B"], "A"),
    ("I↔", &["A→B", "B→A"], "A↔B"),
    ("E↔", &["A", "A↔B"], "B"),
    ("E↔", &["B", "A↔B"], "A"),
];

/// What the expansion proves, by a check that knows no derived rule.
fn primitively(text: &str) -> String {
    let words = ["check", "-lang", "fol", "-derived", "-expand", "-view", "linear", "-f", text];
    let output = lap_doc::run(&words).unwrap();
    let steps = output.strip_prefix("true\n").unwrap_or_else(|| panic!("{text}\n{output}"));
    lap_doc::check(steps).unwrap_or_else(|e| panic!("{steps}{e:?}")).conclusion().to_owned()
}

fn printed(context: &[String], goal: &str) -> String {
    let show = |text: &str| lap_doc::parse(text).unwrap().to_string();
    let context: Vec<_> = context.iter().map(|formula| show(formula)).collect();
    format!("{} ⊢ {}", context.join(","), show(goal))
}

/// The premises are not assumed as they are, so the expansion has to use their own steps.
#[test]
fn every_use_of_a_rule_expands_to_a_primitive_proof_of_the_same_sequent() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let [a, b] = [(); 2].map(|()| Formula::random(&mut rng, 2, seed % 3 == 0).to_string());
        let put = |schema: &str| format!("({})", schema.replace('A', &a).replace('B', &b));
        let (rule, premises, goal) = SCHEMAS[seed as usize % SCHEMAS.len()];
        let all = premises.iter().fold("t".to_owned(), |all, one| format!("({all}∧{})", put(one)));
        let mut text = format!("const c;\n0. {all} ⊢ {all} (Ax).\n");
        let (mut rest, mut cites) = (all.clone(), Vec::new());
        for (depth, premise) in premises.iter().rev().map(|one| put(one)).enumerate() {
            rest = rest[1..rest.len() - premise.len() - "∧)".len()].to_owned();
            let from = depth * 2;
            text += &format!("{}. {all} ⊢ {premise} (E∧2) {from}.\n", from + 1);
            text += &format!("{}. {all} ⊢ {rest} (E∧1) {from}.\n", from + 2);
            cites.insert(0, (from + 1).to_string());
        }
        text += &format!("9. {all} ⊢ {} ({rule}) {}.", put(goal), cites.join(","));
        assert_eq!(primitively(&text), printed(&[all], &put(goal)), "{text}");
    }
}

/// The new assumption often has the variables of the `I∀` and the `E∃` free.
#[test]
fn any_assumption_can_be_added_to_a_proof_with_fresh_variables() {
    let proof = "const c; let G = ∃x.∀y.R(x,y);
        1. G ⊢ ∃x.∀y.R(x,y) (Ax).  2. G, ∀y.R(z,y) ⊢ ∀y.R(z,y) (Ax).
        3. G, ∀y.R(z,y) ⊢ R(z,y) (E∀) 2.  4. G, ∀y.R(z,y) ⊢ ∃x.R(x,y) (I∃) 3.
        5. G ⊢ ∃x.R(x,y) (E∃) 1,4.  6. G ⊢ ∀y.∃x.R(x,y) (I∀) 5.";
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let [a, b] = [1, 2].map(|depth| format!("({}∧t)", Formula::random(&mut rng, depth, true)));
        let b = format!("¬{b}");
        let goal = "∀y.∃x.R(x,y)";
        let text = format!("{proof} 7. G, {a} ⊢ {goal} (W) 6.  8. G, {a}, {b} ⊢ {goal} (W) 7.");
        assert_eq!(primitively(&text), printed(&["∃x.∀y.R(x,y)".into(), a, b], goal));
    }
}

const SWAP: &str = "1. p&q |- p&q (Ax). 2. p&q |- p (E&1) 1. 3. p&q |- q (E&2) 1.
4. p&q |- q&p (I&) 3,2.\n";
const USE: &str = "1. !a&b |- !a&b (Ax).\n2. !a&b |- b&!a (Swap) 1.\n";

#[test]
fn a_rule_of_the_author_works_in_later_chapters_and_links_to_its_proof() {
    let later = [block("view=tree", USE), block("expand view=tree", USE)];
    let (first, later) = (block("id=swap rule=Swap", SWAP), later.join("\nTHEN\n\n"));
    let project = Project::book(&[("a.md", &first), ("b/c d.md", &later)]);
    let page = project.build().read("book/b/c d.html");
    let (written, expanded) = page.split_once("THEN").unwrap();
    assert_has(written, "../a.html#swap");
    assert_lacks(expanded, "a.html#swap");
}

#[test]
fn a_rule_is_not_known_in_an_earlier_chapter() {
    let project = Project::book(&[("a.md", &block("", USE)), ("b.md", &block("rule=Swap", SWAP))]);
    project.check().says("before it is proved").expect(1, &["error syntax content/a.md:3:18"]);
}

#[test]
fn an_expansion_has_no_proposition_of_the_rule_itself() {
    let detour = "1. p |- p (Ax). 2. p |- p|inner (I|1) 1. 3. p |- p&(p|inner) (I&) 1,2.
        4. p |- p (E&1) 3.\n";
    let used = block("expand linear", "1. a |- a (Ax). 2. a |- a (Detour) 1.\n");
    let project = Project::book(&[("a.md", &block("rule=Detour", detour)), ("b.md", &used)]);
    let page = project.build().read("book/b.html");
    assert_has(&page, "a∨⊥");
    assert_lacks(&page, "∨inner");
}

#[test]
fn a_command_says_that_it_does_not_know_the_rules_of_the_book() {
    let chapter =
        [block("rule=Swap", SWAP), block("id=u", USE), block("", "lap check -derived u\n")];
    Project::book(&[("a.md", &chapter.concat())]).check().says("without the book's own rules");
}

#[test]
fn an_answer_has_the_names_of_its_exercise_and_may_give_them_again() {
    let project =
        Project::book(&[("a.md", &block("exercise id=e", "let G = a; let H = G, b;\nH |- a\n"))]);
    assert_has(&project.build().read("book/a.html"), "You may write");
    let answers = [
        ("1. H |- a (Ax).", 0),
        ("let G = b, a; 1. G |- a (Ax).", 0),
        ("let H = a; 1. H |- a (Ax).", 1),
    ];
    for (answer, status) in answers {
        project.write("answers/e.lap", answer);
        let errors = &["error goal-mismatch answers/e.lap"][..status as usize];
        project.report(&["check", "--answers", "answers"]).expect(status, errors);
    }
}

/// Each rule uses the one before it twice, so the last, `Link24`, stands for millions of steps.
fn doubling_rules(system: &str, first: &str, next: &str) -> String {
    let mut chapter = block(&format!("system={system} rule=Link0"), first);
    for number in 1..=24 {
        let proof = next.replace("LAST", &format!("Link{}", number - 1));
        chapter += &block(&format!("system={system} rule=Link{number}"), &proof);
    }
    chapter
}

#[test]
fn a_rule_is_expanded_only_to_be_shown_and_then_within_the_limits() {
    let rules = doubling_rules(
        "lap",
        "1. p |- p (Ax). 2. p |- p&p (I&) 1,1. 3. p |- p (E&1) 2.\n",
        "1. p |- p (Ax). 2. p |- p (LAST) 1. 3. p |- p (LAST) 2.\n",
    );
    let used = "1. a |- a (Ax).\n2. a |- a (Link24) 1.\n";
    let uses = block("", used) + &block("expand", used);
    Project::book(&[("a.md", &rules), ("b.md", &uses)])
        .check()
        .says("past the limit of 100,000 steps")
        .expect(1, &["error limit content/b.md"]);
}

#[test]
fn a_fitch_proof_whose_rules_are_too_long_to_expand_is_right_but_for_expand() {
    let rules = doubling_rules(
        "forallx",
        "A :PR\nA & A :&I 1, 1\nA :&E 2\n",
        "A :PR\nA :LAST 1\nA :LAST 2\n",
    );
    let used = "B :PR\nB :Link24 1\n";
    let uses = block("system=forallx", used) + &block("system=forallx expand", used);
    Project::book(&[("a.md", &rules), ("b.md", &uses)])
        .check()
        .says("remove `expand`")
        .expect(1, &["error limit content/b.md"]);
}

#[test]
fn the_sequents_of_a_fitch_proof_are_primitive_through_every_rule_below_it() {
    let rules = block("rule=Swap", SWAP)
        + &block("system=forallx rule=Back", "A & B :PR\nB & A :Swap 1\nA & B :Swap 2\n");
    let used = "∀x F(x) & C :PR\n  D :AS\n  ∀x F(x) & C :Back 1\nD -> (∀x F(x) & C) :->I 2-3\n";
    let project =
        Project::book(&[("a.md", &rules), ("b.md", &block("system=forallx expand linear", used))]);
    let page = project.build().read("book/b.html");
    assert_has(&page, "C∧∀x");
    assert_lacks(&page, "Swap");
}

#[test]
fn a_fitch_proof_can_cite_a_rule_whose_name_ends_in_a_number() {
    let chapter = block("system=forallx rule=T1", "A & B :PR\nA :&E 1\n")
        + &block("system=forallx rule=T12", "A & B :PR\nB :&E 1\n")
        + &block("system=forallx rule=Law-2", "  A :AS\nA -> A :->I 1-1\n")
        + &block("system=forallx", "C & D :PR\nC :T1 1\nD :T12 1\nE -> E :Law-2\n");
    let report = Project::book(&[("a.md", &chapter)]).check().json();
    assert_eq!(report["summary"]["errors"], 0, "{report}");
}

#[test]
fn a_rule_is_shown_with_the_brackets_of_the_system_that_shows_it() {
    let rule = block("system=forallx rule=First", "A & (B & C) :PR\nA :&E 1\n");
    for (system, shown) in [("forallx", "A∧(B∧C)"), ("lpl", "A∧B∧C")] {
        let table = block(&format!("system={system} rules"), "First\n");
        let project = Project::book(&[("a.md", &rule), ("b.md", &table)]);
        assert_has(&project.build().read("book/b.html"), &format!("<i>{shown}</i>"));
    }
    let misuse = block("system=forallx", "D :PR\nD :First 1\n");
    let run = Project::book(&[("a.md", &rule), ("b.md", &misuse)]).check();
    run.says("a formula of the form `A∧(B∧C)`, not `D`").says("A, citing A∧(B∧C)");
}

/// The name `Ax` is free in forall x, but it is a rule of LAP, whose notation holds the proof of `Outer`.
#[test]
fn a_rule_may_rest_on_one_whose_name_lap_has_for_another() {
    let chapter = block("system=forallx rule=Ax", "A & B :PR\nB :&E 1\n")
        + &block("system=forallx rule=Outer", "A & (B & C) :PR\nB & C :Ax 1\nC :Ax 2\n")
        + &block("", "1. a&(b&c) |- a&(b&c) (Ax). 2. a&(b&c) |- c (Outer) 1.\n");
    Project::book(&[("a.md", &chapter)]).check().expect(0, &[]);
}

#[test]
fn a_rule_may_have_propositions_whose_names_lap_cannot_read() {
    let lpl = |attributes: &str, proof: &str| block(&format!("system=lpl {attributes}"), proof);
    for (first, second) in [("AND", "AND_"), ("forall", "NOT"), ("P_{1}a", "P_1a")] {
        let proof = format!("1 | {first} ∧ {second}  Premise\n2 | {first}  ∧ Elim: 1\n");
        let chapter = lpl("rule=K", &proof) + &lpl("expand", "1 | P ∧ Q  Premise\n2 | P  K 1\n");
        let misuse = lpl("", "1 | P ∧ Q  Premise\n2 | Q  K 1\n");
        let run = Project::book(&[("a.md", &chapter), ("b.md", &misuse)]).check();
        run.expect(1, &["error rule-violation content/b.md:3"]).says("`P`, not `Q`");
    }
}

#[test]
fn no_rule_that_rests_on_a_wrong_one_can_be_used() {
    let fitch = |attributes: &str, proof| block(&format!("system=forallx {attributes}"), proof);
    let project = Project::book(&[
        ("a.md", &block("rule=Leap", "1. p |- q (Ax).\n")),
        ("b.md", &fitch("rule=Jump", "A :PR\nB :Leap 1\n")),
        ("c.md", &block("", "1. a |- a (Ax). 2. a |- b (Jump) 1.\n")),
    ]);
    project.check().says("the proof of that rule is itself wrong").expect(
        1,
        &[
            "error rule-violation content/a.md",
            "error rule-violation content/b.md",
            "error rule-violation content/c.md",
        ],
    );
}

#[test]
fn an_answer_may_use_only_the_derived_rules_that_its_exercise_allows() {
    let set = |id: &str, more: &str| block(&format!("exercise id={id} {more}"), "!a&b |- b&!a\n");
    let chapter = [
        block("rule=Swap", SWAP),
        set("plain", ""),
        set("other", "allow=\"MT LEM\""),
        set("allowed", "allow=swap"),
    ];
    let project = Project::book(&[("a.md", &chapter.concat())]);
    for id in ["plain", "other", "allowed"] {
        project.write(format!("answers/{id}.lap"), USE);
    }
    project.report(&["check", "--answers", "answers"]).expect(
        1,
        &["error forbidden-rule answers/plain.lap:2", "error forbidden-rule answers/other.lap:2"],
    );
}
