//! The person's name and address, and their data as a whole.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::server_fn::ServerFn;

use super::Account;
use crate::forms::account::SetDisplayName;
use crate::forms::changes::{ConfirmEmailChange, DeleteAccount, RequestEmailChange};
use crate::islands::{Confirm, Question};
use crate::pages::layout::{Section, Setting};
use crate::pages::parts::{Field, Input, Message, OutboxHint};

#[component]
pub fn Profile(account: Arc<Account>) -> impl IntoView {
    let user = account.session.user().clone();
    let may_move = account.visit.core.config().mail.is_some() && user.may_use_passkeys().is_ok();
    let flash = account.flash.at("display-name");
    view! {
        <Section id="profile" heading="Profile" lead="How this site and your password manager know you.">
            <div class="panel">
                <form class="padded" method="post" action=SetDisplayName::PATH>
                    <Field id="display-name" label="Display name" input=Input::Name("name") value=user.display_name flash>
                        <button class="button">"Update"</button>
                    </Field>
                </form>
                {may_move.then(|| view! { <Address account /> })}
            </div>
        </Section>
    }
}

#[component]
fn Address(account: Arc<Account>) -> impl IntoView {
    let code_flash = account.flash.at("address-code");
    let second_step = match &account.new_address {
        Some(pending) => view! {
            <form class="stack" method="post" action=ConfirmEmailChange::PATH>
                <p class="muted">"To move your account to "<strong>{pending.email.to_string()}</strong>", enter the code that we sent there."</p>
                <OutboxHint />
                <Field id="address-code" label="Code" input=Input::Code flash=code_flash>
                    <button class="button primary">"Verify"</button>
                </Field>
            </form>
        }
        .into_any(),
        None => view! { <Message flash=code_flash /> }.into_any(),
    };
    view! {
        <div class="padded stack">
            <form method="post" action=RequestEmailChange::PATH novalidate>
                <Field id="new-address" label="New email address" input=Input::Email("email") flash=account.flash.at("new-address")>
                    <button class="button">"Change address"</button>
                </Field>
            </form>
            {second_step}
        </div>
    }
}

#[component]
pub fn YourData(account: Arc<Account>) -> impl IntoView {
    let words = [
        "Delete account",
        "Delete your account?",
        "Your passkeys, sessions and history go with it. This can’t be undone.",
    ];
    let question = Question::new(&account.visit, "delete-account", DeleteAccount::PATH, words);
    view! {
        <Section id="data" heading="Your data" lead="Take it with you, or remove it for good.">
            <Message flash=account.flash.at("data") />
            <div class="panel">
                <Setting title="A copy of everything" text="Your profile, passkeys, sessions and activity, as JSON." badge=None>
                    <a class="button small" href="/account/export">"Download your data"</a>
                </Setting>
                <Setting title="Leave for good" text="Removes the account and all that belongs to it." badge=None>
                    <Confirm question />
                </Setting>
            </div>
        </Section>
    }
}
