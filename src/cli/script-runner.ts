import { reportHops } from "../commands/trace.ts";
import { Notices } from "../folds/notices.ts";
import type { Reply } from "../session/reply.ts";
import type { Session } from "../session/session.ts";
import { printable } from "../text/printable.ts";
import { describeProblem } from "../text/user-error.ts";

export interface ScriptOutput {
  out(rows: string): void;
  error(row: string): void;
}

/** JSON on one line. It leaves C1 controls and the like as they are, so they are escaped here. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Runs a script a line at a time, and prints each reply as text or JSON. Make it before the session boots. */
export class ScriptRunner {
  failed = false;
  /** The script has said `quit`. */
  finished = false;
  private readonly session: Session;
  private readonly file: string;
  private readonly json: boolean;
  private readonly output: ScriptOutput;
  private notices: Notices;
  private lineNumber = 0;

  constructor(session: Session, file: string, json: boolean, output: ScriptOutput) {
    this.session = session;
    this.file = file;
    this.json = json;
    this.output = output;
    this.notices = new Notices(session.configuration);
    session.listen((event) => this.notices.apply(event));
  }

  run(text: string): void {
    this.lineNumber++;
    const reply = this.finished ? null : this.session.execute(text);
    if (reply === null) return;
    this.finished = reply.effect?.kind === "quit";
    if (this.json) this.output.out(jsonLine(this.toJson(reply)));
    else this.print([`> ${reply.command}`, ...this.takeHops().rows, ...(reply.ok ? reply.rows : [])]);
    if (reply.ok) return;
    this.failed = true;
    const message = reply.rows.join(" ");
    this.output.error(printable(describeProblem({ file: this.file, line: this.lineNumber, message })));
  }

  /** Prints what no reply has carried, such as the alerts of a boot followed by an empty script. */
  flush(): void {
    if (!this.json) this.print([]);
  }

  private print(rows: readonly string[]): void {
    const all = [...rows, ...this.takeNotices().rows()];
    if (all.length > 0) this.output.out(all.map(printable).join("\n"));
  }

  private toJson({ command, ok, time, rows, data }: Reply): object {
    const { alerts, repairs, complaints, complaintCount } = this.takeNotices();
    const hops = this.takeHops();
    return {
      command,
      ok,
      time: time / 1000,
      alerts,
      ...(ok ? { text: rows.join("\n") } : { error: rows.join(" ") }),
      ...(repairs.length > 0 && { repairs }),
      ...(complaintCount > 0 && { complaints, complaint_count: complaintCount }),
      ...(hops.rows.length > 0 && hops.data),
      ...data,
    };
  }

  private takeNotices(): Notices {
    const { notices } = this;
    this.notices = new Notices(this.session.configuration);
    return notices;
  }

  private takeHops(): ReturnType<typeof reportHops> {
    const { traced } = this.session;
    const report = reportHops(this.session, traced?.hops.splice(0) ?? []);
    if (traced?.dropped) {
      report.rows.unshift(`(${traced.dropped} earlier hops are left out)`);
      report.data.trace_left_out = traced.dropped;
      traced.dropped = 0;
    }
    return report;
  }
}
