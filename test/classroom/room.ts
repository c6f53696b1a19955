import { openSite } from "../../src/activities/site.ts";
import { PROTOCOL } from "../../src/classroom/common/messages.ts";
import { STILL_TIMERS } from "../../src/classroom/common/still-timers.ts";
import { Host } from "../../src/classroom/host/host.ts";
import { Instructor } from "../../src/classroom/instructor/instructor.ts";
import { Seat } from "../../src/classroom/seat/seat.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { parseRecording } from "../../src/recording/read.ts";
import { memoryStateFolder } from "../in-memory.ts";
import { networkAt } from "./networks.ts";
import { VirtualClock, VirtualFolder } from "./virtual.ts";

export const CODE = "12345678";

/**
 * A host, its instructor and some seats in one process, on virtual time. `delays` says when each copy of a
 * message arrives: none for a lost one, two for a repeated one.
 */
export class Room {
  clock = new VirtualClock();
  wire = this.clock.scope();
  connections = new Set();
  said = [];
  keys = 0;
  /** The calendar, less the virtual clock. */
  date = new Date(2027, 0, 12, 10).getTime();

  constructor({
    delays = () => [1],
    folder = new VirtualFolder(),
    base = "http://127.0.0.1:1967/",
    ...options
  } = {}) {
    Object.assign(this, { delays, folder, base, options });
    this.startHost();
  }

  startHost() {
    const timers = this.clock.scope();
    const folder = this.folder.open(timers);
    this.hostTimers = timers;
    this.host = new Host({
      folder,
      files: nodeFiles,
      timers,
      newCode: () => CODE,
      calendar: () => this.date + this.clock.time,
      ...this.options,
    });
    this.own = openSite(
      { files: nodeFiles, timers, stateFolder: memoryStateFolder() },
      { site: "classroom" },
    );
    this.instructor = new Instructor(this.host, this.own, this.options.network ?? networkAt(this.base), []);
    this.instructor.attach({ say: (title, rows) => this.said.push([title, ...rows].join(" ")) });
    this.own.engine.boot();
  }

  /** With no chance to write or say anything. */
  killHost() {
    this.host = null;
    this.hostTimers.kill();
    for (const connection of this.connections) connection.cut();
  }

  /** The host is stopped, and opened again a week later. */
  nextWeek() {
    this.host.close();
    this.killHost();
    this.date += 7 * 24 * 3_600_000;
    this.startHost();
  }

  pass(length = 1000) {
    this.clock.pass(length);
  }

  /** The instructor's command, and then a moment for it to take effect. */
  tell(command, wait = 1000) {
    const reply = this.own.engine.execute(command);
    this.pass(wait);
    return reply;
  }

  seats() {
    return this.tell("class", 0).data.seats;
  }

  recording(file) {
    return parseRecording(this.folder.files.get(file).split("\n"), file);
  }

  /** A connection to whichever host is running. `isUp` says whether the network at its end is. */
  connect(listener, isUp = () => true) {
    const { host, wire } = this;
    let open = true;
    const carry = (deliver) => (message) => {
      for (const delay of isUp() ? this.delays() : []) wire.after(delay, () => open && deliver(message));
    };
    const connection = {
      cut: () => {
        if (!open) return;
        open = false;
        this.connections.delete(connection);
        if (this.host === host) end?.closed();
        if (isUp()) wire.after(1, () => listener.closed());
      },
    };
    const close = () => void wire.after(500, connection.cut);
    const end = isUp() ? host?.accept({ send: carry(listener.received), close }) : null;
    this.connections.add(connection);
    wire.after(1, () => (end ? open && listener.opened() : connection.cut()));
    return { send: carry((message) => end.received(message)), close };
  }

  /** A trainee who obeys orders as a console does. `stateFolder` stands for their laptop. */
  join(
    name,
    {
      stateFolder = memoryStateFolder(),
      code = CODE,
      takeOver = true,
      claim,
      wait = 1000,
      hasConsole = false,
    } = {},
  ) {
    const timers = this.clock.scope();
    const trainee = { name, stateFolder, timers, online: true, events: [] };
    const seat = new Seat({
      platform: { files: nodeFiles, timers, stateFolder },
      connect: (listener) => this.connect(listener, () => trainee.online),
      code,
      name,
      file: "seat",
      newKey: () => String(++this.keys).padStart(16, "k"),
      takeOver,
      claim,
    });
    seat.addListener((event) => {
      trainee.events.push(event);
      if (event.kind === "opened" && !hasConsole) seat.current?.attempt.session.pace.drive(STILL_TIMERS);
    });
    const stopObeying = hasConsole ? null : timers.every(100, () => seat.current?.obeyOrders());
    this.pass(wait);
    return Object.assign(trainee, {
      seat,
      session: () => seat.current.attempt.session,
      refusal: () => trainee.events.find(({ kind }) => kind === "refused")?.reason,
      type: (...commands) => commands.map((command) => seat.current.attempt.session.execute(command)).at(-1),
      finish() {
        trainee.type("finish");
        return seat.current.attempt.exercise.conclude();
      },
      /** Out of the console, and then out of the seat. */
      leave() {
        stopObeying?.();
        seat.leave();
      },
      /** As when the tab is closed. */
      vanish() {
        seat.close();
        timers.kill();
      },
    });
  }

  /** A connection that sends whatever the test likes. */
  stranger() {
    const heard = [];
    const link = this.connect({
      opened() {},
      received: (text) => heard.push(JSON.parse(text)),
      closed: () => heard.push({ kind: "closed" }),
    });
    const send = (message) => link.send(typeof message === "string" ? message : JSON.stringify(message));
    return {
      heard,
      send,
      last: (kind) => heard.findLast((message) => message.kind === kind),
      hello: (fields) =>
        send({
          kind: "hello",
          protocol: PROTOCOL,
          code: CODE,
          name: "Mal",
          key: String(++this.keys).padStart(16, "s"),
          takeOver: true,
          ...fields,
        }),
      report: (attempt, steps, from = 0) =>
        send({ kind: "report", attempt, orders: 0, work: { attempt, from, steps }, hand: null }),
    };
  }
}
