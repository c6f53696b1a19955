// Loaded into the program under measurement. It does nothing until a signal asks for the process's figures.
import { renameSync, writeFileSync } from "node:fs";

process.on("SIGUSR2", () => {
  const { user, system } = process.cpuUsage();
  // Only the memory row exposes the collector.
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const figures = {
    cpu: (user + system) / 1e6,
    live: (heapUsed + arrayBuffers) / 1e6,
    peak: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
  writeFileSync("probe.part", JSON.stringify(figures));
  renameSync("probe.part", "probe.json");
});
