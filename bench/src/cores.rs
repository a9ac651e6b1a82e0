//! Whether sign-ins make use of a second core.

use crate::load::measure;
use crate::person::Operation;
use crate::rounds::CLIENTS;
use crate::table::rounded;
use crate::target::{Kind, Target};

pub async fn run() {
    println!("| Cores | Sign-ins per second | CPU per sign-in, ms | Cores kept busy |\n|--:|--:|--:|--:|");
    for cores in [1, 2] {
        let mut target = Target::new(Kind::Sqlite).await;
        target.cores = Some(cores);
        target.restart().await;
        let mut people = target.sign_up(CLIENTS).await;
        let it = measure(&target, &mut people, Operation::SignIn, CLIENTS).await;
        println!(
            "| {cores} | {:.0} | {} | {:.1} |",
            it.per_second,
            rounded(it.cpu_ms),
            it.per_second * it.cpu_ms / 1000.0
        );
    }
}
