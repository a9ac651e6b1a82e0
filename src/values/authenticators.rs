//! Names of password managers and security keys, by AAGUID. `scripts/update-authenticators` writes the table.

use std::collections::HashMap;
use std::sync::LazyLock;

use uuid::Uuid;

const TABLE: &str = include_str!("authenticators.tsv");

pub(crate) fn authenticator_name(aaguid: Uuid) -> Option<&'static str> {
    static NAMES: LazyLock<HashMap<Uuid, &str>> = LazyLock::new(|| {
        let entries = TABLE.lines().filter_map(|line| line.split_once('\t'));
        entries.filter_map(|(id, name)| Some((id.parse().ok()?, name))).collect()
    });
    NAMES.get(&aaguid).copied()
}
