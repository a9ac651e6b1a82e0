//! The `users` table.

use uuid::Uuid;

use super::lists::Around;
use super::values::{Param, Row, Value, json};
use super::{Reader, Tx};
use crate::records::{Happening, PasskeyRisk, Standing, User};
use crate::values::{Email, Groups, Preference, Result, TextEnum, Timestamp, Username, written_uuid};

const NEVER: Timestamp = Timestamp(0);

pub(super) const INSERT_USERS: Around = [
    "INSERT INTO users (id, email, display_name, search_name, confirmed, banned, banned_until, sso_managed, administrator,
         passkeys_only, user_metadata, app_metadata, provisional, group_names, username, kept_name, had_passkey, updated_at,
         created_at, user_handle, external_id, marks_generation, language, language_chosen, last_sign_in_at, passkey_risk) VALUES ",
    " ON CONFLICT DO NOTHING",
];

pub(super) fn user_row(user: &User, risk: Option<PasskeyRisk>) -> Result<Vec<Value<'_>>> {
    let mut row = changing_columns(user)?;
    row.extend([
        user.created_at.value(),
        user.handle.value(),
        user.external_id.value(),
        user.marks_generation.value(),
        Value::Text(user.language.as_ref().map(|it| it.tag.to_string().into())),
        Value::Bool(Some(user.language.as_ref().is_some_and(|it| it.chosen))),
        Value::Int(Some(user.last_sign_in_at.unwrap_or(NEVER).0)),
        Value::text(risk.map_or("", PasskeyRisk::word)),
    ]);
    Ok(row)
}

fn changing_columns(user: &User) -> Result<Vec<Value<'_>>> {
    let Standing { confirmed, banned, banned_until, sso_managed, administrator } = &user.standing;
    Ok(vec![
        user.id.value(),
        user.email.value(),
        user.display_name.value(),
        Value::text(user.display_name.to_lowercase()),
        confirmed.value(),
        banned.value(),
        banned_until.value(),
        sso_managed.value(),
        administrator.value(),
        user.passkeys_only.value(),
        Value::text(json(&user.user_metadata)?),
        Value::text(json(&user.app_metadata)?),
        user.provisional.value(),
        Value::text(user.groups.to_string()),
        Value::Text(user.username.as_ref().map(|it| it.as_str().into())),
        user.kept_name.value(),
        user.had_passkey.value(),
        user.updated_at.value(),
    ])
}

pub(super) fn read_user(row: &Row, now: Timestamp) -> Result<User> {
    let until: Option<Timestamp> = row.get("banned_until")?;
    let banned = row.get::<bool>("banned")? && until.is_none_or(|until| now < until);
    let (tag, chosen) = (row.get::<Option<String>>("language")?, row.get("language_chosen")?);
    Ok(User {
        id: row.get("id")?,
        external_id: row.get("external_id")?,
        email: row.get("email")?,
        display_name: row.get("display_name")?,
        handle: row.get("user_handle")?,
        standing: Standing {
            confirmed: row.get("confirmed")?,
            banned,
            banned_until: until.filter(|_| banned),
            sso_managed: row.get("sso_managed")?,
            administrator: row.get("administrator")?,
        },
        passkeys_only: row.get("passkeys_only")?,
        provisional: row.get("provisional")?,
        marks_generation: row.number("marks_generation")?,
        groups: row.get("group_names")?,
        username: row.get::<Option<String>>("username")?.map(Username),
        kept_name: row.get("kept_name")?,
        had_passkey: row.get("had_passkey")?,
        language: tag.and_then(|tag| tag.parse().ok()).map(|tag| Preference { tag, chosen }),
        user_metadata: row.json("user_metadata")?,
        app_metadata: row.json("app_metadata")?,
        last_sign_in_at: Some(row.get("last_sign_in_at")?).filter(|at| *at != NEVER),
        created_at: row.get("created_at")?,
        updated_at: row.get("updated_at")?,
    })
}

impl Reader {
    async fn users(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<Vec<User>> {
        let now = self.now;
        self.all(sql, params, |row| read_user(row, now)).await
    }

    pub async fn user(&mut self, id: Uuid) -> Result<Option<User>> {
        Ok(self.users("SELECT * FROM users WHERE id = $1", &[&id]).await?.pop())
    }

    /// By Latchkey's id, or by the one that a host or an import gave.
    pub async fn user_by_any_id(&mut self, id: &str) -> Result<Option<User>> {
        let given = self.users("SELECT * FROM users WHERE external_id = $1", &[&id]).await?.pop();
        match written_uuid(id).filter(|_| given.is_none()) {
            Some(uuid) => self.user(uuid).await,
            None => Ok(given),
        }
    }

    pub async fn user_by_email(&mut self, email: &Email) -> Result<Option<User>> {
        Ok(self.users("SELECT * FROM users WHERE email = $1", &[email]).await?.pop())
    }

    pub async fn newest_users(&mut self, skip: i64, limit: u32) -> Result<Vec<User>> {
        self.users(
            "SELECT * FROM users ORDER BY created_at DESC, id DESC LIMIT $2 OFFSET $1",
            &[&skip, &limit],
        )
        .await
    }

    /// In order of address, starting past `after`.
    pub async fn users_after(&mut self, after: &str, limit: u32) -> Result<Vec<User>> {
        self.users("SELECT * FROM users WHERE email > $1 ORDER BY email LIMIT $2", &[&after, &limit]).await
    }

    pub async fn count_users(&mut self) -> Result<u32> {
        self.count("SELECT count(*) AS n FROM users", &[]).await
    }

    /// Each combination of groups, and how many users have it.
    pub async fn count_users_by_groups(&mut self) -> Result<Vec<(Groups, u32)>> {
        let sql = "SELECT group_names, count(*) AS n FROM users WHERE group_names <> '' GROUP BY group_names";
        self.all(sql, &[], |row| Ok((row.get("group_names")?, row.number("n")?))).await
    }

    pub async fn count_passkeys_only_users(&mut self) -> Result<u32> {
        self.count("SELECT count(*) AS n FROM users WHERE passkeys_only", &[]).await
    }

    pub async fn administrators(&mut self) -> Result<Vec<User>> {
        self.users("SELECT * FROM users WHERE administrator", &[]).await
    }

    /// In order of id, starting past `after`.
    pub async fn deleted_users(&mut self, after: Uuid, limit: u32) -> Result<Vec<Uuid>> {
        self.all(
            "SELECT id FROM user_tombstones WHERE id > $1 ORDER BY id LIMIT $2",
            &[&after, &limit],
            |row| row.get("id"),
        )
        .await
    }

    pub async fn was_deleted(&mut self, id: Uuid) -> Result<bool> {
        self.exists("SELECT 1 FROM user_tombstones WHERE id = $1", &[&id]).await
    }
}

impl Tx {
    /// Reads the user, and holds off every other change to their account until this one ends.
    pub async fn lock_user(&mut self, id: Uuid) -> Result<Option<User>> {
        if self.is_postgres() {
            return Ok(self
                .users("SELECT * FROM users WHERE id = $1 FOR NO KEY UPDATE", &[&id])
                .await?
                .pop());
        }
        self.user(id).await
    }

    /// Where the address has no account, holds off every other sign-up at it and move to it instead.
    pub async fn lock_user_by_email(&mut self, email: &Email) -> Result<Option<User>> {
        const LOCK: &str = "SELECT * FROM users WHERE email = $1 FOR NO KEY UPDATE";
        if !self.is_postgres() {
            return self.user_by_email(email).await;
        }
        match self.users(LOCK, &[email]).await?.pop() {
            None => self.lock_address(email).await?,
            found => return Ok(found),
        }
        Ok(self.users(LOCK, &[email]).await?.pop())
    }

    /// Locks a free address for a user who is to move there. False if it has an account.
    pub async fn claim_address(&mut self, email: &Email) -> Result<bool> {
        if self.is_postgres() && self.user_by_email(email).await?.is_none() {
            self.lock_address(email).await?;
        }
        Ok(self.user_by_email(email).await?.is_none())
    }

    async fn lock_address(&mut self, email: &Email) -> Result<()> {
        self.execute("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", &[email]).await.map(drop)
    }

    /// False if the address or an id is taken.
    pub async fn insert_user(&mut self, user: &User) -> Result<bool> {
        let inserted =
            self.execute_list(INSERT_USERS, vec![user_row(user, Some(PasskeyRisk::None))?]).await? == 1;
        if inserted {
            self.welcome(user).await?;
        }
        Ok(inserted)
    }

    /// What follows on a new row.
    pub(super) async fn welcome(&mut self, user: &User) -> Result<()> {
        self.insert_memberships(user).await?;
        self.announce(Happening::UserCreated(user)).await
    }

    /// Saves a user read by [`Tx::lock_user`].
    pub async fn update_user(&mut self, user: &mut User) -> Result<()> {
        let sql = "UPDATE users SET email = $2, display_name = $3, search_name = $4, confirmed = $5, banned = $6, banned_until = $7,
                       sso_managed = $8, administrator = $9, passkeys_only = $10, user_metadata = $11, app_metadata = $12,
                       provisional = $13, group_names = $14, username = $15, kept_name = $16, had_passkey = had_passkey OR $17, updated_at = $18
                   WHERE id = $1";
        let before = self.user(user.id).await?;
        user.updated_at = self.now;
        let values = changing_columns(user)?;
        self.execute(sql, &values.iter().map(|it| it as &dyn Param).collect::<Vec<_>>()).await?;
        let Some(before) = before else { return Ok(()) };
        if (&before.groups, &before.email) != (&user.groups, &user.email) {
            self.execute("DELETE FROM memberships WHERE user_id = $1", &[&user.id]).await?;
            self.insert_memberships(user).await?;
        }
        if before.email != user.email {
            // Or an administrator could leave their past behind, to the address's next holder.
            let sql = "UPDATE audit SET actor = $2 WHERE actor = $1 AND at >= $3";
            self.execute(sql, &[&before.email, &user.email, &user.created_at]).await?;
        }
        self.announce(Happening::UserUpdated { before: &before, after: user }).await
    }

    async fn insert_memberships(&mut self, user: &User) -> Result<()> {
        for group in user.groups.names() {
            let sql = "INSERT INTO memberships (group_name, email, user_id) VALUES ($1, $2, $3)";
            self.execute(sql, &[&group, &user.email, &user.id]).await?;
        }
        Ok(())
    }

    pub async fn note_sign_in(&mut self, owner: Uuid, at: Timestamp) -> Result<()> {
        self.execute("UPDATE users SET last_sign_in_at = $2 WHERE id = $1", &[&owner, &at]).await.map(drop)
    }

    pub async fn note_passkey(&mut self, owner: Uuid) -> Result<()> {
        self.execute("UPDATE users SET had_passkey = TRUE WHERE id = $1 AND NOT had_passkey", &[&owner])
            .await
            .map(drop)
    }

    pub async fn set_language(&mut self, owner: Uuid, language: &Preference) -> Result<()> {
        let sql = "UPDATE users SET language = $2, language_chosen = $3 WHERE id = $1";
        self.execute(sql, &[&owner, &language.tag.to_string(), &language.chosen]).await.map(drop)
    }

    pub async fn forget_known_browsers(&mut self, owner: Uuid) -> Result<()> {
        self.execute("UPDATE users SET marks_generation = marks_generation + 1 WHERE id = $1", &[&owner])
            .await
            .map(drop)
    }

    /// Takes everything that refers to the user with it, but for tombstones, which lose their owner.
    pub async fn delete_user(&mut self, user: &User) -> Result<()> {
        self.execute("UPDATE passkey_tombstones SET user_handle = NULL WHERE user_id = $1", &[&user.id])
            .await?;
        // What an administrator did stays known, without what it said of the user.
        self.execute(
            "UPDATE audit SET detail = '…' WHERE user_id = $1 AND actor LIKE '%@%' AND detail <> ''",
            &[&user.id],
        )
        .await?;
        let sql = "DELETE FROM audit WHERE (user_id = $1 AND (actor IS NULL OR actor NOT LIKE '%@%' OR actor = $3)) OR (user_id = $2 AND detail = $3)";
        self.execute(sql, &[&user.id, &Uuid::nil(), &user.email]).await?;
        self.execute("DELETE FROM users WHERE id = $1", &[&user.id]).await?;
        self.announce(Happening::UserDeleted(user)).await?;
        self.insert_user_tombstone(user.id).await
    }

    /// For an id that is given again. The row of the earlier deletion becomes the site's.
    pub async fn remove_user_tombstone(&mut self, id: Uuid) -> Result<()> {
        if self.execute("DELETE FROM user_tombstones WHERE id = $1", &[&id]).await? == 1 {
            self.execute("UPDATE audit SET user_id = $2 WHERE user_id = $1", &[&id, &Uuid::nil()]).await?;
        }
        Ok(())
    }

    pub async fn insert_user_tombstone(&mut self, id: Uuid) -> Result<()> {
        self.execute("INSERT INTO user_tombstones (id) VALUES ($1) ON CONFLICT DO NOTHING", &[&id])
            .await
            .map(drop)
    }
}
