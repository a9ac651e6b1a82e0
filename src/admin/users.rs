//! Finding and changing other people's accounts.

use uuid::Uuid;

use super::Admin;
use crate::audit::Event;
use crate::email::as_meant;
use crate::store::Opened;
use crate::{Email, Error, Identity, Latchkey, Passkey, Result, SessionRecord, Standing, User};

const PAGE: u32 = 25;

/// Accounts in order of address.
#[derive(Debug)]
#[non_exhaustive]
pub struct UserPage {
    pub users: Vec<User>,
    /// Where the next page starts, if there is one.
    pub more: Option<Email>,
}

/// An account with its ways in.
#[derive(Debug)]
#[non_exhaustive]
pub struct UserDetails {
    pub user: User,
    pub passkeys: Vec<Passkey>,
    pub identities: Vec<Identity>,
    pub sessions: Vec<SessionRecord>,
}

impl Latchkey {
    /// Matches the start of every address and name, and any part of those of the newest accounts.
    pub async fn search_users(&self, _: &Admin, text: &str, after: &str) -> Result<UserPage> {
        let clean = |text: &str| as_meant(text).trim().to_lowercase().replace('\0', "");
        let (text, after) =
            (Email::parse(text).map_or_else(|_| clean(text), |email| email.to_string()), clean(after));
        let mut db = self.store.read().await?;
        let mut users = match text.parse() {
            Ok(id) => Vec::from_iter(db.user(id).await?),
            Err(_) if text.is_empty() => db.users_after(&after, PAGE + 1).await?,
            Err(_) => db.search_users(&text, &after, PAGE + 1).await?,
        };
        let more = users.len() > PAGE as usize;
        users.truncate(PAGE as usize);
        Ok(UserPage { more: users.last().filter(|_| more).map(|last| last.email.clone()), users })
    }

    /// The newest first, with the number of all accounts.
    pub async fn newest_users(&self, _: &Admin, skip: u32, limit: u32) -> Result<(Vec<User>, u32)> {
        let mut db = self.store.read().await?;
        Ok((db.newest_users(skip.into(), limit).await?, db.count_users().await?))
    }

    pub async fn user_by_email(&self, _: &Admin, email: &Email) -> Result<User> {
        self.store.read().await?.user_by_email(email).await?.ok_or(Error::UserNotFound)
    }

    pub async fn user_details(&self, _: &Admin, id: Uuid) -> Result<UserDetails> {
        let sessions = self.live_sessions(id).await?;
        let mut db = self.store.read().await?;
        let user = db.user(id).await?.ok_or(Error::UserNotFound)?;
        Ok(UserDetails {
            user,
            passkeys: db.passkeys(id).await?,
            identities: db.identities(id).await?,
            sessions,
        })
    }

    /// Creates an account, whatever `signup` says. It is unconfirmed unless `fill_in` says otherwise.
    pub async fn create_user(
        &self,
        admin: &Admin,
        email: &Email,
        fill_in: impl FnOnce(&mut User) -> Result<()>,
    ) -> Result<User> {
        let mut user = self.new_user(email, Standing::default())?;
        fill_in(&mut user)?;
        let mut tx = self.begin_admin(admin).await?;
        if !self.insert_account(&mut tx, &user, &admin.client).await? {
            return Err(Error::EmailTaken);
        }
        tx.commit().await?;
        Ok(user)
    }

    /// Changes an account's address, name, metadata or standing, with all that follows from each.
    pub async fn edit_user(
        &self,
        admin: &Admin,
        id: Uuid,
        edit: impl FnOnce(&mut User) -> Result<()>,
    ) -> Result<User> {
        let (mut tx, before) = self.begin_on(admin, id).await?;
        let (client, mut wanted) = (&admin.client, before.clone());
        edit(&mut wanted)?;
        let (was, is) = (before.standing, wanted.standing);
        if is.banned || !is.administrator {
            self.keep_an_administrator(&mut tx, &before).await?;
        }

        let User { display_name, user_metadata, app_metadata, .. } = wanted;
        let mut user = User { display_name, user_metadata, app_metadata, standing: is, ..before.clone() };
        if wanted.email != before.email {
            self.move_to_address(&mut tx, &mut user, wanted.email, None, client).await?;
        }
        if is.confirmed && !was.confirmed {
            self.confirm(&mut tx, &mut user, client).await?;
        }
        // An open invitation could also give back the role that was just taken away.
        if (is.banned && !was.banned)
            || (is.sso_managed && !was.sso_managed)
            || (was.administrator && !is.administrator)
        {
            tx.revoke_links(id, &user.email).await?;
        }
        // A ban shuts the sessions out while it lasts, and can be told to whoever holds one.
        // They end when it is lifted, here or by the clock, so that none comes back to life.

        if (was.banned && !is.banned) || (is.sso_managed && !was.sso_managed) {
            tx.delete_sessions(id, None, Opened::AnyWay).await?;
        } else if let Some(until) = is.banned_until.filter(|_| is.banned) {
            tx.expire_sessions_by(id, until).await?;
        }
        tx.update_user(&mut user).await?;

        self.audit_profile(&mut tx, &before, &user, client).await?;
        for (happened, event) in [
            (was.confirmed && !is.confirmed, Event::EmailUnconfirmed),
            (is.banned && (!was.banned || was.banned_until != is.banned_until), Event::Banned),
            (was.banned && !is.banned, Event::Unbanned),
            (is.sso_managed && !was.sso_managed, Event::SsoManaged),
            (was.sso_managed && !is.sso_managed, Event::SsoReleased),
            (is.administrator && !was.administrator, Event::AdministratorGranted),
            (was.administrator && !is.administrator, Event::AdministratorRevoked),
        ] {
            if happened {
                self.audit(&mut tx, &user, event, "", client).await?;
            }
        }
        tx.commit().await?;
        Ok(user)
    }

    /// Bans for good, or lifts a ban.
    pub async fn set_banned(&self, admin: &Admin, id: Uuid, banned: bool) -> Result<User> {
        self.edit_user(admin, id, |user| {
            (user.standing.banned, user.standing.banned_until) = (banned, None);
            Ok(())
        })
        .await
    }

    pub async fn delete_user(&self, admin: &Admin, id: Uuid) -> Result<User> {
        let (mut tx, user) = self.begin_on(admin, id).await?;
        self.erase(&mut tx, &user, &admin.client).await?;
        tx.commit().await?;
        Ok(user)
    }

    /// Unlike its owner, an administrator may delete a last passkey: it may have been stolen.
    pub async fn revoke_passkey(&self, admin: &Admin, owner: Uuid, id: Uuid) -> Result<()> {
        let (mut tx, user) = self.begin_on(admin, owner).await?;
        let passkey = tx.passkey(owner, id).await?.ok_or(Error::PasskeyNotFound)?;
        self.remove_passkey(&mut tx, &user, &passkey, None, &admin.client).await?;
        tx.commit().await
    }

    pub async fn revoke_session(&self, admin: &Admin, owner: Uuid, id: Uuid) -> Result<()> {
        let (mut tx, user) = self.begin_on(admin, owner).await?;
        self.remove_session(&mut tx, &user, id, Event::SessionEnded, &admin.client).await?;
        tx.commit().await
    }
}
