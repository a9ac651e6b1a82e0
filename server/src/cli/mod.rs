//! The `latchkey` command.
#![doc(hidden)]

mod doctor;
mod listener;
mod serve;

use std::io::{IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use latchkey::Config;
use tracing_subscriber::EnvFilter;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Passkey sign-in in one binary.
#[derive(Parser)]
#[command(name = "latchkey", version)]
struct Arguments {
    /// The settings file [default: latchkey.toml, if there is one]
    #[arg(long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the pages and APIs (the default)
    Serve(serve::Options),
    /// Bring the database up to date, as a start does
    Migrate {
        /// Show the SQL of all migrations, and change nothing
        #[arg(long)]
        print: bool,
    },
    /// Check the settings, the database, the mail server and public_url
    Doctor,
}

pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    start_logging();
    let outcome = tokio::runtime::Runtime::new()
        .map_err(Into::into)
        .and_then(|runtime| runtime.block_on(run(arguments)));
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

async fn run(arguments: Arguments) -> Outcome {
    let env =
        std::env::vars_os().filter_map(|(name, value)| name.into_string().ok().zip(value.into_string().ok()));
    let config = Config::load(arguments.config.as_deref(), env);
    match arguments.command.unwrap_or_else(|| Command::Serve(Default::default())) {
        Command::Serve(options) => serve::run(config?, options).await,
        Command::Migrate { print: true } => say(latchkey::migration_sql(&config?).trim_end()),
        Command::Migrate { print: false } => {
            say(format!("The database is up to date. Migrations run: {}", latchkey::migrate(&config?).await?))
        }
        Command::Doctor => doctor::run(config).await,
    }
}

/// Unlike `println!`, does not panic when the reader has gone, as `head` does.
fn say(line: impl std::fmt::Display) -> Outcome {
    match writeln!(std::io::stdout(), "{line}") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn start_logging() {
    let wanted = std::env::var("RUST_LOG").unwrap_or_else(|_| "warn,latchkey=info".into());
    // These write what they parse, or a session's id, into their logs. Ours say why they refused.
    let filter =
        EnvFilter::new(format!("{wanted},webauthn_rs_core=off,tower_sessions=off,tower_sessions_core=off"));
    let logs =
        tracing_subscriber::fmt().with_env_filter(filter).with_target(false).with_writer(std::io::stderr);
    logs.with_ansi(std::io::stderr().is_terminal()).init();
}
