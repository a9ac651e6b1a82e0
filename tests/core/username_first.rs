//! Listing credentials for a typed address, without telling who has an account.

use std::collections::BTreeSet;

use latchkey::Error;
use latchkey_testkit::{Authenticator, Site, from_base64url};
use serde_json::json;

use crate::{ADA, BOB};

const ON: &str = "passkey.resident_key = 'discouraged'";

#[tokio::test]
async fn a_typed_address_lists_its_credentials_only_when_the_setting_is_on() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    assert_eq!(ada.request_options(Some(ADA)).await.get("allowCredentials"), None);

    ada.site = site.reopen(ON).await.unwrap();
    let options = ada.request_options(Some(" ADA@example.com")).await;
    assert_eq!(
        options["allowCredentials"],
        json!([{ "type": "public-key", "id": key.id(), "transports": ["internal"] }])
    );
    key.user_handle = json!(null);
    ada.send_assertion(&key.get(&options)).await.unwrap();
}

#[tokio::test]
async fn decoys_are_stable_and_shaped_like_real_credentials() {
    let site = Site::with(ON).await;
    let decoys = async |site: &Site, address: &str| {
        site.browser().request_options(Some(address)).await["allowCredentials"].clone()
    };
    let before_sign_up = decoys(&site, BOB).await;
    site.signed_in(BOB).await;
    assert_eq!(decoys(&site.reopen(ON).await.unwrap(), BOB).await, before_sign_up);
    assert_ne!(decoys(&Site::with(ON).await, BOB).await, before_sign_up);

    let (mut counts, mut lengths) = (BTreeSet::new(), BTreeSet::new());
    for number in 0..200 {
        let list = decoys(&site, &format!("nobody{number}@example.com")).await;
        counts.insert(list.as_array().unwrap().len());
        for decoy in list.as_array().unwrap() {
            assert!(!decoy["transports"].as_array().unwrap().is_empty());
            lengths.insert(from_base64url(&decoy["id"]).len());
        }
    }
    assert_eq!(counts, [1, 2, 3].into());
    assert_eq!(lengths, [16, 20, 32, 48, 64].into());
}

#[tokio::test]
async fn such_a_ceremony_has_one_error_for_all_failures() {
    let site = Site::with(&format!("{ON}\npasskey.user_verification = 'required'")).await;
    let (ada, key) = site.with_passkey(ADA).await;
    let (_, bobs_key) = site.with_passkey(BOB).await;
    let mut deleted = Authenticator::default();
    let passkey = ada.add_passkey(&mut deleted).await.unwrap();
    site.core.delete_passkey(&ada.fresh().await, passkey.id).await.unwrap();
    let forged = Authenticator { key: deleted.key.clone(), user_verified: false, ..key.clone() };
    let unverified = Authenticator { user_verified: false, ..key.clone() };

    let mut stranger = site.browser();
    for (address, mut key) in [
        (ADA, forged.clone()),
        (ADA, unverified),
        (ADA, bobs_key),
        (ADA, deleted),
        (ADA, Authenticator::default()),
        ("nobody@example.com", key),
    ] {
        let assertion = key.get(&stranger.request_options(Some(address)).await);
        refused!(stranger.send_assertion(&assertion).await, Error::VerificationFailed);
    }

    // Nor can a listed id be tested in a ceremony without an address.
    for mut key in [forged, Authenticator::default()] {
        refused!(stranger.sign_in(&mut key).await, Error::VerificationFailed);
    }
}
