//! Cold builds of the generated course, beside mdBook and Hugo.

use std::fs;
use std::path::Path;

use crate::course::generate;
use crate::measure::{LAP_DOC, installed, median, once, succeeding};

const RUNS: usize = 5;

/// The median time of a build into an empty folder, and its peak memory where GNU time is there.
fn cold(folder: &Path, name: &str, runs: usize, line: &[&str]) -> f64 {
    let clear = || {
        let _ = fs::remove_dir_all(folder.join("out"));
        // Otherwise a run would pay for writing back the one before it.
        once(folder, &["sync"]);
    };
    let time = median(runs, || {
        clear();
        succeeding(folder, line)
    });
    clear();
    let peak = Path::new("/usr/bin/time").exists().then(|| {
        let report = once(folder, &[&["/usr/bin/time", "-f", "%M"], line].concat()).1.stderr;
        let kibibytes: f64 = String::from_utf8_lossy(&report).lines().last()?.parse().ok()?;
        Some(format!(", {:.0} MiB", kibibytes / 1024.0))
    });
    println!("{name}: {time:.0} ms{}", peak.flatten().unwrap_or_default());
    time
}

pub fn run(folder: &Path) {
    let build = [LAP_DOC, "build", "-d", "out"];
    let [small, standard, large] = [3, 1_000, 10_000].map(|chapters| {
        let book = folder.join(chapters.to_string());
        generate(&book, chapters);
        book
    });
    print!("{}", String::from_utf8_lossy(&once(&standard, &[LAP_DOC, "check"]).1.stderr));

    let ours = cold(&standard, "lap-doc build", RUNS, &build);
    let check = cold(&standard, "lap-doc check", RUNS, &[LAP_DOC, "check"]);
    let on = |threads: &str| {
        let setting = format!("RAYON_NUM_THREADS={threads}");
        cold(&standard, &setting, RUNS, &[&["env", &setting], &build[..]].concat())
    };
    println!("  2 threads are {:.2} times as fast as 1", on("1") / on("2"));
    println!("  {:.1} times the time of 1,000", cold(&large, "10,000 chapters", 3, &build) / ours);
    cold(&small, "3 chapters", 21, &build);
    succeeding(folder, &[LAP_DOC, "init", "new"]);
    cold(&folder.join("new"), "the book of `lap-doc init`", 21, &build);
    let _ = fs::remove_dir_all(large);

    if installed("mdbook") {
        let theirs = cold(&standard, "mdbook build", 3, &["mdbook", "build", "-d", "out"]);
        println!("  build takes {:.3} of that, and check {:.3}", ours / theirs, check / theirs);
    }
    if installed("hugo") {
        let theirs = cold(&standard, "hugo", RUNS, &["hugo", "--quiet", "-d", "out"]);
        println!("  build takes {:.2} of that", ours / theirs);
    }
}
