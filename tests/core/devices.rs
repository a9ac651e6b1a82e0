//! What real authenticators and clients send, and must be let in with.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use latchkey::Error;
use latchkey_testkit::{Algorithm, Authenticator, Site, from_base64url};
use serde_json::{Value, json};

use crate::{ADA, BOB};

#[tokio::test]
async fn two_tabs_work_in_either_order() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    for order in [[0, 1], [1, 0]] {
        let tabs = [ada.creation_options().await.unwrap(), ada.creation_options().await.unwrap()];
        for tab in order {
            ada.send_registration(&Authenticator::default().create(&tabs[tab])).await.unwrap();
        }
        let tabs = [ada.request_options(None).await, ada.request_options(None).await];
        for tab in order {
            ada.send_assertion(&key.get(&tabs[tab])).await.unwrap();
        }
    }
    assert_eq!(ada.passkeys().await.len(), 5);
}

#[tokio::test]
async fn a_user_handle_may_be_absent_but_not_someone_elses() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    for absent in [json!(""), Value::Null] {
        key.user_handle = absent;
        ada.sign_in(&mut key).await.unwrap();
    }
    let mut assertion = key.get(&ada.request_options(None).await);
    assertion["response"].as_object_mut().unwrap().remove("userHandle");
    ada.send_assertion(&assertion).await.unwrap();

    key.user_handle = site.with_passkey(BOB).await.1.user_handle;
    refused!(ada.sign_in(&mut key).await, Error::VerificationFailed);
}

#[tokio::test]
async fn a_passkey_without_a_stored_handle_learns_it_from_its_first_verified_sign_in() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    site.database.execute("UPDATE passkeys SET user_handle = NULL").await;
    let mut forger =
        Authenticator { key: Authenticator::default().key, user_handle: json!("Zm9yZ2Vk"), ..key.clone() };
    refused!(ada.sign_in(&mut forger).await, Error::VerificationFailed);

    key.user_handle = json!("Zmlyc3Q");
    ada.sign_in(&mut key).await.unwrap();
    key.user_handle = json!("c2Vjb25k");
    refused!(ada.sign_in(&mut key).await, Error::VerificationFailed);
}

#[tokio::test]
async fn transports_come_back_as_given_and_options_never_hold_null() {
    let site = Site::with("passkey.username_first = true").await;
    let ada = site.signed_in(ADA).await;
    let odd = json!(["cable", "smart-card", "carrier,pigeon"]);
    for transports in [odd.clone(), json!([]), Value::Null] {
        ada.add_passkey(&mut Authenticator { transports, ..Authenticator::default() }).await.unwrap();
    }
    let step_up = site.core.start_step_up(&ada.session().await).await.unwrap().options;
    for (options, list) in [
        (ada.creation_options().await.unwrap(), "excludeCredentials"),
        (ada.request_options(Some(ADA)).await, "allowCredentials"),
        (step_up, "allowCredentials"),
    ] {
        let transports: Vec<_> =
            options[list].as_array().unwrap().iter().map(|it| it.get("transports")).collect();
        assert_eq!(transports, [Some(&odd), None, None]);
        assert!(!options.to_string().contains(":null"), "{options}");
    }
}

#[tokio::test]
async fn es256_ed25519_and_rsa_are_offered_and_work() {
    let site = Site::new().await;
    let mut ada = site.signed_in(ADA).await;
    let options = ada.creation_options().await.unwrap();
    let offered: Vec<_> =
        options["pubKeyCredParams"].as_array().unwrap().iter().map(|it| &it["alg"]).collect();
    assert_eq!(offered, [-7, -8, -257]);
    assert_eq!(options["attestation"], "none");

    for algorithm in [Algorithm::Es256, Algorithm::Ed25519, Algorithm::Rs256] {
        let mut key = Authenticator::new(algorithm);
        assert_eq!(ada.add_passkey(&mut key).await.unwrap().public_key, key.cose_key());
        ada.sign_in(&mut key).await.unwrap();
        key.key = Authenticator::new(algorithm).key;
        refused!(ada.sign_in(&mut key).await, Error::VerificationFailed);
    }
}

#[tokio::test]
async fn verification_is_demanded_when_required_and_only_then() {
    for (setting, refusal) in
        [("required", Some(Error::UserNotVerified)), ("preferred", None), ("discouraged", None)]
    {
        let site = Site::with(&format!("passkey.user_verification = '{setting}'")).await;
        let (mut ada, mut key) = site.with_passkey(ADA).await;
        key.user_verified = false;
        assert_eq!(ada.sign_in(&mut key).await.err(), refusal);
        let mut unverified = Authenticator { user_verified: false, ..Authenticator::default() };
        assert_eq!(ada.add_passkey(&mut unverified).await.err(), refusal);
    }
}

#[tokio::test]
async fn a_synced_passkeys_counter_may_stay_or_fall_and_is_never_lowered() {
    let site = Site::new().await;
    let (mut ada, mut key) = (site.signed_in(ADA).await, Authenticator::synced());
    ada.add_passkey(&mut key).await.unwrap();
    for (sent, stored) in [(0, 0), (0, 0), (9, 9), (9, 9), (3, 9), (0, 9), (u32::MAX, u32::MAX)] {
        key.counter = sent;
        ada.sign_in(&mut key).await.unwrap();
        assert_eq!(ada.passkeys().await[0].counter, stored);
    }
}

#[tokio::test]
async fn a_device_bound_counter_that_fails_to_rise_is_refused_and_reported_once() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    key.counter_step = 0;
    for counter in [0, 0, 5] {
        key.counter = counter;
        ada.sign_in(&mut key).await.unwrap();
    }
    for (counter, claims_to_be_synced) in [(5, false), (4, false), (0, true)] {
        let mut clone = Authenticator { counter, backup_eligible: claims_to_be_synced, ..key.clone() };
        refused!(site.browser().sign_in(&mut clone).await, Error::CloneSuspected);
    }
    site.mail_about(ADA, "may have been copied").await;
    assert!(ada.activity().await[0].starts_with("Refused a sign-in"));

    key.counter = 6;
    ada.sign_in(&mut key).await.unwrap();
}

#[tokio::test]
async fn changed_backup_flags_are_accepted_and_stored() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    for flags in [(true, true), (true, false), (false, false), (true, false), (true, true), (false, false)] {
        (key.backup_eligible, key.backed_up) = flags;
        ada.sign_in(&mut key).await.unwrap();
        let stored = &ada.passkeys().await[0];
        assert_eq!((stored.backup_eligible, stored.backed_up), flags);
    }
}

#[tokio::test]
async fn a_credential_id_of_1023_bytes_works_throughout() {
    let site = Site::new().await;
    let mut ada = site.signed_in(ADA).await;
    let sized = |length| {
        let random = std::iter::repeat_with(|| uuid::Uuid::new_v4().into_bytes()).flatten();
        Authenticator { credential_id: random.take(length).collect(), ..Authenticator::default() }
    };
    refused!(ada.add_passkey(&mut sized(1024)).await, Error::VerificationFailed);

    let mut key = sized(1023);
    let passkey = ada.add_passkey(&mut key).await.unwrap();
    ada.sign_in(&mut key).await.unwrap();
    assert_eq!(ada.creation_options().await.unwrap()["excludeCredentials"][0]["id"], key.id());
    site.core.delete_passkey(&ada.fresh().await, passkey.id).await.unwrap();
    assert_eq!(ada.sign_in(&mut key).await.err(), Some(Error::CredentialDeleted { credential_id: key.id() }));
}

fn recode(credential: &mut Value, spell: fn(Vec<u8>) -> Value) {
    credential["rawId"] = spell(from_base64url(&credential["rawId"]));
    for value in
        credential["response"].as_object_mut().unwrap().values_mut().filter(|value| value.is_string())
    {
        *value = spell(from_base64url(value));
    }
}

fn take(object: &mut Value, key: &str) -> Value {
    object.as_object_mut().unwrap().remove(key).unwrap_or_default()
}

#[tokio::test]
async fn any_unambiguous_spelling_of_the_credential_is_accepted() {
    let spellings: [fn(&mut Value); 14] = [
        |it| recode(it, |bytes| json!(STANDARD.encode(bytes))),
        |it| {
            recode(it, |bytes| {
                json!(bytes.chunks(57).map(|line| STANDARD.encode(line) + "\n").collect::<String>())
            })
        },
        |it| recode(it, |bytes| json!(bytes)),
        |it| recode(it, |bytes| bytes.into_iter().map(u8::cast_signed).collect()),
        |it| recode(it, |bytes| json!({ "type": "Buffer", "data": bytes })),
        |it| {
            recode(it, |bytes| {
                bytes.iter().enumerate().map(|(index, byte)| (index.to_string(), *byte)).collect()
            })
        },
        |it| drop((take(it, "rawId"), take(it, "type"), take(it, "clientExtensionResults"))),
        |it| drop(take(it, "id")),
        |it| it["response"]["client_data_json"] = take(&mut it["response"], "clientDataJSON"),
        |it| it["transports"] = take(&mut it["response"], "transports"),
        |it| it["response"]["transports"] = json!("internal"),
        |it| (it["authenticatorAttachment"], it["clientExtensionResults"]) = (json!(""), Value::Null),
        |it| it["response"] = json!(it["response"].to_string()),
        |it| *it = json!(it.to_string()),
    ];
    let site = Site::new().await;
    let mut ada = site.signed_in(ADA).await;
    for (case, respell) in spellings.into_iter().enumerate() {
        let mut key = Authenticator::default();
        key.credential_id.extend([0xfb, 0xff, 0xfe, 0xff]);
        let mut registration = key.create(&ada.creation_options().await.unwrap());
        respell(&mut registration);
        let stored =
            ada.send_registration(&registration).await.unwrap_or_else(|error| panic!("case {case}: {error}"));
        assert_eq!(
            (&stored.credential_id, json!(stored.transports)),
            (&key.credential_id, json!(["internal"])),
            "case {case}"
        );

        let mut assertion = key.get(&ada.request_options(None).await);
        respell(&mut assertion);
        ada.send_assertion(&assertion).await.unwrap_or_else(|error| panic!("case {case}: {error}"));
    }
}

#[tokio::test]
async fn a_credential_that_contradicts_itself_is_refused() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    for (field, value) in [("id", "b3RoZXI"), ("type", "password"), ("user_handle", "b3RoZXI")] {
        let mut assertion = key.get(&ada.request_options(None).await);
        assertion[field] = json!(value);
        refused!(ada.send_assertion(&assertion).await, Error::VerificationFailed, "{field}");
    }
    let mut registration = Authenticator::default().create(&ada.creation_options().await.unwrap());
    (registration["id"], registration["rawId"]) = (json!("b3RoZXI"), json!("b3RoZXI"));
    refused!(ada.send_registration(&registration).await, Error::VerificationFailed);
}
