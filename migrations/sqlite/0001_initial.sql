-- Times are milliseconds since the Unix epoch, so that one query serves both databases.
-- Ids are 16-byte UUIDs.

CREATE TABLE site (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE users (
    id            BLOB PRIMARY KEY,
    external_id   TEXT UNIQUE, -- the id in the system that it was imported from, unless that was a UUID
    email         TEXT NOT NULL UNIQUE,
    display_name  TEXT NOT NULL,
    search_name   TEXT NOT NULL, -- the display name in lower case
    user_handle   BLOB NOT NULL,
    confirmed     INTEGER NOT NULL,
    banned        INTEGER NOT NULL,
    banned_until  INTEGER,
    sso_managed   INTEGER NOT NULL,
    administrator INTEGER NOT NULL,
    passkeys_only INTEGER NOT NULL,
    user_metadata TEXT NOT NULL, -- JSON object
    app_metadata  TEXT NOT NULL, -- JSON object
    created_at    INTEGER NOT NULL,
    updated_at    INTEGER NOT NULL
) STRICT;
CREATE INDEX users_by_name ON users (search_name) WHERE search_name <> '';
CREATE INDEX users_by_age ON users (created_at, id);
CREATE INDEX administrators ON users (id) WHERE administrator;

CREATE TABLE user_tombstones (
    id BLOB PRIMARY KEY
) STRICT, WITHOUT ROWID;

CREATE TABLE passkeys (
    id              BLOB PRIMARY KEY,
    user_id         BLOB NOT NULL REFERENCES users ON DELETE CASCADE,
    rp_id           TEXT NOT NULL,
    credential_id   BLOB NOT NULL UNIQUE,
    public_key      BLOB NOT NULL, -- COSE
    user_handle     BLOB, -- null until learned, where it was never recorded
    counter         INTEGER NOT NULL,
    backup_eligible INTEGER NOT NULL,
    backed_up       INTEGER NOT NULL,
    discoverable    INTEGER, -- null where the browser did not say
    attachment      TEXT,
    transports      TEXT NOT NULL, -- JSON array, as the browser sent it
    aaguid          BLOB NOT NULL,
    name            TEXT NOT NULL,
    default_name    TEXT NOT NULL,
    metadata        TEXT, -- JSON, set by a host application's hook
    created_at      INTEGER NOT NULL,
    last_used_at    INTEGER
) STRICT;
CREATE INDEX passkeys_by_user ON passkeys (user_id);

CREATE TABLE passkey_tombstones (
    credential_id BLOB PRIMARY KEY,
    user_id       BLOB REFERENCES users ON DELETE SET NULL,
    user_handle   BLOB,
    deleted_at    INTEGER NOT NULL
) STRICT;
CREATE INDEX passkey_tombstones_by_user ON passkey_tombstones (user_id);

CREATE TABLE identities (
    id         BLOB PRIMARY KEY,
    user_id    BLOB NOT NULL REFERENCES users ON DELETE CASCADE,
    issuer     TEXT NOT NULL,
    subject    TEXT NOT NULL,
    label      TEXT NOT NULL, -- how the provider named the person
    created_at INTEGER NOT NULL,
    UNIQUE (issuer, subject)
) STRICT;
CREATE INDEX identities_by_user ON identities (user_id);

-- The open first halves of ceremonies and of other two-step flows.
CREATE TABLE challenges (
    lookup     BLOB PRIMARY KEY, -- hash of the purpose, of who may answer, and of what they must show
    purpose    TEXT NOT NULL,
    user_id    BLOB, -- set while a passkey is being added to this account
    state      BLOB NOT NULL, -- encrypted
    expires_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX challenges_by_expiry ON challenges (purpose, expires_at);
CREATE INDEX challenges_by_user ON challenges (user_id) WHERE user_id IS NOT NULL;

-- Sign-in challenges that were never stored. Each begins with its expiry, so they sort by it.
CREATE TABLE spent_challenges (
    challenge BLOB PRIMARY KEY
) STRICT, WITHOUT ROWID;

CREATE TABLE sessions (
    id             BLOB PRIMARY KEY,
    token_hash     BLOB NOT NULL UNIQUE,
    user_id        BLOB NOT NULL REFERENCES users ON DELETE CASCADE,
    method         TEXT NOT NULL,
    opened_with    BLOB, -- the passkey or identity; no foreign key, since a session may delete it
    bearer         INTEGER NOT NULL, -- held as tokens, not as a cookie
    refreshes      INTEGER NOT NULL,
    refreshed_at   INTEGER NOT NULL,
    ip             TEXT,
    user_agent     TEXT NOT NULL,
    created_at     INTEGER NOT NULL,
    proven_at      INTEGER NOT NULL,
    last_active_at INTEGER NOT NULL,
    expires_at     INTEGER NOT NULL
) STRICT;
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_activity ON sessions (last_active_at);

CREATE TABLE signing_keys (
    generation  INTEGER PRIMARY KEY,
    public_key  TEXT NOT NULL, -- JWK
    private_key BLOB NOT NULL, -- encrypted
    active_at   INTEGER NOT NULL
) STRICT;

CREATE TABLE email_codes (
    id         BLOB PRIMARY KEY,
    purpose    TEXT NOT NULL,
    email      TEXT NOT NULL,
    holder     BLOB NOT NULL, -- the browser or session that asked
    user_id    BLOB REFERENCES users ON DELETE CASCADE,
    code_hash  BLOB NOT NULL,
    link_hash  BLOB UNIQUE,
    request    TEXT NOT NULL, -- JSON: who asked, and what follows a sign-in
    tries      INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX email_codes_by_email ON email_codes (email);
CREATE INDEX email_codes_by_holder ON email_codes (holder);
CREATE INDEX email_codes_by_user ON email_codes (user_id);

CREATE TABLE invitations (
    email         TEXT PRIMARY KEY,
    token_hash    BLOB NOT NULL UNIQUE,
    administrator INTEGER NOT NULL,
    made_account  INTEGER NOT NULL,
    next          TEXT,
    expires_at    INTEGER NOT NULL
) STRICT;

CREATE TABLE recovery_codes (
    code_hash  BLOB PRIMARY KEY,
    user_id    BLOB NOT NULL REFERENCES users ON DELETE CASCADE,
    batch      BLOB NOT NULL,
    saved      INTEGER NOT NULL,
    created_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX recovery_codes_by_user ON recovery_codes (user_id);

CREATE TABLE allowances (
    subject   BLOB PRIMARY KEY, -- keyed hash of what is limited, and for whom
    used      INTEGER NOT NULL,
    resets_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE mail_queue (
    id         BLOB PRIMARY KEY,
    user_id    BLOB REFERENCES users ON DELETE CASCADE,
    sealed     BLOB NOT NULL,
    attempts   INTEGER NOT NULL,
    due_at     INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX mail_queue_by_due ON mail_queue (due_at);

CREATE TABLE audit (
    id         INTEGER PRIMARY KEY,
    user_id    BLOB NOT NULL, -- nil for the site itself; no foreign key, since deletions are recorded too
    event      TEXT NOT NULL,
    detail     TEXT NOT NULL,
    actor      TEXT, -- the administrator, where it was not the user
    ip         TEXT,
    user_agent TEXT NOT NULL,
    at         INTEGER NOT NULL
) STRICT;
CREATE INDEX audit_by_user ON audit (user_id, id);
CREATE INDEX audit_by_time ON audit (at);
