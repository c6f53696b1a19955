import { spawnSync } from "node:child_process";
import { launch } from "../terminal/driver.ts";

/** Where telnet is expected, its tests run, and so fail, even if it is missing. */
export const WITHOUT_TELNET =
  !process.env.GIOC_EXPECT_TELNET && Boolean(spawnSync("telnet", ["--version"]).error);

/** The real telnet program in a pseudo-terminal, once it has shown the directory. */
export async function telnet(port) {
  const pty = launch(["127.0.0.1", String(port)], { program: "telnet", rows: 100 });
  await pty.shows("dial>");
  return pty;
}
