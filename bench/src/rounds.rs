//! Measuring servers side by side. A machine's speed drifts, so they take turns at each load, and
//! every figure is the median of several rounds.

use crate::load::{Figures, measure};
use crate::person::Operation;
use crate::target::{Kind, Target};
use crate::{process, table};

pub const CLIENTS: usize = 32;
pub const ROUNDS: usize = 3;
const STARTS: usize = 3;

/// An operation, and how many clients perform it.
pub type Load = (Operation, usize);

/// All that was measured of one server.
pub struct Findings {
    kind: Kind,
    loads: Vec<(Load, Figures)>,
    memory_mib: Vec<f64>,
    start_ms: Vec<f64>,
}

impl Findings {
    /// `None` for an operation that the server lacks.
    fn figures(&self, wanted: Load) -> Option<Figures> {
        let rounds: Vec<_> =
            self.loads.iter().filter(|(load, _)| *load == wanted).map(|(_, it)| *it).collect();
        (!rounds.is_empty()).then(|| medians(&rounds))
    }

    pub fn cpu_ms(&self, operation: Operation) -> Option<f64> {
        self.figures((operation, CLIENTS)).map(|it| it.cpu_ms)
    }

    pub fn memory_mib(&self) -> f64 {
        median(self.memory_mib.clone())
    }

    pub fn start_ms(&self) -> f64 {
        median(self.start_ms.clone())
    }
}

/// Returns the rival's findings, and Latchkey's on SQLite and on Postgres. Prints a row for each load.
pub async fn examine(rival: Kind, loads: &[Load]) -> [Findings; 3] {
    let mut servers = [rival, Kind::Sqlite, Kind::Postgres].map(|kind| Findings {
        kind,
        loads: Vec::new(),
        memory_mib: Vec::new(),
        start_ms: Vec::new(),
    });
    for _ in 0..ROUNDS {
        run_a_round(&mut servers, loads).await;
    }
    table::begin_loads();
    for server in &servers {
        for &(operation, clients) in loads {
            if let Some(figures) = server.figures((operation, clients)) {
                table::print_load(server.kind, operation, clients, figures);
            }
        }
    }
    servers
}

/// Each round has new servers and databases.
async fn run_a_round(servers: &mut [Findings], loads: &[Load]) {
    let mut running = Vec::new();
    for findings in servers {
        let mut target = Target::new(findings.kind).await;
        target.restart().await;
        let people = target.sign_up(CLIENTS).await;
        for _ in 0..STARTS {
            findings.start_ms.push(target.restart().await.as_secs_f64() * 1000.0);
        }
        running.push((findings, target, people));
    }
    for &load @ (operation, clients) in loads {
        for (findings, target, people) in &mut running {
            if target.kind.has(operation) {
                findings.loads.push((load, measure(target, people, operation, clients).await));
                // A server may give memory back while it waits for the others.
                if loads.iter().rfind(|(operation, _)| target.kind.has(*operation)) == Some(&load) {
                    findings.memory_mib.push(process::resident_mib(target.pid()));
                }
            }
        }
    }
}

pub fn medians(rounds: &[Figures]) -> Figures {
    let of = |read: fn(&Figures) -> f64| median(rounds.iter().map(read).collect());
    Figures {
        cpu_ms: of(|it| it.cpu_ms),
        database_cpu_ms: of(|it| it.database_cpu_ms),
        per_second: of(|it| it.per_second),
        p50_ms: of(|it| it.p50_ms),
        p99_ms: of(|it| it.p99_ms),
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
