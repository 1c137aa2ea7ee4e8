//! Tries a solution on random games until one fails, and cuts that one down.

use crate::arguments::Solution;
use crate::game_file::GameFile;
use crate::random_games::{self, Game, Quota};
use crate::report::Report;
use crate::trial::Trial;
use std::error::Error;
use std::path::Path;

/// Whether every game that was tried passed.
pub fn run(
    solution: &Solution,
    quota: Quota,
    project: &Path,
    report: &mut Report,
) -> Result<bool, Box<dyn Error>> {
    report.games_ahead(quota)?;
    let file = GameFile::create()?;
    let play = |game: &Game| file.write(game)?.run(solution);
    let mut passed = 0;
    for game in random_games::series(quota) {
        let trial = play(&game)?;
        if !trial.passed() {
            let (smallest, trial) = cut_down(game.clone(), trial, play)?;
            // The last game to be written may be a smaller one that passed.
            file.write(&smallest)?;
            report.failed_game(passed, smallest != game, &trial, solution, project)?;
            file.keep();
            return Ok(false);
        }
        passed += 1;
    }
    report.game_totals(passed, passed)?;
    Ok(true)
}

/// Deletes edges while the game still fails, until none can go or a run is stopped for time, as each
/// further one might be. The trial returned is the one that was seen on the game returned.
fn cut_down<'a>(
    mut game: Game,
    mut trial: Trial<'a>,
    play: impl Fn(&Game) -> Result<Trial<'a>, String>,
) -> Result<(Game, Trial<'a>), String> {
    let mut untried = game.cuts();
    while !trial.ran_out_of_time()
        && let Some(smaller) = untried.pop()
    {
        let outcome = play(&smaller)?;
        if !outcome.passed() {
            // An edge that could not go before may now.
            untried = smaller.cuts();
            (game, trial) = (smaller, outcome);
        }
    }
    Ok((game, trial))
}
