import jsQR from "jsqr";
import { describe, expect, test } from "vitest";
import { useInkColours } from "../ink-colours.ts";
import { imitatedMachine } from "./networks.ts";
import { open } from "./open-console.ts";
import { CODE, Room } from "./room.ts";

const LAPTOP = { "vEthernet (WSL)": "172.28.0.1", NordLynx: "10.5.0.2", "Wi-Fi": "192.168.1.20" };
const linkAt = (host) => `http://${host}:1967/#${CODE}`;

function roomOn(adapters, options) {
  const machine = imitatedMachine(adapters, options);
  return { machine, room: new Room({ network: machine.network }) };
}

const CELL = { width: 6, height: 12 };
const INKED = {
  "▀": (y) => y < CELL.height / 2,
  "▄": (y) => y >= CELL.height / 2,
  "█": () => true,
  " ": () => false,
  "": () => false,
};

/** How light a cell's ink and ground are, from 0 to 255. Colours other than black and white are a middle grey. */
function shadesOf(cell, ground) {
  const shade = (colour) => ({ 0: 0, 16: 0, 15: 255, 231: 255 })[colour] ?? 128;
  const ink = cell.isFgDefault() ? 255 - ground : shade(cell.getFgColor());
  const paper = cell.isBgDefault() ? ground : shade(cell.getBgColor());
  return cell.isInverse() ? [paper, ink] : [ink, paper];
}

/** Decodes a picture of the whole screen. No character reaches into the pixels `above` and `below` its row. */
function scan({ emulator }, { above = 0, below = 0, ground = 0 } = {}) {
  const pitch = above + CELL.height + below;
  const [width, height] = [emulator.cols * CELL.width, emulator.rows * pitch];
  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    const line = emulator.buffer.active.getLine(Math.floor(y / pitch));
    const down = (y % pitch) - above;
    for (let column = 0; column < emulator.cols; column++) {
      const cell = line.getCell(column);
      const [ink, paper] = shadesOf(cell, ground);
      // Any other character is a stroke, as clutter for the decoder.
      const isInked = INKED[cell.getChars()] ?? ((at) => at === 6);
      const start = 4 * (y * width + column * CELL.width);
      pixels.fill(
        down >= 0 && down < CELL.height && isInked(down) ? ink : paper,
        start,
        start + 4 * CELL.width,
      );
    }
  }
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

describe("the QR code", () => {
  test.each([
    [80, 24, 8],
    [80, 24, 4],
    [120, 40, 24],
  ])(
    "at %ix%i in %i-bit colour is read, with and without a gap between rows",
    async (width, height, colours) => {
      await useInkColours();
      const terminal = await open(roomOn(LAPTOP).room.instructor.home, width, height, { colours });
      await terminal.shows("Scan the square");
      const terminals = [
        {},
        { ground: 255 },
        { above: 1 },
        { below: 1 },
        { above: 1, ground: 255 },
        { above: 2 },
      ];
      expect(terminals.map((one) => scan(terminal, one))).toEqual(
        terminals.map(() => linkAt("192.168.1.20")),
      );
    },
  );

  test("follows Ctrl-O and class address, and so does the Class view", async () => {
    await useInkColours();
    const terminal = await open(roomOn(LAPTOP).room.instructor.home);
    await terminal.shows(/Address 1 of 3: Wi-Fi.*other address/s);
    for (const host of ["172.28.0.1", "10.5.0.2", "192.168.1.20", "172.28.0.1"]) {
      terminal.send("\x0f");
      await terminal.shows(`http://${host}:1967/call`);
      expect(scan(terminal)).toBe(linkAt(host));
    }
    terminal.type("class address 3");
    await terminal.shows("shown  3");
    terminal.send("\x1b");
    await terminal.shows(/\[Join\].*Address 3 of 3/s);
    terminal.type("class start 1");
    await terminal.shows(`Join at ${linkAt("10.5.0.2")}`);
  });
});

test.each([
  [40, 16],
  [80, 24],
])("at %ix%i the Join view says what to try, until another device has reached it", async (width, height) => {
  const { machine, room } = roomOn(LAPTOP);
  for (const own of ["127.0.0.1", "::1", "::ffff:127.0.0.1", "192.168.1.20"]) machine.visitors.connected(own);
  const terminal = await open(room.instructor.home, width, height);
  await terminal.shows(/1234 5678.*No other device has reached it yet.*Wi-Fi.*firewall.*hotspot/s);
  for (const phone of ["192.168.1.31", "::ffff:192.168.1.31", "192.168.1.32"])
    machine.visitors.connected(phone);
  await terminal.shows("Reached by 2 other devices.");
  expect(terminal.screen).not.toContain("firewall");
});

test("the plain console says the same, and picks by a command", async () => {
  const terminal = await open(roomOn(LAPTOP).room.instructor.home, 120, 40, { plain: true });
  await terminal.shows(
    /No other device.*Also at http:\/\/10\.5\.0\.2:1967\/ \(NordLynx, a VPN\).*class address/s,
  );
  terminal.type("class address 3");
  await terminal.shows(`Join at ${linkAt("10.5.0.2")}`);
});

describe("class address", () => {
  test.each([
    "2",
    "172.28.0.1",
    "http://172.28.0.1:1967/",
    linkAt("172.28.0.1"),
    "vethernet (wsl)",
    '"vEthernet (WSL)"',
  ])("%s picks the second", (typed) => {
    const { room } = roomOn(LAPTOP);
    const { data, rows } = room.tell(`class address ${typed}`);
    expect(data.addresses.map(({ shown }) => shown)).toEqual([false, true, false]);
    expect(rows.at(-1)).toContain("a virtual network");
    expect(room.tell("class").rows[0]).toContain(linkAt("172.28.0.1"));
  });

  test.each(["0", "4", "10.5.0", "2 3"])("%s is refused, with the choices", (typed) => {
    const { room } = roomOn(LAPTOP);
    const { ok, rows } = room.tell(`class address ${typed}`);
    expect([ok, rows[0]]).toEqual([
      false,
      expect.stringContaining("1 (192.168.1.20), 2 (172.28.0.1), 3 (10.5.0.2)"),
    ]);
    expect(room.instructor.url).toBe(linkAt("192.168.1.20"));
  });

  test.each([
    [LAPTOP, { host: "127.0.0.1" }, "add --lan"],
    [{}, {}, "on no network"],
    [LAPTOP, { host: "127.0.0.1", url: "https://school.example/gioc/" }, "Check that the proxy"],
  ])("on %j with %j says to %j", (adapters, options, advice) => {
    expect(roomOn(adapters, options).room.tell("class address").rows.at(-1)).toContain(advice);
  });
});

test("when the laptop joins another network the address follows, and the instructor is told once", () => {
  const { machine, room } = roomOn(LAPTOP);
  room.tell("class address Wi-Fi");
  room.instructor.tick();
  machine.adapters = { ...LAPTOP, "Wi-Fi": "172.20.10.2" };
  room.instructor.tick();
  room.instructor.tick();
  expect(room.said).toEqual([expect.stringContaining(`has changed. Join at ${linkAt("172.20.10.2")}`)]);
});
