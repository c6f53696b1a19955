import { Box } from "ink";
import type { ReactNode } from "react";
import { paragraph, type Row } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import type { Size } from "../../../components/sizes.ts";
import { useGlyphs } from "../../../components/theme.ts";
import type { View, ViewProps } from "../../console/state/view.ts";
import { widthOf } from "../../text/measure.ts";
import { plural } from "../../text/printable.ts";
import { spacedCode } from "../common/class-code.ts";
import type { Host } from "../host/host.ts";
import { type Dots, digitDots, inBlocks, qrDots } from "./blocks.ts";
import { ADMIT, BEGIN, START } from "./class-view.tsx";
import { labelOf } from "./overview.ts";

/** Where a class is to be found. */
export interface ClassAddress {
  /** Of the page, with no code. */
  base: string;
  /** Who can reach it, and how to let more in. */
  remarks: readonly string[];
}

interface Model extends ClassAddress {
  code: string;
  qr: Dots;
  taken: number;
  /** The names of those who joined last, newest first. */
  latest: readonly string[];
  locked: boolean;
  hasBegun: boolean;
  /** Someone asks for their seat back. */
  isAskedFor: boolean;
}

const LEAST_FOR_TEXT = 40;
/** The margins on either side of the QR code. */
const AROUND_QR = 3;
const LATEST_NAMED = 3;

export function joinUrl({ base }: ClassAddress, code: string): string {
  return `${base}#${code}`;
}

/** For the projector: the address, the code in large figures, and both as a QR code. */
export function joinView(host: Host, address: ClassAddress): View<Model> {
  const { register } = host;
  const qr = qrDots(joinUrl(address, register.code));
  const read = (): Model => ({
    ...address,
    code: spacedCode(register.code),
    qr,
    taken: register.present.length,
    latest: register.present
      .slice(-LATEST_NAMED)
      .map((seat) => labelOf(host, seat))
      .reverse(),
    locked: register.settings.locked,
    hasBegun: register.hasBegun,
    isAskedFor: host.claims.seats.length > 0,
  });
  return {
    name: "join",
    title: "Join",
    Component: Join,
    initial: read(),
    read,
    strips: () => "none",
    offer: () => START,
    tip({ model }) {
      if (model.isAskedFor) return ADMIT;
      return model.hasBegun ? "" : BEGIN;
    },
  };
}

function Join({ model, width, height }: ViewProps<Model>): ReactNode {
  const hasBlocks = useGlyphs().levels.includes("█");
  const qr = hasBlocks ? inBlocks(model.qr, width - LEAST_FOR_TEXT - AROUND_QR, height) : [];
  const beside = qr.length > 0 ? widthOf(qr[0] as string) + AROUND_QR : 0;
  const picture = qr.map((text): Row => [{ text, tone: "paper" }]);
  const rows = words(model, { width: width - beside - 2, height }, hasBlocks, qr.length > 0);
  return (
    <Box>
      {beside > 0 && <Section title={null} rows={picture} width={beside} height={height} />}
      <Section title={null} rows={rows} width={width - beside} height={height} />
    </Box>
  );
}

function words(model: Model, { width, height }: Size, hasBlocks: boolean, hasQr: boolean): Row[] {
  const { base, remarks, code, taken, latest, locked } = model;
  const dim = (text: string): Row[] => paragraph(text, width, { tone: "dim" });
  const large = hasBlocks ? inBlocks(digitDots(code), width, Math.floor(height / 4)) : [];
  const joined = `${plural(taken, "seat")} taken${latest.length > 0 ? `: ${latest.join(", ")}` : ""}`;
  const status = locked
    ? paragraph("The class is locked.", width, { tone: "warning", bold: true })
    : paragraph(joined, width, { tone: "good", bold: true });
  return [
    ...dim(hasQr ? "Scan the square, or open" : "Open"),
    ...paragraph(base, width, { tone: "accent", bold: true }),
    ...dim(`and give the class code ${code}`),
    ...(height >= 20 ? [[]] : []),
    ...large.map((text): Row => [{ text, tone: "accent" }]),
    [],
    ...status.slice(0, 2),
    [],
    ...remarks.flatMap(dim),
  ];
}
