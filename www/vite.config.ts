import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [],
  worker: { format: "es" },
  build: {
    // The first versions with wasm SIMD, reference types and module workers.
    target: ["chrome96", "firefox114", "safari16.4"],
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
  test: { include: ["src/**/*.test.{ts,tsx}"] },
});
