# Starts a throwaway Postgres on loopback, and removes it when the script exits.
# shellcheck shell=bash
# shellcheck source=scripts/lib/packages.sh
. scripts/lib/packages.sh

postgres_folder=
postgres_options=

postgres_bin() {
  local folder
  for folder in /usr/lib/postgresql/*/bin "$(dirname "$(command -v initdb || echo /missing/initdb)")"; do
    [ -x "$folder/initdb" ] && echo "$folder" && return 0
  done
  return 1
}

# Postgres refuses to run as root.
as_postgres_owner() {
  if [ "$(id -u)" = 0 ]; then
    (cd / && runuser -u postgres -- "$@")
  else
    "$@"
  fi
}

# control_postgres start|stop
control_postgres() {
  as_postgres_owner "$POSTGRES_BIN/pg_ctl" "$1" --silent --wait --pgdata "$postgres_folder/data" \
    --log "$postgres_folder/log" --options "$postgres_options" </dev/null
}

remove_postgres() {
  control_postgres stop || true
  rm -rf "$postgres_folder"
}

# start_postgres [SERVER OPTIONS]: sets POSTGRES_URL and POSTGRES_BIN.
start_postgres() {
  postgres_bin >/dev/null || apt_install Postgres postgresql
  POSTGRES_BIN=$(postgres_bin)
  postgres_folder=$(mktemp -d /tmp/latchkey-postgres.XXXXXX)
  trap remove_postgres EXIT
  [ "$(id -u)" != 0 ] || chown postgres "$postgres_folder"
  as_postgres_owner "$POSTGRES_BIN/initdb" --pgdata "$postgres_folder/data" --username latchkey \
    --auth trust --encoding UTF8 --locale C --no-sync >/dev/null

  local port
  for _ in 1 2 3 4 5; do
    port=$((20000 + RANDOM % 10000))
    postgres_options="-h 127.0.0.1 -p $port -k $postgres_folder -c max_connections=400 $*"
    if control_postgres start; then
      # shellcheck disable=SC2034 # for the script that sourced this
      POSTGRES_URL=postgres://latchkey@127.0.0.1:$port/postgres
      say "Started a throwaway Postgres on port $port"
      return
    fi
  done
  cat "$postgres_folder/log" >&2
  fail "Postgres did not start"
}
