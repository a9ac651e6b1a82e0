-- Times are milliseconds since the Unix epoch, so that one query serves both databases.

CREATE TABLE site (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE users (
    id            UUID PRIMARY KEY,
    external_id   TEXT UNIQUE, -- the id in the system that it was imported from, unless that was a UUID
    email         TEXT COLLATE "C" NOT NULL UNIQUE,
    display_name  TEXT NOT NULL,
    search_name   TEXT COLLATE "C" NOT NULL, -- the display name in lower case
    user_handle   BYTEA NOT NULL,
    confirmed     BOOLEAN NOT NULL,
    banned        BOOLEAN NOT NULL,
    banned_until  BIGINT,
    sso_managed   BOOLEAN NOT NULL,
    administrator BOOLEAN NOT NULL,
    passkeys_only BOOLEAN NOT NULL,
    user_metadata TEXT NOT NULL, -- JSON object
    app_metadata  TEXT NOT NULL, -- JSON object
    created_at    BIGINT NOT NULL,
    updated_at    BIGINT NOT NULL
);
CREATE INDEX users_by_name ON users (search_name) WHERE search_name <> '';
CREATE INDEX users_by_age ON users (created_at, id);
CREATE INDEX administrators ON users (id) WHERE administrator;

CREATE TABLE user_tombstones (
    id UUID PRIMARY KEY
);

CREATE TABLE passkeys (
    id              UUID PRIMARY KEY,
    user_id         UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    rp_id           TEXT NOT NULL,
    credential_id   BYTEA NOT NULL UNIQUE,
    public_key      BYTEA NOT NULL, -- COSE
    user_handle     BYTEA, -- null until learned, where it was never recorded
    counter         BIGINT NOT NULL,
    backup_eligible BOOLEAN NOT NULL,
    backed_up       BOOLEAN NOT NULL,
    discoverable    BOOLEAN, -- null where the browser did not say
    attachment      TEXT,
    transports      TEXT NOT NULL, -- JSON array, as the browser sent it
    aaguid          UUID NOT NULL,
    name            TEXT NOT NULL,
    default_name    TEXT NOT NULL,
    metadata        TEXT, -- JSON, set by a host application's hook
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

CREATE TABLE identities (
    id         UUID PRIMARY KEY,
    user_id    UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    issuer     TEXT NOT NULL,
    subject    TEXT NOT NULL,
    label      TEXT NOT NULL, -- how the provider named the person
    created_at BIGINT NOT NULL,
    UNIQUE (issuer, subject)
);
CREATE INDEX identities_by_user ON identities (user_id);

-- The open first halves of ceremonies and of other two-step flows.
CREATE TABLE challenges (
    lookup     BYTEA PRIMARY KEY, -- hash of the purpose, of who may answer, and of what they must show
    purpose    TEXT NOT NULL,
    user_id    UUID, -- set while a passkey is being added to this account
    state      BYTEA NOT NULL, -- encrypted
    expires_at BIGINT NOT NULL
);
CREATE INDEX challenges_by_expiry ON challenges (purpose, expires_at);
CREATE INDEX challenges_by_user ON challenges (user_id) WHERE user_id IS NOT NULL;

-- Sign-in challenges that were never stored. Each begins with its expiry, so they sort by it.
CREATE TABLE spent_challenges (
    challenge BYTEA PRIMARY KEY
);

CREATE TABLE sessions (
    id             UUID PRIMARY KEY,
    token_hash     BYTEA NOT NULL UNIQUE,
    user_id        UUID NOT NULL REFERENCES users ON DELETE CASCADE,
    method         TEXT NOT NULL,
    opened_with    UUID, -- the passkey or identity; no foreign key, since a session may delete it
    bearer         BOOLEAN NOT NULL, -- held as tokens, not as a cookie
    refreshes      BIGINT NOT NULL,
    refreshed_at   BIGINT NOT NULL,
    ip             TEXT,
    user_agent     TEXT NOT NULL,
    created_at     BIGINT NOT NULL,
    proven_at      BIGINT NOT NULL,
    last_active_at BIGINT NOT NULL,
    expires_at     BIGINT NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_activity ON sessions (last_active_at);

CREATE TABLE signing_keys (
    generation  BIGINT PRIMARY KEY,
    public_key  TEXT NOT NULL, -- JWK
    private_key BYTEA NOT NULL, -- encrypted
    active_at   BIGINT NOT NULL
);

CREATE TABLE email_codes (
    id         UUID PRIMARY KEY,
    purpose    TEXT NOT NULL,
    email      TEXT NOT NULL,
    holder     BYTEA NOT NULL, -- the browser or session that asked
    user_id    UUID REFERENCES users ON DELETE CASCADE,
    code_hash  BYTEA NOT NULL,
    link_hash  BYTEA UNIQUE,
    request    TEXT NOT NULL, -- JSON: who asked, and what follows a sign-in
    tries      BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX email_codes_by_email ON email_codes (email);
CREATE INDEX email_codes_by_holder ON email_codes (holder);
CREATE INDEX email_codes_by_user ON email_codes (user_id);

CREATE TABLE invitations (
    email         TEXT PRIMARY KEY,
    token_hash    BYTEA NOT NULL UNIQUE,
    administrator BOOLEAN NOT NULL,
    made_account  BOOLEAN NOT NULL,
    next          TEXT,
    expires_at    BIGINT NOT NULL
);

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
    user_id    UUID NOT NULL, -- nil for the site itself; no foreign key, since deletions are recorded too
    event      TEXT NOT NULL,
    detail     TEXT NOT NULL,
    actor      TEXT, -- the administrator, where it was not the user
    ip         TEXT,
    user_agent TEXT NOT NULL,
    at         BIGINT NOT NULL
);
CREATE INDEX audit_by_user ON audit (user_id, id);
CREATE INDEX audit_by_time ON audit (at);
