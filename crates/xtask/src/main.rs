//! `cargo xtask`: sets up what is missing, then builds, serves, tests or measures Allomark.

mod arm;
mod background;
mod checks;
mod layers;
mod process;
mod progress;
mod serve;
mod setup;
mod site;
mod summary;
mod wasm_tests;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;

use crate::process::Run;
use crate::progress::say;
use crate::setup::Tools;
use crate::site::Effort;

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [--port N] [BUILD OPTIONS]   build the site and serve it on localhost
  build [BUILD OPTIONS]              build the site into target/site
  dist                               write the site to dist/site and dist/allomark-site.zip
  test [--quick] [STEP...]           run every linter and test, or only these steps:
                                     lint, rust, arm, install, wasm, page, browser, verdicts, accuracy;
                                     --quick leaves out browsers, release builds and the speech sets
  bench [--json] [--write-docs]      measure speed, size and memory against SoundSwallower and pocketsphinx

Build options:
  --out FOLDER   where the site goes
  --release      the modules as shipped: smaller, and a minute or two later
  --quick        the modules without wasm-opt (the default)
  --page-only    keep the modules of the last build, and run only Vite

Each command installs what it needs beyond Rust and Node, and says so.";

const DEFAULT_PORT: u16 = 8000;

#[derive(Debug, PartialEq)]
enum Task {
    Help,
    Serve { port: Option<u16>, effort: Effort, out: PathBuf },
    Build { effort: Effort, out: PathBuf },
    Dist,
    Test { steps: Vec<String>, is_quick: bool },
    Bench { flags: Vec<String> },
}

fn parse(arguments: &[String]) -> Result<Task, String> {
    let Some((command, rest)) = arguments.split_first() else { return Err("a command is needed".into()) };
    let only = |allowed: &[&str]| match rest.iter().find(|argument| !allowed.contains(&argument.as_str())) {
        Some(argument) => Err(format!("{command} does not take {argument:?}")),
        None => Ok(rest.to_vec()),
    };
    if command == "help" || arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        return Ok(Task::Help);
    }
    match command.as_str() {
        "serve" | "build" => parse_build(command == "serve", rest),
        "dist" => only(&[]).map(|_| Task::Dist),
        "test" => only(&[&checks::STEPS.map(|step| step.name)[..], &["--quick"]].concat()).map(|words| {
            let (flags, steps): (Vec<_>, _) = words.into_iter().partition(|word| word == "--quick");
            Task::Test { steps, is_quick: !flags.is_empty() }
        }),
        "bench" => only(&["--json", "--write-docs"]).map(|flags| Task::Bench { flags }),
        _ => Err(format!("there is no command {command:?}")),
    }
}

fn parse_build(serve: bool, options: &[String]) -> Result<Task, String> {
    let mut effort = Effort::Quick;
    let mut out = site::usual_folder();
    let mut port = None;
    let mut options = options.iter();
    while let Some(option) = options.next() {
        let mut value = || options.next().ok_or(format!("{option} needs a value"));
        match option.as_str() {
            "--release" => effort = Effort::Release,
            "--quick" => effort = Effort::Quick,
            "--page-only" => effort = Effort::PageOnly,
            "--out" => out = std::path::absolute(value()?).map_err(|error| format!("--out: {error}"))?,
            "--port" if serve => port = Some(value()?.parse().map_err(|_| "--port needs a number up to 65535")?),
            _ => return Err(format!("there is no option {option:?}")),
        }
    }
    Ok(if serve { Task::Serve { port, effort, out } } else { Task::Build { effort, out } })
}

fn perform(task: Task) -> Result<()> {
    match task {
        Task::Help => println!("{USAGE}"),
        Task::Serve { port, effort, out } => {
            site::build(&Tools::for_site()?, effort, &out)?;
            serve::serve(&out, port.map_or(DEFAULT_PORT..=DEFAULT_PORT + 100, |port| port..=port))?;
        }
        Task::Build { effort, out } => site::build(&Tools::for_site()?, effort, &out)?,
        Task::Dist => site::dist(&Tools::for_site()?)?,
        Task::Test { steps, is_quick } => checks::run(&Tools::for_tests()?, &steps, is_quick)?,
        Task::Bench { flags } => bench(&Tools::for_bench()?, &flags)?,
    }
    Ok(())
}

fn bench(tools: &Tools, flags: &[String]) -> Result<()> {
    site::dist(tools)?;
    let command = checks::build_command()?;
    say("Measuring");
    process::npm("tests", ["run", "--silent", "bench", "--"])
        .args(flags)
        .env("ALLOMARK_COMMAND", command)
        .env("ALLOMARK_PYTHON", setup::python::program("python"))
        .env("ALLOMARK_PROFILED_WASM", site::engine_with_names())
        .run()
}

fn main() -> ExitCode {
    let task = match parse(&std::env::args().skip(1).collect::<Vec<_>>()) {
        Ok(task) => task,
        Err(mistake) => {
            eprintln!("error: {mistake}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match perform(task) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(line: &str) -> Result<Task, String> {
        parse(&line.split_whitespace().map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn only_a_release_waits_for_wasm_opt() {
        assert!(matches!(parsed("serve"), Ok(Task::Serve { effort: Effort::Quick, port: None, .. })));
        assert!(matches!(
            parsed("serve --release --port 9"),
            Ok(Task::Serve { effort: Effort::Release, port: Some(9), .. })
        ));
        assert!(matches!(parsed("build"), Ok(Task::Build { effort: Effort::Quick, .. })));
    }

    #[test]
    fn quick_is_no_step() {
        assert_eq!(parsed("test rust --quick"), Ok(Task::Test { steps: vec!["rust".into()], is_quick: true }));
        assert_eq!(parsed("test"), Ok(Task::Test { steps: vec![], is_quick: false }));
    }

    #[test]
    fn a_mistake_is_named() {
        assert_eq!(parsed("test browsers"), Err("test does not take \"browsers\"".into()));
        assert_eq!(parsed("serve --port"), Err("--port needs a value".into()));
        assert_eq!(parsed("build --port 1"), Err("there is no option \"--port\"".into()));
    }
}
