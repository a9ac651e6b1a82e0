//! Challenges: each has one purpose, one holder and one use.

use std::time::Duration;

use serde_json::Value;
use uuid::Uuid;

use crate::secrets::{Hash, random};
use crate::store::Tx;
use crate::webauthn::CredentialJson;
use crate::{Error, Latchkey, Result, Timestamp};

text_enum! {
    pub(crate) enum Purpose {
        Register = "register",
        SignIn = "sign_in",
        StepUp = "step_up",
    }
}

pub(crate) struct Challenge {
    pub bytes: Vec<u8>,
    /// The only account that may answer, if there is such a limit.
    pub user_id: Option<Uuid>,
    /// Whether credentials were listed for a typed address.
    pub addressed: bool,
    pub expires_at: Timestamp,
}

/// The first half of a ceremony.
#[derive(Debug)]
#[non_exhaustive]
pub struct Ceremony {
    /// For `navigator.credentials`, in the standard's JSON form.
    pub options: Value,
    pub lasts: Duration,
}

impl Latchkey {
    pub(super) fn new_challenge(&self, user_id: Option<Uuid>) -> Result<Challenge> {
        Ok(Challenge {
            bytes: random::<32>()?.into(),
            user_id,
            addressed: false,
            expires_at: self.now() + self.config.passkey.challenge_ttl,
        })
    }

    pub(super) fn ceremony(&self, options: Value) -> Ceremony {
        Ceremony { options, lasts: self.config.passkey.challenge_ttl }
    }

    /// Spends the challenge that `json` answers. End the transaction with [`Tx::settle`], so that
    /// it stays spent whatever follows.
    pub(super) async fn spend_challenge(
        &self,
        tx: &mut Tx,
        purpose: Purpose,
        holder: Hash,
        json: &CredentialJson,
    ) -> Result<Challenge> {
        let challenge =
            tx.take_challenge(purpose, holder, &json.challenge()?).await?.ok_or(Error::ChallengeNotFound)?;
        if challenge.expires_at <= self.now() {
            return Err(Error::ChallengeExpired);
        }
        Ok(challenge)
    }
}
