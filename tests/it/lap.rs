//! The `lap` program, as a shell script meets it.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use crate::harness::{Project, RIGHT, Run, WRONG, assert_has, assert_lacks};

const SWAP: &str = "10. p|q,q |- q (Ax).\n20. p|q,p |- p (Ax).\n30. p|q |- p|q (Ax).\n\
    40. p|q,p |- q|p (I|2)20.\n50. p|q,q |- q|p (I|1)10.\n60. p|q |- q|p (E|)30,40,50.\n";

fn shell(script: &str) -> Run {
    Project::new(&[("right.lap", RIGHT), ("wrong.lap", WRONG), ("swap.lap", SWAP)]).shell(script)
}

#[track_caller]
fn prints(script: &str, expected: &str) {
    let run = shell(script);
    assert_eq!((run.status, &run.stdout[..], &run.stderr[..]), (0, expected, ""), "{script}");
}

#[test]
fn an_input_that_another_system_reads_gets_a_hint_that_names_it() {
    for (command, system) in [
        ("check -f '1 | A PR'", "fitch"),
        ("fmt -f 'A :PR'", "fitch"),
        ("check -system forallx right.lap", "lap"),
        ("equiv -f A -f 'A ⊃ B'", "forallx"),
    ] {
        let hint = format!("the system `{system}` reads this: write `-system {system}`");
        assert_eq!(shell(&format!("lap {command}")).says(&hint).status, 3);
    }
    for (command, error) in [
        ("check -f 'A & B'", "expected the number of a step"),
        ("sat -f 'F(a)'", "needs the language `fol`"),
        ("nnf -f 'A |- A'", "`⊢` cannot stand here"),
    ] {
        assert_lacks(&shell(&format!("lap {command}")).says(error).stderr, "reads this");
    }
}

#[test]
fn a_textbook_formula_may_have_nothing_after_its_end() {
    shell("lap sat -system forallx -f 'A <END> B'").says("there is more text after `<END>`");
}

#[test]
fn inputs_come_from_files_words_and_pipes_in_any_mix() {
    prints("lap check right.lap; lap check wrong.lap", "true\nfalse\n");
    prints("lap tseytin -f '(p<->q) & !(q<->p)' | lap dpll -in", "false\n");
    prints("printf 'p->q <END> !p|q\\n' | lap equiv -in -in", "true\n");
    prints("printf 'p # <END>\\n&q\\n<END>\\nq&p<END>junk' | lap equiv -in --in", "true\n");
    prints("echo 'p&q' > f; lap equiv -model f -f p", "{p}\n");
    prints("echo '!!p' | lap nnf /dev/stdin", "p\n");
    prints("printf '\\377\\376p\\0&\\0q\\0\\r\\0\\n\\0' | lap nnf -in", "p∧q\n");
    prints("lap check -ansi -view linear swap.lap | tail -n +3 | lap check -in", "true\n");
}

#[test]
fn the_new_names_of_tseytin_are_new_in_a_textbook_too() {
    for (system, formula, model) in [
        ("forallx", "~P0 & Q", "{P₁, Q}\n"),
        ("lpl", "~p0 & q", "{p₁, q}\n"),
        ("huth-ryan", "~p0 & q", "{p₁, q}\n"),
    ] {
        let encode = format!("lap tseytin -system {system} -f '{formula}'");
        prints(&format!("{encode} | lap sat -model -system {system} -in"), model);
    }
}

#[test]
fn each_kind_of_failure_has_its_status_and_shows_the_spot() {
    for (script, status, words) in [
        ("lap", 1, "no command is given"),
        ("lap chekc right.lap", 1, "did you mean `check`?"),
        ("lap sat -modle -f p", 1, "lap sat -modle -f p\n  |         ^^^^^^"),
        ("lap equiv -f p", 1, "needs two inputs"),
        ("lap check none.lap", 2, "`none.lap` cannot be read"),
        ("lap sat 'p & q'", 2, "a formula goes after `-f`"),
        ("lap nnf -f p > /dev/full", 2, "cannot be written"),
        ("lap nnf -f 'p & & q'", 3, "p & & q\n  |     ^"),
        ("lap nnf -f 'P(x)'", 3, "use `fol`"),
        ("echo '1. p |- p (Ax)' | lap check -in", 3, "standard input:1:15"),
        ("lap dpll -f 'p -> q'", 4, "not in CNF"),
        ("lap sat -alg brute -budget 3 -f 'a & b & c & d'", 5, "budget"),
        ("lap nnf /dev/zero", 5, "32 MiB"),
    ] {
        let run = shell(script);
        assert_eq!((run.status, &run.stdout[..]), (status, ""), "{script}");
        assert_has(&run.stderr, words);
    }
}

#[test]
fn it_answers_at_the_end_mark_while_its_input_stays_open() {
    let mut lap = Command::new(env!("CARGO_BIN_EXE_lap"));
    let lap = lap.args(["nnf", "-in"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = lap.spawn().unwrap();
    let mut answer = String::new();
    child.stdin.as_mut().unwrap().write_all(b"!!p\n<END>\n").unwrap();
    child.stdout.take().unwrap().read_to_string(&mut answer).unwrap();
    assert_eq!((answer.as_str(), child.wait().unwrap().code()), ("p\n", Some(0)));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let table = "lap table -f 'a&b&c&d&e&f&g&h&i&j&k&l&m&n'";
    prints(&format!("({table}; echo $? > status) | head -c 1; cat status"), "a0\n");
}

#[test]
fn colour_is_for_a_terminal_unless_it_is_refused() {
    let command = "lap check -view linear right.lap";
    let on_terminal = |line: &str| shell(&format!("script -qec '{line}' /dev/null")).stdout;
    assert_has(&on_terminal(command), "\x1b[31m(Ax)");
    assert_has(&on_terminal(&format!("NO_COLOR=1 {command}")), "1. p ⊢ p (Ax).");
    assert_has(&on_terminal(&format!("{command} -plain")), "1. p ⊢ p (Ax).");
    prints(command, "true\n\n1. p ⊢ p (Ax).\n");
    shell(&format!("{command} -tex")).says("\\textcolor{blue}{1.} p ⊢ p \\textcolor{red}{(Ax)}");
}

#[test]
fn numbers_are_circled_as_far_as_unicode_goes() {
    let pair = |n: usize| format!("{}. p |- p&p (I&){n},{n}. {}. p |- p (E&1){0}.", n + 1, n + 2);
    let steps: String = (0..25).map(|n| pair(2 * n + 1)).collect();
    let run = shell(&format!("lap check -number -view tuple -f '{RIGHT}{steps}'"));
    run.says("((51) p ⊢ p, E∧1").says("(㊿ p ⊢ p∧p, I∧").says("(㉑ p ⊢ p, E∧1");
}

#[test]
fn help_keeps_to_its_language_and_its_examples_are_true() {
    let overview = shell("lap help").stdout;
    let commands = overview.lines().filter_map(|line| Some(line.split_once(" - ")?.0.trim()));
    let topics: Vec<_> = commands.chain(["formulas", "derivations", "RAA"]).collect();
    let mut examples = 0;
    for (topic, lang) in topics.iter().flat_map(|topic| [(topic, "pl"), (topic, "fol")]) {
        let page = shell(&format!("lap help -lang {lang} {topic}")).stdout;
        assert!(lang == "fol" || !page.contains(['∀', '∃']), "{page}");
        for example in page.split("\n  > ").skip(1) {
            let (command, rest) = example.split_once('\n').unwrap();
            let lines = rest.lines().take_while(|line| line.is_empty() || line.starts_with("  "));
            let expected: Vec<_> = lines.map(|line| line.get(2..).unwrap_or("")).collect();
            prints(command, &format!("{}\n", expected.join("\n").trim_end()));
            examples += 1;
        }
    }
    assert!(examples >= 28, "{examples}");
    assert_eq!(shell("lap --help").stdout, overview);
    prints("lap --version", &format!("lap {}\n", env!("CARGO_PKG_VERSION")));
    shell("lap help Eexists").says("a rule of the language `fol`");
    assert_lacks(&shell("lap help -lang fol Eexists").says("θ").stderr, "error");
}

#[test]
fn verdicts_on_random_clauses_agree_with_minisat() {
    let mut rng = fastrand::Rng::with_seed(3);
    let project = Project::new(&[]);
    let mut satisfiable = 0;
    for _ in 0..20 {
        let mut literal = || rng.i32(1..=14) * if rng.bool() { 1 } else { -1 };
        let clauses: String =
            (0..66).map(|_| format!("{} {}\n{} 0 ", literal(), literal(), literal())).collect();
        project.write("a.cnf", format!("c random\np cnf 14 66\n{clauses}\n"));
        let verdict = |script| project.shell(script).status == 10;
        let expected = verdict("minisat a.cnf");
        assert_eq!(verdict("lap cnf -dimacs a.cnf | minisat"), expected);
        assert_eq!(verdict("lap tseytin -dimacs a.cnf | minisat"), expected);
        let ours = "lap dpll a.cnf; for a in brute dpll cdcl; do lap sat -alg $a a.cnf; done";
        assert_eq!(project.shell(ours).stdout, format!("{expected}\n").repeat(4));
        satisfiable += usize::from(expected);
    }
    assert!((3..18).contains(&satisfiable), "{satisfiable}");
}

/// What `lap` prints on standard error.
fn stderr_of(arguments: &[&str]) -> String {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lap"));
    String::from_utf8(command.args(arguments).output().unwrap().stderr).unwrap()
}

#[test]
fn misleading_names_draw_a_warning_and_honest_ones_do_not() {
    for (formula, hint) in [("p | T", "`true`"), ("AvB", "`A | B`"), ("AxFx", "`forall x. F(x)`")] {
        assert!(stderr_of(&["valid", "-f", formula]).contains(hint), "{formula}");
    }
    for formula in ["valve | Rain", "T | S", "_|_ -> p"] {
        assert_eq!(stderr_of(&["valid", "-f", formula]), "");
    }
}

#[test]
fn steps_in_another_notation_get_their_own_message() {
    for (steps, message) in [
        ("1. {p} |- p (Ax).", "without braces"),
        ("1. Ax Px |- Pa (Ax).", "`Ax` is not a quantifier"),
        ("1. (x)Fx |- Fa (Ax).", "`(x)` is not a quantifier"),
        ("3. p |- q 1,2 (E->).", "write `(E->) 1,2.`"),
        ("3. p |- q (E-> 1,2).", "write `(E->) 1,2.`"),
        ("1. p |- p (Ax)\n2. p |- p (Ax)\n3. p |- p (Ax)", "3 steps lack one"),
    ] {
        let errors = lap_doc::check(steps).unwrap_err();
        assert!(format!("{errors:?}").contains(message), "{steps}: {errors:?}");
    }
}

#[test]
fn a_negated_constant_is_in_no_normal_form() {
    for task in ["nnf", "cnf", "dnf"] {
        let attributes = format!("exercise id=e task={task}");
        let errors = lap_doc::render(&attributes, "false\nsolution: !true").unwrap_err();
        assert!(errors[0].message().ends_with("because of `¬⊤`"), "{errors:?}");
    }
}

#[test]
fn a_misleading_name_in_prose_draws_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let chapter = folder.path().join("a.md");
    std::fs::write(&chapter, "# A\n\nSee `lap:forall x. Fx`.\n").unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lap-doc"));
    let output = command.arg("check").arg(&chapter).output().unwrap();
    assert!(output.status.success());
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(printed.contains("write `F(x)`"), "{printed}");
}

#[test]
fn a_long_table_in_latex_comes_in_parts_that_fit_a_page() {
    let run = shell("lap table -latex -f 'a & b & c & d & e & f & g'");
    let parts: Vec<&str> = run.stdout.split("\n\n").collect();
    assert_eq!(parts.len(), 4, "{}", run.stdout);
    for part in parts {
        assert!(part.starts_with("\\begin{tabular}{ccccccc|"), "{part}");
        assert_has(part, "$a$ & $b$");
        assert_eq!(part.lines().filter(|line| line.starts_with(['T', 'F'])).count(), 32);
    }
}

#[test]
fn a_long_derivation_in_latex_keeps_every_step() {
    let mut steps = "1. p |- p (Ax).\n".to_owned();
    for step in (2..40).step_by(2) {
        steps += &format!("{step}. p |- p|q (I|1) {}.\n", step - 1);
        steps += &format!("{}. p |- p&(p|q) (I&) 1,{step}.\n", step + 100);
        steps += &format!("{}. p |- p (E&1) {}.\n", step + 1, step + 100);
    }
    let run = Project::new(&[("long", &steps)]).shell("lap check -latex -view linear long");
    assert_eq!(run.stdout.matches("\\begin{tabular}").count(), 2, "{}", run.stderr);
    assert_eq!(run.stdout.matches("\\vdash").count(), steps.lines().count());
}
