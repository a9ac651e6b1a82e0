//! What a dry run would have stored, where later records depend on it. Each batch is rolled back.

use std::collections::HashMap;

use uuid::Uuid;

use crate::store::name_hash;
use crate::values::Hash;

/// What only one account can have.
#[derive(Clone, Copy)]
pub(super) enum Unique<'a> {
    Address(&'a str),
    Credential(&'a [u8]),
    Identity { issuer: &'a str, subject: &'a str },
    Name(&'a str),
}

#[derive(Default)]
pub(super) struct Rehearsal {
    owners: HashMap<[u8; 32], Uuid>,
    /// With whether each may administer, which a banned one may not.
    pub administrators: HashMap<Uuid, bool>,
}

impl Unique<'_> {
    fn key(self) -> [u8; 32] {
        let bytes = match self {
            Self::Address(address) => [b"a", address.as_bytes()].concat(),
            Self::Credential(id) => [b"c", id].concat(),
            Self::Identity { issuer, subject } => format!("i{issuer} {subject}").into_bytes(),
            Self::Name(name) => [b"n".as_slice(), &name_hash(name).0].concat(),
        };
        Hash::of(&bytes).0
    }
}

impl Rehearsal {
    /// Whether no other account has had it.
    pub fn claim(&mut self, owner: Uuid, unique: Unique<'_>) -> bool {
        *self.owners.entry(unique.key()).or_insert(owner) == owner
    }

    pub fn is_claimed(&self, unique: Unique<'_>) -> bool {
        self.owners.contains_key(&unique.key())
    }
}
