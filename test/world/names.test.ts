import { expect, test } from "vitest";
import { NAME_COUNT, userName } from "../../sim/community/names.ts";
import { respell } from "../../sim/kernel/respell.ts";
import { SiteReader } from "../../src/console/state/site-reader.ts";
import { Notices } from "../../src/session/notices.ts";
import { describeEvent } from "../../src/world/log.ts";
import { operate } from "../operator.ts";

const TRIPLE = /([a-z])\1\1/i;

function withQuillow() {
  const operator = operate();
  const dialled = operator.type("slc all on-hook", "sim dial 1050 -user Quilllow.Optics");
  return { ...operator, dialled };
}

test("no invented name is shown with a letter three times running, and no two are shown alike", () => {
  const names = Array.from({ length: NAME_COUNT }, (_, i) => userName(i));
  expect(names.map(respell).filter((name) => TRIPLE.test(name))).toEqual([]);
  expect(new Set(names.map(respell)).size).toBe(NAME_COUNT);
  expect(names.filter((name) => !TRIPLE.test(name) && respell(name) !== name)).toEqual([]);
});

test("a name that someone chose is left alone", () => expect(respell("Brrr.III")).toBe("Brrr.III"));

test.each(["who", "gli tty100", "warn all Hello", "bump tty100", "sim logout tty100", "trace tty100"])(
  "%s shows the name respelt",
  (command) => {
    const text = withQuillow().type(command).rows.join("\n");
    expect(text).toContain("Quillow.Optics");
    expect(text).not.toContain("Quilllow");
  },
);

test("the inventory, the log, complaints and completion show it respelt, and JSON keeps it", () => {
  const { session, dialled, eventsOf } = withQuillow();
  const { configuration } = session;
  const complaint = { kind: "complaint", time: 0, user: "Quilllow.Optics", text: "Slow." };
  const notices = new Notices(configuration);
  notices.apply(complaint);
  const shown = [
    ...dialled.rows,
    new SiteReader(session).read().lines[0].user,
    describeEvent(configuration, eventsOf("login")[0]),
    describeEvent(configuration, complaint),
    ...notices.rows(),
    ...session.assist("bump Qui").completions().candidates,
  ];
  expect(shown.map((text) => /Quil+ow/.exec(text)?.[0])).toEqual(Array(6).fill("Quillow"));
  expect(dialled.data.user).toBe("Quilllow.Optics");
});

test.each(["Quilllow.Optics", "Quilllow", "Quillow.Optics", "quillow"])("bump %s finds the user", (name) =>
  expect(withQuillow().type(`bump ${name}`).data.users).toHaveLength(1),
);
