import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { makeKeymap } from "../../src/console/keys/keymap.ts";
import { viewsWith } from "../../src/console/views/index.ts";
import { characterKey, namedKey } from "../../src/text/keys/key.ts";
import { AtStore, newPlatform } from "./at-store.tsx";

const KEYS = makeKeymap(viewsWith([]), false).all.flatMap(({ keys }) => keys);
const COMMANDS = [
  "slc all on-hook",
  "slc -type tty37 off-hook",
  "slc tty141 disabled tty105 disabled",
  "repair tty150",
  "sim advance 3m",
  "sim rewind 2m",
  "ack all",
  "gli",
  "who",
  "help",
  "nonsense",
];
/** What opens each kind of field. */
const OPENINGS = ["\x05\x15/", "\x07", "\x12", "\x05\x15shutdown\r"];
const CHARACTERS = ["t", "y", "1", " ", "*", "é", "界", "😀"];

const anySize = fc.oneof(
  fc.record({ width: fc.integer({ min: 40, max: 240 }), height: fc.integer({ min: 16, max: 70 }) }),
  fc.record({ width: fc.integer({ min: 40, max: 79 }), height: fc.integer({ min: 16, max: 23 }) }),
  fc.constantFrom({ width: 80, height: 24 }, { width: 40, height: 16 }),
);

function open(inExercise, size) {
  const platform = newPlatform();
  return new AtStore(
    inExercise ? openExercise(platform, "7", {}) : openSite(platform, { tracing: true }),
    size,
  );
}

/** The lines that have a row in the inventory, and the count of those that it says are out of sight. */
function inventoryOf(rows) {
  const listed = rows.flatMap((row) => [
    ...row.matchAll(/(tty\d+) +(?:\S+ +)?[●○·X◐] (?:active|on-hook|off-hook|disabled)/g),
    // Beside a strip on a narrow screen, a line has its lamp and no word.
    ...row.matchAll(/^.(tty\d+) +[●○·X◐] /g),
  ]);
  const sign = rows.find((row) => /^ (Out of sight|Unseen):/.test(row))?.split("│")[0] ?? "";
  const counts = [...sign.replace(/\(.*?\)/g, "").matchAll(/\d+/g)].map(Number);
  return { shown: new Set(listed.map(([, name]) => name)), unseen: counts.reduce((a, b) => a + b, 0) };
}

test("whatever is pressed, typed or clicked, the screen is filled exactly and no troubled line goes unmarked", () => {
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
    { weight: 4, arbitrary: fc.record({ command: fc.constantFrom(...COMMANDS) }) },
    { weight: 4, arbitrary: fc.record({ click: fc.nat() }) },
    { weight: 2, arbitrary: fc.record({ bytes: fc.constantFrom(...OPENINGS, ...CHARACTERS) }) },
    { weight: 1, arbitrary: fc.record({ size: anySize }) },
  );
  let inventories = 0;
  fc.assert(
    fc.property(
      fc.boolean(),
      anySize,
      fc.array(step, { minLength: 20, maxLength: 40 }),
      (inExercise, first, steps) => {
        const gioc = open(inExercise, first).send("\x1b");
        let { targets } = gioc.draw();
        for (const { key, command, click, bytes, size } of steps) {
          if (key) gioc.press(namedKey(key));
          else if (command) gioc.run(command);
          else if (bytes) gioc.send(bytes);
          else if (size) gioc.resize(size);
          else targets[click % targets.length](0);

          const { rows, ...drawn } = gioc.settle().draw();
          const { window, screen } = gioc.state;
          targets = drawn.targets;
          expect(rows).toHaveLength(window.height);
          expect(rows.filter((row) => stringWidth(row) > window.width)).toEqual([]);
          if (screen.view !== "lines") continue;
          inventories++;
          const { shown, unseen } = inventoryOf(rows.slice(3, 3 + screen.layout.view));
          const { lines, configuration } = screen.site;
          const troubled = lines.filter(
            ({ status, pending, repair }, line) =>
              (status === "disabled" || pending || repair === "sent") &&
              !shown.has(configuration.lines[line].name),
          );
          expect(unseen, rows.join("\n")).toBe(troubled.length);
          const isStandard = window.width >= 80 && screen.size.height >= 21;
          if (inExercise && isStandard && screen.places.lines.filter === "")
            expect(shown.size, rows.join("\n")).toBeGreaterThanOrEqual(10);
        }
      },
    ),
    { seed: 11, numRuns: 15 },
  );
  expect(inventories).toBeGreaterThan(100);
});

test("a field edits as the prompt does, at any size and however the keys arrive", () => {
  const edits = [
    "left",
    "right",
    "home",
    "end",
    "backspace",
    "delete",
    "ctrl-u",
    "ctrl-k",
    "ctrl-w",
    "ctrl-y",
    "alt-b",
    "alt-d",
  ];
  const key = fc.oneof(
    fc.constantFrom(...CHARACTERS).map((one) => characterKey(one)),
    fc.constantFrom(...edits).map((name) => namedKey(name)),
  );
  const opening = fc.constantFrom(...OPENINGS.filter((bytes) => bytes !== "\x12"));
  fc.assert(
    fc.property(anySize, opening, fc.array(key, { maxLength: 12 }), (size, bytes, keys) => {
      const [inField, atPrompt] = [open(false, size).send(bytes), open(false, size)];
      inField.press(characterKey("a"), ...keys);
      // At an empty prompt some of these keys move in the view instead, so the comparison ends there.
      for (const one of [characterKey("a"), ...keys]) {
        const { before, after } = atPrompt.press(one).state.prompt.line;
        fc.pre(before + after !== "");
      }
      const { before, after } = atPrompt.state.prompt.line;
      expect(inField.state.prompt.field.line).toMatchObject({ before, after });
      if (stringWidth(before + after) < 6)
        expect(`${inField.draw().rows.at(-3)}      `).toContain(` ${before}${after}`);
    }),
    { seed: 17, numRuns: 40 },
  );
});
