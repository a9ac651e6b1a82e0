//! An import stores new accounts many at a time. One among them that is not new gets the same care as alone.

use latchkey::transfer::{ImportOptions, Source};
use latchkey_testkit::{Authenticator, Site, base64url};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::transfer::{export, import};
use crate::{ADA, BOB};

const CROWD: usize = 250;
/// Well inside the first group that is stored together.
const ODD_ONE: usize = 20;

/// Ada's account, as an export has it.
async fn account_of(site: &Site) -> Value {
    let text = export(site).await;
    let mut records = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    records.find(|it| it["account"]["user"]["email"] == ADA).unwrap()["account"].take()
}

/// Accounts with a passkey each, and nothing else.
async fn crowd() -> Vec<Value> {
    let site = Site::new().await;
    site.with_passkey(ADA).await;
    let model = account_of(&site).await;
    let person = |number: usize| {
        let mut it = model.clone();
        (it["sessions"], it["activity"]) = (json!([]), json!([]));
        it["user"]["id"] = json!(Uuid::new_v4());
        it["user"]["external_id"] = json!(number.to_string());
        it["user"]["email"] = json!(format!("person{number}@example.com"));
        it["passkeys"][0]["id"] = json!(Uuid::new_v4());
        it["passkeys"][0]["credential_id"] = json!(base64url(Uuid::new_v4()));
        it
    };
    (0..CROWD).map(person).collect()
}

/// Returns how many users and passkeys were added, and what was skipped. A dry run must say the same.
/// What has no user is taken as a record of another kind.
async fn bring(site: &Site, accounts: &[Value]) -> (usize, usize, String) {
    let header = export(site).await.lines().next().unwrap().to_owned();
    let record = |it: &Value| if it["user"].is_null() { it.clone() } else { json!({ "account": it }) };
    let records = accounts.iter().map(record);
    let lines = records.chain([json!({ "end": { "accounts": accounts.len() } })]).map(|it| format!("\n{it}"));
    let file = site.folder().join("crowd.jsonl");
    std::fs::write(&file, header + &lines.collect::<String>()).unwrap();
    let counts = async || {
        let db = &site.database;
        [
            db.count("users").await,
            db.count("audit WHERE event = 'imported'").await,
            db.count("passkeys").await,
        ]
    };

    let before = counts().await;
    let dry = ImportOptions { dry_run: true, ..ImportOptions::default() };
    let rehearsed = import(site, Source::Latchkey(&file), dry).await.unwrap();
    assert_eq!(counts().await, before);
    let outcome = import(site, Source::Latchkey(&file), ImportOptions::default()).await.unwrap();
    assert_eq!(rehearsed, outcome);
    let (users, passkeys) = (outcome.0.users_added as i64, outcome.0.passkeys_added as i64);
    assert_eq!(counts().await, [before[0] + users, before[1] + users, before[2] + passkeys]);
    (users as usize, passkeys as usize, outcome.1)
}

#[tokio::test]
async fn what_a_site_has_or_has_deleted_keeps_out_one_of_a_crowd_and_no_more() {
    let cases = [
        ("/user/email", false, (1, 1), "accounts are never merged"),
        ("/user/id", false, (1, 1), "the account with that id here has another address"),
        ("/user/id", true, (1, 1), "(person20@example.com): it was deleted here"),
        ("/passkeys/0/credential_id", false, (0, 1), "another account here has that credential id"),
        ("/passkeys/0/credential_id", true, (0, 1), "(person20@example.com): it was deleted here"),
        ("/passkeys/0/id", false, (0, 0), ""),
    ];
    let crowd = crowd().await;
    for (field, is_deleted, (users_left, passkeys_left), why) in cases {
        let (site, mut accounts) = (Site::new().await, crowd.clone());
        let (ada, _) = site.with_passkey(ADA).await;
        *accounts[ODD_ONE].pointer_mut(field).unwrap() =
            account_of(&site).await.pointer(field).unwrap().clone();
        if is_deleted {
            site.core.delete_account(&ada.fresh().await).await.unwrap();
        }

        let (users, passkeys, skipped) = bring(&site, &accounts).await;
        assert_eq!((users, passkeys), (CROWD - users_left, CROWD - passkeys_left), "{field}: {skipped}");
        assert!(skipped.contains(why) && skipped.is_empty() == why.is_empty(), "{field}: {skipped}");
    }
}

#[tokio::test]
async fn of_two_in_a_crowd_that_share_something_the_first_gets_it() {
    let crowd = crowd().await;
    for second in [ODD_ONE + 1, CROWD - 1] {
        for (field, users_left) in
            [("/user/email", 1), ("/user/id", 1), ("/user/external_id", 1), ("/passkeys/0/credential_id", 0)]
        {
            let (site, mut accounts) = (Site::new().await, crowd.clone());
            *accounts[second].pointer_mut(field).unwrap() = crowd[ODD_ONE].pointer(field).unwrap().clone();

            let (users, passkeys, skipped) = bring(&site, &accounts).await;
            assert_eq!((users, passkeys), (CROWD - users_left, CROWD - 1), "{field}: {skipped}");
            assert!(
                skipped.contains(accounts[second]["user"]["email"].as_str().unwrap())
                    && skipped.contains(&format!(
                        "user {} (",
                        accounts[second]["user"]["external_id"].as_str().unwrap()
                    )),
                "{field}: {skipped}"
            );
        }
    }
}

#[tokio::test]
async fn a_dry_run_remembers_what_an_earlier_batch_brought_or_deleted() {
    let crowd = crowd().await;
    let (first, last) = (&crowd[ODD_ONE], &crowd[CROWD - 1]);
    let credential_id = &last["passkeys"][0]["credential_id"];
    let tombstone = json!({ "credential_id": credential_id, "user_handle": "", "deleted_at": last["user"]["created_at"] });
    let mut mourner = first.clone();
    mourner["deleted_passkeys"] = json!([tombstone]);
    let cases = [
        (CROWD - 1, first.clone(), (1, 1), ""),
        (CROWD - 1, json!({ "deleted_user": first["user"]["id"] }), (1, 1), "deletes no account"),
        (ODD_ONE, json!({ "deleted_user": last["user"]["id"] }), (2, 2), "it was deleted here"),
        (ODD_ONE, json!({ "deleted_passkey": tombstone }), (1, 2), "it was deleted here"),
        (ODD_ONE, mourner, (0, 1), "it was deleted here"),
    ];
    for (place, record, (users_left, passkeys_left), why) in cases {
        let (site, mut records) = (Site::new().await, crowd.clone());
        records[place] = record;

        let (users, passkeys, skipped) = bring(&site, &records).await;
        assert_eq!((users, passkeys), (CROWD - users_left, CROWD - passkeys_left), "{place}: {skipped}");
        assert!(skipped.contains(why) && skipped.is_empty() == why.is_empty(), "{skipped}");
    }
}

#[tokio::test]
async fn text_that_is_too_long_to_index_stops_no_crowd_if_it_is_a_name_or_a_deleted_users() {
    let (site, mut accounts) = (Site::new().await, crowd().await);
    let long: String = (0..200).map(|_| Uuid::new_v4().to_string()).collect();
    bring(&site, &[json!({ "deleted_user": accounts[ODD_ONE]["user"]["id"] })]).await;
    accounts[ODD_ONE]["user"]["external_id"] = json!(long);
    accounts[CROWD - 1]["user"]["display_name"] = json!(long);

    let (users, _, skipped) = bring(&site, &accounts).await;
    assert_eq!(users, CROWD - 1, "{skipped}");
    assert_eq!(site.database.count(&format!("users WHERE display_name = '{}'", &long[..120])).await, 1);
}

#[tokio::test]
async fn a_passkey_in_a_crowd_belongs_to_the_account_that_lists_it() {
    let (old, site, mut accounts) = (Site::new().await, Site::new().await, crowd().await);
    let (_, mut key) = old.with_passkey(ADA).await;
    let bob = site.signed_in(BOB).await.session().await.user().id;
    accounts[ODD_ONE] = account_of(&old).await;
    accounts[ODD_ONE]["passkeys"][0]["user_id"] = json!(bob);

    assert_eq!(bring(&site, &accounts).await, (CROWD, CROWD, String::new()));
    assert_eq!(site.browser().sign_in(&mut key).await.unwrap().user().email.as_str(), ADA);
}

#[tokio::test]
async fn an_account_with_more_rows_than_one_statement_carries_keeps_them_all_in_order() {
    let (old, site) = (Site::new().await, Site::new().await);
    let mut key = Authenticator { backup_eligible: true, ..Authenticator::default() };
    old.signed_in(ADA).await.add_passkey(&mut key).await.unwrap();
    let mut account = account_of(&old).await;
    let row = |number: usize| {
        let mut it = account["activity"][0].clone();
        it["detail"] = json!(number.to_string());
        it
    };
    account["activity"] = (0..1001).map(row).collect();

    assert_eq!(bring(&site, &[account]).await, (1, 1, String::new()));
    let stored = account_of(&site).await;
    let details: Vec<_> =
        stored["activity"].as_array().unwrap().iter().map(|it| it["detail"].clone()).collect();
    let expected = (0..1001).map(|number| json!(number.to_string())).chain([json!("Latchkey")]);
    assert_eq!(details, expected.collect::<Vec<_>>());
    assert_eq!(site.database.count("users WHERE passkey_risk = ''").await, 1);
}
