//! Connecting to the database, and migrating it.

use std::path::Path;
use std::time::Duration;

use sqlx::migrate::{MigrateError, Migrator};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use sqlx::{ConnectOptions, Connection};

use super::Store;
use super::connection::Pools;
use crate::config::Database;
use crate::{Result, StartError};

const WAIT: Duration = Duration::from_secs(5);
const SQLITE_READERS: u32 = 4;
const POSTGRES_CONNECTIONS: u32 = 10;

static SQLITE: Migrator = sqlx::migrate!("migrations/sqlite");
static POSTGRES: Migrator = sqlx::migrate!("migrations/postgres");

pub(crate) fn migrator(database: &Database) -> &'static Migrator {
    match database {
        Database::Sqlite(_) => &SQLITE,
        Database::Postgres(_) => &POSTGRES,
    }
}

impl Store {
    pub async fn connect(database: &Database) -> Result<Self, StartError> {
        let pools = match database {
            Database::Sqlite(path) => connect_sqlite(path).await.map_err(|cause| {
                StartError(format!(
                    "database_url: cannot open {}: {cause}. Check that it is a SQLite file, and that this user may write to it and its folder",
                    path.display()
                ))
            }),
            Database::Postgres(url) => connect_postgres(url).await.map_err(|cause| {
                StartError(format!(
                    "database_url: cannot connect to Postgres: {cause}. Check that it is running, and the URL's host, user, password and database"
                ))
            }),
        }?;
        Ok(Self { pools, mail_queued: Default::default() })
    }

    pub async fn migrate(&self) -> Result<(), StartError> {
        let outcome = match &self.pools {
            Pools::Sqlite { writer, .. } => SQLITE.run(writer).await,
            Pools::Postgres(pool) => POSTGRES.run(pool).await,
        };
        outcome.map_err(|cause| match cause {
            MigrateError::VersionMissing(version) => too_new(version),
            MigrateError::VersionMismatch(_) => StartError(
                "database_url: this database was migrated by another program. Give Latchkey a database of its own".into(),
            ),
            other => StartError(format!("database_url: cannot migrate: {other}. Check that this user may create tables")),
        })
    }

    /// Counts the migrations that a start would run, without running them.
    pub async fn pending_migrations(&self, database: &Database) -> Result<usize, StartError> {
        let mut db = self.read().await?;
        let has_table = match database {
            Database::Sqlite(_) => "SELECT 1 FROM sqlite_schema WHERE name = '_sqlx_migrations'",
            Database::Postgres(_) => "SELECT 1 WHERE to_regclass('_sqlx_migrations') IS NOT NULL",
        };
        let applied: Vec<i64> = match db.first(has_table, &[], |_| Ok(())).await? {
            Some(()) => db.all("SELECT version FROM _sqlx_migrations", &[], |row| row.get("version")).await?,
            None => Vec::new(),
        };
        let known = migrator(database);
        match applied.iter().find(|version| !known.version_exists(**version)) {
            Some(version) => Err(too_new(*version)),
            None => Ok(known.iter().count() - applied.len()),
        }
    }
}

fn too_new(version: i64) -> StartError {
    StartError(format!(
        "database_url: this database has migration {version}, from a newer Latchkey or another program. Run the newer version, or restore a backup"
    ))
}

async fn connect_sqlite(path: &Path) -> sqlx::Result<Pools> {
    let options = SqliteConnectOptions::new()
        .filename(path)
        .synchronous(SqliteSynchronous::Full)
        .busy_timeout(WAIT)
        .disable_statement_logging();
    let pool = |size| {
        SqlitePoolOptions::new().max_connections(size).acquire_timeout(2 * WAIT).test_before_acquire(false)
    };
    let writer = pool(1).connect_with(options.clone().journal_mode(SqliteJournalMode::Wal)).await?;
    let readers = pool(SQLITE_READERS).connect_lazy_with(options.read_only(true));
    Ok(Pools::Sqlite { writer, readers })
}

async fn connect_postgres(url: &str) -> sqlx::Result<Pools> {
    let options = url.parse::<PgConnectOptions>()?.disable_statement_logging();
    // A pool would retry until it timed out, and hide the cause.
    let first = tokio::time::timeout(2 * WAIT, options.connect()).await;
    first.map_err(std::io::Error::from)??.close().await?;
    let pool = PgPoolOptions::new().max_connections(POSTGRES_CONNECTIONS).acquire_timeout(WAIT);
    Ok(Pools::Postgres(pool.connect_lazy_with(options)))
}
