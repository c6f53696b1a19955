export const SESSION = 600;
export const LOAD = 0.9;

export const lineTable = (lines) => `lines: [{ names: t1-t${lines}, type: 1050 }]\n`;

/** A site of one hunt group, with the traffic that suits `loadedLines`. */
export const loaded = (lines, loadedLines) =>
  `${lineTable(lines)}traffic: [{ type: 1050, calls_per_hour: ${(LOAD * loadedLines * 3600) / SESSION}, mean_session: ${SESSION}s }]`;
