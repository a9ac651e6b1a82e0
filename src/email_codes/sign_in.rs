//! Signing up and signing in by e-mail.

use super::{Code, PendingCode, Purpose, StoredCode};
use crate::config::Signup;
use crate::limits::Allowance;
use crate::mail::CodeMail;
use crate::store::{Reader, Tx};
use crate::{Client, Destination, Email, Error, Latchkey, Method, Result, SignedIn, Token};

/// What a mailed link needs before it signs in.
#[derive(Debug, PartialEq, Eq)]
pub enum LinkState {
    /// This is the browser that asked: one click is enough.
    Ready(Email),
    /// Another browser: the person must type the address, which a mail scanner does not, and which
    /// keeps anyone from signing a victim in to the sender's own account.
    NeedsAddress,
}

impl Latchkey {
    /// Mails a code and a link. The reply is the same whether or not the address has an account.
    pub async fn send_sign_in_code(
        &self,
        browser: &Token,
        client: &Client,
        email: &Email,
        next: Option<&Destination>,
    ) -> Result<PendingCode> {
        self.require_mail()?;
        self.throttle(client)?;
        let mut tx = self.store.begin().await?;
        for allowance in mail_allowances(client, email) {
            self.draw(&mut tx, allowance).await?;
        }
        let user = tx.lock_user_by_email(email).await?;
        let link = Token::generate()?;
        let (code, mut stored) = self.new_code(Purpose::SignIn, email, browser.hash())?;
        stored.next = next.map(|next| next.as_str().into());
        tx.replace_email_code(&stored, Some(link.hash())).await?;

        // Only the mailbox learns why no code came.
        let mail = match &user {
            None if self.config.signup != Signup::Open => None,
            Some(user) if user.standing.sso_managed => Some(CodeMail::UseSingleSignOn),
            Some(user) if user.passkeys_only => Some(CodeMail::UsePasskey),
            None | Some(_) => Some(CodeMail::SignIn { code: &code, link: &link }),
        };
        if let Some(mail) = mail {
            self.queue_code_mail(&mut tx, user.map(|user| user.id), email, mail).await?;
        }
        tx.commit().await?;
        Ok(stored.into())
    }

    /// The sign-in codes that this browser is waiting for, newest first.
    pub async fn pending_sign_in_codes(&self, browser: &Token) -> Result<Vec<PendingCode>> {
        let codes = self.store.read().await?.email_codes(Purpose::SignIn, browser.hash()).await?;
        Ok(codes.into_iter().map(PendingCode::from).collect())
    }

    pub async fn sign_in_with_code(
        &self,
        browser: &Token,
        client: &Client,
        email: &Email,
        code: &str,
    ) -> Result<SignedIn> {
        self.require_mail()?;
        self.throttle(client)?;
        let guess = Code::parse(code)?;
        let guesses = [Allowance::GuessesByClient(client), Allowance::GuessesAtAddress(email)];
        let mut tx = self.store.begin().await?;
        for allowance in guesses {
            self.draw(&mut tx, allowance).await?;
        }
        let held = tx.email_codes(Purpose::SignIn, browser.hash()).await?;
        let stored = self.open_code(held.into_iter().find(|stored| stored.email == *email))?;
        let mut tx = self.check_guess(tx, &stored, &guess).await?;
        self.give_back(&mut tx, &guesses).await?;
        self.redeem(tx, &stored, client, Error::CodeExpired).await
    }

    /// Looks at a link, and changes nothing.
    pub async fn link_state(&self, browser: Option<&Token>, link: &Token) -> Result<LinkState> {
        let stored = self.open_link(&mut self.store.read().await?, link).await?;
        Ok(if asked_by(&stored, browser) { LinkState::Ready(stored.email) } else { LinkState::NeedsAddress })
    }

    /// Also returns where the person was going when they asked for the link.
    pub async fn sign_in_with_link(
        &self,
        browser: Option<&Token>,
        client: &Client,
        link: &Token,
        typed_address: &str,
    ) -> Result<(SignedIn, Option<Destination>)> {
        self.require_mail()?;
        self.throttle(client)?;
        let mut tx = self.store.begin().await?;
        let stored = self.open_link(&mut tx, link).await?;
        if !asked_by(&stored, browser) {
            let typed = Email::parse(typed_address)?;
            self.draw(&mut tx, Allowance::GuessesAtLink(stored.id)).await?;
            if typed != stored.email {
                return tx.settle(Err(Error::LinkWrongAddress)).await;
            }
        }
        let next = stored.next.as_ref().and_then(|next| Destination::parse(next, &self.config));
        Ok((self.redeem(tx, &stored, client, Error::LinkExpired).await?, next))
    }

    /// Wrong codes do not close the link: it cannot be guessed, so it stays as the way in that a
    /// stranger cannot block.
    async fn open_link(&self, db: &mut Reader, link: &Token) -> Result<StoredCode> {
        let stored = db.email_code_by_link(link.hash()).await?;
        stored.filter(|stored| self.now() < stored.expires_at).ok_or(Error::LinkExpired)
    }

    /// Spends code and link together, with all others for the address, and opens the session.
    async fn redeem(
        &self,
        mut tx: Tx,
        stored: &StoredCode,
        client: &Client,
        spent: Error,
    ) -> Result<SignedIn> {
        self.give_back(&mut tx, &mail_allowances(client, &stored.email)).await?;
        let user = self.account_for_proven(&mut tx, &stored.email, client).await?;
        if !tx.take_email_code(stored.id).await? {
            return Err(spent);
        }
        tx.delete_email_codes(Purpose::SignIn, &stored.email).await?;
        let signed_in = self.open_session(&mut tx, user, Method::Email, None, client).await?;
        tx.commit().await?;
        Ok(signed_in)
    }
}

fn mail_allowances<'a>(client: &'a Client, email: &'a Email) -> [Allowance<'a>; 3] {
    [Allowance::MailFromClient(client), Allowance::MailToAddress(email), Allowance::DailyMailToAddress(email)]
}

fn asked_by(stored: &StoredCode, browser: Option<&Token>) -> bool {
    browser.is_some_and(|browser| stored.holder == browser.hash().0)
}
