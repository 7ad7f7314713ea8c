import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "browser",
  outputDir: process.env.ALLOMARK_TEST_OUTPUT ?? "../target/browser-tests",
  // Speech is played in real time, so one browser at a time must have the processor.
  workers: 1,
  // These bound a hang. No test measures speed.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  projects: [
    { name: "page", grepInvert: /@microphone/ },
    // A busy machine can drop samples of the simulated microphone. A test that needs its second try is reported as flaky.
    { name: "microphone", grep: /@microphone/, retries: process.env.CI ? 1 : 0 },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { actionTimeout: 45_000, screenshot: "only-on-failure", serviceWorkers: "block" },
});
