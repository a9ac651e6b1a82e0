//! The dialog that asks for proof before a sensitive change.

use std::sync::Arc;

use latchkey::Result;
use leptos::prelude::*;
use leptos::server_fn::ServerFn;

use super::Account;
use crate::forms::changes::{CarryOn, Change, SendStepUpCode};
use crate::islands::StepUpButton;
use crate::pages::parts::{Field, Input, Message, NeedsWasm, OutboxHint};
use crate::web::json;
use crate::widgets::Hidden;

pub struct Proof {
    change: Change,
    code_sent: bool,
}

impl Proof {
    pub async fn wanted(account: &Account) -> Result<Option<Self>> {
        let Some(change) = Change::pending(&account.visit).filter(|_| account.asks("proof")) else {
            return Ok(None);
        };
        let code_sent = account.visit.core.pending_step_up_code(&account.session).await?.is_some();
        Ok(Some(Self { change, code_sent }))
    }
}

#[component]
pub fn StepUp(account: Arc<Account>, proof: Proof) -> impl IntoView {
    let (user, flash) = (account.session.user(), account.flash.at("proof"));
    let change = {
        let change = json(&proof.change);
        move || view! { <Hidden name="change" value=change.clone() /> }
    };
    let by_code = if proof.code_sent {
        view! {
            <form class="stack" method="post" action=CarryOn::PATH>
                <p class="muted">"We sent a code to "<strong>{user.email.to_string()}</strong>"."</p>
                <OutboxHint />
                <Field id="proof-code" label="Code" input=Input::Code flash focus=true />
                {change()}
                <button class="button primary">"Verify"</button>
            </form>
        }
        .into_any()
    } else {
        view! { <Message flash /> }.into_any()
    };
    let send_code = account.visit.core.may_use_email(user).then(|| view! {
        <form class="stack" method="post" action=SendStepUpCode::PATH>
            <button class="button">{if proof.code_sent { "Send a new code" } else { "Email me a code" }}</button>
        </form>
    });
    let by_passkey = account.has_working_passkey().then(move || {
        view! {
            <StepUpButton carry_on=CarryOn::PATH.into()>{change()}</StepUpButton>
            <NeedsWasm />
        }
    });
    view! {
        <dialog open aria-labelledby="proof-title">
            <div class="stack">
                <h2 id="proof-title">"Confirm it’s you"</h2>
                <p class="muted">{format!("It’s been a while since you signed in. Confirm it’s you to {}.", proof.change.purpose())}</p>
                {by_code}
                {by_passkey}
                {send_code}
                <p class="aside">
                    {account.recovery.is_some().then(|| view! { <a href="/login/recovery">"Use a recovery code"</a> })}
                    <a href="/account">"Cancel"</a>
                </p>
            </div>
        </dialog>
    }
}
