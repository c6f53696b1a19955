import { SystemError } from "../../platform/files.ts";
import type { Host } from "./host.ts";
import { withTrainee } from "./mirror.ts";
import { SEAT_GONE } from "./reception.ts";
import { type AttemptRecord, lastOpened, type SeatRecord } from "./records.ts";

/** Gives a seat another name, in its recordings too. With `other`, that seat's work becomes this one's. */
export function renameSeat(host: Host, seat: SeatRecord, name: string, other?: SeatRecord): void {
  const { store, links, mirrors } = host;
  const attempts = [...seat.attempts, ...(other?.attempts ?? [])];
  const whole = new Set(attempts.filter(({ sealed, steps }) => sealed === steps.length));
  for (const each of other ? [seat, other] : [seat])
    host.claims.refuseAll(each, "the instructor has changed this name; pick yours again");
  store.log({ kind: "rename", seat: seat.id, name, absorbs: other?.id });
  if (other) links.dismiss(other, SEAT_GONE);
  // Only once the log calls the recordings unsealed, so that a crash cannot leave one half written for good.
  store.whenStored(() => {
    const canWrite = store.flush();
    for (const record of attempts.filter(({ opened }) => opened)) {
      if (canWrite && rewrite(host, record) && whole.has(record) && !mirrors.find(record))
        mirrors.seal(record);
      else mirrors.wake(record);
    }
  });
  links.welcome(seat);
}

/** Makes one seat of two, under the name of the second. The device that is in use, or was last, keeps it. */
export function joinSeats(host: Host, first: SeatRecord, second: SeatRecord): SeatRecord {
  const preference = (of: (seat: SeatRecord) => number | boolean): number =>
    Number(of(first)) - Number(of(second));
  const lead =
    preference((seat) => host.links.isConnected(seat)) ||
    preference(({ key }) => key !== null) ||
    preference((seat) => lastOpened(seat)?.id ?? -1);
  const [kept, other] = lead > 0 ? [first, second] : [second, first];
  renameSeat(host, kept, second.name, other);
  return kept;
}

/** False if the recording is missing or damaged. It is then made again from the log. */
function rewrite({ store }: Host, { file, seat }: AttemptRecord): boolean {
  try {
    const text = store.folder.read(file);
    if (text !== null) store.record(file, withTrainee(text, seat.name), true);
    return text !== null;
  } catch (error) {
    if (error instanceof SystemError || error instanceof SyntaxError) return false;
    throw error;
  }
}
