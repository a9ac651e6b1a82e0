//! What people can do to their own account as a whole.

use serde_json::{Value, json};

use super::User;
use crate::audit::Event;
use crate::mail::Notice;
use crate::secrets::base64url;
use crate::store::Tx;
use crate::{Email, Error, FreshSession, Latchkey, Method, Name, Result, Session, Signals};

impl Latchkey {
    pub async fn set_display_name(&self, session: &Session, name: &Name) -> Result<()> {
        let (mut tx, mut user) = self.begin_as(session).await?;
        if user.display_name == name.or("") {
            return Ok(());
        }
        user.display_name = name.or("").into();
        tx.update_user(&user, self.now()).await?;
        self.audit(&mut tx, &user, Event::NameChanged, &user.display_name, &session.client).await?;
        tx.commit().await
    }

    /// Switching it on needs a passkey and saved recovery codes, since nothing else will let them in.
    pub async fn set_passkeys_only(&self, session: &FreshSession, on: bool) -> Result<()> {
        let (mut tx, mut user) = self.begin_as(session).await?;
        if user.passkeys_only == on {
            return Ok(());
        }
        if on {
            self.config.passkey.enabled.then_some(()).ok_or(Error::PasskeysDisabled)?;
            user.may_use_passkeys()?;
            if self.working_passkeys(&mut tx, user.id).await?.is_empty() {
                return Err(Error::PasskeyRequired);
            }
            if !tx.recovery_status(user.id).await?.is_some_and(|codes| codes.saved) {
                return Err(Error::RecoveryCodesRequired);
            }
            close_mailbox(&mut tx, &user, session).await?;
        }
        user.passkeys_only = on;
        tx.update_user(&user, self.now()).await?;
        let event = if on { Event::PasskeysOnlyOn } else { Event::PasskeysOnlyOff };
        self.audit(&mut tx, &user, event, "", &session.client).await?;
        self.notify(&mut tx, &user, Notice::PasskeysOnly(on), &session.client).await?;
        tx.commit().await
    }

    /// Moves a locked user to an address that was just proven.
    pub(crate) async fn move_to_address(
        &self,
        tx: &mut Tx,
        session: &Session,
        mut user: User,
        email: Email,
    ) -> Result<()> {
        if tx.user_by_email(&email).await?.is_some() {
            return Err(Error::EmailTaken);
        }
        close_mailbox(tx, &user, session).await?;
        self.notify(tx, &user, Notice::EmailChanged(&email), &session.client).await?;
        user.email = email;
        tx.update_user(&user, self.now()).await?;
        self.audit(tx, &user, Event::EmailChanged, user.email.as_str(), &session.client).await
    }

    /// Everything that is kept about the user, but for hashes of secrets.
    pub async fn personal_data(&self, session: &Session) -> Result<Value> {
        let passkeys: Vec<_> = (self.passkeys(session).await?.iter())
            .map(|it| {
                json!({
                    "id": it.id, "name": it.name, "provider": it.provider(), "aaguid": it.aaguid, "rp_id": it.rp_id,
                    "credential_id": base64url(&it.credential_id), "public_key": base64url(&it.public_key),
                    "user_handle": it.user_handle.as_ref().map(base64url), "counter": it.counter,
                    "backup_eligible": it.backup_eligible, "backed_up": it.backed_up, "attachment": it.attachment,
                    "transports": it.transports, "created_at": it.created_at, "last_used_at": it.last_used_at,
                })
            })
            .collect();
        Ok(json!({
            "exported_at": self.now(),
            "account": session.user(),
            "passkeys": passkeys,
            "sessions": self.sessions(session).await?,
            "recovery_codes": self.recovery_status(session).await?,
            "activity": self.all_activity(session).await?,
        }))
    }

    /// Deletes the account with all that belongs to it. Returns the signals that remove its
    /// passkeys from the password manager.
    pub async fn delete_account(&self, session: &FreshSession) -> Result<Signals> {
        let (mut tx, user) = self.begin_as(session).await?;
        let passkeys = tx.passkeys(user.id).await?;
        self.erase(&mut tx, &user).await?;
        self.notify(&mut tx, &user, Notice::AccountDeleted, &session.client).await?;
        tx.commit().await?;
        Ok(self.signal_deleted(passkeys.iter().map(|it| base64url(&it.credential_id))))
    }

    /// What remains is tombstones without an owner, and one audit row with the user's id alone.
    async fn erase(&self, tx: &mut Tx, user: &User) -> Result<()> {
        self.bury_all_passkeys(tx, user).await?;
        tx.revoke_email_codes(user.id, &user.email).await?;
        tx.delete_user(user.id).await?;
        self.audit(tx, user, Event::AccountDeleted, "", &crate::Client::default()).await
    }
}

/// Revokes what the user's present mailbox could still open, or has opened elsewhere.
async fn close_mailbox(tx: &mut Tx, user: &User, session: &Session) -> Result<()> {
    tx.revoke_email_codes(user.id, &user.email).await?;
    tx.delete_other_sessions_by_method(user.id, session.id(), Method::Email).await?;
    Ok(())
}
