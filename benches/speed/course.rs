//! Generates a course from a seed. No two of its blocks are the same.

use std::fmt::Write;
use std::path::Path;

use fastrand::Rng;

use crate::measure::write;

/// Each step's assumptions beyond the goal's, its formula and its justification. Capitals stand
/// for formulas; in the first-order ones, `P` and `Q` for predicates.
type Shape = (&'static str, &'static [(&'static str, &'static str, &'static str)]);

#[rustfmt::skip]
const PROPOSITIONAL: [Shape; 4] = [
    ("A | B", &[("", "A | B", "(Ax)"), ("A", "A", "(Ax)"), ("A", "B | A", "(I|2) 2"),
        ("B", "B", "(Ax)"), ("B", "B | A", "(I|1) 4"), ("", "B | A", "(E|) 1,3,5")]),
    ("A -> B, B -> C", &[("!C, A", "A", "(Ax)"), ("!C, A", "A -> B", "(Ax)"), ("!C, A", "B", "(E->) 1,2"),
        ("!C, A", "B -> C", "(Ax)"), ("!C, A", "C", "(E->) 3,4"), ("!C, A", "!C", "(Ax)"),
        ("!C, A", "false", "(E!) 5,6"), ("!C", "!A", "(I!) 7"), ("", "!C -> !A", "(I->) 8")]),
    ("!(A | B)", &[("A", "A", "(Ax)"), ("A", "A | B", "(I|1) 1"), ("A", "!(A | B)", "(Ax)"),
        ("A", "false", "(E!) 2,3"), ("", "!A", "(I!) 4"), ("B", "B", "(Ax)"), ("B", "A | B", "(I|2) 6"),
        ("B", "!(A | B)", "(Ax)"), ("B", "false", "(E!) 7,8"), ("", "!B", "(I!) 9"), ("", "!A & !B", "(I&) 5,10")]),
    ("A & (B | C)", &[("", "A & (B | C)", "(Ax)"), ("", "B | C", "(E&2) 1"), ("B", "A & (B | C)", "(Ax)"),
        ("B", "A", "(E&1) 3"), ("B", "B", "(Ax)"), ("B", "A & B", "(I&) 4,5"), ("B", "A & B | C", "(I|1) 6"),
        ("C", "C", "(Ax)"), ("C", "A & B | C", "(I|2) 8"), ("", "A & B | C", "(E|) 2,7,9"), ("", "A", "(E&1) 1"),
        ("", "A | B", "(I|1) 11"), ("", "(A | B) & (A & B | C)", "(I&) 12,10"), ("", "C | (A | B) & (A & B | C)", "(I|2) 13")]),
];

#[rustfmt::skip]
const FIRST_ORDER: [Shape; 2] = [
    ("∀x.(P(x) -> Q(x)), ∃x.P(x)", &[("", "∃x.P(x)", "(Ax)"), ("P(y)", "P(y)", "(Ax)"),
        ("P(y)", "∀x.(P(x) -> Q(x))", "(Ax)"), ("P(y)", "P(y) -> Q(y)", "(E∀) 3"), ("P(y)", "Q(y)", "(E->) 2,4"),
        ("P(y)", "∃x.Q(x)", "(I∃) 5"), ("", "∃x.Q(x)", "(E∃) 1,6")]),
    ("∀x.(P(x) & Q(x))", &[("", "∀x.(P(x) & Q(x))", "(Ax)"), ("", "P(y) & Q(y)", "(E∀) 1"), ("", "P(y)", "(E&1) 2"),
        ("", "∀x.P(x)", "(I∀) 3"), ("", "Q(y)", "(E&2) 2"), ("", "∀x.Q(x)", "(I∀) 5"),
        ("", "(∀x.Q(x)) & ∀x.P(x)", "(I&) 6,4"), ("", "Q(y) & P(y)", "(I&) 5,3"), ("", "∃x.(Q(x) & P(x))", "(I∃) 8"),
        ("", "(∃x.(Q(x) & P(x))) & (∀x.Q(x)) & ∀x.P(x)", "(I&) 9,7")]),
];

const SYLLABLES: [&str; 24] = [
    "a", "be", "con", "de", "ex", "for", "ga", "hy", "in", "ju", "ka", "lo", "mo", "ne", "or",
    "pre", "qui", "ru", "se", "the", "un", "va", "wi", "tion",
];

/// A name such as `p17`, or its negation.
fn literal(rng: &mut Rng, letter: char) -> String {
    format!("{}{letter}{}", ["", "", "!"][rng.usize(..3)], rng.usize(..1000))
}

/// A right derivation of 6 to 14 steps. Two in five are first-order.
pub fn derivation(rng: &mut Rng) -> String {
    let shapes: &[Shape] = if rng.usize(..5) < 2 { &FIRST_ORDER } else { &PROPOSITIONAL };
    let (given, steps) = shapes[rng.usize(..shapes.len())];
    let mut names = ['p', 'q', 'r'].map(|letter| literal(rng, letter)).to_vec();
    names.extend(['P', 'Q'].map(|letter| format!("{letter}{}", rng.usize(..10_000))));
    let fill = |text: &str| {
        let name = |c: char| "ABCPQ".find(c).map_or(c.to_string(), |index| names[index].clone());
        text.chars().map(name).collect::<String>()
    };
    let step = |(n, (more, formula, why)): (usize, &(&str, &str, &str))| {
        let comma = if more.is_empty() { "" } else { ", " };
        format!("{n}. {}{comma}{} |- {} {why}.\n", fill(given), fill(more), fill(formula))
    };
    (1..).zip(steps).map(step).collect()
}

/// About 150 words. Short ones are common and long ones rare, as in a language.
fn paragraph(rng: &mut Rng) -> String {
    let word = |rng: &mut Rng| -> String {
        let length = [1, 1, 1, 1, 1, 2, 2, 2, 2, 3][rng.usize(..10)];
        (0..length).map(|_| SYLLABLES[rng.usize(..SYLLABLES.len())]).collect()
    };
    let sentence = |_| {
        let words: Vec<_> = (0..14).map(|_| word(rng)).collect();
        format!("The {} *{}*.\n", words[1..].join(" "), words[0])
    };
    (0..10).map(sentence).collect()
}

fn chapter(rng: &mut Rng, number: usize) -> String {
    let mut text = format!("# Chapter {number}\n");
    for section in 0..6 {
        let prose = paragraph(rng);
        let proof = derivation(rng);
        let _ = write!(
            text,
            "\n## Section {section}\n\n{prose}\n```lap id=d{number}-{section}\n{proof}```\n"
        );
    }
    let [p, q, r, s] = ['p', 'q', 'r', 's'].map(|letter| format!("{letter}{}", rng.usize(..1000)));
    let n = rng.usize(..1000);
    let m = rng.usize(..1000);
    text + &format!(
        "\n```lap\n> lap dpll -v -f '({p}|{q}) & (!{p}|{r}) & (!{q}|{r}) & (!{r}|{s}|!{p}) & (!{s}|!{r})'\n```\n\n\
         ```lap\n> lap cnf -f '({p} & {q}) | ({r} -> {s})'\n```\n\n\
         ```lap\n{p} -> {q} | !{r}\n```\n\n```lap\n({s} <-> {p}) & {q}\n```\n\n\
         ```rust\n/// Whether clause {n} holds.\nfn holds_{number}(clause: &[i32], model: &[bool]) -> bool {{\n    \
         let limit = {m};\n    clause.iter().take(limit + {n}).any(|&{p}| model[{p}.abs() as usize] == ({p} > 0))\n}}\n```\n"
    )
}

/// Writes the course for lap-doc and mdBook, and for Hugo with bare templates.
pub fn generate(folder: &Path, chapters: usize) {
    let mut rng = Rng::with_seed(7);
    let mut summary = String::from("# Summary\n\n");
    for number in 1..=chapters {
        let _ = writeln!(summary, "- [Chapter {number}](ch{number}.md)");
        write(&folder.join(format!("content/ch{number}.md")), chapter(&mut rng, number));
    }
    write(&folder.join("content/SUMMARY.md"), summary);
    write(&folder.join("book.toml"), "[book]\ntitle = \"Generated\"\nsrc = \"content\"\n");
    write(
        &folder.join("hugo.toml"),
        "disableKinds = [\"taxonomy\", \"term\", \"rss\", \"sitemap\"]\n",
    );
    for layout in ["single", "list"] {
        write(
            &folder.join(format!("layouts/_default/{layout}.html")),
            "<title>{{ .Title }}</title>{{ .Content }}",
        );
    }
}
