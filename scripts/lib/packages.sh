# Installs system packages, saying so first. Sourced by the other scripts.
# shellcheck shell=bash

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    fail "this step needs root, and sudo is missing. As root, run: $*"
  fi
}

package_lists_fetched=

# apt_install PURPOSE PACKAGE...
apt_install() {
  local purpose=$1
  shift
  has apt-get || fail "$purpose is missing. Install it with your package manager (on Debian: $*), then run this again."
  say "Installing $purpose: apt-get install $*"
  if [ -z "$package_lists_fetched" ]; then
    as_root apt-get update -qq
    package_lists_fetched=yes
  fi
  # A machine that has just started may be installing its updates.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

# need COMMAND PURPOSE PACKAGE...
need() {
  has "$1" || apt_install "${@:2}"
}
