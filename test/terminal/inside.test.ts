import { expect, test } from "vitest";
import { launch, openConsole } from "./driver.ts";

test("with the clock running, a call plays by itself and the reply comes at its end", async () => {
  const gioc = await openConsole();
  gioc.type("slc tty100 on-hook\rtrace tty100");
  await gioc.shows("[Inside]", "following tty100");
  gioc.type("sim resume\rsim dial 1050 -user Ada.Optics");
  await gioc.shows("▶ Ada dials 8-1050");
  expect(gioc.screen).not.toContain("Ada.Optics is logged in");
  await gioc.shows(/▶ The data set of tty100/);
  gioc.press("end");
  await gioc.shows("Ada.Optics is logged in", "PAUSED");
});

test("a step moves the clock on to the next call when none is waiting", async () => {
  const gioc = launch(["--seed", "1"]);
  await gioc.shows("gioc>");
  gioc.type("sim pause\rslc all on-hook");
  gioc.press("f5", "ctrl-o");
  await gioc.shows("following one call", "Nothing has happened yet");
  gioc.press("ctrl-n");
  await gioc.shows(/▶ \w+ (dials|switches on)/, "PAUSED");
});

test("a command typed in the view is followed from its first hop, on whichever line it acts", async () => {
  const gioc = await openConsole();
  gioc.type("slc all on-hook\rsim pause\rtrace tty100");
  await gioc.shows("following tty100");
  gioc.type("slc -type tty37 off-hook");
  await gioc.shows("following tty110", "▶ The operator types set_line_config");
  gioc.type("sim dial tty37");
  await gioc.shows("following one call", /▶ \w+ dials/);
});
