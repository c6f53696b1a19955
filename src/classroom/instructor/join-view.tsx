import { Box } from "ink";
import { type ReactNode, useMemo } from "react";
import { paragraph, type Row, rowWidth } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import type { Size } from "../../../components/sizes.ts";
import { useGlyphs } from "../../../components/theme.ts";
import type { View, ViewProps } from "../../console/state/view.ts";
import { plural } from "../../text/printable.ts";
import { spacedCode } from "../common/class-code.ts";
import type { Host } from "../host/host.ts";
import { type Addresses, adapterLabel, type Reach } from "./addresses.ts";
import { admitAdvice } from "./admit-command.ts";
import { digitDots, inBlocks, qrDots } from "./blocks.ts";
import { BEGIN, START } from "./class-view.tsx";
import { labelOf } from "./overview.ts";

interface Model {
  base: string;
  url: string;
  code: string;
  /** Which of the machine's addresses this is. Null if it has only one. */
  choice: string | null;
  reach: Reach;
  warnings: readonly string[];
  remarks: readonly string[];
  taken: number;
  /** The names of those who joined last, newest first. */
  latest: readonly string[];
  locked: boolean;
  hasBegun: boolean;
  admitAdvice: string | null;
}

const LEAST_FOR_TEXT = 40;
/** The margins on either side of the QR code. */
const AROUND_QR = 3;
const LATEST_NAMED = 3;

/** For the projector: the address, the code in large figures, both as a QR code, and whether anyone gets through. */
export function joinView(host: Host, addresses: Addresses): View<Model> {
  const { register } = host;
  const read = (): Model => ({
    base: addresses.shown.base,
    url: addresses.url,
    code: spacedCode(register.code),
    choice: describeChoice(addresses),
    reach: addresses.reach,
    warnings: addresses.network.warnings,
    remarks: addresses.network.remarks,
    taken: register.present.length,
    latest: register.present
      .slice(-LATEST_NAMED)
      .map((seat) => labelOf(host, seat))
      .reverse(),
    locked: register.settings.locked,
    hasBegun: register.hasBegun,
    admitAdvice: admitAdvice(host),
  });
  const hasChoice = (): boolean => addresses.network.addresses.length > 1;
  return {
    name: "join",
    title: "Join",
    Component: Join,
    initial: read(),
    read,
    strips: () => "none",
    offer: () => START,
    tip({ model }) {
      if (model.admitAdvice !== null) return model.admitAdvice;
      return model.hasBegun ? "" : BEGIN;
    },
    keys: [
      {
        keys: ["ctrl-o"],
        shown: "Ctrl-O",
        does: "Show the next of this machine's addresses",
        hint: () => hasChoice() && [0, "other address"],
        run(controller) {
          addresses.pickNext();
          controller.refresh();
        },
      },
    ],
  };
}

function describeChoice({ network: { addresses }, shown }: Addresses): string | null {
  if (addresses.length === 1) return null;
  const place = addresses.findIndex(({ base }) => base === shown.base) + 1;
  return `Address ${place} of ${addresses.length}: ${adapterLabel(shown)}`;
}

function Join({ model, width, height }: ViewProps<Model>): ReactNode {
  const hasBlocks = useGlyphs().levels.includes("▄");
  const { url } = model;
  const qr = useMemo(
    () =>
      hasBlocks ? inBlocks(qrDots(url), { width: width - LEAST_FOR_TEXT - AROUND_QR, height }, "paper") : [],
    [hasBlocks, url, width, height],
  );
  const beside = qr[0] ? rowWidth(qr[0]) + AROUND_QR : 0;
  const rows = words(model, { width: width - beside - 2, height }, hasBlocks, qr.length > 0);
  return (
    <Box>
      {beside > 0 && <Section title={null} rows={qr} width={beside} height={height} />}
      <Section title={null} rows={rows} width={width - beside} height={height} />
    </Box>
  );
}

function words(model: Model, { width, height }: Size, hasBlocks: boolean, hasQr: boolean): Row[] {
  const { base, choice, remarks, code } = model;
  const dim = (text: string): Row[] => paragraph(text, width, { tone: "dim" });
  const invitation = [
    ...dim(hasQr ? "Scan the square, or open" : "Open"),
    ...paragraph(base, width, { tone: "accent", bold: true }),
    ...dim(`and give the class code ${code}`),
  ];
  const large = hasBlocks
    ? inBlocks(digitDots(code), { width, height: Math.floor(height / 4) }, "accent")
    : [];
  const status = statusRows(model, width);
  const callers = ["Callers open", `${base}call`];
  // An address that is broken across two rows is hard to copy.
  const callersRows = callers.join(" ").length > width ? callers : [callers.join(" ")];
  const notes = [...(choice === null ? [] : [choice]), ...remarks, ...callersRows].flatMap(dim);
  // Where rows are short the gaps go first and then the large figures, so that the advice stays in sight.
  const layouts: Row[][] = [
    [...invitation, [], ...large, [], ...status, [], ...notes],
    [...invitation, ...large, [], ...status, [], ...notes],
    [...invitation, ...large, ...status, ...notes],
    [...invitation, [], ...status, ...notes],
  ];
  const fitting = layouts.slice(large.length > 0 ? 0 : 1).find((rows) => rows.length <= height);
  return fitting ?? [...invitation, ...status, ...notes];
}

function statusRows({ taken, latest, locked, reach, warnings }: Model, width: number): Row[] {
  const joined = `${plural(taken, "seat")} taken${latest.length > 0 ? `: ${latest.join(", ")}` : ""}`;
  const seats = locked
    ? paragraph("The class is locked.", width, { tone: "warning", bold: true })
    : paragraph(joined, width, { tone: "good", bold: true });
  return [
    ...seats.slice(0, 2),
    ...warnings.flatMap((warning) => paragraph(warning, width, { tone: "bad" })),
    ...paragraph(reach.summary, width, { tone: reach.isWell ? "good" : "warning" }),
    ...reach.advice.flatMap((advice) => paragraph(advice, width)),
  ];
}
