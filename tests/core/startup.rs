//! What a start checks, and what the sweep removes.

use std::os::unix::fs::PermissionsExt;

use latchkey_testkit::Site;

use crate::{ADA, BOB};

async fn refusal(site: &Site, settings: &str) -> String {
    let message = site.reopen(settings).await.err().unwrap().to_string();
    assert_eq!(latchkey::inspect(&site.config(settings)).await.err().unwrap().to_string(), message);
    message
}

#[tokio::test]
async fn passkeys_and_sessions_outlive_a_restart() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    site.core.close().await;
    ada.site = site.reopen("").await.unwrap();
    assert_eq!(ada.session().await.user().id, ada.sign_in(&mut key).await.unwrap().user().id);
}

#[tokio::test]
async fn another_secret_or_a_lost_one_stops_the_start() {
    let site = Site::new().await;
    assert!(refusal(&site, &format!("secret = '{}'", "x".repeat(32))).await.starts_with("secret: "));

    std::fs::remove_file(site.folder().join("secret")).unwrap();
    assert!(refusal(&site, "").await.starts_with("secret: "));
    assert!(
        !site.folder().join("secret").exists(),
        "a wrong secret must not be left in the right one's place"
    );
}

#[tokio::test]
async fn changing_the_rp_id_needs_consent_once_there_are_passkeys() {
    const MOVED: &str = "public_url = 'http://login.localhost:3000'";
    let site = Site::with(MOVED).await.reopen("").await.unwrap();
    let (mut ada, mut key) = site.with_passkey(ADA).await;

    let message = refusal(&site, MOVED).await;
    assert!(
        message.contains("(1)") && message.contains("confirm_rp_id_change = \"login.localhost\""),
        "{message}"
    );
    refusal(&site, &format!("{MOVED}\nwebauthn.confirm_rp_id_change = 'other.localhost'")).await;
    site.reopen(&format!("{MOVED}\nwebauthn.confirm_rp_id_change = 'login.localhost'")).await.unwrap();

    ada.site = site.reopen("").await.unwrap();
    ada.sign_in(&mut key).await.unwrap();
}

#[tokio::test]
async fn a_database_from_a_newer_version_is_refused_untouched() {
    let site = Site::new().await;
    site.database.execute("UPDATE _sqlx_migrations SET version = 9999 WHERE version = 1").await;
    assert!(refusal(&site, "").await.contains("from a newer Latchkey"));
    assert_eq!(site.database.count("_sqlx_migrations WHERE version = 1").await, 0);
}

#[tokio::test]
async fn data_is_readable_by_its_owner_alone() {
    let site = Site::new().await;
    site.browser().request_code(ADA).await.unwrap();
    site.core.deliver_mail().await.unwrap();
    let files =
        [site.folder().into(), site.folder().join("outbox")].map(|folder| std::fs::read_dir(folder).unwrap());
    let modes: Vec<_> = files
        .into_iter()
        .flatten()
        .map(|file| file.unwrap().metadata().unwrap().permissions().mode() & 0o077)
        .collect();
    assert!(modes.len() >= 3 && modes.iter().all(|mode| *mode == 0), "{modes:?}");
}

#[test]
fn both_databases_have_the_same_migrations() {
    let names = |kind: &str| {
        let files = std::fs::read_dir(format!("{}/migrations/{kind}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        files.map(|file| file.unwrap().file_name()).collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(names("sqlite"), names("postgres"));
}

#[tokio::test]
async fn the_sweep_removes_what_has_expired_and_nothing_else() {
    let site = Site::with("audit.retention = '7d'").await;
    let fill = async |address| {
        let (browser, _) = site.with_passkey(address).await;
        browser.request_options(None).await;
        browser.request_code(address).await.unwrap();
    };
    let counts = async || {
        let mut counts = Vec::new();
        for table in ["challenges", "email_codes", "sessions", "allowances", "mail_queue", "audit"] {
            counts.push(site.database.count(table).await);
        }
        counts
    };
    fill(ADA).await;
    let one_users = counts().await;
    assert!(!one_users.contains(&0));
    assert_eq!(site.core.sweep().await, Ok(0));

    site.wait("7d");
    fill(BOB).await;
    site.core.sweep().await.unwrap();
    assert_eq!(counts().await, one_users);
    assert_eq!(site.database.count("passkeys").await, 2);
}
