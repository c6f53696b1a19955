import alertFlood from "../../fixtures/scenarios/alert-flood.yaml";
import demonstration from "../../fixtures/scenarios/demonstration.yaml";
import failedLine from "../../fixtures/scenarios/failed-line.yaml";
import followingACall from "../../fixtures/scenarios/following-a-call.yaml";
import lostProcessor from "../../fixtures/scenarios/lost-processor.yaml";
import morningStartup from "../../fixtures/scenarios/morning-startup.yaml";
import noisyLine from "../../fixtures/scenarios/noisy-line.yaml";
import orderlyShutdown from "../../fixtures/scenarios/orderly-shutdown.yaml";
import readingInventory from "../../fixtures/scenarios/reading-inventory.yaml";
import scalingDown from "../../fixtures/scenarios/scaling-down.yaml";
import silentLine from "../../fixtures/scenarios/silent-line.yaml";
import stuckLine from "../../fixtures/scenarios/stuck-line.yaml";
import theHold from "../../fixtures/scenarios/the-hold.yaml";
import threeConnections from "../../fixtures/scenarios/three-connections.yaml";
import wholeShift from "../../fixtures/scenarios/whole-shift.yaml";
import classroom from "../../fixtures/sites/classroom.yaml";
import defaultSite from "../../fixtures/sites/default.yaml";
import utility from "../../fixtures/sites/utility.yaml";
import weekday from "../../fixtures/sites/weekday.yaml";

/** The text of the built-in sites, by name. */
export const SITE_FILES: ReadonlyMap<string, string> = new Map([
  ["default", defaultSite],
  ["classroom", classroom],
  ["utility", utility],
  ["weekday", weekday],
]);

/** The same for the exercises, from easy to hard. Scripts know them by their place, so new ones go last. */
export const EXERCISE_FILES: ReadonlyMap<string, string> = new Map([
  ["morning-startup", morningStartup],
  ["reading-inventory", readingInventory],
  ["failed-line", failedLine],
  ["scaling-down", scalingDown],
  ["demonstration", demonstration],
  ["silent-line", silentLine],
  ["alert-flood", alertFlood],
  ["orderly-shutdown", orderlyShutdown],
  ["noisy-line", noisyLine],
  ["stuck-line", stuckLine],
  ["lost-processor", lostProcessor],
  ["whole-shift", wholeShift],
  ["following-a-call", followingACall],
  ["three-connections", threeConnections],
  ["the-hold", theHold],
]);
