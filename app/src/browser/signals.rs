//! The Signal API, which keeps the person's password manager in step with their account.

use js_sys::{Array, Promise};

use super::js;

const METHODS: [&str; 3] =
    ["signalUnknownCredential", "signalAllAcceptedCredentials", "signalCurrentUserDetails"];

/// Takes the core's signals as JSON. A browser without the API, or one that fails, is passed over.
pub async fn send_signals(json: &str) {
    let (signals, api) = (js::parse(json), js::public_key_credential());
    let calls = Array::new();
    for method in METHODS {
        for argument in js::items(&js::get(&signals, method)) {
            calls.push(&js::call(&api, method, &Array::of1(&argument)));
        }
    }
    js::briefly(&Promise::all_settled(&calls)).await;
}
