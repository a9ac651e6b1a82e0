//! Adding a passkey to an account.

use serde_json::Value;
use uuid::Uuid;

use super::{Ceremony, Passkey, Purpose, providers};
use crate::audit::Event;
use crate::mail::Notice;
use crate::store::{Reader, Tx};
use crate::webauthn::{CredentialJson, Descriptor, Device, Registered, creation_options};
use crate::{Client, Error, FreshSession, Latchkey, Name, Result, Session, User};

impl Latchkey {
    /// Refuses now whatever [`Latchkey::finish_registration`] would, so that the device is not
    /// left with a passkey that we never stored.
    pub async fn start_registration(&self, session: &FreshSession, device: Device) -> Result<Ceremony> {
        self.require_passkeys()?;
        self.throttle(&session.client)?;
        // The proof has to outlast the prompt.
        let margin = self.config.passkey.timeout.min(self.config.session.fresh_for / 4);
        if !self.is_fresh_at(session, self.now() + margin) {
            return Err(Error::StaleProof);
        }

        let (mut tx, user) = self.begin_as(session).await?;
        let existing = self.room_for_a_passkey(&mut tx, &user).await?;
        let challenge = self.new_challenge(Some(user.id))?;
        tx.insert_challenge(Purpose::Register, session.holder(), &challenge).await?;
        tx.commit().await?;

        let exclude: Vec<_> = existing.into_iter().map(Descriptor::from).collect();
        Ok(self.ceremony(creation_options(&self.config, &challenge.bytes, &user, &exclude, device)))
    }

    /// Verifies the browser's answer, and stores the passkey.
    pub async fn finish_registration(
        &self,
        session: &FreshSession,
        credential: &Value,
        name: &Name,
    ) -> Result<Passkey> {
        self.require_passkeys()?;
        let json = CredentialJson::parse(credential)?;
        let (mut tx, user) = self.begin_as(session).await?;
        let outcome = self.register(&mut tx, session, &user, &json, name).await;
        tx.settle(outcome).await
    }

    async fn register(
        &self,
        tx: &mut Tx,
        session: &Session,
        user: &User,
        json: &CredentialJson,
        name: &Name,
    ) -> Result<Passkey> {
        let challenge = self.spend_challenge(tx, Purpose::Register, session.holder(), json).await?;
        let registered = self.webauthn.verify_registration(json, &challenge.bytes)?;
        self.room_for_a_passkey(tx, user).await?;

        let passkey = self.new_passkey(user, registered, name, &session.client);
        if !tx.insert_passkey(&passkey).await? {
            return Err(Error::CredentialExists);
        }
        tx.remove_tombstone(&passkey.credential_id).await?;
        self.audit(tx, user, Event::PasskeyAdded, &passkey.name, &session.client).await?;
        self.notify(tx, user, Notice::PasskeyAdded(&passkey.name), &session.client).await?;
        Ok(passkey)
    }

    /// Checks that the user may have one more, and returns those that they have.
    async fn room_for_a_passkey(&self, db: &mut Reader, user: &User) -> Result<Vec<Passkey>> {
        user.may_use_passkeys()?;
        let existing = self.working_passkeys(db, user.id).await?;
        let max = self.config.passkey.max_per_user;
        if existing.len() >= max as usize {
            return Err(Error::TooManyPasskeys { max });
        }
        Ok(existing)
    }

    fn new_passkey(&self, user: &User, made: Registered, name: &Name, client: &Client) -> Passkey {
        let default_name = providers::name(made.aaguid).map(String::from).or_else(|| client.device());
        let default_name = default_name.unwrap_or_else(|| "Passkey".into());
        Passkey {
            id: Uuid::new_v4(),
            user_id: user.id,
            rp_id: self.config.relying_party.id.clone(),
            credential_id: made.credential_id,
            public_key: made.public_key,
            user_handle: Some(user.handle.clone()),
            counter: made.counter,
            backup_eligible: made.backup_eligible,
            backed_up: made.backed_up,
            attachment: made.attachment,
            transports: made.transports,
            aaguid: made.aaguid,
            name: name.or(&default_name).into(),
            default_name,
            created_at: self.now(),
            last_used_at: None,
        }
    }
}
