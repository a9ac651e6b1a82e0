// Password managers, authenticators and browsers as people have them.
import { expect, test } from "../support/fixtures.js";
import { Authenticator, PLATFORM, SECURITY_KEY } from "../support/person.js";
import { forward, serveHttps } from "../support/tls.js";

const MANAGERS = {
  "an object on the native prototype whose toJSON throws": () => {
    const lookalike = (real, keys) =>
      Object.create(Object.getPrototypeOf(real), Object.fromEntries(keys.filter((key) => key in real).map((key) => [key, { value: real[key] }])));
    window.after = (real) => {
      const response = lookalike(real.response, ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"]);
      return Object.defineProperty(lookalike(real, ["id", "rawId", "type"]), "response", { value: response });
    };
  },
  "a plain object with typed arrays and helpers that throw": () => {
    const view = (buffer) => buffer && new Uint8Array([9, 9, ...new Uint8Array(buffer), 9]).subarray(2, -1);
    const fail = () => {
      throw new Error("not implemented");
    };
    window.after = ({ rawId, response }) => ({
      rawId: view(rawId),
      getClientExtensionResults: fail,
      get authenticatorAttachment() {
        return fail();
      },
      response: {
        clientDataJSON: new DataView(response.clientDataJSON),
        attestationObject: view(response.attestationObject),
        authenticatorData: view(response.authenticatorData),
        signature: response.signature && [...new Uint8Array(response.signature)],
        userHandle: new Uint8Array(),
        getTransports: fail,
      },
    });
  },
};

for (const [what, manager] of Object.entries(MANAGERS)) {
  test(`a password manager may return ${what}`, async ({ ada }) => {
    await ada.context.addInitScript(manager);
    await ada.signUpWithPasskey();
    await ada.signOut();
    await ada.pickFromAutofill();
    await ada.isSignedIn();
  });
}

test("a password manager that returns nonsense gets a message, not a panic", async ({ returning: ada }) => {
  ada.expectStatus(400);
  for (const [nonsense, message] of [[null, "was cancelled"], [{ rawId: { length: -1 }, response: 7 }, "couldn’t verify"]]) {
    await ada.page.evaluate((nonsense) => void (window.after = () => nonsense), nonsense);
    await ada.button("Sign in with a passkey").click();
    await ada.sees(message);
  }
});

for (const [what, options] of [
  ["a CTAP 2.0 key on USB, without credProtect", { ...SECURITY_KEY, ctap2Version: "ctap2_0" }],
  ["a CTAP 2.1 key on NFC", { ...SECURITY_KEY, ctap2Version: "ctap2_1", transport: "nfc" }],
]) {
  test(`with no platform authenticator, ${what} registers and signs in`, async ({ newPerson }) => {
    const ada = await newPerson({ authenticator: options });
    await ada.signUpWithPasskey();
    expect(await ada.page.evaluate(() => PublicKeyCredential.isUserVerifyingPlatformAuthenticatorAvailable())).toBe(false);
    await ada.signOut();
    await ada.signInByButton();
    await ada.isSignedIn();
  });
}

test("a closed laptop that skips verification is accepted, unless it is required", async ({ site, returning: ada }) => {
  ada.expectStatus(400);
  await ada.authenticator.send("setResponseOverrideBits", { isBadUV: true });
  await ada.signInByButton();
  await ada.isSignedIn();

  await ada.hydrated();
  await site.start({ "passkey.user_verification": "required" });
  await ada.signOut();
  await ada.button("Sign in with a passkey").click();
  await ada.sees("This site needs your fingerprint, face or PIN");
});

test("the same authenticator twice is already saved here, and still works", async ({ ada }) => {
  await ada.signUpWithPasskey();
  await ada.button("Add a passkey").click();
  await ada.sees("already saved here");
  await ada.signOut();
  await ada.signInByButton();
  await expect(ada.passkeys).toHaveCount(1);
});

test("a registration that would be refused is refused before the prompt", async ({ site, ada, newPerson }) => {
  ada.expectStatus(400, 403);
  await site.start({ "passkey.max_per_user": 1 });
  await ada.signUp();
  await (await newPerson()).signUpWithPasskey();
  await ada.button("Add a passkey").click();
  await ada.sees("You’ve reached the limit of passkeys for one account (1)");

  site.sql("UPDATE users SET banned = TRUE");
  await ada.button("Add a passkey").click();
  await ada.sees("This account is suspended");

  site.sql("UPDATE users SET banned = FALSE");
  site.ageProofs();
  await ada.submit("Add a passkey");
  await expect(ada.dialog).toContainText("Confirm it’s you to add a passkey");
  expect(ada.calls.filter((call) => call.kind === "create")).toEqual([]);
  expect(await ada.authenticator.credentials()).toEqual([]);
});

test("after a key, a device that could hold a passkey is offered one; Not now is remembered", async ({ newPerson }) => {
  const ada = await newPerson({ authenticator: SECURITY_KEY });
  await ada.signUpWithPasskey();
  const desks = [];
  for (const signCount of [10, 20]) {
    const desk = await newPerson({ authenticator: SECURITY_KEY });
    await desk.authenticator.send("addCredential", { credential: { ...(await ada.authenticator.credentials())[0], signCount } });
    await desk.open("/login?next=/account/activity");
    desk.platform = await Authenticator.attach(desk.page, { ...PLATFORM, automaticPresenceSimulation: false });
    await desk.signInByButton();
    await desk.sees("You signed in with a phone or security key");
    desks.push(desk);
  }

  const [accepts, declines] = desks;
  await accepts.platform.setPresence(true);
  await accepts.submit("Add a passkey");
  await accepts.isAt("/account/activity");
  expect(await accepts.platform.credentials()).toHaveLength(1);

  await declines.submit("Not now");
  await declines.isAt("/account/activity");
  await declines.signOut();
  await declines.signInByButton();
  await declines.isSignedIn();
});

test("on http://localhost no cookie is Secure, since Safari would drop it", async ({ ada }) => {
  await ada.signUpWithPasskey();
  const cookies = await ada.context.cookies();
  expect(cookies.map((cookie) => cookie.name)).toEqual(expect.arrayContaining(["latchkey.session_token", "latchkey-passkey"]));
  expect(cookies.filter((cookie) => cookie.secure || !cookie.httpOnly)).toEqual([]);
});

test("with cookies blocked, both ways in say so", async ({ site, ada, defer }) => {
  let blocked = false;
  await serveHttps(site, defer, (request, response) => {
    if (blocked) delete request.headers.cookie;
    forward(site, request, response);
  });
  await site.start({ public_url: "https://id.example.test" });
  await ada.signUpWithPasskey();
  await ada.signOut();
  blocked = true;
  ada.expectStatus(400);
  await ada.button("Sign in with a passkey").click();
  await ada.sees("Your browser is blocking cookies");
  await ada.requestCode();
  await ada.sees("Your browser is blocking cookies");
});

test("at a wrong address the page names it and links the right one, before any prompt", async ({ site, ada, defer }) => {
  await serveHttps(site, defer);
  await site.start({ public_url: "https://ID.example.test:443/" });
  ada.expectStatus(403);
  for (const origin of [site.direct, `http://id.example.test:${site.port}`, "https://other.example.test"]) {
    await ada.page.goto(`${origin}/login?next=/account`);
    await ada.sees(`You opened this page at ${origin}`);
    await expect(ada.button("Sign in with a passkey")).toBeDisabled();
    await expect(ada.page.getByRole("link", { name: site.url })).toHaveAttribute("href", `${site.url}/login?next=/account`);
  }
  await ada.findsPageAccessible("wrong-address");
  await ada.submit("Continue with email");
  await ada.sees(`That request didn’t come from a page at ${site.url}`);
  expect(ada.calls).toEqual([]);

  await ada.page.getByRole("link", { name: "Go to sign-in" }).click();
  await ada.autofillArmed();
});

const OBSTACLES = {
  "no WebAuthn": ["This browser doesn’t support passkeys", (ada) => ada.context.addInitScript(() => delete window.PublicKeyCredential)],
  "no wasm": ["they need WebAssembly", (ada) => ada.context.addInitScript(() => delete window.WebAssembly)],
  "no connection": ["You seem to be offline", (ada) => ada.page.route("**/_fn/sign-in/*", (route) => route.abort("internetdisconnected"))],
  "a 500": ["Something went wrong on our side", (ada) => ada.page.route("**/_fn/sign-in/*", (route) => route.fulfill({ status: 500, body: "<h1>Oops" }))],
};

for (const [obstacle, [message, arrange]] of Object.entries(OBSTACLES)) {
  test(`${obstacle} has its own message, and e-mail sign-in remains`, async ({ ada }) => {
    ada.expectStatus(500, "ERR_INTERNET_DISCONNECTED");
    ada.tolerated.push(/^Passkeys could not be loaded/);
    await arrange(ada);
    await ada.open("/login");
    if (obstacle !== "no wasm") await ada.button("Sign in with a passkey").click();
    await ada.sees(message);
    await ada.signUp();
    await ada.isSignedIn();
  });
}
