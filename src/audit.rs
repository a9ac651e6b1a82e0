//! The audit trail: a row for each change, written in the change's own transaction.

use crate::store::Tx;
use crate::{Client, Latchkey, Result, Session, Timestamp, User};

const PAGE: u32 = 20;

text_enum! {
    pub(crate) enum Event {
        AccountCreated = "account_created",
        AccountDeleted = "account_deleted",
        AdministratorGranted = "administrator_granted",
        AdministratorRevoked = "administrator_revoked",
        Banned = "banned",
        CloneSuspected = "clone_suspected",
        EmailChanged = "email_changed",
        EmailConfirmed = "email_confirmed",
        EmailUnconfirmed = "email_unconfirmed",
        NameChanged = "name_changed",
        OtherSessionsEnded = "other_sessions_ended",
        PasskeyAdded = "passkey_added",
        PasskeyDeleted = "passkey_deleted",
        PasskeyRenamed = "passkey_renamed",
        PasskeysOnlyOff = "passkeys_only_off",
        PasskeysOnlyOn = "passkeys_only_on",
        RecoveryCodesCreated = "recovery_codes_created",
        RecoveryCodesSaved = "recovery_codes_saved",
        SessionEnded = "session_ended",
        SignedInWithEmail = "signed_in_with_email",
        SignedInWithPasskey = "signed_in_with_passkey",
        SignedInWithRecoveryCode = "signed_in_with_recovery_code",
        SignedOut = "signed_out",
        SsoManaged = "sso_managed",
        SsoReleased = "sso_released",
        SteppedUp = "stepped_up",
        Unbanned = "unbanned",
    }
}

/// One entry of the audit trail.
#[derive(Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Activity {
    #[serde(skip)]
    pub(crate) id: i64,
    pub(crate) event: Event,
    pub(crate) detail: String,
    pub client: Client,
    pub at: Timestamp,
}

impl Activity {
    /// What happened, in plain words.
    pub fn describe(&self) -> String {
        let it = &self.detail;
        match self.event {
            Event::AccountCreated => "Account created".into(),
            Event::AccountDeleted => "Account deleted".into(),
            Event::AdministratorGranted => "Made an administrator".into(),
            Event::AdministratorRevoked => "No longer an administrator".into(),
            Event::Banned => "Account suspended".into(),
            Event::CloneSuspected => format!("Refused a sign-in with “{it}”, which may have been copied"),
            Event::EmailChanged => format!("Changed the email address to {it}"),
            Event::EmailConfirmed => "Email address confirmed".into(),
            Event::EmailUnconfirmed => "Email address marked as unconfirmed".into(),
            Event::NameChanged if it.is_empty() => "Removed the display name".into(),
            Event::NameChanged => format!("Changed the display name to “{it}”"),
            Event::OtherSessionsEnded => "Ended all other sessions".into(),
            Event::PasskeyAdded => format!("Added the passkey “{it}”"),
            Event::PasskeyDeleted => format!("Deleted the passkey “{it}”"),
            Event::PasskeyRenamed => format!("Renamed a passkey to “{it}”"),
            Event::PasskeysOnlyOff => "Turned off passkeys only".into(),
            Event::PasskeysOnlyOn => "Turned on passkeys only".into(),
            Event::RecoveryCodesCreated => "Created new recovery codes".into(),
            Event::RecoveryCodesSaved => "Saved the recovery codes".into(),
            Event::SessionEnded if it.is_empty() => "Ended a session".into(),
            Event::SessionEnded => format!("Ended a session in {it}"),
            Event::SignedInWithEmail => "Signed in by email".into(),
            Event::SignedInWithPasskey => format!("Signed in with the passkey “{it}”"),
            Event::SignedInWithRecoveryCode => "Signed in with a recovery code".into(),
            Event::SignedOut => "Signed out".into(),
            Event::SsoManaged => "Placed under single sign-on".into(),
            Event::SsoReleased => "Released from single sign-on".into(),
            Event::SteppedUp if it.is_empty() => "Confirmed identity with an emailed code".into(),
            Event::SteppedUp => format!("Confirmed identity with the passkey “{it}”"),
            Event::Unbanned => "Suspension lifted".into(),
        }
    }
}

/// A page of the audit trail, newest first.
#[derive(Debug)]
#[non_exhaustive]
pub struct ActivityPage {
    pub entries: Vec<Activity>,
    /// Where the next page starts, if there is one.
    pub older: Option<i64>,
}

impl Latchkey {
    /// The user's own trail, starting at a page's `older`.
    pub async fn activity(&self, session: &Session, before: Option<i64>) -> Result<ActivityPage> {
        let mut entries = self.audit_rows(session, before, PAGE + 1).await?;
        let more = entries.len() > PAGE as usize;
        entries.truncate(PAGE as usize);
        Ok(ActivityPage { older: entries.last().map(|last| last.id).filter(|_| more), entries })
    }

    pub(crate) async fn all_activity(&self, session: &Session) -> Result<Vec<Activity>> {
        self.audit_rows(session, None, u32::MAX).await
    }

    async fn audit_rows(&self, session: &Session, before: Option<i64>, limit: u32) -> Result<Vec<Activity>> {
        let since = self.now() - self.config.audit_retention;
        self.store.read().await?.audit_rows(session.user().id, before.unwrap_or(i64::MAX), since, limit).await
    }

    pub(crate) async fn audit(
        &self,
        tx: &mut Tx,
        user: &User,
        event: Event,
        detail: &str,
        client: &Client,
    ) -> Result<()> {
        tx.insert_audit_row(user.id, event, detail, client, self.now()).await
    }
}
