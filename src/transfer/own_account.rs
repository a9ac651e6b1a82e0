//! What a person sees of their own account.

use crate::access::applications::Place;
use crate::accounts::Session;
use crate::records::{Identity, Passkey, RecoveryStatus, SessionRecord};
use crate::site::Latchkey;
use crate::values::Result;
use crate::ways_in::PendingCode;

#[non_exhaustive]
pub struct OwnAccount {
    pub passkeys: Vec<Passkey>,
    pub identities: Vec<Identity>,
    pub sessions: Vec<SessionRecord>,
    pub places: Vec<Place>,
    pub recovery: Option<RecoveryStatus>,
    pub new_address: Option<PendingCode>,
}

impl Latchkey {
    /// Reads all on one connection, since taking and returning one costs as much as a query.
    pub async fn own_account(&self, session: &Session) -> Result<OwnAccount> {
        let (user, db) = (session.user(), &mut self.store.read().await?);
        let has = db.holdings(user.id, session.holder()).await?;
        Ok(OwnAccount {
            passkeys: db.passkeys(user.id).await?,
            identities: if has.identities { db.identities(user.id).await? } else { Vec::new() },
            sessions: self.live_sessions(db, user.id).await?,
            places: self.places_of(db, user).await?,
            recovery: if has.recovery_codes { db.recovery_status(user.id).await? } else { None },
            new_address: if has.email_codes { self.new_address(db, session).await? } else { None },
        })
    }
}
