import type { Dispose, Timers } from "../../platform/timers.ts";
import { SECOND } from "../../text/duration.ts";
import {
  type FromHost,
  type FromSeat,
  type Link,
  type LinkListener,
  readFromHost,
} from "../common/messages.ts";

/** What keeps a connection from opening. */
export interface Obstacle {
  /** The host answers, so waiting will not help: someone has to act. */
  isHostUp: boolean;
  reason: string;
}

/** `obstacle` is what to blame if the link ends now, where that is known. */
type SeatLink = Link & { readonly obstacle?: Obstacle | null };

/** Opens a connection to the host. It calls none of the listener's functions before it returns. */
export type Connect = (listener: LinkListener & { opened(): void }) => SeatLink;

const FIRST_WAIT = 250;
const LONGEST_WAIT = 4 * SECOND;
/** After a shut lid or lost Wi-Fi a connection can be dead with no sign, so one that is silent this long is dropped. */
const PATIENCE = 12 * SECOND;

export interface HostLinkListener {
  opened(): void;
  heard(message: FromHost): void;
  lost(obstacle: Obstacle | null): void;
}

/** A seat's connection to the host, which is opened again whenever it is lost. */
export class HostLink {
  private readonly connect: Connect;
  private readonly timers: Timers;
  private readonly listener: HostLinkListener;
  private link: SeatLink | null = null;
  private isOpen = false;
  private wait = FIRST_WAIT;
  /** The wait for an answer, or with no link the wait before trying again. */
  private cancelTimer: Dispose | null = null;

  constructor(connect: Connect, timers: Timers, listener: HostLinkListener) {
    this.connect = connect;
    this.timers = timers;
    this.listener = listener;
    this.open();
  }

  /** The host answers every message. */
  send(message: FromSeat): void {
    if (!this.isOpen) return;
    this.link?.send(JSON.stringify(message));
    this.expectAnswer();
  }

  close(): void {
    const { link } = this;
    this.cancelTimer?.();
    [this.link, this.isOpen, this.cancelTimer] = [null, false, null];
    link?.close();
  }

  private open(): void {
    const link = this.connect({
      opened: () => {
        if (this.link !== link) return;
        this.isOpen = true;
        this.listener.opened();
      },
      received: (text) => {
        const message = this.link === link ? readFromHost(text) : null;
        if (!message) return;
        this.cancelTimer?.();
        this.cancelTimer = null;
        if (message.kind !== "refused") this.wait = FIRST_WAIT;
        this.listener.heard(message);
      },
      closed: () => this.link === link && this.lose(),
    });
    [this.link, this.cancelTimer] = [link, null];
    this.expectAnswer();
  }

  private expectAnswer(): void {
    this.cancelTimer ??= this.timers.after(PATIENCE, () => this.lose());
  }

  private lose(): void {
    const obstacle = this.link?.obstacle ?? null;
    this.close();
    this.cancelTimer = this.timers.after(this.wait, () => this.open());
    this.wait = Math.min(2 * this.wait, LONGEST_WAIT);
    this.listener.lost(obstacle);
  }
}
