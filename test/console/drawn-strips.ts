export const WIDE = { width: 120, height: 40 };

/** Each line's strip as it is drawn, in ASCII and with no colour. The heading says where the strips are. */
export function stripsOn(gioc) {
  const { rows } = gioc.draw({ ascii: true });
  const head = rows.find((row) => row.includes("NAME"));
  const strips = {};
  for (const { 0: list, index } of head.matchAll(/ NAME.*?now/g)) {
    const from = index + list.indexOf("HUNT ") + 5;
    for (const row of rows.slice(rows.indexOf(head) + 1)) {
      const name = /^[ >]+(tty\d+) /.exec(row.slice(index - Number(head[index - 1] === " ")))?.[1];
      if (name) strips[name] ??= row.padEnd(head.length).slice(from, index + list.length);
    }
  }
  return strips;
}
