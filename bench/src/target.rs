//! The servers under test, and their users.

use std::process::Stdio;
use std::time::{Duration, Instant};

use latchkey_testkit::{Authenticator, Database, ORIGIN, Server, Visitor};
use serde_json::json;
use tokio::process::{Child, Command};

use crate::setting;

const BETTER_AUTH: &str = "../end2end/support/better-auth-server.js";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    BetterAuth,
    Sqlite,
    Postgres,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::BetterAuth => "Better Auth, SQLite",
            Self::Sqlite => "Latchkey, SQLite",
            Self::Postgres => "Latchkey, Postgres",
        }
    }
}

/// Someone with a passkey and a session.
#[derive(Clone)]
pub struct Person {
    pub email: String,
    pub key: Authenticator,
    pub browser: Visitor,
}

pub struct Target {
    pub kind: Kind,
    /// For Better Auth too, it lends its folder and database file.
    pub server: Server,
    port: u16,
    child: Option<Child>,
}

impl Target {
    pub async fn new(kind: Kind) -> Self {
        let database = if kind == Kind::Postgres {
            Some(Database::postgres(&setting("BENCH_POSTGRES_URL")).await)
        } else {
            None
        };
        let mut server = Server::new(setting("BENCH_BINARY"), database).await;
        let port = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        server.set("LISTEN", &format!("127.0.0.1:{port}"));
        let target = Self { kind, server, port, child: None };
        assert!(target.command().arg("migrate").status().await.unwrap().success());
        target
    }

    /// Logs go to a file, as they would on a server.
    fn command(&self) -> Command {
        let mut command = self.server.command();
        if self.kind == Kind::BetterAuth {
            command = Command::new("node");
            command
                .arg(BETTER_AUTH)
                .env("NODE_ENV", "production")
                .env("PORT", self.port.to_string())
                .env("ORIGIN", ORIGIN);
            command.env("DATABASE", self.server.database.url.trim_start_matches("sqlite:"));
        }
        command
            .stdout(Stdio::null())
            .stderr(std::fs::File::create(self.server.folder().join("log")).unwrap())
            .kill_on_drop(true);
        command
    }

    /// Returns the time from starting the process to its first reply.
    pub async fn restart(&mut self) -> Duration {
        if let Some(mut child) = self.child.take() {
            child.kill().await.unwrap();
        }
        let (mut command, mut visitor, started) = (self.command(), self.visitor(), Instant::now());
        self.child = Some(command.spawn().unwrap());
        while visitor.get("/api/auth/get-session").await.status != 200 {
            assert!(started.elapsed() < Duration::from_secs(60), "{} did not start", self.kind.name());
            tokio::time::sleep(Duration::from_millis(1)).await;
        }
        started.elapsed()
    }

    pub fn pid(&self) -> u32 {
        self.child.as_ref().unwrap().id().unwrap()
    }

    pub fn visitor(&self) -> Visitor {
        Visitor::new(&format!("http://127.0.0.1:{}", self.port))
    }

    pub async fn sign_up(&self, count: usize) -> Vec<Person> {
        let mut people = Vec::new();
        for email in (0..count).map(|number| format!("person{number}@example.com")) {
            let (mut browser, mut key) = (self.visitor(), Authenticator::default());
            if self.kind == Kind::BetterAuth {
                browser
                    .post(
                        "/api/auth/sign-up/email",
                        json!({ "email": email, "password": "a long password", "name": "" }),
                    )
                    .await
                    .ok()
                    .unwrap();
            } else {
                browser = browser.signed_in(&email).await;
            }
            browser.add_passkey(&mut key).await.unwrap();
            people.push(Person { email, key, browser });
        }
        people
    }
}
