import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { readSite } from "../../src/site-file/site.ts";
import { parseYaml } from "../../src/site-file/yaml-node.ts";
import { HOUR, MINUTE } from "../../src/text/duration.ts";
import { FileError } from "../../src/text/user-error.ts";
import { initSite, loadSite, parseSite } from "../on-node.ts";
import { faultsIn } from "./faults-in.ts";
import { scratch } from "./scratch.ts";

const LINES = "lines: [{ names: tty1-tty4, type: 1050 }]\n";
const site = (text) => parseSite(text, "s.yaml");
const faults = (text) => faultsIn(() => site(text));
const named = (names) => `lines:\n  - type: 1050\n    names: ${names}`;
const traffic = (keys) => `${LINES}traffic: [{ type: 1050, ${keys} }]`;

describe("a site file", () => {
  it("gives every key to the configuration", () => {
    expect(
      site(`
version: 1
name: Annex
start: 1968-02-29 23:30
speed: 0.5
operator_line: op
line_types:
  2741: { hunt: rotary }
  Lab: { connection: dedicated-direct, terminal: Teletype 33, baud: 110 }
  unused: { connection: switched }
lines:
  - { names: [d.h009-d.h010, x], type: 2741 }
  - { names: bench, type: LAB }
traffic:
  - { type: lab, calls_per_hour: 2.5, mean_session: 1h30m, wrong_number: 2%, redial: 0.5,
      bad_password: 0.1, allotment: 2h, profile: [${Array(24).fill(2)}] }
faults: { mean_time_between: 200h, mean_repair: 5m, first_at: 1m, at_start: [{ lines: X, kind: noisy }] }`),
    ).toEqual({
      name: "Annex",
      start: Date.UTC(1968, 1, 29, 23, 30),
      speed: 0.5,
      operatorLine: "op",
      lineTypes: [
        {
          name: "2741",
          connection: "switched",
          terminal: "IBM 2741",
          baud: 134.5,
          number: "8-2741",
          hunt: "rotary",
        },
        {
          name: "Lab",
          connection: "dedicated-direct",
          terminal: "Teletype 33",
          baud: 110,
          number: null,
          hunt: "linear",
        },
      ],
      lines: [
        ...["d.h009", "d.h010", "x"].map((name) => ({ name, type: "2741" })),
        { name: "bench", type: "Lab" },
      ],
      traffic: [
        {
          type: "Lab",
          callsPerHour: 2.5,
          meanSession: 90 * MINUTE,
          wrongNumber: 0.02,
          redial: 0.5,
          badPassword: 0.1,
          allotment: 2 * HOUR,
          profile: Array(24).fill(2),
        },
      ],
      faults: {
        meanTimeBetween: 200 * HOUR,
        meanRepair: 5 * MINUTE,
        firstAt: MINUTE,
        atStart: [{ line: "x", kind: "noisy" }],
      },
    });
  });

  it("needs only lines, and then has no callers and no faults", () => {
    expect(site(LINES)).toMatchObject({
      speed: 30,
      operatorLine: "console",
      traffic: [],
      faults: { meanTimeBetween: null, meanRepair: 20 * MINUTE, firstAt: null, atStart: [] },
    });
  });

  it("may be JSON, indented with tabs", () => {
    const json = JSON.stringify({ lines: [{ names: "tty1-tty4", type: 1050 }], faults: null }, null, "\t");
    expect(parseSite(json, "s.json")).toEqual(site(LINES));
  });

  it("may be written inside another file", () => {
    const root = parseYaml(`title: x\nsite:\n  ${LINES}`, "s.yaml");
    expect(readSite(root.at("site"), nodeFiles)).toEqual(site(LINES));
  });

  it("keeps names and types as text however they look", () => {
    const names = ["007", "no", "1e3", "null", "__proto__", "端末一", "8-1050x", "𠮷".repeat(32)];
    const text = `line_types: { 010: { connection: switched } }\nlines: [{ names: [${names}], type: 010 }]`;
    expect(site(text).lines).toEqual(names.map((name) => ({ name, type: "010" })));
  });

  it("reads a range written with a word processor's dash", () => {
    expect(site(named("tty1–tty4"))).toEqual(site(LINES));
  });

  it("gives each switched type a number that no other has", () => {
    const { lineTypes } = site(`
line_types: { a: { connection: switched, number: "81050" }, b: { connection: switched, number: 8-1001 } }
lines: [{ names: x, type: 1050 }, { names: y, type: tty37 }, { names: z, type: a }, { names: w, type: b }]`);
    expect(lineTypes.map(({ number }) => number)).toEqual(["8-1002", "8-1003", "81050", "8-1001"]);
  });

  it("holds 100,000 lines written one by one", () => {
    const entries = Array.from({ length: 100_000 }, (_, i) => `  - { names: [t${i}], type: 1050 }\n`);
    expect(site(`lines:\n${entries.join("")}`).lines.length).toBe(100_000);
  });
});

describe("a faulty site file", () => {
  it("has all its faults listed at once, in order of line", () => {
    expect(
      faults(`traffic:
  - { type: 1050, calls_per_huor: 5, mean_session: 30 }
line_types:
  office: { connection: dedicated-dataset, hunt: rotery }
lines:
  - { names: tty1-tty9, type: 1050 }
  - { names: TTY8-TTY12, type: ofice }
fault: {}`),
    ).toEqual([
      's.yaml:2: unknown key "calls_per_huor"; did you mean calls_per_hour?',
      's.yaml:2: mean_session: "30" is not a duration; give it a unit, as in 30s or 30m',
      's.yaml:4: hunt: "rotery" is not known; did you mean rotary?',
      expect.stringContaining('s.yaml:7: unknown line type "ofice"; did you mean office?'),
      "s.yaml:7: duplicate line name TTY8-TTY9, first on line 6; give each line its own name",
      's.yaml:8: unknown key "fault"; did you mean faults?',
    ]);
  });

  it.each([
    ["a b", "white space"],
    ["a,b", "a comma"],
    ["a\x1b[2J", "a control"],
    ["a\u202eb", "a control"],
    ["it's", "a quotation mark"],
    ["a*", "a *"],
    ["a#", "a #"],
    ["a=1", "a ="],
    ["-a", "starts with -"],
    ["All", "a word of the command language"],
    ["on_hook", "a word of the command language"],
    ["Console", "the operator's line"],
    ["x".repeat(33), "32 characters"],
    ["", "is empty"],
  ])("may not name a line %j", (name, reason) => {
    expect(faults(named(JSON.stringify([name])))).toEqual([expect.stringContaining(reason)]);
  });

  it.each([
    ["nothing in it", "# to do\n", "the file is empty"],
    ["no lines", "name: x", "lines is missing"],
    ["an empty list of lines", "lines: []", "the list is empty"],
    ["a newer version", `version: 2\n${LINES}`, "reads version 1"],
    ["a day that does not exist", `start: 1967-02-30\n${LINES}`, "is not a date"],
    ["a date that could be read two ways", `start: 01/02/1967\n${LINES}`, "year first"],
    ["a huge range", named("tty0-tty999999999"), "the limit is 100,000 lines"],
    [
      "ranges that are too much together",
      named("[a1-a60000, b1-b60000, c1-c60000]"),
      "the limit is 100,000 lines",
    ],
    ["a shortened range", named("tty100-115"), 'write "tty100-tty115"'],
    ["a range with dots", named("tty1..tty4"), 'write "tty1-tty4"'],
    ["several names with no brackets", named("tty1, tty2"), "as a list"],
    ["an absurd call rate", traffic("calls_per_hour: 1e12, mean_session: 1m"), "out of range"],
    [
      "an absurd peak",
      traffic(`calls_per_hour: 1e6, mean_session: 1m, profile: [${Array(24).fill(9)}]`),
      "too much traffic",
    ],
    ["an absurd duration", traffic("calls_per_hour: 1, mean_session: 99999999d"), "too long"],
    ["a session shorter than a login", traffic("calls_per_hour: 1, mean_session: 1s"), "the least is 5s"],
    ["a decimal comma", traffic("calls_per_hour: 1,5, mean_session: 1m"), "decimals with a point"],
    ["a short profile", traffic("calls_per_hour: 1, mean_session: 1m, profile: [1]"), "24 factors"],
    [
      "traffic for no line",
      `${LINES}traffic: [{ type: 2741, calls_per_hour: 1, mean_session: 1m }]`,
      "no line has the type",
    ],
    ["a type with no connection", `line_types: { a: { baud: 110 } }\n${LINES}`, "connection is missing"],
    ["an unknown connection", `line_types: { a: { connection: radio } }\n${LINES}`, "use one of switched"],
    ["a type defined twice", `line_types: { tty37: {}, TTY37: {} }\n${LINES}`, "defined twice"],
    [
      "one number for two types",
      `line_types: { 1050: { number: 1-2 }, 2741: { number: 12 } }\n${LINES}`,
      "already the number",
    ],
    [
      "a number on a dedicated type",
      `line_types: { a: { connection: dedicated-direct, number: 1 } }\n${LINES}`,
      "nobody dials",
    ],
    ["a fault on no line", `${LINES}faults: { at_start: [{ lines: tty5, kind: noisy }] }`, 'no line "tty5"'],
    [
      "two faults on a line",
      `${LINES}faults: { at_start: [{ lines: [tty1, tty1], kind: noisy }] }`,
      "two faults",
    ],
  ])("with %s gets one clear error", (_, text, message) => {
    expect(faults(text)).toEqual([expect.stringContaining(message)]);
  });

  it("stops after 1,000 errors and says so", () => {
    const rows = faults(`lines:\n${"  - { names: a, type: 1050 }\n".repeat(5000)}`);
    expect([rows.length, rows.at(-1)]).toEqual([1001, expect.stringContaining("stopped at 1,000 errors")]);
  });

  it.each([
    ["s.yaml", readFileSync("fixtures/sites/template.yaml", "utf8").replace(/ *#.*/g, "")],
    ["s.csv", 'Title\nname,type,note\ntty1-tty4,1050,"a, b"\nx,tty37,\n'],
  ])("%s, damaged at random, gives a site or harmless errors with a line", (file, clean) => {
    const scrap = fc.constantFrom(
      ..."{}[]:,-&*!|>?\"'\n\t \x1b0é",
      "",
      "<<: ",
      "*a",
      "&a ",
      "null",
      "---\n",
      "- ",
    );
    const edits = fc.array(fc.tuple(fc.nat(clean.length), fc.nat(12), scrap), { minLength: 1, maxLength: 4 });
    const property = fc.property(edits, (list) => {
      const text = list.reduce(
        (sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut),
        clean,
      );
      try {
        const result = parseSite(text, file);
        expect(JSON.parse(JSON.stringify(result))).toEqual(result);
        expect(result.lines.length).toBeGreaterThan(0);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        for (const { line, message } of error.problems) {
          expect(line).toBeGreaterThan(0);
          expect(message).not.toMatch(/\p{Cc}|Invalid input|undefined/u);
        }
      }
    });
    fc.assert(property, { seed: 1967, numRuns: 1500 });
  });
});

describe("the built-in sites", () => {
  it.each([
    ["classroom", 12],
    ["default", 48],
    ["utility", 10_000],
    ["weekday", 64],
  ])("%s has %i lines, of all three connections", (name, count) => {
    const { lines, lineTypes } = loadSite(name);
    expect(lines.length).toBe(count);
    expect(new Set(lineTypes.map(({ connection }) => connection)).size).toBe(3);
  });

  it("are suggested or listed for an unknown name", () => {
    expect(() => loadSite("clasroom")).toThrow("did you mean classroom?");
    expect(() => loadSite("harvard")).toThrow("default, classroom, utility");
  });
});

describe("init", () => {
  it("writes a site that loads as it is, and with its commented keys switched on", () => {
    const file = scratch()("site.yaml");
    initSite(file);
    expect(loadSite(file).lines.length).toBe(15);
    const full = site(readFileSync(file, "utf8").replace(/# (?=profile:|first_at:|at_start:| {2}- \{)/g, ""));
    expect(full.traffic[0].profile.length).toBe(24);
    expect(full.faults).toMatchObject({ firstAt: 20 * MINUTE, atStart: [{ line: "tty100" }] });
  });

  it("never overwrites", () => {
    const file = scratch({ "site.yaml": "mine" })("site.yaml");
    expect(() => initSite(file)).toThrow("already exists");
    expect(readFileSync(file, "utf8")).toBe("mine");
  });

  it("says why a file cannot be written", () => {
    expect(() => initSite(scratch()("none/site.yaml"))).toThrow("no such file or directory");
  });
});
