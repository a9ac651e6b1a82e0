//! The audit trail: a row for each change, written in the change's own transaction.

use uuid::Uuid;

use super::state::Latchkey;
use crate::records::{Activity, Event, User};
use crate::store::Tx;
use crate::values::{Client, Result, Timestamp};

impl Latchkey {
    pub(crate) fn retained_since(&self) -> Timestamp {
        self.now() - self.config.audit_retention
    }

    pub(crate) async fn audit(
        &self,
        tx: &mut Tx,
        user: &User,
        event: Event,
        detail: &str,
        client: &Client,
    ) -> Result<()> {
        self.audit_for(tx, Some(user.id), event, detail, client).await
    }

    /// `None` stands for the site itself.
    pub(crate) async fn audit_for(
        &self,
        tx: &mut Tx,
        user: Option<Uuid>,
        event: Event,
        detail: &str,
        client: &Client,
    ) -> Result<()> {
        tx.insert_audit_row(user.unwrap_or_default(), &self.activity_now(event, detail, client)).await
    }

    pub(crate) fn activity_now(&self, event: Event, detail: &str, client: &Client) -> Activity {
        Activity {
            id: 0,
            event,
            detail: detail.into(),
            actor: client.actor.clone(),
            client: client.clone(),
            at: self.now(),
        }
    }
}
