//! Deleting rows whose time is over.

use super::Store;
use crate::clock::MINUTE;
use crate::{Config, Result, Timestamp};

/// Rows per transaction, so that sign-ins never wait long behind a sweep.
const BATCH: u32 = 1000;

macro_rules! delete_where {
    ($table:literal, $key:literal, $condition:literal) => {
        // The outer condition is for Postgres, where a row can be renewed between the two steps.
        concat!(
            "DELETE FROM ",
            $table,
            " WHERE ",
            $condition,
            " AND ",
            $key,
            " IN (SELECT ",
            $key,
            " FROM ",
            $table,
            " WHERE ",
            $condition,
            " LIMIT $2)"
        )
    };
}

impl Store {
    /// Returns the number of rows deleted.
    pub async fn sweep(&self, now: Timestamp, config: &Config) -> Result<u64> {
        // Kept a while past their end, so that a late answer hears "expired" and not "unknown".
        let long_expired = now - 10 * MINUTE;
        let mut total = 0;
        for (sql, cutoff) in [
            (delete_where!("challenges", "challenge", "expires_at <= $1"), long_expired),
            (delete_where!("email_codes", "id", "expires_at <= $1"), long_expired),
            (delete_where!("sessions", "id", "expires_at <= $1"), now),
            (delete_where!("sessions", "id", "last_active_at <= $1"), now - config.session.idle),
            (delete_where!("allowances", "subject", "resets_at <= $1"), now),
            (delete_where!("mail_queue", "id", "expires_at <= $1"), now),
            (delete_where!("audit", "id", "at <= $1"), now - config.audit_retention),
        ] {
            loop {
                let mut tx = self.begin().await?;
                let deleted = tx.execute(sql, &[&cutoff, &BATCH]).await?;
                tx.commit().await?;
                total += deleted;
                if deleted < BATCH.into() {
                    break;
                }
            }
        }
        Ok(total)
    }
}
