import { once } from "node:events";

/** Returns a function that types a line, if given one, and waits for the answer. */
export function conversation(input, output) {
  let heard = "";
  output.on("data", (bytes) => {
    heard += bytes;
  });
  return async (line, answer) => {
    heard = "";
    if (line) input.write(`${line}\r\n`);
    while (!answer.test(heard)) await once(output, "data");
    return heard.match(answer);
  };
}
