import type { Command } from "./command.ts";
import { getLineInventory } from "./get-line-inventory.ts";
import { help } from "./help.ts";
import { ack, alerts, repair, stats, testLine } from "./maintenance.ts";
import { simSave } from "./save.ts";
import { setLineConfig } from "./set-line-config.ts";
import { simDial, simHangup, simLoad, simLogout, simPowerOn } from "./sim-callers.ts";
import { simAdvance, simPause, simResume, simRewind, simSpeed } from "./sim-clock.ts";
import { simFault, simFaults, simFix } from "./sim-faults.ts";
import { bell, login, logout, quit, shutdown } from "./system.ts";
import { simStep, trace } from "./trace.ts";
import { briefing, finish, hint, objectives, retry } from "./training.ts";
import { bump, hmu, warn, who } from "./users.ts";

/** Every command, in the order in which help and the reference page list them. */
export const COMMANDS: readonly Command[] = [
  setLineConfig,
  getLineInventory,
  who,
  hmu,
  stats,
  alerts,
  ack,
  testLine,
  repair,
  warn,
  bump,
  shutdown,
  logout,
  login,
  trace,
  bell,
  briefing,
  objectives,
  hint,
  finish,
  retry,
  help(() => COMMANDS),
  quit,
  simDial,
  simPowerOn,
  simLogout,
  simHangup,
  simFault,
  simFix,
  simFaults,
  simLoad,
  simAdvance,
  simRewind,
  simSave,
  simPause,
  simResume,
  simSpeed,
  simStep,
];
