//! The `audit` table.

use uuid::Uuid;

use super::lists::Around;
use super::values::{Param, Row, Value};
use super::{Reader, Tx};
use crate::records::{Activity, AuditFilter, AuditPosition, AuditRow, Event};
use crate::values::{Result, TextEnum, Timestamp};

macro_rules! filtered {
    ($condition:literal, $time:literal) => {
        concat!(
            "SELECT a.*, (SELECT email FROM users WHERE id = a.user_id) AS email FROM audit a WHERE ",
            $condition,
            " AND ",
            $time,
            " >= $1 AND ",
            $time,
            " <= $2 AND (at < $2 OR id + 0 < $3) ORDER BY ",
            $time,
            " DESC, id DESC LIMIT $4"
        )
    };
}

const INSERT_AUDIT_ROWS: Around =
    ["INSERT INTO audit (user_id, event, detail, actor, ip, user_agent, at) VALUES ", ""];

fn audit_row<'a>(owner: &'a Uuid, it: &'a Activity) -> Vec<Value<'a>> {
    vec![
        owner.value(),
        Value::text(it.event.word()),
        it.detail.value(),
        it.actor.value(),
        Value::Text(it.client.ip.map(|ip| ip.to_string().into())),
        it.client.user_agent.value(),
        it.at.value(),
    ]
}

fn read_activity(row: &Row) -> Result<Activity> {
    Ok(Activity {
        id: row.get("id")?,
        event: row.word("event")?,
        detail: row.get("detail")?,
        actor: row.get("actor")?,
        client: row.client()?,
        at: row.get("at")?,
    })
}

impl Reader {
    pub async fn has_audit_row(&mut self, owner: Uuid, it: &Activity) -> Result<bool> {
        let sql = "SELECT 1 FROM audit WHERE user_id = $1 AND at = $2 AND event = $3 AND detail = $4";
        self.exists(sql, &[&owner, &it.at, &it.event.word(), &it.detail]).await
    }

    /// Whether the user's whole trail is there, and holds no invitation.
    pub async fn was_never_invited(&mut self, owner: Uuid) -> Result<bool> {
        let sql =
            "SELECT DISTINCT event FROM audit WHERE user_id = $1 AND event IN ('account_created', 'invited')";
        Ok(self.all(sql, &[&owner], |row| row.word::<Event>("event")).await? == [Event::AccountCreated])
    }

    /// Newest first.
    pub async fn audit_rows(&mut self, owner: Uuid, since: Timestamp, limit: u32) -> Result<Vec<Activity>> {
        let sql = "SELECT * FROM audit WHERE user_id = $1 AND at > $2 ORDER BY id DESC LIMIT $3";
        self.all(sql, &[&owner, &since, &limit], read_activity).await
    }

    /// Like [`Reader::audit_rows`], below the id `before` and without the refusals that strangers can cause.
    pub async fn own_audit_rows(
        &mut self,
        owner: Uuid,
        before: i64,
        since: Timestamp,
        limit: u32,
    ) -> Result<Vec<Activity>> {
        let sql = "SELECT * FROM audit WHERE user_id = $1 AND id < $2 AND at + 0 > $3 AND event <> 'sign_in_refused' ORDER BY id DESC LIMIT $4";
        self.all(sql, &[&owner, &before, &since, &limit], read_activity).await
    }

    pub async fn audit_position(&mut self, id: i64) -> Result<Option<AuditPosition>> {
        self.first("SELECT at FROM audit WHERE id = $1", &[&id], |row| {
            Ok(AuditPosition { at: row.get("at")?, id })
        })
        .await
    }

    /// Everyone's, newest first, starting below `before`. It ignores the filter's times.
    pub async fn filtered_audit_rows(
        &mut self,
        it: &AuditFilter,
        from: Timestamp,
        before: AuditPosition,
        limit: u32,
    ) -> Result<Vec<AuditRow>> {
        // Each leads with what has an index that runs by time, but for a user's rows, which are few.
        let sql = match (it.user, &it.actor, it.event) {
            (Some(_), ..) => filtered!(
                "user_id = $5 AND coalesce(actor = $6, $6 IS NULL) AND event || '' = coalesce($7, event)",
                "at + 0"
            ),
            (None, Some(_), Some(_)) => filtered!("$5 IS NULL AND actor = $6 AND event = $7", "at"),
            (None, Some(_), None) => filtered!("$5 IS NULL AND actor = $6 AND $7 IS NULL", "at"),
            (None, None, Some(_)) => filtered!("$5 IS NULL AND $6 IS NULL AND event = $7", "at"),
            (None, None, None) => filtered!("$5 IS NULL AND $6 IS NULL AND $7 IS NULL", "at"),
        };
        self.all(
            sql,
            &[&from, &before.at, &before.id, &limit, &it.user, &it.actor, &it.event.map(Event::word)],
            |row| {
                let user_id = Some(row.get("user_id")?).filter(|id: &Uuid| !id.is_nil());
                Ok(AuditRow { activity: read_activity(row)?, user_id, email: row.get("email")? })
            },
        )
        .await
    }
}

impl Tx {
    pub async fn trim_refused_sign_ins(&mut self, owner: Uuid, keep: u32) -> Result<()> {
        let sql = "DELETE FROM audit WHERE user_id = $1 AND event || '' = 'sign_in_refused' AND id NOT IN (
                       SELECT id FROM audit WHERE user_id = $1 AND event || '' = 'sign_in_refused' ORDER BY id DESC LIMIT $2)";
        self.execute(sql, &[&owner, &keep]).await.map(drop)
    }

    pub async fn insert_audit_row(&mut self, owner: Uuid, it: &Activity) -> Result<()> {
        self.execute_list(INSERT_AUDIT_ROWS, vec![audit_row(&owner, it)]).await.map(drop)
    }

    /// Each with its owner, oldest first.
    pub async fn insert_audit_rows(&mut self, rows: &[(Uuid, Activity)]) -> Result<()> {
        let rows = rows.iter().map(|(owner, it)| audit_row(owner, it)).collect();
        self.execute_list(INSERT_AUDIT_ROWS, rows).await.map(drop)
    }
}
