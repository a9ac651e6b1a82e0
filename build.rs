fn main() {
    println!("cargo::rerun-if-changed=migrations");

    // The test vectors are not part of the project; without them their tests show as ignored.
    println!("cargo::rerun-if-env-changed=WEBAUTHN_VECTORS");
    println!("cargo::rustc-check-cfg=cfg(has_vectors)");
    if std::env::var_os("WEBAUTHN_VECTORS").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=has_vectors");
    }
}
