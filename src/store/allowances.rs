//! The `allowances` table: counters that every replica shares.

use super::Tx;
use crate::secrets::Hash;
use crate::{Error, Result, Timestamp};

impl Tx {
    /// Counts one use, and returns the count and when it resets. The row stays locked, so racing
    /// requests take turns.
    pub async fn count_use(
        &mut self,
        subject: Hash,
        now: Timestamp,
        resets_at: Timestamp,
    ) -> Result<(u32, Timestamp)> {
        let sql = "INSERT INTO allowances AS a (subject, used, resets_at) VALUES ($1, 1, $3)
                   ON CONFLICT (subject) DO UPDATE SET
                       used = CASE WHEN a.resets_at <= $2 THEN 1 ELSE a.used + 1 END,
                       resets_at = CASE WHEN a.resets_at <= $2 THEN $3 ELSE a.resets_at END
                   RETURNING used, resets_at";
        let counted = self
            .first(sql, &[&subject, &now, &resets_at], |row| Ok((row.number("used")?, row.get("resets_at")?)))
            .await?;
        counted.ok_or_else(|| Error::internal("an upsert returned no row"))
    }

    pub async fn uncount_use(&mut self, subject: Hash) -> Result<()> {
        self.execute("UPDATE allowances SET used = used - 1 WHERE subject = $1 AND used > 0", &[&subject])
            .await?;
        Ok(())
    }
}
