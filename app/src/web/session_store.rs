//! tower-sessions over Latchkey's own table.
//!
//! The core issues each session inside the sign-in's transaction, so this store never writes one:
//! it adopts the issued token as the cookie's id. That is also why a request in flight cannot
//! write a revoked session back.

use async_trait::async_trait;
use latchkey::{Client, Error, Latchkey, Token};
use tower_sessions::cookie::SameSite;
use tower_sessions::session::{Id, Record};
use tower_sessions::{Expiry, SessionManagerLayer, SessionStore, session_store};

const ISSUED: &str = "issued";

#[derive(Clone, Debug)]
pub struct CoreStore(Latchkey);

pub fn session_layer(core: &Latchkey) -> SessionManagerLayer<CoreStore> {
    let config = core.config();
    let layer = SessionManagerLayer::new(CoreStore(core.clone()))
        .with_name(config.cookie.session_name())
        .with_same_site(SameSite::Lax)
        .with_secure(config.cookie.secure)
        .with_expiry(Expiry::OnInactivity(config.session.lifetime.try_into().unwrap_or_default()));
    match config.cookie.domain.clone() {
        Some(domain) => layer.with_domain(domain),
        None => layer,
    }
}

pub(super) fn token_of(id: Id) -> Token {
    Token::from_bytes(id.0.to_le_bytes())
}

/// Has the response set the cookie to this token.
pub(super) async fn set_cookie(carrier: &tower_sessions::Session, token: &Token) -> latchkey::Result<()> {
    clear_cookie(carrier).await?;
    carrier.insert(ISSUED, token.expose()).await.map_err(Error::internal)
}

pub(super) async fn clear_cookie(carrier: &tower_sessions::Session) -> latchkey::Result<()> {
    match carrier.id() {
        Some(_) => carrier.flush().await.map_err(Error::internal),
        None => Ok(()),
    }
}

#[async_trait]
impl SessionStore for CoreStore {
    async fn create(&self, record: &mut Record) -> session_store::Result<()> {
        let issued = record.data.get(ISSUED).and_then(|token| token.as_str()?.parse().ok());
        record.id =
            issued.ok_or_else(|| session_store::Error::Backend("only a sign-in opens a session".into()))?;
        Ok(())
    }

    async fn save(&self, _: &Record) -> session_store::Result<()> {
        Ok(())
    }

    async fn load(&self, id: &Id) -> session_store::Result<Option<Record>> {
        match self.0.session(&token_of(*id), &Client::default()).await {
            Ok(session) => Ok(Some(Record {
                id: *id,
                data: Default::default(),
                expiry_date: session.record().expires_at.utc(),
            })),
            Err(error) if error.is_fault() => Err(session_store::Error::Backend(error.to_string())),
            Err(_) => Ok(None),
        }
    }

    /// The row is gone by now: [`super::Visit`] ends it through the core, which audits who did.
    async fn delete(&self, _: &Id) -> session_store::Result<()> {
        Ok(())
    }
}
