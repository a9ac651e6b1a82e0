//! Limits on guessing, on mail, and on how fast one client may start ceremonies.
//!
//! Nothing that a stranger can use up is ever asked of a passkey sign-in from another network.

use std::net::IpAddr;
use std::num::NonZeroU32;
use std::time::Duration;

use governor::clock::Clock;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use uuid::Uuid;

use crate::clock::{DAY, HOUR, MINUTE};
use crate::secrets::Hash;
use crate::store::Tx;
use crate::{Client, Email, Error, Latchkey, Result};

const QUARTER_HOUR: Duration = MINUTE.saturating_mul(15);

/// A cap that all replicas share through the database.
#[derive(Clone, Copy)]
pub(crate) enum Allowance<'a> {
    /// Sign-in mail. One that leads to a sign-in is given back, which is what lets an office in.
    MailFromClient(&'a Client),
    MailToAddress(&'a Email),
    DailyMailToAddress(&'a Email),
    /// Codes that a signed-in person asks for. Apart from the above, so strangers cannot use it up.
    MailFromAccount(Uuid),
    ChangeMailToAddress(&'a Email),
    CloneNotices(Uuid),

    /// A guess is counted before it is checked, and given back if it was right.
    GuessesByClient(&'a Client),
    GuessesAtAddress(&'a Email),
    GuessesByAccount(Uuid),
    GuessesAtLink(Uuid),
    /// Counted per client too: these cannot be guessed, and a stranger must not block recovery.
    RecoveryGuesses(&'a Client, &'a Email),
}

struct Rule {
    label: &'static str,
    subject: String,
    limit: u32,
    window: Duration,
    /// Holds even with `rate_limit.enabled = false`, since without it a code can be guessed.
    essential: bool,
}

impl Allowance<'_> {
    /// `None` for a client whose address is unknown.
    fn rule(self) -> Option<Rule> {
        let network = |client: &Client| client.network().map(|ip| ip.to_string());
        let (label, subject, limit, window, essential) = match self {
            Self::MailFromClient(client) => ("mail from client", network(client)?, 60, QUARTER_HOUR, false),
            Self::MailToAddress(email) => ("mail to address", email.to_string(), 5, QUARTER_HOUR, false),
            Self::DailyMailToAddress(email) => ("daily mail to address", email.to_string(), 30, DAY, false),
            Self::MailFromAccount(id) => ("mail from account", id.to_string(), 10, HOUR, false),
            Self::ChangeMailToAddress(email) => ("change mail to address", email.to_string(), 5, HOUR, false),
            Self::CloneNotices(id) => ("clone notices", id.to_string(), 1, HOUR, true),
            Self::GuessesByClient(client) => ("guesses by client", network(client)?, 60, QUARTER_HOUR, false),
            Self::GuessesAtAddress(email) => ("guesses at address", email.to_string(), 15, DAY, true),
            Self::GuessesByAccount(id) => ("guesses by account", id.to_string(), 15, DAY, true),
            Self::GuessesAtLink(id) => ("guesses at link", id.to_string(), 10, QUARTER_HOUR, true),
            Self::RecoveryGuesses(client, email) => {
                ("recovery guesses", format!("{} {email}", network(client)?), 10, QUARTER_HOUR, false)
            }
        };
        Some(Rule { label, subject, limit, window, essential })
    }
}

/// Paces each client's ceremonies. It guards only against load, so each replica counts for itself.
pub(crate) struct Throttle(DefaultKeyedRateLimiter<IpAddr>);

impl Throttle {
    const BURST: NonZeroU32 = NonZeroU32::MIN.saturating_add(599);
    const PER_SECOND: NonZeroU32 = NonZeroU32::MIN.saturating_add(19);

    pub fn new() -> Self {
        Self(RateLimiter::keyed(Quota::per_second(Self::PER_SECOND).allow_burst(Self::BURST)))
    }

    pub fn forget_idle_clients(&self) {
        self.0.retain_recent();
        self.0.shrink_to_fit();
    }
}

impl Latchkey {
    pub(crate) fn throttle(&self, client: &Client) -> Result<()> {
        let Some(network) = client.network().filter(|_| self.config.rate_limit) else { return Ok(()) };
        let limiter = &self.throttle.0;
        limiter
            .check_key(&network)
            .map_err(|until| Error::RateLimited { retry_after: until.wait_time_from(limiter.clock().now()) })
    }

    /// Uses one of the allowance, or fails with [`Error::RateLimited`].
    pub(crate) async fn draw(&self, tx: &mut Tx, allowance: Allowance<'_>) -> Result<()> {
        let Some((subject, rule)) = self.in_force(allowance) else { return Ok(()) };
        let now = self.now();
        let (used, resets_at) = tx.count_use(subject, now, now + rule.window).await?;
        if used > rule.limit {
            tracing::warn!(limit = rule.label, "limit reached");
            return Err(Error::RateLimited { retry_after: resets_at.since(now) });
        }
        Ok(())
    }

    pub(crate) async fn give_back(&self, tx: &mut Tx, allowances: &[Allowance<'_>]) -> Result<()> {
        for (subject, _) in allowances.iter().filter_map(|allowance| self.in_force(*allowance)) {
            tx.uncount_use(subject).await?;
        }
        Ok(())
    }

    fn in_force(&self, allowance: Allowance<'_>) -> Option<(Hash, Rule)> {
        let rule = allowance.rule().filter(|rule| rule.essential || self.config.rate_limit)?;
        Some((self.keys.hash(rule.label, &[rule.subject.as_bytes()]), rule))
    }
}
