//! The wasm entry point. The page's script calls it, and then each island by name.
#![cfg(target_arch = "wasm32")]

// Links the islands in: nothing here names them.
use latchkey_app as _;

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
