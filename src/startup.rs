//! Opening a site: its files, its database, and the checks that it is the same site as last time.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::config::{Database, parse_secret, read_text};
use crate::limits::Throttle;
use crate::mail::Mailer;
use crate::secrets::{Keys, base64url, random};
use crate::store::{Reader, Store, migrator};
use crate::webauthn::Webauthn;
use crate::{Clock, Config, Latchkey, StartError};

const SECRET_CHECK: &str = "secret_check";
const RP_ID: &str = "rp_id";

impl Latchkey {
    /// Connects, migrates, and checks the settings against what is stored.
    pub async fn open(config: Config, clock: Arc<dyn Clock>) -> Result<Self, StartError> {
        let store = open_store(&config).await?;
        store.migrate().await?;
        let keys = adopt_settings(&config, &store).await?;
        let mailer = config.mail.as_ref().map(|mail| Mailer::new(mail, &config)).transpose()?;
        Ok(Self {
            webauthn: Arc::new(Webauthn::for_site(&config)),
            mailer: mailer.map(Arc::new),
            throttle: Arc::new(Throttle::new()),
            keys: Arc::new(keys),
            config: Arc::new(config),
            clock,
            store,
        })
    }

    /// The same on every replica of this site, and different on any other. It is no secret.
    pub fn site_id(&self) -> String {
        site_id(&self.keys)
    }

    /// Waits for running transactions, and closes the database.
    pub async fn close(&self) {
        self.store.close().await;
    }
}

/// Brings the database up to date, and returns how many migrations that took.
pub async fn migrate(config: &Config) -> Result<usize, StartError> {
    let store = open_store(config).await?;
    let pending = store.pending_migrations(&config.database).await?;
    store.migrate().await?;
    store.close().await;
    Ok(pending)
}

/// The SQL of all migrations, for the configured kind of database.
pub fn migration_sql(config: &Config) -> String {
    let migrations = migrator(&config.database).iter();
    migrations
        .map(|it| format!("-- Migration {}: {}\n\n{}\n", it.version, it.description, it.sql.as_str()))
        .collect()
}

/// What [`inspect`] found.
#[derive(Default)]
#[non_exhaustive]
pub struct Inspection {
    pub pending_migrations: usize,
    /// See [`Latchkey::site_id`]. `None` before the first start.
    pub site_id: Option<String>,
}

/// Makes the checks of a start, and changes nothing.
pub async fn inspect(config: &Config) -> Result<Inspection, StartError> {
    let all_pending =
        Inspection { pending_migrations: migrator(&config.database).iter().count(), site_id: None };
    if matches!(&config.database, Database::Sqlite(path) if !path.exists()) {
        return Ok(all_pending);
    }
    let store = Store::connect(&config.database).await?;
    let pending_migrations = store.pending_migrations(&config.database).await?;
    if pending_migrations == all_pending.pending_migrations {
        return Ok(all_pending);
    }
    let mut db = store.read().await?;
    let keys = existing_secret(config)?.map(|secret| Keys::derive(&secret)).transpose()?;
    check_secret(&mut db, config, keys.as_ref()).await?;
    check_rp_id(&mut db, config).await?;
    Ok(Inspection { pending_migrations, site_id: keys.as_ref().map(site_id) })
}

async fn open_store(config: &Config) -> Result<Store, StartError> {
    if let Database::Sqlite(path) = &config.database
        && !path.exists()
    {
        // SQLite would create it readable by all. Its journal files copy this one's mode.
        write_private(path, &[]).map_err(|cause| unwritable(path, &cause))?;
    }
    Store::connect(&config.database).await
}

async fn adopt_settings(config: &Config, store: &Store) -> Result<Keys, StartError> {
    let secret = match existing_secret(config)? {
        Some(secret) => secret,
        None => {
            check_secret(&mut store.read().await?, config, None).await?;
            generate_secret(config)?
        }
    };
    let keys = Keys::derive(&secret)?;
    let mut tx = store.begin().await?;
    tx.init_site_value(SECRET_CHECK, &secret_check(&keys)).await?;
    tx.init_site_value(RP_ID, &config.relying_party.id).await?;
    check_secret(&mut tx, config, Some(&keys)).await?;
    check_rp_id(&mut tx, config).await?;
    tx.set_site_value(RP_ID, &config.relying_party.id).await?;
    if !config.passkey.enabled
        && let users @ 1.. = tx.count_passkeys_only_users().await?
    {
        tracing::warn!(
            users,
            "passkey.enabled is false, so accounts with passkeys only can sign in with recovery codes alone"
        );
    }
    tx.commit().await?;
    Ok(keys)
}

async fn check_secret(db: &mut Reader, config: &Config, keys: Option<&Keys>) -> Result<(), StartError> {
    match db.site_value(SECRET_CHECK).await? {
        Some(stored) if keys.is_none_or(|keys| secret_check(keys) != stored) => Err(StartError(format!(
            "secret: this database was set up with another secret. Give every replica the same one, as `secret` or in {}",
            secret_path(config).display()
        ))),
        _ => Ok(()),
    }
}

async fn check_rp_id(db: &mut Reader, config: &Config) -> Result<(), StartError> {
    let party = &config.relying_party;
    let Some(old) = db.site_value(RP_ID).await?.filter(|old| *old != party.id) else { return Ok(()) };
    let (stranded, new) = (db.count_passkeys(&old).await?, &party.id);
    if stranded == 0 || party.confirmed_id.as_ref() == Some(new) {
        return Ok(());
    }
    Err(StartError(format!(
        "webauthn.rp_id: changing it from \"{old}\" to \"{new}\" makes every stored passkey ({stranded}) stop working. \
         Set webauthn.rp_id = \"{old}\" to keep them, or webauthn.confirm_rp_id_change = \"{new}\" to go ahead"
    )))
}

fn secret_check(keys: &Keys) -> String {
    base64url(keys.hash("secret check", &[]).0)
}

fn site_id(keys: &Keys) -> String {
    base64url(keys.hash("site id", &[]).0)
}

fn secret_path(config: &Config) -> PathBuf {
    config.data_dir.join("secret")
}

fn existing_secret(config: &Config) -> Result<Option<String>, StartError> {
    let path = secret_path(config);
    if config.secret.is_some() || !path.exists() {
        return Ok(config.secret.clone());
    }
    let secret = read_text(&path).and_then(|text| parse_secret(text.trim()));
    secret.map(Some).map_err(|problem| StartError(format!("secret (in {}): {problem}", path.display())))
}

/// Reads the file back, in case another process wrote it first.
fn generate_secret(config: &Config) -> Result<String, StartError> {
    let path = secret_path(config);
    write_private(&path, base64url(random::<32>()?).as_bytes()).map_err(|cause| unwritable(&path, &cause))?;
    existing_secret(config)?.ok_or_else(|| unwritable(&path, &io::ErrorKind::NotFound.into()))
}

fn unwritable(path: &Path, cause: &io::Error) -> StartError {
    StartError(format!(
        "data_dir: cannot write {}: {cause}. Choose a folder that this user may write to",
        path.display()
    ))
}

/// Writes a new file for its owner's eyes only: whole or not at all, and safe from a power cut.
/// A file that exists is left as it is.
pub(crate) fn write_private(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut folders = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut folders, 0o700);
    folders.recursive(true).create(folder)?;

    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    match file.persist_noclobber(path) {
        Err(failure) if failure.error.kind() != io::ErrorKind::AlreadyExists => Err(failure.error),
        _ if cfg!(unix) => std::fs::File::open(folder)?.sync_all(),
        _ => Ok(()),
    }
}
