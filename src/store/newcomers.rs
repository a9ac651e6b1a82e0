//! Adding many users and their passkeys at once, for an import.

use super::Tx;
use super::passkeys::{INSERT_PASSKEYS, passkey_row};
use super::users::{INSERT_USERS, user_row};
use super::values::{Param, Value};
use crate::records::{Happening, Passkey, PasskeyRisk, User};
use crate::values::Result;

type Newcomer<'a> = (&'a User, &'a [Passkey]);

impl Tx {
    /// Adds all, or none. False if an id, address or credential is taken, was deleted or has an invitation.
    pub async fn insert_newcomers(&mut self, all: &[Newcomer<'_>]) -> Result<bool> {
        // So that a row which is to be left out cannot fail the statement.
        if self.has_deleted_any(all).await? {
            return Ok(false);
        }
        self.execute("SAVEPOINT newcomers", &[]).await?;
        let inserted = self.insert_rows_of(all).await? && !self.has_heard_of_any(all).await?;
        if !inserted {
            self.execute("ROLLBACK TO newcomers", &[]).await?;
        }
        self.execute("RELEASE newcomers", &[]).await?;
        if inserted {
            self.reassess_risks(column(
                all.iter().filter(|(_, keys)| !keys.is_empty()).map(|(user, _)| &user.id),
            ))
            .await?;
            for (user, _) in all {
                self.welcome(user).await?;
            }
        }
        Ok(inserted)
    }

    /// A step of its own, so that an account's events come in one order however it is stored.
    pub async fn announce_newcomers_passkeys(&mut self, passkeys: &[Passkey]) -> Result<()> {
        for passkey in passkeys {
            self.announce(Happening::PasskeyAdded(passkey)).await?;
        }
        Ok(())
    }

    async fn insert_rows_of(&mut self, all: &[Newcomer<'_>]) -> Result<bool> {
        // What is likeliest, since changing it costs as much again.
        let risk = |passkeys: &[Passkey]| passkeys.is_empty().then_some(PasskeyRisk::None);
        let users =
            all.iter().map(|(user, passkeys)| user_row(user, risk(passkeys))).collect::<Result<_>>()?;
        let passkeys: Vec<_> = passkeys_of(all).map(passkey_row).collect::<Result<_>>()?;
        let passkey_count = passkeys.len();
        Ok(self.execute_list(INSERT_USERS, users).await? == all.len()
            && self.execute_list(INSERT_PASSKEYS, passkeys).await? == passkey_count)
    }

    /// Asked after the inserts, which on Postgres wait for a deletion that is under way.
    async fn has_heard_of_any(&mut self, all: &[Newcomer<'_>]) -> Result<bool> {
        let lookups = [
            ("SELECT 1 FROM invitations WHERE email IN (", column(all.iter().map(|(user, _)| &user.email))),
            (
                "SELECT 1 FROM passkey_tombstones WHERE credential_id IN (",
                column(passkeys_of(all).map(|passkey| &passkey.credential_id)),
            ),
        ];
        for (sql, keys) in lookups {
            if self.finds_any([sql, ")"], keys).await? {
                return Ok(true);
            }
        }
        self.has_deleted_any(all).await
    }

    async fn has_deleted_any(&mut self, all: &[Newcomer<'_>]) -> Result<bool> {
        let ids = column(all.iter().map(|(user, _)| &user.id));
        self.finds_any(["SELECT 1 FROM user_tombstones WHERE id IN (", ")"], ids).await
    }
}

fn passkeys_of<'a>(all: &[Newcomer<'a>]) -> impl Iterator<Item = &'a Passkey> {
    all.iter().flat_map(|(_, passkeys)| *passkeys)
}

fn column<'a, T: Param + 'a>(cells: impl Iterator<Item = &'a T>) -> Vec<Vec<Value<'a>>> {
    cells.map(|cell| vec![cell.value()]).collect()
}
