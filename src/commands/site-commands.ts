import type { Vocabulary } from "./controls.ts";
import { getLineInventory } from "./get-line-inventory.ts";
import { help } from "./help.ts";
import { ack, alerts, repair, testLine } from "./maintenance.ts";
import { setLineConfig } from "./set-line-config.ts";
import { simDial, simHangup, simLoad, simLogout, simPowerOn } from "./sim-callers.ts";
import { simAdvance, simPause, simResume, simRewind, simSpeed } from "./sim-clock.ts";
import { simFault, simFaults, simFix } from "./sim-faults.ts";
import { simHold, simProcessor, simRival, simStall } from "./sim-supervisor.ts";
import { stats } from "./stats.ts";
import { bell, login, logout, quit, shutdown } from "./system.ts";
import { todo } from "./todo.ts";
import { TOPICS } from "./topics.ts";
import { simStep, trace } from "./trace.ts";
import { bump, hmu, warn, who } from "./users.ts";

/** What every site understands, in the order in which help lists it. Features add their own. */
export const SITE_COMMANDS: Vocabulary = {
  topics: TOPICS,
  commands: [
    setLineConfig,
    getLineInventory,
    who,
    hmu,
    stats,
    todo,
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
    help,
    quit,
    simDial,
    simPowerOn,
    simLogout,
    simHangup,
    simFault,
    simFix,
    simFaults,
    simLoad,
    simProcessor,
    simRival,
    simHold,
    simStall,
    simAdvance,
    simRewind,
    simPause,
    simResume,
    simSpeed,
    simStep,
  ],
};
