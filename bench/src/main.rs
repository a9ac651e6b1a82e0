//! Measures Latchkey, and prints the figures as Markdown.
//!
//! Takes the name of one benchmark. `scripts/bench` sets the environment.

mod application;
mod compare;
mod console;
mod cores;
mod import;
mod load;
mod person;
mod process;
mod provider;
mod rounds;
mod scale;
mod table;
mod target;

fn setting(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: use scripts/bench"))
}

// One thread, which leaves the other cores to the server.
#[tokio::main(flavor = "current_thread")]
async fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("compare") => compare::run().await,
        Some("provider") => provider::run().await,
        Some("cores") => cores::run().await,
        Some("import") => import::run().await,
        Some("scale") => scale::run().await,
        _ => eprintln!("Use scripts/bench."),
    }
}
