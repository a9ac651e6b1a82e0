//! The `users` table.

use uuid::Uuid;

use super::connection::Row;
use super::{Reader, Tx};
use crate::{Email, Error, Result, Standing, Timestamp, User};

pub(super) fn read_user(row: &Row) -> Result<User> {
    Ok(User {
        id: row.get("id")?,
        email: row.get("email")?,
        display_name: row.get("display_name")?,
        handle: row.get("user_handle")?,
        standing: Standing {
            confirmed: row.get("confirmed")?,
            banned: row.get("banned")?,
            sso_managed: row.get("sso_managed")?,
            administrator: row.get("administrator")?,
        },
        passkeys_only: row.get("passkeys_only")?,
        created_at: row.get("created_at")?,
    })
}

impl Reader {
    pub async fn user_by_email(&mut self, email: &Email) -> Result<Option<User>> {
        self.first("SELECT * FROM users WHERE email = $1", &[email], read_user).await
    }

    pub async fn count_passkeys_only_users(&mut self) -> Result<u32> {
        let sql = "SELECT count(*) AS n FROM users WHERE passkeys_only";
        Ok(self.first(sql, &[], |row| row.number("n")).await?.unwrap_or(0))
    }
}

impl Tx {
    /// Reads the user, and holds off every other change to their account until this one ends.
    pub async fn lock_user(&mut self, id: Uuid) -> Result<Option<User>> {
        let sql = if self.is_postgres() {
            "SELECT * FROM users WHERE id = $1 FOR NO KEY UPDATE"
        } else {
            "SELECT * FROM users WHERE id = $1"
        };
        self.first(sql, &[&id], read_user).await
    }

    pub async fn lock_user_by_email(&mut self, email: &Email) -> Result<Option<User>> {
        let Some(user) = self.user_by_email(email).await? else { return Ok(None) };
        // The address may have changed while we waited for the lock.
        Ok(self.lock_user(user.id).await?.filter(|user| user.email == *email))
    }

    /// False if the address is taken.
    pub async fn insert_user(&mut self, user: &User) -> Result<bool> {
        let sql = "INSERT INTO users (id, email, display_name, user_handle, confirmed, banned, sso_managed,
                       administrator, passkeys_only, created_at, updated_at)
                   VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $10) ON CONFLICT DO NOTHING";
        let Standing { confirmed, banned, sso_managed, administrator } = &user.standing;
        let inserted = self
            .execute(
                sql,
                &[
                    &user.id,
                    &user.email,
                    &user.display_name,
                    &user.handle,
                    confirmed,
                    banned,
                    sso_managed,
                    administrator,
                    &user.passkeys_only,
                    &user.created_at,
                ],
            )
            .await?;
        Ok(inserted == 1)
    }

    /// Saves a user read by [`Tx::lock_user`].
    pub async fn update_user(&mut self, user: &User, now: Timestamp) -> Result<()> {
        let sql =
            "UPDATE users SET email = $2, display_name = $3, confirmed = $4, banned = $5, sso_managed = $6,
                       administrator = $7, passkeys_only = $8, updated_at = $9
                   WHERE id = $1";
        let Standing { confirmed, banned, sso_managed, administrator } = &user.standing;
        let updated = self
            .execute(
                sql,
                &[
                    &user.id,
                    &user.email,
                    &user.display_name,
                    confirmed,
                    banned,
                    sso_managed,
                    administrator,
                    &user.passkeys_only,
                    &now,
                ],
            )
            .await?;
        (updated == 1).then_some(()).ok_or(Error::UserNotFound)
    }

    /// Takes everything that refers to the user with it, but for tombstones, which lose their owner.
    pub async fn delete_user(&mut self, id: Uuid) -> Result<()> {
        self.execute("UPDATE passkey_tombstones SET user_handle = NULL WHERE user_id = $1", &[&id]).await?;
        self.execute("DELETE FROM audit WHERE user_id = $1", &[&id]).await?;
        self.execute("DELETE FROM users WHERE id = $1", &[&id]).await?;
        Ok(())
    }
}
