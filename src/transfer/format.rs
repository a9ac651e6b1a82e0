//! The records of an export, which every source is turned into.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::config::{Application, Overrides};
use crate::records::{
    Activity, Admission, Grant, Identity, Invitation, Passkey, Scopes, SessionRecord, StoredRecoveryCode,
    Tombstone, User,
};
use crate::values::Hash;

pub(super) const FORMAT: &str = "latchkey";

/// Raise it, and keep reading the old one, when a record's JSON changes in more than a new optional field.
pub(super) const VERSION: u32 = 2;

/// One line of an export.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Record {
    Header {
        format: String,
        version: u32,
        rp_id: String,
        settings: Overrides,
    },
    /// One that is not in the settings.
    Application(Box<Application>),
    DeletedApplication(String),
    Account(Box<Account>),
    Invitation(Invitation),
    DeletedPasskey(Tombstone),
    DeletedUser(Uuid),
    ReservedName {
        hash: Hash,
        user_id: Uuid,
    },
    SiteActivity {
        user_id: Uuid,
        activity: Activity,
    },
    /// Tells a whole file from one that was cut short.
    End {
        accounts: u64,
    },
}

#[derive(Serialize, Deserialize)]
pub(super) struct Account {
    pub user: User,
    pub passkeys: Vec<Passkey>,
    pub deleted_passkeys: Vec<Tombstone>,
    pub identities: Vec<Identity>,
    pub recovery_codes: Vec<StoredRecoveryCode>,
    pub sessions: Vec<SessionRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub grants: Vec<Grant>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub admissions: Vec<Admission>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub consents: Vec<(String, Scopes)>,
    /// Oldest first.
    pub activity: Vec<Activity>,
}

impl Account {
    pub fn new(user: User, passkeys: Vec<Passkey>) -> Self {
        let (deleted_passkeys, identities, recovery_codes, sessions, grants, admissions, consents, activity) =
            Default::default();
        Self {
            user,
            passkeys,
            deleted_passkeys,
            identities,
            recovery_codes,
            sessions,
            grants,
            admissions,
            consents,
            activity,
        }
    }

    /// How many rows storing it takes.
    pub fn rows(&self) -> usize {
        let ways_in = self.passkeys.len()
            + self.deleted_passkeys.len()
            + self.identities.len()
            + self.recovery_codes.len();
        let uses = self.sessions.len() + self.grants.len() + self.admissions.len() + self.consents.len();
        1 + self.user.groups.names().len() + ways_in + uses + self.activity.len()
    }
}
