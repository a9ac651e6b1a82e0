//! Facts about the site as a whole, which every replica must agree on.

use super::{Reader, Tx};
use crate::Result;

impl Reader {
    pub async fn site_value(&mut self, name: &str) -> Result<Option<String>> {
        self.first("SELECT value FROM site WHERE name = $1", &[&name], |row| row.get("value")).await
    }
}

impl Tx {
    /// Of replicas that start together, the first one's value stands.
    pub async fn init_site_value(&mut self, name: &str, value: &str) -> Result<()> {
        self.execute(
            "INSERT INTO site (name, value) VALUES ($1, $2) ON CONFLICT DO NOTHING",
            &[&name, &value],
        )
        .await?;
        Ok(())
    }

    pub async fn set_site_value(&mut self, name: &str, value: &str) -> Result<()> {
        self.execute("UPDATE site SET value = $2 WHERE name = $1", &[&name, &value]).await?;
        Ok(())
    }
}
