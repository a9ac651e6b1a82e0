//! Storing many new accounts with a few statements, since a trip to the database costs more than a row.
//!
//! It is only a short cut. If the site knows anything of one of them, they are stored one at a time.

use super::Importer;
use super::account::flaw_of;
use crate::store::Tx;
use crate::transfer::format::{Account, Record};
use crate::transfer::rehearsal::Unique;
use crate::values::Result;

/// Few enough that storing them one at a time does not draw a transaction out.
const MOST_ROWS: usize = 400;

/// Accounts that follow each other at the source, and may all be new here.
#[derive(Default)]
pub(super) struct Newcomers {
    accounts: Vec<Account>,
    rows: usize,
}

impl Newcomers {
    /// Gives back a record that needs a look of its own.
    pub fn gather(&mut self, record: Record) -> Option<Record> {
        match record {
            // A deleted passkey keeps out those after it that have its id.
            Record::Account(it)
                if it.deleted_passkeys.is_empty() && it.passkeys.iter().all(|key| flaw_of(key).is_none()) =>
            {
                self.rows += it.rows();
                self.accounts.push(*it);
                None
            }
            other => Some(other),
        }
    }

    pub fn is_full(&self) -> bool {
        self.rows >= MOST_ROWS
    }
}

impl Importer<'_> {
    pub(super) async fn store_newcomers(&mut self, tx: &mut Tx, newcomers: Newcomers) -> Result<()> {
        let mut accounts = newcomers.accounts;
        for account in &mut accounts {
            self.complete(account, !account.passkeys.is_empty());
            account.passkeys.iter_mut().for_each(|passkey| passkey.user_id = account.user.id);
        }
        if !self.insert_all(tx, &accounts).await? {
            for account in accounts {
                self.store_account(tx, account).await?;
            }
            return Ok(());
        }
        let mut trail = Vec::new();
        for mut account in accounts {
            for unique in claims_of(&account) {
                self.claim(account.user.id, unique);
            }
            let passkeys = std::mem::take(&mut account.passkeys);
            let user = self.store_belongings(tx, account, &mut trail).await?;
            tx.announce_newcomers_passkeys(&passkeys).await?;
            self.report.passkeys_added += passkeys.len() as u64;
            self.note_brought(tx, &user).await?;
        }
        tx.insert_audit_rows(&trail).await
    }

    /// All their users and passkeys, or nothing.
    async fn insert_all(&mut self, tx: &mut Tx, accounts: &[Account]) -> Result<bool> {
        let was_rehearsed = |unique| self.rehearsed(unique).is_some();
        if accounts.is_empty() || accounts.iter().flat_map(claims_of).any(was_rehearsed) {
            return Ok(false);
        }
        let owners: Vec<_> = accounts.iter().map(|it| (&it.user, it.passkeys.as_slice())).collect();
        tx.insert_newcomers(&owners).await
    }
}

fn claims_of(account: &Account) -> impl Iterator<Item = Unique<'_>> {
    let credentials = account.passkeys.iter().map(|it| Unique::Credential(&it.credential_id));
    credentials.chain(Unique::of_user(&account.user))
}
