import type { Dispose, Timers } from "../platform/timers.ts";
import { formatDuration } from "../text/duration.ts";
import { KEY_TIME_OUT_MS, type Key } from "../text/keys/decoder.ts";
import { printable } from "../text/printable.ts";
import { TypedLine } from "../text/typed-line.ts";
import { CallerKeys } from "./caller-keys.ts";
import { Allowance, type CallerLimits } from "./limits.ts";
import { bytesOf, type Piece, Printer } from "./printer.ts";
import { NO_PROTOCOL, type Protocol, TelnetProtocol } from "./telnet-protocol.ts";
import type { Wire } from "./wire.ts";

/** Whoever takes a connection's lines. None of these is called from inside `say` or `close`. */
export interface LineReader {
  /** Null while no line is wanted; what is typed meanwhile is kept. */
  readonly prompt: string | null;
  read(line: string): void;
  /** The client will not wait any longer for a prompt: it has typed Ctrl-C, or ended its input. */
  interrupt(how: "key" | "end"): void;
  closed(): void;
}

/** Ends a wire with a last row. */
export function dismiss(wire: Wire, row: string, lingerTime: number): void {
  wire.send(bytesOf(`${printable(row)}\r\n`));
  wire.close(lingerTime);
}

/** One client's wire as a terminal: lines come in, rows go out, and both are held to the limits. */
export class Connection {
  private readonly wire: Wire;
  private readonly timers: Timers;
  private readonly limits: CallerLimits;
  private readonly reader: LineReader;
  private readonly protocol: Protocol;
  private readonly keys: CallerKeys;
  private readonly editor: TypedLine;
  private readonly printer: Printer;
  private readonly input: Allowance;
  private cancelIdleTime: Dispose | null = null;
  private readonly typedAhead: Key[] = [];
  private lastReceived = 0;
  private cancelTurn: Dispose | null = null;
  /** The cursor stands after a prompt. */
  private prompted = false;
  private inputEnded = false;
  private open = true;

  constructor(wire: Wire, limits: CallerLimits, timers: Timers, reader: LineReader) {
    this.wire = wire;
    const telnet = wire.raw ? null : new TelnetProtocol();
    this.protocol = telnet ?? NO_PROTOCOL;
    this.limits = limits;
    this.editor = new TypedLine(limits.lineLength);
    this.timers = timers;
    this.reader = reader;
    this.keys = new CallerKeys(timers, (key) => this.pressed(key));
    this.printer = new Printer(timers, (pieces) => this.send(this.encode(pieces)));
    this.input = new Allowance(limits.input, timers);
    this.restartIdleTime();
    wire.open({
      received: (bytes) => this.receive(bytes),
      closed: () => this.close(""),
      // A script piped into nc ends its input early, and still wants its answers.
      ended: () => {
        this.keys.end();
        this.inputEnded = true;
        this.takeTurnSoon();
      },
    });
    // A client such as nc prints the offer as junk, so the first row is typed over it.
    if (telnet) this.send(Uint8Array.of(...telnet.offer(), ...bytesOf("\r\0")));
  }

  /** Prints rows, and then the prompt again with whatever had been typed after it. */
  say(rows: readonly string[], rate: number | null = null): void {
    if (!this.open) return;
    const text = rows.map((row) => `${printable(row)}\r\n`).join("");
    this.printer.print(this.prompted ? `\r\n${text}` : text, rate);
    this.prompted = false;
    this.takeTurnSoon();
  }

  hurry(): void {
    this.printer.hurry();
  }

  close(reason: string): void {
    if (!this.open) return;
    this.open = false;
    this.cancelIdleTime?.();
    this.cancelTurn?.();
    this.keys.end();
    if (this.prompted) this.printer.print("\r\n");
    this.printer.hurry();
    dismiss(this.wire, `${reason} Goodbye.`.trim(), this.limits.lingerTime);
    // Output can overflow inside a session's listener, where nobody may hang up.
    queueMicrotask(() => this.reader.closed());
  }

  private encode(pieces: readonly Piece[]): Uint8Array {
    const { protocol, keys } = this;
    return Uint8Array.from(
      pieces.flatMap((piece) => [
        ...(typeof piece === "string" ? protocol.escape(keys.encode(piece)) : piece),
      ]),
    );
  }

  private send(bytes: Uint8Array): void {
    const { wire, limits } = this;
    if (bytes.length === 0) return;
    wire.send(bytes);
    if (wire.unsent > limits.unsentOutput) {
      this.close(`Your terminal is not reading: the limit is ${limits.unsentOutput} bytes of unsent output.`);
    }
  }

  private receive(bytes: Uint8Array): void {
    if (!this.open) return;
    const { burst, perSecond } = this.limits.input;
    if (!this.input.spend(bytes.length) || this.typedAhead.length + bytes.length > burst) {
      this.close(`Too much input: the limit is ${burst} bytes at once and ${perSecond} a second.`);
      return;
    }
    if (this.timers.now() - this.lastReceived > KEY_TIME_OUT_MS) this.protocol.pause();
    this.lastReceived = this.timers.now();
    const { data, reply } = this.protocol.receive(bytes);
    this.send(reply);
    if (data.length === 0 || !this.open) return;
    this.restartIdleTime();
    this.keys.push(data);
  }

  private pressed(key: Key): void {
    if (!this.open) return;
    this.typedAhead.push(key);
    if (key.name === "ctrl-c") this.reader.interrupt("key");
    this.takeTurnSoon();
  }

  private restartIdleTime(): void {
    const { idleTime } = this.limits;
    this.cancelIdleTime?.();
    this.cancelIdleTime = this.timers.after(idleTime, () =>
      this.close(`Nothing was typed for ${formatDuration(idleTime)}, which is the idle limit.`),
    );
  }

  private takeTurnSoon(): void {
    this.cancelTurn ??= this.timers.soon(() => {
      this.cancelTurn = null;
      if (this.open) this.takeTurn();
    });
  }

  /** Reads one line at most, so that a long paste keeps neither the operator nor other callers waiting. */
  private takeTurn(): void {
    const { editor, reader, limits } = this;
    if (this.inputEnded) reader.interrupt("end");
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
  private edit(): LineEnd | null {
    const { editor } = this;
    let echo = "";
    let used = 0;
    let ends: LineEnd | null = null;
    for (const key of this.typedAhead) {
      used++;
      ends = lineEndOf(key, editor.text);
      if (ends) echo += ends === "cancelled" ? "^C\r\n" : "\r\n";
      // Other people read what a caller types, so nothing that could steer a terminal gets in.
      else if (printable(key.text) === key.text) echo += editor.press(key);
      if (ends || editor.text.length > this.limits.lineLength) break;
    }
    this.typedAhead.splice(0, used);
    if (this.protocol.echoing) this.printer.print(echo);
    return ends;
  }
}

type LineEnd = "entered" | "cancelled" | "end-of-input";

function lineEndOf({ name }: Key, typed: string): LineEnd | null {
  if (name === "enter") return "entered";
  if (name === "ctrl-c") return "cancelled";
  return name === "ctrl-d" && typed === "" ? "end-of-input" : null;
}
