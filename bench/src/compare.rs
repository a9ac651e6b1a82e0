//! Latchkey against Better Auth.

use std::fmt::Write;

use crate::person::Operation;
use crate::rounds::{self, CLIENTS, Findings, Load};
use crate::table::{self, Comparison, rounded};
use crate::target::Kind;

/// The account page comes first, because it lists the sessions that sign-ins add.
const LOADS: [Load; 7] = [
    (Operation::AccountPage, CLIENTS),
    (Operation::SignIn, 1),
    (Operation::SignIn, CLIENTS),
    (Operation::SessionCheck, 1),
    (Operation::SessionCheck, CLIENTS),
    (Operation::GuardCheck, CLIENTS),
    (Operation::BearerUser, CLIENTS),
];

pub async fn run() {
    let servers = rounds::examine(Kind::BetterAuth, &LOADS).await;
    let row = |name: &str, unit, read: &dyn Fn(&Findings) -> f64| {
        let [theirs, ours, on_postgres] = servers.each_ref().map(read);
        Comparison { name: name.into(), unit, theirs, ours, on_postgres }
    };
    // The session check stands in for an operation that the server lacks.
    let cpu = |name, operation| {
        row(name, "ms", &|it| it.cpu_ms(operation).or(it.cpu_ms(Operation::SessionCheck)).unwrap())
    };
    let rows = [
        cpu("CPU per sign-in", Operation::SignIn),
        cpu("CPU per session check", Operation::SessionCheck),
        row("Memory after load", "MiB", &Findings::memory_mib),
        row("Start to first reply", "ms", &Findings::start_ms),
        cpu("CPU per check of the guard", Operation::GuardCheck),
        cpu("CPU per `/auth/v1/user`", Operation::BearerUser),
        cpu("CPU per `/account`, compressed", Operation::AccountPage),
    ];
    table::print_comparisons("Better Auth", &rows);
    if let Ok(file) = std::env::var("BENCH_CHART") {
        std::fs::write(file, chart(rows.first_chunk().unwrap().each_ref())).unwrap();
    }
}

fn chart(rows: [&Comparison; 4]) -> String {
    let mut svg = String::from(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 340" font-family="system-ui, sans-serif" font-size="13">
<title>Latchkey against Better Auth; shorter bars are better</title>
<rect width="640" height="340" rx="10" fill="#fff"/>
"##,
    );
    for (index, Comparison { name, unit, theirs, ours, .. }) in rows.into_iter().enumerate() {
        let top = 28 + index * 80;
        writeln!(svg, r#"<text x="20" y="{top}" font-weight="600">{name}</text>"#).unwrap();
        for (y, label, value, colour) in
            [(top + 10, "Better Auth", *theirs, "#a9afbc"), (top + 32, "Latchkey", *ours, "#3d4fd6")]
        {
            let (width, baseline) = (440.0 * value / theirs.max(*ours), y + 13);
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
