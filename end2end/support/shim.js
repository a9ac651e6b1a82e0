/**
 * Runs in the page and wraps `navigator.credentials` as an extension does.
 *
 * The virtual authenticator answers an autofill request at once. With `hold`, the request waits
 * until the test calls `shim.pick()`, as it would wait for a person. Tests bend requests by setting
 * `window.before` (to delay or reject) and `window.after` (to replace the credential).
 */
export function installShim({ hold }) {
  if (!navigator.credentials) return;
  const shim = (window.shim = { calls: [] });
  const plain = (_, value) => (value instanceof ArrayBuffer ? btoa(String.fromCharCode(...new Uint8Array(value))) : value);

  for (const kind of ["get", "create"]) {
    const real = navigator.credentials[kind].bind(navigator.credentials);
    navigator.credentials[kind] = async (request) => {
      const autofill = kind === "get" && request.mediation === "conditional";
      const overlaps = shim.calls.some((call) => call.state === "pending");
      const call = { kind, autofill, overlaps, state: "pending", options: JSON.parse(JSON.stringify(request.publicKey, plain)) };
      shim.calls.push(call);
      window.reportCall(call);
      const aborted = new Promise((_, reject) =>
        request.signal?.addEventListener("abort", () => {
          if (call.state === "pending") call.state = "aborted";
          reject(new DOMException("aborted", "AbortError"));
        }),
      );
      aborted.catch(() => {});
      try {
        if (autofill && hold) await Promise.race([aborted, new Promise((pick) => (shim.pick = pick))]);
        await window.before?.(call, request);
        const credential = await real(request);
        call.state = "answered";
        return window.after ? window.after(credential) : credential;
      } finally {
        if (call.state === "pending") call.state = "rejected";
      }
    };
  }
}
