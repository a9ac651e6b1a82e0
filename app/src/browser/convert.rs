//! Between WebAuthn's JSON and the objects that `navigator.credentials` takes and gives.
//!
//! The browser's own `toJSON` and `parse…FromJSON` are not used: older browsers lack them, and they
//! throw on the look-alike objects that password managers return.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use js_sys::{Array, ArrayBuffer, Function, Object, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

use super::js::{call, get, items, parse, set};

/// A credential, ready for the server.
pub struct Credential {
    pub json: String,
    /// It came from a phone or a security key.
    pub cross_platform: bool,
}

pub fn options_from_json(json: &str) -> JsValue {
    let options = parse(json);
    decode(&options, "challenge");
    decode(&get(&options, "user"), "id");
    for list in ["allowCredentials", "excludeCredentials"] {
        items(&get(&options, list)).iter().for_each(|descriptor| decode(descriptor, "id"));
    }
    let salts = get(&get(&get(&options, "extensions"), "prf"), "eval");
    decode(&salts, "first");
    decode(&salts, "second");
    options
}

fn decode(object: &JsValue, key: &str) {
    if let Some(bytes) = get(object, key).as_string().and_then(|text| URL_SAFE_NO_PAD.decode(text).ok()) {
        set(object, key, &Uint8Array::from(bytes.as_slice()).buffer());
    }
}

pub fn credential_to_json(credential: &JsValue) -> Credential {
    let (source, json) = (get(credential, "response"), Object::new());
    for key in ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"] {
        set(&json, key, &encode(&get(&source, key)));
    }
    let raw_id = encode(&get(credential, "rawId"));
    set(&json, "id", &if raw_id.is_truthy() { raw_id } else { encode(&get(credential, "id")) });

    let transports = [call(&source, "getTransports", &Array::new()), get(&source, "transports")];
    let names = transports.iter().map(items).find(|names| !names.is_empty()).unwrap_or_default();
    set(&json, "transports", &names.iter().filter(|name| name.is_string()).collect::<Array>());

    // Only this one: a PRF result is a secret that the server must not see.
    let results = Object::new();
    set(
        &results,
        "credProps",
        &get(&call(credential, "getClientExtensionResults", &Array::new()), "credProps"),
    );
    set(&json, "clientExtensionResults", &results);

    let attachment = get(credential, "authenticatorAttachment").as_string();
    let cross_platform = attachment.as_deref() == Some("cross-platform");
    set(&json, "authenticatorAttachment", &attachment.into());
    Credential { json: js_sys::JSON::stringify(&json).map(String::from).unwrap_or_default(), cross_platform }
}

/// Takes a buffer from any realm, a view on part of one, an array of bytes, or text as it is.
fn encode(value: &JsValue) -> JsValue {
    if !value.is_object() {
        return value.as_string().into();
    }
    let arguments = if ArrayBuffer::is_view(value) {
        Array::of3(&get(value, "buffer"), &get(value, "byteOffset"), &get(value, "byteLength"))
    } else {
        Array::of1(value)
    };
    let bytes =
        Reflect::construct(get(&js_sys::global(), "Uint8Array").unchecked_ref::<Function>(), &arguments);
    bytes.ok().map(|bytes| URL_SAFE_NO_PAD.encode(bytes.unchecked_into::<Uint8Array>().to_vec())).into()
}
