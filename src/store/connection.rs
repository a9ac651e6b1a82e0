//! One face for both databases: connections and transactions.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use sqlx::pool::PoolConnection;
use sqlx::query::Query;
use sqlx::{
    AssertSqlSafe, Database, PgConnection, Postgres, SqlSafeStr, Sqlite, SqliteConnection, SqlitePool,
    Transaction,
};
use tokio::sync::watch;

use super::postgres::PostgresPool;
use super::session_lookups::SessionLookups;
use super::sqlite_writer::{SqliteWriter, Turn};
use super::values::{Param, Row, Value};
use crate::config::Webhook;
use crate::values::{Clock, Error, Result, Timestamp};

#[derive(Clone)]
pub(crate) struct Store {
    pub(super) pools: Pools,
    pub clock: Arc<dyn Clock>,
    /// Rung when a transaction that queued mail or a logout notice commits.
    pub mail_queued: watch::Sender<()>,
    pub(super) webhooks: Arc<[Webhook]>,
    pub(super) lookups: Arc<SessionLookups>,
    /// Set while the database belongs to another secret than this process has. Nothing may be written then.
    pub fenced_off: Arc<AtomicBool>,
}

#[derive(Clone)]
pub(super) enum Pools {
    Sqlite { writer: SqliteWriter, readers: SqlitePool },
    Postgres(PostgresPool),
}

impl Store {
    pub async fn read(&self) -> Result<Reader> {
        let link = match &self.pools {
            Pools::Sqlite { readers, .. } => Link::Sqlite(readers.acquire().await?),
            Pools::Postgres(pool) => match pool.acquire().await? {
                Some(db) => Link::Postgres(db),
                None => Link::PostgresTx(pool.begin("READ ONLY").await?),
            },
        };
        Ok(Reader { link, now: self.clock.now() })
    }

    /// Do not hold a [`Reader`] across this call: on Postgres both come from one pool.
    pub async fn begin(&self) -> Result<Tx> {
        if self.fenced_off.load(Ordering::Relaxed) {
            return Err(Error::Unavailable);
        }
        let link = match &self.pools {
            Pools::Sqlite { writer, .. } => Link::SqliteTx(writer.begin().await?),
            Pools::Postgres(pool) => Link::PostgresTx(pool.begin("").await?),
        };
        Ok(Tx {
            reader: Reader { link, now: self.clock.now() },
            mail_queued: self.mail_queued.clone(),
            queued_mail: false,
            webhooks: self.webhooks.clone(),
            clock: self.clock.clone(),
        })
    }

    /// A reader that sees the database as it was at its first query, however long it is held.
    pub async fn snapshot(&self) -> Result<Reader> {
        let link = match &self.pools {
            Pools::Sqlite { readers, .. } => Link::SqliteSnapshot(readers.begin().await?),
            Pools::Postgres(pool) => {
                Link::PostgresTx(pool.begin("ISOLATION LEVEL REPEATABLE READ READ ONLY").await?)
            }
        };
        Ok(Reader { link, now: self.clock.now() })
    }

    pub async fn close(&self) {
        match &self.pools {
            Pools::Sqlite { writer, readers } => {
                readers.close().await;
                writer.close().await;
            }
            Pools::Postgres(pool) => pool.close().await,
        }
    }
}

pub(crate) struct Reader {
    link: Link,
    /// When it was taken, to tell whether a ban has run out.
    pub(super) now: Timestamp,
}

enum Link {
    Sqlite(PoolConnection<Sqlite>),
    SqliteSnapshot(Transaction<'static, Sqlite>),
    SqliteTx(Turn),
    Postgres(PoolConnection<Postgres>),
    PostgresTx(Transaction<'static, Postgres>),
}

pub(super) enum Connection<'a> {
    Sqlite(&'a mut SqliteConnection),
    Postgres(&'a mut PgConnection),
}

/// The same for both databases, but for the types, which share no trait that could say so briefly.
macro_rules! binder {
    ($name:ident, $database:ty) => {
        pub(super) fn $name<'a>(
            sql: impl SqlSafeStr,
            values: impl IntoIterator<Item = Value<'a>>,
        ) -> Query<'static, $database, <$database as Database>::Arguments> {
            values.into_iter().fold(sqlx::query(sql), |query, value| match value {
                Value::Int(value) => query.bind(value),
                Value::Bool(value) => query.bind(value),
                // Postgres cannot hold a NUL in text, and SQLite should store the same.
                Value::Text(value) => query.bind(value.map(|text| text.replace('\0', "\u{fffd}"))),
                Value::Bytes(value) => query.bind(value),
                Value::Uuid(value) => query.bind(value),
            })
        }
    };
}

binder!(for_sqlite, Sqlite);
binder!(for_postgres, Postgres);

fn values<'a>(params: &[&'a dyn Param]) -> Vec<Value<'a>> {
    params.iter().map(|param| param.value()).collect()
}

/// SQLite's planner looks at the value of a bare `$1`, and then compiles the statement anew for each use.
/// It does not look behind a unary plus, which changes no value. A `$` in a literal would be changed: bind it.
fn planned_once(sql: &'static str) -> AssertSqlSafe<String> {
    AssertSqlSafe(sql.replace('$', "+$"))
}

impl Reader {
    pub(super) async fn all<T>(
        &mut self,
        sql: &'static str,
        params: &[&dyn Param],
        read: impl Fn(&Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.rows(sql, params).await?.iter().map(read).collect()
    }

    pub(super) async fn first<T>(
        &mut self,
        sql: &'static str,
        params: &[&dyn Param],
        read: impl Fn(&Row) -> Result<T>,
    ) -> Result<Option<T>> {
        self.rows(sql, params).await?.first().map(read).transpose()
    }

    pub(super) async fn exists(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<bool> {
        Ok(!self.rows(sql, params).await?.is_empty())
    }

    /// For a query whose one column is `n`.
    pub(super) async fn count(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<u32> {
        Ok(self.first(sql, params, |row| row.number("n")).await?.unwrap_or(0))
    }

    pub(super) fn is_postgres(&self) -> bool {
        matches!(self.link, Link::Postgres(_) | Link::PostgresTx(_))
    }

    async fn rows(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<Vec<Row>> {
        Ok(match self.connection()? {
            Connection::Sqlite(db) => for_sqlite(planned_once(sql), values(params))
                .fetch_all(db)
                .await?
                .into_iter()
                .map(Row::Sqlite)
                .collect(),
            Connection::Postgres(db) => for_postgres(sql, values(params))
                .fetch_all(db)
                .await?
                .into_iter()
                .map(Row::Postgres)
                .collect(),
        })
    }

    pub(super) fn connection(&mut self) -> Result<Connection<'_>> {
        Ok(match &mut self.link {
            Link::Sqlite(db) => Connection::Sqlite(db),
            Link::SqliteSnapshot(db) => Connection::Sqlite(db),
            Link::SqliteTx(turn) => Connection::Sqlite(turn.connection()?),
            Link::Postgres(db) => Connection::Postgres(db),
            Link::PostgresTx(db) => Connection::Postgres(db),
        })
    }
}

/// A transaction. Dropping it rolls it back. After a fault it must be dropped, not used further.
pub(crate) struct Tx {
    reader: Reader,
    mail_queued: watch::Sender<()>,
    pub(super) queued_mail: bool,
    pub(super) clock: Arc<dyn Clock>,
    pub(super) webhooks: Arc<[Webhook]>,
}

impl Tx {
    /// Returns the number of rows changed.
    pub(super) async fn execute(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<u64> {
        Ok(match self.reader.connection()? {
            Connection::Sqlite(db) => {
                for_sqlite(planned_once(sql), values(params)).execute(db).await?.rows_affected()
            }
            Connection::Postgres(db) => for_postgres(sql, values(params)).execute(db).await?.rows_affected(),
        })
    }

    pub async fn commit(self) -> Result<()> {
        match self.reader.link {
            Link::SqliteTx(turn) => turn.commit().await?,
            Link::PostgresTx(tx) => tx.commit().await?,
            Link::Sqlite(_) | Link::SqliteSnapshot(_) | Link::Postgres(_) => {
                return Err(Error::internal("commit outside a transaction"));
            }
        }
        if self.queued_mail {
            self.mail_queued.send_replace(());
        }
        Ok(())
    }

    /// Commits on a refusal too, so that a spent challenge stays spent and a wrong guess counts.
    pub async fn settle<T>(self, outcome: Result<T>) -> Result<T> {
        if !outcome.as_ref().is_err_and(Error::is_fault) {
            self.commit().await?;
        }
        outcome
    }

    /// Carries on after a step that succeeded, and settles after one that did not.
    pub async fn proceed<T>(self, step: Result<T>) -> Result<(Self, T)> {
        match step {
            Ok(value) => Ok((self, value)),
            Err(error) => self.settle(Err(error)).await,
        }
    }
}

impl Deref for Tx {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        &self.reader
    }
}

impl DerefMut for Tx {
    fn deref_mut(&mut self) -> &mut Reader {
        &mut self.reader
    }
}

impl From<sqlx::Error> for Error {
    fn from(cause: sqlx::Error) -> Self {
        // The one conflict that locks do not prevent: a move to an address that is being imported.
        if cause.as_database_error().is_some_and(|error| error.constraint() == Some("users_email_key")) {
            return Self::EmailTaken;
        }
        tracing::error!(%cause, "the database failed");
        Self::Unavailable
    }
}
