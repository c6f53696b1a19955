import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, describe, expect, test } from "vitest";
import { QUIET_SITE } from "../operator.ts";

const PROGRAM = resolve("dist/gioc.js");
const folder = mkdtempSync(join(tmpdir(), "gioc-run-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

function gioc(args, input = "") {
  const options = { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], options);
  return { status, stdout, stderr };
}

const QUIET = ["--site", file("quiet.yaml", QUIET_SITE)];
const objects = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((row) => JSON.parse(row));
const json = (...commands) => objects(gioc(["run", "--json", ...QUIET], commands.join("\n")));

describe("--json", () => {
  test("there is one object for each command, with the published fields", () => {
    expect(
      json(
        "slc tty100 on-hook",
        "",
        "# nothing",
        "sim dial 1050 -user Ada.Optics",
        "slc tty100 off-hook",
        "sim power_on tty300",
        "stats",
        "oops",
      ),
    ).toMatchObject([
      {
        ...{ command: "slc tty100 on-hook", ok: true, time: 0, alerts: [] },
        lines: [{ name: "tty100", type: "1050", status: "on-hook", pending: null, user: null }],
      },
      { time: 5, outcome: "connected", line: "tty100" },
      { time: 5, lines: [{ status: "active", pending: "off-hook", user: "Ada.Optics" }] },
      { outcome: "ignored", line: "tty300" },
      { types: [{ type: "1050", offered: 1, connected: 1, busy: 0, no_answer: 0 }, {}, {}, {}] },
      { command: "oops", ok: false, alerts: [], error: expect.stringContaining('"oops"') },
    ]);
  });

  test("each alert comes once, in the next reply, whether or not that command works", () => {
    const site = file(
      "broken.yaml",
      `${QUIET_SITE}faults: { at_start: [{ lines: tty103, kind: channel-error }] }`,
    );
    const replies = objects(
      gioc(["run", "--json", "--site", site], "oops\nsim fault tty101 channel-error\nwho"),
    );
    const reason = "channel error; busied out";
    expect(replies.map(({ alerts }) => alerts)).toEqual([
      [{ line: "tty103", reason }],
      [{ line: "tty101", reason }],
      [],
    ]);
  });

  test("a reply of 100,000 lines is complete", () => {
    const site = file("big.yaml", "lines: [{ names: t1-t100000, type: 1050 }]");
    expect(objects(gioc(["run", "--json", "--site", site], "slc all on-hook"))[0].lines).toHaveLength(
      100_000,
    );
  });
});

test("the same site, seed and script give the same bytes, and the seed is 1 unless given", () => {
  const day = (...seed) =>
    gioc(["run", "--json", ...seed], "slc all on-hook\nsim advance 1d\nwho\nstats\nalerts").stdout;
  const first = day();
  expect(day("--seed", "1")).toBe(first);
  expect(day("--seed", "2")).not.toBe(first);
});

describe("exit status", () => {
  test("it is 0 when all is well, and without a terminal gioc alone is gioc run", () => {
    const result = gioc(QUIET, "slc tty100-tty103 on-hook\n");
    expect(result).toEqual({
      status: 0,
      stdout: "> slc tty100-tty103 on-hook\ntty100-tty103 on-hook\n",
      stderr: "",
    });
  });

  test("it is 1 when a command fails, which is named by file and line, and later ones still run", () => {
    const result = gioc(["run", file("slip.txt", "# start\n\nslc all onhok\nhmu\n"), ...QUIET]);
    expect(result).toMatchObject({
      status: 1,
      stderr: 'slip.txt:3: "onhok" is not a state; did you mean on-hook?\n',
    });
    expect(result.stdout).toContain("8 off-hook");
  });

  test.each([
    [["run", "missing.txt"], /^missing.txt: there is no such file/],
    [["run", "--site", "missing.yaml"], /^missing.yaml: there is no such file/],
    [["run", "--site", file("bad.yaml", "name: x\nlines: [{ names: a, type: 105 }]")], /^bad.yaml:2: .*1050/],
    [["run", file("binary.txt", "hmu\n\0\0\0\0\0\0\0\0\0")], /^binary.txt: /],
    [["run", "--seed", "x"], /--seed/],
    [["run", "--sede", "1"], /--seed/],
    [["--speed", "0"], /--speed/],
    [["rnu"], /did you mean run\?/],
    [["check", "bad.yaml"], /^bad.yaml:2: /],
  ])("it is 2 for gioc %j, with no stack trace and nothing run", (args, message) => {
    const { status, stdout, stderr } = gioc(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test("another program can hold a conversation on standard input, and quit ends it", async () => {
  const child = spawn(process.execPath, [PROGRAM, "run", "--json", ...QUIET], { cwd: folder });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (command) => {
    child.stdin.write(`${command}\n`);
    return JSON.parse((await replies.next()).value);
  };
  await ask("slc all on-hook");
  const { line } = await ask("sim dial tty37");
  expect((await ask(`gli ${line}`)).lines[0].status).toBe("active");
  child.stdin.write("quit\noops\n");
  expect(await once(child, "exit")).toEqual([0, null]);
});

describe("a script as people save it", () => {
  const CLEAN =
    'slc tty100-tty101 on-hook\nsim dial 1050 -user Zo\u00e9.Optics\nwarn all "Room #5"\ngli -type 1050\n';
  const SLIDE = CLEAN.replace("-tty", "\u2013tty")
    .replace(/"(.*)"/, "\u201c$1\u201d")
    .replace(" -type", "\u00a0\u2014type");
  const WINDOWS = { "\u2013": "\x96", "\u2014": "\x97", "\u201c": "\x93", "\u201d": "\x94" };
  const results = (result) => objects(result).map(({ command: _, ...rest }) => rest);
  const expected = results(gioc(["run", "--json", ...QUIET], CLEAN));

  test.each([
    ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`)],
    ["CR alone and no last line end", Buffer.from(CLEAN.trim().replaceAll("\n", "\r"))],
    ["UTF-16LE", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
    ["a slide's quotes and dashes", Buffer.from(SLIDE)],
    [
      "the same in Windows-1252",
      Buffer.from(
        SLIDE.replace(/[\u2013-\u201d]/g, (mark) => WINDOWS[mark]),
        "latin1",
      ),
    ],
  ])("%s gives the clean script's results, from a file and from standard input", (_, bytes) => {
    expect(expected.at(-1).lines[0].user).toBe("Zo\u00e9.Optics");
    expect(results(gioc(["run", file("saved.txt", bytes), "--json", ...QUIET]))).toEqual(expected);
    expect(results(gioc(["run", "--json", ...QUIET], bytes))).toEqual(expected);
  });
});

test.each([[[]], [["--json"]]])(
  "control characters in a script never reach the terminal, with options %j",
  (options) => {
    const { stdout, stderr } = gioc(
      ["run", ...options, ...QUIET],
      "\x1b[2Jwho\nwarn all \x07\x9b31m\u202e\ngli \x1b]0;x\n",
    );
    expect(stderr).toContain('"^[[2Jwho" is not a command');
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  },
);

test("after trace, each reply brings the new hops, until trace off", () => {
  const replies = json(
    "slc all on-hook",
    "trace tty100",
    "sim dial 1050",
    "sim dial 1050",
    "trace off",
    "sim logout tty100",
  );
  expect(replies.map(({ trace }) => trace?.at(-1).module)).toEqual([
    undefined,
    "operator",
    "process-group",
    undefined,
    undefined,
    undefined,
  ]);
  expect(gioc(["run", ...QUIET], "trace tty100\nslc tty100 on-hook").stdout).toMatch(
    /^08:00:00 GIM +The GIM builds .*set-auto-answer/m,
  );
});
