//! What went wrong, as an island or a page tells it.

use leptos::server_fn::codec::JsonEncoding;
use leptos::server_fn::error::{FromServerFnError, ServerFnErrorErr};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// The core's error code, or one of the browser's.
    pub code: String,
    pub message: String,
    /// Signal API calls that follow from it, as JSON.
    pub signals: Option<String>,
}

impl Problem {
    pub fn new(code: &str, message: &str) -> Self {
        Self { code: code.into(), message: message.into(), signals: None }
    }

    pub fn cookies_blocked() -> Self {
        Self::new(
            "cookies_blocked",
            "Your browser is blocking cookies, and signing in needs them. Allow cookies for this site, then try again.",
        )
    }
}

impl FromServerFnError for Problem {
    type Encoder = JsonEncoding;

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        #[cfg(feature = "ssr")]
        if matches!(
            error,
            ServerFnErrorErr::Args(_)
                | ServerFnErrorErr::MissingArg(_)
                | ServerFnErrorErr::Deserialization(_)
        ) {
            crate::web::set_status(axum::http::StatusCode::BAD_REQUEST);
            return Self::new("bad_request", "That request couldn’t be read. Reload the page and try again.");
        }
        match error {
            ServerFnErrorErr::Request(_) => {
                Self::new("offline", "You seem to be offline. Check your connection, then try again.")
            }
            _ => Self::new("internal", "Something went wrong on our side. Try again in a moment."),
        }
    }
}
