//! The `passkeys` table, and the tombstones of deleted ones.

use uuid::Uuid;

use super::connection::Row;
use super::{Reader, Tx};
use crate::config::Attachment;
use crate::passkeys::Tombstone;
use crate::text_enum::TextEnum;
use crate::{Error, Passkey, Result, Timestamp};

fn read_passkey(row: &Row) -> Result<Passkey> {
    Ok(Passkey {
        id: row.get("id")?,
        user_id: row.get("user_id")?,
        rp_id: row.get("rp_id")?,
        credential_id: row.get("credential_id")?,
        public_key: row.get("public_key")?,
        user_handle: row.get("user_handle")?,
        counter: row.number("counter")?,
        backup_eligible: row.get("backup_eligible")?,
        backed_up: row.get("backed_up")?,
        attachment: row.get::<Option<String>>("attachment")?.as_deref().and_then(Attachment::from_word),
        transports: serde_json::from_str(&row.get::<String>("transports")?).map_err(Error::internal)?,
        aaguid: row.get("aaguid")?,
        name: row.get("name")?,
        default_name: row.get("default_name")?,
        created_at: row.get("created_at")?,
        last_used_at: row.get("last_used_at")?,
    })
}

impl Reader {
    /// Oldest first.
    pub async fn passkeys(&mut self, owner: Uuid) -> Result<Vec<Passkey>> {
        self.all("SELECT * FROM passkeys WHERE user_id = $1 ORDER BY created_at, id", &[&owner], read_passkey)
            .await
    }

    pub async fn passkey(&mut self, owner: Uuid, id: Uuid) -> Result<Option<Passkey>> {
        self.first("SELECT * FROM passkeys WHERE user_id = $1 AND id = $2", &[&owner, &id], read_passkey)
            .await
    }

    pub async fn passkey_by_credential(&mut self, credential_id: &[u8]) -> Result<Option<Passkey>> {
        self.first("SELECT * FROM passkeys WHERE credential_id = $1", &[&credential_id], read_passkey).await
    }

    pub async fn count_passkeys(&mut self, rp_id: &str) -> Result<u32> {
        let sql = "SELECT count(*) AS n FROM passkeys WHERE rp_id = $1";
        Ok(self.first(sql, &[&rp_id], |row| row.number("n")).await?.unwrap_or(0))
    }

    pub async fn is_tombstoned(&mut self, credential_id: &[u8]) -> Result<bool> {
        let sql = "SELECT 1 FROM passkey_tombstones WHERE credential_id = $1";
        Ok(self.first(sql, &[&credential_id], |_| Ok(())).await?.is_some())
    }

    /// Newest first.
    pub async fn tombstones(&mut self, owner: Uuid) -> Result<Vec<Tombstone>> {
        let sql = "SELECT credential_id, user_handle, deleted_at FROM passkey_tombstones
                   WHERE user_id = $1 ORDER BY deleted_at DESC LIMIT 100";
        self.all(sql, &[&owner], |row| {
            Ok(Tombstone {
                credential_id: row.get("credential_id")?,
                user_handle: row.get("user_handle")?,
                deleted_at: row.get("deleted_at")?,
            })
        })
        .await
    }
}

impl Tx {
    /// False if any user already has this credential id.
    pub async fn insert_passkey(&mut self, key: &Passkey) -> Result<bool> {
        let sql = "INSERT INTO passkeys (id, user_id, rp_id, credential_id, public_key, user_handle, counter,
                       backup_eligible, backed_up, attachment, transports, aaguid, name, default_name, created_at)
                   VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)
                   ON CONFLICT DO NOTHING";
        let attachment = key.attachment.map(Attachment::word);
        let transports = serde_json::to_string(&key.transports).map_err(Error::internal)?;
        let inserted = self
            .execute(
                sql,
                &[
                    &key.id,
                    &key.user_id,
                    &key.rp_id,
                    &key.credential_id,
                    &key.public_key,
                    &key.user_handle,
                    &key.counter,
                    &key.backup_eligible,
                    &key.backed_up,
                    &attachment,
                    &transports,
                    &key.aaguid,
                    &key.name,
                    &key.default_name,
                    &key.created_at,
                ],
            )
            .await?;
        Ok(inserted == 1)
    }

    /// Saves a passkey read under its owner's lock.
    pub async fn update_passkey(&mut self, key: &Passkey) -> Result<()> {
        let sql = "UPDATE passkeys SET name = $3, user_handle = $4, counter = $5, backup_eligible = $6,
                       backed_up = $7, last_used_at = $8
                   WHERE user_id = $1 AND id = $2";
        self.execute(
            sql,
            &[
                &key.user_id,
                &key.id,
                &key.name,
                &key.user_handle,
                &key.counter,
                &key.backup_eligible,
                &key.backed_up,
                &key.last_used_at,
            ],
        )
        .await?;
        Ok(())
    }

    /// Deletes a passkey, and leaves its tombstone.
    pub async fn bury_passkey(&mut self, key: &Passkey, now: Timestamp) -> Result<()> {
        self.execute("DELETE FROM passkeys WHERE user_id = $1 AND id = $2", &[&key.user_id, &key.id]).await?;
        let sql = "INSERT INTO passkey_tombstones (credential_id, user_id, user_handle, deleted_at)
                   VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING";
        self.execute(sql, &[&key.credential_id, &key.user_id, &key.user_handle, &now]).await?;
        Ok(())
    }

    pub async fn remove_tombstone(&mut self, credential_id: &[u8]) -> Result<()> {
        self.execute("DELETE FROM passkey_tombstones WHERE credential_id = $1", &[&credential_id]).await?;
        Ok(())
    }
}
