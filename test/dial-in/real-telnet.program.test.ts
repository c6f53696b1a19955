import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { openClass, reading } from "./class.ts";
import { telnet, WITHOUT_TELNET } from "./real-telnet.ts";

describe.skipIf(WITHOUT_TELNET)("the telnet program", () => {
  test("dials, corrects a slip, logs out and calls again, with each key shown once", async () => {
    const { port, line, comesToRest } = await openClass();
    const ada = await telnet(port.address.port);
    ada.send("1050\r");
    await ada.shows("dial> 1050\nMultics, Test: line tty100.");
    ada.send("login Adx\x7fa\x1b[D Optiks\b\bcs\r");
    await ada.shows(/\n> login Ada Optics *\nAda.Optics logged in/);
    expect(line("tty100").user).toBe("Ada.Optics");
    ada.send("logout\rtty37\r");
    await ada.shows("dial> tty37\nMultics, Test: line tty110.");
    ada.send("quit\r");
    await ada.shows("> quit\nGoodbye.\nConnection closed");
    await comesToRest();
  });

  test("loses nothing of a paste, and shows it in order with the answers", async () => {
    const { port, eventsOf } = await openClass({ baud: true });
    const texts = Array.from({ length: 20 }, (_, i) => `number ${i} is naïve`);
    const ada = await telnet(port.address.port);
    ada.send(`1050\rlogin Ada Optics\r${texts.map((text) => `complain ${text}\r`).join("")}fast\r`);
    await ada.shows(texts.map((text) => `> complain ${text}\nThe operator has been told.\n`).join(""));
    expect(eventsOf("complaint").map(({ text }) => text)).toEqual(texts);
  });

  test("goes on working in line mode, where it echoes for itself and Ctrl-C is a Telnet command", async () => {
    const { port } = await openClass();
    const ada = await telnet(port.address.port);
    ada.send("\x1d");
    await ada.shows("telnet>");
    ada.send("mode line\r");
    await ada.until(() => ada.screen.includes("mode line") && ada.cursorRow === "");
    ada.send("1050\r");
    // The terminal echoes at once, so each line waits for its prompt.
    await ada.shows(/Type: login Person Project\n> ?$/m);
    ada.send("login Ada Optics\r");
    await ada.shows(/\n> login Ada Optics\nAda.Optics logged in.*\n> ?$/m);
    ada.send("\x03");
    await ada.shows("^C");
    ada.send("hmu\r");
    await ada.shows("1 user.");
  });

  test("loses no letter after a Synch", async () => {
    const { port } = await openClass();
    const ada = await telnet(port.address.port);
    ada.send("1050\r");
    await ada.shows("Type: login");
    ada.send("\x1d");
    await ada.shows("telnet>");
    ada.send("send synch\r");
    await ada.until(() => ada.screen.includes("send synch") && ada.cursorRow === "");
    ada.send("hmu\r");
    await ada.shows("0 users.");
  });

  test("frees its line when it is killed in mid-output", async () => {
    const { port, comesToRest } = await openClass({ baud: true });
    const ada = await telnet(port.address.port);
    ada.send("1050\r");
    await ada.shows("Mul");
    ada.process.kill("SIGKILL");
    await comesToRest();
  });

  test("works from a pipe, and when it negotiates first as it does on port 23", async () => {
    const { port } = await openClass();
    const child = spawn("telnet", ["--", "127.0.0.1", `-${port.address.port}`]);
    onTestFinished(() => void child.kill());
    const ada = reading(child.stdout);
    await ada.sees("dial> ");
    child.stdin.write("1050\nlogin Ada Optics\n");
    await ada.sees("Ada.Optics logged in");
  });
});
