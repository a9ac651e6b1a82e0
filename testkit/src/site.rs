//! A running core, and the browsers that visit it.

use std::net::Ipv4Addr;
use std::path::Path;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use latchkey::{
    Client, Clock, Config, Device, Email, FreshSession, Latchkey, Name, Passkey, Result, Session, SignedIn,
    StartError, SystemClock, Timestamp, Token,
};
use tempfile::TempDir;

use crate::{Authenticator, Database};

pub const ORIGIN: &str = "http://localhost:3000";
const CHROME_ON_WINDOWS: &str = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";

pub fn email(address: &str) -> Email {
    Email::parse(address).unwrap()
}

pub fn name(text: &str) -> Name {
    Name::parse(text).unwrap()
}

/// Ticks a millisecond at each reading, so that things have an order, and else stands still.
struct TestClock(Mutex<Timestamp>);

impl TestClock {
    fn advance(&self, by: Duration) -> Timestamp {
        let mut now = self.0.lock().unwrap();
        *now = *now + by;
        *now
    }
}

impl Clock for TestClock {
    fn now(&self) -> Timestamp {
        self.advance(Duration::from_millis(1))
    }
}

#[derive(Clone)]
pub struct Site {
    pub core: Latchkey,
    pub database: Database,
    folder: Arc<TempDir>,
    clock: Arc<TestClock>,
    browsers: Arc<AtomicU32>,
}

impl Site {
    pub async fn new() -> Self {
        Self::with("").await
    }

    /// Takes the text of a settings file.
    pub async fn with(settings: &str) -> Self {
        let folder = Arc::new(tempfile::tempdir().unwrap());
        let database = Database::create(folder.path()).await;
        let clock = Arc::new(TestClock(Mutex::new(SystemClock.now())));
        let core = Latchkey::open(config(settings, folder.path(), &database), clock.clone()).await.unwrap();
        Self { core, database, folder, clock, browsers: Arc::default() }
    }

    /// Another process on the same data: a restart, or a replica.
    pub async fn reopen(&self, settings: &str) -> Result<Self, StartError> {
        let core = Latchkey::open(self.config(settings), self.clock.clone()).await?;
        Ok(Self { core, ..self.clone() })
    }

    pub fn config(&self, settings: &str) -> Config {
        config(settings, self.folder(), &self.database)
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn wait(&self, duration: &str) {
        let (number, unit) = duration.split_at(duration.len() - 1);
        let seconds = [("s", 1), ("m", 60), ("h", 3600), ("d", 86_400)]
            .into_iter()
            .find(|(it, _)| *it == unit)
            .unwrap()
            .1;
        self.clock.advance(Duration::from_secs(number.parse::<u64>().unwrap() * seconds));
    }

    /// A new browser, on a network of its own.
    pub fn browser(&self) -> Browser {
        let number = self.browsers.fetch_add(1, Ordering::Relaxed);
        self.browser_at(&Ipv4Addr::from(0xc612_0001 + number).to_string())
    }

    pub fn browser_at(&self, ip: &str) -> Browser {
        Browser {
            site: self.clone(),
            cookie: Token::generate().unwrap(),
            client: Client::new(Some(ip.parse().unwrap()), CHROME_ON_WINDOWS),
            session_token: None,
        }
    }

    /// A new browser, signed in by e-mail.
    pub async fn signed_in(&self, address: &str) -> Browser {
        let mut browser = self.browser();
        browser.sign_in_by_email(address).await.unwrap();
        browser
    }

    /// Like [`Site::signed_in`], with a passkey added.
    pub async fn with_passkey(&self, address: &str) -> (Browser, Authenticator) {
        let (browser, mut key) = (self.signed_in(address).await, Authenticator::default());
        browser.add_passkey(&mut key).await.unwrap();
        (browser, key)
    }

    /// Delivers the queue, and takes this address's mail out of the outbox, oldest first.
    pub async fn take_mail(&self, address: &str) -> Vec<Mail> {
        self.core.deliver_mail().await.unwrap();
        let files = std::fs::read_dir(self.folder().join("outbox")).into_iter().flatten();
        let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
        paths.sort();
        let mail = paths
            .iter()
            .map(|path| (path, Mail::read(path)))
            .filter(|(_, mail)| mail.to == email(address).as_str());
        mail.inspect(|(path, _)| std::fs::remove_file(path).unwrap()).map(|(_, mail)| mail).collect()
    }

    /// The one new mail whose subject has these words.
    pub async fn mail_about(&self, address: &str, words: &str) -> Mail {
        let mut mail = self.take_mail(address).await;
        mail.retain(|mail| mail.subject.contains(words));
        assert_eq!(mail.len(), 1, "mail to {address} about \"{words}\": {mail:?}");
        mail.remove(0)
    }
}

fn config(settings: &str, folder: &Path, database: &Database) -> Config {
    let env = [
        ("LATCHKEY_DATA_DIR", folder.display().to_string()),
        ("LATCHKEY_DATABASE_URL", database.url.clone()),
    ];
    Config::from_toml(settings, env.map(|(name, value)| (name.to_owned(), value))).unwrap()
}

#[derive(Debug)]
pub struct Mail {
    pub to: String,
    pub subject: String,
    pub text: String,
    pub html: String,
}

impl Mail {
    fn read(path: &Path) -> Self {
        let bytes = std::fs::read(path).unwrap();
        let message = mail_parser::MessageParser::default().parse(&bytes).unwrap();
        Self {
            to: message.to().unwrap().first().unwrap().address().unwrap().into(),
            subject: message.subject().unwrap().into(),
            text: message.body_text(0).unwrap().split_whitespace().collect::<Vec<_>>().join(" "),
            html: message.body_html(0).unwrap().into(),
        }
    }

    pub fn code(&self) -> &str {
        &self.subject[..6]
    }

    pub fn wrong_code(&self) -> String {
        format!("{:06}", (self.code().parse::<u32>().unwrap() + 1) % 1_000_000)
    }

    pub fn url(&self) -> &str {
        self.text.split(' ').find(|word| word.starts_with("http")).unwrap()
    }

    pub fn link(&self) -> Token {
        Token::parse(self.url().split_once("token=").unwrap().1.split('&').next().unwrap()).unwrap()
    }
}

#[derive(Clone)]
pub struct Browser {
    pub site: Site,
    /// Binds challenges and codes to this browser.
    pub cookie: Token,
    pub client: Client,
    pub session_token: Option<Token>,
}

impl Browser {
    pub async fn try_session(&self) -> Result<Session> {
        self.site.core.session(&self.session_token.unwrap(), &self.client).await
    }

    pub async fn session(&self) -> Session {
        self.try_session().await.unwrap()
    }

    pub async fn fresh(&self) -> FreshSession {
        self.site.core.fresh(&self.session().await).unwrap()
    }

    pub fn keep(&mut self, signed_in: SignedIn) -> Session {
        self.session_token = Some(signed_in.token);
        signed_in.session
    }

    pub async fn request_code(&self, address: &str) -> Result<()> {
        self.site.core.send_sign_in_code(&self.cookie, &self.client, &email(address), None).await.map(drop)
    }

    pub async fn code_mail(&self, address: &str) -> Mail {
        self.request_code(address).await.unwrap();
        self.site.mail_about(address, "sign-in code").await
    }

    pub async fn enter_code(&mut self, address: &str, code: &str) -> Result<Session> {
        let signed_in =
            self.site.core.sign_in_with_code(&self.cookie, &self.client, &email(address), code).await?;
        Ok(self.keep(signed_in))
    }

    pub async fn follow_link(&mut self, link: &Token, typed_address: &str) -> Result<Session> {
        let (signed_in, _) =
            self.site.core.sign_in_with_link(Some(&self.cookie), &self.client, link, typed_address).await?;
        Ok(self.keep(signed_in))
    }

    pub async fn sign_in_by_email(&mut self, address: &str) -> Result<Session> {
        let mail = self.code_mail(address).await;
        self.enter_code(address, mail.code()).await
    }

    pub async fn recover(&mut self, address: &str, code: &str) -> Result<Session> {
        let signed_in =
            self.site.core.sign_in_with_recovery_code(&self.client, &email(address), code).await?;
        Ok(self.keep(signed_in))
    }

    pub async fn creation_options(&self) -> Result<serde_json::Value> {
        let fresh = self.site.core.fresh(&self.try_session().await?)?;
        Ok(self.site.core.start_registration(&fresh, Device::Any).await?.options)
    }

    pub async fn send_registration(&self, credential: &serde_json::Value) -> Result<Passkey> {
        let fresh = self.site.core.fresh(&self.try_session().await?)?;
        self.site.core.finish_registration(&fresh, credential, &Name::default()).await
    }

    pub async fn add_passkey(&self, key: &mut Authenticator) -> Result<Passkey> {
        self.send_registration(&key.create(&self.creation_options().await?)).await
    }

    pub async fn passkeys(&self) -> Vec<Passkey> {
        self.site.core.passkeys(&self.session().await).await.unwrap()
    }

    pub async fn request_options(&self, address: Option<&str>) -> serde_json::Value {
        self.site
            .core
            .start_sign_in(&self.cookie, &self.client, address.map(email).as_ref())
            .await
            .unwrap()
            .options
    }

    pub async fn send_assertion(&mut self, credential: &serde_json::Value) -> Result<Session> {
        let signed_in = self.site.core.finish_sign_in(&self.cookie, &self.client, credential).await?;
        Ok(self.keep(signed_in))
    }

    pub async fn sign_in(&mut self, key: &mut Authenticator) -> Result<Session> {
        self.send_assertion(&key.get(&self.request_options(None).await)).await
    }

    pub async fn step_up(&mut self, key: &mut Authenticator) -> Result<Session> {
        let session = self.session().await;
        let options = self.site.core.start_step_up(&session).await?.options;
        let signed_in = self.site.core.finish_step_up(&session, &key.get(&options)).await?;
        Ok(self.keep(signed_in))
    }

    /// Creates and saves recovery codes, switches passkeys only on, and returns the codes.
    pub async fn go_passkeys_only(&self) -> Vec<String> {
        let (core, fresh) = (&self.site.core, self.fresh().await);
        let made = core.create_recovery_codes(&fresh).await.unwrap();
        core.confirm_recovery_codes_saved(&fresh, made.batch).await.unwrap();
        core.set_passkeys_only(&fresh, true).await.unwrap();
        made.codes
    }

    /// The user's activity in words, newest first.
    pub async fn activity(&self) -> Vec<String> {
        let page = self.site.core.activity(&self.session().await, None).await.unwrap();
        page.entries.iter().map(|entry| entry.describe()).collect()
    }
}
