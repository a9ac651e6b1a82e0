import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { translation } from "./catalogues.js";
import { installShim } from "./shim.js";

export const PLATFORM = { protocol: "ctap2", transport: "internal", hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
export const SECURITY_KEY = { ...PLATFORM, transport: "usb" };
// The browser fetches a page's icon in its own time after the load. By then the server may be gone, or another origin's page be open.
const LATE_ICON = [
  /^Failed to load resource: net::ERR_(FAILED|CONNECTION_\w+|EMPTY_RESPONSE) \(at \S+\/_assets\/[^/]+\.svg\)$/,
  /^Access to resource at '\S+\/(_assets\/[^/]+\.svg|favicon\.ico)' from origin '\S+' has been blocked by CORS policy/,
];

/** One of Chromium's virtual authenticators, plugged into one tab. */
export class Authenticator {
  static async attach(page, options = PLATFORM) {
    const it = new Authenticator();
    it.cdp = page.cdp ??= await page.context().newCDPSession(page);
    await it.cdp.send("WebAuthn.enable");
    ({ authenticatorId: it.id } = await it.cdp.send("WebAuthn.addVirtualAuthenticator", { options }));
    return it;
  }

  send(command, params = {}) {
    return this.cdp.send(`WebAuthn.${command}`, { authenticatorId: this.id, ...params });
  }

  async credentials() {
    return (await this.send("getCredentials")).credentials;
  }

  async copyFrom(other) {
    for (const credential of await other.credentials()) await this.send("addCredential", { credential });
  }

  setPresence(enabled) {
    return this.send("setAutomaticPresenceSimulation", { enabled });
  }

  unplug() {
    return this.send("removeVirtualAuthenticator");
  }
}

/** Someone at a browser. */
export class Person {
  /** Every WebAuthn request that their pages made. */
  calls = [];
  complaints = [];
  tolerated = [...LATE_ICON];

  static async arrive(context, site, { email = "ada@example.com", authenticator = PLATFORM, shim = true, hold = true, language } = {}) {
    const person = Object.assign(new Person(), { context, site, email, language });
    context.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) person.complaints.push(`${message.text()} (at ${message.location().url})`);
    });
    context.on("weberror", (error) => person.complaints.push(String(error.error())));
    if (shim) {
      await context.exposeFunction("reportCall", (call) => void person.calls.push(call));
      await context.addInitScript(installShim, { hold });
    }
    person.page = await context.newPage();
    if (authenticator) person.authenticator = await Authenticator.attach(person.page, authenticator);
    return person;
  }

  /** The same person in another tab, with the same passkeys. */
  async newTab() {
    const tab = Object.assign(new Person(), this, { page: await this.context.newPage() });
    tab.authenticator = await Authenticator.attach(tab.page);
    await tab.authenticator.copyFrom(this.authenticator);
    return tab;
  }

  /** Chromium logs each failed request. Anything else in the console fails the test. */
  expectStatus(...statuses) {
    this.tolerated.push(...statuses.map((status) => new RegExp(`^Failed to load resource: .*${status}.* \\(at `)));
  }

  unexpectedComplaints() {
    return this.complaints.filter((text) => !this.tolerated.some((pattern) => pattern.test(text)));
  }

  /** Someone with a `language` finds things by what its catalogue says for the English. */
  reads(english) {
    return this.language ? translation(english, this.language) : english;
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name: this.reads(name), exact: true });
  }

  field(label, within = this.page) {
    return within.getByLabel(this.reads(label), { exact: true });
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  get passkeys() {
    return this.page.locator("#passkeys").getByRole("listitem");
  }

  get sessions() {
    return this.page.locator("#sessions").getByRole("listitem");
  }

  get rows() {
    return this.page.locator("tbody tr");
  }

  async sees(text) {
    await expect(this.page.getByText(this.reads(text)).filter({ visible: true })).toBeVisible();
  }

  async isAt(path) {
    await expect(this.page).toHaveURL(new URL(path, this.site.url).href);
  }

  async open(path) {
    return this.page.goto(new URL(path, this.site.url).href);
  }

  /** Waits for the islands, for a test that is about what they do. */
  async hydrated() {
    await expect(this.page.locator("html")).toHaveAttribute("data-state", "ready");
  }

  /** Clicks a button that leads to another page, or to this one anew. */
  async submit(name, within) {
    await Promise.all([this.page.waitForEvent("load"), this.button(name, within).click()]);
  }

  /** Clicks a link, and returns the text of the file that it gives. */
  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.page.getByRole("link", { name }).click()]);
    return readFileSync(await file.path(), "utf8");
  }

  async submitAddress(path = "/login") {
    await this.open(path);
    await this.field("Email").fill(this.email);
    await this.submit("Continue with email");
  }

  async requestCode(path) {
    await this.submitAddress(path);
    return this.site.mailbox.take(this.email);
  }

  async enterCode(code, within) {
    await this.field("Code", within).fill(code);
    await this.submit("Verify", within);
  }

  async signInByEmail(path) {
    await this.enterCode((await this.requestCode(path)).code);
  }

  async signUp() {
    await this.signInByEmail();
    await this.submit("Not now");
    await this.isAt("/account");
  }

  async signUpWithPasskey() {
    await this.signInByEmail();
    await this.addPasskey();
  }

  async addPasskey(name) {
    if (name) await this.field("Name").fill(name);
    await this.submit("Add a passkey");
    await this.sees("Passkey added");
  }

  async deletePasskey(row = this.passkeys.first()) {
    await this.button("Delete", row).click();
    await this.submit("Delete", this.dialog);
  }

  async signOut() {
    await this.submit("Sign out");
    await this.isAt("/login");
  }

  async signInByButton() {
    await this.submit("Sign in with a passkey");
  }

  pageCalls() {
    return this.page.evaluate(() => window.shim.calls);
  }

  async autofillArmed() {
    await expect.poll(async () => (await this.pageCalls()).at(-1), { intervals: [20] }).toMatchObject({ autofill: true, state: "pending" });
  }

  async pickFromAutofill() {
    await this.autofillArmed();
    await this.page.evaluate(() => window.shim.pick());
  }

  async isSignedIn() {
    await this.isAt("/account");
    await this.sees(`Signed in as ${this.email}`);
  }

  async isSignedOut() {
    await this.open("/account");
    await this.isAt("/login");
  }

  /** Creates and saves recovery codes, turns passkeys only on, and returns the codes. */
  async goPasskeysOnly() {
    await this.submit("Create recovery codes");
    const codes = await this.dialog.getByRole("listitem").allTextContents();
    await this.submit("I’ve saved them");
    await this.submit("Turn on passkeys only");
    return codes;
  }

  async seesNoOverflow(name) {
    const tooWide = (boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth + (box.matches("html") ? 0 : 1)).map((box) => box.outerHTML.slice(0, 200));
    expect(await this.page.locator("html, dialog, .card, .panel, .button").evaluateAll(tooWide), name).toEqual([]);
    const splitWords = (buttons) =>
      buttons.flatMap(({ lastChild: label }) =>
        [...(label.data ?? "").matchAll(/\p{Script=Latin}+/gu)].filter((word) => {
          const range = new Range();
          range.setStart(label, word.index);
          range.setEnd(label, word.index + word[0].length);
          return range.getClientRects().length > 1;
        }),
      );
    expect(await this.page.locator(".button").evaluateAll(splitWords), name).toEqual([]);
  }

  /** No axe violation in light or dark, and nothing wider than a 320-pixel screen. */
  async findsPageAccessible(name) {
    test.setTimeout(test.info().timeout + 15_000);
    const original = this.page.viewportSize();
    for (const [colorScheme, viewport] of [["dark", { width: 320, height: 640 }], ["light", original]]) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.setViewportSize(viewport);
      // Preloading would fetch the style sheet from a script, which the CSP forbids. The newer mode opens a
      // window for each check, to join the results of frames, and these pages have none.
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().options({ preload: false }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`), name).toEqual([]);
      await this.seesNoOverflow(name);
      if (process.env.SCREENSHOTS) {
        const fullPage = (await this.dialog.count()) === 0;
        await this.page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${colorScheme}.png`, fullPage });
      }
    }
  }
}
