//! Storing what a source yields. Rows are keyed on their ids, so an import can be repeated.

use std::collections::HashSet;
use std::path::Path;

use super::{Account, Record, better_auth, foreign, json_lines, supabase};
use crate::audit::Event;
use crate::secrets::Hash;
use crate::store::{Opened, Tx};
use crate::webauthn::usable_key;
use crate::{Admin, Client, Error, Latchkey, Passkey, Result, StartError, User};

/// Records for each transaction: few enough that a live site's sign-ins do not wait long.
const BATCH: usize = 200;
/// The `site` row that says a whole export has been imported.
const FINISHED: &str = "imported";

/// Where accounts come from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// A file written by `latchkey export`.
    Latchkey(&'a Path),
    /// A SQLite file or a Postgres URL.
    BetterAuth(&'a str),
    /// A Postgres URL.
    Supabase(&'a str),
}

#[derive(Clone, Copy, Default)]
pub struct ImportOptions {
    /// Report, and store nothing.
    pub dry_run: bool,
    /// Count every address as proven.
    pub trust_unconfirmed: bool,
}

/// What an import did, or would do.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Report {
    pub users_added: u64,
    pub users_present: u64,
    pub passkeys_added: u64,
    pub passkeys_present: u64,
    pub skipped: u64,
    /// People whose passkeys will not sign in, and are dropped once they prove their address.
    pub unconfirmed: u64,
    /// People who are left out, because they have no address.
    pub phone_only: u64,
    /// People who had passkeys, none of which can be used.
    pub unusable_key: u64,
}

/// Hears how an import is going.
pub trait Observer {
    fn skipped(&mut self, what: &str, why: &str);
    fn progress(&mut self, so_far: &Report);
}

pub(super) struct Importer<'a> {
    pub core: &'a Latchkey,
    pub report: Report,
    source_name: &'static str,

    options: ImportOptions,
    observer: &'a mut dyn Observer,
    waiting: Vec<Record>,
    /// In a dry run: the addresses and credential ids that earlier batches would have stored.
    claimed: HashSet<[u8; 32]>,
}

impl Latchkey {
    pub async fn import(
        &self,
        _: &Admin,
        source: Source<'_>,
        options: ImportOptions,
        observer: &mut dyn Observer,
    ) -> Result<Report, StartError> {
        let source_name = match source {
            Source::Latchkey(_) => "Latchkey",
            Source::BetterAuth(_) => "Better Auth",
            Source::Supabase(_) => "Supabase",
        };
        let (report, waiting, claimed) = Default::default();
        let mut importer = Importer { core: self, report, source_name, options, observer, waiting, claimed };
        match source {
            Source::Latchkey(path) => json_lines::read(path, &mut importer).await?,
            Source::BetterAuth(location) => {
                foreign::read(location, &better_auth::DIALECT, &mut importer).await?
            }
            Source::Supabase(url) => foreign::read(url, &supabase::DIALECT, &mut importer).await?,
        }
        Ok(importer.report)
    }
}

impl Importer<'_> {
    pub fn skip(&mut self, what: &str, why: &str) {
        self.report.skipped += 1;
        self.observer.skipped(what, why);
    }

    pub async fn add(&mut self, record: Record) -> Result<(), StartError> {
        if let Record::Header { rp_id, .. } = &record
            && *rp_id != self.core.config.relying_party.id
        {
            let here = &self.core.config.relying_party.id;
            return Err(StartError(format!(
                "the export's passkeys are for the RP ID \"{rp_id}\", and this site's is \"{here}\". Set webauthn.rp_id = \"{rp_id}\""
            )));
        }
        // The header locks the settings, which no transaction may do before it locks a user.
        let is_header = matches!(record, Record::Header { .. });
        self.waiting.push(record);
        if is_header || self.waiting.len() >= BATCH { self.flush().await } else { Ok(()) }
    }

    pub async fn flush(&mut self) -> Result<(), StartError> {
        let mut tx = self.core.store.begin().await?;
        for record in std::mem::take(&mut self.waiting) {
            self.store(&mut tx, record).await?;
        }
        if !self.options.dry_run {
            tx.commit().await?;
        }
        self.observer.progress(&self.report);
        Ok(())
    }

    async fn store(&mut self, tx: &mut Tx, record: Record) -> Result<()> {
        match record {
            Record::Account(account) => self.store_account(tx, *account).await,
            Record::Header { settings, .. } => {
                let merged = tx.overrides().await?.over(settings);
                match self.core.config.with_overrides(&merged) {
                    Ok(config) if config.relying_party.id == self.core.config.relying_party.id => {
                        tx.set_overrides(&merged).await?
                    }
                    _ => {
                        self.skip("the settings made in the admin console", "they do not fit this site's own")
                    }
                }
                Ok(())
            }
            // It may have been used or withdrawn here since the first time.
            Record::Invitation(it) if tx.site_value(FINISHED).await?.is_some() => {
                self.skip(
                    &format!("the invitation to {}", it.email),
                    "invitations come with the first import only",
                );
                Ok(())
            }
            Record::Invitation(it) => tx.replace_invitation(&it).await,
            Record::DeletedPasskey(tombstone) => tx.insert_tombstone(None, &tombstone).await,
            Record::DeletedUser(id) if tx.user(id).await?.is_some() => {
                self.skip(
                    &format!("the deletion of user {id}"),
                    "an import deletes no account; use `latchkey user delete`",
                );
                Ok(())
            }
            Record::DeletedUser(id) => tx.insert_user_tombstone(id).await,
            Record::SiteActivity { user_id, activity } if tx.has_audit_row(user_id, &activity).await? => {
                Ok(())
            }
            Record::SiteActivity { user_id, activity } => tx.insert_audit_row(user_id, &activity).await,
            Record::End { .. } => tx.init_site_value(FINISHED, "yes").await,
        }
    }

    async fn store_account(&mut self, tx: &mut Tx, mut account: Account) -> Result<()> {
        let label = format!("user {} ({})", account.user.public_id(), account.user.email);
        account.user.standing.confirmed |= self.options.trust_unconfirmed;
        let passkeys = std::mem::take(&mut account.passkeys);
        let source_confirmed = account.user.standing.confirmed;

        let stored = match tx.lock_user(account.user.id).await? {
            Some(user) => Ok(self.catch_up(tx, user, &account, &passkeys).await?),
            None if tx.was_deleted(account.user.id).await? => Err("it was deleted here"),
            None if self.claim(account.user.email.as_bytes()) && tx.insert_user(&account.user).await? => {
                Ok(self.store_belongings(tx, account).await?)
            }
            None => Err("another account here has that address, and accounts are never merged"),
        };
        let user = match stored {
            Ok(user) => user,
            Err(why) => {
                self.skip(&label, why);
                passkeys.iter().for_each(|passkey| {
                    self.skip(&format!("passkey {} of {label}", passkey.id), "its user was skipped")
                });
                return Ok(());
            }
        };

        self.report.unconfirmed += u64::from(!user.standing.confirmed);
        self.report.unusable_key +=
            u64::from(!passkeys.is_empty() && passkeys.iter().all(|it| usable_key(&it.public_key).is_err()));
        for passkey in passkeys {
            let passkey = Passkey { user_id: user.id, ..passkey };
            if let Some(why) =
                self.store_passkey(tx, &passkey, user.standing.confirmed && !source_confirmed).await?
            {
                self.skip(&format!("passkey \"{}\" of {label}", passkey.name), why);
            }
        }
        Ok(())
    }

    /// For a user who was just added.
    async fn store_belongings(&mut self, tx: &mut Tx, account: Account) -> Result<User> {
        let user = account.user;
        for tombstone in &account.deleted_passkeys {
            tx.insert_tombstone(Some(user.id), tombstone).await?;
        }
        for identity in account.identities {
            if !tx.insert_identity(&crate::Identity { user_id: user.id, ..identity }).await? {
                self.skip(
                    &format!("a provider account of {}", user.email),
                    "it is linked to another account here",
                );
            }
        }
        for code in &account.recovery_codes {
            tx.insert_recovery_code(user.id, code).await?;
        }
        for session in &account.sessions {
            tx.insert_session(user.id, session).await?;
        }
        for activity in &account.activity {
            tx.insert_audit_row(user.id, activity).await?;
        }
        self.core.audit(tx, &user, Event::Imported, self.source_name, &operator()).await?;
        self.report.users_added += 1;
        Ok(user)
    }

    /// An account that is here already stays as it is, but for a ban, a confirmation or a recorded
    /// deletion of a passkey at the source.
    async fn catch_up(
        &mut self,
        tx: &mut Tx,
        mut user: User,
        source: &Account,
        listed: &[Passkey],
    ) -> Result<User> {
        self.report.users_present += 1;
        let standing = source.user.standing;
        let newly_confirmed =
            standing.confirmed && !user.standing.confirmed && source.user.email == user.email;
        for passkey in tx.passkeys(user.id).await? {
            let id = &passkey.credential_id;
            // The source's word that the address is proven covers only the passkeys that it still has.
            let unvouched = newly_confirmed && !listed.iter().any(|it| it.credential_id == *id);
            if unvouched || source.deleted_passkeys.iter().any(|it| it.credential_id == *id) {
                self.core.remove_passkey(tx, &user, &passkey, None, &operator()).await?;
            }
        }
        if newly_confirmed {
            user.standing.confirmed = true;
            tx.update_user(&mut user).await?;
            self.core.audit(tx, &user, Event::EmailConfirmed, "", &operator()).await?;
        }
        if standing.banned && !user.standing.banned {
            match self.core.keep_an_administrator(tx, &user).await {
                Err(Error::LastAdministrator) => {
                    self.skip(&format!("the ban of {}", user.email), "that is the last administrator here");
                    return Ok(user);
                }
                outcome => outcome?,
            }
            (user.standing.banned, user.standing.banned_until) = (true, standing.banned_until);
            tx.delete_sessions(user.id, None, Opened::AnyWay).await?;
            tx.revoke_links(user.id, &user.email).await?;
            tx.update_user(&mut user).await?;
            self.core.audit(tx, &user, Event::Banned, "", &operator()).await?;
        }
        Ok(user)
    }

    /// Returns why it was left out, if it was.
    async fn store_passkey(
        &mut self,
        tx: &mut Tx,
        passkey: &Passkey,
        unvouched: bool,
    ) -> Result<Option<&'static str>> {
        let holder = tx.passkey_by_credential(&passkey.credential_id).await?.map(|it| it.user_id);
        if holder == Some(passkey.user_id) {
            self.report.passkeys_present += 1;
        } else if usable_key(&passkey.public_key).is_err() {
            return Ok(Some("its key is not ES256, Ed25519 or RS256 of 2048 bits"));
        } else if !(1..=crate::webauthn::MAX_CREDENTIAL_ID_BYTES).contains(&passkey.credential_id.len()) {
            return Ok(Some("its credential id is empty or over 1023 bytes"));
        } else if tx.is_tombstoned(&passkey.credential_id).await? {
            return Ok(Some("it was deleted here"));
        } else if unvouched {
            return Ok(Some(
                "the address was proven here but not at the source, where anyone could have added it",
            ));
        } else if self.claim(&passkey.credential_id) && tx.insert_passkey(passkey).await? {
            self.report.passkeys_added += 1;
        } else {
            return Ok(Some("another account here has that credential id"));
        }
        Ok(None)
    }

    fn claim(&mut self, unique: &[u8]) -> bool {
        !self.options.dry_run || self.claimed.insert(Hash::of(unique).0)
    }
}

fn operator() -> Client {
    Client { actor: Some(Latchkey::OPERATOR.into()), ..Client::default() }
}
