//! All SQL. Each query is written once, and runs on SQLite and on Postgres.
//!
//! Reads are methods of [`Reader`]; writes are methods of [`Tx`]. A method on a user's things takes
//! the owner, so another user's row cannot be reached by id.
//!
//! SQLite has one writer at a time. On Postgres a transaction locks the user's row before it
//! changes anything of theirs, which gives the same order of events. So that none waits for another
//! in a circle, each locks in this order: user, free address, site, a session, the user's other things, allowances.

/// A query whose inner `SELECT` ends between the two parts. On Postgres that passes over rows in use.
macro_rules! skipping_locked {
    ($db:expr, $select:literal, $rest:literal) => {
        if $db.is_postgres() {
            concat!($select, " FOR UPDATE SKIP LOCKED", $rest)
        } else {
            concat!($select, $rest)
        }
    };
}

/// For [`Tx::remove_sessions`].
macro_rules! delete_sessions {
    ($($condition:literal),+) => {
        concat!("DELETE FROM sessions WHERE ", $($condition,)+ " RETURNING *, id AS session_id, created_at AS opened_at")
    };
}

mod admissions;
mod allowances;
mod applications;
mod audit;
mod challenges;
mod codes;
mod connection;
mod device_requests;
mod directory;
mod files;
mod foreign;
mod form_outcomes;
mod grants;
mod holdings;
mod identities;
mod invitations;
mod lists;
mod mail_queue;
mod many_changes;
mod migrating;
mod migrations;
mod newcomers;
mod open;
mod passkeys;
mod postgres;
mod privileges;
mod recovery_codes;
mod reserved_names;
mod script;
mod session_lookups;
mod sessions;
mod signing_keys;
mod site;
mod sqlite_writer;
mod statistics;
mod sweep;
mod users;
mod values;
mod webhooks;

pub(crate) use self::connection::{Reader, Store, Tx};
pub(crate) use self::directory::{Listed, UserSet};
pub(crate) use self::files::{folder_of, sync_folder, write_private};
pub(crate) use self::foreign::{ForeignDatabase, ForeignRow, Layout, Table};
pub(crate) use self::grants::GrantKey;
pub(crate) use self::mail_queue::MAIL;
pub(crate) use self::migrations::migrator;
pub use self::privileges::Privileges;
pub(crate) use self::reserved_names::name_hash;
pub(crate) use self::script::migration_script;
pub(crate) use self::sessions::{Opened, SessionKey};
pub(crate) use self::site::{OVERRIDES, RP_ID, SECRET_CHECK, TRANSFERRED};
