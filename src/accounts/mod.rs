//! Accounts, and the states that decide which ways in are open to them.

mod operator;
mod profile;

use uuid::Uuid;

use crate::audit::Event;
use crate::config::Signup;
use crate::secrets::random;
use crate::store::Tx;
use crate::{Client, Email, Error, Latchkey, Result, Timestamp};

/// An account.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct User {
    pub id: Uuid,
    pub email: Email,
    /// Empty when the person has given none.
    pub display_name: String,
    /// WebAuthn's user handle: random, so that it tells an authenticator nothing.
    #[serde(skip)]
    pub(crate) handle: Vec<u8>,
    #[serde(flatten)]
    pub standing: Standing,
    /// The person has switched off every way in but passkeys and recovery codes.
    pub passkeys_only: bool,
    pub created_at: Timestamp,
}

/// The states of an account that its owner cannot set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Standing {
    /// The address has been proven.
    pub confirmed: bool,
    pub banned: bool,
    /// An identity provider is the only way in.
    pub sso_managed: bool,
    pub administrator: bool,
}

impl User {
    pub fn name_or_email(&self) -> &str {
        if self.display_name.is_empty() { self.email.as_str() } else { &self.display_name }
    }

    /// Also the test for recovery codes, which stand in for a passkey.
    pub fn may_use_passkeys(&self) -> Result<()> {
        self.may_sign_in_here()?;
        self.standing.confirmed.then_some(()).ok_or(Error::Unconfirmed)
    }

    pub(crate) fn may_use_mailbox(&self) -> Result<()> {
        self.may_sign_in_here()?;
        if self.passkeys_only { Err(Error::PasskeysOnly) } else { Ok(()) }
    }

    fn may_sign_in_here(&self) -> Result<()> {
        match self.standing {
            Standing { banned: true, .. } => Err(Error::Banned),
            Standing { sso_managed: true, .. } => Err(Error::SsoManaged),
            Standing { banned: false, sso_managed: false, .. } => Ok(()),
        }
    }
}

impl Latchkey {
    /// Whether a mailed code is a way in for this user.
    pub fn may_use_email(&self, user: &User) -> bool {
        self.mailer.is_some() && user.may_use_mailbox().is_ok()
    }

    /// The locked account of an address that was just proven by mail, made now if sign-up is open.
    pub(crate) async fn account_for_proven(
        &self,
        tx: &mut Tx,
        email: &Email,
        client: &Client,
    ) -> Result<User> {
        if self.config.signup == Signup::Open && tx.user_by_email(email).await?.is_none() {
            let standing = Standing { confirmed: true, ..Standing::default() };
            if let Some(user) = self.insert_account(tx, email, standing, client).await? {
                return Ok(user);
            }
        }
        let mut user = tx.lock_user_by_email(email).await?.ok_or(Error::SignupClosed)?;
        user.may_use_mailbox()?;
        if !user.standing.confirmed {
            self.confirm(tx, &mut user, client).await?;
        }
        Ok(user)
    }

    /// `None` if the address is taken.
    async fn insert_account(
        &self,
        tx: &mut Tx,
        email: &Email,
        standing: Standing,
        client: &Client,
    ) -> Result<Option<User>> {
        let user = User {
            id: Uuid::new_v4(),
            email: email.clone(),
            display_name: String::new(),
            handle: random::<32>()?.into(),
            standing,
            passkeys_only: false,
            created_at: self.now(),
        };
        if !tx.insert_user(&user).await? {
            return Ok(None);
        }
        self.audit(tx, &user, Event::AccountCreated, "", client).await?;
        Ok(Some(user))
    }

    /// Anyone could have made what an unconfirmed account holds, so none of it is kept.
    async fn confirm(&self, tx: &mut Tx, user: &mut User, client: &Client) -> Result<()> {
        self.bury_all_passkeys(tx, user).await?;
        tx.delete_all_sessions(user.id).await?;
        tx.delete_recovery_codes(user.id).await?;
        user.standing.confirmed = true;
        tx.update_user(user, self.now()).await?;
        self.audit(tx, user, Event::EmailConfirmed, user.email.as_str(), client).await
    }

    async fn bury_all_passkeys(&self, tx: &mut Tx, user: &User) -> Result<()> {
        for passkey in tx.passkeys(user.id).await? {
            tx.bury_passkey(&passkey, self.now()).await?;
        }
        Ok(())
    }
}
