// The Signal API, judged by the virtual authenticator's own list.
import { expect, test } from "../support/fixtures.js";
import { Authenticator, SECURITY_KEY } from "../support/person.js";

const held = (authenticator) => expect.poll(() => authenticator.credentials());

test("deleting a passkey removes it from the password manager, and leaves others' alone", async ({ ada, newPerson }) => {
  const bob = await newPerson({ email: "bob@example.com" });
  await bob.signUpWithPasskey();
  await ada.authenticator.copyFrom(bob.authenticator);
  await ada.signUpWithPasskey();
  await held(ada.authenticator).toHaveLength(2);
  await ada.deletePasskey();
  await held(ada.authenticator).toEqual(await bob.authenticator.credentials());
});

test("a passkey deleted elsewhere has its own message, and is then removed", async ({ returning: ada, newPerson }) => {
  const elsewhere = await newPerson();
  await elsewhere.signInByEmail();
  await elsewhere.deletePasskey();

  ada.expectStatus(400);
  await ada.pickFromAutofill();
  await ada.sees("That passkey was deleted from its account");
  await held(ada.authenticator).toEqual([]);
});

test("a mere miss or a fault signals nothing", async ({ site, returning: ada }) => {
  ada.expectStatus(400, 503);
  for (const [damage, message] of [["DELETE FROM passkeys", "That passkey isn’t known here"], ["ALTER TABLE passkeys RENAME TO gone", "unavailable right now"]]) {
    site.sql(damage);
    await ada.button("Sign in with a passkey").click();
    await ada.sees(message);
    expect(await ada.authenticator.credentials()).toHaveLength(1);
  }
});

for (const way of ["passkey", "code"]) {
  test(`signing in by ${way} prunes the list and updates the names on the way to next`, async ({ site, ada }) => {
    await ada.signUpWithPasskey();
    const key = await Authenticator.attach(ada.page, SECURITY_KEY);
    await ada.field("Security key").check();
    await ada.addPasskey("Lost");
    await ada.signOut();
    await key.setPresence(false);
    // Without a tombstone, only the complete list can remove it.
    site.sql("DELETE FROM passkeys WHERE name = 'Lost'; UPDATE users SET display_name = 'Ada L'");

    if (way === "code") await ada.signInByEmail("/login?next=/account/activity");
    else await ada.open("/login?next=/account/activity").then(() => ada.signInByButton());
    await ada.isAt("/account/activity");
    await held(key).toEqual([]);
    await held(ada.authenticator).toMatchObject([{ userDisplayName: "Ada L" }]);
  });
}

test("the password manager shows the address, and follows a new name and address", async ({ site, ada }) => {
  await ada.signUpWithPasskey();
  await held(ada.authenticator).toMatchObject([{ userName: ada.email, userDisplayName: ada.email }]);
  await ada.field("Display name").fill("Ada Lovelace");
  await ada.submit("Update");
  await held(ada.authenticator).toMatchObject([{ userName: ada.email, userDisplayName: "Ada Lovelace" }]);

  await ada.field("New email address").fill("new@example.com");
  await ada.submit("Change address");
  await ada.enterCode((await site.mailbox.take("new@example.com")).code);
  await held(ada.authenticator).toMatchObject([{ userName: "new@example.com", userDisplayName: "Ada Lovelace" }]);
});

test("a Signal API that is missing, throws or never answers holds nothing up", async ({ returning: ada }) => {
  await ada.page.evaluate(() => {
    PublicKeyCredential.signalUnknownCredential = undefined;
    PublicKeyCredential.signalAllAcceptedCredentials = () => new Promise(() => {});
    PublicKeyCredential.signalCurrentUserDetails = () => Promise.reject(new Error("no"));
  });
  await ada.signInByButton();
  await ada.isSignedIn();
});

test("passkey.signals = false leaves the password manager alone", async ({ site, ada }) => {
  ada.expectStatus(400);
  await site.start({ "passkey.signals": false });
  await ada.signUpWithPasskey();
  await ada.deletePasskey();
  await ada.signOut();
  await ada.pickFromAutofill();
  await ada.sees("That passkey was deleted");
  expect(await ada.authenticator.credentials()).toHaveLength(1);
});
