import { expect, test } from "vitest";
import { makeTheme } from "../../components/theme.ts";
import { Random } from "../../sim/kernel/random.ts";
import { describeProcess, NOBODY } from "../../sim/supervisor/reserver.ts";
import { pictureOf } from "../../src/console/views/inside/picture-of.ts";
import { Session } from "../../src/session/session.ts";
import { sentenceOf } from "../../src/world/narration.ts";
import { framesOf, isPassing } from "../../src/world/story.ts";
import { Follower } from "../../src/world/trace.ts";
import { loadSite } from "../on-node.ts";

const configuration = loadSite("fixtures/sites/demo.yaml");
const { glyphs } = makeTheme({});
const LINES = ["tty100", "tty101", "tty120", "tty200", "tty210"];
const COMMANDS = [
  ...["on-hook", "on-hook", "off-hook", "disabled"].map((status) => `slc LINE ${status}`),
  ...["channel-error", "no-response", "ring-no-answer", "noisy"].map((fault) => `sim fault LINE ${fault}`),
  ...["1050", "1050", "1050", "tty200", "tty210"].map((where) => `sim dial ${where}`),
  ...["sim rival LINE", "sim rival none", "sim hold off", "sim hold on", "sim logout LINE", "bump LINE"],
  ...["repair LINE", "repair LINE", "test_line LINE", "warn LINE hello", "sim advance 3m"],
];

/** What the site's own modules say of a line, with no use of its snapshot. */
function truthOf({ gioc, supervisor: { reserver } }, id) {
  const owner = reserver.owner(id);
  const words = describeProcess(owner);
  const place = /Service/.test(words) ? "answering-service" : /rival/.test(words) ? "rival" : "process-group";
  const { dataSet, connected, terminal, fault } = gioc.line(id);
  return {
    place: owner === NOBODY ? "reserver" : place,
    isHeld: reserver.holder(id) !== NOBODY,
    dataSet: dataSet?.state ?? null,
    isIdle: !connected && terminal === null && fault !== "ring-no-answer",
  };
}

/** Each frame of some lines over a random day, with the truth of its line at that hop and at the next. */
function* framesOfDay(seed) {
  const session = new Session({ configuration, seed, tracing: true });
  const random = new Random(seed, "commands");
  const pick = (list) => list[Math.floor(random.uniform() * list.length)];
  const ids = LINES.map((name) => session.world.directory.find(name));
  const truths = new Map();
  let previous = null;
  const look = () => new Map(ids.map((id) => [id, truthOf(session.world.site, id)]));
  const witness = (hop) => {
    const now = look();
    if (previous) previous.next = now;
    previous = { now, next: null };
    truths.set(hop, previous);
  };
  session.boot();
  session.world.trace.follow(new Follower(witness), false);
  const followers = ids.map((id) => session.world.trace.follow(Follower.ofLines([id]), false));
  session.execute("slc all on-hook");
  for (let i = 0; i < 120; i++) session.execute(pick(COMMANDS).replace("LINE", pick(LINES)));
  previous.next = look();
  for (const { hops } of followers) {
    for (const frame of framesOf(hops)) {
      const { now, next } = truths.get(frame.hop);
      yield { frame, now: now.get(frame.line), next: next.get(frame.line) };
    }
  }
}

test("over six random days, the picture's owner, hold and data set are the site's", () => {
  const seen = new Set();
  for (const { frame, now, next } of [1, 2, 3, 4, 5, 6].flatMap((seed) => [...framesOfDay(seed)])) {
    const { hop } = frame;
    const sentence = sentenceOf(configuration, frame);
    expect(sentence).not.toMatch(/undefined|null|NaN/);
    if (hop.line === null || isPassing(frame)) continue;
    const { parts, dataSets } = pictureOf({ configuration, scene: frame, hop, glyphs }, null, () => {});
    const textOf = (place) => parts[place]?.lines.map(({ text }) => text).join(" ") ?? "";
    const owners = Object.keys(parts).filter((place) => textOf(place).includes(glyphs.token));
    expect([sentence, owners]).toEqual([sentence, [now.place]]);
    expect([sentence, textOf("reserver").includes("held for")]).toEqual([sentence, now.isHeld]);
    // A data set tells of its new setting just before it takes it.
    const { dataSet, isIdle } = hop.step === "set-data-set" ? next : now;
    const drawn = dataSets.find(({ isOurs }) => isOurs).state.text;
    if (dataSet === null) expect(parts["data-set"]).toBeUndefined();
    else if (isIdle && /^(free|closed)$/.test(drawn))
      expect(drawn).toBe(dataSet === "busy" ? "closed" : "free");
    else if (isIdle)
      expect([sentence, drawn]).toEqual([
        sentence,
        expect.stringMatching(hop.module === "terminal" || hop.module === "pbx" ? /ringing/ : /^$/),
      ]);
    seen.add(now.isHeld ? "held" : now.place).add(drawn);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "answering-service",
      "process-group",
      "rival",
      "reserver",
      "held",
      "free",
      "closed",
    ]),
  );
});
