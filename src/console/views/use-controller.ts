import { createContext, useContext } from "react";
import type { Controller } from "../state/controller.ts";

export const ControllerContext = createContext<Controller | null>(null);

/** For a click's handler. A component draws from its props alone, and never reads this as it does so. */
export function useController(): Controller {
  return useContext(ControllerContext) as Controller;
}
