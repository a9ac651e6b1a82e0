//! The pages. Each handler asks the core for what it shows, and returns a view of it.

mod account;
mod email;
mod errors;
mod layout;
mod login;
mod parts;
mod recovery;
mod setup;

use axum::response::Response;
use axum::routing::{MethodRouter, get};
use latchkey::Result;

pub use self::errors::{foreign_origin, not_found};
use crate::web::{Page, Site, Visit};

/// Every page, by path.
pub fn routes() -> Vec<(&'static str, MethodRouter<Site>)> {
    vec![
        ("/login", page(login::page)),
        ("/login/code", page(email::code_page)),
        ("/login/link", page(email::link_page)),
        ("/login/recovery", page(recovery::page)),
        ("/account", page(account::page)),
        ("/account/activity", page(account::activity_page)),
        ("/account/export", page(account::export)),
        ("/account/setup", page(setup::offer_page)),
        ("/account/continue", page(setup::continue_page)),
    ]
}

fn page<F: Future<Output = Result<Page>> + Send + 'static>(handler: fn(Visit) -> F) -> MethodRouter<Site> {
    get(move |visit: Visit| async move { respond(&visit, handler(visit.clone()).await) })
}

fn respond(visit: &Visit, outcome: Result<Page>) -> Response {
    outcome.unwrap_or_else(|error| errors::page_for(visit, &error)).respond(visit)
}
