//! Cold builds of the generated course, beside mdBook and Hugo.

use std::fs;
use std::path::Path;

use crate::course::generate;
use crate::measure::{LAP_DOC, installed, median, once, succeeding};

const RUNS: usize = 5;

/// A name, a folder, and a command line that may write to `out` there.
type Job<'a> = (&'a str, &'a Path, &'a [&'a str]);

fn clear(folder: &Path) {
    let _ = fs::remove_dir_all(folder.join("out"));
    // Otherwise a run would pay for writing back the one before it.
    once(folder, &["sync"]);
}

/// The median time of each job, from an empty folder. The jobs take turns, so that a slow spell
/// of the machine falls on all of them.
fn cold(runs: usize, jobs: &[Job]) -> Vec<f64> {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..runs {
        for (&(_, folder, line), times) in jobs.iter().zip(&mut times) {
            clear(folder);
            times.push(succeeding(folder, line));
        }
    }
    let report = |(&(name, folder, line), mut times): (&Job, Vec<f64>)| {
        let time = median(runs, || times.pop().unwrap());
        println!("{name}: {time:.0} ms{}", peak(folder, line).unwrap_or_default());
        time
    };
    jobs.iter().zip(times).map(report).collect()
}

/// The most memory that a run takes, where GNU time is there to tell.
fn peak(folder: &Path, line: &[&str]) -> Option<String> {
    let time = Some("/usr/bin/time").filter(|time| Path::new(time).exists())?;
    clear(folder);
    let report = once(folder, &[&[time, "-f", "%M"], line].concat()).1.stderr;
    let kibibytes: f64 = String::from_utf8_lossy(&report).lines().last()?.parse().ok()?;
    Some(format!(", {:.0} MiB", kibibytes / 1024.0))
}

pub fn run(folder: &Path) {
    let build = [LAP_DOC, "build", "-d", "out"];
    let [small, standard, large] = [3, 1_000, 10_000].map(|chapters| {
        let book = folder.join(chapters.to_string());
        generate(&book, chapters);
        book
    });
    print!("{}", String::from_utf8_lossy(&once(&standard, &[LAP_DOC, "check"]).1.stderr));

    let one_thread = [&["env", "RAYON_NUM_THREADS=1"], &build[..]].concat();
    let mut jobs: Vec<Job> = vec![
        ("lap-doc build", &standard, &build),
        ("lap-doc check", &standard, &[LAP_DOC, "check"]),
        ("lap-doc build on one thread", &standard, &one_thread),
        ("lap-doc build of 10,000 chapters", &large, &build),
    ];
    let peers: [Job; 2] = [
        ("mdbook", &standard, &["mdbook", "build", "-d", "out"]),
        ("hugo", &standard, &["hugo", "--quiet", "-d", "out"]),
    ];
    jobs.extend(peers.into_iter().filter(|(peer, ..)| installed(peer)));
    let times = cold(RUNS, &jobs);
    let ours = times[0];
    let check = times[1];
    println!("all threads are {:.2} times as fast as one", times[2] / ours);
    println!("10,000 chapters take {:.1} times as long as 1,000", times[3] / ours);
    for ((peer, ..), theirs) in jobs.iter().zip(&times).skip(4) {
        println!(
            "of {peer}'s time, build takes {:.3} and check {:.3}",
            ours / theirs,
            check / theirs
        );
    }
    let _ = fs::remove_dir_all(&large);

    succeeding(folder, &[LAP_DOC, "init", "new"]);
    cold(
        21,
        &[
            ("3 chapters", &small, &build),
            ("the book of `lap-doc init`", &folder.join("new"), &build),
        ],
    );
}
