//! Signing in with a passkey, from the browser's autofill or from the button.
//!
//! One function, [`SignIn::tend`], brings the page to how it should be: a live challenge at hand
//! and autofill armed with it. Timers and events only call that.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use js_sys::{Array, Date};
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::convert::Credential;
use super::machine::{self, Phase};
use super::{Spare, Turn, go_to, js, obstacle, send_signals};
use crate::ceremonies::{finish_sign_in, start_sign_in};
use crate::islands::Progress;
use crate::problem::Problem;

const TICK: Duration = Duration::from_millis(250);
/// Autofill requests that may end in a row with nobody touching the page.
const UNATTENDED_TRIES: u8 = 2;
/// While the window lacks focus the person may be in the system's prompt, which renewing would close.
const LAST_MOMENT_WEAR: f64 = 0.9;

pub struct SignIn {
    next: String,
    progress: Progress,
    /// Without an address; shared by autofill and the button.
    open: Spare,
    addressed: Spare,
    autofill: Cell<bool>,
    unattended: Cell<u8>,
    /// No options are fetched before this time.
    pause_until: Cell<f64>,
    pause_ms: Cell<f64>,
}

impl SignIn {
    pub fn new(next: String, progress: Progress) -> Rc<Self> {
        let (open, addressed) = Default::default();
        Rc::new(Self {
            next,
            progress,
            open,
            addressed,
            autofill: false.into(),
            unattended: 0.into(),
            pause_until: 0.0.into(),
            pause_ms: 0.0.into(),
        })
    }

    pub fn start(self: &Rc<Self>, autofill: bool) {
        if let Some(problem) = obstacle() {
            return self.progress.fail(problem);
        }
        let on = |change: fn(&Self)| {
            let this = self.clone();
            move || {
                change(&this);
                this.tend();
            }
        };
        set_interval(on(|_| ()), TICK);
        listen("online", on(|this| this.pause_until.set(0.0)));
        for activity in ["focusin", "pointerdown", "keydown"] {
            listen(activity, on(|this| this.unattended.set(0)));
        }
        // A page from the back-forward cache has lost its request, and perhaps its challenge.
        let restored = on(|this| {
            machine::reset();
            this.open.clear();
            this.unattended.set(0);
            this.progress.reset();
        });
        window_event_listener(ev::pageshow, move |event| {
            event.persisted().then(&restored).unwrap_or_default()
        });

        self.tend();
        let this = self.clone();
        spawn_local(async move {
            this.autofill.set(autofill && autofill_available().await);
            this.tend();
        });
    }

    /// The button. `address` is what was typed, where the site lists credentials by address.
    pub fn press(self: &Rc<Self>, address: String) {
        let this = self.clone();
        self.progress.prompt(async move |turn| {
            let credential = this.ask(turn, &address).await?;
            this.finish(credential).await
        });
    }

    fn tend(self: &Rc<Self>) {
        if machine::phase() == Phase::Busy || document().hidden() {
            return;
        }
        let in_prompt = machine::phase() == Phase::Autofill && document().has_focus() == Ok(false);
        let limit = if in_prompt { LAST_MOMENT_WEAR } else { Spare::USABLE_WEAR };
        match self.open.peek("").filter(|ticket| ticket.wear() < limit) {
            Some(ticket) if machine::phase() == Phase::Idle => self.arm(ticket.options.json),
            Some(_) => {}
            None => self.renew(),
        }
    }

    /// Fails in silence and backs off: the person has not asked for anything yet.
    fn renew(self: &Rc<Self>) {
        if Date::now() < self.pause_until.get() {
            return;
        }
        // Also the time after which a reply that never came is given up on.
        self.pause_until.set(Date::now() + 15_000.0);
        let this = self.clone();
        spawn_local(async move {
            let renewed = this.open.renew("", start_sign_in(String::new())).await;
            this.pause_ms.set(if renewed.is_ok() {
                0.0
            } else {
                (this.pause_ms.get() * 2.0).clamp(1000.0, 30_000.0)
            });
            this.pause_until.set(Date::now() + this.pause_ms.get());
            if let Ok(options) = renewed {
                this.arm(options.json);
            }
        });
    }

    fn arm(self: &Rc<Self>, options: String) {
        let wanted = self.autofill.get() && self.unattended.get() < UNATTENDED_TRIES;
        let Some(turn) = wanted.then(Turn::for_autofill).flatten() else { return };
        let this = self.clone();
        spawn_local(async move {
            let picked = turn.get(&options).await;
            if !turn.is_current() {
                return;
            }
            this.unattended.set(this.unattended.get().saturating_add(1));
            // A rejection before any pick is the browser's business, and shows nothing.
            if let Ok(credential) = picked {
                this.progress.run(turn, async |turn| this.finish_pick(turn, credential).await).await;
            }
        });
    }

    /// A pick can come in the instant after waking, before the challenge was renewed. The person
    /// has said what they want, so ask again at once.
    async fn finish_pick(&self, turn: &Turn, credential: Credential) -> Result<(), Problem> {
        match self.finish(credential).await {
            Err(problem) if problem.code == "challenge_expired" || problem.code == "challenge_not_found" => {
                self.finish(self.ask(turn, "").await.map_err(|_| problem)?).await
            }
            outcome => outcome,
        }
    }

    async fn ask(&self, turn: &Turn, address: &str) -> Result<Credential, Problem> {
        let spare = if address.is_empty() { &self.open } else { &self.addressed };
        turn.get(&spare.or_fetch(address, start_sign_in(address.into())).await?.json).await
    }

    async fn finish(&self, credential: Credential) -> Result<(), Problem> {
        self.open.clear();
        self.addressed.clear();
        let offer_here = credential.cross_platform
            && js::briefly(&ask_browser("isUserVerifyingPlatformAuthenticatorAvailable")).await == true;
        let arrival = finish_sign_in(credential.json, self.next.clone(), offer_here).await?;
        send_signals(&arrival.signals).await;
        go_to(&arrival.url);
        Ok(())
    }
}

fn listen(event: &str, handle: impl Fn() + 'static) {
    window_event_listener_untyped(event, move |_| handle());
}

fn ask_browser(question: &str) -> wasm_bindgen::JsValue {
    js::call(&js::public_key_credential(), question, &Array::new())
}

async fn autofill_available() -> bool {
    match js::settled(&ask_browser("isConditionalMediationAvailable"))
        .await
        .ok()
        .and_then(|answer| answer.as_bool())
    {
        Some(available) => available,
        None => js::get(&js::briefly(&ask_browser("getClientCapabilities")).await, "conditionalGet") == true,
    }
}
