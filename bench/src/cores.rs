//! Whether sign-ins make use of a second core.

use crate::load::{Figures, measure};
use crate::person::Operation;
use crate::rounds::{CLIENTS, ROUNDS, medians};
use crate::table::rounded;
use crate::target::{Kind, Target};

pub async fn run() {
    let mut findings = [(1, Vec::new()), (2, Vec::new())];
    for _ in 0..ROUNDS {
        for (cores, rounds) in &mut findings {
            rounds.push(sign_ins_on(*cores).await);
        }
    }
    println!("| Cores | Sign-ins per second | CPU per sign-in, ms | Cores kept busy |\n|--:|--:|--:|--:|");
    for (cores, rounds) in findings {
        let it = medians(&rounds);
        println!(
            "| {cores} | {:.0} | {} | {:.1} |",
            it.per_second,
            rounded(it.cpu_ms),
            it.per_second * it.cpu_ms / 1000.0
        );
    }
}

async fn sign_ins_on(cores: usize) -> Figures {
    let mut target = Target::new(Kind::Sqlite).await;
    target.cores = Some(cores);
    target.restart().await;
    let mut people = target.sign_up(CLIENTS).await;
    measure(&target, &mut people, Operation::SignIn, CLIENTS).await
}
