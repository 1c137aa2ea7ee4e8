//! The file that holds a random game. A pipe would fail a right solution that reads by the file's size.

use crate::peers;
use crate::random_games::Game;
use crate::trial::Case;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::{env, mem};

/// It is in the temporary folder, and is deleted when dropped, unless it is kept.
pub struct GameFile {
    path: PathBuf,
    writer: File,
}

impl GameFile {
    pub fn create() -> Result<Self, String> {
        // A process ID would not do: it comes round again, and a failed game's file stays.
        let unique = RandomState::new().hash_one(());
        let path = env::temp_dir().join(format!("coins-respawn-{unique:016x}.in"));
        let writer = File::create_new(&path).map_err(|error| unwritable(&path, &error))?;
        Ok(Self { path, writer })
    }

    /// Replaces what the file holds. The case has the plain solver's answer.
    pub fn write(&self, game: &Game) -> Result<Case<'_>, String> {
        let (text, mut writer) = (game.text(), &self.writer);
        let reader = (writer.rewind())
            .and_then(|()| writer.write_all(text.as_bytes()))
            .and_then(|()| writer.set_len(text.len() as u64))
            .and_then(|()| File::open(&self.path))
            .map_err(|error| unwritable(&self.path, &error))?;
        Ok(Case::new(&self.path, reader, peers::sweep(&text)))
    }

    pub fn keep(self) {
        mem::forget(self);
    }
}

impl Drop for GameFile {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

fn unwritable(path: &Path, error: &io::Error) -> String {
    format!(
        "cannot write a random game to {path:?}: {error}. To run only the cases, put -r 0 before the command"
    )
}
