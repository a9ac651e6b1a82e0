//! Which of the rarer things an account has, so that a page need not ask for each.

use uuid::Uuid;

use super::Reader;
use super::values::Row;
use crate::values::{Hash, Result};

#[derive(Default)]
pub(crate) struct Holdings {
    pub identities: bool,
    pub recovery_codes: bool,
    pub email_codes: bool,
}

impl Reader {
    /// `holder` is the session that may have asked for a code.
    pub async fn holdings(&mut self, owner: Uuid, holder: Hash) -> Result<Holdings> {
        let sql = "SELECT EXISTS (SELECT 1 FROM identities WHERE user_id = $1) AS identities,
                       EXISTS (SELECT 1 FROM recovery_codes WHERE user_id = $1) AS recovery_codes,
                       EXISTS (SELECT 1 FROM email_codes WHERE holder = $2) AS email_codes";
        let read = |row: &Row| {
            Ok(Holdings {
                identities: row.get("identities")?,
                recovery_codes: row.get("recovery_codes")?,
                email_codes: row.get("email_codes")?,
            })
        };
        Ok(self.first(sql, &[&owner, &holder], read).await?.unwrap_or_default())
    }
}
