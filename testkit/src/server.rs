//! The real binary, as a child process.

use std::path::{Path, PathBuf};
use std::process::{Output, Stdio};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tempfile::TempDir;
use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::process::{Child, Command};

use crate::{Database, ORIGIN, Visitor};

pub const ADMIN_KEY: &str = "an admin key of thirty-two characters";

/// Waits until the check gives a value.
pub async fn until<T>(what: &str, mut check: impl AsyncFnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(90);
    loop {
        if let Some(value) = check().await {
            return value;
        }
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
}

/// Its `public_url` is [`ORIGIN`], whatever port it is given: only browsers would mind.
pub struct Server {
    pub database: Database,
    pub env: Vec<(String, String)>,
    /// Where it listens, since its last start.
    pub url: String,
    binary: PathBuf,
    folder: TempDir,
    child: Option<Child>,
    log: Arc<Mutex<String>>,
}

impl Server {
    /// Not started yet. Without a database it gets one of its own.
    pub async fn new(binary: impl Into<PathBuf>, database: Option<Database>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let database = match database {
            Some(database) => database,
            None => Database::create(folder.path()).await,
        };
        let mut server = Self {
            database,
            env: Vec::new(),
            url: String::new(),
            binary: binary.into(),
            folder,
            child: None,
            log: Arc::default(),
        };
        let secret = "a secret of thirty-two characters";
        for (key, value) in [
            ("PUBLIC_URL", ORIGIN),
            ("LISTEN", "127.0.0.1:0"),
            ("ADMIN_KEY", ADMIN_KEY),
            ("SECRET", secret),
            ("RATE_LIMIT__ENABLED", "false"),
        ] {
            server.set(key, value);
        }
        server
    }

    /// Sets `LATCHKEY_<key>` for the next start.
    pub fn set(&mut self, key: &str, value: &str) -> &mut Self {
        self.env.push((format!("LATCHKEY_{key}"), value.into()));
        self
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn log(&self) -> String {
        self.log.lock().unwrap().clone()
    }

    pub fn pid(&self) -> u32 {
        self.child.as_ref().unwrap().id().unwrap()
    }

    pub fn command(&self) -> Command {
        // With that signal ignored, a limit on file size acts like a full disk.
        let mut command = Command::new("/bin/sh");
        command
            .args(["-c", "trap '' XFSZ; exec \"$0\" \"$@\""])
            .arg(&self.binary)
            .current_dir(self.folder())
            .kill_on_drop(true);
        command.env_clear().env("LATCHKEY_DATABASE_URL", &self.database.url).envs(self.env.iter().cloned());
        command
    }

    pub async fn run(&self, arguments: &[&str]) -> Output {
        self.command().args(arguments).output().await.unwrap()
    }

    pub async fn start(&mut self) -> &mut Self {
        let mut child = self.command().arg("serve").stderr(Stdio::piped()).spawn().unwrap();
        let (mut lines, log) = (BufReader::new(child.stderr.take().unwrap()).lines(), self.log.clone());
        self.url = loop {
            let line = lines
                .next_line()
                .await
                .unwrap()
                .unwrap_or_else(|| panic!("it did not start: {}", self.log()));
            *log.lock().unwrap() += &format!("{line}\n");
            if let Some((_, rest)) = line.split_once("Listening on ") {
                break format!("http://{}", rest.split_once(". ").unwrap().0);
            }
        };
        tokio::spawn(async move {
            while let Ok(Some(line)) = lines.next_line().await {
                *log.lock().unwrap() += &format!("{line}\n");
            }
        });
        self.child = Some(child);
        self
    }

    /// SIGKILL.
    pub async fn kill(&mut self) {
        self.child.take().unwrap().kill().await.unwrap();
    }

    pub async fn terminate(&self) {
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill -TERM {}", self.pid())])
                .status()
                .await
                .unwrap()
                .success()
        );
    }

    pub async fn exited_cleanly(&mut self) -> bool {
        self.child.take().unwrap().wait().await.unwrap().success()
    }

    pub fn visitor(&self) -> Visitor {
        Visitor::new(&self.url)
    }
}
