//! Reading and calling JavaScript values that may be missing, or may throw.

use js_sys::{Array, Function, Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

/// How long an optional call may take. Some never settle.
const PATIENCE_MS: i32 = 500;

/// `undefined` where there is no such property, no object, or a getter that throws.
pub fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap_or(JsValue::UNDEFINED)
}

pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).ok();
}

/// `undefined` where there is no such method, or it throws.
pub fn call(object: &JsValue, method: &str, arguments: &Array) -> JsValue {
    Reflect::apply(get(object, method).unchecked_ref::<Function>(), object, arguments)
        .unwrap_or(JsValue::UNDEFINED)
}

/// Empty for anything that is not an array.
pub fn items(value: &JsValue) -> Vec<JsValue> {
    value.dyn_ref::<Array>().map(Array::to_vec).unwrap_or_default()
}

pub fn parse(json: &str) -> JsValue {
    js_sys::JSON::parse(json).unwrap_or(JsValue::UNDEFINED)
}

pub fn public_key_credential() -> JsValue {
    get(&window(), "PublicKeyCredential")
}

/// Awaits a promise, or takes a plain value as it is.
pub async fn settled(value: &JsValue) -> Result<JsValue, JsValue> {
    JsFuture::from(Promise::resolve(value)).await
}

/// Like [`settled`], but gives `undefined` for a promise that fails or takes too long.
pub async fn briefly(value: &JsValue) -> JsValue {
    let timeout = Promise::new(&mut |resolve: Function, _| {
        window().set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, PATIENCE_MS).ok();
    });
    settled(&Promise::race(&Array::of2(value, &timeout))).await.unwrap_or(JsValue::UNDEFINED)
}
