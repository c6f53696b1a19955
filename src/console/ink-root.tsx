import { type Instance, type RenderOptions, render } from "ink";
import { Component, type ReactNode } from "react";
import { ClickContext, ClickMap } from "../../components/clicks.ts";

// Ink needs this one thing of ES2024, which Node 20 and Safari 16 lack.
(Promise as { withResolvers?: () => object }).withResolvers ??= () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { ...settlers, promise };
};

const nothing = (): void => {};

/** Keys never reach Ink, but ink-text-input asks it for a keyboard. */
const NO_KEYBOARD = {
  isTTY: true,
  setRawMode: nothing,
  setEncoding: nothing,
  ref: nothing,
  unref: nothing,
  addListener: nothing,
  removeListener: nothing,
};

/** Keeps an error that a component throws from Ink, which would draw it on the screen. */
class ErrorBoundary extends Component<{ children: ReactNode; onError(error: unknown): void }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/** One tree of Ink components, drawn to rows of text and not to a terminal. */
export class InkRoot {
  readonly clicks = new ClickMap();
  private readonly ink: Instance;
  private frame = "";

  constructor(width: number) {
    // As much of a stream as Ink uses.
    const output = {
      columns: width,
      rows: 1,
      write: (text: string, done?: () => void): boolean => {
        this.frame = text;
        done?.();
        return true;
      },
    };
    const streams = { stdout: output, stderr: output, stdin: NO_KEYBOARD } as unknown as RenderOptions;
    this.ink = render(null, {
      ...streams,
      // In this mode Ink writes each frame whole and at once, and moves no cursor.
      debug: true,
      interactive: false,
      exitOnCtrlC: false,
      patchConsole: false,
      isScreenReaderEnabled: false,
    });
  }

  /** It throws whatever a component does. */
  draw(tree: ReactNode): string[] {
    const errors: unknown[] = [];
    this.ink.rerender(
      <ErrorBoundary onError={(error) => errors.push(error)}>
        <ClickContext value={this.clicks}>{tree}</ClickContext>
      </ErrorBoundary>,
    );
    if (errors.length > 0) throw errors[0];
    return this.frame.split("\n");
  }

  close(): void {
    this.ink.unmount();
  }
}
