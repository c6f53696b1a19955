import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { PROTOCOL } from "../../src/classroom/common/messages.ts";
import { eventually } from "../classroom/programs.ts";
import { scratch } from "../recording/scratch.ts";
import { GIOC, NODE } from "../terminal/pty.ts";

/** The host's first answer to a hello. Like a real seat, it tries again if the connection is dropped. */
function askForSeat(link, number) {
  const { host, hash } = new URL(link);
  const key = String(number).padStart(16, "k");
  const hello = { kind: "hello", protocol: PROTOCOL, code: hash.slice(1), name: `Trainee ${number}`, key };
  return eventually(
    () =>
      new Promise((resolve, reject) => {
        const socket = new WebSocket(`ws://${host}/`).on("error", reject).on("close", reject);
        socket.on("open", () => socket.send(JSON.stringify({ ...hello, takeOver: true })));
        socket.once("message", (data) => resolve({ number, ...JSON.parse(data) }));
      }),
  );
}

test.skipIf(process.platform === "win32")(
  "under ulimit -n 256, of 300 seats the last are refused and the rest are stored",
  async () => {
    const path = scratch();
    const command = [NODE, GIOC, "class", "room", "--serve", "0", "--listen", "0"];
    const options = { cwd: path(), env: { ...process.env, XDG_STATE_HOME: path() } };
    const host = spawn("sh", ["-c", 'ulimit -n 256; exec "$@"', "sh", ...command], options);
    onTestFinished(() => void host.kill("SIGKILL"));
    let said = "";
    for (const stream of [host.stdout, host.stderr]) stream.on("data", (data) => (said += data));
    await eventually(() => expect(said).toContain("Callers type"));
    const [, link] = /Join at (\S+)/.exec(said);

    const answers = await Promise.all(Array.from({ length: 300 }, (_, i) => askForSeat(link, i)));
    const seated = answers.filter(({ kind }) => kind === "seated");
    const refused = answers.filter(({ reason }) => reason?.includes("limit on open files"));
    expect([seated.length, refused.length]).toEqual([184, 116]);
    expect((await askForSeat(link, seated[0].number)).kind).toBe("seated");
    const caller = connect(Number(/telnet \S+ (\d+)/.exec(said)[1]), "127.0.0.1");
    expect((await caller.toArray()).join("")).toContain("the host is full");

    await eventually(() => expect(said).toContain("raise ulimit -n"));
    host.stdin.end("class start 1\n");
    expect((await once(host, "close"))[0], said).toBe(0);
    expect(said).not.toContain("not being stored");
    expect(readFileSync(path("room/class.log"), "utf8").match(/"kind":"seat"/g)).toHaveLength(184);
  },
);
