import { SeatFile } from "../../classroom/seat/saved-seat.ts";
import type { Shell } from "../shell.ts";
import { askWhoIsThere } from "./dialogues.ts";

/** The seats of one class that a browser keeps. A shared computer has several, and none loses its unsent work to another. */
export class KeptSeats {
  private readonly shell: Shell;
  /** The first seat's file, the start of the others', and in the tab's storage the note of which one it is in. */
  private readonly stem: string;

  constructor(shell: Shell, code: string) {
    this.shell = shell;
    this.stem = `seat-${code}`;
  }

  /** The file of whoever is at the keyboard, or null for someone new. After a reload the tab knows, and does not ask. */
  async whoIsThere(gone?: string): Promise<string | null> {
    const { storage, tabStorage } = this.shell;
    const kept = storage
      .names(this.stem)
      .sort()
      .flatMap((file) => {
        const saved = this.fileCalled(file).read();
        return saved && file !== gone ? [{ file, name: saved.name ?? "" }] : [];
      });
    // A seat that was kept with no name learns it from the host, and is asked about from then on.
    const known = kept.find(({ file, name }) => file === tabStorage.read(this.stem) || name === "");
    return (known ?? (await askWhoIsThere(this.shell, kept)))?.file ?? null;
  }

  unusedFile(): string {
    let file = this.stem;
    for (let copy = 2; this.fileCalled(file).read() !== null; copy++) file = `${this.stem}-${copy}`;
    return file;
  }

  /** Null has the next load ask again. */
  rememberForTab(file: string | null): void {
    this.shell.tabStorage.write(this.stem, file ?? "");
  }

  /** For a key that opens no seat. */
  forget(file: string): void {
    this.shell.storage.remove(file);
  }

  private fileCalled(file: string): SeatFile {
    return new SeatFile(this.shell.platform.stateFolder, file);
  }
}
