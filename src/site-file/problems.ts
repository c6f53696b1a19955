import { FileError, type Problem, UserError } from "../text/user-error.ts";

/** More than anyone will mend in one go; finding them all in a wrong 16 MB file would take minutes. */
export const MAX_PROBLEMS = 1000;

/** Where something was written, so that a fault found later can be laid at its line. */
export interface Place {
  readonly line: number | null;
  report(message: string): void;
}

/** Gathers what is wrong with a file and the files that it names, to be shown all at once. */
export class Problems {
  readonly #found: Problem[] = [];

  get count(): number {
    return this.#found.length;
  }

  add(problem: Problem): void {
    this.#found.push(problem);
    if (this.#found.length < MAX_PROBLEMS) return;
    const last = { file: problem.file, line: null, message: "stopped at 1,000 errors; mend these first" };
    throw new FileError([...this.#inOrder(), last]);
  }

  /** For a fault that leaves nothing more to read. */
  stop(problem: Problem): never {
    this.#found.push(problem);
    throw new FileError(this.#inOrder());
  }

  at(file: string, line: number | null): Place {
    return { line, report: (message) => this.add({ file, line, message }) };
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw new FileError(this.#inOrder());
  }

  #inOrder(): Problem[] {
    const files = [...new Set(this.#found.map(({ file }) => file))];
    return this.#found.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

/** The result of `work`, or undefined with its UserError reported at `place`. */
export function attempt<T>(place: Place, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof FileError) throw error;
    place.report(error.message);
    return undefined;
  }
}
