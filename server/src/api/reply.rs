//! What a handler answers with, and how a refusal becomes each protocol's error.

use axum::Json;
use axum::http::{HeaderMap, HeaderValue, StatusCode, Uri, header};
use axum::response::{IntoResponse, Redirect, Response};
use latchkey::Error;
use serde::Serialize;
use utoipa::ToSchema;

use super::openapi::Schema;
use super::{Door, cookie, token};

/// The core's error, or one about the request's form.
pub enum Refused {
    Core(Error),
    BadJson,
    NotJson,
    NoOrigin,
    ForeignOrigin,
    NoBearer,
    /// A callback that may not be followed, with the cookie API's code for that field.
    Callback(&'static str),
}

impl From<Error> for Refused {
    fn from(error: Error) -> Self {
        Self::Core(error)
    }
}

impl Refused {
    fn message(&self) -> String {
        match self {
            Self::Core(error) => return error.to_string(),
            Self::BadJson => "The body is not valid JSON.",
            Self::NotJson => "Send the body as application/json.",
            Self::NoOrigin => "A request with cookies needs an Origin header.",
            Self::ForeignOrigin => "This origin is not in api.cors_origins.",
            Self::NoBearer => "This route needs a bearer token.",
            Self::Callback(_) => "A callback must be a local path, or on one of redirect_origins.",
        }
        .into()
    }
}

/// What is needed to word the outcome, once the call itself has been handed to its handler.
pub struct Wording {
    pub(super) door: Door,
    pub(super) versioned: bool,
    pub(super) uri: Uri,
}

impl Wording {
    pub fn respond(&self, outcome: Result<Response, Refused>) -> Response {
        let mut response = outcome.unwrap_or_else(|refused| {
            let mut response = match self.door {
                Door::Cookie => cookie::error(&refused, self.uri.path(), refused.message()),
                Door::Token => token::error(&refused, self.uri.path(), refused.message(), self.versioned),
            };
            if let Refused::Core(error) = refused
                && let Some(seconds) = error.retry_after_seconds()
            {
                response.headers_mut().insert(header::RETRY_AFTER, seconds.into());
                response.headers_mut().insert("x-retry-after", seconds.into());
            }
            response
        });
        if self.door == Door::Token && self.versioned {
            response.headers_mut().insert(token::VERSION_HEADER, HeaderValue::from_static("2024-01-01"));
        }
        response
    }
}

pub trait Reply: Send {
    /// The successful statuses, each with its body's schema.
    fn describe() -> Vec<(StatusCode, Option<Schema>)>;

    fn respond(self) -> Response;
}

impl<T: Serialize + ToSchema + Send> Reply for Json<T> {
    fn describe() -> Vec<(StatusCode, Option<Schema>)> {
        vec![(StatusCode::OK, Some(Schema::of::<T>()))]
    }

    fn respond(self) -> Response {
        self.into_response()
    }
}

impl Reply for () {
    fn describe() -> Vec<(StatusCode, Option<Schema>)> {
        vec![(StatusCode::NO_CONTENT, None)]
    }

    fn respond(self) -> Response {
        StatusCode::NO_CONTENT.into_response()
    }
}

impl Reply for Redirect {
    fn describe() -> Vec<(StatusCode, Option<Schema>)> {
        vec![(StatusCode::SEE_OTHER, None)]
    }

    fn respond(self) -> Response {
        self.into_response()
    }
}

impl<R: Reply> Reply for (HeaderMap, R) {
    fn describe() -> Vec<(StatusCode, Option<Schema>)> {
        R::describe()
    }

    fn respond(self) -> Response {
        (self.0, self.1.respond()).into_response()
    }
}

pub enum OrFound<R> {
    Reply(R),
    /// A 302 to this URL.
    Found(String),
}

impl<R: Reply> Reply for OrFound<R> {
    fn describe() -> Vec<(StatusCode, Option<Schema>)> {
        R::describe().into_iter().chain([(StatusCode::FOUND, None)]).collect()
    }

    fn respond(self) -> Response {
        match self {
            Self::Reply(reply) => reply.respond(),
            Self::Found(url) => (StatusCode::FOUND, [(header::LOCATION, url)]).into_response(),
        }
    }
}
