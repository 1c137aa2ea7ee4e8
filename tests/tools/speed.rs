//! `cargo bench [-- N...]`: whole-process times, as ratios to a process that only reads the input.
//!
//! The floor and the peers are this same executable, started again with `--as NAME`.

mod deadline;
mod families;
mod peers;
mod random;

use std::env;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const SIZES: [usize; 3] = [2_500, 25_000, 250_000];
const PEERS: [&str; 2] = ["sweep", "petgraph"];
/// A peer that takes longer than this on an input is left out for it.
const PATIENCE: Duration = Duration::from_secs(2);
/// The same for this solver, whose whole row is then left out.
const OWN_PATIENCE: Duration = Duration::from_secs(120);
/// No further round starts on an input that has taken this long.
const ENOUGH: Duration = Duration::from_secs(20);

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.as_slice() {
        [flag, name] if flag == "--as" => act_as(name),
        // `cargo test --all-targets` starts benchmarks too, but without this flag.
        _ if !arguments.contains(&"--bench".to_owned()) => {}
        _ => {
            let sizes = arguments.iter().filter(|&word| word != "--bench");
            let size = |word: &String| word.parse().ok().filter(|n| (100..=1_000_000).contains(n));
            match sizes.map(size).collect::<Option<Vec<usize>>>() {
                Some(sizes) if sizes.is_empty() => SIZES.into_iter().for_each(compare),
                Some(sizes) => sizes.into_iter().for_each(compare),
                None => panic!("usage: cargo bench [-- N...], with N from 100 to 1000000"),
            }
        }
    }
}

fn act_as(name: &str) {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).unwrap();
    match name {
        "sweep" => println!("{}", peers::sweep(str::from_utf8(&bytes).unwrap())),
        "petgraph" => println!("{}", peers::petgraph(str::from_utf8(&bytes).unwrap())),
        _ => println!("{}", bytes.len()),
    }
}

/// Prints a row for each family, then the median and the worst of each column.
fn compare(n: usize) {
    println!(
        "\nN = {n}: times the floor; - is over {PATIENCE:?} for a peer, or {OWN_PATIENCE:?} for own"
    );
    print_row(
        "",
        ["floor ms", "own ms", "own", PEERS[0], PEERS[1]].map(String::from),
    );
    let rows = families::FAMILIES.map(|family| {
        let row = measure(&family, n);
        print_row(family.name, row.map(figure));
        row
    });
    let columns = [0, 1, 2, 3, 4].map(|column| {
        let mut figures = rows.map(|row| row[column]);
        figures.sort_by(f64::total_cmp);
        figures
    });
    for (label, rank) in [("MEDIAN", rows.len() / 2), ("WORST", rows.len() - 1)] {
        print_row(label, columns.map(|column| figure(column[rank])));
    }
}

fn print_row(label: &str, cells: [String; 5]) {
    println!(
        "{label:17}{}",
        cells.map(|cell| format!("{cell:>9}")).concat()
    );
}

fn figure(value: f64) -> String {
    if value.is_finite() {
        format!("{value:.2}")
    } else {
        "-".to_owned()
    }
}

/// One family's row, from medians over runs in which the programs take turns. A peer that is left
/// out counts as infinitely slow.
fn measure(family: &families::Family, n: usize) -> [f64; 5] {
    let input = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{}-{n}.in", family.name));
    fs::write(&input, families::input(family, n, 1)).unwrap();

    let Some(own_answer) = answer("own", &input, OWN_PATIENCE) else {
        return [f64::INFINITY; 5];
    };
    let mut programs = vec!["floor", "own"];
    for peer in PEERS {
        if let Some(peer_answer) = answer(peer, &input, PATIENCE) {
            assert_eq!(own_answer, peer_answer, "{peer} differs on {input:?}");
            programs.push(peer);
        }
    }
    let medians = median_milliseconds(&programs, &input, (150_000 / n).clamp(5, 61) | 1);
    let ratio = |name| {
        let index = programs.iter().position(|&program| program == name);
        index.map_or(f64::INFINITY, |index| medians[index] / medians[0])
    };
    [
        medians[0],
        medians[1],
        ratio("own"),
        ratio(PEERS[0]),
        ratio(PEERS[1]),
    ]
}

fn command(program: &str, input: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_coins-respawn"));
    if program != "own" {
        command = Command::new(env::current_exe().unwrap());
        command.args(["--as", program]);
    }
    // Cargo's library search path would slow every start, and so flatter the ratios.
    command.env_remove("LD_LIBRARY_PATH");
    command.stdin(File::open(input).unwrap());
    command
}

/// What the program prints, unless it runs out of time.
fn answer(program: &str, input: &Path, limit: Duration) -> Option<String> {
    let mut child = command(program, input)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    if !deadline::ends_within(limit, &mut child) {
        return None;
    }
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{program} failed on {input:?}");
    Some(String::from_utf8(output.stdout).unwrap())
}

fn median_milliseconds(programs: &[&str], input: &Path, rounds: usize) -> Vec<f64> {
    let mut times = vec![Vec::new(); programs.len()];
    let began = Instant::now();
    for _ in (0..rounds).take_while(|_| began.elapsed() < ENOUGH) {
        // The run after a slow peer starts cold, so an untimed one takes that place.
        command("floor", input)
            .stdout(Stdio::null())
            .status()
            .unwrap();
        for (program, times) in programs.iter().zip(&mut times) {
            let mut command = command(program, input);
            let start = Instant::now();
            assert!(command.stdout(Stdio::null()).status().unwrap().success());
            times.push(start.elapsed());
        }
    }
    let median = |mut times: Vec<Duration>| {
        times.sort();
        times[times.len() / 2].as_secs_f64() * 1e3
    };
    times.into_iter().map(median).collect()
}
