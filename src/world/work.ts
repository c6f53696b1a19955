/**
 * A job that can take long. It yields its progress from 0 to 1 between slices,
 * and is resumed with true to make it stop early and tidily.
 */
export type Work<Result> = Generator<number, Result, boolean>;

/** How many of the simulator's timers make a slice: about a millisecond's worth. */
export const SLICE = 1000;

export function runToEnd<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next(false);
    if (step.done) return step.value;
  }
}

/** The same work, which goes on to its end even when it is told to stop. */
export function* unstoppable<Result>(work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next(false);
    if (step.done) return step.value;
    yield step.value;
  }
}
