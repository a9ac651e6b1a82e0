//! One face for both databases: connections, parameters and rows.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use sqlx::pool::PoolConnection;
use sqlx::postgres::PgRow;
use sqlx::sqlite::SqliteRow;
use sqlx::{Decode, PgPool, Postgres, Row as _, Sqlite, SqlitePool, Transaction, Type};
use tokio::sync::Notify;
use uuid::Uuid;

use crate::secrets::Hash;
use crate::text_enum::TextEnum;
use crate::{Client, Email, Error, Result, Timestamp};

#[derive(Clone)]
pub(crate) struct Store {
    pub(super) pools: Pools,
    /// Rung when a transaction that queued mail commits.
    pub mail_queued: Arc<Notify>,
}

#[derive(Clone)]
pub(super) enum Pools {
    /// Writers queue for one connection, which is fairer and quicker than polling SQLite's lock.
    Sqlite {
        writer: SqlitePool,
        readers: SqlitePool,
    },
    Postgres(PgPool),
}

impl Store {
    pub async fn read(&self) -> Result<Reader> {
        Ok(match &self.pools {
            Pools::Sqlite { readers, .. } => Reader::Sqlite(readers.acquire().await?),
            Pools::Postgres(pool) => Reader::Postgres(pool.acquire().await?),
        })
    }

    /// Do not hold a [`Reader`] across this call: on Postgres both come from one pool.
    pub async fn begin(&self) -> Result<Tx> {
        let connection = match &self.pools {
            Pools::Sqlite { writer, .. } => Reader::SqliteTx(writer.begin_with("BEGIN IMMEDIATE").await?),
            Pools::Postgres(pool) => Reader::PostgresTx(pool.begin().await?),
        };
        Ok(Tx { connection, mail_queued: self.mail_queued.clone(), queued_mail: false })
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

pub(crate) enum Reader {
    Sqlite(PoolConnection<Sqlite>),
    SqliteTx(Transaction<'static, Sqlite>),
    Postgres(PoolConnection<Postgres>),
    PostgresTx(Transaction<'static, Postgres>),
}

/// Builds the query for whichever database this is, and runs `$run` on it.
macro_rules! on_either {
    ($reader:expr, $sql:expr, $params:expr, |$query:ident, $db:ident, $row:ident| $run:expr) => {
        match $reader {
            Reader::Sqlite(db) => on_either!(@ db, Sqlite, $sql, $params, $query, $db, $row, $run),
            Reader::SqliteTx(db) => on_either!(@ db, Sqlite, $sql, $params, $query, $db, $row, $run),
            Reader::Postgres(db) => on_either!(@ db, Postgres, $sql, $params, $query, $db, $row, $run),
            Reader::PostgresTx(db) => on_either!(@ db, Postgres, $sql, $params, $query, $db, $row, $run),
        }
    };
    (@ $held:ident, $kind:ident, $sql:expr, $params:expr, $query:ident, $db:ident, $row:ident, $run:expr) => {{
        let $query = $params.iter().fold(sqlx::query::<$kind>($sql), |query, param| match param.value() {
            Value::Int(value) => query.bind(value),
            Value::Bool(value) => query.bind(value),
            Value::Text(value) => query.bind(value),
            Value::Bytes(value) => query.bind(value),
            Value::Uuid(value) => query.bind(value),
        });
        let ($db, $row) = (&mut **$held, Row::$kind);
        $run
    }};
}

impl Reader {
    pub(super) async fn all<T>(
        &mut self,
        sql: &'static str,
        params: &[&dyn Param],
        read: fn(&Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.rows(sql, params).await?.iter().map(read).collect()
    }

    pub(super) async fn first<T>(
        &mut self,
        sql: &'static str,
        params: &[&dyn Param],
        read: fn(&Row) -> Result<T>,
    ) -> Result<Option<T>> {
        self.rows(sql, params).await?.first().map(read).transpose()
    }

    async fn rows(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<Vec<Row>> {
        on_either!(self, sql, params, |query, db, row| Ok(query
            .fetch_all(db)
            .await?
            .into_iter()
            .map(row)
            .collect()))
    }

    pub(super) fn is_postgres(&self) -> bool {
        matches!(self, Self::Postgres(_) | Self::PostgresTx(_))
    }
}

/// A transaction. Dropping it rolls it back.
pub(crate) struct Tx {
    connection: Reader,
    mail_queued: Arc<Notify>,
    pub(super) queued_mail: bool,
}

impl Tx {
    /// Returns the number of rows changed.
    pub(super) async fn execute(&mut self, sql: &'static str, params: &[&dyn Param]) -> Result<u64> {
        on_either!(&mut self.connection, sql, params, |query, db, _row| Ok(query
            .execute(db)
            .await?
            .rows_affected()))
    }

    pub async fn commit(self) -> Result<()> {
        match self.connection {
            Reader::SqliteTx(tx) => tx.commit().await?,
            Reader::PostgresTx(tx) => tx.commit().await?,
            Reader::Sqlite(_) | Reader::Postgres(_) => {
                return Err(Error::internal("commit outside a transaction"));
            }
        }
        if self.queued_mail {
            self.mail_queued.notify_one();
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
}

impl Deref for Tx {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        &self.connection
    }
}

impl DerefMut for Tx {
    fn deref_mut(&mut self) -> &mut Reader {
        &mut self.connection
    }
}

/// A parameter. Nulls are typed, because Postgres needs that.
pub(super) enum Value<'a> {
    Int(Option<i64>),
    Bool(bool),
    Text(Option<&'a str>),
    Bytes(Option<&'a [u8]>),
    Uuid(Option<Uuid>),
}

pub(super) trait Param: Sync {
    fn value(&self) -> Value<'_>;
}

macro_rules! params {
    ($($type:ty: |$it:ident| $value:expr;)+) => {$(
        impl Param for $type {
            fn value(&self) -> Value<'_> {
                let $it = self;
                $value
            }
        }
    )+};
}

params! {
    bool: |it| Value::Bool(*it);
    i64: |it| Value::Int(Some(*it));
    u32: |it| Value::Int(Some((*it).into()));
    Timestamp: |it| Value::Int(Some(it.0));
    Option<Timestamp>: |it| Value::Int(it.map(|at| at.0));
    &str: |it| Value::Text(Some(it));
    Option<&str>: |it| Value::Text(*it);
    String: |it| Value::Text(Some(it));
    Option<String>: |it| Value::Text(it.as_deref());
    Email: |it| Value::Text(Some(it.as_str()));
    &[u8]: |it| Value::Bytes(Some(it));
    Vec<u8>: |it| Value::Bytes(Some(it));
    Option<Vec<u8>>: |it| Value::Bytes(it.as_deref());
    Hash: |it| Value::Bytes(Some(&it.0));
    Option<Hash>: |it| Value::Bytes(it.as_ref().map(|hash| hash.0.as_slice()));
    Uuid: |it| Value::Uuid(Some(*it));
    Option<Uuid>: |it| Value::Uuid(*it);
}

pub(super) enum Row {
    Sqlite(SqliteRow),
    Postgres(PgRow),
}

impl Row {
    pub fn get<T>(&self, column: &str) -> Result<T>
    where
        T: for<'r> Decode<'r, Sqlite> + for<'r> Decode<'r, Postgres> + Type<Sqlite> + Type<Postgres>,
    {
        match self {
            Self::Sqlite(row) => row.try_get(column),
            Self::Postgres(row) => row.try_get(column),
        }
        .map_err(Error::internal)
    }

    pub fn word<T: TextEnum>(&self, column: &str) -> Result<T> {
        let word: String = self.get(column)?;
        T::from_word(&word)
            .ok_or_else(|| Error::internal(format!("unknown {column} \"{word}\" in the database")))
    }

    pub fn number(&self, column: &str) -> Result<u32> {
        self.get::<i64>(column)?.try_into().map_err(Error::internal)
    }

    /// Reads the `ip` and `user_agent` columns.
    pub fn client(&self) -> Result<Client> {
        let ip = self.get::<Option<String>>("ip")?.and_then(|ip| ip.parse().ok());
        Ok(Client { ip, user_agent: self.get("user_agent")? })
    }
}
