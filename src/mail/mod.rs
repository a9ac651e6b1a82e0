//! Mail: queued in the transaction that causes it, and sent from there with retries.

mod layout;
mod queue;
mod transport;
mod wording;

pub(crate) use self::queue::QueuedMail;
pub(crate) use self::transport::Mailer;
pub use self::transport::check_smtp;
pub(crate) use self::wording::{CodeMail, Notice};

/// A finished mail, as it waits (encrypted) in the queue.
#[derive(serde::Serialize, serde::Deserialize)]
struct Mail {
    to: String,
    subject: String,
    text: String,
    html: String,
}
