/** The site's words, as types alone, so that every layer and the screen can share them. */

/** Simulated milliseconds: a length of time, or an instant counted from boot. Always whole. */
export type Millis = number;

/** A line's place in the line table. */
export type LineId = number;

export type Status = "active" | "on-hook" | "off-hook" | "disabled";

/** What the operator may ask for. Only a caller makes a line active. */
export type RequestedStatus = Exclude<Status, "active">;

export type PendingStatus = "off-hook" | "disabled";

export type FaultKind = "channel-error" | "no-response" | "ring-no-answer" | "noisy";

export type CallOutcome = "connected" | "busy" | "no-answer" | "ignored" | "wrong-terminal" | "taken";

/** Why a user-process-group ended. The Answering Service is never told. */
export type Ending =
  | "logout"
  | "hangup"
  | "wrong-terminal"
  | "login-failed"
  | "login-timeout"
  | "allotment"
  | "bump"
  | "shutdown"
  /** Another process got the line first. */
  | "line-taken"
  /** It had not claimed its line when the hold ran out. */
  | "stalled";

/** `closing` lasts from the shutdown command until the service returns to System Control. */
export type Phase = "up" | "closing" | "down";

export type Module =
  | "terminal"
  | "pbx"
  | "data-set"
  | "gioc"
  | "interrupt-handler"
  | "ipc"
  | "answering-service"
  | "reserver"
  | "process-group"
  | "operator"
  | "shared-segment"
  | "line-management"
  | "interface-module"
  | "gim"
  | "diagnostics"
  | "system-control"
  | "rival"
  | "processor";

/** What the telephone or the terminal's lamp tells a caller. On a direct line, `carrier` is only the lamp. */
export type Signal = "busy" | "ringing" | "carrier" | "dropped";

/** What the system types on a user's terminal. */
export type Output =
  | { kind: "greeting"; line: string }
  | { kind: "logged-in"; user: string }
  | { kind: "message"; text: string }
  | { kind: "logged-out"; ending: Ending }
  /** Another process's output, in place of the greeting. */
  | { kind: "taken" };

/** What a user types that the system acts on. */
export type Typed =
  { kind: "login"; user: string; valid: boolean; allotment: Millis | null } | { kind: "logout" };

/** What a hop does, for those who draw it or put it in other words. */
export type Step =
  // A call, from outside.
  | "dial"
  | "switch-on"
  | "in-use"
  | "hunt"
  | "busy"
  | "answer"
  | "no-answer"
  | "arrival"
  // A call, inside.
  | "interrupt"
  | "wakeup"
  | "ignore"
  | "create-group"
  | "hold"
  | "free"
  | "allocate"
  | "refuse"
  | "rival-asks"
  | "rival-takes"
  | "rival-leaves"
  | "greet"
  | "login"
  | "message"
  // Its end.
  | "logout"
  | "hang-up"
  | "noise"
  | "group-ends"
  | "destroy-group"
  // A command.
  | "command"
  | "request"
  | "read-request"
  | "want"
  | "pending"
  | "interface"
  | "build"
  | "execute"
  | "no-response"
  | "set-data-set"
  | "reply"
  | "wake-operator"
  | "read-reply"
  // A fault.
  | "fault"
  | "channel-error"
  | "disable"
  | "alert"
  | "read-alert";

export type DataSetState = "auto-answer" | "busy" | "unattended";
