//! What administrators can do. Every operation here takes an [`Admin`].

mod invitations;
mod overview;
mod settings;
mod users;

use uuid::Uuid;

pub use self::invitations::{Invitation, Invited, Terms};
pub use self::overview::{Day, Overview};
pub(crate) use self::settings::{Live, OVERRIDES};
pub use self::users::{UserDetails, UserPage};
use crate::secrets::Hash;
use crate::store::Tx;
use crate::{Client, Error, Latchkey, Result, Session, User};

/// Proof that this request may administer the site.
#[derive(Clone, Debug)]
pub struct Admin {
    client: Client,
    /// Set for a person, whose standing may change while their request is under way.
    session: Option<Session>,
}

impl Admin {
    fn named(actor: String, session: Option<Session>) -> Self {
        Self { client: Client { actor: Some(actor), ..Client::default() }, session }
    }

    /// The administrator's own account, if they are a person.
    pub fn user(&self) -> Option<&User> {
        self.session.as_ref().map(Session::user)
    }
}

impl Latchkey {
    pub(crate) const OPERATOR: &str = "the command line";

    /// For the command line, where holding the database is the authorisation.
    pub fn operator(&self) -> Admin {
        Admin::named(Self::OPERATOR.into(), None)
    }

    /// For an administrator with fresh proof.
    pub fn administrator(&self, session: &Session) -> Result<Admin> {
        if !session.user().standing.administrator {
            return Err(Error::NotAdmin);
        }
        self.fresh(session)?;
        Ok(Admin::named(session.user().email.to_string(), Some(session.clone())))
    }

    /// For the holder of `admin_key`.
    pub fn admin_by_key(&self, key: &str) -> Result<Admin> {
        let expected: Option<Hash> =
            self.config.admin_key.as_ref().map(|key| self.keys.hash("admin key", &[key.as_bytes()]));
        let matches =
            expected.is_some_and(|expected| self.keys.matches("admin key", &[key.as_bytes()], &expected.0));
        matches.then(|| Admin::named("the admin API".into(), None)).ok_or(Error::NotAdmin)
    }

    async fn begin_admin(&self, admin: &Admin) -> Result<Tx> {
        let mut tx = self.store.begin().await?;
        if let Some(session) = &admin.session {
            let (_, user) =
                tx.session_by_token(session.record.token_hash).await?.ok_or(Error::NotSignedIn)?;
            if !user.standing.administrator || user.standing.banned {
                return Err(Error::NotAdmin);
            }
        }
        Ok(tx)
    }

    /// Begins a change to someone's account.
    async fn begin_on(&self, admin: &Admin, id: Uuid) -> Result<(Tx, User)> {
        let mut tx = self.begin_admin(admin).await?;
        let user = tx.lock_user(id).await?.ok_or(Error::UserNotFound)?;
        Ok((tx, user))
    }

    /// Refuses to take `user` away if no other administrator could sign in.
    pub(crate) async fn keep_an_administrator(&self, tx: &mut Tx, user: &User) -> Result<()> {
        let acting = |user: &User| user.standing.administrator && !user.standing.banned;
        if !acting(user) {
            return Ok(());
        }
        // Two administrators removing each other lock different users, so they meet here.
        tx.lock_site_value(OVERRIDES).await?;
        let others = tx.administrators().await?.iter().any(|other| other.id != user.id && acting(other));
        others.then_some(()).ok_or(Error::LastAdministrator)
    }
}
