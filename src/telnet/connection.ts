import type { Socket } from "node:net";
import { formatDuration } from "../text/duration.ts";
import { printable } from "../text/printable.ts";
import { Allowance, type Limits } from "./limits.ts";
import { type Keystroke, LineEditor } from "./line-editor.ts";
import { Printer } from "./printer.ts";
import { INTERRUPT, TelnetProtocol } from "./protocol.ts";

/** Whoever takes a connection's lines. None of these is called from inside `say` or `close`. */
export interface LineReader {
  /** Null while no line is wanted; what is typed meanwhile is kept. */
  readonly prompt: string | null;
  read(line: string): void;
  /** The client will not wait any longer for a prompt. */
  interrupt(): void;
  closed(): void;
}

/** Ends a socket with a last row. It is read for a while yet, since a reset could overtake that row. */
export function dismiss(socket: Socket, row: string, lingerTime: number): void {
  if (socket.destroyed) return;
  socket.end(`${printable(row)}\r\n`);
  socket.resume();
  const timer = setTimeout(() => socket.destroy(), lingerTime).unref();
  socket.once("close", () => clearTimeout(timer));
}

/** One client's socket as a terminal: lines come in, rows go out, and both are held to the limits. */
export class Connection {
  private readonly socket: Socket;
  private readonly limits: Limits;
  private readonly reader: LineReader;
  private readonly protocol = new TelnetProtocol();
  private readonly editor = new LineEditor();
  private readonly printer = new Printer((bytes) => this.send(bytes));
  private readonly input: Allowance;
  private readonly idle: NodeJS.Timeout;
  private typedAhead = "";
  private turn: NodeJS.Immediate | null = null;
  /** The cursor stands after a prompt. */
  private prompted = false;
  private inputEnded = false;
  private open = true;

  constructor(socket: Socket, limits: Limits, reader: LineReader) {
    this.socket = socket;
    this.limits = limits;
    this.reader = reader;
    this.input = new Allowance(limits.input);
    this.idle = setTimeout(
      () => this.close(`Nothing was typed for ${formatDuration(limits.idleTime)}, which is the idle limit.`),
      limits.idleTime,
    );
    socket.on("data", (bytes: Buffer) => this.receive(bytes));
    socket.on("close", () => this.close(""));
    // A script piped into nc ends its input early, and still wants its answers.
    socket.on("end", () => {
      this.inputEnded = true;
      this.takeTurnSoon();
    });
    // A raw client prints the offer as junk, so the first row is typed over it.
    this.send(Buffer.concat([this.protocol.offer(), Buffer.from("\r\0")]));
  }

  /** Prints rows, and then the prompt again with whatever had been typed after it. */
  say(rows: readonly string[], baud: number | null = null): void {
    if (!this.open) return;
    const text = rows.map((row) => `${printable(row)}\r\n`).join("");
    this.printer.print(this.prompted ? `\r\n${text}` : text, baud);
    this.prompted = false;
    this.takeTurnSoon();
  }

  hurry(): void {
    this.printer.hurry();
  }

  close(reason: string): void {
    if (!this.open) return;
    this.open = false;
    clearTimeout(this.idle);
    if (this.prompted) this.printer.print("\r\n");
    this.printer.hurry();
    dismiss(this.socket, `${reason} Goodbye.`.trim(), this.limits.lingerTime);
    // Output can overflow inside a session's listener, where nobody may hang up.
    queueMicrotask(() => this.reader.closed());
  }

  private send(bytes: Uint8Array): void {
    const { socket, limits } = this;
    if (bytes.length === 0 || !socket.writable) return;
    socket.write(bytes);
    if (socket.writableLength > limits.unsentOutput) {
      this.close(`Your terminal is not reading: the limit is ${limits.unsentOutput} bytes of unsent output.`);
    }
  }

  private receive(bytes: Buffer): void {
    if (!this.open) return;
    const { burst, perSecond } = this.limits.input;
    if (!this.input.spend(bytes.length) || this.typedAhead.length + bytes.length > burst) {
      this.close(`Too much input: the limit is ${burst} bytes at once and ${perSecond} a second.`);
      return;
    }
    const { text, reply } = this.protocol.receive(bytes);
    this.send(reply);
    if (text === "" || !this.open) return;
    this.idle.refresh();
    this.typedAhead += text;
    if (text.includes(INTERRUPT)) this.reader.interrupt();
    this.takeTurnSoon();
  }

  private takeTurnSoon(): void {
    this.turn ??= setImmediate(() => {
      this.turn = null;
      if (this.open) this.takeTurn();
    });
  }

  /** Reads one line at most, so that a long paste keeps neither the operator nor other callers waiting. */
  private takeTurn(): void {
    const { editor, reader, limits } = this;
    if (this.inputEnded) reader.interrupt();
    if (reader.prompt === null) return;
    if (!this.prompted) {
      this.prompted = true;
      this.printer.print(reader.prompt + (this.protocol.echoing ? editor.text : ""));
      this.printer.print(this.protocol.goAhead);
    }
    const ends = this.edit();
    if (!this.open) return;
    if (editor.text.length > limits.lineLength) {
      this.close(`That line is too long: the limit is ${limits.lineLength} characters.`);
    } else if (ends === "end-of-input" || (!ends && this.inputEnded)) this.close("");
    else if (ends) {
      const line = editor.take().trim();
      this.prompted = false;
      if (ends === "cancelled" || line === "") this.hurry();
      else reader.read(line);
      this.takeTurnSoon();
    }
  }

  /** Feeds the editor up to the end of a line, or one character past the longest. */
  private edit(): Keystroke["ends"] {
    let echo = "";
    let used = 0;
    let ends: Keystroke["ends"];
    for (const key of this.typedAhead) {
      const stroke = this.editor.press(key);
      echo += stroke.echo;
      used += key.length;
      ends = stroke.ends;
      if (ends || this.editor.text.length > this.limits.lineLength) break;
    }
    this.typedAhead = this.typedAhead.slice(used);
    if (this.protocol.echoing) this.printer.print(echo);
    return ends;
  }
}
