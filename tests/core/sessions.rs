//! How sessions last, end, and are made fresh.

use latchkey::{Binding, Device, Error};
use latchkey_testkit::{Authenticator, Site, name};

use crate::{ADA, BOB};

#[tokio::test]
async fn a_session_ends_when_idle_and_at_its_lifetime_however_busy() {
    let site = Site::new().await;
    let (busy, idle) = (site.signed_in(ADA).await, site.signed_in(ADA).await);
    for _ in 0..4 {
        site.wait("6d");
        busy.session().await;
    }
    refused!(idle.try_session().await, Error::NotSignedIn);
    assert_eq!(site.core.sessions(&busy.session().await).await.unwrap().len(), 1);
    site.wait("6d");
    refused!(busy.try_session().await, Error::NotSignedIn);
}

#[tokio::test]
async fn a_request_in_flight_cannot_act_for_a_session_that_has_ended() {
    let site = Site::new().await;
    let ada = site.signed_in(ADA).await;
    let in_flight = ada.fresh().await;
    let made = Authenticator::default().create(&ada.creation_options().await.unwrap());
    site.core.sign_out(&ada.session_token.unwrap(), &ada.client).await.unwrap();

    refused!(
        site.core.finish_registration(&in_flight, Binding::Session, &made, &name("")).await,
        Error::NotSignedIn
    );
    refused!(ada.try_session().await, Error::NotSignedIn);
    assert_eq!(site.database.count("sessions").await, 0);
}

#[tokio::test]
async fn people_end_their_own_sessions_and_nobody_elses() {
    let site = Site::new().await;
    let (ada, second, third) =
        (site.signed_in(ADA).await, site.signed_in(ADA).await, site.signed_in(ADA).await);
    let bob = site.signed_in(BOB).await;
    site.core.end_session(&bob.session().await, second.session().await.id()).await.unwrap();
    site.core.end_session(&ada.session().await, second.session().await.id()).await.unwrap();
    refused!(second.try_session().await, Error::NotSignedIn);
    third.session().await;

    site.core.end_other_sessions(&ada.session().await).await.unwrap();
    refused!(third.try_session().await, Error::NotSignedIn);
    bob.session().await;
    assert_eq!(
        ada.activity().await[..2],
        ["Ended all other sessions", "Ended a session in Chrome on Windows"]
    );
}

#[tokio::test]
async fn lost_phone_deleting_its_passkey_ends_the_other_sessions_that_it_opened() {
    let site = Site::new().await;
    let (by_email, mut key) = site.with_passkey(ADA).await;
    let (mut phone, mut laptop) = (site.browser(), site.browser());
    phone.sign_in(&mut key).await.unwrap();
    laptop.sign_in(&mut key).await.unwrap();

    site.core.delete_passkey(&laptop.fresh().await, laptop.passkeys().await[0].id).await.unwrap();

    refused!(phone.try_session().await, Error::NotSignedIn);
    refused!(phone.sign_in(&mut key).await, Error::CredentialDeleted { .. });
    assert_eq!(site.core.sessions(&by_email.session().await).await.unwrap().len(), 2);
}

#[tokio::test]
async fn a_stolen_old_cookie_cannot_add_a_passkey_even_once_its_owner_steps_up() {
    let site = Site::new().await;
    let (mut ada, mut key) = site.with_passkey(ADA).await;
    let (_, mut thiefs_key) = site.with_passkey(BOB).await;
    site.wait("15m");
    let mut thief = ada.clone();

    refused!(thief.creation_options().await, Error::StaleProof);
    refused!(thief.step_up(&mut thiefs_key).await, Error::WrongAccount);
    refused!(thief.creation_options().await, Error::StaleProof);

    let before = ada.session().await.id();
    assert_eq!(ada.step_up(&mut key).await.unwrap().id(), before);
    ada.add_passkey(&mut Authenticator::default()).await.unwrap();
    refused!(thief.creation_options().await, Error::NotSignedIn);
}

#[tokio::test]
async fn a_code_steps_up_only_the_session_that_asked_for_it() {
    let site = Site::new().await;
    let (mut ada, other) = (site.signed_in(ADA).await, site.signed_in(ADA).await);
    site.wait("15m");
    let session = ada.session().await;
    site.core.send_step_up_code(&session).await.unwrap();
    let mail = site.mail_about(ADA, "confirmation code").await;

    refused!(site.core.step_up_with_code(&other.session().await, mail.code()).await, Error::CodeExpired);
    refused!(ada.enter_code(ADA, mail.code()).await, Error::CodeExpired);
    refused!(site.core.step_up_with_code(&session, &mail.wrong_code()).await, Error::CodeWrong);
    ada.keep(site.core.step_up_with_code(&session, mail.code()).await.unwrap());
    refused!(site.core.step_up_with_code(&*ada.fresh().await, mail.code()).await, Error::CodeExpired);
    refused!(site.core.fresh(&other.session().await), Error::StaleProof);
}

#[tokio::test]
async fn proof_that_would_go_stale_during_the_prompt_is_refused_before_it() {
    let site = Site::new().await;
    let ada = site.signed_in(ADA).await;
    site.wait("870s");
    refused!(
        site.core.start_registration(&ada.fresh().await, Binding::Session, Device::Any, None).await,
        Error::StaleProof
    );
}

#[tokio::test]
async fn zero_turns_step_up_off() {
    let site = Site::with("session.fresh_for = '0s'").await;
    let ada = site.signed_in(ADA).await;
    site.wait("6d");
    ada.add_passkey(&mut Authenticator::default()).await.unwrap();
}

#[tokio::test]
async fn sessions_looked_up_together_each_get_their_own_answer() {
    let site = Site::new().await;
    let ended = site.signed_in(ADA).await;
    site.core.end_all_sessions(&ended.session().await).await.unwrap();
    let browsers = [
        (site.signed_in(ADA).await, Ok(ADA)),
        (ended, Err(Error::NotSignedIn)),
        (site.signed_in(BOB).await, Ok(BOB)),
    ];
    for count in [2, 16, 17, 100] {
        let asked = browsers.iter().cycle().take(count).map(async |(browser, expected)| {
            let found = browser.try_session().await.map(|session| session.user().email.to_string());
            assert_eq!(found, expected.clone().map(String::from));
        });
        futures::future::join_all(asked).await;
    }
}
