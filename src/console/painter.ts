import { EventEmitter } from "node:events";
import { Writable } from "node:stream";
import { type Instance, render } from "ink";
import type { ReactNode } from "react";
import type { Size } from "../../components/screen-state.ts";

const CLEAR = "\x1b[H\x1b[2J";

/**
 * What Ink takes for its keyboard. The console reads the real one itself, and hands on only the keys
 * that belong to an open field, one at a time, so that none can overtake another.
 */
class FieldInput extends EventEmitter {
  readonly isTTY = true;
  private waiting: string | null = null;
  readonly setRawMode = (): void => {};
  readonly setEncoding = this.setRawMode;
  readonly ref = this.setRawMode;
  readonly unref = this.setRawMode;

  read(): string | null {
    const { waiting } = this;
    this.waiting = null;
    return waiting;
  }

  type(sequence: string): void {
    this.waiting = sequence;
    this.emit("readable");
  }
}

/** Ink, on a screen of one size. After a resize the terminal's contents are anyone's guess, so a new one is made. */
export class Painter {
  readonly size: Size;
  private readonly input = new FieldInput();
  private readonly ink: Instance;
  private stopped = false;

  constructor(size: Size, onError: (error: unknown) => void) {
    let lead = CLEAR;
    const stdout = new Writable({
      decodeStrings: false,
      write: (text: string, _, done) => {
        if (!this.stopped) process.stdout.write(lead + text);
        lead = "";
        done();
      },
    });
    this.size = size;
    this.ink = render(null, {
      stdout: Object.assign(stdout, { isTTY: true, columns: size.width, rows: size.height }),
      stdin: this.input as unknown as NodeJS.ReadStream,
      // Without this, Ink draws nothing until exit when CI is set.
      interactive: true,
      incrementalRendering: true,
      exitOnCtrlC: false,
      patchConsole: false,
      isScreenReaderEnabled: false,
      // The console paces its own frames.
      maxFps: 1000,
    });
    this.ink.waitUntilExit().catch(onError);
  }

  paint(screen: ReactNode): void {
    this.ink.rerender(screen);
  }

  typeInField(sequence: string): void {
    this.input.type(sequence);
  }

  stop(): void {
    this.stopped = true;
    this.ink.unmount();
  }
}
