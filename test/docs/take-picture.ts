// Makes the README's picture: runs the built console in a pseudo-terminal, and draws what is on its screen.
import { writeFileSync } from "node:fs";
import { picture } from "../terminal/picture.ts";
import { Pty } from "../terminal/pty.ts";

const gioc = new Pty(["--seed", "5"], { columns: 120, rows: 32, env: { COLORTERM: "truecolor" } });
try {
  await gioc.shows("gioc>");
  // Back to boot with the clock stopped, so that the picture is the same every time.
  gioc.type("sim pause\rsim rewind 1d\rset_line_config all on-hook\rsim advance 26m");
  gioc.type("set_line_config -type 1050 on-hook=9");
  gioc.send("repair tty11");
  await gioc.shows("pending off-hook", "gioc> repair tty11");
  writeFileSync(new URL("../../docs/console.svg", import.meta.url), picture(gioc.terminal));
} finally {
  gioc.dispose();
}
