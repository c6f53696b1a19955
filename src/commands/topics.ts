import { marked } from "./origin.ts";

export interface Topic {
  name: string;
  /** Other words that lead here. */
  also: readonly string[];
  summary: string;
  paragraphs: readonly string[];
}

export const LINES_ARE =
  "LINES is names (tty100), ranges (tty100-tty107, or tty100-107), star patterns (tty1*), types (1050, or -type 1050), or all. A status (active, or -status active) narrows any of these, or stands alone. LINES except LINES leaves some out.";

/** What `help` teaches besides the commands. */
export const TOPICS: readonly Topic[] = [
  {
    name: "states",
    also: ["on-hook", "off-hook", "active", "disabled", "pending", "repaired", "status"],
    summary: "What on-hook and the other states mean",
    paragraphs: [
      marked(
        "on-hook means ready to answer. Think of a telephone: with the receiver on its hook, it can ring.",
        "thesis",
      ),
      marked("off-hook means closed. The receiver is lifted, so callers hear a busy signal.", "thesis"),
      marked("active means in use: a user's process group has the line.", "thesis"),
      marked(
        "disabled means out of order. The line stays so until you return it by its own name, or with -status repaired once field service has reported.",
        "thesis",
      ),
      marked(
        "pending is a state that an active line will take when its user leaves. The Answering Service cannot throw anyone off. The idea is in the thesis, but not the word.",
        "ours",
      ),
      marked("repaired picks the disabled lines that field service has reported on.", "ours"),
    ],
  },
  {
    name: "lines",
    also: ["names", "ranges", "durations", "syntax", "except"],
    summary: "How to write lines and durations",
    paragraphs: [
      LINES_ARE,
      "A status is active, on-hook, off-hook, disabled, pending, or repaired (disabled, and field service has reported). Several types or statuses may be given: repair 1050 2741 disabled.",
      "All that follows except says which lines to leave out: test_line 1050 except tty100-103. A line's name wins over a type, a status or except; -type and -status always mean a type and a status.",
      "A DURATION is written 90s, 10m, 1h30m or 2d.",
      "Letter case and extra spaces do not matter, nor does onhook or on_hook for on-hook. A # outside quotes starts a comment.",
    ],
  },
  {
    name: "types",
    also: ["connections", "switched", "dedicated", "dedicated-data-set", "dedicated-direct"],
    summary: "Line types and the three kinds of connection",
    paragraphs: [
      marked(
        "A line type is a name for the lines that serve one kind of terminal, such as 1050. Each type has one of three connections, which the thesis describes and we have named.",
        "thesis",
      ),
      marked(
        "switched: callers dial the type's number, and the PBX hunts for a line whose data set is not busy.",
        "ours",
      ),
      marked(
        "dedicated-data-set: one terminal has the line to itself. Its user just switches it on.",
        "ours",
      ),
      marked(
        "dedicated-direct: the same with no data sets. It cannot be busied, so off-hook means that the service ignores it.",
        "ours",
      ),
    ],
  },
  {
    name: "faults",
    also: ["channel-error", "no-response", "ring-no-answer", "noisy"],
    summary: "The four faults, and how to deal with one",
    paragraphs: [
      marked(
        "channel-error: the GIOC reports it at once. Any user is cut off, and the line is disabled with an alert.",
        "ours",
      ),
      marked(
        "no-response: the line ignores commands. It is disabled at its next change of state, but cannot be busied, so it may go on swallowing calls.",
        "ours",
      ),
      marked(
        "ring-no-answer: the line looks on-hook and never answers. There is no alert: callers complain, and stats shows a line with no calls.",
        "ours",
      ),
      marked(
        "noisy: sessions drop early. There is no alert: callers complain, and stats shows short sessions.",
        "ours",
      ),
      "To deal with one: ack LINE, or find it with test_line and disable it; repair LINE; wait for field service; then set_line_config -status repaired on-hook.",
    ],
  },
  {
    name: "history",
    also: ["origins", "thesis", "multics", "ours"],
    summary: "What is history, and what is ours",
    paragraphs: [
      "This is the system as it was proposed in 1967. The thesis is a design, and Multics did not yet run when it was written.",
      "[thesis] marks a command or term that is in it. It gives no syntax for its commands, and no wording for their replies.",
      "[later Multics] marks what is borrowed from the system as it was built.",
      "[ours] marks what this simulator adds, or has had to name.",
    ],
  },
  {
    name: "words",
    also: [
      "glossary",
      "1967",
      "gioc",
      "gim",
      "pbx",
      "ipc",
      "reserver",
      "data-set",
      "dcw",
      "ccw",
      "erlang",
      "hold",
      "rival",
      "lost",
      "alert",
      "field-service",
      "response",
      "hunt",
    ],
    summary: "The words of 1967",
    paragraphs: [
      marked("Answering Service: the process that watches the lines, and gets users on and off.", "thesis"),
      marked("data set: a modem. It can answer automatically, be busy, or ring unattended.", "thesis"),
      marked(
        "PBX: the site's telephone exchange. To hunt is to look for a free line behind the number dialled.",
        "thesis",
      ),
      marked(
        "GIOC: the General Input/Output Controller, the hardware that all the lines plug into.",
        "thesis",
      ),
      marked(
        "GIM: the GIOC Interface Module. It builds the command words (one CCW, and DCWs) that the GIOC runs.",
        "thesis",
      ),
      marked(
        "IPC: interprocess communication. A wakeup on an event channel runs the procedure bound to it.",
        "thesis",
      ),
      marked("Reserver: gives each line to one process at a time.", "thesis"),
      marked(
        "hold: the Reserver keeps a caller's line for the caller's process group, so that no other process takes it first.",
        "thesis",
      ),
      marked("process group: the processes that serve one user, from dial-up to logout.", "thesis"),
      marked(
        "Person.Project: a user's name. It, the star of tty1* and control arguments such as -type are written as Multics came to write them.",
        "multics",
      ),
      marked(
        "rival: another process that wants a line. If it gets one, the line is lost: disabled until it is given back, and in need of no repair.",
      ),
      marked(
        "alert: how the operator is told that a line is disabled. Field service is whoever mends the line.",
      ),
      marked("response time: how long a user waits for the processor. It grows with the number logged in."),
      marked("erlang: a unit of load, equal to one line in use all the time.", "ours"),
    ],
  },
];
