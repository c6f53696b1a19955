// Made fixtures/released/stored, with Chromium. Only a build of commit ae25611 may be given to it:
// node test/launch.mjs test/released/pin-stored.mjs RELEASED/dist/gioc.js
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../web/browsers.ts";
import { Tab } from "../web/tab.ts";
import { FOLDER } from "./cases.mjs";
import { conversation } from "./conversation.mjs";
import { copyStored, MEND, runIn, STORED, STORED_CASES } from "./stored-cases.mjs";

const ROSTER = `Name,ID,Email
Ada Brill,17,ada@example.edu
Emeric Dunne,18,emeric@example.edu
Orla Finch,19,orla@example.edu
Pilar Gray,20,pilar@example.edu
Zoë Corvin,21,zoe@example.edu
`;
const OPEN_UP = readFileSync(`${FOLDER}scripts/solution-morning-startup.txt`, "utf8").trimEnd().split("\n");
const NOTICE = ["sim advance 4m", "ack all"];

const program = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), "gioc-"));
const work = join(scratch, "work");
const browser = await launchChromium();

function gioc(command, lines = []) {
  return runIn(work, program, { args: command.split(" "), input: lines.join("\n") });
}

function start(args) {
  const env = { ...process.env, XDG_STATE_HOME: work };
  const child = spawn(process.execPath, [program, ...args, "--json"], { cwd: work, env });
  const say = conversation(child.stdin, child.stdout);
  const ask = async (command) => JSON.parse((await say(command, /.*\n/))[0]);
  return { child, ask, exited: once(child, "exit") };
}

async function openTab(url) {
  const tab = new Tab(await (await browser.newContext()).newPage());
  await tab.page.goto(url);
  return tab;
}

/** Closes the tab as its user would, and stores all that the browser then keeps for the page. */
async function keepStorage(tab, file) {
  const context = tab.page.context();
  const url = tab.page.url();
  await tab.page.goto("about:blank");
  // An empty page at the same address reads the storage without the program running again.
  await context.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await tab.page.goto(url);
  const entries = await tab.page.evaluate(() => Object.entries(localStorage).sort());
  writeFileSync(STORED + file, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

async function holdClass() {
  writeFileSync(join(work, "roster.csv"), ROSTER);
  const host = start(["class", "class", "--serve", "0", "--roster", "roster.csv"]);
  const [, url] = await conversation(null, host.child.stderr)(null, /Join at (\S+)\n/);
  const sit = (name) => start(["join", url, "--trainee", name]);
  const seatHas = async (name, holds) => {
    while (!(await host.ask("class")).seats.some((seat) => seat.name === name && holds(seat)))
      await sleep(50);
  };
  const finish = (seat, lines) => {
    seat.child.stdin.end(lines.join("\n"));
    return seat.exited;
  };

  await host.ask("class start morning-startup");
  await finish(sit("Ada Brill"), ["hmu"]);
  await host.ask("class start failed-line");
  await finish(sit("Ada Brill"), ["hint", ...NOTICE, ...MEND]);

  const emeric = sit("Emeric Dunne");
  await emeric.ask("sim advance 4m");
  await emeric.ask("mend it");
  await seatHas("Emeric Dunne", ({ errors }) => errors === 1);
  await host.ask("class do Emeric sim fault tty140-tty141 channel-error");
  while (!(await emeric.ask("gli tty140-tty141")).text.includes("disabled")) await sleep(50);
  await finish(emeric, ["ack all"]);

  const orla = sit("Orla Finch");
  for (const line of [...NOTICE, "hint", "ask Who mends it?"]) await orla.ask(line);
  await seatHas("Orla Finch", ({ hints, asking }) => hints === 1 && asking);
  orla.child.kill();
  await orla.exited;

  // Zoë works on after the host has gone, so her browser alone has the mending.
  const zoe = await openTab(url);
  await zoe.click("Zoë Corvin");
  await zoe.shows("Briefing");
  await zoe.type(...NOTICE, "hint");
  await seatHas("Zoë Corvin", ({ hints }) => hints === 1);
  await finish(host, []);
  await zoe.type(...MEND, "bell off");
  await zoe.shows("The bell is off");
  await keepStorage(zoe, "seat-storage.json");
}

function makeProgress() {
  gioc("train failed-line --trainee Ada");
  gioc("train failed-line --trainee Ada", [...NOTICE, ...MEND]);
  gioc("train morning-startup --trainee Zoë", OPEN_UP);
  gioc("train failed-line --trainee Zoë", NOTICE);
}

async function workInPage() {
  gioc("page");
  const tab = await openTab("about:blank");
  // The page is given an address, since the storage would otherwise name its path on this machine.
  await tab.page.route("**/*", (route) => route.fulfill({ path: join(work, "gioc.html") }));
  await tab.page.goto("http://school.test/gioc.html");
  const download = (name) =>
    tab.download(
      () => tab.button("Download recording"),
      () => `${STORED}outputs/${name}`,
    );
  const choose = async (label, ...then) => {
    await tab.shows("The tour");
    await tab.type(label);
    await tab.shows(...then);
  };

  await choose("Your name", "name>");
  await tab.type("Zoë Corvin");
  await choose("Morning", "Briefing");
  await tab.type(...OPEN_UP, "finish");
  await tab.shows("Debrief");
  await download("page-passed.jsonl");
  await tab.button("Menu");

  // The long replies make the journal long enough to be kept in a compressed piece and a plain one.
  await choose("Console: Tech Square", "gioc>");
  await tab.type("sim speed 7", "sim pause", "slc all on-hook", "sim advance 20m");
  await tab.type(...Array(16).fill("stats all"), "sim fault tty101 channel-error", "sim advance 10m");
  await tab.type("sim rewind 5m", "warn all Grüße from the operator", "bell off");
  await tab.shows("The bell is off");
  await download("page-site.jsonl");
  await tab.button("Menu");

  await choose("A failed line", "Briefing");
  await tab.type(...NOTICE, "sim pause", "hint");
  await tab.shows("Hint 1");
  await download("page-exercise.jsonl");
  await keepStorage(tab, "page-storage.json");
}

try {
  rmSync(STORED, { recursive: true, force: true });
  mkdirSync(`${STORED}outputs`, { recursive: true });
  mkdirSync(work);
  await holdClass();
  makeProgress();
  await workInPage();
  for (const name of ["class", "roster.csv", "gioc/progress.jsonl", "gioc/seats"]) {
    cpSync(join(work, name), STORED + name, { recursive: true });
  }
  for (const one of STORED_CASES) {
    const { stdout, stderr, status } = runIn(copyStored(join(scratch, one.output)), program, one);
    if (status !== 0) throw new Error(stderr);
    writeFileSync(`${STORED}outputs/${one.output}`, stdout);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
