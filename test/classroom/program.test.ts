import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { scratch } from "../recording/scratch.ts";
import { written } from "../training/trainee.ts";
import { eventually, start, startClass } from "./programs.ts";

const join = (url, name, folder) => start(["join", url, "--trainee", name, "--json"], folder);

test("a class with no terminals: an instructor's own exercise, a roster, and the gradebook", async () => {
  const path = scratch();
  writeFileSync(path("drill.yaml"), written());
  writeFileSync(
    path("roster.csv"),
    "Name;ID;Email\r\nBrill, Ada;17;ada@example.edu\r\nZoë Corvin;18;zoe@example.edu\r\n",
  );
  const host = await startClass(path(), "--scenario", "drill.yaml", "--roster", "roster.csv");
  const stranger = join(host.url, "Nobody", path());
  expect([await stranger.exited, stranger.error]).toEqual([
    2,
    expect.stringContaining("not on the class list"),
  ]);
  const ada = join(host.url, "ada brill", path());
  ada.child.stdin.end("slc all on-hook\n");
  await host.hasSeats([{ name: "Ada Brill", state: "waiting" }]);
  await host.ask("class start drill");
  expect(await ada.exited).toBe(0);
  expect(ada.objects().at(-1).debrief).toMatchObject({ score: 100, trainee: "Ada Brill" });
  await host.hasSeats([{ scenario: "drill", state: "passed", score: 100, connected: false }]);
  expect(await host.end()).toBe(0);

  const report = start(["report", "room", "--gradebook", "--roster", "roster.csv"], path());
  expect(await report.end()).toBe(0);
  expect(report.out).toMatch(
    /Ada Brill,17,ada@example.edu,100\b[^\n]*\nZoë Corvin,18,zoe@example.edu,(,|\r)/,
  );
});

test("after kill -9 the same command brings back the address, the code and the work, and a second host is refused", async () => {
  const path = scratch();
  const first = await startClass(path());
  const second = start(["class", "room", "--serve", "0"], path());
  expect([await second.end(), second.error]).toEqual([
    2,
    expect.stringContaining("another gioc class is using this folder"),
  ]);
  await first.ask("class start failed-line");
  const ada = join(first.url, "Ada", path());
  await ada.ask("sim advance 4m");
  await ada.ask("hint");
  await first.hasSeats([{ hints: 1 }]);
  const twin = join(first.url, "ADA", path());
  expect([await twin.exited, twin.error]).toEqual([2, expect.stringContaining("in use")]);

  first.child.kill("SIGKILL");
  await ada.says("The connection is lost");
  ada.child.stdin.end("ack all\nrepair -status disabled\nsim advance 11m\nslc -status disabled on-hook\n");
  await eventually(() => expect(ada.objects().at(-1).debrief.score).toBe(100));
  expect(ada.child.exitCode).toBeNull();
  const again = await startClass(path());
  expect([again.url, await ada.exited]).toEqual([first.url, 0]);
  await again.hasSeats([{ name: "Ada", state: "passed", hints: 1 }]);
  const check = start(["check", "room/failed-line-Ada-1.jsonl"], path());
  expect([await check.end(), check.out]).toEqual([0, expect.stringContaining("agree with the simulator")]);
  expect(readFileSync(path("room/failed-line-Ada-1.jsonl"), "utf8")).toContain('"score":100');
});

test.each([
  [["join", "http://127.0.0.1:1/", "--trainee", "Ada"], "is not a class's address with its code"],
  [["join", "http://127.0.0.1:1/#12345678"], "give your name"],
  [["class", "--url", "example.edu"], "Give the address that trainees open"],
  [["class", "--scenario", "gone.yaml"], "gone.yaml: there is no such file"],
  [["class", "a-file"], "this is a file; name a folder"],
])("gioc %j is refused", async (args, message) => {
  const path = scratch();
  writeFileSync(path("a-file"), "");
  const program = start(args, path());
  expect([await program.end(), program.error]).toEqual([2, expect.stringContaining(message)]);
});

describe("the server", () => {
  const get = async (url, headers) => (await once(request(url, { headers }).end(), "response"))[0].resume();
  const opens = (url, options) =>
    new Promise((resolve) => {
      const socket = new WebSocket(url.replace("http", "ws"), options);
      socket.on("open", () => resolve(socket.terminate() ?? true)).on("error", () => resolve(false));
    });

  test("lets in its own pages and programs, but no other site's page, by any name", async () => {
    const host = await startClass(scratch()(), "--url", "https://school.example/gioc");
    const { port } = JSON.parse(
      /^\{"kind":"settings".*/m.exec(readFileSync(`${host.folder}/room/class.log`, "utf8"))[0],
    ).settings;
    const own = `http://127.0.0.1:${port}`;
    expect(host.url).toMatch(/^https:\/\/school\.example\/gioc\/#\d{8}$/);
    const rebound = { headers: { host: `evil.example:${port}` }, origin: `http://evil.example:${port}` };
    for (const place of [`${own}/`, `${own}/gioc/`, `${own}/call`]) {
      const tries = [
        {},
        { origin: own },
        { origin: "https://school.example" },
        { origin: "http://evil.example" },
        { origin: "null" },
        { origin: "http://127.0.0.1:1" },
        rebound,
      ];
      expect(await Promise.all(tries.map((options) => opens(place, options)))).toEqual([
        true,
        true,
        true,
        false,
        false,
        false,
        false,
      ]);
    }
    const answers = await Promise.all([get(own), get(own, rebound.headers), get(`${own}/class.log`)]);
    expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 403, 404]);
    expect(answers[0].headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  });

  test("is reached through a proxy under a path, and closes a socket whose message is too big", async () => {
    const path = scratch();
    const host = await startClass(path());
    const { port, hash } = new URL(host.url);
    const proxy = createServer((client) => {
      const server = connect(port, "127.0.0.1");
      for (const end of [client, server]) end.on("error", () => {});
      client.pipe(server).pipe(client);
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void proxy.close());
    await once(proxy, "listening");
    join(`127.0.0.1:${proxy.address().port}/courses/1967/${hash}`, "Ada", path());
    await host.hasSeats([{ name: "Ada", connected: true }]);
    const big = new WebSocket(`ws://127.0.0.1:${port}/`);
    await once(big, "open");
    big.send("x".repeat(70_000));
    expect((await once(big, "close"))[0]).toBe(1009);
  });

  test("of --serve gives callers the dialogue and the limits of telnet", async () => {
    const site = start(["run", "--json", "--serve", "0", "--no-baud"], scratch()());
    await site.says("Callers open");
    await site.ask("slc all on-hook");
    const socket = new WebSocket(/http(:\S+)/.exec(site.error)[0].replace("http", "ws"));
    let paper = "";
    socket.on("message", (data) => (paper += data));
    await once(socket, "open");
    socket.send("1050\r\nlogin Zoë Optics\r\n");
    await eventually(() => expect(paper).toContain("Zoë.Optics logged in"));
    expect((await site.ask("who")).users).toEqual([{ user: "Zoë.Optics", line: "tty100" }]);
    socket.send("x".repeat(600));
    await once(socket, "close");
    expect([paper.includes("the limit is 500 characters"), await site.end()]).toEqual([true, 0]);
  });
});
