//! Signing up and signing in by a mailed code.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Code, PendingCode, Purpose, Redeemed, StoredCode};
use crate::limits::Allowance;
use crate::mail::CodeMail;
use crate::sessions::Way;
use crate::store::Tx;
use crate::{Client, Destination, Email, Error, Latchkey, Result, SignedIn, Standing, Token, User};

/// Through which door a code was asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Asker {
    #[default]
    Page,
    CookieApi,
    TokenApi,
    Admin,
}

/// Who asks for a code, and what is to follow the sign-in.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct CodeRequest {
    pub asker: Asker,
    pub next: Option<Destination>,
    /// Takes the place of `next` when the account is new.
    pub next_if_new: Option<Destination>,
    /// Make no new account.
    pub existing_only: bool,
    /// For a new account; see [`User::merge_metadata`].
    pub metadata: Map<String, Value>,
    /// The S256 challenge of a client that will redeem the link with PKCE.
    pub pkce_challenge: Option<String>,
}

impl Latchkey {
    /// Mails a code and a link. The reply is the same whether or not the address has an account.
    pub async fn send_sign_in_code(
        &self,
        browser: Option<&Token>,
        client: &Client,
        email: &Email,
        request: CodeRequest,
    ) -> Result<PendingCode> {
        self.require_mail()?;
        self.throttle(client)?;
        self.new_user(email, Standing::default())?.merge_metadata(request.metadata.clone())?;
        let mut tx = self.store.begin().await?;
        for allowance in mail_allowances(client, email) {
            self.draw(&mut tx, allowance).await?;
        }
        let user = tx.lock_user_by_email(email).await?;
        let may_sign_up = self.may_sign_up(&mut tx, email).await? && !request.existing_only;
        let (code, link, stored) = self.store_sign_in_code(&mut tx, browser, email, request).await?;

        // Only the mailbox learns why no code came.
        let mail = match &user {
            None if !may_sign_up => None,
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

    /// With a `browser`, tries the code that it asked for. Without, tries the newest that was asked
    /// for through an API, since those have no browser to belong to. `metadata` is for a new account.
    pub async fn sign_in_with_code(
        &self,
        browser: Option<&Token>,
        client: &Client,
        email: &Email,
        code: &str,
        metadata: Map<String, Value>,
    ) -> Result<SignedIn> {
        self.throttle(client)?;
        let guess = Code::parse(code)?;
        let guesses = [Allowance::GuessesByClient(client), Allowance::GuessesAtAddress(email)];
        let mut tx = self.store.begin().await?;
        for allowance in guesses {
            self.draw(&mut tx, allowance).await?;
        }
        let may_try = |stored: &StoredCode| {
            if browser.is_some() { stored.is_held_by(browser) } else { stored.request.asker != Asker::Page }
        };
        let mut codes = tx.sign_in_codes_for(email).await?;
        // Anyone can ask for a newer code. An administrator's is not mailed, so it must not give way to that.
        let made_by_admin = codes.iter().position(|stored| stored.request.asker == Asker::Admin);
        if let Some(at) =
            made_by_admin.filter(|at| codes.get(*at).is_some_and(|stored| self.is_right(stored, &guess)))
        {
            codes.swap(0, at);
        }
        let mut stored = self.open_code(codes.into_iter().find(may_try))?;
        let mut tx = self.check_guess(tx, &stored, &guess).await?;
        self.give_back(&mut tx, &guesses).await?;
        stored.request.metadata.extend(metadata);
        Ok(self.redeem(tx, stored, client, Error::CodeExpired).await?.signed_in)
    }

    /// A browser's new request replaces its earlier one for the address.
    pub(super) async fn store_sign_in_code(
        &self,
        tx: &mut Tx,
        browser: Option<&Token>,
        email: &Email,
        request: CodeRequest,
    ) -> Result<(Code, Token, StoredCode)> {
        let (link, nobody) = (Token::generate()?, Token::generate()?);
        let (code, stored) = self.new_code(Purpose::SignIn, email, browser.unwrap_or(&nobody).hash())?;
        let stored = StoredCode { request, ..stored };
        tx.replace_email_code(&stored, Some(link.hash())).await?;
        Ok((code, link, stored))
    }

    /// Spends code and link together, with all others for the address, and opens the session.
    pub(super) async fn redeem(
        &self,
        mut tx: Tx,
        stored: StoredCode,
        client: &Client,
        spent: Error,
    ) -> Result<Redeemed> {
        let StoredCode { id, email, request, .. } = stored;
        if request.asker != Asker::Admin {
            self.give_back(&mut tx, &mail_allowances(client, &email)).await?;
        }
        let (user, is_new) = self.account_for_proven(&mut tx, &email, &request, client).await?;
        if !tx.take_email_code(id).await? {
            return Err(spent);
        }
        tx.delete_email_codes(Purpose::SignIn, &email).await?;
        let way = if request.asker == Asker::Admin { Way::AdminLink } else { Way::Email };
        let signed_in = self.open_session(&mut tx, user, way, client).await?;
        tx.commit().await?;
        let next = self.still_allowed(request.next_if_new.filter(|_| is_new).or(request.next));
        Ok(Redeemed { signed_in, next, is_new })
    }

    /// The settings may have changed since the destination was stored.
    pub(super) fn still_allowed(&self, next: Option<Destination>) -> Option<Destination> {
        Destination::parse(next?.as_str(), &self.config)
    }

    /// The locked account of an address that was just proven, and whether it was made for it now.
    async fn account_for_proven(
        &self,
        tx: &mut Tx,
        email: &Email,
        request: &CodeRequest,
        client: &Client,
    ) -> Result<(User, bool)> {
        if !request.existing_only
            && tx.user_by_email(email).await?.is_none()
            && self.may_sign_up(tx, email).await?
        {
            let mut user = self.new_user(email, Standing::CONFIRMED)?;
            user.merge_metadata(request.metadata.clone())?;
            if self.insert_account(tx, &user, client).await? {
                return Ok((user, true));
            }
        }
        let mut user = tx.lock_user_by_email(email).await?.ok_or(Error::SignupClosed)?;
        user.may_use_other_ways()?;
        if !user.standing.confirmed {
            self.confirm(tx, &mut user, client).await?;
        }
        Ok((user, false))
    }
}

fn mail_allowances<'a>(client: &'a Client, email: &'a Email) -> [Allowance<'a>; 3] {
    [Allowance::MailFromClient(client), Allowance::MailToAddress(email), Allowance::DailyMailToAddress(email)]
}
