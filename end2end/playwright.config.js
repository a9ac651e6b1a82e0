import { execSync } from "node:child_process";
import { defineConfig } from "@playwright/test";
import { HTTPS_PORT } from "./support/ports.js";

const chromium =
  process.env.CHROMIUM ?? execSync("command -v chromium || command -v chromium-browser || true").toString().trim();

// Each new window would load the address bar's popups, at a second of CPU. Chromium keeps only the last
// such list, so this repeats those of Playwright's that affect pages.
const disabledFeatures = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    actionTimeout: 15_000,
    launchOptions: {
      // Without one on the PATH, Playwright uses its own download.
      executablePath: chromium || undefined,
      args: [
        `--host-resolver-rules=MAP *.test:443 127.0.0.1:${HTTPS_PORT}, MAP *.test 127.0.0.1`,
        "--ignore-certificate-errors",
        `--disable-features=${disabledFeatures.join(",")}`,
      ],
    },
  },
  projects: [
    { name: "sqlite", use: { database: "sqlite" } },
    { name: "postgres", use: { database: "postgres" } },
  ],
});
