import { afterEach, expect, test, vi } from "vitest";
import { Claims } from "../../src/classroom/host/claims.ts";
import { ClassStore } from "../../src/classroom/host/class-store.ts";
import { Mirror } from "../../src/classroom/host/mirror.ts";
import { Outbox } from "../../src/classroom/seat/outbox.ts";
import { simulateClass } from "./simulate-class.ts";

const SEEDS = Array.from({ length: Number(process.env.GIOC_CLASS_SEEDS ?? 12) }, (_, i) => i + 1);

afterEach(() => vi.restoreAllMocks());

test("through any weather, every recording of the host's equals its seat's", () => {
  const totals = {};
  for (const seed of SEEDS) {
    try {
      for (const [name, count] of Object.entries(simulateClass(seed)))
        totals[name] = (totals[name] ?? 0) + count;
    } catch (error) {
      throw new Error(`seed ${seed}: ${error.message}`, { cause: error });
    }
  }
  if (process.env.GIOC_CLASS_SEEDS) console.log(totals);
  for (const count of Object.values(totals)) expect(count).toBeGreaterThan(SEEDS.length);
}, 3_600_000);

test.each([
  [
    "the host answers before its disk has the step",
    () => vi.spyOn(ClassStore.prototype, "whenStored").mockImplementation((action) => action()),
    /called stored is gone|never stored/,
  ],
  [
    "the host takes a repeated step twice",
    () => {
      const { add } = Mirror.prototype;
      vi.spyOn(Mirror.prototype, "add").mockImplementation(function (steps) {
        const isRepeated = this.stepCount === 5;
        add.call(this, isRepeated ? [steps[0], ...steps] : steps);
      });
    },
    /differs from the seat's/,
  ],
  [
    "a seat forgets over a reload what it has not yet sent",
    () => vi.spyOn(Outbox.prototype, "unstored", "get").mockReturnValue([]),
    /differs from the seat's/,
  ],
  [
    "admitting one trainee lets in whoever else is asking",
    () => {
      const { admit } = Claims.prototype;
      vi.spyOn(Claims.prototype, "admit").mockImplementation(function () {
        for (const seat of this.seats) admit.call(this, seat, this.on(seat)[0]);
      });
    },
    /without the instructor's word/,
  ],
])("it catches the planted fault that %s", (_, plant, complaint) => {
  plant();
  expect(() => {
    for (const seed of SEEDS) simulateClass(seed);
  }).toThrow(complaint);
});
