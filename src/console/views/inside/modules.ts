import type { Place } from "../../../../components/machine/picture.ts";

interface ModuleNote {
  title: string;
  /** A few plain words for what it is. */
  role: string;
  purpose: string;
  /** Its chapters and appendices. */
  thesis: string;
}

/** In the order in which Ctrl-K goes through them. */
export const MODULES: Record<Place, ModuleNote> = {
  terminal: {
    title: "terminal",
    role: "a typewriter, far away",
    purpose: "A typewriter that sends each key down a wire, and types what comes back.",
    thesis: "appendices A and B",
  },
  pbx: {
    title: "PBX",
    role: "telephone exchange",
    purpose:
      "The telephone exchange. It hunts for a data set that is free, and knows nothing of the computer.",
    thesis: "chapter 2 and appendix A",
  },
  "data-set": {
    title: "data set",
    role: "a modem",
    purpose: "A modem, which turns tones into characters. It can be set to answer calls, or to be busy.",
    thesis: "chapter 2",
  },
  gioc: {
    title: "GIOC",
    role: "where all lines meet",
    purpose:
      "The General Input/Output Controller. It has a channel for each line, and interrupts when one has news.",
    thesis: "appendix A",
  },
  "interrupt-handler": {
    title: "interrupts",
    role: "hears signals",
    purpose: "The interrupt handler turns each signal of the hardware into a wakeup for a process.",
    thesis: "chapter 4",
  },
  ipc: {
    title: "IPC",
    role: "delivers wakeups",
    purpose: "Interprocess communication delivers a wakeup, and calls the procedure that was bound to it.",
    thesis: "chapter 2 and appendix B",
  },
  "answering-service": {
    title: "Answering Service",
    role: "the computer's doorkeeper",
    purpose:
      "It sleeps until a call comes, makes a process group for the caller, and takes the line back afterwards.",
    thesis: "chapter 4 and appendix B",
  },
  reserver: {
    title: "Reserver",
    role: "says who owns each line",
    purpose:
      "It gives each line to one process at a time, and can hold a line for the process that is to have it next.",
    thesis: "chapter 4 and appendix B",
  },
  "process-group": {
    title: "process group",
    role: "one user's share of the computer",
    purpose: "The programs that serve one user. They log the user in, and do all the talking from then on.",
    thesis: "chapter 2 and appendix A",
  },
  rival: {
    title: "rival",
    role: "any other program",
    purpose: "Any other process that might ask for a line. sim rival starts one.",
    thesis: "chapter 4 and appendix B",
  },
  operator: {
    title: "operator",
    role: "you, typing",
    purpose: "The operator's own process. It cannot touch a line, and has to ask the service.",
    thesis: "chapter 5 and appendix C",
  },
  "shared-segment": {
    title: "shared segment",
    role: "common memory",
    purpose:
      "A piece of memory that the operator and the service share. Requests, replies and alerts go through it.",
    thesis: "chapter 5 and appendix C",
  },
  "line-management": {
    title: "Line Management",
    role: "keeps track of lines",
    purpose: "The part of the service that keeps each line's status. It is the same for every kind of line.",
    thesis: "chapter 5 and appendix C",
  },
  "interface-module": {
    title: "interface module",
    role: "one for each kind of wiring",
    purpose:
      "All that is peculiar to one kind of wiring. A new kind needs one new module, and no other change.",
    thesis: "chapter 6 and appendix A",
  },
  gim: {
    title: "GIM",
    role: "writes the GIOC's orders",
    purpose:
      "The GIOC Interface Module. It looks up the command words for a request, and gives them to the GIOC.",
    thesis: "appendices A and C",
  },
};

export const PLACES = Object.keys(MODULES) as Place[];
