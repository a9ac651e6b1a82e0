//! Latchkey against oidc-provider, as an OpenID Connect provider.

use crate::person::Operation;
use crate::rounds::{self, CLIENTS};
use crate::table::{self, Comparison};
use crate::target::Kind;

/// Each uses the tokens of the one before.
const OPERATIONS: [Operation; 3] = [Operation::CodeExchange, Operation::Refresh, Operation::Userinfo];

pub async fn run() {
    let servers = rounds::examine(Kind::OidcProvider, &OPERATIONS.map(|it| (it, CLIENTS))).await;
    let rows = OPERATIONS.map(|operation| {
        let [theirs, ours, on_postgres] = servers.each_ref().map(|it| it.cpu_ms(operation).unwrap());
        Comparison { name: operation.name().into(), unit: "ms", theirs, ours, on_postgres }
    });
    table::print_comparisons("oidc-provider", &rows);
}
