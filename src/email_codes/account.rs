//! Codes that a signed-in person asks for: to step up, or to prove a new address.

use super::{Code, PendingCode, Purpose, StoredCode};
use crate::limits::Allowance;
use crate::mail::CodeMail;
use crate::store::Tx;
use crate::{Email, Error, FreshSession, Latchkey, Result, Session, SignedIn, User};

impl Latchkey {
    pub async fn send_step_up_code(&self, session: &Session) -> Result<()> {
        let (mut tx, user) = self.begin_as(session).await?;
        user.may_use_other_ways()?;
        let code = self.store_account_code(&mut tx, session, Purpose::StepUp, &user.email).await?;
        self.queue_code_mail(&mut tx, Some(user.id), &user.email, CodeMail::StepUp(&code)).await?;
        tx.commit().await
    }

    pub async fn pending_step_up_code(&self, session: &Session) -> Result<Option<PendingCode>> {
        self.pending_account_code(session, Purpose::StepUp).await
    }

    /// Makes the session fresh under a new token.
    pub async fn step_up_with_code(&self, session: &Session, code: &str) -> Result<SignedIn> {
        let (mut tx, user, _) = self.spend_account_code(session, Purpose::StepUp, code).await?;
        user.may_use_other_ways()?;
        let signed_in = self.freshen_session(&mut tx, session, "an emailed code").await?;
        tx.commit().await?;
        Ok(signed_in)
    }

    /// Mails a code to the new address. The reply is the same whether or not another account has it.
    pub async fn request_email_change(&self, session: &FreshSession, email: &Email) -> Result<()> {
        let (mut tx, user) = self.begin_as(session).await?;
        user.may_use_passkeys()?;
        if user.email == *email {
            return Err(Error::EmailUnchanged);
        }
        self.draw(&mut tx, Allowance::ChangeMailToAddress(email)).await?;
        let code = self.store_account_code(&mut tx, session, Purpose::ChangeEmail, email).await?;
        let mail = match tx.user_by_email(email).await? {
            Some(_) => CodeMail::AddressTaken,
            None => CodeMail::ChangeEmail(&code),
        };
        self.queue_code_mail(&mut tx, Some(user.id), email, mail).await?;
        tx.commit().await
    }

    pub async fn pending_email_change(&self, session: &Session) -> Result<Option<PendingCode>> {
        self.pending_account_code(session, Purpose::ChangeEmail).await
    }

    pub async fn confirm_email_change(&self, session: &FreshSession, code: &str) -> Result<Email> {
        let (mut tx, mut user, stored) = self.spend_account_code(session, Purpose::ChangeEmail, code).await?;
        self.move_to_address(&mut tx, &mut user, stored.email.clone(), Some(session.id()), &session.client)
            .await?;
        tx.commit().await?;
        Ok(stored.email)
    }

    /// A session has one open code for each purpose.
    async fn store_account_code(
        &self,
        tx: &mut Tx,
        session: &Session,
        purpose: Purpose,
        email: &Email,
    ) -> Result<Code> {
        self.require_mail()?;
        self.draw(tx, Allowance::MailFromAccount(session.user().id)).await?;
        let (code, mut stored) = self.new_code(purpose, email, session.holder())?;
        stored.user_id = Some(session.user().id);
        tx.delete_held_email_codes(purpose, session.holder()).await?;
        tx.replace_email_code(&stored, None).await?;
        Ok(code)
    }

    async fn pending_account_code(&self, session: &Session, purpose: Purpose) -> Result<Option<PendingCode>> {
        let stored = self.store.read().await?.email_codes(purpose, session.holder()).await?.pop();
        Ok(self.open_code(stored).ok().map(PendingCode::from))
    }

    async fn spend_account_code(
        &self,
        session: &Session,
        purpose: Purpose,
        code: &str,
    ) -> Result<(Tx, User, StoredCode)> {
        let guess = Code::parse(code)?;
        let (mut tx, user) = self.begin_as(session).await?;
        let guesses = Allowance::GuessesByAccount(user.id);
        self.draw(&mut tx, guesses).await?;
        let stored = self.open_code(tx.email_codes(purpose, session.holder()).await?.pop())?;
        let mut tx = self.check_guess(tx, &stored, &guess).await?;
        self.give_back(&mut tx, &[guesses, Allowance::MailFromAccount(user.id)]).await?;
        tx.take_email_code(stored.id).await?;
        Ok((tx, user, stored))
    }
}
