import { test as base, expect } from "@playwright/test";
import { Person } from "./person.js";
import { PSEUDO, Reading, reportTexts } from "./pseudo-language.js";
import { Site } from "./site.js";

export { expect };

export const test = base.extend({
  database: ["sqlite", { option: true }],

  /** In the pseudo-language, all that was shown and mailed. */
  reading: async ({ locale }, use) => {
    const reading = locale === PSEUDO ? new Reading() : undefined;
    await use(reading);
    expect(reading?.strays() ?? [], "text from outside the catalogues").toEqual([]);
  },

  /** Makes a site that is not started yet. */
  newSite: async ({ database, reading }, use, testInfo) => {
    const sites = [];
    await use(async (kind = database) => sites[sites.push(await Site.create(kind, reading)) - 1]);
    for (const site of sites) await site.remove();
    const log = sites.map((site) => site.log).join("\n");
    if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach("server log", { body: log });
    expect(log.match(/.*(panicked|internal error).*/g)).toBeNull();
  },

  site: async ({ newSite }, use) => use(await (await newSite()).start()),

  /** Makes a person with a browser of their own. It takes `defer` so that browsers close before the servers that they use. */
  // eslint-disable-next-line no-unused-vars
  newPerson: async ({ browser, site, reading, defer }, use) => {
    const people = [];
    await use(async ({ context, at = site, ...options } = {}) => {
      const itsContext = await browser.newContext(context);
      if (reading) {
        await itsContext.exposeFunction("reportTexts", (report) => reading.note(report));
        await itsContext.addInitScript(reportTexts);
        // Without scripts, only the form tells what was typed.
        itsContext.on("request", (request) => reading.note({ typed: new URLSearchParams(request.postData() ?? "").get("name") }));
      }
      const person = await Person.arrive(itsContext, at, options);
      people.push(person);
      return person;
    });
    const complaints = people.flatMap((person) => person.unexpectedComplaints());
    for (const person of people) await person.context.close();
    expect(complaints, "console errors, warnings and CSP violations").toEqual([]);
  },

  ada: async ({ newPerson }, use) => use(await newPerson()),

  /** Ada with a passkey, signed out, on the sign-in page. */
  returning: async ({ ada }, use) => {
    await ada.signUpWithPasskey();
    await ada.signOut();
    await ada.autofillArmed();
    ada.calls.length = 0;
    await use(ada);
  },

  /** Registers something to undo when the test ends. */
  defer: async ({}, use) => {
    const steps = [];
    await use((step) => steps.unshift(step));
    for (const step of steps) await step();
  },
});

/** Holds back matching requests until `release` is called. */
export async function holdRequests(page, url) {
  const gate = { held: 0 };
  const open = new Promise((resolve) => (gate.release = resolve));
  await page.route(url, async (route) => {
    gate.held++;
    await open;
    await route.continue();
  });
  return gate;
}
