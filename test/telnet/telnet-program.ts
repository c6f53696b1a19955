import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { eventually } from "./class.ts";

/** The real telnet program in a pseudo-terminal, once it has shown the directory. */
export async function telnet(port) {
  const size = { cols: 80, rows: 100 };
  const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
  const child = spawn("telnet", ["127.0.0.1", String(port)], size);
  let running = true;
  child.onData((data) => terminal.write(data));
  child.onExit(() => (running = false));
  const kill = () => void (running && child.kill("SIGKILL"));
  onTestFinished(kill);
  const screen = () => {
    const { active } = terminal.buffer;
    return Array.from({ length: active.length }, (_, y) =>
      active.getLine(y).translateToString().trimEnd(),
    ).join("\n");
  };
  const shows = (text) => eventually(() => expect(screen()).toContain(text));
  await shows("dial>");
  return { screen, shows, kill, press: (keys) => child.write(keys) };
}
