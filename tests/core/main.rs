//! The core's rules, on whichever database the test kit is pointed at.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, clippy::panic, clippy::string_slice)]

/// Asserts that an operation is refused with this error.
macro_rules! refused {
    ($outcome:expr, $error:pat $(, $($context:tt)+)?) => {
        match $outcome.err() {
            Some($error) => {}
            other => panic!("expected {}, got {other:?} {}", stringify!($error), [$(format!($($context)+),)? String::new()].concat()),
        }
    };
}

mod accounts;
mod admin;
mod catalogues;
mod ceremonies;
mod console;
mod devices;
mod docs;
mod email;
mod groups;
mod guesses;
mod hooks;
mod import_crowds;
mod import_sources;
mod invitations;
mod joining;
mod languages;
mod layers;
mod limits;
mod model;
mod passkey_proof;
mod passkeys;
mod properties;
mod providers;
mod recovery;
mod released;
mod roles;
mod sessions;
mod signals;
mod sources;
mod startup;
mod tokens;
mod transfer;
mod username_first;
mod webhooks;

const ADA: &str = "ada@example.com";
const BOB: &str = "bob@example.com";

/// Runs the attempts at once, on threads of their own, and counts those that succeed.
async fn winners<T: Send + 'static>(
    attempts: impl IntoIterator<Item = impl Future<Output = latchkey::Result<T>> + Send + 'static>,
) -> usize {
    let outcomes = attempts.into_iter().collect::<tokio::task::JoinSet<_>>().join_all().await;
    let faults: Vec<_> = outcomes
        .iter()
        .filter_map(|outcome| outcome.as_ref().err())
        .filter(|error| error.is_fault())
        .collect();
    assert!(faults.is_empty(), "losing a race is a refusal, not a fault: {faults:?}");
    outcomes.iter().filter(|outcome| outcome.is_ok()).count()
}

/// The text of every file under a folder of the project.
fn text_under(folder: &str) -> String {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let read = |path: std::path::PathBuf| match path.is_dir() {
        true => text_under(path.to_str().unwrap()),
        false => std::fs::read_to_string(path).unwrap(),
    };
    std::fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
}
