//! `allomark pack`: a teacher's words and recordings in one file.

mod build;
mod list;
mod recordings;
mod show;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Make a pack from a word list and, optionally, recordings
    Build(build::Arguments),
    /// List the words of a pack
    Show(show::Arguments),
}

pub fn run(command: &Command) -> anyhow::Result<()> {
    match command {
        Command::Build(arguments) => build::run(arguments),
        Command::Show(arguments) => show::run(arguments),
    }
}
