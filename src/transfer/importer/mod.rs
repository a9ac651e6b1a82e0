//! Storing what a source yields. Rows are keyed on their ids, so an import can be repeated.

mod account;
mod newcomers;

use std::collections::HashSet;
use std::time::Instant;

use uuid::Uuid;

use self::newcomers::Newcomers;
use super::format::Record;
use super::pace::Pace;
use super::rehearsal::{Fate, Rehearsal, Unique};
use super::report::{Observer, Report};
use crate::config::Application;
use crate::records::{Event, Invitation, OPERATOR, Tombstone};
use crate::site::Latchkey;
use crate::store::{TRANSFERRED, Tx};
use crate::values::{Client, Result, StartError};

#[derive(Clone, Copy, Default)]
pub struct ImportOptions {
    /// Report, and store nothing.
    pub dry_run: bool,
    /// Count every address as proven.
    pub trust_unconfirmed: bool,
}

pub(super) struct Importer<'a> {
    pub core: &'a Latchkey,
    pub report: Report,
    source_name: &'static str,
    options: ImportOptions,
    observer: &'a mut dyn Observer,
    waiting: Pace<Record>,
    /// In a dry run.
    rehearsal: Option<Rehearsal>,
    /// The accounts here that are the source's.
    brought: HashSet<Uuid>,
}

impl<'a> Importer<'a> {
    pub fn new(
        core: &'a Latchkey,
        source_name: &'static str,
        options: ImportOptions,
        observer: &'a mut dyn Observer,
    ) -> Self {
        let (report, waiting, brought) = Default::default();
        let rehearsal = options.dry_run.then(Rehearsal::default);
        Self { core, report, source_name, options, observer, waiting, rehearsal, brought }
    }

    pub fn skip(&mut self, what: &str, why: &str) {
        self.report.skipped += 1;
        self.observer.skipped(what, why);
    }

    pub fn show_progress(&mut self) {
        self.observer.progress(&self.report);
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
        while self.waiting.is_full() {
            self.store_batch().await?;
        }
        if is_header { self.flush().await } else { Ok(()) }
    }

    pub async fn flush(&mut self) -> Result<(), StartError> {
        while !self.waiting.is_empty() {
            self.store_batch().await?;
        }
        self.show_progress();
        Ok(())
    }

    async fn store_batch(&mut self) -> Result<()> {
        self.waiting.rest().await;
        let mut tx = self.core.store.begin().await?;
        let started = Instant::now();
        let mut newcomers = Newcomers::default();
        while let Some(record) = self.waiting.next(started.elapsed()) {
            let other = newcomers.gather(record);
            if other.is_some() || newcomers.is_full() {
                self.store_newcomers(&mut tx, std::mem::take(&mut newcomers)).await?;
            }
            if let Some(record) = other {
                self.store(&mut tx, record).await?;
            }
        }
        self.store_newcomers(&mut tx, newcomers).await?;
        if !self.options.dry_run {
            tx.commit().await?;
            self.core.store.checkpoint_meanwhile();
        }
        if self.core.store.has_one_writer() {
            self.waiting.held_the_writer(started.elapsed());
        }
        self.show_progress();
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
            // It may have been used or withdrawn here since.
            Record::Invitation(it) if tx.site_value(TRANSFERRED).await?.is_some() => {
                self.skip(
                    &format!("the invitation to {}", it.email),
                    "invitations come only into a site that has not exported or imported before",
                );
                Ok(())
            }
            Record::Invitation(it) => self.store_invitation(tx, it).await,
            Record::Application(it) => self.store_application(tx, &it).await,
            Record::DeletedApplication(id) => tx.import_application(&id, None).await.map(drop),
            Record::DeletedPasskey(tombstone) => self.store_tombstone(tx, None, &tombstone).await,
            Record::DeletedUser(id) => self.store_deleted_user(tx, id).await,
            Record::ReservedName { hash, user_id } => tx.reserve_name_by_hash(user_id, hash).await.map(drop),
            Record::SiteActivity { user_id, activity } if tx.has_audit_row(user_id, &activity).await? => {
                Ok(())
            }
            Record::SiteActivity { user_id, activity } => tx.insert_audit_row(user_id, &activity).await,
            Record::End { .. } => tx.init_site_value(TRANSFERRED, "yes").await,
        }
    }

    async fn store_tombstone(&mut self, tx: &mut Tx, owner: Option<Uuid>, it: &Tombstone) -> Result<()> {
        self.rehearse(Unique::Credential(&it.credential_id), Fate::Deleted);
        tx.insert_tombstone(owner, it).await
    }

    async fn store_deleted_user(&mut self, tx: &mut Tx, id: Uuid) -> Result<()> {
        if tx.user(id).await?.is_none() && self.rehearse(Unique::Id(id), Fate::Deleted) {
            return tx.insert_user_tombstone(id).await;
        }
        let why = "an import deletes no account; use `latchkey user delete`";
        self.skip(&format!("the deletion of user {id}"), why);
        Ok(())
    }

    async fn store_application(&mut self, tx: &mut Tx, it: &Application) -> Result<()> {
        let why = match self.core.application_in(tx, it.id()).await? {
            Some(here) if serde_json::to_value(&here).ok() == serde_json::to_value(it).ok() => return Ok(()),
            Some(_) => "one of that id is here, and stays as it is",
            None if tx.import_application(it.id(), Some(it)).await? => {
                return self.core.audit_for(tx, None, Event::ApplicationAdded, it.id(), &operator()).await;
            }
            None => "it was deleted here",
        };
        self.skip(&format!("the application {}", it.id()), why);
        Ok(())
    }

    async fn store_invitation(&mut self, tx: &mut Tx, mut it: Invitation) -> Result<()> {
        let invitee = tx.lock_user_by_email(&it.email).await?;
        if invitee.as_ref().is_some_and(|user| !self.brought.contains(&user.id)) {
            self.skip(&format!("the invitation to {}", it.email), "it would lead into another account here");
            return Ok(());
        }
        if let Some(maker) = it.made_by.filter(|maker| !maker.is_nil())
            && !self.may_administer(tx, maker).await?
        {
            self.skip(&format!("the invitation to {}", it.email), "whoever made it is no administrator here");
            return Ok(());
        }
        // An export from before sources were recorded leaves this to be worked out, as migration 2 does.
        if it.made_by.is_none() && !it.for_newcomer {
            it.for_newcomer =
                match invitee.as_ref().filter(|user| user.standing.confirmed && !it.made_account) {
                    Some(user) => tx.was_never_invited(user.id).await?,
                    None => true,
                };
        }
        if let Some(mut user) =
            invitee.filter(|user| it.made_account && !user.standing.confirmed && !user.provisional)
        {
            user.provisional = true;
            tx.update_user(&mut user).await?;
        }
        tx.replace_invitation(&it).await
    }

    async fn may_administer(&mut self, tx: &mut Tx, id: Uuid) -> Result<bool> {
        match self.rehearsal.as_ref().and_then(|it| it.administrators.get(&id).copied()) {
            Some(rehearsed) => Ok(rehearsed),
            None => Ok(tx.user(id).await?.is_some_and(|user| user.may_administer())),
        }
    }

    fn claim(&mut self, owner: Uuid, unique: Unique<'_>) -> bool {
        self.rehearse(unique, Fate::OwnedBy(owner))
    }

    /// False if a dry run has given it another fate before.
    fn rehearse(&mut self, unique: Unique<'_>, fate: Fate) -> bool {
        self.rehearsal.as_mut().is_none_or(|it| it.settle(unique, fate))
    }

    fn rehearsed(&self, unique: Unique<'_>) -> Option<Fate> {
        self.rehearsal.as_ref()?.fate_of(unique)
    }
}

fn operator() -> Client {
    Client { actor: Some(OPERATOR.into()), ..Client::default() }
}
