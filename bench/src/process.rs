//! What Linux says a process has used.

use std::time::Duration;

/// The kernel reports in hundredths of a second on every architecture that Rust targets.
const TICK: Duration = Duration::from_millis(10);

/// The fields of `/proc/<pid>/stat` from the state on.
fn stat(pid: &str) -> Vec<u32> {
    let text = std::fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
    text.rsplit(')')
        .next()
        .unwrap_or_default()
        .split_whitespace()
        .map(|field| field.parse().unwrap_or(0))
        .collect()
}

/// User and system time of all its threads, and of its children, living or not.
pub fn cpu(pid: u32) -> Duration {
    let all =
        std::fs::read_dir("/proc").unwrap().flatten().map(|entry| stat(&entry.file_name().to_string_lossy()));
    let children = all.filter(|fields| fields.get(1) == Some(&pid));
    children.chain([stat(&pid.to_string())]).map(|fields| TICK * fields[11..15].iter().sum::<u32>()).sum()
}

pub fn resident_mib(pid: u32) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{pid}/status")).unwrap();
    let kib: f64 = status
        .lines()
        .find_map(|line| line.strip_prefix("VmRSS:")?.trim().strip_suffix(" kB")?.parse().ok())
        .unwrap();
    kib / 1024.0
}
