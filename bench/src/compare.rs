//! Latchkey against Better Auth.

use std::fmt::Write;

use crate::load::{Figures, Operation, measure};
use crate::process;
use crate::target::{Kind, Target};

const CLIENTS: [usize; 2] = [1, 32];
const STARTS: usize = 7;
const HEADLINES: [(&str, &str); 4] = [
    ("CPU per sign-in, 32 clients", "ms"),
    ("CPU per session check, 32 clients", "ms"),
    ("Memory after load", "MiB"),
    ("Start to first reply", "ms"),
];

pub async fn run() {
    println!(
        "| Server | Operation | Clients | CPU, ms | Database CPU, ms | Per second | p50, ms | p99, ms |\n|---|---|--:|--:|--:|--:|--:|--:|"
    );
    let [theirs, ours, on_postgres] =
        [examine(Kind::BetterAuth).await, examine(Kind::Sqlite).await, examine(Kind::Postgres).await];

    println!("\n| Measure | Better Auth | Latchkey | Ratio | Latchkey on Postgres |\n|---|--:|--:|--:|--:|");
    for (index, (name, unit)) in HEADLINES.iter().enumerate() {
        let [theirs, ours, on_postgres] = [theirs[index], ours[index], on_postgres[index]];
        println!(
            "| {name} | {} {unit} | {} {unit} | {:.1} | {} {unit} |",
            rounded(theirs),
            rounded(ours),
            theirs / ours,
            rounded(on_postgres)
        );
    }
    if let Ok(file) = std::env::var("BENCH_CHART") {
        std::fs::write(file, chart(theirs, ours)).unwrap();
    }
}

/// Prints a row for each load, and returns the headline figures.
async fn examine(kind: Kind) -> [f64; 4] {
    let mut target = Target::new(kind).await;
    target.restart().await;
    let mut people = target.sign_up(32).await;
    let mut starts = Vec::new();
    for _ in 0..STARTS {
        starts.push(target.restart().await);
    }
    starts.sort_unstable();

    let mut cpu = [0.0; 2];
    for (operation, at_most_clients) in [Operation::SignIn, Operation::SessionCheck].into_iter().zip(&mut cpu)
    {
        for clients in CLIENTS {
            let Figures { cpu_ms, database_cpu_ms, per_second, p50_ms, p99_ms } =
                measure(&target, &mut people, operation, clients).await;
            let database = if kind == Kind::Postgres { rounded(database_cpu_ms) } else { String::new() };
            let [cpu, p50, p99] = [cpu_ms, p50_ms, p99_ms].map(rounded);
            println!(
                "| {} | {} | {clients} | {cpu} | {database} | {per_second:.0} | {p50} | {p99} |",
                kind.name(),
                operation.name()
            );
            *at_most_clients = cpu_ms;
        }
    }
    [cpu[0], cpu[1], process::resident_mib(target.pid()), starts[STARTS / 2].as_secs_f64() * 1000.0]
}

/// To about two significant digits, which is what repeats.
pub fn rounded(value: f64) -> String {
    let decimals = [10.0, 1.0, 0.1].iter().take_while(|limit| value < **limit).count();
    format!("{value:.decimals$}")
}

fn chart(theirs: [f64; 4], ours: [f64; 4]) -> String {
    let mut svg = String::from(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 340" font-family="system-ui, sans-serif" font-size="13">
<title>Latchkey against Better Auth; shorter bars are better</title>
<rect width="640" height="340" rx="10" fill="#fff"/>
"##,
    );
    for (index, (name, unit)) in HEADLINES.iter().enumerate() {
        let top = 28 + index * 80;
        writeln!(svg, r#"<text x="20" y="{top}" font-weight="600">{name}</text>"#).unwrap();
        for (y, label, value, colour) in [
            (top + 10, "Better Auth", theirs[index], "#a9afbc"),
            (top + 32, "Latchkey", ours[index], "#3d4fd6"),
        ] {
            let (width, baseline) = (440.0 * value / theirs[index].max(ours[index]), y + 13);
            writeln!(svg, r#"<text x="20" y="{baseline}">{label}</text><rect x="110" y="{y}" width="{width:.1}" height="17" rx="2" fill="{colour}"/>"#).unwrap();
            writeln!(
                svg,
                r#"<text x="{:.0}" y="{baseline}">{} {unit}</text>"#,
                118.0 + width,
                rounded(value)
            )
            .unwrap();
        }
    }
    svg + "</svg>\n"
}
