import { describe, expect, test } from "vitest";
import { COMMANDS, TOPICS } from "../on-node.ts";
import { inputsOf, operate } from "../operator.ts";

const opens = (command, site) =>
  operate(site)
    .type(command, "gli -status on-hook")
    .data.lines.map(({ name }) => name)
    .join(" ");

describe("spelling", () => {
  test.each([
    "set_line_config tty100 tty101 on-hook",
    "SLC TTY100 Tty101 ON-HOOK",
    "  slc\ttty100 ,tty101,   onhook  ",
    "set-line-config tty100,tty101 on_hook",
    "slc tty100-tty101 on-hook # tty102 on-hook",
    "slc tty100 - tty101 on-hook#open",
    "slc tty100\u2013tty101 on\u2011hook",
    "slc \u201ctty100\u201d \u2018tty101\u2019 on-hook",
    "slc -type 1050 on-hook=2",
    "slc \u2013TYPE 1050 OnHook = 2",
    "slc --type 1050 off-hook=2, on-hook=2",
  ])("%j opens the first two lines", (command) => {
    expect(opens(command)).toBe("tty100 tty101");
  });

  test("names, ranges and patterns mix", () => {
    expect(opens("slc tty11* tty101-tty102 *3*0 tty101 on-hook")).toBe("tty101 tty102 tty110 tty111 tty300");
  });

  test("names may have dots, leading zeros, hyphens and accents, composed or not", () => {
    const site = "lines: [{ names: [d.h008-d.h011, a-1-a-3, caf\u00e9, d.h12], type: 1050 }]";
    expect(opens("slc d.h009-d.h010 a-2-a-3 CAFE\u0301 on-hook", site)).toBe(
      "d.h009 d.h010 a-2 a-3 caf\u00e9",
    );
  });

  test.each(["", "   ", "# a comment", " , "])("%j is no command", (text) => {
    expect(operate().session.execute(text)).toBeNull();
  });
});

test.each([
  ["set_line_confg all on-hook", '"set_line_confg" is not a command; did you mean set_line_config?'],
  ["dial 1050", "did you mean sim dial?"],
  ["sim dail 1050", '"dail" is not a sim command; did you mean sim dial?'],
  ["xyzzy", "help lists them"],
  ["slc all of-hook", '"of-hook" is not a state; did you mean off-hook?'],
  ["slc tty100 ofhook tty101 on-hook", '"ofhook" is not a state; did you mean off-hook?'],
  ["slc tty100 active tty101 on-hook", "only a caller makes a line active"],
  ["slc ty200 on-hook", '"ty200" is not a line; did you mean tty200?'],
  ["slc al on-hook", "did you mean all?"],
  ["slc tty100", 'expected a state (on-hook, off-hook or disabled) after "tty100"'],
  ["slc on-hook", "needs lines before it"],
  ["slc tty100 on-hook all off-hook", '"all" cannot be mixed with line names'],
  ["slc tty103-tty100 on-hook", "runs backwards"],
  ["slc tty0-tty999999999 on-hook", "too big"],
  ["slc zz* on-hook", 'the pattern "zz*" matches no line'],
  ["slc -typ 1050 on-hook", "did you mean -type?"],
  ["slc -type 105 on-hook", "did you mean 1050?"],
  ["slc -type 1050 on-hook=-1", "needs a whole number"],
  ["slc -type 1050 on-hook=1 on-hook=2", "a second count"],
  [":q", "did you mean quit?"],
  ["ack", "a pattern or all"],
  ["gli -status actve", "did you mean active?"],
  ["gli tty100 -type 1050", "cannot be mixed"],
  ["who tty100", '"tty100" is not expected here'],
  ["warn all", "expected the text"],
  ['warn all "oops', "never closed"],
  ["warn nobody hello", '"nobody" is neither a line nor a user'],
  ["bump all -5", "not a number of minutes"],
  ["shutdown -cancle", "did you mean -cancel?"],
  ["shutdown -cancel", "no shutdown to cancel"],
  ["shutdown 2d", "the limit is 1d"],
  ["login", "already logged in"],
  ["help stat", "did you mean"],
  ["sim dial office", "use sim power_on"],
  ["sim power_on tty100", "use sim dial 1050"],
  ["sim power_on tty*", "several lines"],
  ["sim dial 1050 -usr A.B", "did you mean -user?"],
  ["sim dial 1050 -user Ada", "Person.Project"],
  ["sim dial 1050 -user A.B -user C.D", "given twice"],
  ["sim dial 1050 -for 10", "as in 10s or 10m"],
  ["sim logout tty100", "nobody is on tty100"],
  ["sim fault tty100 noisey", "did you mean noisy?"],
  ["sim fault tty100 noisy tty101", '"noisy" goes last'],
  ["sim advance 9999d", "the limit is 366d"],
  ["sim speed 0", "from 0.1 to 100000"],
  ["sim load 1e3", "not a load factor"],
])("%s is refused, changes nothing, and says: %s", (command, message) => {
  const { refusal, events, session } = operate();
  events.length = 0;
  expect(refusal(command)).toContain(message);
  expect([events.map(({ kind }) => kind), session.now]).toEqual([["reply"], 0]);
});

describe("help", () => {
  const SITE =
    "lines: [{ names: tty100-tty115, type: 1050 }, { names: tty200, type: tty37 }]\nprocessor: { think: 35s, service: 0.8s }";
  // `sim save` writes a file, and is tested with recordings.
  const examples = COMMANDS.filter(({ name }) => name !== "sim save").flatMap(({ name, examples }) =>
    examples.map(([example]) => [example, name]),
  );

  test.each(examples)("its example %s runs", (example, name) => {
    const { type } = operate(SITE);
    expect(type(`help ${name}`).rows.join("\n")).toContain(example);
    expect(type("slc all on-hook", "sim dial 1050", example).rows).not.toEqual([]);
  });

  test("it lists every command that can be given, and has a page for each command and topic", () => {
    const { type, session } = operate(SITE);
    const listed = [...type("help").rows, ...type("help sim").rows].join("\n");
    for (const { name, summary } of COMMANDS) {
      expect(listed.includes(`  ${name} `), name).toBe(session.assist(name).syntax.length > 0);
      expect(type(`help ${name}`).rows[0]).toContain(summary);
    }
    for (const { name, paragraphs } of TOPICS) expect(type(`help ${name}`).rows).toEqual(paragraphs);
  });

  test.each(["slc --help", "slc -h", "sim dial -help", "shutdown --help"])(
    "%s is help on it, and does nothing else",
    (command) => {
      const { type, session } = operate();
      expect(type(command).rows).toEqual(type(`help ${command.replace(/ -.*/, "")}`).rows);
      expect([inputsOf(session), session.assist(command).question()]).toEqual([[], null]);
    },
  );

  test("it explains that on-hook means ready to answer", () => {
    expect(operate().type("help onhook").rows[0]).toContain("on-hook means ready to answer");
  });
});
