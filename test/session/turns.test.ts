import { expect, test } from "vitest";
import { TURN, Turns, takeTurn } from "../../src/session/turns.ts";

/** A job of so many steps, each of which takes a millisecond. */
function job(steps) {
  const waiting = new Set();
  const work = {
    done: 0,
    waiting,
    step: () => ++work.done < steps,
    timers: {
      now: () => work.done,
      soon(action) {
        waiting.add(action);
        return () => waiting.delete(action);
      },
    },
    runNext() {
      const [action] = waiting;
      waiting.delete(action);
      action();
    },
  };
  return work;
}

test.each([
  [2, undefined, false, 2],
  [TURN, undefined, false, TURN],
  [50, undefined, true, TURN],
  [50, 30, true, 30],
  [50, 0, true, 1],
])("of %d steps, a turn of length %s leaves more: %s, after %d", (steps, length, more, done) => {
  const work = job(steps);
  expect([takeTurn(work.timers, work.step, length), work.done]).toEqual([more, done]);
});

test("turns follow one another until the work is done, however often they are asked for", () => {
  const work = job(2 * TURN);
  const turns = new Turns(work.timers, work.step);
  turns.wake();
  turns.wake();
  turns.takeNow();
  expect([work.done, work.waiting.size]).toEqual([0, 1]);
  work.runNext();
  expect([work.done, work.waiting.size]).toEqual([TURN, 1]);
  work.runNext();
  expect([work.done, work.waiting.size]).toEqual([2 * TURN, 0]);
});

test("cancelled turns hold no timer, and can be taken up again", () => {
  const work = job(50);
  const turns = new Turns(work.timers, work.step);
  turns.takeNow();
  turns.cancel();
  expect([work.done, work.waiting.size]).toEqual([TURN, 0]);
  turns.takeNow();
  expect([work.done, work.waiting.size]).toEqual([2 * TURN, 1]);
});
