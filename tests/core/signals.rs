//! What the password manager is told.

use latchkey::Signals;
use latchkey_testkit::{Authenticator, Browser, Site, name};
use serde_json::json;

use crate::ADA;

async fn signals(browser: &Browser) -> Signals {
    browser.site.core.signals(&browser.session().await).await.unwrap()
}

#[tokio::test]
async fn signals_follow_the_account() {
    let site = Site::new().await;
    let (ada, key) = site.with_passkey(ADA).await;
    site.core.set_display_name(&ada.session().await, &name("Ada")).await.unwrap();
    let list =
        |ids| [json!({ "rpId": "localhost", "userId": key.user_handle, "allAcceptedCredentialIds": ids })];

    let before = signals(&ada).await;
    assert_eq!(before.all_accepted_credentials, list(vec![key.id()]));
    assert_eq!(
        before.current_user_details,
        [json!({ "rpId": "localhost", "userId": key.user_handle, "name": ADA, "displayName": "Ada" })]
    );
    assert!(before.unknown_credential.is_empty());

    site.core.delete_passkey(&ada.fresh().await, ada.passkeys().await[0].id).await.unwrap();
    let after = signals(&ada).await;
    assert_eq!(after.all_accepted_credentials, list(vec![]));
    assert_eq!(after.unknown_credential, [json!({ "rpId": "localhost", "credentialId": key.id() })]);
}

#[tokio::test]
async fn each_handle_has_its_own_list_and_a_passkey_without_one_is_in_all() {
    let site = Site::new().await;
    let (mut ada, own) = site.with_passkey(ADA).await;
    let (mut learned, mut unlearned) = (Authenticator::synced(), Authenticator::synced());
    ada.add_passkey(&mut learned).await.unwrap();
    ada.add_passkey(&mut unlearned).await.unwrap();
    site.database.execute("UPDATE passkeys SET user_handle = NULL WHERE backed_up").await;
    learned.user_handle = json!("b3RoZXI");
    ada.sign_in(&mut learned).await.unwrap();

    let lists = signals(&ada).await.all_accepted_credentials;
    assert_eq!(lists.len(), 2);
    for key in [own, learned] {
        let list = lists.iter().find(|list| list["userId"] == key.user_handle).unwrap();
        assert_eq!(list["allAcceptedCredentialIds"], json!([key.id(), unlearned.id()]));
    }
}

#[tokio::test]
async fn no_list_is_given_while_a_new_passkey_may_be_on_its_way() {
    let site = Site::new().await;
    let (ada, _) = site.with_passkey(ADA).await;
    ada.creation_options().await.unwrap();
    assert!(signals(&ada).await.all_accepted_credentials.is_empty());
    site.wait("5m");
    assert_eq!(signals(&ada).await.all_accepted_credentials.len(), 1);
}

#[tokio::test]
async fn the_setting_turns_all_signals_off() {
    let site = Site::with("passkey.signals = false").await;
    let (ada, _) = site.with_passkey(ADA).await;
    assert_eq!(signals(&ada).await, Signals::default());
    assert_eq!(site.core.delete_account(&ada.fresh().await).await.unwrap(), Signals::default());
}
