//! `/invite`: an invitation becomes a passkey and a session. Opening it changes nothing.

use latchkey::Result;
use leptos::prelude::*;

use super::layout::Card;
use super::parts::NeedsWasm;
use crate::islands::AddPasskey;
use crate::web::{Page, Visit};
use crate::widgets::{Glyph, Hidden};

pub async fn page(visit: Visit) -> Result<Page> {
    let token = visit.query("token").unwrap_or_default();
    let invitation = visit.core.invitation(&token).await?;
    visit.mark_browser()?;
    let heading = format!("Welcome to {}", visit.core.config().site_name());
    Ok(Page::new("Your invitation", move || {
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
            </Card>
        }
    }))
}
