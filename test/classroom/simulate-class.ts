import { isDeepStrictEqual } from "node:util";
import { Random } from "../../sim/kernel/random.ts";
import { writeSession } from "../../src/recording/save.ts";
import { runToEnd } from "../../src/world/work.ts";
import { Room } from "./room.ts";
import { VirtualFolder } from "./virtual.ts";

const TYPED = [
  "start",
  "slc all on-hook",
  "slc -type 1050 on-hook=2",
  "ack all",
  "repair -status disabled",
  "test_line all",
  "gli",
  "hint",
  "sim advance 2m",
  "sim advance 40s",
  "sim rewind 90s",
  "retry",
  "finish",
  "nonsense",
  "ask Why?",
  "warn all Soon",
];
const TOLD = [
  "class start 1",
  "class start 3",
  "class start 3 Bo",
  "class pause",
  "class resume",
  "class resume",
  "class say all Hello",
  "class do all sim load 3",
  "class do Ada sim fault all noisy",
  "class finish Cy",
  "class watch Ada",
  "class finish",
  "class start 1 Ada Cy",
  "class debrief",
  "class rename Bo Bo Corvin",
  "class rename Bo Bo",
];

function check(isSo, complaint) {
  if (!isSo) throw new Error(complaint);
}

/** What a seat would save, and what the host wrote, without the marks of time passing. */
function recordingsOf(room, sitting) {
  const lines = (text) =>
    text.split("\n").filter((line) => line !== "" && !line.startsWith('{"kind":"clock"'));
  let saved = "";
  const { session, subject } = sitting.attempt;
  const record = room.host.register.attempts[sitting.id];
  runToEnd(
    writeSession(session, { ...subject, trainee: record.seat.name }, { write: (text) => (saved += text) }),
  );
  return [lines(saved), lines(room.folder.files.get(record.file))];
}

/**
 * One lesson under lost, repeated and late messages, dead networks, reloads, a full disk, and hosts that are
 * killed or lose power, and may come back on another day. Trainees leave, change devices and are renamed,
 * and a stranger asks for a seat. It throws at the first rule that is broken, and otherwise says what happened.
 */
export function simulateClass(seed, moves = 120) {
  const random = new Random(seed, "class");
  const chance = (share) => random.uniform() < share;
  const counts = {
    lost: 0,
    repeated: 0,
    restarts: 0,
    reloads: 0,
    steps: 0,
    attempts: 0,
    days: 0,
    leavings: 0,
    admissions: 0,
  };
  let isStormy = true;
  const delays = () => {
    const copies = !isStormy ? 1 : chance(0.1) ? 0 : chance(0.1) ? 2 : 1;
    if (copies !== 1) counts[copies === 0 ? "lost" : "repeated"]++;
    return Array.from({ length: copies }, () => (isStormy && chance(0.2) ? random.between(1, 3000) : 1));
  };
  const room = new Room({ delays, folder: new VirtualFolder(() => random.between(1, 400)) });
  /** The latest that any seat has had of each attempt. */
  const sittings = new Map();
  const join = (name, stateFolder) => {
    const trainee = room.join(name, { stateFolder, wait: 0, claim: "always" });
    const { seat } = trainee;
    const note = () => seat.current && sittings.set(seat.current.id, seat.current);
    seat.addListener(({ kind }) => kind === "opened" && note());
    note();
    return trainee;
  };
  const trainees = ["Ada", "Bo", "Cy"].map((name) => join(name));
  /** Bo's seat is the one that is renamed, so he keeps his device. Ada's is asked for, so she never leaves it. */
  const [ADA, CY] = [0, 2];
  let stranger = null;
  /** Cy on another device, with no key. */
  const moveCy = () => {
    trainees[CY].vanish();
    trainees[CY] = join("Cy");
  };
  const letCyIn = () => {
    if (trainees[CY].refusal()) moveCy();
    else if (room.host && room.tell("class admit Cy", 0).ok) counts.admissions++;
  };
  /** How many steps of each attempt a seat has been told are stored. */
  const promised = new Map();
  const { connect } = room;
  room.connect = (listener, isUp) => {
    const received = (text) => {
      const { stored } = JSON.parse(text);
      if (stored) promised.set(stored.attempt, Math.max(stored.count, promised.get(stored.attempt) ?? 0));
      listener.received(text);
    };
    return connect.call(room, { ...listener, received }, isUp);
  };
  const restart = () => {
    room.folder.isFull = false;
    if (chance(0.3)) {
      room.date += 24 * 3_600_000;
      counts.days++;
    }
    room.startHost();
    for (const [attempt, count] of promised) {
      check(
        (room.host.register.attempts[attempt]?.steps.length ?? -1) >= count,
        "a step that was called stored is gone",
      );
    }
  };

  for (let move = 0; move < moves; move++) {
    if (chance(0.5)) letCyIn();
    const at = Math.floor(random.uniform() * trainees.length);
    const trainee = trainees[at];
    const sitting = trainee.seat.current;
    const roll = random.uniform();
    if (!room.host && chance(0.5)) restart();
    if (trainees[ADA].seat.status.name) stranger ??= join("Ada");
    if (at === CY && trainee.seat.status.connected && trainee.seat.isStored && chance(0.25)) {
      if (chance(0.5)) {
        trainee.leave();
        room.pass(random.between(0, 5000));
        counts.leavings++;
      }
      moveCy();
    } else if (roll < 0.55 && sitting) {
      const { session, exercise, held } = sitting.attempt;
      if (!held) session.advanceTowards(session.now + random.between(0, 20_000));
      trainee.type(random.pick(TYPED));
      if (exercise.over) exercise.conclude();
    } else if (roll < 0.7) {
      if (room.host) room.tell(move < 12 ? "class start 3" : random.pick(TOLD), 0);
    } else if (roll < 0.78) trainee.online = !trainee.online;
    else if (roll < 0.84) {
      sitting?.reportClock();
      trainee.vanish();
      trainees[at] = join(trainee.name, trainee.stateFolder);
      counts.reloads++;
    } else if (roll < 0.88) room.folder.isFull = !room.folder.isFull;
    else if (roll < 0.95 && room.host) {
      room.killHost();
      if (chance(0.6)) room.folder.cutPower(() => random.uniform());
      counts.restarts++;
    }
    room.pass(chance(0.4) ? random.between(0, 100) : random.between(100, 5000));
  }

  isStormy = false;
  room.folder.isFull = false;
  if (!room.host) restart();
  for (const trainee of trainees) trainee.online = true;
  for (let round = 0; round < 4; round++) {
    room.pass(20_000);
    if (!trainees[CY].seat.status.connected) letCyIn();
  }
  check(!stranger?.seat.status.name, "a seat was taken without the instructor's word");
  check(room.host.register.seats.length === trainees.length, "someone has two seats");
  for (const { seat, name } of trainees) {
    check(seat.status.connected && seat.isStored, `${name} has work that the host never stored`);
    const latest = room.host.links.attemptOf(room.host.register.named(seat.status.name));
    check(seat.current?.id === latest?.id, `${name} is in the wrong exercise`);
    check(seat.current?.attempt.nextOrder === latest?.orders.length, `${name} has not obeyed every order`);
  }
  check(!room.said.some((text) => text.includes("cannot follow")), "the host failed to follow an attempt");
  for (const { id, opened, file } of room.host.register.attempts) {
    check(opened === room.folder.files.has(file), "a recording does not go with an exercise that was opened");
    check(!opened || sittings.has(id), "an exercise that nobody opened has a mark");
  }
  for (const sitting of sittings.values()) {
    // A seat that was closed before it had done or said anything leaves no trace.
    const isIdle =
      !room.host.register.attempts[sitting.id].opened &&
      sitting.attempt.nextOrder === 0 &&
      !sitting.attempt.exercise.hasBegun;
    if (isIdle) continue;
    const [ours, theirs] = recordingsOf(room, sitting);
    const at = ours.findIndex((line, i) => line !== theirs[i]);
    check(
      isDeepStrictEqual(ours, theirs),
      `the host's recording differs from the seat's: ${ours[at]} against ${theirs.at(at)}`,
    );
    counts.steps += room.host.register.attempts[sitting.id].steps.length;
    counts.attempts++;
  }
  return counts;
}
