//! `/invite`: an invitation becomes a passkey and a session. Opening it changes nothing.

use latchkey::Result;
use leptos::prelude::*;
use leptos::server_fn::ServerFn;

use super::layout::Card;
use super::parts::NeedsWasm;
use crate::forms::changes::AcceptInvitation;
use crate::islands::AddPasskey;
use crate::web::{Page, Visit, with_next};
use crate::widgets::{Glyph, Hidden};

pub async fn page(visit: Visit) -> Result<Page> {
    let token = visit.query("token").unwrap_or_default();
    let invitation = visit.core.invitation(&token).await?;
    visit.mark_browser()?;
    let session = visit.session_if_any().await.unwrap_or_default();
    let is_invitee = session.is_some_and(|session| session.user().email == invitation.email);
    let sign_in = with_next("/login", visit.destination(visit.here()).as_ref());
    let heading = format!("Welcome to {}", visit.core.config().site_name());
    Ok(Page::new("Your invitation", move || {
        // A device that holds the account's passkey refuses to make another, and the role would be out of reach.
        let other_way = match is_invitee {
            true => Some(
                view! {
                    <form class="stack" method="post" action=AcceptInvitation::PATH>
                        <Hidden name="token" value=token.clone() />
                        <button class="button">"Accept without a new passkey"</button>
                    </form>
                }
                .into_any(),
            ),
            false => invitation.administrator.then(|| {
                view! { <p class="aside"><a href=sign_in>"Have a passkey already? Sign in first"</a></p> }
                    .into_any()
            }),
        };
        view! {
            <Card heading glyph=Glyph::PASSKEY>
                <p class="muted">
                    "Create a passkey for "<strong>{invitation.email.to_string()}</strong>
                    ". It signs you in with your fingerprint, face or screen lock, and can’t be guessed or phished."
                </p>
                <AddPasskey step_up=String::new() resume=false>
                    <Hidden name="invitation" value=token />
                </AddPasskey>
                <NeedsWasm />
                {other_way}
            </Card>
        }
    }))
}
