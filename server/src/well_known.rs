//! `/.well-known/`: what browsers and password managers look up about the relying party.

use axum::Json;
use axum::extract::State;
use axum::http::StatusCode;
use latchkey_app::web::Site;
use serde_json::{Value, json};

pub async fn passkey_endpoints(State(site): State<Site>) -> Result<Json<Value>, StatusCode> {
    let config = site.core.config();
    let account = format!("{}/account", config.public_url);
    config
        .passkey
        .enabled
        .then(|| Json(json!({ "enroll": account, "manage": account })))
        .ok_or(StatusCode::NOT_FOUND)
}

pub async fn related_origins(State(site): State<Site>) -> Result<Json<Value>, StatusCode> {
    let origins: Vec<_> =
        site.core.config().relying_party.related_origins.iter().map(|origin| origin.as_str()).collect();
    (!origins.is_empty()).then(|| Json(json!({ "origins": origins }))).ok_or(StatusCode::NOT_FOUND)
}
