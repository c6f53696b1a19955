import { afterAll, vi } from "vitest";

// Files share a worker, so each leaves it as it was found.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
