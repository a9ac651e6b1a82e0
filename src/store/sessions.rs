//! The `sessions` table. Nothing here is an upsert, so a revoked session cannot be written back.

use uuid::Uuid;

use super::connection::Row;
use super::users::read_user;
use super::{Reader, Tx};
use crate::secrets::Hash;
use crate::text_enum::TextEnum;
use crate::{Method, Result, SessionRecord, Timestamp, User};

/// Renames the columns that `users` has too.
macro_rules! select_sessions {
    ($rest:literal) => {
        concat!(
            "SELECT s.id AS session_id, s.created_at AS opened_at, s.method, s.passkey_id, s.ip, s.user_agent,
                    s.proven_at, s.last_active_at, s.expires_at ",
            $rest
        )
    };
}

fn read_session(row: &Row) -> Result<SessionRecord> {
    Ok(SessionRecord {
        id: row.get("session_id")?,
        method: row.word("method")?,
        passkey_id: row.get("passkey_id")?,
        client: row.client()?,
        created_at: row.get("opened_at")?,
        proven_at: row.get("proven_at")?,
        last_active_at: row.get("last_active_at")?,
        expires_at: row.get("expires_at")?,
    })
}

impl Reader {
    pub async fn session_by_token(&mut self, token: Hash) -> Result<Option<(SessionRecord, User)>> {
        let sql = select_sessions!(
            ", u.* FROM sessions s JOIN users u ON u.id = s.user_id WHERE s.token_hash = $1"
        );
        self.first(sql, &[&token], |row| Ok((read_session(row)?, read_user(row)?))).await
    }

    /// The most recently active first.
    pub async fn sessions(&mut self, owner: Uuid) -> Result<Vec<SessionRecord>> {
        let sql =
            select_sessions!("FROM sessions s WHERE s.user_id = $1 ORDER BY s.last_active_at DESC, s.id");
        self.all(sql, &[&owner], read_session).await
    }

    pub async fn session_exists(&mut self, token: Hash) -> Result<bool> {
        Ok(self.first("SELECT 1 FROM sessions WHERE token_hash = $1", &[&token], |_| Ok(())).await?.is_some())
    }
}

impl Tx {
    pub async fn insert_session(&mut self, owner: Uuid, token: Hash, it: &SessionRecord) -> Result<()> {
        let sql = "INSERT INTO sessions (id, token_hash, user_id, method, passkey_id, ip, user_agent,
                       created_at, proven_at, last_active_at, expires_at)
                   VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $8, $8, $9)";
        let ip = it.client.ip.map(|ip| ip.to_string());
        self.execute(
            sql,
            &[
                &it.id,
                &token,
                &owner,
                &it.method.word(),
                &it.passkey_id,
                &ip,
                &it.client.user_agent,
                &it.created_at,
                &it.expires_at,
            ],
        )
        .await?;
        Ok(())
    }

    pub async fn touch_session(&mut self, id: Uuid, ip: Option<String>, now: Timestamp) -> Result<()> {
        let sql = "UPDATE sessions SET last_active_at = $2, ip = coalesce($3, ip) WHERE id = $1 AND last_active_at < $2";
        self.execute(sql, &[&id, &now, &ip]).await?;
        Ok(())
    }

    pub async fn reprove_session(
        &mut self,
        owner: Uuid,
        id: Uuid,
        token: Hash,
        now: Timestamp,
    ) -> Result<()> {
        let sql = "UPDATE sessions SET token_hash = $3, proven_at = $4 WHERE user_id = $1 AND id = $2";
        self.execute(sql, &[&owner, &id, &token, &now]).await?;
        Ok(())
    }

    pub async fn delete_session(&mut self, owner: Uuid, id: Uuid) -> Result<Option<SessionRecord>> {
        let sql = select_sessions!("FROM sessions s WHERE s.user_id = $1 AND s.id = $2");
        let session = self.first(sql, &[&owner, &id], read_session).await?;
        self.execute("DELETE FROM sessions WHERE user_id = $1 AND id = $2", &[&owner, &id]).await?;
        Ok(session)
    }

    pub async fn delete_all_sessions(&mut self, owner: Uuid) -> Result<u64> {
        self.execute("DELETE FROM sessions WHERE user_id = $1", &[&owner]).await
    }

    pub async fn delete_other_sessions(&mut self, owner: Uuid, keep: Uuid) -> Result<u64> {
        self.execute("DELETE FROM sessions WHERE user_id = $1 AND id <> $2", &[&owner, &keep]).await
    }

    pub async fn delete_other_sessions_by_method(
        &mut self,
        owner: Uuid,
        keep: Uuid,
        method: Method,
    ) -> Result<u64> {
        let sql = "DELETE FROM sessions WHERE user_id = $1 AND id <> $2 AND method = $3";
        self.execute(sql, &[&owner, &keep, &method.word()]).await
    }

    pub async fn delete_other_sessions_by_passkey(
        &mut self,
        owner: Uuid,
        keep: Uuid,
        passkey: Uuid,
    ) -> Result<u64> {
        let sql = "DELETE FROM sessions WHERE user_id = $1 AND id <> $2 AND passkey_id = $3";
        self.execute(sql, &[&owner, &keep, &passkey]).await
    }
}
