//! Closed-loop load: each client waits for its reply, checks it, and asks again.

use std::time::{Duration, Instant};

use latchkey_testkit::Visitor;

use crate::target::{Kind, Person, Target};
use crate::{process, setting};

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    SignIn,
    SessionCheck,
    AccountPage,
    AdminSearch,
}

impl Operation {
    pub fn name(self) -> &'static str {
        match self {
            Self::SignIn => "Sign-in",
            Self::SessionCheck => "Session check",
            Self::AccountPage => "Account page",
            Self::AdminSearch => "Admin search",
        }
    }

    async fn perform(self, person: &mut Person) {
        let page_has = |page: serde_json::Value, text: &str| {
            assert!(page.as_str().unwrap().contains(text), "{text} is not on the page")
        };
        match self {
            Self::SignIn => {
                let mut browser = Visitor::new(&person.browser.url);
                assert_eq!(browser.sign_in(&mut person.key).await.unwrap()["user"]["email"], person.email);
                assert!(browser.cookies.keys().any(|name| name.ends_with("session_token")));
            }
            Self::SessionCheck => assert_eq!(person.browser.who().await, person.email),
            Self::AccountPage => page_has(person.browser.get("/account").await.ok().unwrap(), &person.email),
            Self::AdminSearch => {
                let (local_part, _) = person.email.split_once('@').unwrap();
                page_has(
                    person.browser.get(&format!("/admin/users?q={local_part}%40")).await.ok().unwrap(),
                    &format!(">{}<", person.email),
                );
            }
        }
    }
}

pub struct Figures {
    pub cpu_ms: f64,
    /// Zero unless the database is a server of its own.
    pub database_cpu_ms: f64,
    pub per_second: f64,
    pub p50_ms: f64,
    pub p99_ms: f64,
}

/// Warms up for a third of `BENCH_SECONDS`, and then measures for all of it.
pub async fn measure(
    target: &Target,
    people: &mut Vec<Person>,
    operation: Operation,
    clients: usize,
) -> Figures {
    let duration = Duration::from_secs(setting("BENCH_SECONDS").parse().unwrap());
    drive(people, operation, clients, duration / 3).await;

    let database = (target.kind == Kind::Postgres).then(|| setting("BENCH_POSTGRES_PID").parse().unwrap());
    let cpu = || [Some(target.pid()), database].map(|pid| pid.map(process::cpu).unwrap_or_default());
    let (before, started) = (cpu(), Instant::now());
    let mut times = drive(people, operation, clients, duration).await;
    let (elapsed, after) = (started.elapsed(), cpu());

    times.sort_unstable();
    let (count, ms) = (times.len() as f64, |time: Duration| time.as_secs_f64() * 1000.0);
    Figures {
        cpu_ms: ms(after[0] - before[0]) / count,
        database_cpu_ms: ms(after[1].saturating_sub(before[1])) / count,
        per_second: count / elapsed.as_secs_f64(),
        p50_ms: ms(times[times.len() / 2]),
        p99_ms: ms(times[times.len() * 99 / 100]),
    }
}

/// Each client takes turns among its own share of the people, so that counters always rise.
async fn drive(
    people: &mut Vec<Person>,
    operation: Operation,
    clients: usize,
    duration: Duration,
) -> Vec<Duration> {
    let (deadline, share) = (Instant::now() + duration, people.len() / clients);
    let mut tasks = tokio::task::JoinSet::new();
    for _ in 0..clients {
        let mut own = people.split_off(people.len() - share);
        tasks.spawn(async move {
            let mut times = Vec::new();
            while let started = Instant::now()
                && started < deadline
            {
                operation.perform(&mut own[times.len() % share]).await;
                times.push(started.elapsed());
            }
            (own, times)
        });
    }
    let mut all = Vec::new();
    for (own, times) in tasks.join_all().await {
        people.extend(own);
        all.extend(times);
    }
    all
}
