//! The rules of Latchkey, free of HTTP and of Leptos.
//!
//! Every operation is a method of [`Latchkey`] and makes its own authorisation check, so the pages
//! and the command line only parse, call and word the result.

#[macro_use]
mod text_enum;

mod accounts;
mod audit;
mod background;
mod client;
mod clock;
pub mod config;
mod destination;
mod email;
mod email_codes;
mod error;
mod limits;
mod mail;
mod names;
mod passkeys;
mod recovery;
mod secrets;
mod sessions;
mod startup;
mod store;
mod webauthn;

use std::sync::Arc;

pub use accounts::{Standing, User};
pub use audit::{Activity, ActivityPage};
pub use client::Client;
pub use clock::{Clock, SystemClock, Timestamp};
pub use config::Config;
pub use destination::Destination;
pub use email::Email;
pub use email_codes::{LinkState, PendingCode};
pub use error::{Error, Result, StartError};
pub use mail::check_smtp;
pub use names::Name;
pub use passkeys::{Ceremony, Passkey, Signals};
pub use recovery::{RecoveryCodes, RecoveryStatus};
pub use secrets::Token;
pub use sessions::{FreshSession, Method, Session, SessionRecord, SignedIn};
pub use startup::{Inspection, inspect, migrate, migration_sql};
pub use webauthn::Device;

/// One relying party: its settings, store and clock. Clones share all of it.
#[derive(Clone)]
pub struct Latchkey {
    config: Arc<Config>,
    clock: Arc<dyn Clock>,
    store: store::Store,
    keys: Arc<secrets::Keys>,
    webauthn: Arc<webauthn::Webauthn>,
    mailer: Option<Arc<mail::Mailer>>,
    throttle: Arc<limits::Throttle>,
}

impl Latchkey {
    /// The settings that it was opened with.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The time by its clock.
    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }
}

impl std::fmt::Debug for Latchkey {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Latchkey({})", self.config.public_url)
    }
}
