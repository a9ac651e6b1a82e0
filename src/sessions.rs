//! Sessions: opening, checking, freshening and ending them.

use uuid::Uuid;

use crate::audit::Event;
use crate::clock::MINUTE;
use crate::secrets::Hash;
use crate::store::Tx;
use crate::{Client, Error, Latchkey, Passkey, Result, Timestamp, Token, User};

text_enum! {
    /// How a session was opened.
    pub enum Method {
        Passkey = "passkey",
        Email = "email",
        RecoveryCode = "recovery_code",
    }
}

/// A session as it is stored and listed.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct SessionRecord {
    /// Names the session, but cannot sign in.
    pub id: Uuid,
    pub method: Method,
    pub passkey_id: Option<Uuid>,
    /// The browser that opened it, and the address that it was last active from.
    pub client: Client,
    pub created_at: Timestamp,
    pub proven_at: Timestamp,
    pub last_active_at: Timestamp,
    pub expires_at: Timestamp,
}

/// Proof that this request comes with a live session of a user who is not banned.
#[derive(Clone, Debug)]
pub struct Session {
    record: SessionRecord,
    user: User,
    token: Token,
    /// The client of this request.
    pub(crate) client: Client,
}

impl Session {
    pub fn id(&self) -> Uuid {
        self.record.id
    }

    pub fn record(&self) -> &SessionRecord {
        &self.record
    }

    pub fn user(&self) -> &User {
        &self.user
    }

    /// Binds challenges and codes to this session.
    pub(crate) fn holder(&self) -> Hash {
        Hash::of(self.record.id.as_bytes())
    }
}

/// A session whose proof is newer than `session.fresh_for`. Sensitive operations take this type.
#[derive(Clone, Debug)]
pub struct FreshSession(Session);

impl std::ops::Deref for FreshSession {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.0
    }
}

/// A session that was just opened or freshened, with the token for its cookie.
#[derive(Debug)]
#[non_exhaustive]
pub struct SignedIn {
    pub token: Token,
    pub session: Session,
}

impl Latchkey {
    /// Looks the session up. Every request does, so a revocation holds at once on every replica.
    pub async fn session(&self, token: &Token, client: &Client) -> Result<Session> {
        let found = self.store.read().await?.session_by_token(token.hash()).await?;
        let (record, user) = found.filter(|(record, _)| self.is_live(record)).ok_or(Error::NotSignedIn)?;
        if user.standing.banned {
            return Err(Error::Banned);
        }
        // Written rarely, and never worth failing the request for: the store has logged the cause.
        if self.now().since(record.last_active_at) >= MINUTE.min(self.config.session.idle / 10) {
            self.touch(&record, client).await.ok();
        }
        Ok(Session { record, user, token: *token, client: client.clone() })
    }

    /// Fails with [`Error::StaleProof`] when the person has to prove themselves again.
    pub fn fresh(&self, session: &Session) -> Result<FreshSession> {
        self.is_fresh_at(session, self.now()).then(|| FreshSession(session.clone())).ok_or(Error::StaleProof)
    }

    /// The user's live sessions, the most recently active first.
    pub async fn sessions(&self, session: &Session) -> Result<Vec<SessionRecord>> {
        let mut sessions = self.store.read().await?.sessions(session.user.id).await?;
        sessions.retain(|record| self.is_live(record));
        Ok(sessions)
    }

    /// Ends the session that the token opens, if there is one.
    pub async fn sign_out(&self, token: &Token, client: &Client) -> Result<()> {
        let found = self.store.read().await?.session_by_token(token.hash()).await?;
        let Some((record, user)) = found else { return Ok(()) };
        let mut tx = self.store.begin().await?;
        if tx.lock_user(user.id).await?.is_some() && tx.delete_session(user.id, record.id).await?.is_some() {
            self.audit(&mut tx, &user, Event::SignedOut, "", client).await?;
        }
        tx.commit().await
    }

    /// Ends one of the user's sessions. One that is gone, or someone else's, is left at that.
    pub async fn end_session(&self, session: &Session, id: Uuid) -> Result<()> {
        let (mut tx, user) = self.begin_as(session).await?;
        if let Some(ended) = tx.delete_session(user.id, id).await? {
            let device = ended.client.device().unwrap_or_default();
            self.audit(&mut tx, &user, Event::SessionEnded, &device, &session.client).await?;
        }
        tx.commit().await
    }

    pub async fn end_other_sessions(&self, session: &Session) -> Result<()> {
        let (mut tx, user) = self.begin_as(session).await?;
        if tx.delete_other_sessions(user.id, session.id()).await? > 0 {
            self.audit(&mut tx, &user, Event::OtherSessionsEnded, "", &session.client).await?;
        }
        tx.commit().await
    }

    /// The only place that issues a session, always inside the transaction that spent the proof.
    pub(crate) async fn open_session(
        &self,
        tx: &mut Tx,
        user: User,
        method: Method,
        passkey: Option<&Passkey>,
        client: &Client,
    ) -> Result<SignedIn> {
        let (token, now) = (Token::generate()?, self.now());
        let record = SessionRecord {
            id: Uuid::new_v4(),
            method,
            passkey_id: passkey.map(|passkey| passkey.id),
            client: client.clone(),
            created_at: now,
            proven_at: now,
            last_active_at: now,
            expires_at: now + self.config.session.lifetime,
        };
        tx.insert_session(user.id, token.hash(), &record).await?;
        let event = match method {
            Method::Passkey => Event::SignedInWithPasskey,
            Method::Email => Event::SignedInWithEmail,
            Method::RecoveryCode => Event::SignedInWithRecoveryCode,
        };
        self.audit(tx, &user, event, passkey.map_or("", |passkey| &passkey.name), client).await?;
        Ok(SignedIn { token, session: Session { record, user, token, client: client.clone() } })
    }

    /// The token changes, or a stolen copy of the cookie would become fresh along with its owner's.
    pub(crate) async fn freshen_session(
        &self,
        tx: &mut Tx,
        session: &Session,
        user: User,
        passkey: Option<&Passkey>,
    ) -> Result<SignedIn> {
        let (token, now) = (Token::generate()?, self.now());
        tx.reprove_session(user.id, session.id(), token.hash(), now).await?;
        self.audit(tx, &user, Event::SteppedUp, passkey.map_or("", |passkey| &passkey.name), &session.client)
            .await?;
        let record = SessionRecord { proven_at: now, ..session.record.clone() };
        Ok(SignedIn { token, session: Session { record, user, token, client: session.client.clone() } })
    }

    /// Begins a change to the session's account: locks the user, and checks again under that lock,
    /// so that a request in flight cannot outlive a revocation or a ban.
    pub(crate) async fn begin_as(&self, session: &Session) -> Result<(Tx, User)> {
        let mut tx = self.store.begin().await?;
        let user = tx.lock_user(session.user.id).await?.ok_or(Error::NotSignedIn)?;
        if user.standing.banned {
            return Err(Error::Banned);
        }
        if !tx.session_exists(session.token.hash()).await? {
            return Err(Error::NotSignedIn);
        }
        Ok((tx, user))
    }

    pub(crate) fn is_fresh_at(&self, session: &Session, at: Timestamp) -> bool {
        let fresh_for = self.config.session.fresh_for;
        fresh_for.is_zero() || at < session.record.proven_at + fresh_for
    }

    fn is_live(&self, record: &SessionRecord) -> bool {
        self.now() < record.expires_at.min(record.last_active_at + self.config.session.idle)
    }

    async fn touch(&self, record: &SessionRecord, client: &Client) -> Result<()> {
        let mut tx = self.store.begin().await?;
        tx.touch_session(record.id, client.ip.map(|ip| ip.to_string()), self.now()).await?;
        tx.commit().await
    }
}
