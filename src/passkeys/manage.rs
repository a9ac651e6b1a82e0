//! Listing, renaming and deleting one's own passkeys.

use uuid::Uuid;

use super::Passkey;
use crate::audit::Event;
use crate::mail::Notice;
use crate::{Error, FreshSession, Latchkey, Name, Result, Session};

impl Latchkey {
    /// Oldest first.
    pub async fn passkeys(&self, session: &Session) -> Result<Vec<Passkey>> {
        self.store.read().await?.passkeys(session.user().id).await
    }

    /// An empty name restores the one that it got by default.
    pub async fn rename_passkey(&self, session: &Session, id: Uuid, name: &Name) -> Result<Passkey> {
        let (mut tx, user) = self.begin_as(session).await?;
        let mut passkey = tx.passkey(user.id, id).await?.ok_or(Error::PasskeyNotFound)?;
        let name = name.or(&passkey.default_name).to_owned();
        if name != passkey.name {
            passkey.name = name;
            tx.update_passkey(&passkey).await?;
            self.audit(&mut tx, &user, Event::PasskeyRenamed, &passkey.name, &session.client).await?;
            tx.commit().await?;
        }
        Ok(passkey)
    }

    /// Also ends the other sessions that it opened. The last way in cannot be deleted.
    pub async fn delete_passkey(&self, session: &FreshSession, id: Uuid) -> Result<Passkey> {
        let (mut tx, user) = self.begin_as(session).await?;
        let passkey = tx.passkey(user.id, id).await?.ok_or(Error::PasskeyNotFound)?;
        // Recovery codes do not count as a way in: they run out.
        let working = self.working_passkeys(&mut tx, user.id).await?;
        if matches!(working.as_slice(), [only] if only.id == id)
            && !self.may_use_email(&user)
            && !user.standing.sso_managed
        {
            return Err(Error::LastWayIn);
        }

        tx.bury_passkey(&passkey, self.now()).await?;
        tx.delete_other_sessions_by_passkey(user.id, session.id(), id).await?;
        self.audit(&mut tx, &user, Event::PasskeyDeleted, &passkey.name, &session.client).await?;
        self.notify(&mut tx, &user, Notice::PasskeyDeleted(&passkey.name), &session.client).await?;
        tx.commit().await?;
        Ok(passkey)
    }
}
