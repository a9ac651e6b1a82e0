# Provides what the browser tests and the benchmark drive: Node.js, their packages, and Chromium.
# shellcheck shell=bash
# shellcheck source=scripts/lib/packages.sh
. scripts/lib/packages.sh

set_up_node() {
  need npm "Node.js" nodejs npm
  node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' ||
    fail "the tests need Node.js 20 or later, and this is $(node --version). Install a newer one from https://nodejs.org"
  local installed=end2end/node_modules/.installed-lock
  if ! cmp -s end2end/package-lock.json "$installed"; then
    say "Installing the npm packages of end2end/"
    need c++ "a C++ compiler, for better-sqlite3" build-essential python3
    (cd end2end && npm ci --no-audit --no-fund)
    cp end2end/package-lock.json "$installed"
  fi
}

set_up_chromium() {
  if [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser; then
    return
  elif grep -qs '^ID=debian' /etc/os-release; then
    apt_install Chromium chromium
  else
    say "Installing Playwright's Chromium"
    (cd end2end && npx playwright install --with-deps chromium)
  fi
}
