//! Naming, limiting and deleting passkeys.

use latchkey::{Client, Error};
use latchkey_testkit::{Authenticator, Site, name};

use crate::{ADA, BOB, winners};

#[tokio::test]
async fn the_first_name_is_the_providers_else_the_browsers() {
    let site = Site::new().await;
    let mut ada = site.signed_in(ADA).await;
    let mut google = Authenticator {
        aaguid: "ea9b8d66-4d01-1d21-3ce4-b6b48cb575d4".parse().unwrap(),
        ..Authenticator::synced()
    };
    assert_eq!(ada.add_passkey(&mut google).await.unwrap().name, "Google Password Manager");
    assert_eq!(ada.add_passkey(&mut Authenticator::default()).await.unwrap().name, "Chrome on Windows");
    ada.client = Client::default();
    assert_eq!(ada.add_passkey(&mut Authenticator::default()).await.unwrap().name, "Passkey");
}

#[tokio::test]
async fn an_empty_name_restores_the_default() {
    let site = Site::new().await;
    let (ada, _) = site.with_passkey(ADA).await;
    let id = ada.passkeys().await[0].id;
    for (typed, stored) in [(" 仕事用 🔑 ", "仕事用 🔑"), ("  ", "Chrome on Windows")] {
        site.core.rename_passkey(&ada.session().await, id, &name(typed)).await.unwrap();
        assert_eq!(ada.passkeys().await[0].name, stored);
    }
}

#[tokio::test]
async fn another_users_passkey_cannot_be_reached_by_id() {
    let site = Site::new().await;
    let (ada, _) = site.with_passkey(ADA).await;
    let (id, bob) = (ada.passkeys().await[0].id, site.signed_in(BOB).await.fresh().await);

    refused!(site.core.rename_passkey(&bob, id, &name("mine")).await, Error::PasskeyNotFound);
    refused!(site.core.delete_passkey(&bob, id).await, Error::PasskeyNotFound);
    assert_eq!(ada.passkeys().await[0].name, "Chrome on Windows");
}

#[tokio::test]
async fn the_user_handle_is_stable_and_the_address_stands_in_for_a_display_name() {
    let site = Site::new().await;
    let ada = site.signed_in(ADA).await;
    let first = ada.creation_options().await.unwrap();
    assert_eq!(first["user"]["displayName"], ADA);

    site.core.set_display_name(&ada.session().await, &name("Ada")).await.unwrap();
    let second = ada.creation_options().await.unwrap();
    assert_eq!(
        (&second["user"]["id"], &second["user"]["displayName"]),
        (&first["user"]["id"], &"Ada".into())
    );
    assert_ne!(
        site.signed_in(BOB).await.creation_options().await.unwrap()["user"]["id"],
        first["user"]["id"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_limit_holds_against_a_race_and_then_refuses_before_the_prompt() {
    let site = Site::with("passkey.max_per_user = 2").await;
    let ada = site.signed_in(ADA).await;
    let mut attempts = Vec::new();
    for _ in 0..8 {
        let (ada, made) =
            (ada.clone(), Authenticator::default().create(&ada.creation_options().await.unwrap()));
        attempts.push(async move { ada.send_registration(&made).await });
    }
    assert_eq!(winners(attempts).await, 2);
    refused!(ada.creation_options().await, Error::TooManyPasskeys { max: 2 });
}

#[tokio::test]
async fn only_a_deleted_passkey_is_reported_as_deleted() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    site.core.delete_passkey(&ada.fresh().await, ada.passkeys().await[0].id).await.unwrap();

    refused!(ada.sign_in(&mut key).await, Error::CredentialDeleted { .. });
    refused!(ada.sign_in(&mut Authenticator::default()).await, Error::CredentialUnknown);
}

#[tokio::test]
async fn each_change_is_audited_and_mailed_with_names_as_text() {
    let site = Site::new().await;
    let (ada, _) = site.with_passkey(ADA).await;
    let added = site.mail_about(ADA, "a passkey was added").await;
    assert!(added.text.contains("from Chrome on Windows (198.18.0.1)"), "{}", added.text);

    let id = ada.passkeys().await[0].id;
    site.core.rename_passkey(&ada.session().await, id, &name("<b>x</b>")).await.unwrap();
    site.core.delete_passkey(&ada.fresh().await, id).await.unwrap();
    let removed = site.mail_about(ADA, "a passkey was removed").await;
    assert!(
        removed.text.contains("<b>x</b>")
            && removed.html.contains("&lt;b&gt;x")
            && !removed.html.contains("<b>")
    );
    assert_eq!(
        ada.activity().await,
        [
            "Deleted the passkey “<b>x</b>”",
            "Renamed a passkey to “<b>x</b>”",
            "Added the passkey “Chrome on Windows”",
            "Signed in by email",
            "Account created"
        ]
    );
}

#[tokio::test]
async fn a_change_whose_notice_cannot_be_queued_does_not_happen() {
    let site = Site::new().await;
    let ada = site.signed_in(ADA).await;
    site.database.execute("DROP TABLE mail_queue").await;

    refused!(ada.add_passkey(&mut Authenticator::default()).await, Error::Unavailable);
    assert!(ada.passkeys().await.is_empty());
    assert_eq!(ada.activity().await[0], "Signed in by email");
}
