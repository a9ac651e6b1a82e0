//! The `passkeys` table, and the tombstones of deleted ones.

use uuid::Uuid;

use super::lists::Around;
use super::values::{Param, Row, Value, json};
use super::{Reader, Tx};
use crate::config::Attachment;
use crate::records::{Happening, Passkey, Tombstone, User};
use crate::values::{Result, TextEnum, Timestamp};

pub(super) const INSERT_PASSKEYS: Around = [
    "INSERT INTO passkeys (id, user_id, rp_id, credential_id, public_key, user_handle, counter, backup_eligible, backed_up,
         discoverable, attachment, transports, aaguid, name, default_name, metadata, created_at, last_used_at, trusted) VALUES ",
    " ON CONFLICT DO NOTHING",
];

pub(super) fn passkey_row(key: &Passkey) -> Result<Vec<Value<'_>>> {
    Ok(vec![
        key.id.value(),
        key.user_id.value(),
        key.rp_id.value(),
        key.credential_id.value(),
        key.public_key.value(),
        key.user_handle.value(),
        key.counter.value(),
        key.backup_eligible.value(),
        key.backed_up.value(),
        key.discoverable.value(),
        Value::Text(key.attachment.map(|it| it.word().into())),
        Value::text(json(&key.transports)?),
        key.aaguid.value(),
        key.name.value(),
        key.default_name.value(),
        Value::Text(key.metadata.as_ref().map(json).transpose()?.map(Into::into)),
        key.created_at.value(),
        key.last_used_at.value(),
        key.trusted.value(),
    ])
}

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
        transports: row.json("transports")?,
        discoverable: row.get("discoverable")?,
        metadata: row.json("metadata")?,
        trusted: row.get("trusted")?,
        aaguid: row.get("aaguid")?,
        name: row.get("name")?,
        default_name: row.get("default_name")?,
        created_at: row.get("created_at")?,
        last_used_at: row.get("last_used_at")?,
    })
}

fn read_tombstone(row: &Row) -> Result<Tombstone> {
    Ok(Tombstone {
        credential_id: row.get("credential_id")?,
        user_handle: row.get("user_handle")?,
        deleted_at: row.get("deleted_at")?,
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

    pub async fn public_key(&mut self, credential_id: &[u8]) -> Result<Option<Vec<u8>>> {
        let sql = "SELECT public_key FROM passkeys WHERE credential_id = $1";
        self.first(sql, &[&credential_id], |row| row.get("public_key")).await
    }

    pub async fn count_passkeys(&mut self, rp_id: &str) -> Result<u32> {
        self.count("SELECT count(*) AS n FROM passkeys WHERE rp_id = $1", &[&rp_id]).await
    }

    pub async fn is_tombstoned(&mut self, credential_id: &[u8]) -> Result<bool> {
        self.exists("SELECT 1 FROM passkey_tombstones WHERE credential_id = $1", &[&credential_id]).await
    }

    /// Who holds it, and whether it has a tombstone.
    pub async fn credential_standing(&mut self, credential_id: &[u8]) -> Result<(Option<Uuid>, bool)> {
        let sql = "SELECT (SELECT user_id FROM passkeys WHERE credential_id = $1) AS holder,
                       EXISTS (SELECT 1 FROM passkey_tombstones WHERE credential_id = $1) AS buried";
        let read = |row: &Row| Ok((row.get("holder")?, row.get("buried")?));
        Ok(self.first(sql, &[&credential_id], read).await?.unwrap_or_default())
    }

    /// Newest first.
    pub async fn tombstones(&mut self, owner: Uuid, limit: u32) -> Result<Vec<Tombstone>> {
        self.all(
            "SELECT * FROM passkey_tombstones WHERE user_id = $1 ORDER BY deleted_at DESC LIMIT $2",
            &[&owner, &limit],
            read_tombstone,
        )
        .await
    }

    /// Those of deleted accounts, in order of credential id, starting past `after`.
    pub async fn ownerless_tombstones(&mut self, after: &[u8], limit: u32) -> Result<Vec<Tombstone>> {
        let sql = "SELECT * FROM passkey_tombstones WHERE user_id IS NULL AND credential_id > $1 ORDER BY credential_id LIMIT $2";
        self.all(sql, &[&after, &limit], read_tombstone).await
    }
}

impl Tx {
    /// Finds a passkey, and locks its owner.
    pub async fn lock_passkey(&mut self, credential_id: &[u8]) -> Result<Option<(User, Passkey)>> {
        let Some(found) = self.passkey_by_credential(credential_id).await? else { return Ok(None) };
        let user = self.lock_user(found.user_id).await?;
        // On Postgres it may have changed while we waited for the lock.
        let passkey =
            if self.is_postgres() { self.passkey(found.user_id, found.id).await? } else { Some(found) };
        Ok(user.zip(passkey))
    }

    /// False if any user already has this credential id.
    pub async fn insert_passkey(&mut self, key: &Passkey) -> Result<bool> {
        let inserted = self.execute_list(INSERT_PASSKEYS, vec![passkey_row(key)?]).await?;
        if inserted == 1 {
            self.reassess_risk(key.user_id).await?;
            self.announce(Happening::PasskeyAdded(key)).await?;
        }
        Ok(inserted == 1)
    }

    /// Saves a passkey read under its owner's lock.
    pub async fn update_passkey(&mut self, key: &Passkey) -> Result<()> {
        let sql = "UPDATE passkeys SET name = $3, user_handle = $4, counter = $5, backup_eligible = $6,
                       backed_up = $7, last_used_at = $8, metadata = $9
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
                &key.metadata.as_ref().map(json).transpose()?,
            ],
        )
        .await?;
        Ok(())
    }

    /// Deletes a passkey, and leaves its tombstone.
    pub async fn bury_passkey(&mut self, key: &Passkey, deleted_at: Timestamp) -> Result<()> {
        if self
            .execute("DELETE FROM passkeys WHERE user_id = $1 AND id = $2", &[&key.user_id, &key.id])
            .await?
            == 1
        {
            self.reassess_risk(key.user_id).await?;
            self.announce(Happening::PasskeyDeleted(key)).await?;
        }
        let tombstone = Tombstone {
            credential_id: key.credential_id.clone(),
            user_handle: key.user_handle.clone(),
            deleted_at,
        };
        self.insert_tombstone(Some(key.user_id), &tombstone).await
    }

    /// Does nothing while a passkey has that credential id.
    pub async fn insert_tombstone(&mut self, owner: Option<Uuid>, it: &Tombstone) -> Result<()> {
        let sql = "INSERT INTO passkey_tombstones (credential_id, user_id, user_handle, deleted_at)
                   SELECT $1, $2, $3, $4 WHERE NOT EXISTS (SELECT 1 FROM passkeys WHERE credential_id = $1) ON CONFLICT DO NOTHING";
        self.execute(sql, &[&it.credential_id, &owner, &it.user_handle, &it.deleted_at]).await.map(drop)
    }

    pub async fn remove_tombstone(&mut self, credential_id: &[u8]) -> Result<()> {
        self.execute("DELETE FROM passkey_tombstones WHERE credential_id = $1", &[&credential_id]).await?;
        Ok(())
    }
}
