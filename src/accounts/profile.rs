//! What people can do to their own account as a whole.

use serde_json::{Map, Value, json};
use uuid::Uuid;

use super::User;
use crate::audit::Event;
use crate::mail::Notice;
use crate::secrets::base64url;
use crate::store::{Opened, Tx};
use crate::{Client, Email, Error, FreshSession, Latchkey, Method, Name, Result, Session, Signals};

impl Latchkey {
    pub async fn set_display_name(&self, session: &Session, name: &Name) -> Result<()> {
        self.update_profile(session, Map::from_iter([("name".into(), name.or("").into())])).await.map(drop)
    }

    /// See [`User::merge_metadata`].
    pub async fn update_profile(&self, session: &Session, changes: Map<String, Value>) -> Result<User> {
        let (mut tx, before) = self.begin_as(session).await?;
        let mut user = before.clone();
        user.merge_metadata(changes)?;
        tx.update_user(&mut user).await?;
        self.audit_profile(&mut tx, &before, &user, &session.client).await?;
        tx.commit().await?;
        Ok(user)
    }

    pub(crate) async fn audit_profile(
        &self,
        tx: &mut Tx,
        before: &User,
        user: &User,
        client: &Client,
    ) -> Result<()> {
        if user.display_name != before.display_name {
            self.audit(tx, user, Event::NameChanged, &user.display_name, client).await?;
        }
        if (&user.user_metadata, &user.app_metadata) != (&before.user_metadata, &before.app_metadata) {
            self.audit(tx, user, Event::MetadataChanged, "", client).await?;
        }
        Ok(())
    }

    /// Switching it on needs a passkey and saved recovery codes, since nothing else will let them in.
    pub async fn set_passkeys_only(&self, session: &FreshSession, on: bool) -> Result<()> {
        let (mut tx, mut user) = self.begin_as(session).await?;
        if user.passkeys_only == on {
            return tx.commit().await;
        }
        if on {
            self.require_passkeys()?;
            user.may_use_passkeys()?;
            if self.working_passkeys(&mut tx, user.id).await?.is_empty() {
                return Err(Error::PasskeyRequired);
            }
            if !tx.recovery_status(user.id).await?.is_some_and(|codes| codes.saved) {
                return Err(Error::RecoveryCodesRequired);
            }
            tx.revoke_links(user.id, &user.email).await?;
            for method in [Method::Email, Method::Provider, Method::AdminLink] {
                tx.delete_sessions(user.id, Some(session.id()), Opened::By(method)).await?;
            }
        }
        user.passkeys_only = on;
        tx.update_user(&mut user).await?;
        let event = if on { Event::PasskeysOnlyOn } else { Event::PasskeysOnlyOff };
        self.audit(&mut tx, &user, event, "", &session.client).await?;
        self.notify(&mut tx, &user, Notice::PasskeysOnly(on), &session.client).await?;
        tx.commit().await
    }

    /// Moves a locked user to another address, and revokes what the old mailbox could still open or
    /// has opened, but for the session `keep`.
    pub(crate) async fn move_to_address(
        &self,
        tx: &mut Tx,
        user: &mut User,
        email: Email,
        keep: Option<Uuid>,
        client: &Client,
    ) -> Result<()> {
        if tx.user_by_email(&email).await?.is_some() {
            return Err(Error::EmailTaken);
        }
        // An open link to the new address was not made with this account in mind.
        for address in [&user.email, &email] {
            tx.revoke_links(user.id, address).await?;
        }
        tx.delete_sessions(user.id, keep, Opened::By(Method::Email)).await?;
        self.notify(tx, user, Notice::EmailChanged(&email), client).await?;
        user.email = email;
        tx.update_user(user).await?;
        self.audit(tx, user, Event::EmailChanged, user.email.as_str(), client).await
    }

    /// Everything that is kept about the user, but for hashes of secrets.
    pub async fn personal_data(&self, session: &Session) -> Result<Value> {
        let sessions: Vec<_> =
            self.sessions(session).await?.iter().map(crate::SessionRecord::summary).collect();
        let activity = self.all_activity(session).await?;
        let activity = activity
            .iter()
            .map(|it| json!({ "at": it.at, "event": it.event, "what": it.describe(), "client": it.client }));
        Ok(json!({
            "exported_at": self.now(),
            "account": session.user(),
            "passkeys": self.passkeys(session).await?,
            "providers": self.identities(session).await?,
            "sessions": sessions,
            "recovery_codes": self.recovery_status(session).await?,
            "activity": activity.collect::<Vec<_>>(),
        }))
    }

    /// Deletes the account with all that belongs to it. Returns the signals that remove its
    /// passkeys from the password manager.
    pub async fn delete_account(&self, session: &FreshSession) -> Result<Signals> {
        let (mut tx, user) = self.begin_as(session).await?;
        let passkeys = tx.passkeys(user.id).await?;
        self.erase(&mut tx, &user, &session.client).await?;
        tx.commit().await?;
        Ok(self.signal_deleted(passkeys.iter().map(|it| base64url(&it.credential_id))))
    }
}
