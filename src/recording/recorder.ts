import { type Stats, statSync } from "node:fs";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Companion, ConsoleHandle } from "../console/companion.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import { printable } from "../text/printable.ts";
import { FileError } from "../text/user-error.ts";
import { firstLine, isWorldEvent, type Subject } from "./format.ts";
import { Writer, whyNotWritable } from "./writer.ts";

/** Real milliseconds between writes while nobody types. */
const FLUSH_EVERY = 1000;

/** Appends a session to a file as it happens, and tells `sim save` whose session it is. Make it before boot. */
export class Recorder implements Companion {
  readonly subject: Subject;
  /** Where it is writing; null if it is not, or has had to stop. */
  file: string | null = null;
  private readonly session: Session;
  private writer: Writer | null = null;
  private console: ConsoleHandle | null = null;
  private warning: string | null = null;
  /** The time that the file has got to. */
  private reached: Millis = 0;
  private waited = 0;

  constructor(session: Session, { scenario = null, trainee = null }: Partial<Subject> = {}) {
    this.session = session;
    this.subject = { scenario, trainee };
    session.recorder = this;
  }

  /** Call it before boot. It throws a FileError if the file exists or cannot be made; a full disk only warns. */
  writeTo(file: string, { overwrite = false }: { overwrite?: boolean } = {}): void {
    try {
      this.writer = new Writer(file, overwrite);
    } catch (error) {
      throw new FileError([{ file, line: null, message: whyNotWritable(error, "--force") }]);
    }
    this.file = file;
    this.writer.add(firstLine(this.session, this.subject));
    this.flush();
    this.session.listen((event) => this.record(event));
  }

  isWriting({ dev, ino }: Stats): boolean {
    const own = this.file === null ? undefined : statSync(this.file, { throwIfNoEntry: false });
    return own?.dev === dev && own.ino === ino;
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
    if (this.warning !== null) this.warn(this.warning);
  }

  tick(elapsed: number): void {
    this.waited += elapsed;
    if (this.waited >= FLUSH_EVERY) this.flush();
  }

  badge(): string | null {
    return this.warning !== null ? "REC FAILED" : this.file === null ? null : "REC";
  }

  /** Ends the file, and says where it is. Without a console, call it yourself. */
  close(): readonly string[] {
    this.flush();
    this.writer?.close();
    this.writer = null;
    if (this.file !== null) return [`The recording is in ${this.file}`];
    return this.warning !== null && this.console ? [this.warning] : [];
  }

  private record(event: SessionEvent): void {
    this.reached = event.kind === "rewind" ? event.to : event.time;
    this.writer?.add(event);
    // A reply is heard before it is shown, so whatever was answered is in the file.
    if (!isWorldEvent(event) && event.kind !== "input") this.flush();
  }

  private flush(): void {
    const { writer, session } = this;
    this.waited = 0;
    if (writer === null) return;
    if (session.now > this.reached) writer.add({ kind: "clock", time: session.now });
    this.reached = Math.max(this.reached, session.now);
    writer.flush();
    if (writer.failure === null) return;
    this.warning = `${this.file}: the recording has stopped (${writer.failure}). The session goes on, and sim save FILE can still write all of it elsewhere.`;
    [this.writer, this.file] = [null, null];
    this.warn(this.warning);
  }

  private warn(warning: string): void {
    if (this.console) this.console.say("Recording", [warning], { warning: true });
    else process.stderr.write(`${printable(warning)}\n`);
  }
}
