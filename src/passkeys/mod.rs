//! Passkeys: adding them, signing in with them, and keeping them in order.

mod challenges;
mod decoys;
mod manage;
mod providers;
mod registration;
mod sign_in;
mod signals;

use uuid::Uuid;

pub use self::challenges::Ceremony;
pub(crate) use self::challenges::{Challenge, Purpose};
#[cfg(test)]
pub(crate) use self::sign_in::counter_rose;
pub use self::signals::Signals;
pub(crate) use self::signals::Tombstone;
use crate::config::Attachment;
use crate::store::Reader;
use crate::{Error, Latchkey, Result, Timestamp};

/// A stored passkey.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Passkey {
    pub id: Uuid,
    pub user_id: Uuid,
    /// It works only while this is the site's RP ID.
    pub rp_id: String,
    pub credential_id: Vec<u8>,
    /// In COSE form.
    pub public_key: Vec<u8>,
    pub(crate) user_handle: Option<Vec<u8>>,
    pub counter: u32,
    /// Whether it is a synced passkey, as opposed to one bound to its device.
    pub backup_eligible: bool,
    pub backed_up: bool,
    pub attachment: Option<Attachment>,
    pub transports: Vec<String>,
    pub aaguid: Uuid,
    pub name: String,
    pub(crate) default_name: String,
    pub created_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

impl Passkey {
    /// The password manager or device that holds it, by its own unverified account.
    pub fn provider(&self) -> Option<&'static str> {
        providers::name(self.aaguid)
    }
}

impl Latchkey {
    fn require_passkeys(&self) -> Result<()> {
        self.config.passkey.enabled.then_some(()).ok_or(Error::PasskeysDisabled)
    }

    /// The user's passkeys, less any that a change of RP ID left behind.
    pub(crate) async fn working_passkeys(&self, db: &mut Reader, owner: Uuid) -> Result<Vec<Passkey>> {
        let mut passkeys = db.passkeys(owner).await?;
        passkeys.retain(|passkey| passkey.rp_id == self.config.relying_party.id);
        Ok(passkeys)
    }
}
