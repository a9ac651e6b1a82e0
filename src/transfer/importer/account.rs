//! Storing one account, whatever the site already knows of it.

use uuid::Uuid;

use super::{Importer, operator};
use crate::protocols::{MAX_CREDENTIAL_ID_BYTES, usable_key};
use crate::records::{Activity, Event, Grant, Identity, Passkey, User};
use crate::store::Tx;
use crate::transfer::fields::Fields;
use crate::transfer::format::Account;
use crate::transfer::rehearsal::{Fate, Unique};
use crate::values::{Error, MAX_NAME_CHARS, Result};

/// A shorter id may be a serial number, which another source gives to another person.
const UNIQUE_ID_CHARS: usize = 20;
const MOVED: &str = "the account with that id here has another address";

impl Importer<'_> {
    pub(super) async fn store_account(&mut self, tx: &mut Tx, mut account: Account) -> Result<()> {
        let label = format!("user {} ({})", account.user.public_id(), account.user.email);
        let passkeys = std::mem::take(&mut account.passkeys);
        let has_usable_key = passkeys.iter().any(|it| usable_key(&it.public_key).is_ok());
        self.complete(&mut account, has_usable_key);
        let source_confirmed = account.user.standing.confirmed;

        let (id, address) = (account.user.id, Unique::Address(&account.user.email.0));
        let rehearsed = self.rehearsed(Unique::Id(id));
        if self.rehearsed(address) == Some(Fate::OwnedBy(id)) {
            // It stands in for the row that a dry run has rolled back.
            tx.insert_user(&account.user).await?;
        }
        let present = tx.lock_user(id).await?;
        let was_invited = tx.invites_a_passkey(&account.user.email).await?;
        let is_new = present.is_none();
        let stored = match present {
            Some(user) if user.email != account.user.email => {
                if account.user.external_id.as_ref().is_none_or(|id| id.len() >= UNIQUE_ID_CHARS) {
                    self.take_over_closures(tx, user, &account).await?;
                } else if account.user.standing.banned && !user.standing.banned {
                    self.skip(
                        &format!("the ban of {label}"),
                        "its id may be another person's here; use `latchkey user ban`",
                    );
                }
                Err(MOVED)
            }
            Some(user) => Ok(self.catch_up(tx, user, &account, &passkeys).await?),
            None if rehearsed == Some(Fate::Deleted) || tx.was_deleted(id).await? => {
                Err("it was deleted here")
            }
            None if rehearsed.is_some() => Err(MOVED),
            None if self.insert_user(tx, &account.user).await? => {
                let mut trail = Vec::new();
                let user = self.store_belongings(tx, account, &mut trail).await?;
                tx.insert_audit_rows(&trail).await?;
                Ok(user)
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

        self.note_brought(tx, &user).await?;
        if was_invited && !tx.invites_a_passkey(&user.email).await? {
            self.skip(
                &format!("the invitation to {}", user.email),
                "the address now has an account. If they need one, invite them again",
            );
        }
        self.report.unusable_key += u64::from(!passkeys.is_empty() && !has_usable_key);
        if source_confirmed && has_usable_key && !user.had_passkey {
            tx.note_passkey(user.id).await?;
        }
        for passkey in passkeys {
            let mut passkey = Passkey { user_id: user.id, ..passkey };
            match self.store_passkey(tx, &mut passkey, user.standing.confirmed && !source_confirmed).await? {
                Ok(true) if !is_new => self.core.announce_passkey(tx, &user, &passkey, &operator()).await?,
                Ok(_) => {}
                Err(why) => self.skip(&format!("passkey \"{}\" of {label}", passkey.name), why),
            }
        }
        Ok(())
    }

    /// False if another account has its address or an id of its.
    async fn insert_user(&mut self, tx: &mut Tx, user: &User) -> Result<bool> {
        let is_free = Unique::of_user(user).all(|it| self.rehearsed(it).is_none());
        Ok(is_free && tx.insert_user(user).await? && Unique::of_user(user).all(|it| self.claim(user.id, it)))
    }

    /// Works out what the source does not say of a user.
    pub(super) fn complete(&self, account: &mut Account, has_usable_key: bool) {
        account.user.standing.confirmed |= self.options.trust_unconfirmed;
        account.user.provisional &= !account.user.standing.confirmed;
        // An edited export can hold a name that is too long for Postgres to index.
        if account.user.display_name.chars().count() > MAX_NAME_CHARS {
            let name = std::mem::take(&mut account.user.display_name);
            account.user.display_name = Fields::name(Some(name)).or("").into();
        }
        // Earlier exports have no such field.
        let opened = account.sessions.iter().filter(|it| it.application.is_none()).map(|it| it.created_at);
        let noted = account.activity.iter().filter(|it| it.event.is_sign_in()).map(|it| it.at);
        account.user.last_sign_in_at = account.user.last_sign_in_at.or(opened.chain(noted).max());
        account.user.had_passkey |= account.user.standing.confirmed && has_usable_key;
    }

    pub(super) async fn note_brought(&mut self, tx: &mut Tx, user: &User) -> Result<()> {
        self.brought.insert(user.id);
        if let Some(rehearsal) = self.rehearsal.as_mut().filter(|_| user.standing.administrator) {
            // Read back, since a ban may have run out.
            let stored = tx.user(user.id).await?;
            rehearsal.administrators.insert(user.id, stored.is_some_and(|it| it.may_administer()));
        }
        self.report.unconfirmed += u64::from(!user.standing.confirmed);
        Ok(())
    }

    /// For a user who was just added. It leaves out passkeys, and puts audit rows in `trail`.
    pub(super) async fn store_belongings(
        &mut self,
        tx: &mut Tx,
        account: Account,
        trail: &mut Vec<(Uuid, Activity)>,
    ) -> Result<User> {
        let user = self.reserve_names(tx, account.user).await?;
        if user.standing.confirmed && !account.deleted_passkeys.is_empty() {
            tx.note_passkey(user.id).await?;
        }
        for tombstone in &account.deleted_passkeys {
            self.store_tombstone(tx, Some(user.id), tombstone).await?;
        }
        for identity in account.identities {
            let unique = Unique::Identity { issuer: &identity.issuer, subject: &identity.subject };
            if !self.claim(user.id, unique)
                || !tx.insert_identity(&Identity { user_id: user.id, ..identity }).await?
            {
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
        let came_along = |id| account.sessions.iter().any(|session| session.id == id);
        for grant in account.grants.into_iter().filter(|grant| came_along(grant.session_id)) {
            tx.insert_grant(&Grant { user_id: user.id, ..grant }).await?;
        }
        for admission in account.admissions.iter().filter(|admission| came_along(admission.sid)) {
            tx.insert_admission(user.id, admission).await?;
        }
        for (application, scopes) in &account.consents {
            tx.save_consent(user.id, application, scopes).await?;
        }
        let imported = self.core.activity_now(Event::Imported, self.source_name, &operator());
        trail.extend(account.activity.into_iter().chain([imported]).map(|it| (user.id, it)));
        self.report.users_added += 1;
        Ok(user)
    }

    /// A name that another account here has had stays with that one.
    async fn reserve_names(&mut self, tx: &mut Tx, mut user: User) -> Result<User> {
        let names = [user.username.clone().map(|name| name.0), user.kept_name.clone()];
        for name in names.into_iter().flatten() {
            if !self.claim(user.id, Unique::Name(&name)) || !tx.reserve_name(user.id, &name).await? {
                self.skip(
                    &format!("the user name {name} of {}", user.email),
                    "another account here has had it",
                );
                user.username.take_if(|it| it.0 == name);
                user.kept_name.take_if(|it| *it == name);
                tx.update_user(&mut user).await?;
            }
        }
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
        if source.user.standing.confirmed && !user.standing.confirmed {
            // The source's word that the address is proven covers only the passkeys that it still has.
            for passkey in tx.passkeys(user.id).await? {
                if !listed.iter().any(|it| it.credential_id == passkey.credential_id) {
                    self.core.remove_passkey(tx, &user, &passkey, &operator()).await?;
                }
            }
            (user.standing.confirmed, user.provisional) = (true, false);
            tx.update_user(&mut user).await?;
            self.core.audit(tx, &user, Event::EmailConfirmed, "", &operator()).await?;
        }
        self.take_over_closures(tx, user, source).await
    }

    /// A ban, and deletions of passkeys. They let nobody in, so they hold for a user who has moved too.
    async fn take_over_closures(&mut self, tx: &mut Tx, mut user: User, source: &Account) -> Result<User> {
        let standing = source.user.standing;
        for passkey in tx.passkeys(user.id).await? {
            if source.deleted_passkeys.iter().any(|it| it.credential_id == passkey.credential_id) {
                self.core.remove_passkey(tx, &user, &passkey, &operator()).await?;
            }
        }
        if standing.banned
            && !user.standing.banned
            && standing.banned_until.is_none_or(|until| self.core.now() < until)
        {
            let ban = |user: &mut User| {
                (user.standing.banned, user.standing.banned_until) = (true, standing.banned_until)
            };
            match self.core.change_user(tx, &mut user, &operator(), ban).await {
                Err(Error::LastAdministrator) => {
                    self.skip(&format!("the ban of {}", user.email), "that is the last administrator here");
                }
                outcome => outcome?,
            }
        }
        Ok(user)
    }

    /// Returns whether it is new here, or why it was left out.
    async fn store_passkey(
        &mut self,
        tx: &mut Tx,
        passkey: &mut Passkey,
        unvouched: bool,
    ) -> Result<Result<bool, &'static str>> {
        const TAKEN: &str = "another account here has that credential id";
        let (holder, was_deleted) = tx.credential_standing(&passkey.credential_id).await?;
        let fate = holder.map(Fate::OwnedBy).or(self.rehearsed(Unique::Credential(&passkey.credential_id)));
        if fate == Some(Fate::OwnedBy(passkey.user_id)) {
            self.report.passkeys_present += 1;
            return Ok(Ok(false));
        } else if let Some(flaw) = flaw_of(passkey) {
            return Ok(Err(flaw));
        } else if was_deleted || fate == Some(Fate::Deleted) {
            return Ok(Err("it was deleted here"));
        } else if unvouched {
            return Ok(Err(
                "the address was proven here but not at the source, where anyone could have added it",
            ));
        } else if holder.is_some() || !self.claim(passkey.user_id, Unique::Credential(&passkey.credential_id))
        {
            return Ok(Err(TAKEN));
        }
        if !tx.insert_passkey(passkey).await? {
            // Another source has used its serial number.
            passkey.id = Uuid::new_v4();
            if !tx.insert_passkey(passkey).await? {
                return Ok(Err(TAKEN));
            }
        }
        self.report.passkeys_added += 1;
        Ok(Ok(true))
    }
}

/// Why no site could use it.
pub(super) fn flaw_of(passkey: &Passkey) -> Option<&'static str> {
    if usable_key(&passkey.public_key).is_err() {
        Some("its key is not ES256, Ed25519 or RS256 of 2048 bits")
    } else if !(1..=MAX_CREDENTIAL_ID_BYTES).contains(&passkey.credential_id.len()) {
        Some("its credential id is empty or over 1023 bytes")
    } else {
        None
    }
}
