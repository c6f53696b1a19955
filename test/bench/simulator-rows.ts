import { lineTable } from "./loaded-site.ts";
import { atMost, converse, inTurn, median, under } from "./measuring.ts";

export async function boot() {
  const start = (lines) => () =>
    converse(lineTable(lines), async (type, probe) => {
      await type("sim pause");
      const booted = await probe();
      await type("set_line_config all on-hook");
      const opened = await probe();
      return { boot: 1000 * booted.cpu, open: 1000 * (opened.cpu - booted.cpu), peak: opened.peak };
    });
  const runs = await inTurn(7, start(100_000), start(10_000), start(2));
  // What a site of two lines takes is the cost of starting Node, which would flatter the ratio.
  const [large, small, least] = runs.map(
    (results) => (part) => median(results.map((result) => result[part])),
  );
  const row = (what, part) =>
    atMost(12, what, large(part) - least(part), small(part) - least(part), " ms", "at 10,000");
  return [
    row("boot of 100,000 lines", "boot"),
    row("`set_line_config all on-hook` on 100,000 lines", "open"),
    under(500, "peak memory for both", large("peak"), " MB"),
  ];
}

export async function memory() {
  const month = async (type, probe) => {
    const days = [];
    for (let day = 1; day <= 30; day++) {
      // With nobody to mend them, faults would end the traffic within a week.
      for (const command of [
        "sim fix all",
        "ack all",
        "slc none disabled",
        "slc all on-hook",
        "sim advance 1d",
      ])
        await type(command);
      if (day === 3 || day === 30) days.unshift(await probe());
    }
    return days;
  };
  const [late, early] = await converse("default", month, { nodeOptions: ["--expose-gc"] });
  return [
    atMost(1.2, "live memory after 30 days, default site", late.live, early.live, " MB", "after 3"),
    atMost(1.2, "peak resident memory after 30 days", late.peak, early.peak, " MB", "after 3"),
  ];
}
