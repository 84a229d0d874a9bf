//! Marked terms, the index and the glossary.

use crate::harness::{Project, Run, assert_has, assert_lacks, block, mdbooks};

const SUMMARY: &str = "- [One](one/a.md)\n\n[Index](terms.md)\n[Glossary](glossary.md)\n";
const WEAKEN: &str = "1. p, q |- p (Ax).\n2. p |- q -> p (I->) 1.\n";

/// A book of one chapter, with a page for each list.
fn book(settings: &str, chapter: &str) -> Project {
    let project = Project::book(&[
        ("SUMMARY.md", SUMMARY),
        ("one/a.md", &format!("# One\n\n{chapter}")),
        ("terms.md", "# Index\n\n<!-- lap:index -->\n"),
        ("glossary.md", "# Glossary\n\n<!-- lap:glossary -->\n"),
    ]);
    project.write("book.toml", format!("[book]\nsrc = 'content'\n{settings}"));
    project
}

fn without_tags(html: &str) -> String {
    let parts = html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text));
    parts.map(unescaped).collect()
}

fn unescaped(text: &str) -> String {
    let mut parts = text.split("&#");
    let mut plain = parts.next().unwrap().to_owned();
    for part in parts {
        let (number, rest) = part.split_once(';').unwrap();
        plain.extend(char::from_u32(number.parse().unwrap()));
        plain += rest;
    }
    plain.replace("&gt;", ">")
}

/// The words of each element that starts with `open`.
fn texts(html: &str, open: &str, close: &str) -> Vec<String> {
    html.split(open).skip(1).map(|rest| without_tags(rest.split(close).next().unwrap())).collect()
}

/// The lines of the index, without the chapter's title after each.
fn entries(project: &Project) -> Vec<String> {
    let html = project.read("book/terms.html").replace("<ul>", "</li>");
    let lines = texts(&html, r#"<span class="lap-entry">"#, "</li>");
    lines.iter().map(|line| line.replace(", One", "")).collect()
}

fn glosses(project: &Project) -> Vec<String> {
    let html = project.read("book/glossary.html").replace("<dd>", ": ");
    texts(&html, "<dt>", r#" <span class="lap-defined-in">"#)
}

#[test]
fn an_entry_is_the_words_or_the_title_of_its_link() {
    let project = book(
        "",
        "[Clause](term:) and [clauses](term: \"clause\"), [Horn](term: \"clause >\"), \
         [](term: \"clause > empty\") [CNF](term: \"; see clause > Horn\") [models][] \
         [](term: \"model; see clause\") `[code](term:)`\n\n[models]: term: \"model\"\n",
    );
    let expected = ["clause", "empty", "Horn", "CNF, see clause, Horn", "model; see also clause"];
    assert_eq!(entries(project.build()), expected);
    assert_has(&without_tags(&project.read("book/one/a.html")), "Clause and clauses, Horn,  CNF");
}

#[test]
fn symbols_come_first_and_accents_follow_the_language() {
    let chapter = "[Zahl](term:) [Äquivalenz](term:) [Axiom](term:) [∧](term:) [>](term:) \
                   [Γ](term: \"Gamma @\") [`lap:!p`](term:) [Ziel 10](term:) [Ziel 9](term:)";
    let german = entries(book("language = 'de'", chapter).build());
    assert_eq!(german[3..], ["Äquivalenz", "Axiom", "Γ", "Zahl", "Ziel 9", "Ziel 10"]);
    let swedish = entries(book("language = 'sv'", chapter).build());
    assert_eq!(swedish[3..], ["Axiom", "Γ", "Zahl", "Ziel 9", "Ziel 10", "Äquivalenz"]);
}

#[test]
fn definitions_and_rules_enter_by_themselves() {
    let chapter = format!(
        "> [!DEFINITION] Sequent\n> It has a *context*.\n\n\
         > [!DEFINITION]\n> *x* is *bound* here.\n\n\
         > [!DEFINITION] Unused\n> A [tree](define:) has *leaves*.\n\n{}\n{}",
        block("rules", "RAA\n"),
        block("rule=Keep title=\"What holds is implied\"", WEAKEN),
    );
    let project = book("", &chapter);
    let expected = ["bound", "Keep", "proof by contradiction", "RAA", "Sequent", "tree"];
    assert_eq!(entries(project.build()), expected);
    let glosses = glosses(&project);
    assert_eq!(glosses[..2], ["bound: x is bound here.", "Keep: What holds is implied: p ⊢ q→p."]);
    assert_has(&glosses[2], "To prove a formula, assume its negation");
}

#[test]
fn the_gloss_of_an_authors_rule_groups_its_formulas_as_the_proof_does() {
    let chapter = block("rule=First title=\"Take the first.\"", "A & (B & C) :PR\nA :&E 1\n");
    let project = book("[preprocessor.lap]\nsystem = 'forallx'\n", &chapter);
    assert_eq!(glosses(project.build()), ["First: Take the first: A∧(B∧C) ⊢ A."]);
}

#[test]
fn the_glossary_gives_the_sentence_or_the_description() {
    let chapter = "Before. A [*unit*](define:), e.g. this, is\nshort. After.\n\n\
                   [atom](define:)\n: It has no parts. None at all.\n";
    let expected = ["atom: It has no parts. None at all.", "unit: A unit, e.g. this, is short."];
    assert_eq!(glosses(book("", chapter).build()), expected);
}

#[test]
fn a_line_break_in_html_parts_the_words_of_a_gloss() {
    let chapter = "A [unit](define:) has<br>one<BR />literal.\n";
    assert_eq!(glosses(book("", chapter).build()), ["unit: A unit has one literal."]);
}

#[test]
fn a_gloss_names_what_it_refers_to_and_leaves_citations_out() {
    let chapter =
        "> [!LEMMA] {#l}\n> True.\n\nBy [](lap:l) a [cut](define:) goes [@g, p. 3]. Next.\n";
    let project = book("[preprocessor.lap]\nbibliography = 'r.bib'\n", chapter);
    project.write("r.bib", "@book{g, author = {Gentzen, G.}, title = {Papers}, year = 1969}\n");
    assert_eq!(glosses(project.build()), ["cut: By Lemma 1.1 a cut goes."]);
}

#[test]
fn a_gloss_words_a_citation_that_is_part_of_its_sentence() {
    let chapter = "As @g [p. 3] and (@g) say, a [cut](define:) goes back to @g\n\nNext.\n";
    let project = book("[preprocessor.lap]\nbibliography = 'r.bib'\n", chapter);
    project.write("r.bib", "@book{g, author = {Gentzen, G.}, title = {Papers}, year = 1969}\n");
    let gloss =
        "cut: As Gentzen (1969, 3) and (Gentzen (1969)) say, a cut goes back to Gentzen (1969)";
    assert_eq!(glosses(project.build()), [gloss]);
}

#[test]
fn a_citation_in_the_title_of_a_definition_is_no_part_of_its_entry() {
    let chapter = "> [!DEFINITION] Sequent [@g, p. 3]\n> It has a context.\n";
    let project = book("[preprocessor.lap]\nbibliography = 'r.bib'\n", chapter);
    project.write("r.bib", "@book{g, author = {Gentzen, G.}, title = {Papers}, year = 1969}\n");
    assert_eq!(entries(project.build()), ["Sequent"]);
}

#[test]
fn the_entry_of_a_definition_words_the_citations_and_references_in_its_title() {
    let chapter = "> [!DEFINITION] Sequent of @g {#d}\n> It has a context.\n\n\
                   > [!DEFINITION] Dual of [](lap:d)\n> It has none.\n";
    let project = book("[preprocessor.lap]\nbibliography = 'r.bib'\n", chapter);
    project.write("r.bib", "@book{g, author = {Gentzen, G.}, title = {Papers}, year = 1969}\n");
    assert_eq!(entries(project.build()), ["Dual of Definition 1.1", "Sequent of Gentzen (1969)"]);
}

#[test]
fn nothing_of_a_solution_or_a_hidden_block_is_listed() {
    let chapter = format!(
        "{}\n> [!DEFINITION] Task\n> Do this.\n> ```lap exercise id=e\n\
         > 1. r, s |- r (Ax).\n> 2. r |- s -> r (I->) 1.\n> ```\n\n{}\n<!-- [Secret](define:) -->\n",
        block("hidden title=\"Secret way\"", WEAKEN),
        block("exercise id=f", WEAKEN),
    );
    let project = book("", &chapter);
    assert_eq!(entries(project.build()), ["Task"]);
    assert_eq!(glosses(&project), ["Task: Do this."]);
}

#[test]
fn a_faulty_entry_is_a_warning_at_its_link() {
    for (link, message) in [
        ("[](term:)", "has no name"),
        ("[a](term:b)", "marks no term"),
        ("[a](term: \"a > b > c > d\")", "at most 3 levels"),
        ("[a](term: \"a @ b @ c\")", "at most one key"),
        ("[a](term: \"; see claus\") [clause](term:)", "did you mean `clause`"),
    ] {
        let run = book("", &format!("So {link}\n")).report(&["build"]);
        run.expect(0, &["warning index content/one/a.md:3:4"]).says(message);
    }
}

#[test]
fn a_book_without_an_index_gets_no_anchors_in_its_definitions() {
    let project = Project::book(&[("a.md", "> [!DEFINITION]\n> A *clause*.\n")]);
    assert_lacks(&project.build().read("book/a.html"), "lap-term");
}

#[test]
fn links_lead_to_their_places_on_our_site_and_under_mdbook() {
    let chapter = "## Parts\n\nA [*unit*](define:).\n\n## Uses\n\nTwo [units](term: \"unit\").\n";
    let project = book("[preprocessor.lap]\nnumber-sections = true\n", chapter);
    let assert_linked = || {
        let page = project.read("book/one/a.html");
        assert_has(&page, r#"<dfn class="lap-term" id="lap-term-1-1"><em>unit</em></dfn>"#);
        assert_has(&page, r##"id="lap-term-1-2" href="#lap-term-1-1">units</a>"##);
        assert_eq!(entries(&project), ["unit, 1.1, 1.2"]);
        assert_has(
            &project.read("book/terms.html"),
            r#"<strong><a href="one/a.html#lap-term-1-1""#,
        );
    };
    project.build();
    assert_linked();
    for mdbook in mdbooks() {
        let run = Run::of(project.program(mdbook).arg("build"));
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert_linked();
    }
}

#[test]
fn the_print_page_leads_to_a_table_of_rules_that_has_no_id() {
    let print = book("", &block("rules", "RAA\n")).build().read("book/print.html");
    assert_has(&print, r#"id="lap-1-1""#);
    assert_has(&print, r##"<strong><a href="#lap-1-1""##);
}

#[test]
fn latex_has_a_label_for_each_place_and_the_lists_in_order() {
    let chapter = format!(
        "$\\newcommand\\no{{\\neg}}$\n\nA [50% cut](define:) is $\\no p$. [Ab](term: \"zed >\")\n\n\
         > [!DEFINITION]\n> A *bar*. [](term: \"C; see bar\")\n\n{}",
        block("rules", "RAA\n")
    );
    let project = book("", &chapter);
    project.report(&["latex", "-d", "out"]).expect(0, &[]);
    let latex = project.read("out/book.tex");
    assert_has(&latex, r"\lapplace{1:lap-term-1-1}\emph{50\% cut}");
    assert_has(&latex, r"\laptheoremname{Definition 1.1}\lapplace{1:lap-term-1-3}");
    assert_has(&latex, r"\lapgloss{50\% cut}{A 50\% cut is $\neg p$.\lapdefinedin{1:lap-term-1-1}");
    let entries: Vec<&str> = latex.lines().filter(|line| line.starts_with(r"\lapentry")).collect();
    let expected = [
        r"\lapentry{0}{50\% cut\lappages{\lapdefinedat{1:lap-term-1-1}}}",
        r"\lapentry{0}{bar\lappages{\lapdefinedat{1:lap-term-1-3}}}",
        r"\lapentry{0}{C, \emph{see} bar}",
        r"\lapentry{0}{proof by contradiction\lappages{\lapdefinedat{lap-1-1}}}",
        r"\lapentry{0}{RAA\lappages{\lapdefinedat{lap-1-1}}}",
        r"\lapentry*{0}{zed}",
        r"\lapentry{1}{Ab\lappages{\lapmentionedat{1:lap-term-1-2}}}",
    ];
    assert_eq!(entries, expected);
}
