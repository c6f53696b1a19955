// Made the recordings and outputs in fixtures/released. Only a build of the released commit may be given to it:
// node test/released/pin.mjs RELEASED/dist/gioc.js
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { resolve } from "node:path";
import { cases, FOLDER } from "./cases.mjs";
import { conversation } from "./conversation.mjs";
import { runAmongReleased } from "./program.mjs";

const program = resolve(process.argv[2]);
const gioc = (args, script) => runAmongReleased(program, args, script);

function record(name, options, script = name) {
  gioc(`${options} --record recordings/${name}.jsonl`.split(" "), script);
}

async function recordLiveCallers() {
  const args = "run --json --site classroom --listen 127.0.0.1:0 --no-baud --record recordings/live.jsonl";
  const host = spawn(process.execPath, [program, ...args.split(" ")], { cwd: FOLDER });
  const [, port] = await conversation(null, host.stderr)(null, /127\.0\.0\.1\D(\d+)/);
  const say = conversation(host.stdin, host.stdout);
  const operate = (command) => say(command, /\n/);
  const call = async (number, answer, user) => {
    const socket = connect(Number(port), "127.0.0.1");
    const type = conversation(socket, socket);
    await type(null, /dial> /);
    await type(number, answer);
    if (user) await type(`login ${user}`, /logged in/);
    return { type, socket };
  };
  await call("1050", /BUSY/);
  await operate("slc all on-hook");
  const ada = await call("1050", /login Person/, "Ada Optics");
  await ada.type("complain the ribbon is dry", /has been told/);
  const zoe = await call("tty200", /login Person/, "Zoë Tides");
  await operate("sim advance 5m");
  await operate("warn all Good morning");
  await ada.type("logout", /dial> /);
  await operate("sim fault tty200 channel-error");
  await zoe.type("tty300", /login Person/);
  await operate("sim advance 5m");
  await operate("sim rewind 2m");
  await operate("sim fault tty140-tty142 ring-no-answer");
  await call("tty37", /NO ANSWER/);
  await call("1050", /login Person/, "Orla Ledger");
  await operate("bump Orla");
  const dropped = await call("1050", /login Person/, "Pilar Ledger");
  await once(dropped.socket.end(), "close");
  await call("1050", /login Person/, "Ines Lexicon");
  await operate("sim advance 5m");
  host.stdin.end();
  await once(host, "exit");
}

for (const folder of ["recordings", "outputs"]) {
  rmSync(FOLDER + folder, { recursive: true, force: true });
  mkdirSync(FOLDER + folder);
}
record("session", "run --site classroom --seed 8");
record("random-faults", "run --site sites/own.yaml --seed 4", "traffic");
record("passed", "train 3 --trainee Zoë", "solution-failed-line");
record("retried", "train 3 --trainee Ada");
record("continued", "resume recordings/unfinished.jsonl");
record("failed", "train 3 --trainee Emeric");
record("gamed", "train 6 --trainee Wanda");
record("silent-line", "train 6 --trainee Orla", "solution-silent-line");
record("shutdown", "train 8 --seed 5", "solution-orderly-shutdown");
await recordLiveCallers();

const statuses = {};
for (const { output, args, input } of cases()) {
  const { stdout, status } = gioc(args, input);
  writeFileSync(`${FOLDER}outputs/${output}`, stdout);
  statuses[output] = status;
}
writeFileSync(`${FOLDER}outputs/exit-statuses.json`, `${JSON.stringify(statuses, null, 2)}\n`);
