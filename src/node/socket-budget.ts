import type { Socket } from "node:net";

/** Node's own descriptors, which are about 20, and those that storing a class or a recording needs. */
const KEPT_FOR_FILES = 40;
/** Room to load the page, to be told that the host is full, and for seats that come back. */
const KEPT_FOR_PASSERS = 32;
const LEAST_SOCKETS = 4;

/** The part of Node's diagnostic report that is read here. Windows has no such limits. */
interface Report {
  userLimits?: { open_files?: { soft: number | "unlimited" } };
}

function openFileLimit(): number {
  // Otherwise the report looks up the name of each socket's far end.
  Object.assign(process.report, { excludeNetwork: true });
  const limit = (process.report.getReport() as Report).userLimits?.open_files?.soft;
  return typeof limit === "number" ? limit : Number.POSITIVE_INFINITY;
}

/** Sockets and files count against one limit. This keeps sockets from using it up, or nothing could be stored. */
export class SocketBudget {
  /** How many seats and callers can stay connected. */
  readonly places: number;
  private readonly mostSockets: number;
  private sockets = 0;
  private staying = 0;
  private hasBeenFull = false;

  constructor(fileLimit: number) {
    this.mostSockets = Math.max(LEAST_SOCKETS, fileLimit - KEPT_FOR_FILES);
    this.places = this.mostSockets - Math.min(KEPT_FOR_PASSERS, Math.floor(this.mostSockets / 2));
  }

  /** What a newcomer is told when there is no place. */
  get refusal(): string {
    return `the host is full: its limit on open files allows ${this.places} connections`;
  }

  /** What the instructor is told, once that has happened. */
  get warning(): string | null {
    if (!this.hasBeenFull) return null;
    return `The limit on open files allows only ${this.places} connections, so newcomers were refused. Quit, raise ulimit -n, and start again.`;
  }

  get isFull(): boolean {
    return this.staying >= this.places;
  }

  /** Counts a new socket until it closes. If there is no room it is closed, and the result is false. */
  accept(socket: Socket): boolean {
    if (this.sockets >= this.mostSockets) {
      socket.destroy();
      return false;
    }
    this.sockets++;
    socket.once("close", () => this.sockets--);
    return true;
  }

  /** Counts an accepted socket as a seat's or a caller's. False if it is one too many, and should be sent away. */
  stay(socket: Pick<NodeJS.EventEmitter, "once">): boolean {
    const hasPlace = !this.isFull;
    this.hasBeenFull ||= !hasPlace;
    this.staying++;
    socket.once("close", () => this.staying--);
    return hasPlace;
  }
}

let shared: SocketBudget | undefined;

/** The limit is the process's, so all of its servers share one budget. */
export function processBudget(): SocketBudget {
  shared ??= new SocketBudget(openFileLimit());
  return shared;
}
