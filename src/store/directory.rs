//! Going through users in order of address. Each way has an index, so none costs more on a larger site.

use uuid::Uuid;

use super::users::read_user;
use super::values::{Param, Value};
use super::{RP_ID, Reader, Tx};
use crate::records::{PasskeyRisk, User};
use crate::values::{Group, Result, TextEnum, Timestamp};

/// How many of the newest accounts a search looks inside, besides matching all by their start.
const SCANNED: u32 = 5000;
/// Sorting this many addresses is quick. Where more are inactive, they are soon met among all users.
const FEW_INACTIVE: u32 = 20_000;

#[derive(Clone, Copy)]
pub(crate) enum UserSet<'a> {
    All,
    WithId(Uuid),
    /// For lower-case text.
    Matching(&'a str),
    Administrators,
    /// With those whose ban has run out.
    Banned,
    InGroup(&'a Group),
    AtRisk(PasskeyRisk),
    /// Only where [`Reader::few_are_inactive`].
    InactiveSince(Timestamp),
}

pub(crate) type Listed = (User, Option<PasskeyRisk>);

macro_rules! risk {
    () => {
        "(SELECT CASE sum(CASE WHEN backup_eligible THEN 2 ELSE 1 END) WHEN 1 THEN 'one-device-bound'
              ELSE CASE count(*) WHEN 0 THEN 'none' ELSE '' END END
          FROM passkeys WHERE user_id = users.id AND rp_id = (SELECT value FROM site WHERE name = 'rp_id'))"
    };
}

macro_rules! set_risk {
    ($condition:literal) => {
        concat!("UPDATE users SET passkey_risk = ", risk!(), " WHERE ", $condition)
    };
}

impl Reader {
    /// Starting past the address `after`.
    pub async fn list_users(&mut self, set: UserSet<'_>, after: &str, limit: u32) -> Result<Vec<Listed>> {
        let (sql, more): (_, Vec<Box<dyn Param + Send>>) = match set {
            UserSet::All => ("SELECT * FROM users WHERE email > $1 ORDER BY email LIMIT $2", Vec::new()),
            UserSet::WithId(id) => ("SELECT * FROM users WHERE id = $3 AND email || '' > $1 LIMIT $2", vec![Box::new(id)]),
            UserSet::Administrators => {
                ("SELECT * FROM users WHERE administrator AND email > $1 ORDER BY email LIMIT $2", Vec::new())
            }
            UserSet::Banned => ("SELECT * FROM users WHERE banned AND email > $1 ORDER BY email LIMIT $2", Vec::new()),
            UserSet::AtRisk(risk) => (
                "SELECT * FROM users WHERE passkey_risk <> '' AND passkey_risk = $3 AND email > $1 ORDER BY email LIMIT $2",
                vec![Box::new(risk.word())],
            ),
            UserSet::InGroup(group) => (
                "SELECT u.* FROM memberships m JOIN users u ON u.id = m.user_id WHERE m.group_name = $3 AND m.email > $1
                 ORDER BY m.email LIMIT $2",
                vec![Box::new(group.as_str().to_owned())],
            ),
            UserSet::InactiveSince(since) => (
                "SELECT * FROM users WHERE email IN (
                     SELECT email FROM (SELECT email FROM users WHERE last_sign_in_at < $3 ORDER BY last_sign_in_at LIMIT $4) a
                     WHERE email > $1 ORDER BY email LIMIT $2
                 ) ORDER BY email",
                vec![Box::new(since), Box::new(FEW_INACTIVE)],
            ),
            UserSet::Matching(text) => {
                let pattern = format!("%{}%", text.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_"));
                let texts = [text.max(after).into(), format!("{text}{}", char::MAX), pattern, text.into()];
                let mut more: Vec<Box<dyn Param + Send>> = vec![Box::new(SCANNED)];
                more.extend(texts.map(|text| Box::new(text) as _));
                // With the last limit outside, Postgres may walk all users to meet the matches.
                let sql = r"SELECT * FROM users WHERE email IN (SELECT email FROM (
                        SELECT email FROM (SELECT email FROM users WHERE email >= $4 AND email < $5 AND email > $1
                                           ORDER BY email LIMIT $2) a
                        UNION SELECT email FROM (SELECT email FROM users WHERE search_name <> '' AND search_name >= $7
                                                 AND search_name < $5 ORDER BY search_name LIMIT $3) b
                        UNION SELECT email FROM (SELECT email, search_name FROM users ORDER BY created_at DESC, id DESC LIMIT $3) c
                              WHERE email LIKE $6 ESCAPE '\' OR search_name LIKE $6 ESCAPE '\'
                    ) d WHERE email > $1 ORDER BY email LIMIT $2) ORDER BY email";
                (sql, more)
            }
        };
        let mut params: Vec<&dyn Param> = vec![&after, &limit];
        params.extend(more.iter().map(|param| &**param as &dyn Param));
        let now = self.now;
        self.all(sql, &params, |row| {
            Ok((read_user(row, now)?, PasskeyRisk::from_word(&row.get::<String>("passkey_risk")?)))
        })
        .await
    }

    pub async fn few_are_inactive(&mut self, since: Timestamp) -> Result<bool> {
        let sql = "SELECT count(*) AS n FROM (SELECT 1 FROM users WHERE last_sign_in_at < $1 ORDER BY last_sign_in_at LIMIT $2) a";
        Ok(self.count(sql, &[&since, &FEW_INACTIVE]).await? < FEW_INACTIVE)
    }
}

impl Tx {
    /// After a change to the passkeys of a locked user.
    pub async fn reassess_risk(&mut self, owner: Uuid) -> Result<()> {
        self.execute(set_risk!("id = $1"), &[&owner]).await.map(drop)
    }

    /// Writes only where it has changed.
    pub(super) async fn reassess_risks(&mut self, owners: Vec<Vec<Value<'_>>>) -> Result<()> {
        let sql = [set_risk!("id IN ("), concat!(") AND passkey_risk <> ", risk!())];
        self.execute_list(sql, owners).await.map(drop)
    }

    pub async fn lock_passkey_holders(&mut self) -> Result<()> {
        if self.is_postgres() {
            let sql = "SELECT 1 FROM users WHERE id IN (SELECT user_id FROM passkeys) FOR NO KEY UPDATE";
            self.execute(sql, &[]).await?;
        }
        Ok(())
    }

    /// Another RP ID means other working passkeys for everyone.
    pub async fn set_rp_id(&mut self, rp_id: &str) -> Result<()> {
        if self
            .execute("UPDATE site SET value = $2 WHERE name = $1 AND value <> $2", &[&RP_ID, &rp_id])
            .await?
            == 1
        {
            self.execute(set_risk!("id IN (SELECT user_id FROM passkeys)"), &[]).await?;
        }
        Ok(())
    }
}
