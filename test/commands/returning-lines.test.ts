import { describe, expect, test } from "vitest";
import { operate, QUIET_SITE } from "../operator.ts";
import { recorded, resumed, scratch } from "../recording/scratch.ts";

const FOUND = ["slc all on-hook", "sim fault tty101 noisy", "test_line tty101", "slc tty101 disabled"];
const FAILED = { line: "tty101", text: "tty101 failed its last test (noisy), and needs repair." };

describe("-status repaired", () => {
  /** tty100 is mended, tty101 was found sound, tty102 is under repair, and nobody has seen to tty103. */
  function mended() {
    const operator = operate();
    operator.type("slc all on-hook", "sim fault tty100 tty102 tty103 channel-error", "slc tty101 disabled");
    operator.type("repair tty100 tty101 tty110", "sim advance 1h", "repair tty102");
    return operator;
  }
  const repaired = ({ type }) => type("gli -status repaired").data.lines.map(({ name }) => name);

  test("picks the disabled lines that field service has reported on", () =>
    expect(repaired(mended())).toEqual(["tty100", "tty101"]));

  test("returns them, and no others, with no warning", () => {
    const { type, line } = mended();
    const { data } = type("slc -status repaired on-hook");
    expect(data.lines.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "tty100 on-hook",
      "tty101 on-hook",
    ]);
    expect(data).not.toHaveProperty("warnings");
    expect([line("tty102").status, line("tty103").status]).toEqual(["disabled", "disabled"]);
  });

  test("forgets a report once the line fails again, and knows nothing of sim fix", () => {
    const site = mended();
    site.type("slc repaired on-hook", "sim fault tty100 channel-error", "sim fix tty103");
    expect(repaired(site)).toEqual([]);
  });
});

describe("returning a doubtful line", () => {
  test.each(["slc tty101 on-hook", "slc -status disabled on-hook", "slc none disabled"])(
    "is done by %s, with a warning",
    (command) => {
      const { type, line } = operate();
      const { rows, data } = type(...FOUND, command);
      expect([data.warnings, rows.at(-1)]).toEqual([[FAILED], `Warning: ${FAILED.text}`]);
      expect(line("tty101").status).not.toBe("disabled");
    },
  );

  test.each([
    [[...FOUND, "repair tty101"], "failed its last test (noisy), and is still under repair"],
    [["slc tty101 disabled", "repair tty101"], "tty101 is still under repair"],
    [["sim fault tty101 channel-error", "repair tty101"], "tty101 is still under repair"],
    [[...FOUND, "sim fix tty101"], "failed its last test"],
    [["sim fault tty101 noisy", "test_line all"], "failed its last test"],
    [[...FOUND, "sim advance 10m", "sim rewind 5m"], "failed its last test"],
  ])("after %j warns: %s", (commands, text) =>
    expect(operate().type(...commands, "slc tty101 on-hook").data.warnings).toEqual([
      { line: "tty101", text: expect.stringContaining(text) },
    ]),
  );

  test.each([
    ["a fault that nobody has found", ["sim fault tty101 noisy", "slc tty101 disabled"]],
    ["a line that has been repaired", [...FOUND, "repair tty101", "sim advance 1h"]],
    ["a line that has passed since", [...FOUND, "sim fix tty101", "test_line tty101"]],
    ["a line that is open already", FOUND.slice(0, 3)],
    [
      "a test that a rewind undid",
      ["sim fault tty101 noisy", "sim advance 9m", "test_line all", "sim rewind 5m"],
    ],
  ])("gives no warning of %s", (_, commands) =>
    expect(operate().type(...commands, "slc tty101 on-hook").data).not.toHaveProperty("warnings"),
  );

  test("gives no warning of a line that is passed over", () =>
    expect(operate().type(...FOUND, "slc all on-hook").data).not.toHaveProperty("warnings"));

  test("warns in a resumed recording", () => {
    const file = scratch()("tested.jsonl");
    recorded(file, FOUND, { site: QUIET_SITE });
    expect(resumed(file).session.execute("slc tty101 on-hook").data.warnings).toEqual([FAILED]);
  });
});
