//! Every spelling, every near miss, and printing.

use crate::cases::{self, describe};
use crate::random::Formula;

fn printed(text: &str) -> String {
    lap_doc::parse(text).unwrap_or_else(|error| panic!("{text}: {error}")).to_string()
}

#[test]
fn formulas_are_read_or_refused_with_the_cause() {
    cases::run("formulas", |input| {
        let read: Vec<_> = input.split('\n').map(|line| (line, lap_doc::parse(line))).collect();
        let right = read[0].1.is_ok();
        let lines = read.into_iter().map(|(line, formula)| {
            assert_eq!(formula.is_ok(), right, "`{line}` differs from the rest of its case");
            formula.map_or_else(|error| describe(line, &[error]), |formula| format!("{formula}\n"))
        });
        if right { Ok(lines.collect()) } else { Err(lines.collect()) }
    });
}

#[test]
fn derivations_are_read_or_refused_with_the_cause() {
    cases::run("syntax", cases::derivation);
}

#[test]
fn every_spelling_names_its_rule() {
    let rules = [
        "Ax",
        "I∧ I& I&& IAND I/\\",
        "E∧1 E&1 E&&1 EAND1 E/\\1 E∧₁",
        "E∧2 E&2 E&&2 EAND2 E/\\2 E∧₂",
        "I∨1 I| I|1 I|| I||1 IOR1 I\\/1 I∨",
        "I∨2 I|2 I||2 IOR2 I\\/2",
        "E∨ E| E|| EOR E\\/",
        "I→ I-> IIMPLIES I=> I⇒ I⟶ I–> I−>",
        "E→ E-> EIMPLIES E=> E⇒ E⟶ E—>",
        "I¬ I! INOT I~",
        "E¬ E! ENOT E~",
        "RAA",
        "I∀ IA Iforall",
        "E∀ EA Eforall",
        "I∃ IE Iexists",
        "E∃ EE Eexists",
    ];
    for spellings in rules {
        let name = spellings.split(' ').next().unwrap();
        let cased =
            spellings.split(' ').flat_map(|s| [s.into(), s.to_lowercase(), s.to_uppercase()]);
        for spelling in cased {
            let errors = lap_doc::check(&format!("1. |- p ({spelling}).")).unwrap_err();
            assert!(
                errors[0].message().starts_with(&format!("step 1 breaks rule {name}:")),
                "{spelling}"
            );
        }
    }
}

#[test]
fn blank_space_of_any_kind_may_stand_between_any_two_symbols() {
    let symbols =
        "const c ; 1 . P ( c ) |- P ( c ) ( Ax ) . 2 . |- P ( c ) -> P ( c ) ( I -> ) 1 .";
    let blanks = [
        "\t",
        "\n",
        "\r\n",
        "\u{A0}",
        "\u{2009}",
        "\u{3000}",
        "\u{200B}",
        "\u{1B}[1;31m",
        "# note\n",
    ];
    for blank in blanks {
        let proof = lap_doc::check(&format!("{blank}{}{blank}", symbols.replace(' ', blank)));
        assert_eq!(proof.unwrap().conclusion(), "⊢ P(c)→P(c)", "{blank:?}");
    }
}

#[test]
fn names_are_compared_after_nfc() {
    assert_eq!(lap_doc::check("1. e\u{301} |- \u{E9} (Ax).").unwrap().conclusion(), "é ⊢ é");
}

#[test]
fn what_is_printed_parses_back_to_the_same_formula() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..1000 {
        let formula = Formula::random(&mut rng, 4, round % 2 == 0).to_string();
        let shown = printed(&formula);
        assert_eq!(printed(&shown), shown);
        // `Ax` holds only if the printed formula has the structure of the fully bracketed one.
        let same = lap_doc::check(&format!("1. {formula} |- {shown} (Ax)."));
        assert!(same.is_ok(), "{formula} is printed as {shown}");
    }
}

#[test]
fn a_damaged_derivation_is_read_or_gets_errors_inside_its_text() {
    let whole = "const c; # é\n1. ∀x.P(x) ⊢ ∀x.P(x) (Ax).\n2. ∀x.P(x) |- P(f(c)) (E∀)1.\n\
                 3. ∀x.P(x) |- (P(f(c)) | !q) (I|1) 2.";
    let pieces: Vec<char> = "().,;#\n\r|-=>1 x∀⊢·\\\u{1B}\u{A0}".chars().collect();
    let (mut rng, mut refused) = (fastrand::Rng::with_seed(2), 0);
    for _ in 0..3000 {
        let mut text: Vec<char> = whole.chars().collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..text.len() - 2);
            let piece = rng.bool().then(|| pieces[rng.usize(..pieces.len())]);
            text.splice(at..at + rng.usize(..3), piece);
        }
        let text: String = text.into_iter().collect();
        let Err(errors) = lap_doc::check(&text) else { continue };
        assert!(
            !errors.is_empty() && errors.iter().all(|e| text.get(e.span()).is_some()),
            "{text}"
        );
        refused += 1;
    }
    assert!(refused > 2000);
}

#[test]
fn a_name_is_still_one_after_it_is_normalized() {
    let changed = ('\0'..=char::MAX).filter(|&c| !unicode_normalization::is_nfc(&c.to_string()));
    let names = changed.flat_map(|c| [format!("d{c}"), format!("{c}d")]);
    let printed: Vec<_> = names.filter_map(|name| lap_doc::parse(&name).ok()).collect();
    assert!(printed.len() > 1000);
    for name in printed.iter().map(ToString::to_string) {
        assert_eq!(lap_doc::parse(&name).map(|again| again.to_string()), Ok(name));
    }
}
