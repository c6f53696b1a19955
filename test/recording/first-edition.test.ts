import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isWorldEvent } from "../../src/recording/format.ts";
import { transcript } from "../../src/recording/transcript.ts";
import { Room } from "../classroom/room.ts";
import { VirtualFolder } from "../classroom/virtual.ts";
import { readRecording } from "../on-node.ts";
import { recorded, resumed, scratch } from "./scratch.ts";

const SESSION = "fixtures/first-edition/session.jsonl";
const ATTEMPT = "failed-line-Ada-1.jsonl";
const inClass = (file) => `fixtures/first-edition/class/${file}`;
const answers = ({ entries }) =>
  entries.flatMap(({ kind, command, ok }) => (kind === "reply" ? [[command, ok]] : []));

test("a recording's commands mean what they meant, when it is resumed and when it is rewound", () => {
  const { session, divergence, heard } = resumed(SESSION);
  expect(divergence).toBeNull();
  expect(heard.filter(({ kind }) => kind === "message").map(({ line }) => line)).toEqual([0, 1]);
  session.execute("sim rewind 1s");
  const messages = [];
  session.addFold(() => ({ apply: (event) => event.kind === "message" && messages.push(event.line) }));
  expect(messages).toEqual([0, 1]);
  expect(session.execute("slc 1050 on-hook").ok).toBe(true);
});

test("its transcript shows names as they are shown today, except where they were typed", () => {
  const rows = [...transcript(readRecording(SESSION))];
  expect(rows.join("\n")).toContain("Bumped Quillow.Optics");
  expect(rows.filter((row) => row.includes("Quilllow") && !row.includes(">"))).toEqual([]);
});

test("a new recording is read in today's edition", () => {
  const file = scratch()("new.jsonl");
  recorded(file, ["slc all on-hook tty101 off-hook", "sim advance 20m", "warn all except tty100 Hello"]);
  expect(resumed(file).divergence).toBeNull();
});

test("a class's refused commands stay refused, so its events and marks stand", () => {
  const folder = new VirtualFolder();
  folder.files.set("class.log", readFileSync(inClass("class.log"), "utf8"));
  const room = new Room({ folder });
  room.pass();
  const before = readRecording(inClass(ATTEMPT));
  const after = room.recording(ATTEMPT);
  expect(room.seats()).toMatchObject([{ name: "Ada", score: 33, errors: 6 }]);
  expect(answers(after)).toEqual(answers(before));
  expect(after.entries.filter(isWorldEvent)).toEqual(before.entries.filter(isWorldEvent));
});

test("a class takes today's edition, before and after a restart", () => {
  const room = new Room();
  const ada = room.join("Ada");
  room.tell("class start failed-line");
  ada.type("sim advance 4m", "ack 1050 tty37", "repair disabled", "sim advance 11m", "slc repaired on-hook");
  expect(ada.finish().score).toBe(100);
  room.pass();
  room.killHost();
  room.startHost();
  room.pass();
  expect(room.seats()).toMatchObject([{ score: 100, errors: 0 }]);
});
