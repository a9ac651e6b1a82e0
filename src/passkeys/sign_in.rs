//! Proving oneself with a passkey: to sign in, or to freshen a session.

use serde_json::Value;

use super::decoys::decoys;
use super::{Ceremony, Challenge, Passkey, Purpose};
use crate::audit::Event;
use crate::limits::Allowance;
use crate::mail::Notice;
use crate::secrets::{Hash, base64url};
use crate::store::Tx;
use crate::webauthn::{Asserted, CredentialJson, Descriptor, request_options};
use crate::{Client, Email, Error, Latchkey, Method, Result, Session, SignedIn, Token, User};

impl Latchkey {
    /// With `passkey.username_first` and an address, the options list that account's credentials.
    pub async fn start_sign_in(
        &self,
        browser: &Token,
        client: &Client,
        email: Option<&Email>,
    ) -> Result<Ceremony> {
        self.require_passkeys()?;
        self.throttle(client)?;
        let mut challenge = self.new_challenge(None)?;
        let allowed = match email.filter(|_| self.config.passkey.username_first) {
            Some(email) => self.address_challenge(&mut challenge, email).await?,
            None => Vec::new(),
        };
        let mut tx = self.store.begin().await?;
        tx.insert_challenge(Purpose::SignIn, browser.hash(), &challenge).await?;
        tx.commit().await?;
        Ok(self.ceremony(request_options(&self.config, &challenge.bytes, &allowed)))
    }

    /// Verifies the browser's answer, and opens a session.
    pub async fn finish_sign_in(
        &self,
        browser: &Token,
        client: &Client,
        credential: &Value,
    ) -> Result<SignedIn> {
        self.require_passkeys()?;
        self.throttle(client)?;
        let json = CredentialJson::parse(credential)?;
        let mut tx = self.store.begin().await?;
        let outcome = async {
            let (user, passkey) = self.prove(&mut tx, Purpose::SignIn, browser.hash(), &json, client).await?;
            self.open_session(&mut tx, user, Method::Passkey, Some(&passkey), client).await
        }
        .await;
        tx.settle(outcome).await
    }

    /// Asks for one of the session's own passkeys.
    pub async fn start_step_up(&self, session: &Session) -> Result<Ceremony> {
        self.require_passkeys()?;
        self.throttle(&session.client)?;
        let (mut tx, user) = self.begin_as(session).await?;
        let allowed: Vec<_> =
            self.working_passkeys(&mut tx, user.id).await?.into_iter().map(Descriptor::from).collect();
        if allowed.is_empty() {
            return Err(Error::PasskeyRequired);
        }
        let challenge = self.new_challenge(Some(user.id))?;
        tx.insert_challenge(Purpose::StepUp, session.holder(), &challenge).await?;
        tx.commit().await?;
        Ok(self.ceremony(request_options(&self.config, &challenge.bytes, &allowed)))
    }

    /// Verifies the browser's answer, and makes the session fresh under a new token.
    pub async fn finish_step_up(&self, session: &Session, credential: &Value) -> Result<SignedIn> {
        self.require_passkeys()?;
        let json = CredentialJson::parse(credential)?;
        let (mut tx, _) = self.begin_as(session).await?;
        let outcome = async {
            let (user, passkey) =
                self.prove(&mut tx, Purpose::StepUp, session.holder(), &json, &session.client).await?;
            self.freshen_session(&mut tx, session, user, Some(&passkey)).await
        }
        .await;
        tx.settle(outcome).await
    }

    async fn address_challenge(&self, challenge: &mut Challenge, email: &Email) -> Result<Vec<Descriptor>> {
        let mut db = self.store.read().await?;
        challenge.addressed = true;
        challenge.user_id = db.user_by_email(email).await?.map(|user| user.id);
        // An unknown address does the same work, so that time tells no more than the reply does.
        let passkeys = self.working_passkeys(&mut db, challenge.user_id.unwrap_or_default()).await?;
        let decoys = decoys(&self.keys, email);
        Ok(if passkeys.is_empty() { decoys } else { passkeys.into_iter().map(Descriptor::from).collect() })
    }

    async fn prove(
        &self,
        tx: &mut Tx,
        purpose: Purpose,
        holder: Hash,
        json: &CredentialJson,
        client: &Client,
    ) -> Result<(User, Passkey)> {
        let challenge = self.spend_challenge(tx, purpose, holder, json).await?;
        self.check_assertion(tx, &challenge, json, client).await.map_err(|error| {
            // Any other answer would tell a decoy from a real credential. So would "unknown" in a
            // later ceremony, to someone who has collected the ids.
            let telling = challenge.addressed
                || (self.config.passkey.username_first && error == Error::CredentialUnknown);
            if telling && !error.is_fault() { Error::VerificationFailed } else { error }
        })
    }

    /// What happens at sign-in. Nothing about the account is told before the signature holds.
    async fn check_assertion(
        &self,
        tx: &mut Tx,
        challenge: &Challenge,
        json: &CredentialJson,
        client: &Client,
    ) -> Result<(User, Passkey)> {
        let (user, mut passkey) = lock_passkey(tx, challenge, &json.id()?).await?;
        let asserted = self.webauthn.verify_assertion(json, &challenge.bytes, &passkey.public_key)?;
        check_user_handle(&passkey, &asserted)?;
        user.may_use_passkeys()?;
        self.check_counter(tx, &user, &passkey, asserted.counter, client).await?;

        passkey.counter = passkey.counter.max(asserted.counter);
        passkey.backup_eligible = asserted.backup_eligible;
        passkey.backed_up = asserted.backed_up;
        passkey.user_handle = passkey.user_handle.or(asserted.user_handle);
        passkey.last_used_at = Some(self.now());
        tx.update_passkey(&passkey).await?;
        Ok((user, passkey))
    }

    /// Goes by the stored kind of passkey: a clone could claim to be synced.
    async fn check_counter(
        &self,
        tx: &mut Tx,
        user: &User,
        passkey: &Passkey,
        counter: u32,
        client: &Client,
    ) -> Result<()> {
        if counter_rose(passkey.counter, counter) {
            return Ok(());
        }
        tracing::warn!(passkey = %passkey.id, stored = passkey.counter, counter, synced = passkey.backup_eligible, "counter failed to rise");
        if passkey.backup_eligible {
            return Ok(());
        }
        self.audit(tx, user, Event::CloneSuspected, &passkey.name, client).await?;
        match self.draw(tx, Allowance::CloneNotices(passkey.id)).await {
            Ok(()) => self.notify(tx, user, Notice::CloneSuspected(&passkey.name), client).await?,
            Err(Error::RateLimited { .. }) => {}
            Err(fault) => return Err(fault),
        }
        Err(Error::CloneSuspected)
    }
}

/// Authenticators without a counter always send zero.
pub(crate) fn counter_rose(stored: u32, sent: u32) -> bool {
    sent > stored || (sent == 0 && stored == 0)
}

/// Finds the passkey and locks its owner, so that a racing deletion or ban is wholly before or after.
async fn lock_passkey(tx: &mut Tx, challenge: &Challenge, credential_id: &[u8]) -> Result<(User, Passkey)> {
    if let Some(found) = tx.passkey_by_credential(credential_id).await? {
        let limited = challenge.addressed || challenge.user_id.is_some();
        if limited && challenge.user_id != Some(found.user_id) {
            return Err(Error::WrongAccount);
        }
        if let Some(user) = tx.lock_user(found.user_id).await?
            && let Some(passkey) = tx.passkey(user.id, found.id).await?
        {
            return Ok((user, passkey));
        }
    }
    Err(if tx.is_tombstoned(credential_id).await? {
        Error::CredentialDeleted { credential_id: base64url(credential_id) }
    } else {
        Error::CredentialUnknown
    })
}

fn check_user_handle(passkey: &Passkey, asserted: &Asserted) -> Result<()> {
    match (&passkey.user_handle, &asserted.user_handle) {
        (Some(stored), Some(sent)) if stored != sent => {
            tracing::warn!(passkey = %passkey.id, "ceremony refused: wrong user handle");
            Err(Error::VerificationFailed)
        }
        _ => Ok(()),
    }
}
