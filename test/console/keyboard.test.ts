import { expect, test, vi } from "vitest";
import { readKeys } from "../../src/console/keys/keyboard.ts";
import { isBound as isInKeymap, makeKeymap } from "../../src/console/keys/keymap.ts";
import { viewsWith } from "../../src/console/views/index.ts";
import { nodeTimers } from "../../src/node/timers.ts";

const isBound = (key) => isInKeymap(makeKeymap(viewsWith([]), false), key);

async function keysOf(chunks) {
  let input = null;
  const terminal = { open: (listener) => ({ input } = listener) };
  const keys = [];
  readKeys(terminal, nodeTimers, { isBound, pressed: ({ name, text }) => keys.push(text || `<${name}>`) });
  for (const chunk of [...chunks, "$"]) input(Buffer.from(chunk));
  await vi.waitFor(() => expect(keys.at(-1)).toBe("$"));
  return keys.slice(0, -1).join("");
}

test("keys are the same however their bytes are cut into chunks", async () => {
  const bytes = Buffer.from("a\x1b[A界\r\n\x1b[200~b\t\r\nc\x1b[201~\x1b[3~\x1b1");
  for (let cut = 0; cut < bytes.length; cut++) {
    expect(await keysOf([bytes.subarray(0, cut), bytes.subarray(cut)])).toBe(
      "a<up>界<enter>b <enter>c<delete><alt-1>",
    );
  }
});

test("Esc followed at once by another key is two keys", async () => {
  expect(await keysOf(["\x1bhmu\x1b\r\x1b\x1b[B\x1b\x03"])).toBe(
    "<escape>hmu<escape><enter><escape><down><escape><ctrl-c>",
  );
});

test("no binding takes a letter or digit from the prompt", () => {
  expect([..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789?#-*"].filter(isBound)).toEqual(
    [],
  );
});
