//! The two HTTP APIs. Each route is registered once, and both its handler and its entry in the
//! OpenAPI document come from that.

mod call;
mod cookie;
mod openapi;
mod reply;
mod token;

use axum::extract::Request;
use axum::http::{HeaderName, Method};
use axum::response::Response;
use axum::routing::{MethodFilter, MethodRouter, get, on};
use latchkey::Config;
use latchkey_app::web::{Site, Visit};
use serde::de::DeserializeOwned;
use tower_http::cors::{AllowHeaders, AllowOrigin, CorsLayer};
use utoipa::ToSchema;

use self::call::{Call, Caller};
use self::openapi::Document;
use self::reply::{Refused, Reply};
use crate::Routes;

pub const COOKIE_PREFIX: &str = "/api/auth";
pub const TOKEN_PREFIX: &str = "/auth/v1";

#[derive(Clone, Copy, PartialEq)]
enum Door {
    Cookie,
    Token,
}

struct Api {
    door: Door,
    prefix: &'static str,
    routes: Routes,
    document: Document,
}

pub fn routes(config: &Config) -> Routes {
    let mut api = Api {
        door: Door::Cookie,
        prefix: COOKIE_PREFIX,
        routes: Routes::default(),
        document: Document::default(),
    };
    cookie::register(&mut api);
    (api.door, api.prefix) = (Door::Token, TOKEN_PREFIX);
    token::register(&mut api);
    api.prefix = "/v1/projects/{ref}";
    token::register_management(&mut api);

    let mut routes = api.routes;
    if !config.api.cors_origins.is_empty() {
        let cors = cors(config);
        routes.0.values_mut().for_each(|route| *route = std::mem::take(route).layer(cors.clone()));
    }
    let document = std::sync::Arc::new(api.document);
    routes.add(
        "/api/auth/openapi.json",
        get(async move |visit: Visit| axum::Json(document.to_json(visit.core.config()))),
    );
    routes
}

fn cors(config: &Config) -> CorsLayer {
    let origins = config.api.cors_origins.iter().filter_map(|origin| origin.as_str().parse().ok());
    let exposed =
        ["x-supabase-api-version", "x-total-count", "link", "retry-after", "x-retry-after", "x-request-id"];
    CorsLayer::new()
        .allow_origin(AllowOrigin::list(origins))
        .allow_credentials(true)
        .allow_methods([Method::GET, Method::POST, Method::PUT, Method::PATCH, Method::DELETE])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers(exposed.map(HeaderName::from_static))
        .max_age(std::time::Duration::from_secs(600))
}

impl Api {
    /// The handler's types say who may call, what they send and what they get. A GET's input is its query.
    fn route<C, I, O, F>(
        &mut self,
        method: Method,
        path: &str,
        summary: &'static str,
        handler: fn(Call, C, I) -> F,
    ) where
        C: Caller,
        I: DeserializeOwned + ToSchema + Send + 'static,
        O: Reply + 'static,
        F: Future<Output = Result<O, Refused>> + Send + 'static,
    {
        let (door, path) = (self.door, format!("{}{path}", self.prefix));
        self.document.add::<C, I, O>(door, &method, &path, summary);
        let serve = async move |visit: Visit, request: Request| -> Response {
            let (call, body) = Call::new(door, visit, request);
            let wording = call.wording();
            let outcome = async {
                call.admit()?;
                let caller = C::identify(&call).await?;
                let input = call.input(body).await?;
                handler(call, caller, input).await
            };
            wording.respond(outcome.await.map(Reply::respond))
        };
        let route: MethodRouter<Site> =
            on(MethodFilter::try_from(method).unwrap_or(MethodFilter::GET), serve);
        self.routes.add(&path, route);
    }
}
