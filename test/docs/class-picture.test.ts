import { expect, onTestFinished, test } from "vitest";
import { attachConsole } from "../../src/console/console.ts";
import { loadConsole } from "../../src/console/load-console.ts";
import { nodeTimers } from "../../src/node/timers.ts";
import { Room } from "../classroom/room.ts";
import { SOLVE } from "../classroom/solve.ts";
import { MemoryTerminal, memoryStateFolder } from "../in-memory.ts";
import { useInkColours } from "../ink-colours.ts";
import { picture } from "../terminal/picture.ts";

const WORK = {
  "Ada Brill": [...SOLVE, "finish"],
  "Bo Corvin": SOLVE.slice(0, 3),
  "Cy Dunmore": [...SOLVE.slice(0, 4), "slc all on-hook", "hint", "ask Why is my line still disabled?"],
  "Di Ellery": ["sim advance 4m", "fix tty102", "mend tty102", "repair"],
  "Eli Fennick": SOLVE,
  "Flo Garlow": SOLVE.slice(0, 2),
  "Gus Haskell": ["hint", "sim advance 3m", "alerts"],
  "Hana Ivesby": [...SOLVE, "finish"],
};

// If it fails, `npm run docs` draws the picture again.
test("the manual's picture is the Class view of a lesson that was played", async () => {
  const room = new Room({ base: "http://192.168.1.20:1967/" });
  const trainees = Object.keys(WORK).map((name) => room.join(name));
  room.tell("class start failed-line");
  for (const trainee of trainees) {
    trainee.type(...WORK[trainee.name]);
    room.pass(6000);
  }
  trainees[5].vanish();
  room.pass(2000);

  await useInkColours();
  const terminal = new MemoryTerminal(100, 24);
  const display = {};
  const setting = { terminal, display, timers: nodeTimers, stateFolder: memoryStateFolder() };
  const console = attachConsole(await loadConsole(display), room.instructor.home, setting, {
    quit() {},
    crash: expect.fail,
  });
  onTestFinished(() => console.close());
  terminal.send("\x18");
  await terminal.shows(/gioc> class watch[\s\S]*Enter run/);
  await expect(picture(terminal.emulator)).toMatchFileSnapshot("../../docs/class.svg");
});
