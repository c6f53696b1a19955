import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { constants } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { STILL_TIMERS } from "../../src/classroom/common/still-timers.ts";
import { ClassStore } from "../../src/classroom/host/class-store.ts";
import { openClassFolder } from "../../src/node/class-folder.ts";
import { nodeStateFolder } from "../../src/node/state-folder.ts";
import { scratch } from "../recording/scratch.ts";

const failure = (code) => Object.assign(new Error(code), { code, errno: -constants.errno[code] });

/** Windows cannot truncate a file that was opened to append. While `isFull`, a write stops three quarters through. */
function windowsDisk() {
  const disk = { isFull: false, isLocked: false };
  const { openSync, ftruncateSync, writeFileSync } = fs;
  const flagsOf = new Map();
  const mocks = {
    openSync(file, flags, mode) {
      const descriptor = openSync(file, flags, mode);
      flagsOf.set(descriptor, flags);
      return descriptor;
    },
    ftruncateSync(descriptor, size) {
      if (flagsOf.get(descriptor) === "a" || disk.isLocked) throw failure("EPERM");
      ftruncateSync(descriptor, size);
    },
    writeFileSync(file, text, options) {
      writeFileSync(file, disk.isFull ? text.slice(0, 0.75 * text.length) : text, options);
      if (disk.isFull) throw failure("ENOSPC");
    },
  };
  Object.assign(fs, mocks);
  syncBuiltinESMExports();
  onTestFinished(() => {
    Object.assign(fs, { openSync, ftruncateSync, writeFileSync });
    syncBuiltinESMExports();
  });
  return disk;
}

test.each([false, true])(
  "a class names a full disk, and opens whole after it; another program holds the file: %s",
  async (isLocked) => {
    const folder = await openClassFolder(scratch()("room"));
    const openStore = () => new ClassStore(folder, STILL_TIMERS, () => "12345678", vi.fn());
    const store = openStore();
    const before = folder.read("class.log");
    const disk = Object.assign(windowsDisk(), { isFull: true, isLocked });
    for (const [seat, name] of ["Ada", "Bo"].entries()) store.log({ kind: "seat", seat, name, key: name });
    expect([store.flush(), store.trouble]).toEqual([false, "no space left on device"]);
    expect(folder.read("class.log") === before).toBe(!isLocked);
    Object.assign(disk, { isFull: false, isLocked: false });
    expect(store.flush()).toBe(true);
    expect(folder.read("class.log").match(/"name":"\w+"/g)).toEqual(['"name":"Ada"', '"name":"Bo"']);
    expect(openStore().register.seats.map(({ name }) => name)).toEqual(["Ada", "Bo"]);
  },
);

test("the history and the progress keep no part of a line that did not fit", () => {
  vi.stubEnv("XDG_STATE_HOME", scratch()());
  onTestFinished(() => vi.unstubAllEnvs());
  const disk = windowsDisk();
  const kept = ["who\n", "slc all off-hook\n", "hmu\n"].map((line, i) => {
    disk.isFull = i === 1;
    return nodeStateFolder.append("history", line);
  });
  expect([kept, nodeStateFolder.read("history")]).toEqual([[true, false, true], "who\nhmu\n"]);
});
