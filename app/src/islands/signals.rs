//! Tells the password manager how the account stands. Shows nothing.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::{go_to, send_signals};
use crate::ceremonies::current_signals;

/// Sends the `given` signals, or else the session's own, and may then go on to a URL.
#[island]
pub fn SendSignals(given: Option<String>, then: Option<String>) -> impl IntoView {
    Effect::new(move || {
        let (given, then) = (given.clone(), then.clone());
        spawn_local(async move {
            let signals = match given {
                Some(signals) => signals,
                None => current_signals().await.unwrap_or_default(),
            };
            send_signals(&signals).await;
            then.inspect(|url| go_to(url));
        });
    });
}
