import type { Rect } from "../canvas.ts";
import type { Size } from "../sizes.ts";
import type { Picture, Place } from "./picture.ts";

/** The picture needs this much. In less, the modules are listed down the screen instead. */
export const SMALLEST_MACHINE: Size = { width: 80, height: 12 };
const LARGEST_MACHINE: Size = { width: 220, height: 44 };

/** From left to right: the least width of each column and gap, and its share of any more. */
const COLUMNS = {
  margin: [1, 0],
  exchange: [11, 4],
  toRack: [2, 2],
  rack: [16, 4],
  toGioc: [2, 2],
  gioc: [6, 2],
  toNear: [2, 2],
  near: [17, 5],
  toFar: [2, 2],
  far: [21, 5],
} as const;
type Column = keyof typeof COLUMNS;

export type Geometry = Record<Place, Rect>;

function columnsAt(width: number): Record<Column, Pick<Rect, "x" | "width">> {
  const used = Math.min(width, LARGEST_MACHINE.width);
  const shares = Object.values(COLUMNS).reduce((sum, [, share]) => sum + share, 0);
  const extra = Math.max(0, used - SMALLEST_MACHINE.width - 1);
  let x = Math.floor((width - used) / 2);
  const columns = Object.entries(COLUMNS).map(([name, [least, share]]) => {
    const column = { x, width: least + Math.floor((extra * share) / shares) };
    x += column.width;
    return [name, column];
  });
  return Object.fromEntries(columns);
}

/** The rows that the picture takes of those it may have. */
export function machineHeight(room: number): number {
  return Math.max(SMALLEST_MACHINE.height, Math.min(LARGEST_MACHINE.height, room));
}

/** Where each module stands. The first row is for the headings. */
export function geometryOf({ width, height }: Size, { connection }: Pick<Picture, "connection">): Geometry {
  const { exchange, rack, gioc, near, far } = columnsAt(width);
  const extra = height - SMALLEST_MACHINE.height;
  const gap = Math.min(3, Math.floor(extra / 7));
  const top = extra < 4 ? 1 : 3 + Number(extra >= 12);

  // Inside, a row of small modules stands over two columns of large ones, whose wires must meet.
  const bodyY = 1 + top + Math.max(1, gap);
  const body = height - bodyY;
  const short = Math.min(8, Math.floor((body - 2 * gap - 3) / 2));
  const long = body - gap - short;
  const first = { y: 1, height: top };
  const service = { ...far, y: bodyY, height: short };
  const reserver = { ...far, y: bodyY + short + gap, height: long };

  const callerHeight = 4 + Math.min(5, Math.floor(extra / 3));
  const rackY = 1 + callerHeight + gap;
  const wholeRack = { y: rackY, height: height - rackY };
  const single = Math.min(wholeRack.height, 5 + Math.floor(extra / 6));
  const oneDataSet = { y: rackY + Math.floor((wholeRack.height - single) / 2), height: single };
  return {
    terminal: { x: exchange.x, y: 1, width: rack.x + rack.width - exchange.x, height: callerHeight },
    pbx: { ...exchange, ...wholeRack },
    "data-set": { ...rack, ...(connection === "switched" ? wholeRack : oneDataSet) },
    gioc: { ...gioc, y: 1, height: height - 1 },
    "interrupt-handler": { ...near, ...first },
    ipc: { ...far, ...first },
    "answering-service": service,
    reserver,
    "process-group": { ...near, y: bodyY, height: long },
    rival: { ...near, y: height - short, height: short },
    operator: { ...near, ...first },
    "shared-segment": { ...far, ...first },
    "line-management": service,
    "interface-module": reserver,
    gim: { ...near, y: bodyY, height: body },
  };
}
