//! The direction of the arrows between modules, and between files.

mod imports;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use self::imports::{Crate, ItemPath};

/// The last of the modules in `lib.rs` that also run where there are no files, threads or clocks.
const LAST_PURE_MODULE: &str = "api";
const IMPURE_PARTS_OF_STD: [&str; 8] =
    ["fs", "io", "thread", "time", "env", "process", "net", "os"];
const IMPURE_MACROS: [&str; 5] = ["print", "println", "eprint", "eprintln", "dbg"];

/// Each use, among the modules that `parent` declares, of one that is declared later.
fn uses_against_the_order(source: &Crate, parent: &[&str]) -> BTreeSet<String> {
    let order = source.children(parent);
    let rank = |path: &ItemPath| order.iter().position(|module| path.starts_with(module));
    let mut faults = BTreeSet::new();
    for module in source.modules() {
        let Some(own_rank) = rank(&module.path) else { continue };
        for used in source.uses(module).iter().chain(&source.re_exports(module)) {
            if rank(used).is_some_and(|used_rank| used_rank > own_rank) {
                faults.insert(format!("{} uses {}", module.file, used.join("::")));
            }
        }
    }
    faults
}

fn is_impure(path: &ItemPath) -> bool {
    match path.as_slice() {
        [first, ..] if first == "rayon" => true,
        [name] => IMPURE_MACROS.contains(&name.trim_end_matches('!')) && name.ends_with('!'),
        [first, second, ..] if first == "std" => {
            second == "*" || IMPURE_PARTS_OF_STD.contains(&second.as_str())
        }
        _ => false,
    }
}

/// Each use of a file, a thread or a clock by the modules of `lib.rs` down to `last_pure`.
fn impure_uses(source: &Crate, last_pure: &str) -> BTreeSet<String> {
    let order = source.children(&["crate"]);
    let last = order.iter().position(|module| module[1] == last_pure).expect("it is in lib.rs");
    let mut faults = BTreeSet::new();
    for module in source.modules() {
        if !order[..=last].iter().any(|pure| module.path.starts_with(pure)) {
            continue;
        }
        for used in source.uses(module).iter().chain(&source.re_exports(module)) {
            if is_impure(used) {
                faults.insert(format!("{} uses {}", module.file, used.join("::")));
            }
        }
    }
    faults
}

/// For each file, the other files that it uses, each with one of the items that it takes.
type FileGraph<'a> = BTreeMap<&'a str, BTreeMap<&'a str, String>>;

fn file_graph(source: &Crate) -> FileGraph<'_> {
    let mut graph = FileGraph::new();
    for module in source.modules() {
        let edges = graph.entry(&module.file).or_default();
        for used in source.uses(module) {
            if let Some(file) = source.file_of_item(&used)
                && file != module.file
            {
                edges.entry(file).or_insert(used.join("::"));
            }
        }
    }
    graph
}

/// A cycle for each arrow that leads back into the trail of a depth-first search.
fn cycles(source: &Crate) -> BTreeSet<String> {
    let graph = file_graph(source);
    let mut visited = BTreeSet::new();
    let mut found = BTreeSet::new();
    for file in graph.keys() {
        search(&graph, file, &mut Vec::new(), &mut visited, &mut found);
    }
    found
}

fn search<'a>(
    graph: &FileGraph<'a>,
    file: &'a str,
    trail: &mut Vec<(&'a str, String)>,
    visited: &mut BTreeSet<&'a str>,
    found: &mut BTreeSet<String>,
) {
    if let Some(start) = trail.iter().position(|(earlier, _)| *earlier == file) {
        let arrows = trail[start..].iter().map(|(user, item)| format!("{user} uses {item}"));
        found.insert(arrows.collect::<Vec<_>>().join(", and "));
    }
    if !visited.insert(file) {
        return;
    }
    for (next, item) in &graph[file] {
        trail.push((file, item.clone()));
        search(graph, next, trail, visited, found);
        trail.pop();
    }
}

fn our_crate() -> Crate {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    Crate::read(&|file| std::fs::read_to_string(folder.join(file)).ok())
}

fn small_crate(files: &[(&str, &str)]) -> Crate {
    let files: BTreeMap<&str, &str> = files.iter().copied().collect();
    Crate::read(&|file| files.get(file).map(|text| text.to_string()))
}

#[track_caller]
fn assert_faults(found: BTreeSet<String>, expected: &[&str]) {
    assert!(found.iter().eq(expected), "expected {expected:#?}, found {found:#?}");
}

#[test]
fn a_module_uses_only_those_above_it() {
    let source = our_crate();
    assert_faults(uses_against_the_order(&source, &["crate"]), &[]);
    assert_faults(uses_against_the_order(&source, &["crate", "logic"]), &[]);
}

#[test]
fn the_core_touches_no_file_thread_or_clock() {
    assert_faults(impure_uses(&our_crate(), LAST_PURE_MODULE), &[]);
}

#[test]
fn no_files_use_each_other() {
    let source = our_crate();
    let arrows: usize = file_graph(&source).values().map(BTreeMap::len).sum();
    assert!(arrows > 500, "only {arrows} uses were seen");
    assert_faults(cycles(&source), &[]);
}

#[test]
fn a_cycle_is_seen_however_the_use_is_written() {
    for text in [
        "use super::{b::{B as Other}};",
        "use super::B;",
        "use crate::m::Renamed;",
        "use super::b::*;",
        "use super::b; fn f() { b::B::new(); }",
        "use super::b::{self as other}; fn f(_: other::B) {}",
        "fn f() { use super::b::B; }",
        "fn f() -> Vec<crate::m::B> {}",
        "fn f() { format!(\"{}\", g(super::B::new())); }",
        "mod inner { use super::super::B; }",
        "#[cfg(not(test))] use super::B;",
    ] {
        let source = small_crate(&[
            ("lib.rs", "mod m;"),
            ("m/mod.rs", "mod a; mod b; pub use a::A; pub(crate) use self::b::{B, B as Renamed};"),
            ("m/a.rs", &format!("pub struct A; {text}")),
            ("m/b.rs", "pub struct B(super::A);"),
        ]);
        let found = cycles(&source);
        assert_eq!(found.len(), 1, "{text}");
        let cycle = found.first().unwrap();
        assert!(cycle.starts_with("m/a.rs uses crate::m::b::"), "{text}: {cycle}");
        assert!(cycle.ends_with(", and m/b.rs uses crate::m::a::A"), "{text}: {cycle}");
    }
}

#[test]
fn a_cycle_may_pass_through_a_parent() {
    let source = small_crate(&[
        ("lib.rs", "mod m;"),
        ("m/mod.rs", "mod a; pub use a::A; struct M(A);"),
        ("m/a.rs", "pub struct A(super::M);"),
    ]);
    let cycle = "m/a.rs uses crate::m::M, and m/mod.rs uses crate::m::a::A";
    assert_faults(cycles(&source), &[cycle]);
}

#[test]
fn declarations_re_exports_tests_and_local_names_make_no_cycle() {
    let source = small_crate(&[
        ("lib.rs", "mod m;"),
        ("m/mod.rs", "mod a; mod b; pub use a::A; pub struct M; fn f(a: u8) -> u8 { a }"),
        ("m/a.rs", "pub(super) struct A(super::M, super::b::B);"),
        ("m/b.rs", "pub(in crate::m) struct B; #[cfg(test)] mod tests { use crate::m::A; }"),
    ]);
    assert_faults(cycles(&source), &[]);
}

#[test]
fn a_use_of_a_later_module_is_seen() {
    let source = small_crate(&[
        ("lib.rs", "mod high; mod low; pub use low::Low;"),
        ("high.rs", "use crate::{Low}; pub use crate::low::Other;"),
        ("low.rs", "pub struct Low(crate::high::High);"),
    ]);
    let expected = ["high.rs uses crate::low::Low", "high.rs uses crate::low::Other"];
    assert_faults(uses_against_the_order(&source, &["crate"]), &expected);
}

#[test]
fn an_impure_use_is_seen_however_it_is_written() {
    for (text, expected) in [
        ("use std::{fmt, fs, io};", &["pure.rs uses std::fs", "pure.rs uses std::io"][..]),
        ("use ::std::time::Instant as Now;", &["pure.rs uses std::time::Instant"]),
        ("use std::*;", &["pure.rs uses std::*"]),
        ("use std as s; fn f() { s::env::args(); }", &["pure.rs uses std::env::args"]),
        ("pub use std::net;", &["pure.rs uses std::net"]),
        ("use rayon::prelude::*;", &["pure.rs uses rayon::prelude::*"]),
        ("fn f() { vec![std::process::id(); 2]; }", &["pure.rs uses std::process::id"]),
        ("fn f() { println!(); }", &["pure.rs uses println!"]),
        ("fn f(print: u8) { g(print, \"std::fs\"); } // std::thread", &[]),
    ] {
        let source = small_crate(&[
            ("lib.rs", "mod pure; mod shell;"),
            ("pure.rs", text),
            ("shell.rs", "use std::fs;"),
        ]);
        assert_faults(impure_uses(&source, "pure"), expected);
    }
}
