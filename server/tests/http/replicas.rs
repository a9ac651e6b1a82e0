//! Two processes on one database.

use latchkey_testkit::{ADMIN_KEY, Authenticator, Reply, Server, Visitor, until};
use serde_json::{Value, json};

use crate::{ADA, BOB, server_on, with_passkey};

/// Both start, and migrate, at once.
async fn pair() -> [Server; 2] {
    let mut one = server_on(None).await;
    let mut two = server_on(Some(one.database.clone())).await;
    tokio::join!(one.start(), two.start());
    [one, two]
}

/// Sends the request ten times to each replica, all at once.
async fn race(replicas: &[Server; 2], visitor: &Visitor, path: &'static str, body: &Value) -> Vec<Reply> {
    let callers = (0..20).map(|number| (visitor.at(&replicas[number % 2].url), body.clone()));
    let replies = callers
        .map(|(mut caller, body)| async move { caller.post(path, body).await })
        .collect::<tokio::task::JoinSet<_>>()
        .join_all()
        .await;
    assert!(replies.iter().all(|reply| (200..500).contains(&reply.status)), "{replies:?}");
    replies.into_iter().filter(|reply| reply.status == 200).collect()
}

#[tokio::test]
#[ignore = "needs TEST_POSTGRES_URL"]
async fn on_postgres_what_begins_on_one_ends_on_the_other_once() {
    let replicas = pair().await;
    let (_, mut key) = with_passkey(&replicas[0], ADA).await;
    let mut browser = replicas[0].visitor();
    let assertion = browser.assertion(&mut key).await.unwrap();
    browser
        .at(&replicas[1].url)
        .post("/api/auth/passkey/verify-authentication", assertion)
        .await
        .ok()
        .unwrap();
    let assertion = browser.assertion(&mut key).await.unwrap();
    assert_eq!(
        race(&replicas, &browser, "/api/auth/passkey/verify-authentication", &assertion).await.len(),
        1
    );

    let code = json!({ "type": "email", "email": ADA, "token": browser.generate_link("magiclink", ADA).await["email_otp"] });
    let [tokens] = &race(&replicas, &browser, "/auth/v1/verify", &code).await[..] else {
        panic!("not one winner")
    };
    let refreshed = race(
        &replicas,
        &browser,
        "/auth/v1/token?grant_type=refresh_token",
        &json!({ "refresh_token": tokens.json["refresh_token"] }),
    )
    .await;
    assert!(refreshed.iter().all(|reply| reply.json["refresh_token"] == refreshed[0].json["refresh_token"]));
    assert_eq!(replicas[0].database.count("sessions WHERE refreshes = 1").await, 1);

    let invitation = browser.generate_link("invite", BOB).await;
    let mut enrolments = tokio::task::JoinSet::new();
    let mut ready = Vec::new();
    for number in 0..10 {
        let mut bob = replicas[number % 2].visitor();
        let options = bob
            .get(&format!(
                "/api/auth/passkey/generate-register-options?context={}",
                invitation["hashed_token"].as_str().unwrap()
            ))
            .await
            .json;
        ready.push((
            bob.at(&replicas[1 - number % 2].url),
            json!({ "response": Authenticator::default().create(&options) }),
        ));
    }
    for (mut bob, body) in ready {
        enrolments.spawn(async move { bob.post("/api/auth/passkey/verify-registration", body).await.status });
    }
    let mut statuses = enrolments.join_all().await;
    statuses.sort_unstable();
    assert_eq!(statuses, [[200].as_slice(), &[400; 9]].concat());
}

#[tokio::test]
#[ignore = "needs TEST_POSTGRES_URL"]
async fn on_postgres_revocations_and_settings_hold_on_both() {
    let [one, two] = pair().await;
    let ada = one.visitor().signed_in(ADA).await;
    assert_eq!(ada.at(&two.url).who().await, ADA);
    ada.clone().post("/api/auth/sign-out", json!({})).await.ok().unwrap();
    assert_eq!(ada.at(&two.url).who().await, Value::Null);

    one.visitor()
        .bearing(ADMIN_KEY)
        .send("PATCH /v1/projects/x/config/auth", &json!({ "passkey_enabled": false }))
        .await
        .ok()
        .unwrap();
    until("the other replica", async || {
        (two.visitor().get("/auth/v1/settings").await.json["passkeys_enabled"] == false).then_some(())
    })
    .await;

    let mut stranger = server_on(Some(one.database.clone())).await;
    let refused = stranger.set("SECRET", &"x".repeat(32)).run(&["serve"]).await;
    assert!(String::from_utf8_lossy(&refused.stderr).contains("set up with another secret"));
}

#[tokio::test]
#[ignore = "needs TEST_POSTGRES_URL"]
async fn on_postgres_queued_mail_is_sent_by_one() {
    let replicas = pair().await;
    for _ in 0..3 {
        assert_eq!(
            race(&replicas, &replicas[0].visitor(), "/auth/v1/otp", &json!({ "email": ADA })).await.len(),
            20
        );
    }
    until("an empty queue", async || (replicas[0].database.count("mail_queue").await == 0).then_some(()))
        .await;
    let sent = replicas
        .each_ref()
        .map(|replica| std::fs::read_dir(replica.folder().join("data/outbox")).map_or(0, Iterator::count));
    assert_eq!(sent[0] + sent[1], 60, "{sent:?}");
}
