//! Test support: a software authenticator, and a site with a database and a clock of its own.
//!
//! Sites use SQLite, or a new database on the server that `TEST_POSTGRES_URL` names.

mod authenticator;
mod database;
mod site;

pub use authenticator::{Algorithm, Authenticator, base64url, from_base64url};
pub use database::Database;
pub use site::{Browser, Mail, ORIGIN, Site, email, name};
