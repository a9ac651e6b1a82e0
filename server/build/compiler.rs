//! Finds a Rust compiler that can build wasm, and builds the islands with it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::Result;

const TARGET: &str = "wasm32-unknown-unknown";

const NO_COMPILER: &str = "no Rust compiler here can build wasm, which the pages need. Run
    rustup target add wasm32-unknown-unknown
or, where that cannot download, run scripts/run --build-only in a checkout of Latchkey.
WASM_RUSTC may name a compiler that is not on PATH.";

/// Returns the path of the wasm module.
pub fn build_islands(workspace: &Path, out_dir: &Path) -> Result<PathBuf> {
    let rustc = candidates().find(|rustc| compiles_wasm(rustc, out_dir)).ok_or(NO_COMPILER)?;
    let sibling = rustc.with_file_name(format!("cargo{}", env::consts::EXE_SUFFIX));
    let cargo =
        if sibling.is_file() { sibling } else { env::var_os("CARGO").ok_or("CARGO is not set")?.into() };

    // The outer build holds its own folder's lock. One folder beside it serves every profile.
    let profile_dir = out_dir.ancestors().find(|folder| folder.ends_with("build")).and_then(Path::parent);
    let target_dir = profile_dir.and_then(Path::parent).unwrap_or(out_dir).join("islands");

    let mut build = Command::new(cargo);
    build.args([
        "build",
        "--locked",
        "--package",
        "latchkey-frontend",
        "--profile",
        "wasm",
        "--target",
        TARGET,
    ]);
    build.arg("--target-dir").arg(&target_dir).current_dir(workspace).stdout(Stdio::null());
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_str().is_some_and(is_for_the_outer_build)) {
        build.env_remove(name);
    }
    // Empty, and not just unset, to override what a config file says.
    build.env("RUSTC", &rustc).env("RUSTC_WRAPPER", "").env("CARGO_ENCODED_RUSTFLAGS", "");
    if !build.status()?.success() {
        return Err(format!("building the islands with {} failed", rustc.display()).into());
    }
    Ok(target_dir.join(TARGET).join("wasm/latchkey_frontend.wasm"))
}

fn is_for_the_outer_build(name: &str) -> bool {
    let prefixes = [
        "CARGO_BUILD_",
        "CARGO_CFG_",
        "CARGO_FEATURE_",
        "CARGO_PROFILE_",
        "CARGO_TARGET_",
        "CLIPPY_",
        "RUSTC_",
        "RUSTFLAGS",
    ];
    prefixes.iter().any(|prefix| name.starts_with(prefix))
}

/// In the same order as scripts/lib/rust.sh, with the outer build's compiler before the PATH.
fn candidates() -> impl Iterator<Item = PathBuf> {
    let named = ["WASM_RUSTC", "RUSTC"].into_iter().filter_map(env::var_os).map(PathBuf::from);
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    named.chain(folders.into_iter().map(|folder| folder.join(format!("rustc{}", env::consts::EXE_SUFFIX))))
}

/// Compiling is the only sure test: a target folder can be left over from an older compiler.
fn compiles_wasm(rustc: &Path, scratch: &Path) -> bool {
    let mut probe = Command::new(rustc);
    probe.args(["--target", TARGET, "--crate-type", "cdylib", "-", "--out-dir"]).arg(scratch);
    probe.stdin(Stdio::null()).output().is_ok_and(|output| output.status.success())
}
