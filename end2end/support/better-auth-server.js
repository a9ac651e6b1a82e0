// A real Better Auth server, to import from and to measure against.
// Takes PORT, ORIGIN and DATABASE (a SQLite file or a Postgres URL). With `migrate`, creates its tables and exits.
import http from "node:http";
import { passkey } from "@better-auth/passkey";
import { betterAuth } from "better-auth";
import { toNodeHandler } from "better-auth/node";

const { PORT, ORIGIN, DATABASE } = process.env;

async function openDatabase() {
  if (DATABASE.startsWith("postgres")) return new (await import("pg")).default.Pool({ connectionString: DATABASE });
  const database = new (await import("better-sqlite3")).default(DATABASE);
  database.pragma("journal_mode = WAL");
  database.pragma("synchronous = FULL");
  return database;
}

const options = {
  database: await openDatabase(),
  baseURL: ORIGIN,
  secret: "Qm9vZ3VzLXNlY3JldC1mb3ItYS10ZXN0LXNlcnZlcg",
  emailAndPassword: { enabled: true },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  plugins: [passkey()],
};

if (process.argv[2] === "migrate") {
  const { getMigrations } = await import("better-auth/db/migration");
  await (await getMigrations(options)).runMigrations();
  process.exit();
}
const server = http.createServer(toNodeHandler(betterAuth(options)));
server.listen(Number(PORT), "127.0.0.1", () => console.error(`Listening on 127.0.0.1:${server.address().port}. Ready`));
