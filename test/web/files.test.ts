import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { TABLE, workbook } from "../site-file/workbooks.ts";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, serve, writePage } from "./pages.ts";

const profile = chromiumProfiles();
const MARKUP = "</script><!--<img src=x onerror=alert(1)>";
const FILES = {
  "lab.yaml": `name: "Café ${MARKUP}"\nlines: tables/Lines.csv\n`,
  "lines.csv": Buffer.from("\ufeffName;Type\r\nt1;1050\r\nt2;1050\r\n", "utf16le"),
  "drill.yaml": `version: 1
title: "${MARKUP}"
site: plain.yaml
length: 5m
briefing: Open the lines.
objectives: [{ goal: Open them, are: open, by: 2m }]
solution: [{ at: 10s, do: slc all on-hook }]
`,
  "plain.yaml": "name: Annexe\nlines: lines.csv\n",
  "bad.yaml": "lines: [{ names: t1, tpye: 1050 }]\n",
};
const pick = (...names) => Object.fromEntries(names.map((name) => [name, FILES[name]]));

describe.skipIf(!CHROMIUM)("files in Chromium", { timeout: 180_000 }, () => {
  test("an instructor's site and scenario are in a served page, with their markup as text", async () => {
    const { path } = writePage(["--site", "plain.yaml", "--scenario", "drill.yaml"], FILES);
    const url = `http://127.0.0.1:${await serve(path("gioc.html"))}/`;
    const tab = await (await profile()).open(url);
    await tab.shows(MARKUP, /Annexe +2 lines/);
    await tab.page.goto(`${url}#console`);
    await tab.shows("Welcome to Annexe");
    await tab.page.goto(`${url}#train=drill`);
    await tab.shows("Open the lines.");
    await tab.type("slc all on-hook", "finish");
    await tab.shows("Debrief");
    const debrief = await tab.download(() => tab.button("Download debrief"), path);
    expect(readFileSync(path(debrief), "utf8")).not.toContain("<img");
    await tab.button("Menu");
    await tab.shows(/onerror.*passed/);
    expect(await tab.page.locator("img").count()).toBe(0);

    const asked = await tab.page.evaluate(() =>
      fetch("/").then(
        () => "allowed",
        () => "refused",
      ),
    );
    expect(asked).toBe("refused");
    expect(tab.troubles.splice(0).join()).toContain("Content Security Policy");
  });

  test("files are dropped together, and a bad one gets the errors of gioc check without ending the session", async () => {
    const { url, gioc } = writePage([], FILES);
    const tab = await (await profile()).open(url);
    await tab.shows("The tour");
    await tab.drop(pick("lab.yaml"));
    await tab.shows("lab.yaml:2", "drop them all together");
    await tab.drop({ "cut.xlsx": workbook({ Lines: `<row>${TABLE}` }) });
    await tab.shows("cut.xlsx", "damaged");
    await tab.drop({ "lines.xlsx": readFileSync("fixtures/workbooks/lines-libreoffice.xlsx") });
    await tab.shows("6 off-hook", "büro", "007");
    await tab.drop(pick("lines.csv", "lab.yaml"));
    await tab.shows(`Café ${MARKUP}`, "2 off-hook");
    await tab.drop(pick("bad.yaml"));
    await tab.shows(...gioc("check", "bad.yaml").stderr.trim().split("\n"), "gioc>");
    await tab.drop(pick("plain.yaml", "lines.csv", "drill.yaml"));
    await tab.shows("Open the lines.");
    await tab.drop(pick("bad.yaml", "plain.yaml"));
    await tab.shows("Which file?", /bad.yaml +has mistakes/);
  });

  test("a recording of the terminal's is chosen, and then replayed or carried on", async () => {
    const { url, gioc, path } = writePage([], {
      "script.txt": "slc tty100-tty102 on-hook\nsim advance 10m\n",
    });
    expect(gioc("run", "script.txt", "--record", "day.jsonl").status).toBe(0);
    const tab = await (await profile()).open(url);
    for (const [choice, shown] of [
      ["Replay", "REPLAY"],
      ["Carry on", "Resumed at 1967-05-19 08:10:00"],
    ]) {
      await tab.shows("Open a file");
      const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.type("open a file")]);
      await chooser.setFiles(path("day.jsonl"));
      await tab.shows("day.jsonl: ok.");
      await tab.click(choice);
      await tab.shows(shown);
      await tab.button("Menu");
    }
  });
});
