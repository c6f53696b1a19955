import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { packagePath } from "../package-root.ts";
import { FileError } from "../text/user-error.ts";
import { systemReason } from "./read-text.ts";

/** Writes a commented site file to start from. It never overwrites, and leaves no half-written file. */
export function initSite(file: string): void {
  const refuse = (message: string): never => {
    throw new FileError([{ file, line: null, message }]);
  };
  if (/\.(csv|tsv|tab|json)$/i.test(file))
    refuse("the site file is YAML with comments; end its name in .yaml");
  const template = readFileSync(packagePath("fixtures/sites/template.yaml"));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "wx");
    writeFileSync(descriptor, template);
  } catch (error) {
    if (descriptor !== undefined) rmSync(file);
    if ((error as NodeJS.ErrnoException).code === "EEXIST") {
      refuse("this file already exists and was left as it is; give another name");
    }
    refuse(`the file cannot be written (${systemReason(error)}); check the folder`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
