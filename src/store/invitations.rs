//! The `invitations` table: at most one for each address.

use super::values::Row;
use super::{Reader, Tx};
use crate::secrets::Hash;
use crate::{Email, Invitation, Result};

fn read_invitation(row: &Row) -> Result<Invitation> {
    Ok(Invitation {
        email: row.get("email")?,
        token_hash: row.hash("token_hash")?,
        administrator: row.get("administrator")?,
        made_account: row.get("made_account")?,
        next: row.get("next")?,
        expires_at: row.get("expires_at")?,
    })
}

impl Reader {
    pub async fn open_invitation(&mut self, token: Hash) -> Result<Option<Invitation>> {
        let now = self.now;
        self.first(
            "SELECT * FROM invitations WHERE token_hash = $1 AND expires_at > $2",
            &[&token, &now],
            read_invitation,
        )
        .await
    }

    pub async fn is_invited(&mut self, email: &Email) -> Result<bool> {
        let now = self.now;
        self.exists("SELECT 1 FROM invitations WHERE email = $1 AND expires_at > $2", &[email, &now]).await
    }

    /// The newest first.
    pub async fn open_invitations(&mut self, limit: u32) -> Result<Vec<Invitation>> {
        let now = self.now;
        self.all(
            "SELECT * FROM invitations WHERE expires_at > $1 ORDER BY expires_at DESC LIMIT $2",
            &[&now, &limit],
            read_invitation,
        )
        .await
    }
}

impl Tx {
    pub async fn replace_invitation(&mut self, it: &Invitation) -> Result<()> {
        let sql = "INSERT INTO invitations (email, token_hash, administrator, next, expires_at, made_account) VALUES ($1, $2, $3, $4, $5, $6)
                   ON CONFLICT (email) DO UPDATE SET token_hash = $2, administrator = $3, next = $4, expires_at = $5";
        self.execute(
            sql,
            &[&it.email, &it.token_hash, &it.administrator, &it.next, &it.expires_at, &it.made_account],
        )
        .await
        .map(drop)
    }

    /// Removes and returns it in one step, so that of any racing uses one gets it.
    pub async fn take_invitation(&mut self, token: Hash) -> Result<Option<Invitation>> {
        let now = self.now;
        self.first(
            "DELETE FROM invitations WHERE token_hash = $1 AND expires_at > $2 RETURNING *",
            &[&token, &now],
            read_invitation,
        )
        .await
    }

    pub async fn delete_invitation(&mut self, email: &Email) -> Result<Option<Invitation>> {
        self.first("DELETE FROM invitations WHERE email = $1 RETURNING *", &[email], read_invitation).await
    }
}
