//! What a dry run would have stored, where later records depend on it. Each batch is rolled back.

use std::collections::HashMap;

use uuid::Uuid;

use crate::records::User;
use crate::store::name_hash;
use crate::values::Hash;

/// What only one account can have.
#[derive(Clone, Copy)]
pub(super) enum Unique<'a> {
    Id(Uuid),
    ExternalId(&'a str),
    Address(&'a str),
    Credential(&'a [u8]),
    Identity { issuer: &'a str, subject: &'a str },
    Name(&'a str),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    OwnedBy(Uuid),
    Deleted,
}

#[derive(Default)]
pub(super) struct Rehearsal {
    fates: HashMap<[u8; 32], Fate>,
    /// With whether each may administer, which a banned one may not.
    pub administrators: HashMap<Uuid, bool>,
}

impl<'a> Unique<'a> {
    /// What its row in the table of users takes.
    pub fn of_user(user: &'a User) -> impl Iterator<Item = Self> {
        let external_id = user.external_id.as_deref().map(Self::ExternalId);
        [Self::Id(user.id), Self::Address(&user.email.0)].into_iter().chain(external_id)
    }

    fn key(self) -> [u8; 32] {
        let bytes = match self {
            Self::Id(id) => [b"u".as_slice(), id.as_bytes()].concat(),
            Self::ExternalId(id) => [b"e", id.as_bytes()].concat(),
            Self::Address(address) => [b"a", address.as_bytes()].concat(),
            Self::Credential(id) => [b"c", id].concat(),
            Self::Identity { issuer, subject } => format!("i{issuer} {subject}").into_bytes(),
            Self::Name(name) => [b"n".as_slice(), &name_hash(name).0].concat(),
        };
        Hash::of(&bytes).0
    }
}

impl Rehearsal {
    /// Whether it has had no other fate. As in the database, the first one stays.
    pub fn settle(&mut self, unique: Unique<'_>, fate: Fate) -> bool {
        *self.fates.entry(unique.key()).or_insert(fate) == fate
    }

    pub fn fate_of(&self, unique: Unique<'_>) -> Option<Fate> {
        self.fates.get(&unique.key()).copied()
    }
}
