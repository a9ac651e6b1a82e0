# Provides what `cargo build` needs: Rust, a C compiler, OpenSSL, and a compiler for wasm.
# shellcheck shell=bash
# shellcheck source=scripts/lib/packages.sh
. scripts/lib/packages.sh

WASM_TARGET=wasm32-unknown-unknown
RUSTUP_SECONDS=45
DEBIAN_RUSTC=/usr/bin/rustc

# Compiling is the only sure test: a target folder can be left over from an older compiler.
compiles_wasm() {
  local scratch status=0
  scratch=$(mktemp -d)
  "$1" --target "$WASM_TARGET" --crate-type cdylib --out-dir "$scratch" - </dev/null >/dev/null 2>&1 || status=$?
  rm -rf "$scratch"
  return "$status"
}

# Prints the first compiler that can build wasm. server/build/compiler.rs looks in the same order.
wasm_rustc() {
  local candidate
  while IFS= read -r candidate; do
    if [ -n "$candidate" ] && compiles_wasm "$candidate"; then
      echo "$candidate"
      return 0
    fi
  done < <(
    echo "${WASM_RUSTC:-}"
    type -ap rustc
  )
  return 1
}

add_target_with_rustup() {
  has rustup || return 1
  say "Installing the wasm target: rustup target add $WASM_TARGET (waiting up to $RUSTUP_SECONDS s)"
  if has timeout; then
    timeout "$RUSTUP_SECONDS" rustup target add "$WASM_TARGET"
  else
    perl -e 'alarm shift; exec @ARGV' "$RUSTUP_SECONDS" rustup target add "$WASM_TARGET"
  fi
}

install_debian_rust() {
  local package
  for package in rustc rustup; do
    # shellcheck disable=SC2016 # dpkg's own placeholder
    if [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ]; then
      fail "Debian's rustc-web would replace your '$package' package. Run 'rustup target add $WASM_TARGET' with a working connection, or remove that package and run this again."
    fi
  done
  apt_install "Debian's Rust compiler" rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy
  local llvm
  llvm=$("$DEBIAN_RUSTC" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "the wasm linker" "lld-$llvm"
}

# Debian ships the source of the standard library, but no wasm build of it.
build_wasm_std() {
  local scratch libdir
  libdir=$("$DEBIAN_RUSTC" --print target-libdir --target "$WASM_TARGET")
  say "Building Rust's standard library for wasm, into $libdir"
  scratch=$(mktemp -d)
  printf '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n' >"$scratch/Cargo.toml"
  : >"$scratch/lib.rs"
  (
    cd "$scratch" || exit
    RUSTC=$DEBIAN_RUSTC RUSTC_BOOTSTRAP=1 \
      RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked -Cpanic=abort' \
      /usr/bin/cargo build --quiet --release -Zbuild-std=std,panic_abort \
      --target "$WASM_TARGET" --target-dir target
  )
  rm "$scratch/target/$WASM_TARGET"/release/deps/libempty-*.rlib
  as_root mkdir -p "$libdir"
  as_root find "$libdir" -name '*.rlib' -delete
  as_root cp "$scratch/target/$WASM_TARGET"/release/deps/*.rlib "$libdir"
  rm -rf "$scratch"
}

set_up_rust() {
  need cc "a C compiler" build-essential
  need pkg-config "pkg-config" pkg-config
  if [ "$(uname)" = Linux ] && ! pkg-config --exists openssl; then
    apt_install "OpenSSL's headers" libssl-dev
  fi

  wasm_rustc >/dev/null && return
  add_target_with_rustup && wasm_rustc >/dev/null && return
  has apt-get || fail "no Rust compiler here can build wasm. Install Rust from https://rustup.rs, then run: rustup target add $WASM_TARGET"
  install_debian_rust
  build_wasm_std
  wasm_rustc >/dev/null || fail "$DEBIAN_RUSTC still cannot build wasm. With rustup, run: rustup target add $WASM_TARGET"
}
