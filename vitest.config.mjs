import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // Generous, because tests wait for conditions and a loaded machine is only slower.
    testTimeout: 60_000,
  },
});
