export interface WireListener {
  received(bytes: Uint8Array): void;
  /** The far end will send no more, but may still be reading. */
  ended(): void;
  closed(): void;
}

/** Something in the directory: what to type for it, and what it is. */
export interface Listing {
  dial: string;
  note: string;
}

/** A caller's latest call: the line that they have, and what each module did for them. */
export interface CallSight {
  line: string | null;
  steps: readonly { module: string; text: string }[];
}

/** What a page shows beside the paper. `directory` is empty during a call. */
export interface Sight extends CallSight {
  directory: readonly Listing[];
}

/** The bytes to and from one caller's terminal, whatever carries them. */
export interface Wire {
  /** The far end speaks no Telnet, and echoes for itself: it gets no offer, and every byte from it is text. */
  readonly raw?: boolean;
  /** Nothing is received until this is called. */
  open(listener: WireListener): void;
  /** Does nothing once the wire is closed. */
  send(bytes: Uint8Array): void;
  /** Only for a far end that can show more than the paper. */
  show?(sight: Sight): void;
  /** How many bytes wait because the far end is not reading. */
  readonly unsent: number;
  /** Sends what waits, and gives the far end this long to read it. */
  close(lingerTime: number): void;
}

/** A way in for callers, such as a telnet port. It outlasts the exchanges that it serves. */
export interface Entrance {
  /** What to tell a class: a few words for the header, and rows under a title. */
  readonly invitation: { badge: string; title: string; rows: string[] };
  /** Hands over each wire that comes, and those that have been waiting, until disposed of. */
  open(admit: (wire: Wire) => void, onError: (error: Error) => void): () => void;
}
