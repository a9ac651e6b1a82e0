//! Latchkey as an axum router.

mod assets;
pub mod cli;
mod guards;
mod pages;
mod well_known;

use std::sync::Arc;

use axum::Router;
use axum::extract::State;
use axum::response::{IntoResponse, Redirect};
use axum::routing::get;
use latchkey::Latchkey;
use latchkey_app::web::{Site, session_layer};
use tower_http::catch_panic::CatchPanicLayer;

use crate::assets::Assets;

const SITE_HEADER: &str = "latchkey-site";

fn router(core: Latchkey, assets: Assets) -> Router {
    let site = Site { core, assets: Arc::new(assets.urls()) };
    pages::routes()
        .fold(Router::new(), |router, (path, route)| router.route(path, route))
        .route("/", get(async || Redirect::to("/account")))
        .route(assets::ROUTE, assets.route())
        .route("/.well-known/passkey-endpoints", get(well_known::passkey_endpoints))
        .route("/.well-known/webauthn", get(well_known::related_origins))
        .route("/healthz", get(health))
        .fallback(latchkey_app::pages::not_found)
        .layer(session_layer(&site.core))
        .layer(CatchPanicLayer::new())
        .layer(axum::middleware::from_fn_with_state(site.clone(), guards::protect))
        .with_state(site)
}

async fn health(State(site): State<Site>) -> impl IntoResponse {
    ([(SITE_HEADER, site.core.site_id())], "ok\n")
}
