-- Times are milliseconds since the Unix epoch, so that one query serves both databases.

CREATE TABLE site (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE users (
    id            UUID PRIMARY KEY,
    email         TEXT NOT NULL UNIQUE,
    display_name  TEXT NOT NULL,
    user_handle   BYTEA NOT NULL,
    confirmed     BOOLEAN NOT NULL,
    banned        BOOLEAN NOT NULL,
    sso_managed   BOOLEAN NOT NULL,
    administrator BOOLEAN NOT NULL,
    passkeys_only BOOLEAN NOT NULL,
    created_at    BIGINT NOT NULL,
    updated_at    BIGINT NOT NULL
);

CREATE TABLE passkeys (
    id              UUID PRIMARY KEY,
    user_id         UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    rp_id           TEXT NOT NULL,
    credential_id   BYTEA NOT NULL UNIQUE,
    public_key      BYTEA NOT NULL, -- COSE
    user_handle     BYTEA,          -- null until learned, where it was never recorded
    counter         BIGINT NOT NULL,
    backup_eligible BOOLEAN NOT NULL,
    backed_up       BOOLEAN NOT NULL,
    attachment      TEXT,
    transports      TEXT NOT NULL,  -- JSON array, as the browser sent it
    aaguid          UUID NOT NULL,
    name            TEXT NOT NULL,
    default_name    TEXT NOT NULL,
    created_at      BIGINT NOT NULL,
    last_used_at    BIGINT
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

CREATE TABLE passkey_tombstones (
    credential_id BYTEA PRIMARY KEY,
    user_id       UUID REFERENCES users ON DELETE SET NULL,
    user_handle   BYTEA,
    deleted_at    BIGINT NOT NULL
);
CREATE INDEX passkey_tombstones_by_user ON passkey_tombstones (user_id);

CREATE TABLE challenges (
    challenge  BYTEA PRIMARY KEY,
    purpose    TEXT NOT NULL,
    holder     BYTEA NOT NULL,   -- the browser or session that may answer it
    user_id    UUID REFERENCES users ON DELETE SET NULL,
    addressed  BOOLEAN NOT NULL, -- credentials were listed for a typed address
    expires_at BIGINT NOT NULL
);
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX challenges_by_user ON challenges (user_id) WHERE user_id IS NOT NULL;

CREATE TABLE sessions (
    id             UUID PRIMARY KEY,
    token_hash     BYTEA NOT NULL UNIQUE,
    user_id        UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    method         TEXT NOT NULL,
    passkey_id     UUID, -- no foreign key: a session may delete the passkey that opened it
    ip             TEXT,
    user_agent     TEXT NOT NULL,
    created_at     BIGINT NOT NULL,
    proven_at      BIGINT NOT NULL,
    last_active_at BIGINT NOT NULL,
    expires_at     BIGINT NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE email_codes (
    id         UUID PRIMARY KEY,
    purpose    TEXT NOT NULL,
    email      TEXT NOT NULL,
    holder     BYTEA NOT NULL, -- the browser or session that asked
    user_id    UUID REFERENCES users ON DELETE CASCADE,
    code_hash  BYTEA NOT NULL,
    link_hash  BYTEA UNIQUE,
    next       TEXT,
    tries      BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX email_codes_by_email ON email_codes (email);
CREATE INDEX email_codes_by_holder ON email_codes (holder);
CREATE INDEX email_codes_by_user ON email_codes (user_id);

CREATE TABLE recovery_codes (
    code_hash  BYTEA PRIMARY KEY,
    user_id    UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    batch      UUID NOT NULL,
    saved      BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX recovery_codes_by_user ON recovery_codes (user_id);

CREATE TABLE allowances (
    subject   BYTEA PRIMARY KEY, -- keyed hash of what is limited, and for whom
    used      BIGINT NOT NULL,
    resets_at BIGINT NOT NULL
);

CREATE TABLE mail_queue (
    id         UUID PRIMARY KEY,
    user_id    UUID REFERENCES users ON DELETE CASCADE,
    sealed     BYTEA NOT NULL,
    attempts   BIGINT NOT NULL,
    due_at     BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX mail_queue_by_due ON mail_queue (due_at);

CREATE TABLE audit (
    id         BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id    UUID NOT NULL, -- no foreign key: an account's deletion is recorded too
    event      TEXT NOT NULL,
    detail     TEXT NOT NULL,
    ip         TEXT,
    user_agent TEXT NOT NULL,
    at         BIGINT NOT NULL
);
CREATE INDEX audit_by_user ON audit (user_id, id);
CREATE INDEX audit_by_time ON audit (at);
