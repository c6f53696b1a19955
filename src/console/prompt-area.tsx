import type { ReactNode } from "react";
import { assistanceRow, type KeyHint, Prompt } from "../../components/prompt.tsx";
import { Rows } from "../../components/rows.tsx";
import { firstToFit } from "../text/measure.ts";
import { assistanceFor } from "./assistance.ts";
import { hintsFor } from "./keys/hints.ts";
import type { Keymap } from "./keys/keymap.ts";
import { press } from "./keys/press.ts";
import type { State } from "./state/state.ts";
import { promptText } from "./state/sync.ts";
import { useController } from "./views/use-controller.ts";

/** The prompt or a field, the row of assistance, and the hints. A pad leaves only the assistance. */
export function PromptArea({ state, keymap }: { state: State; keymap: Keymap }): ReactNode {
  const controller = useController();
  const { field, browsing } = state.prompt;
  const { width } = state.screen.size;
  const { wordings, tone = "dim", command } = assistanceFor(state);
  const writeCommand = command === undefined ? undefined : () => controller.setPrompt(command);
  const assistance = { text: firstToFit(wordings, width - 1), tone, onClick: writeCommand };
  if (state.screen.hasPad) return <Rows rows={[assistanceRow(assistance)]} width={width} height={1} />;
  const hints = hintsFor(state, keymap).map(
    ({ key, label, presses }): KeyHint => ({
      key,
      label,
      onClick(which) {
        for (const pressed of presses[which] ?? []) press(controller, keymap, pressed);
      },
    }),
  );
  return (
    <Prompt
      text={promptText(state)}
      field={field}
      focused={!browsing}
      assistance={assistance}
      hints={hints}
      width={width}
    />
  );
}
