/** A mistake in what the user gave us. Its message is shown as it is, with no stack trace. */
export class UserError extends Error {}

export interface Problem {
  file: string;
  /** From 1; null when the fault is in the file as a whole. */
  line: number | null;
  message: string;
}

/** Everything that is wrong with a file, one `file:line: message` a row. */
export class FileError extends UserError {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(describeProblem).join("\n"));
    this.problems = problems;
  }
}

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}${line === null ? "" : `:${line}`}: ${message}`;
}
