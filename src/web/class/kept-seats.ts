import { SeatFile } from "../../classroom/seat/saved-seat.ts";
import type { Shell } from "../shell.ts";
import { askWhoIsThere } from "./dialogues.ts";

/** The seats of one class that a browser keeps. A shared computer has several, and none loses its unsent work to another. */
export class KeptSeats {
  private readonly shell: Shell;
  /** The start of the seats' files' names, and in the tab's storage the note of which one it is in. */
  private readonly stem: string;

  constructor(shell: Shell, code: string) {
    this.shell = shell;
    this.stem = `seat-${code}`;
  }

  /** The file of whoever is at the keyboard, or null for someone new. After a reload the tab knows, and does not ask. */
  async whoIsThere(gone?: string): Promise<string | null> {
    const { platform, storage, tabStorage } = this.shell;
    const kept = storage.names(this.stem).flatMap((file) => {
      const saved = new SeatFile(platform.stateFolder, file).read();
      return saved && file !== gone ? [{ file, name: saved.name ?? "" }] : [];
    });
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const ofThisTab = load?.type === "navigate" ? null : tabStorage.read(this.stem);
    // A seat that was kept with no name learns it from the host, and is asked about from then on.
    const known = kept.find(({ file, name }) => file === ofThisTab || name === "");
    kept.sort((a, b) => a.name.localeCompare(b.name));
    return (known ?? (await askWhoIsThere(this.shell, kept)))?.file ?? null;
  }

  /** Never one that was used before, which another tab may still take for its own. */
  newFile(): string {
    return `${this.stem}-${Math.random().toString(36).slice(2)}`;
  }

  /** Null has the next load ask again. */
  rememberForTab(file: string | null): void {
    this.shell.tabStorage.write(this.stem, file ?? "");
  }

  /** For a key that opens no seat. */
  forget(file: string): void {
    this.shell.storage.remove(file);
  }
}
