import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { TelnetPort } from "../../src/node/telnet-port.ts";
import { rawClient, reading } from "../dial-in/class.ts";
import { telnet, WITHOUT_TELNET } from "../dial-in/real-telnet.ts";
import { launch, openConsole } from "./driver.ts";
import { GIOC, NODE } from "./pty.ts";

const LISTEN = ["--listen", "0", "--no-baud"];

function portOn(pty) {
  return pty.until((screen) =>
    Number(/127\.0\.0\.1[: ](\d+) /.exec(`${screen} `.replaceAll("\n", " "))?.[1]),
  );
}

test.skipIf(WITHOUT_TELNET)("a class dials in with telnet while the clock is paused", async () => {
  const operator = await openConsole({ args: LISTEN });
  operator.type("sim pause");
  await operator.shows("PAUSED");
  const ada = await telnet(await portOn(operator));
  ada.type("8-1050");
  await ada.shows("BUSY");
  operator.type("slc all on-hook");
  await operator.shows("8 on-hook");
  ada.type("8-1050\rlogin Ada Optics\rcomplain \x1b[2Jthe ribbon is dry");
  await operator.shows(/tty100 .*active .*\(live\) Ada\.Optics/, "Ada.Optics complains: the ribbon is dry");
  operator.type("warn Ada Going down at noon");
  await ada.shows("From the operator: Going down at noon");
  operator.type("bump Ada");
  await ada.shows("bumped by the operator");
  ada.type("tty200");
  await operator.shows(/tty200 .*active/);
  operator.type("quit");
  await ada.shows("The operator has closed the simulator.", "Connection closed");
  expect(await operator.exits()).toMatchObject({ exitCode: 0 });
});

test("the plain console serves callers, and SIGTERM tells them goodbye", async () => {
  const operator = await openConsole({ args: [...LISTEN, "--plain"] });
  const ada = rawClient(await portOn(operator));
  ada.type("complain nothing answers");
  await operator.shows("nothing answers");
  operator.process.kill("SIGTERM");
  await ada.sees("The operator has closed the simulator.");
});

test("an exercise takes callers until it is over, and again on a retry", async () => {
  const operator = launch(["train", "1", ...LISTEN]);
  await operator.shows("Briefing");
  operator.press("escape");
  const ada = rawClient(await portOn(operator));
  operator.type("slc all on-hook");
  await operator.shows(" 0 off-hook");
  await ada.logIn();
  operator.type("finish");
  await operator.shows("Debrief");
  await ada.sees("Hung up: the exercise is over.");
  ada.type("1050");
  await ada.sees("The exercise is over. Try again");
  operator.type("retry");
  await operator.shows("to begin");
  ada.type("1050");
  await ada.sees("BUSY");
});

test("a caller can join the demo, and is cut off by its shutdown", async () => {
  const presenter = launch(["demo", ...LISTEN]);
  await presenter.shows("1/11");
  presenter.press("space");
  await presenter.shows("1/11", "(paused");
  const ada = rawClient(await portOn(presenter));
  for (const chapter of [2, 3]) {
    presenter.press("n");
    await presenter.shows(`${chapter}/11`, "(paused");
  }
  await ada.logIn("1050", "Bo Live");
  for (const next of [...[4, 5, 6, 7, 8, 9, 10, 11].map((chapter) => `${chapter}/11`), "The tour is over"]) {
    presenter.press("n");
    await presenter.shows(next);
  }
  await ada.sees("From the operator");
  await ada.sees("The system has been shut down.");
});

test("a recorded class resumes with its complaints, and takes callers again", async () => {
  const first = await openConsole({ args: [...LISTEN, "--record", "class.jsonl"] });
  first.type("slc all on-hook");
  await first.shows("8 on-hook");
  const ada = rawClient(await portOn(first));
  await ada.logIn();
  ada.type("complain the ribbon is dry");
  await first.shows("the ribbon is dry");
  first.type("quit");
  await first.exits();
  const second = launch(["resume", "class.jsonl", ...LISTEN], { folder: first.folder });
  await second.shows("Resumed at", "8 on-hook", "Ada.Optics complains: the ribbon is dry");
  await rawClient(await portOn(second)).logIn("1050", "Bo Maps");
  await second.shows(/tty100 .*\(live\) Bo\.Maps/);
  second.type("quit");
  expect(await second.exits()).toMatchObject({ exitCode: 0 });
});

test("a port in use is an error before the screen opens or a recording is made", async () => {
  const port = await TelnetPort.take({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => port.close());
  for (const command of [[], ["train", "1"], ["demo"]]) {
    const operator = launch([...command, "--listen", String(port.address.port), "--record", "class.jsonl"]);
    expect(await operator.exits()).toMatchObject({ exitCode: 2 });
    await operator.shows(`gioc: cannot listen on 127.0.0.1:${port.address.port}: the port is in use`);
    expect(operator.output).not.toContain("\x1b[?1049h");
    expect(readdirSync(operator.folder)).toEqual([]);
  }
});

describe("without a terminal", () => {
  test("callers are served until standard input ends, and standard output stays JSON", async () => {
    const child = spawn(NODE, [GIOC, ...LISTEN, "--json"]);
    onTestFinished(() => void child.kill());
    const [out, error] = [reading(child.stdout), reading(child.stderr)];
    const [, port] = /telnet 127\.0\.0\.1 (\d+)/.exec(await error.sees("until the commands end"));
    child.stdin.write("slc all on-hook\n");
    await out.sees("\n");
    const ada = rawClient(Number(port));
    await ada.logIn();
    child.stdin.end("gli tty100\n");
    expect(await once(child, "close")).toEqual([0, null]);
    expect(JSON.parse(await out.sees("\n")).lines[0].user).toBe("Ada.Optics");
    await ada.sees("Goodbye");
  });

  test("a bad address is refused with status 2", () => {
    const { status, stderr } = spawnSync(NODE, [GIOC, "--listen", "99999"], { encoding: "utf8" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Give a port from 0 to 65535")]);
  });
});
