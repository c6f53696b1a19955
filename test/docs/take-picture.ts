// Makes the README's moving picture: runs the built console in a pseudo-terminal, and films its screen.
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Pty } from "../terminal/pty.ts";
import { Film } from "./film.ts";

/** Real milliseconds between frames, while the site runs. */
const FRAME = 500;
const KEYS_A_FRAME = 4;

const gioc = new Pty(["--seed", "5", "--speed", "240"], {
  columns: 120,
  rows: 30,
  env: { COLORTERM: "truecolor" },
});
const film = new Film(gioc.terminal);

async function watch(frames) {
  for (let i = 0; i < frames; i++) {
    await sleep(FRAME);
    film.add(FRAME);
  }
}

async function type(command) {
  for (let typed = 0; typed < command.length; typed += KEYS_A_FRAME) {
    gioc.send(command.slice(typed, typed + KEYS_A_FRAME));
    await gioc.shows(`gioc> ${command.slice(0, typed + KEYS_A_FRAME).trim()}`);
    film.add(typed + KEYS_A_FRAME < command.length ? 140 : 600);
  }
  gioc.press("enter");
  await gioc.shows(new RegExp(`^ > ${command}`, "m"));
}

try {
  await gioc.shows("gioc>");
  film.add(1500);
  await type("set_line_config all on-hook");
  await watch(12);
  await type("sim fault tty101 channel-error");
  await gioc.shows("tty101 disabled");
  film.add(2000, { poster: true });
  await type("repair tty101");
  while (!gioc.screen.includes("repaired")) await watch(1);
  film.add(1500);
  await type("set_line_config tty101 on-hook");
  await type("ack all");
  await watch(5);
  film.add(2500);
  writeFileSync(new URL("../../docs/console.svg", import.meta.url), film.svg);
} finally {
  gioc.dispose();
}
