-- Times are milliseconds since the Unix epoch, so that one query serves both databases.
-- Ids are 16-byte UUIDs.

CREATE TABLE site (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE users (
    id            BLOB PRIMARY KEY,
    email         TEXT NOT NULL UNIQUE,
    display_name  TEXT NOT NULL,
    user_handle   BLOB NOT NULL,
    confirmed     INTEGER NOT NULL,
    banned        INTEGER NOT NULL,
    sso_managed   INTEGER NOT NULL,
    administrator INTEGER NOT NULL,
    passkeys_only INTEGER NOT NULL,
    created_at    INTEGER NOT NULL,
    updated_at    INTEGER NOT NULL
) STRICT;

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
    attachment      TEXT,
    transports      TEXT NOT NULL, -- JSON array, as the browser sent it
    aaguid          BLOB NOT NULL,
    name            TEXT NOT NULL,
    default_name    TEXT NOT NULL,
    created_at      INTEGER NOT NULL,
    last_used_at    INTEGER
) STRICT;
CREATE INDEX passkeys_by_user ON passkeys (user_id);

CREATE TABLE passkey_tombstones (
    credential_id BLOB PRIMARY KEY,
    user_id       BLOB REFERENCES users ON DELETE SET NULL,
    user_handle   BLOB,
    deleted_at    INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX passkey_tombstones_by_user ON passkey_tombstones (user_id);

CREATE TABLE challenges (
    challenge  BLOB PRIMARY KEY,
    purpose    TEXT NOT NULL,
    holder     BLOB NOT NULL, -- the browser or session that may answer it
    user_id    BLOB REFERENCES users ON DELETE SET NULL,
    addressed  INTEGER NOT NULL, -- credentials were listed for a typed address
    expires_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX challenges_by_user ON challenges (user_id) WHERE user_id IS NOT NULL;

CREATE TABLE sessions (
    id             BLOB PRIMARY KEY,
    token_hash     BLOB NOT NULL UNIQUE,
    user_id        BLOB NOT NULL REFERENCES users ON DELETE CASCADE,
    method         TEXT NOT NULL,
    passkey_id     BLOB, -- no foreign key: a session may delete the passkey that opened it
    ip             TEXT,
    user_agent     TEXT NOT NULL,
    created_at     INTEGER NOT NULL,
    proven_at      INTEGER NOT NULL,
    last_active_at INTEGER NOT NULL,
    expires_at     INTEGER NOT NULL
) STRICT;
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE email_codes (
    id         BLOB PRIMARY KEY,
    purpose    TEXT NOT NULL,
    email      TEXT NOT NULL,
    holder     BLOB NOT NULL, -- the browser or session that asked
    user_id    BLOB REFERENCES users ON DELETE CASCADE,
    code_hash  BLOB NOT NULL,
    link_hash  BLOB UNIQUE,
    next       TEXT,
    tries      INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX email_codes_by_email ON email_codes (email);
CREATE INDEX email_codes_by_holder ON email_codes (holder);
CREATE INDEX email_codes_by_user ON email_codes (user_id);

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
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id    BLOB NOT NULL, -- no foreign key: an account's deletion is recorded too
    event      TEXT NOT NULL,
    detail     TEXT NOT NULL,
    ip         TEXT,
    user_agent TEXT NOT NULL,
    at         INTEGER NOT NULL
) STRICT;
CREATE INDEX audit_by_user ON audit (user_id, id);
CREATE INDEX audit_by_time ON audit (at);
