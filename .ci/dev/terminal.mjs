import { spawnSync } from "node:child_process";
import { isatty } from "node:tty";

/**
 * Ends a synchronized frame, styles, mouse reports, bracketed paste and the alternate screen, and brings back wrapping
 * and the cursor. Unlike the console's own sequence, it erases nothing, since the console may never have opened.
 */
const NORMAL_MODES = "\x1b[?2026l\x1b[0m\x1b[?1006l\x1b[?1000l\x1b[?2004l\x1b[?1049l\x1b[?7h\x1b[?25h";

/** Notes the terminal's settings. @returns {() => void} puts them back, with the normal screen */
export function saveTerminal() {
  if (!isatty(0) || !isatty(1)) return () => {};
  const settings = stty("-g");
  return () => {
    if (settings) stty(settings);
    process.stdout.write(NORMAL_MODES);
  };
}

/** @param {string} argument @returns {string | undefined} undefined where there is no stty, as on Windows */
function stty(argument) {
  const options = { stdio: ["inherit", "pipe", "ignore"], encoding: "utf8" };
  return spawnSync("stty", [argument], options).stdout?.trim();
}
