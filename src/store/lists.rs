//! Statements that take a list of rows, for as many as one trip to the database should carry.

use sqlx::AssertSqlSafe;

use super::Tx;
use super::connection::{Connection, for_postgres, for_sqlite};
use super::values::Value;
use crate::values::Result;

/// With the widest table, that is well below either database's limit on parameters.
const ROWS_IN_A_STATEMENT: usize = 500;

/// The SQL before and after `(…), (…)`.
pub(super) type Around = [&'static str; 2];

struct Statement<'a> {
    sql: AssertSqlSafe<String>,
    values: Vec<Value<'a>>,
    /// Each length is another statement, and a plan that Postgres made for a small table would stay.
    is_worth_keeping: bool,
}

impl Tx {
    /// Returns the number of rows changed.
    pub(super) async fn execute_list(&mut self, sql: Around, rows: Vec<Vec<Value<'_>>>) -> Result<usize> {
        let mut changed = 0;
        for Statement { sql, values, is_worth_keeping: keep } in self.statements(sql, rows) {
            changed += match self.connection()? {
                Connection::Sqlite(db) => {
                    for_sqlite(sql, values).persistent(keep).execute(db).await?.rows_affected()
                }
                Connection::Postgres(db) => {
                    for_postgres(sql, values).persistent(keep).execute(db).await?.rows_affected()
                }
            };
        }
        Ok(changed as usize)
    }

    pub(super) async fn finds_any(&mut self, sql: Around, rows: Vec<Vec<Value<'_>>>) -> Result<bool> {
        for Statement { sql, values, .. } in self.statements(sql, rows) {
            let found = match self.connection()? {
                Connection::Sqlite(db) => {
                    for_sqlite(sql, values).persistent(false).fetch_all(db).await?.len()
                }
                Connection::Postgres(db) => {
                    for_postgres(sql, values).persistent(false).fetch_all(db).await?.len()
                }
            };
            if found > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn statements<'a>(&self, [before, after]: Around, rows: Vec<Vec<Value<'a>>>) -> Vec<Statement<'a>> {
        let (mut rows, mut statements) = (rows.into_iter().peekable(), Vec::new());
        while rows.peek().is_some() {
            let (mut tuples, mut values) = (Vec::new(), Vec::new());
            for row in rows.by_ref().take(ROWS_IN_A_STATEMENT) {
                tuples.push(self.placeholders(values.len(), row.len()));
                values.extend(row);
            }
            let sql = AssertSqlSafe(format!("{before}({}){after}", tuples.join("), (")));
            statements.push(Statement { sql, values, is_worth_keeping: tuples.len() == 1 });
        }
        statements
    }

    /// SQLite searches all the parameters before a numbered one, which for thousands takes long.
    fn placeholders(&self, before: usize, count: usize) -> String {
        if self.is_postgres() {
            (before + 1..=before + count).map(|number| format!("${number}")).collect::<Vec<_>>().join(", ")
        } else {
            vec!["?"; count].join(", ")
        }
    }
}
