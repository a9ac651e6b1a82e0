// The example configurations, in real nginx and Caddy.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import http from "node:http";
import tls from "node:tls";
import { expect, test } from "../support/fixtures.js";
import { Guide, projectFile } from "../support/guide.js";
import { freePort, HTTPS_PORT } from "../support/ports.js";
import { certificate } from "../support/tls.js";

const WIKI = "https://wiki.example.test";

const PROXIES = {
  nginx(site, example) {
    const { keyFile, certFile } = certificate(site);
    const servers = example.replaceAll("listen 443", `listen 127.0.0.1:${HTTPS_PORT}`).replace(/\/etc\/ssl\/\S+\.crt/g, certFile).replace(/\/etc\/ssl\/\S+\.key/g, keyFile);
    const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${site.file(kind)};`).join("");
    writeFileSync(site.file("nginx.conf"), `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders}\n${servers} }`);
    return ["nginx", "-p", site.folder, "-e", "stderr", "-c", "nginx.conf"];
  },
  Caddy(site, example) {
    const options = ["admin off", "local_certs", "skip_install_trust", "auto_https disable_redirects", "ocsp_stapling off", "default_bind 127.0.0.1", `https_port ${HTTPS_PORT}`];
    writeFileSync(site.file("Caddyfile"), `{\n${options.join("\n")}\n}\n${example}`);
    return ["caddy", "run", "--config", site.file("Caddyfile")];
  },
};

function answersFor(servername) {
  return new Promise((resolve) => {
    const socket = tls.connect({ host: "127.0.0.1", port: HTTPS_PORT, servername, rejectUnauthorized: false }, () => resolve(Boolean(socket.destroy())));
    socket.on("error", () => resolve(false));
  });
}

for (const [name, configure] of Object.entries(PROXIES)) {
  test.describe(name, () => {
    test.beforeEach(async ({ site, defer }) => {
      const port = await freePort();
      const wiki = http.createServer((request, response) => {
        const headers = Object.entries(request.headers).map(([key, value]) => [key, Buffer.from(value, "latin1").toString()]);
        response.setHeader("content-type", "text/plain; charset=utf-8").end(JSON.stringify({ url: request.url, ...Object.fromEntries(headers) }));
      });
      defer(() => wiki.listening && wiki.close().closeAllConnections());
      wiki.listen(port, "127.0.0.1");
      await site.start({ ...new Guide("proxy").settings, "guard.sites": [{ origin: WIKI, allow: ["example.com"] }] });

      const example = projectFile(`examples/proxy/${name === "nginx" ? "nginx.conf" : "Caddyfile"}`).replaceAll(":3000", `:${site.port}`).replaceAll(":8080", `:${port}`);
      const [program, ...args] = configure(site, example);
      const proxy = spawn(program, args, { env: { PATH: `${process.env.PATH}:/usr/sbin`, HOME: site.folder } });
      proxy.stderr.on("data", (text) => (site.log += text));
      defer(() => proxy.exitCode === null && proxy.kill() && once(proxy, "exit"));
      for (const host of ["id", "wiki"]) await expect.poll(() => answersFor(`${host}.example.test`), { intervals: [50] }).toBe(true);
    });

    const seenByWiki = async (person) => JSON.parse(await person.page.locator("body").innerText());

    test("a visitor signs in and returns; the site sees who, but no session and no forged header", async ({ site, ada }) => {
      await ada.signInByEmail(`${WIKI}/page?a=1&b=%2F`);
      await ada.button("Add a passkey").click();
      await ada.page.waitForURL(`${WIKI}/page?a=1&b=%2F`);
      site.sql("UPDATE users SET display_name = 'Zoë 李'");

      const forged = { "Remote-User": "root", "Remote-Email": "root@example.com", "Remote-Name": "Root", "Remote-Groups": "admins", Remote_User: "root", "X-Forwarded-Host": "id.example.test" };
      const seen = await ada.page.evaluate(async (headers) => (await fetch("/api", { method: "POST", body: "x", headers })).json(), forged);
      expect(Object.entries(seen).filter(([key]) => key.startsWith("remote")).sort()).toEqual([
        ["remote-email", ada.email],
        ["remote-name", "Zoë 李"],
        ["remote-user", expect.stringMatching(/^[\da-f-]{36}$/)],
      ]);
      const session = (await ada.context.cookies(site.url)).find((cookie) => cookie.name.endsWith("session_token"));
      expect(JSON.stringify(seen)).not.toContain(session.value);
      for (const cookie of await ada.context.cookies(WIKI)) expect(cookie).toMatchObject({ name: expect.stringMatching(/^__Host-/), httpOnly: true });

      await ada.open("/account");
      await ada.signOut();
      await ada.page.goto(`${WIKI}/again`);
      await ada.pickFromAutofill();
      await ada.page.waitForURL(`${WIKI}/again`);
      expect((await seenByWiki(ada))["remote-email"]).toBe(ada.email);

      ada.expectStatus(401);
      site.sql("DELETE FROM sessions");
      expect(await ada.page.evaluate(async (headers) => (await fetch("/api", { headers })).status, forged)).toBe(401);
    });

    test("someone who is not allowed is told so, and a code is no use in another browser", async ({ ada, newPerson }) => {
      const eve = await newPerson({ email: "eve@elsewhere.example" });
      eve.expectStatus(403);
      await eve.signUp();
      await eve.page.goto(WIKI);
      await eve.sees("Your account doesn’t have access to that site");

      ada.expectStatus(400);
      await ada.signUp();
      await ada.open(`/auth/guard?to=${WIKI}/&browser=not-this-browser`);
      expect(ada.page.url()).toContain(`${WIKI}/_latchkey/callback?code=`);
      await eve.page.goto(ada.page.url());
      await ada.sees("didn’t start in this browser");
      await eve.sees("Your account doesn’t have access to that site");
    });

    test("a callback that went stale, or a link too long to keep, still ends on the site", async ({ ada }) => {
      await ada.signUpWithPasskey();
      await ada.signOut();
      await ada.page.goto(`${WIKI}/${"李".repeat(130)}`);
      await ada.pickFromAutofill();
      await ada.page.waitForURL(`${WIKI}/`);
      await ada.open(`/auth/guard?to=${WIKI}/other&browser=another-tab`);
      expect(ada.page.url()).toBe(`${WIKI}/`);
    });
  });
}

test("a check without a forwarded host takes the main cookie, and an unlisted host is refused", async ({ site, ada }) => {
  const check = (query, headers) => ada.page.request.get(`${site.url}/auth/check${query}`, { headers, maxRedirects: 0 });
  expect((await check("")).status()).toBe(401);
  expect((await check("?redirect", { accept: "text/html", "x-forwarded-uri": "/app" })).headers().location).toBe(`${site.url}/login?next=%2Fapp`);
  await ada.signUp();
  expect((await check("")).headers()).toMatchObject({ "remote-email": ada.email, "remote-name": ada.email });
  for (const host of ["wiki.example.test", `localhost:${site.port}`, ""]) expect((await check("", { "x-forwarded-host": host })).status()).toBe(403);
});
