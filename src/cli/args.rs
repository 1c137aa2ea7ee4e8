//! Flags and help.

use crate::output::View;
use std::ffi::OsString;
use std::path::PathBuf;

const VERSION: &str = concat!("coins-respawn ", env!("CARGO_PKG_VERSION"));

const HELP: &str = "\
Solves AtCoder ABC137 E, \"Coins Respawn\": prints the best score on a walk from
vertex 1 to vertex N, or -1 if scores have no upper bound. The answer is proved
before it is printed; reading the input and writing the output are not.

Usage: coins-respawn [--explain] [--dot] [FILE]

Without FILE, or with -, it reads standard input, to its end.

Options:
      --explain  Also print a best route, or a profitable cycle. With a route,
                 notes on standard error show profitable cycles that do not
                 count, and say why
      --dot      Print a Graphviz picture instead: of the whole game or, with
                 --explain, of only that route, or that cycle with the way in
                 and out, at any size
  -h, --help     Print this help
  -V, --version  Print the version

Input:
  N M P    vertices, edges, and the coins paid for each edge crossed
  A B C    M rows: an edge from A to B that yields C coins

Examples:
  $ printf '3 3 10\\n1 2 20\\n2 3 30\\n1 3 45\\n' > in.txt
  $ coins-respawn in.txt
  35
  $ coins-respawn --explain in.txt
  35
  route: 1 -[45]-> 3
  45 coins collected, 10 paid for 1 minute
  $ coins-respawn --dot --explain in.txt | dot -Tsvg -o in.svg

Exit status: 0 for an answer (-1 too), 1 for bad input or a failed read or
write, 2 for a wrong argument, 134 for a failed proof. A lack of memory gives
1 or 134.";

pub enum Request {
    /// No file means standard input.
    Solve {
        file: Option<PathBuf>,
        view: View,
    },
    Print(&'static str),
}

/// `arguments` leaves out the program's own name.
pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut file = None;
    let (mut explain, mut dot) = (false, false);
    let mut flags_ended = false;
    for argument in arguments {
        if flags_ended || !matches!(argument.as_encoded_bytes(), [b'-', _, ..]) {
            if file.is_some() {
                return Err(format!(
                    "only one FILE can be read, but {argument:?} is a second"
                ));
            }
            file = Some(argument);
            continue;
        }
        match argument.to_str() {
            Some("-h" | "--help") => return Ok(Request::Print(HELP)),
            Some("-V" | "--version") => return Ok(Request::Print(VERSION)),
            Some("--explain") => explain = true,
            Some("--dot") => dot = true,
            Some("--") => flags_ended = true,
            _ => return Err(format!("unknown option {argument:?}")),
        }
    }
    let file = file.filter(|name| name != "-").map(PathBuf::from);
    let view = match (dot, explain) {
        (false, false) => View::Answer,
        (false, true) => View::Explanation,
        (true, false) => View::GamePicture,
        (true, true) => View::WalkPicture,
    };
    Ok(Request::Solve { file, view })
}
