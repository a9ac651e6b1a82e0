//! What ends an application's tokens, and how it hears of that.

use axum::http::StatusCode;
use latchkey_testkit::{until, unverified_claims};
use serde_json::Value;

use super::world::*;
use super::{ADA, BOB};

const OFFLINE: &str = "scope=openid offline_access";

async fn end(world: &World, ada: &mut Person, how: &str, sid: &str) {
    let (site, core) = (&world.site, &world.site.core);
    let (admin, id) = (core.operator(), site.edit(ADA, |_| ()).await.unwrap().id);
    match how {
        "she signs out" => ada.sign_out().await,
        "she signs in anew" => ada.sign_in().await,
        "she steps up" => ada.step_up().await,
        "she ends its access" => drop(ada.submit("application/end-access", "id=app").await),
        "she ends all others" => drop(ada.submit("session/end-others", "x=").await),
        "another session ends it" => {
            drop(world.by_mail(ADA).await.submit("session/end", &format!("id={sid}")).await)
        }
        "its passkey is revoked" => core
            .revoke_passkey(&admin, id, core.user_details(&admin, id).await.unwrap().passkeys[0].id)
            .await
            .unwrap(),
        "she is banned" => drop(core.set_banned(&admin, id, true).await.unwrap()),
        "she is no longer allowed" => {
            drop(site.edit(ADA, |user| user.email = latchkey_testkit::email(BOB)).await.unwrap())
        }
        "she is deleted" => drop(core.delete_user(&admin, id).await.unwrap()),
        _ => {
            let time = if how == "it idles" {
                "last_active_at = 1 WHERE application IS NULL"
            } else {
                "expires_at = 1"
            };
            site.database.execute(&format!("UPDATE sessions SET {time}")).await;
            core.sweep().await.unwrap();
        }
    }
}

#[tokio::test]
async fn tokens_end_with_their_session_and_the_application_is_told_whatever_the_reason() {
    for (how, ends_plain, ends_offline) in [
        ("she steps up", false, false),
        ("she signs out", true, false),
        ("she signs in anew", true, false),
        ("it idles", true, false),
        ("she ends all others", false, true),
        ("it expires", true, true),
        ("another session ends it", true, true),
        ("she ends its access", true, true),
        ("its passkey is revoked", true, true),
        ("she is banned", true, true),
        ("she is no longer allowed", true, true),
        ("she is deleted", true, true),
    ] {
        let (world, mut ada) = with_ada().await;
        let (plain, offline) = (world.flow(&mut ada, "").await, world.flow(&mut ada, OFFLINE).await);
        world.flow(&mut ada, "").await;
        end(&world, &mut ada, how, text(&plain.claims["sid"])).await;

        let told = world.ended_sessions().await;
        assert_eq!(told.len(), usize::from(ends_plain) + usize::from(ends_offline), "{how}");
        for (flow, ends) in [(plain, ends_plain), (offline, ends_offline)] {
            assert_eq!(
                (world.honours("app", &flow.tokens).await, told.contains(&flow.claims["sid"])),
                (!ends, ends),
                "{how}"
            );
        }
    }
}

#[tokio::test]
async fn an_offline_session_is_listed_lives_by_refreshing_and_ends_when_its_parent_would_have() {
    let (world, mut ada) = with_ada().await;
    let first = world.flow(&mut ada, OFFLINE).await;
    let sessions = ada.load("/account").await.page().split_once(r#"id="sessions""#).unwrap().1.to_owned();
    assert!(sessions.contains("The App") && sessions.contains(text(&first.claims["sid"])));

    let mut tokens = first.tokens;
    for _ in 0..4 {
        world.site.wait("6d");
        world.site.core.sweep().await.unwrap();
        tokens = world.refresh("app", &tokens).await.ok().unwrap();
        assert_eq!(unverified_claims(&tokens["id_token"])["auth_time"], first.claims["auth_time"]);
    }
    assert_eq!(ada.browser.who().await, Value::Null);
    world.site.wait("6d");
    assert_eq!(world.refresh("app", &tokens).await.refusal(), "400 invalid_grant");
}

#[tokio::test]
async fn a_refresh_is_activity_but_no_proof_and_userinfo_is_neither() {
    let world = World::with("session.idle = '40m'").await;
    let mut ada = world.person(ADA).await;
    let tokens = world.flow(&mut ada, "").await.tokens;
    world.site.wait("30m");
    let tokens = world.refresh("app", &tokens).await.ok().unwrap();
    world.site.wait("30m");
    assert!(world.honours("app", &tokens).await);
    assert_eq!(world.site.database.count("sessions WHERE proven_at > created_at").await, 0);
    world.site.wait("10m");
    assert!(!world.honours("app", &tokens).await);
}

#[tokio::test]
async fn a_grant_keeps_its_passkey_proof_through_a_weaker_step_up_and_loses_it_with_the_passkey() {
    let (world, mut owner) = with_ada().await;
    let mut ada = Person { key: owner.key.clone(), ..world.by_mail(ADA).await };
    ada.step_up().await;
    let (plain, offline) = (
        world.flow(&mut ada, "client_id=vault").await,
        world.flow(&mut ada, &format!("client_id=vault&{OFFLINE}")).await,
    );
    let unbound = world.flow(&mut ada, "").await.tokens;
    ada.key.user_verified = false;
    ada.step_up().await;
    assert!(
        world.honours("vault", &plain.tokens).await
            && ada.authorize("client_id=vault").await.page().contains("Lost it?")
    );

    let id = owner.browser.get("/api/auth/passkey/list-user-passkeys").await.json[0]["id"].take();
    owner.submit("passkey/delete", &format!("id={}", text(&id))).await;
    let told = world.ended_sessions().await;
    for flow in [plain, offline] {
        assert!(
            told.len() == 2
                && told.contains(&flow.claims["sid"])
                && !world.honours("vault", &flow.tokens).await
        );
    }
    let claims = unverified_claims(&world.refresh("app", &unbound).await.ok().unwrap()["id_token"]);
    assert_eq!((text(&claims["acr"]), claims.get("auth_time")), ("1", None));
    assert!(ada.authorize("client_id=vault").await.page().contains("Your earlier passkeys are gone"));
}

#[tokio::test]
async fn a_stricter_rule_ends_what_it_no_longer_admits_for_good_whether_stored_or_in_the_settings() {
    let (world, mut ada) = with_ada().await;
    let (core, changes, mut by_mail) =
        (&world.site.core, format!("client_id=stored&{}", pkce()), world.by_mail(ADA).await);
    world.register("stored", |it| it.backchannel_logout_uri = world.notices_url.clone()).await.unwrap();
    let (strong, weak) = (world.flow(&mut ada, &changes).await, world.flow(&mut by_mail, &changes).await);
    for (allow, require_passkey, ends) in
        [("everyone", true, vec![&weak]), (BOB, true, vec![&strong]), ("everyone", false, vec![])]
    {
        core.change_application(&core.operator(), "stored", |it| {
            (it.allow, it.require_passkey) = (vec![allow.into()], require_passkey)
        })
        .await
        .unwrap();
        assert_eq!(
            world.ended_sessions().await,
            ends.iter().map(|flow| flow.claims["sid"].clone()).collect::<Vec<_>>()
        );
    }
    for flow in [strong, weak] {
        assert_eq!(world.refresh("stored", &flow.tokens).await.status, 400);
    }

    let fixed = world.flow(&mut ada, "").await;
    core.sweep().await.unwrap();
    world.site.reopen(&world.settings.replace(ADA, BOB)).await.unwrap().core.sweep().await.unwrap();
    assert!(
        world.ended_sessions().await == [fixed.claims["sid"].clone()]
            && !world.honours("app", &fixed.tokens).await
    );
}

#[tokio::test]
async fn a_browser_keeps_twenty_offline_sessions_and_the_applications_logout_ends_them_but_no_devices() {
    let (world, mut ada) = with_ada().await;
    let device = world.start_device().await;
    ada.answer_device(&device, true).await;
    let (device, mut last) = (world.poll("tv", &device).await.json, Value::Null);
    for _ in 0..21 {
        last = world
            .exchange("tv", &ada.code(&format!("client_id=tv&{OFFLINE}")).await, &[])
            .await
            .ok()
            .unwrap();
    }
    assert_eq!(world.ended_sessions().await.len(), 1);

    let url = |tokens: &Value| format!("/oauth/logout?id_token_hint={}", text(&tokens["id_token"]));
    assert!(ada.load(&url(&device)).await.page().contains("Sign out of"));
    ada.load(&url(&last)).await;
    assert!(world.ended_sessions().await.len() == 20 && world.honours("tv", &device).await);
}

#[tokio::test]
async fn a_notice_is_tried_again_with_a_new_token_through_a_restart_until_it_is_taken() {
    let (world, mut ada) = with_ada().await;
    world.flow(&mut ada, "").await;
    world.receiver.lock().unwrap().status = StatusCode::BAD_GATEWAY;
    ada.sign_out().await;
    for (wait, attempts) in [("0s", 1), ("0s", 0), ("1s", 1), ("1s", 0), ("1s", 1), ("2d", 1)] {
        world.site.wait(wait);
        assert_eq!(world.logout_tokens().await.len(), attempts, "after {wait}");
    }
    world.receiver.lock().unwrap().status = StatusCode::NO_CONTENT;
    let restarted = world.replica().await;
    world.site.wait("5m");
    restarted.verify("app", &restarted.logout_tokens().await[0], "logout+jwt").await;
    assert_eq!(world.site.database.count("mail_queue WHERE receiver <> ''").await, 0);
}

#[tokio::test]
async fn an_application_that_never_answers_delays_neither_mail_nor_another() {
    let (world, mut ada) = with_ada().await;
    let silent = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    world
        .register("dead", |it| {
            it.backchannel_logout_uri = format!("http://{}/", silent.local_addr().unwrap())
        })
        .await
        .unwrap();
    let core = world.site.core.clone();
    let _background: tokio::task::JoinSet<_> =
        [async move { core.run_background().await }].into_iter().collect();
    world.flow(&mut ada, &format!("client_id=dead&{}", pkce())).await;
    // All that is slow comes first, since the attempt is held only until it times out.
    let mut carol = world.person("carol@example.com").await;
    world.register("alive", |it| it.backchannel_logout_uri = world.notices_url.clone()).await.unwrap();
    world.flow(&mut carol, &format!("client_id=alive&{}", pkce())).await;
    ada.sign_out().await;
    let _held = silent.accept().await.unwrap();

    carol.sign_out().await;
    world.site.browser().request_code(BOB).await.unwrap();
    until("all else to be sent", async || {
        (world.site.database.count("mail_queue WHERE receiver <> 'dead'").await == 0).then_some(())
    })
    .await;
    assert_eq!(world.refusals(Some("dead")).await.len(), 0);
    assert_eq!(world.receiver.lock().unwrap().bodies.len(), 1);
}

#[tokio::test]
async fn a_deleted_application_is_told_and_neither_its_namesake_nor_an_import_revives_anything() {
    let (world, mut ada) = with_ada().await;
    let (core, url) = (&world.site.core, world.notices_url.clone());
    world.register("gone", |it| it.backchannel_logout_uri = url).await.unwrap();
    let flow = world.flow(&mut ada, &format!("client_id=gone&{OFFLINE}&{}", pkce())).await;
    let export = world.export().await;
    assert_eq!(world.import(&export).await, "");

    core.delete_application(&core.operator(), "gone").await.unwrap();
    assert_eq!(world.ended_sessions().await, [flow.claims["sid"].clone()]);
    for site in [&world, &world.moved().await] {
        assert_eq!(site.import(&export).await, "the application gone: it was deleted here\n");
    }
    world.register("gone", |_| ()).await.unwrap();
    assert_eq!(
        (world.userinfo(&flow.tokens).await.status, world.refresh("gone", &flow.tokens).await.status),
        (401, 400)
    );
}

#[tokio::test]
async fn a_site_that_moves_by_export_keeps_its_applications_tokens_and_consents() {
    let world = World::with("secret = 'a secret of thirty-two characters'").await;
    let mut ada = world.person(ADA).await;
    world
        .register("stored", |it| (it.consent, it.backchannel_logout_uri) = (true, world.notices_url.clone()))
        .await
        .unwrap();
    let changes = format!("client_id=stored&{}", pkce());
    let page = ada.authorize(&changes).await;
    let before = world.finish(&ada.answer(&page, true).await, &changes).await;

    let moved = world.moved().await;
    ada.browser = ada.browser.at(&moved.nobody.url);
    assert_eq!(moved.refresh("stored", &before.tokens).await.status, 200);
    assert!(ada.authorize(&changes).await.fields().contains_key("code"));
    assert!(
        ada.authorize(&format!("{changes}&scope=openid email"))
            .await
            .page()
            .contains("See your email address")
    );
    ada.sign_out().await;
    assert_eq!(moved.ended_sessions().await, [before.claims["sid"].clone()]);
}

#[tokio::test]
async fn keys_rotate_and_a_new_one_is_published_before_it_signs() {
    let world = World::with("api.key_rotation = '1d'").await;
    let mut ada = world.person(ADA).await;
    let published =
        async || world.nobody.clone().get("/oauth/jwks").await.json["keys"].as_array().unwrap().len();
    let kid = |flow: &Flow| jsonwebtoken::decode_header(text(&flow.tokens["id_token"])).unwrap().kid;
    let first = world.flow(&mut ada, "").await;

    world.site.wait("1d");
    let last_of_the_old = world.flow(&mut ada, "").await;
    assert_eq!((published().await, kid(&last_of_the_old)), (4, kid(&first)));
    world.site.wait("20m");
    assert_ne!(kid(&world.flow(&mut ada, "").await), kid(&first));
    world.verify("app", &last_of_the_old.tokens["access_token"], "at+jwt").await;
    assert!(world.honours("app", &last_of_the_old.tokens).await);

    world.site.wait("2h");
    assert_eq!(published().await, 2);
    world.flow(&mut ada, &format!("prompt=none&id_token_hint={}", text(&first.tokens["id_token"]))).await;
}
