//! The `challenges` table.

use uuid::Uuid;

use super::{Reader, Tx};
use crate::passkeys::{Challenge, Purpose};
use crate::secrets::Hash;
use crate::text_enum::TextEnum;
use crate::{Result, Timestamp};

impl Reader {
    pub async fn has_open_challenge(
        &mut self,
        owner: Uuid,
        purpose: Purpose,
        now: Timestamp,
    ) -> Result<bool> {
        let sql = "SELECT 1 FROM challenges WHERE user_id = $1 AND purpose = $2 AND expires_at > $3 LIMIT 1";
        Ok(self.first(sql, &[&owner, &purpose.word(), &now], |_| Ok(())).await?.is_some())
    }
}

impl Tx {
    pub async fn insert_challenge(&mut self, purpose: Purpose, holder: Hash, it: &Challenge) -> Result<()> {
        let sql = "INSERT INTO challenges (challenge, purpose, holder, user_id, addressed, expires_at)
                   VALUES ($1, $2, $3, $4, $5, $6)";
        self.execute(sql, &[&it.bytes, &purpose.word(), &holder, &it.user_id, &it.addressed, &it.expires_at])
            .await?;
        Ok(())
    }

    /// Removes and returns the challenge in one step, so that of any racing answers one gets it.
    pub async fn take_challenge(
        &mut self,
        purpose: Purpose,
        holder: Hash,
        bytes: &[u8],
    ) -> Result<Option<Challenge>> {
        let sql = "DELETE FROM challenges WHERE challenge = $1 AND purpose = $2 AND holder = $3
                   RETURNING challenge, user_id, addressed, expires_at";
        self.first(sql, &[&bytes, &purpose.word(), &holder], |row| {
            Ok(Challenge {
                bytes: row.get("challenge")?,
                user_id: row.get("user_id")?,
                addressed: row.get("addressed")?,
                expires_at: row.get("expires_at")?,
            })
        })
        .await
    }
}
