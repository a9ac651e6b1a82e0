//! What the site's operator can do to accounts. Holding the database is the authorisation.

use uuid::Uuid;

use super::{Standing, User};
use crate::audit::Event;
use crate::{Client, Email, Error, Latchkey, Result};

impl Latchkey {
    /// Creates an account, whatever `signup` says.
    pub async fn create_user(&self, email: &Email, standing: Standing) -> Result<User> {
        let mut tx = self.store.begin().await?;
        let user = self
            .insert_account(&mut tx, email, standing, &Client::default())
            .await?
            .ok_or(Error::EmailTaken)?;
        tx.commit().await?;
        Ok(user)
    }

    /// Changes an account's states.
    pub async fn change_standing(&self, id: Uuid, change: impl FnOnce(&mut Standing)) -> Result<User> {
        let mut tx = self.store.begin().await?;
        let mut user = tx.lock_user(id).await?.ok_or(Error::UserNotFound)?;
        let before = user.standing;
        change(&mut user.standing);
        let after = user.standing;
        tx.update_user(&user, self.now()).await?;

        if (after.banned && !before.banned) || (after.sso_managed && !before.sso_managed) {
            tx.delete_all_sessions(id).await?;
            tx.revoke_email_codes(id, &user.email).await?;
        }
        for (was, is, on, off) in [
            (before.confirmed, after.confirmed, Event::EmailConfirmed, Event::EmailUnconfirmed),
            (before.banned, after.banned, Event::Banned, Event::Unbanned),
            (before.sso_managed, after.sso_managed, Event::SsoManaged, Event::SsoReleased),
            (
                before.administrator,
                after.administrator,
                Event::AdministratorGranted,
                Event::AdministratorRevoked,
            ),
        ] {
            if was != is {
                self.audit(&mut tx, &user, if is { on } else { off }, "", &Client::default()).await?;
            }
        }
        tx.commit().await?;
        Ok(user)
    }
}
