// Runs inline on every page: checks the address, then loads the islands if the page has any.
const root = document.documentElement;
const { origins = "", js = "", wasm = "" } = root.dataset;

for (const dialog of document.querySelectorAll("dialog")) {
  // Rendered open, so that it shows without scripts too.
  if (dialog.open) {
    dialog.removeAttribute("open");
    dialog.showModal();
  }
}

const islands = [...document.querySelectorAll("leptos-island")];
if (!origins.split(" ").includes(location.origin)) {
  // Only the browser knows its own address: behind a proxy the Host header may be anything.
  document.querySelector("#opened-at")?.append(location.origin);
  root.dataset.state = "misplaced";
} else if (islands.length > 0) {
  try {
    const [module, response] = await Promise.all([import(js), fetch(wasm)]);
    await module.default({ module_or_path: response });
    module.hydrate();
    for (const island of islands) await module[island.getAttribute("data-component") ?? ""](island);
    root.dataset.state = "ready";
  } catch (error) {
    root.dataset.state = "failed";
    console.warn("Passkeys could not be loaded:", error);
  }
}

export {};
