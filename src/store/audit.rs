//! The `audit` table.

use uuid::Uuid;

use super::{Reader, Tx};
use crate::audit::Event;
use crate::text_enum::TextEnum;
use crate::{Activity, Client, Result, Timestamp};

impl Reader {
    /// Newest first, starting below the id `before`.
    pub async fn audit_rows(
        &mut self,
        owner: Uuid,
        before: i64,
        since: Timestamp,
        limit: u32,
    ) -> Result<Vec<Activity>> {
        let sql = "SELECT * FROM audit WHERE user_id = $1 AND id < $2 AND at > $3 ORDER BY id DESC LIMIT $4";
        self.all(sql, &[&owner, &before, &since, &limit], |row| {
            Ok(Activity {
                id: row.get("id")?,
                event: row.word("event")?,
                detail: row.get("detail")?,
                client: row.client()?,
                at: row.get("at")?,
            })
        })
        .await
    }
}

impl Tx {
    pub async fn insert_audit_row(
        &mut self,
        owner: Uuid,
        event: Event,
        detail: &str,
        client: &Client,
        now: Timestamp,
    ) -> Result<()> {
        let sql =
            "INSERT INTO audit (user_id, event, detail, ip, user_agent, at) VALUES ($1, $2, $3, $4, $5, $6)";
        let ip = client.ip.map(|ip| ip.to_string());
        self.execute(sql, &[&owner, &event.word(), &detail, &ip, &client.user_agent, &now]).await?;
        Ok(())
    }
}
