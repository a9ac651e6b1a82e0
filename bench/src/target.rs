//! The servers under test, and their users.

use std::process::Stdio;
use std::time::{Duration, Instant};

use latchkey_testkit::{Authenticator, Database, ORIGIN, Server, Visitor};
use serde_json::json;
use tokio::process::{Child, Command};

use crate::application::{CLIENT_SECRET, REDIRECT_URI};
use crate::person::{GUARDED_HOST, Operation, Person};
use crate::setting;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    BetterAuth,
    OidcProvider,
    Sqlite,
    Postgres,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::BetterAuth => "Better Auth, SQLite",
            Self::OidcProvider => "oidc-provider, SQLite",
            Self::Sqlite => "Latchkey, SQLite",
            Self::Postgres => "Latchkey, Postgres",
        }
    }

    pub fn has(self, operation: Operation) -> bool {
        self != Self::BetterAuth || matches!(operation, Operation::SignIn | Operation::SessionCheck)
    }

    /// A rival's program, for Node.js.
    fn script(self) -> Option<&'static str> {
        match self {
            Self::BetterAuth => Some("../end2end/support/better-auth-server.js"),
            Self::OidcProvider => Some("../end2end/support/oidc-provider-server.js"),
            Self::Sqlite | Self::Postgres => None,
        }
    }
}

pub struct Target {
    pub kind: Kind,
    /// For a rival too, it lends its folder and database file.
    pub server: Server,
    /// How many it may use from its next start, if not all.
    pub cores: Option<usize>,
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
        let sites = json!([{ "origin": format!("http://{GUARDED_HOST}"), "allow": "everyone" }]);
        server.set("GUARD__SITES", &sites.to_string()).set("APPS__BENCH__ALLOW", "everyone");
        server.set("APPS__BENCH__SECRET", CLIENT_SECRET).set("APPS__BENCH__REDIRECT_URIS", REDIRECT_URI);
        let target = Self { kind, server, cores: None, port, child: None };
        assert!(target.command().arg("migrate").status().await.unwrap().success());
        target
    }

    /// Logs go to a file, as they would on a server.
    fn command(&self) -> Command {
        let mut command = self.server.command();
        if let Some(script) = self.kind.script() {
            command = Command::new("node");
            command.arg(script).env("NODE_ENV", "production").env("PORT", self.port.to_string()).envs([
                ("ORIGIN", ORIGIN),
                ("CLIENT_SECRET", CLIENT_SECRET),
                ("REDIRECT_URI", REDIRECT_URI),
            ]);
            command.env("DATABASE", self.server.database.url.trim_start_matches("sqlite:"));
        }
        if let Some(cores) = self.cores {
            command = confined(command.as_std(), cores);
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
        let path = if self.kind == Kind::OidcProvider { "/jwks" } else { "/api/auth/get-session" };
        while visitor.get(path).await.status != 200 {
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

    /// Each gets a passkey and a session. oidc-provider has no accounts of its own.
    pub async fn sign_up(&self, count: usize) -> Vec<Person> {
        let mut people = Vec::new();
        for email in (0..count).map(|number| format!("person{number}@example.com")) {
            let (mut browser, mut key) = (self.visitor(), Authenticator::default());
            match self.kind {
                Kind::BetterAuth => {
                    let account = json!({ "email": email, "password": "a long password", "name": "" });
                    browser.post("/api/auth/sign-up/email", account).await.ok().unwrap();
                }
                Kind::Sqlite | Kind::Postgres => browser = browser.signed_in(&email).await,
                Kind::OidcProvider => {}
            }
            if self.kind != Kind::OidcProvider {
                browser.add_passkey(&mut key).await.unwrap();
            }
            people.push(Person::new(email, key, browser));
        }
        people
    }
}

/// The same command, on the machine's first cores.
fn confined(command: &std::process::Command, cores: usize) -> Command {
    let mut confined = Command::new("taskset");
    confined
        .args(["--cpu-list", &format!("0-{}", cores - 1)])
        .arg(command.get_program())
        .args(command.get_args());
    confined.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    confined.current_dir(command.get_current_dir().unwrap());
    confined
}
