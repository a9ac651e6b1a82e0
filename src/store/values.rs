//! Parameters going into either database, and rows coming out.

use std::borrow::Cow;

use serde::de::DeserializeOwned;
use sqlx::Row as _;
use sqlx::postgres::PgRow;
use sqlx::sqlite::SqliteRow;
use uuid::Uuid;

use crate::records::Scopes;
use crate::values::{Client, Email, Error, Groups, Hash, Result, TextEnum, Timestamp};

/// A parameter. Nulls are typed, because Postgres needs that.
#[derive(Clone)]
pub(super) enum Value<'a> {
    Int(Option<i64>),
    Bool(Option<bool>),
    Text(Option<Cow<'a, str>>),
    Bytes(Option<&'a [u8]>),
    Uuid(Option<Uuid>),
}

impl<'a> Value<'a> {
    pub fn text(text: impl Into<Cow<'a, str>>) -> Self {
        Self::Text(Some(text.into()))
    }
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
    bool: |it| Value::Bool(Some(*it));
    Option<bool>: |it| Value::Bool(*it);
    i64: |it| Value::Int(Some(*it));
    u32: |it| Value::Int(Some((*it).into()));
    Timestamp: |it| Value::Int(Some(it.0));
    Option<Timestamp>: |it| Value::Int(it.map(|at| at.0));
    &str: |it| Value::text(&**it);
    Option<&str>: |it| Value::Text(it.map(Cow::from));
    String: |it| Value::text(&**it);
    Option<String>: |it| Value::Text(it.as_deref().map(Cow::from));
    Email: |it| Value::text(it.as_str());
    &[u8]: |it| Value::Bytes(Some(it));
    Vec<u8>: |it| Value::Bytes(Some(it));
    Option<Vec<u8>>: |it| Value::Bytes(it.as_deref());
    Hash: |it| Value::Bytes(Some(&it.0));
    Option<Hash>: |it| Value::Bytes(it.as_ref().map(|hash| hash.0.as_slice()));
    Uuid: |it| Value::Uuid(Some(*it));
    Option<Uuid>: |it| Value::Uuid(*it);
    Value<'_>: |it| it.clone();
}

pub(super) enum Row {
    Sqlite(SqliteRow),
    Postgres(PgRow),
}

/// What a column can be read as.
pub(super) trait Column: Sized {
    fn read(row: &Row, column: &str) -> Result<Self>;
}

macro_rules! columns {
    ($($type:ty $(= $stored:ty: $convert:expr)?;)+) => {$(
        impl Column for $type {
            fn read(row: &Row, column: &str) -> Result<Self> {
                let value $(: sqlx::Result<$stored>)? = match row {
                    Row::Sqlite(row) => row.try_get(column),
                    Row::Postgres(row) => row.try_get(column),
                };
                value$(.map($convert))?.map_err(Error::internal)
            }
        }
    )+};
}

columns! {
    bool;
    Option<bool>;
    i64;
    String;
    Option<String>;
    Vec<u8>;
    Option<Vec<u8>>;
    Uuid;
    Option<Uuid>;
    Timestamp = i64: Timestamp;
    Option<Timestamp> = Option<i64>: |it| it.map(Timestamp);
    Email = String: Email;
    Scopes = String: |it| Scopes::parse(&it);
    Groups = String: |it| Groups::stored(&it);
    Option<Email> = Option<String>: |it| it.map(Email);
}

impl Row {
    pub fn get<T: Column>(&self, column: &str) -> Result<T> {
        T::read(self, column)
    }

    pub fn word<T: TextEnum>(&self, column: &str) -> Result<T> {
        let word: String = self.get(column)?;
        T::from_word(&word)
            .ok_or_else(|| Error::internal(format!("unknown {column} \"{word}\" in the database")))
    }

    pub fn json<T: DeserializeOwned>(&self, column: &str) -> Result<T> {
        serde_json::from_str(self.get::<Option<String>>(column)?.as_deref().unwrap_or("null"))
            .map_err(Error::internal)
    }

    pub fn hash(&self, column: &str) -> Result<Hash> {
        self.get::<Vec<u8>>(column)?
            .try_into()
            .map(Hash)
            .map_err(|_| Error::internal(format!("{column} is not a hash")))
    }

    pub fn number(&self, column: &str) -> Result<u32> {
        self.get::<i64>(column)?.try_into().map_err(Error::internal)
    }

    /// Reads the `ip` and `user_agent` columns.
    pub fn client(&self) -> Result<Client> {
        let ip = self.get::<Option<String>>("ip")?.and_then(|ip| ip.parse().ok());
        Ok(Client { ip, user_agent: self.get("user_agent")?, ..Client::default() })
    }
}

/// For a column that holds JSON.
pub(super) fn json(value: &impl serde::Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(Error::internal)
}
