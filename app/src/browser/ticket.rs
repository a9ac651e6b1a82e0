//! Options kept at hand. Safari opens a prompt only close to the click, so a slow reply must not
//! have to be waited for twice.

use std::cell::RefCell;

use js_sys::Date;

use crate::ceremonies::Options;
use crate::problem::Problem;

/// Options, and when they were asked for. By the wall clock, which runs on while a device sleeps.
#[derive(Clone)]
pub struct Ticket {
    pub options: Options,
    asked_at: f64,
}

impl Ticket {
    /// How much of the challenge's life is gone, where 1 is all.
    pub fn wear(&self) -> f64 {
        (Date::now() - self.asked_at).abs() / f64::from(self.options.lasts_ms)
    }
}

/// Holds at most one unused ticket, under a key for what it was asked with.
#[derive(Default)]
pub struct Spare(RefCell<Option<(String, Ticket)>>);

impl Spare {
    /// Past this, a prompt opened now might outlast the challenge.
    pub(super) const USABLE_WEAR: f64 = 0.5;
    const SLOW_REPLY_MS: f64 = 400.0;

    pub(super) fn peek(&self, key: &str) -> Option<Ticket> {
        self.0.borrow().as_ref().filter(|(held, _)| held == key).map(|(_, ticket)| ticket.clone())
    }

    pub fn clear(&self) {
        self.0.take();
    }

    pub(super) async fn renew(
        &self,
        key: &str,
        fetch: impl Future<Output = Result<Options, Problem>>,
    ) -> Result<Options, Problem> {
        let asked_at = Date::now();
        let options = fetch.await?;
        self.0.replace(Some((key.into(), Ticket { options: options.clone(), asked_at })));
        Ok(options)
    }

    /// The held options if they are young enough, else new ones.
    pub async fn or_fetch(
        &self,
        key: &str,
        fetch: impl Future<Output = Result<Options, Problem>>,
    ) -> Result<Options, Problem> {
        match self.peek(key).filter(|ticket| ticket.wear() < Self::USABLE_WEAR) {
            Some(ticket) => Ok(ticket.options),
            None => self.renew(key, fetch).await,
        }
    }

    /// For a registration, which the server should get to refuse just before each prompt: options
    /// are held only after a slow reply, and only for one retry.
    pub async fn or_fetch_once(
        &self,
        key: &str,
        fetch: impl Future<Output = Result<Options, Problem>>,
    ) -> Result<Options, Problem> {
        let pressed_at = Date::now();
        let options = self.or_fetch(key, fetch).await;
        if Date::now() - pressed_at < Self::SLOW_REPLY_MS {
            self.clear();
        }
        options
    }
}
