import type { Command, Result } from "../../commands/command.ts";
import { columns } from "../../text/columns.ts";
import { quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import { type Addresses, adapterLabel, type ClassAddress, inOneRow } from "./addresses.ts";
import { classCommand } from "./class-command.ts";

export function addressCommand(addresses: Addresses): Command {
  return classCommand({
    name: "class address",
    syntax: ["[ADDRESS]"],
    summary: "List the class's addresses and say whether it has been reached, or pick the one to show.",
    details: [
      "ADDRESS is a number in the list, an IP address or an adapter's name. The class answers on all of them, whichever is shown.",
    ],
    examples: [["class address 1", "show the likeliest address"]],
    complete: (before) =>
      before.length === 0 ? addresses.network.addresses.map(({ base }) => hostOf(base)) : [],
    run(words) {
      if (words.left > 0) addresses.pick(findAddress(addresses.network.addresses, words.text("an address")));
      return { rows: listRows(addresses), data: listJson(addresses) };
    },
  });
}

/** It takes a whole link as well, since that is what the list shows. */
function hostOf(text: string): string {
  return text.replace(/^https?:\/\//i, "").replace(/(:\d+)?(\/.*)?$/, "");
}

function findAddress(all: readonly ClassAddress[], typed: string): ClassAddress {
  const wanted = typed.trim().toLowerCase();
  const found = all.find(
    ({ base, adapter }, i) =>
      wanted === String(i + 1) || hostOf(wanted) === hostOf(base) || wanted === adapter?.toLowerCase(),
  );
  if (found) return found;
  const choices = all.map(({ base }, i) => `${i + 1} (${hostOf(base)})`).join(", ");
  throw new UserError(`${quoted(typed)} is not an address of this class; it has ${choices}`);
}

function listRows({ network, shown, reach, url }: Addresses): string[] {
  const table = network.addresses.map((address, i) => [
    address.base === shown.base ? "shown" : "",
    i + 1,
    address.base,
    adapterLabel(address),
  ]);
  const choices = [
    ...columns([["", "#", "ADDRESS", "ADAPTER"], ...table]),
    "To show another: class address NUMBER",
  ];
  return [`Join at ${url}`, ...(table.length > 1 ? choices : []), ...network.warnings, inOneRow(reach)];
}

function listJson(addresses: Addresses): Result["data"] {
  const { network, shown, url } = addresses;
  return {
    url,
    addresses: network.addresses.map((address) => ({
      url: addresses.urlOf(address),
      adapter: address.adapter,
      doubt: address.doubt,
      shown: address.base === shown.base,
    })),
    other_devices: network.otherDevices,
  };
}
