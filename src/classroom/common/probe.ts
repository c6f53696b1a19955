import * as z from "zod/mini";

/** A seat asks the host over plain HTTP whether a WebSocket is worth trying. This parameter gives its origin, if any. */
export const PROBE_PARAMETER = "probe";

/** `refusal` is why the host would refuse that origin's WebSocket, or null if it would take it. */
export const PROBE_ANSWER = z.object({ refusal: z.nullable(z.string()) });
export type ProbeAnswer = z.output<typeof PROBE_ANSWER>;
