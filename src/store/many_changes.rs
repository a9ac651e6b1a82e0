//! Setting SQLite's writer up for an import.

use tokio::task::JoinHandle;

use super::Store;
use super::connection::Pools;
use crate::values::Result;

/// 256 MiB of pages in memory. A commit makes a checkpoint only if nothing else has for 256 MiB.
const FOR_MANY: &str = "PRAGMA cache_size = -262144; PRAGMA wal_autocheckpoint = 65536";
/// SQLite's defaults.
const AS_USUAL: &str = "PRAGMA cache_size = -2000; PRAGMA wal_autocheckpoint = 1000";

impl Store {
    pub fn has_one_writer(&self) -> bool {
        matches!(self.pools, Pools::Sqlite { .. })
    }

    /// While many are expected, follow each commit with [`Self::checkpoint_meanwhile`].
    pub async fn expect_many_changes(&self, many: bool) -> Result<()> {
        self.tell_the_writer(if many { FOR_MANY } else { AS_USUAL }).await
    }

    /// Copies the log into the database while the caller reads on. What is in the log is synced
    /// already, so a failure only leaves it for the next checkpoint.
    pub fn checkpoint_meanwhile(&self) -> JoinHandle<Result<()>> {
        let store = self.clone();
        tokio::spawn(async move { store.tell_the_writer("PRAGMA wal_checkpoint(PASSIVE)").await })
    }

    async fn tell_the_writer(&self, sql: &'static str) -> Result<()> {
        let Pools::Sqlite { writer, .. } = &self.pools else { return Ok(()) };
        writer.alone(|db| Box::pin(sqlx::query(sql).execute(db))).await??;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::config::Config;
    use crate::values::SystemClock;

    const ADD_5_MB: &str =
        "CREATE TABLE IF NOT EXISTS filler (bytes); INSERT INTO filler VALUES (zeroblob(5000000))";

    #[tokio::test]
    async fn commits_leave_the_checkpoint_to_an_import_only_while_it_runs() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("latchkey.db");
        let config = Config::from_toml(&format!("database_url = 'sqlite:{}'", file.display()), []).unwrap();
        std::fs::File::create(&file).unwrap();
        let store = Store::connect(&config, Arc::new(SystemClock)).await.unwrap();
        let megabytes = || file.metadata().unwrap().len() / 1_000_000;

        store.expect_many_changes(true).await.unwrap();
        store.tell_the_writer(ADD_5_MB).await.unwrap();
        assert_eq!(megabytes(), 0);
        store.checkpoint_meanwhile().await.unwrap().unwrap();
        assert_eq!(megabytes(), 5);

        store.expect_many_changes(false).await.unwrap();
        store.tell_the_writer(ADD_5_MB).await.unwrap();
        assert_eq!(megabytes(), 10);
    }
}
