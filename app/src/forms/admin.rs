//! The admin console's forms. Each is a [`Change`], so stale proof is renewed and the action carries on.

use latchkey::config::Overrides;
use latchkey::{Admin, Email, Terms, User};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Back;
use super::changes::Change;
use crate::problem::Problem;
use crate::web::{Extra, Flash, Visit, json, onward_url};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Action {
    /// Look at this page.
    Open(String),
    RevokePasskey {
        user: Uuid,
        id: Uuid,
    },
    RevokeSession {
        user: Uuid,
        id: Uuid,
    },
    Ban {
        user: Uuid,
        on: bool,
    },
    SetAdministrator {
        user: Uuid,
        on: bool,
    },
    DeleteUser(Uuid),
    Invite {
        email: String,
        administrator: bool,
    },
    Withdraw(String),
    Settings {
        wanted: Overrides,
        confirmed: bool,
    },
}

impl Action {
    /// Said in full, since proof must not be given for something that another person left waiting.
    pub fn purpose(&self) -> String {
        let words = match self {
            Self::Open(_) => "use the admin console",
            Self::RevokePasskey { .. } => "revoke a user’s passkey",
            Self::RevokeSession { .. } => "end a user’s session",
            Self::Ban { on: true, .. } => "ban a user",
            Self::Ban { on: false, .. } => "lift a user’s ban",
            Self::SetAdministrator { on: true, .. } => "make a user an administrator",
            Self::SetAdministrator { on: false, .. } => "remove an administrator",
            Self::DeleteUser(_) => "delete a user",
            Self::Invite { email, administrator: true } => {
                return format!("invite {email} as an administrator");
            }
            Self::Invite { email, administrator: false } => return format!("invite {email}"),
            Self::Withdraw(email) => return format!("withdraw the invitation for {email}"),
            Self::Settings { .. } => "change the site’s settings",
        };
        words.into()
    }

    pub fn page(&self) -> String {
        match self {
            Self::Open(_) => "/admin".into(),
            Self::RevokePasskey { user, .. }
            | Self::RevokeSession { user, .. }
            | Self::Ban { user, .. }
            | Self::SetAdministrator { user, .. }
            | Self::DeleteUser(user) => format!("/admin/users/{user}"),
            Self::Invite { .. } | Self::Withdraw(_) => "/admin/invitations".into(),
            Self::Settings { .. } => "/admin/settings".into(),
        }
    }

    pub fn back(&self) -> Back {
        match self {
            Self::Invite { email, .. } => Back::to(self.page(), "invitee").keeping(email),
            Self::Settings { wanted, .. } => Back::to(self.page(), "page").keeping(&json(wanted)),
            _ => Back::to(self.page(), "page"),
        }
    }

    pub async fn carry_out(&self, visit: &Visit, admin: &Admin) -> latchkey::Result<String> {
        let (core, mut url, mut extra) = (&visit.core, self.page(), None);
        let text = match self {
            Self::Open(page) => return Ok(onward_url(visit.destination(page).as_ref())),
            Self::RevokePasskey { user, id } => {
                core.revoke_passkey(admin, *user, *id).await.map(|()| "Passkey revoked.")?
            }
            Self::RevokeSession { user, id } => {
                core.revoke_session(admin, *user, *id).await.map(|()| "That session has ended.")?
            }
            Self::Ban { user, on } => core
                .set_banned(admin, *user, *on)
                .await
                .map(|_| if *on { "This user is banned." } else { "The ban is lifted." })?,
            Self::SetAdministrator { user, on } => {
                let set = |user: &mut User| {
                    user.standing.administrator = *on;
                    Ok(())
                };
                core.edit_user(admin, *user, set).await.map(|_| "Role changed.")?
            }
            Self::DeleteUser(user) => {
                url = "/admin/users".into();
                core.delete_user(admin, *user).await.map(|_| "User deleted.")?
            }
            Self::Invite { email, administrator } => {
                let invited = core
                    .invite(
                        admin,
                        &Email::parse(email)?,
                        Terms { administrator: *administrator, ..Terms::default() },
                    )
                    .await?;
                extra = Some(Extra::Link(invited.url));
                if invited.mailed {
                    "The invitation was mailed. This is its link, shown only once:"
                } else {
                    "Nothing was mailed, so pass this link on yourself. It is shown only once:"
                }
            }
            Self::Withdraw(email) => core
                .withdraw_invitation(admin, &Email::parse(email)?)
                .await
                .map(|()| "Invitation withdrawn.")?,
            Self::Settings { wanted, confirmed } => {
                let changes =
                    wanted.clone().differing_from(&core.reload_settings().await?.config().overridable());
                core.change_settings(admin, changes, *confirmed).await.map(|_| "Settings saved.")?
            }
        };
        visit.flash(&Flash { extra, ..Flash::good("page", text) });
        Ok(url)
    }
}

#[server(prefix = "/_fn", endpoint = "admin/passkey/revoke")]
pub async fn revoke_passkey(user: Uuid, id: Uuid) -> Result<(), Problem> {
    Change::Administer(Action::RevokePasskey { user, id }).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/session/revoke")]
pub async fn revoke_session(user: Uuid, id: Uuid) -> Result<(), Problem> {
    Change::Administer(Action::RevokeSession { user, id }).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/ban")]
pub async fn ban(user: Uuid, on: bool) -> Result<(), Problem> {
    Change::Administer(Action::Ban { user, on }).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/role")]
pub async fn set_administrator(user: Uuid, on: bool) -> Result<(), Problem> {
    Change::Administer(Action::SetAdministrator { user, on }).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/delete")]
pub async fn delete_user(user: Uuid) -> Result<(), Problem> {
    Change::Administer(Action::DeleteUser(user)).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/invite")]
pub async fn invite(
    #[server(default)] email: String,
    #[server(default)] administrator: bool,
) -> Result<(), Problem> {
    Change::Administer(Action::Invite { email, administrator }).submit().await
}

#[server(prefix = "/_fn", endpoint = "admin/withdraw")]
pub async fn withdraw(email: String) -> Result<(), Problem> {
    Change::Administer(Action::Withdraw(email)).submit().await
}

/// A field that is fixed in the settings is disabled, and so is not sent.
#[server(prefix = "/_fn", endpoint = "admin/settings")]
pub async fn save_settings(
    enabled: Option<bool>,
    rp_id: Option<String>,
    name: Option<String>,
    origins: Option<String>,
    #[server(default)] confirmed: bool,
) -> Result<(), Problem> {
    let wanted = Overrides {
        passkey_enabled: enabled,
        webauthn_rp_id: rp_id,
        webauthn_rp_display_name: name,
        webauthn_rp_origins: origins,
    };
    Change::Administer(Action::Settings { wanted, confirmed }).submit().await
}
