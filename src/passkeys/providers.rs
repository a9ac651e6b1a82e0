//! Names of passkey providers, by AAGUID. `scripts/update-providers` writes the table.

use uuid::Uuid;

const TABLE: &str = include_str!("providers.tsv");

pub(super) fn name(aaguid: Uuid) -> Option<&'static str> {
    let mut buffer = Uuid::encode_buffer();
    let wanted: &str = aaguid.hyphenated().encode_lower(&mut buffer);
    TABLE.lines().find_map(|line| line.strip_prefix(wanted)?.strip_prefix('\t'))
}
