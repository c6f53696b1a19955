/**
 * The layers, from the top. A part imports only from itself and from the rows below its own, type imports
 * included, so there can be no cycle. A file belongs to the longest name that begins its path.
 */
export const LAYERS = [
  ["src/cli", "src/web"],
  ["src/node"],
  ["src/classroom/instructor"],
  ["src/classroom/host", "src/classroom/seat"],
  ["src/classroom/common"],
  ["src/activities"],
  ["src/reports"],
  ["src/demo", "src/training", "src/dial-in"],
  ["src/recording"],
  ["src/console"],
  ["src/console/keys", "src/console/views"],
  ["src/console/state"],
  ["src/session"],
  ["src/commands"],
  ["src/world"],
  ["src/site-file", "components"],
  ["src/text", "src/platform"],
  ["sim/site.ts"],
  ["sim/answering-service", "sim/community"],
  ["sim/supervisor"],
  ["sim/hardware"],
  ["sim/kernel"],
  ["sim/configuration.ts"],
  ["sim/vocabulary.ts"],
];

/** Narrower than their row: these import only from the parts named. */
export const ONLY_FROM = {
  components: ["src/text", "sim/vocabulary.ts"],
  "sim/community": ["sim/hardware", "sim/kernel", "sim/configuration.ts", "sim/vocabulary.ts"],
};

/** What belongs to a platform, and the only parts that may use it. */
export const PLATFORMS = [
  {
    names: /^(node:.*|ws|commander|tinyglobby|process|Buffer|NodeJS|require|setImmediate)$/,
    in: ["src/cli", "src/node"],
  },
  { names: /^(@xterm\/.*|window|document|navigator|localStorage|indexedDB)$/, in: ["src/web"] },
  {
    names:
      /^(setTimeout|setInterval|performance|console|crypto|fetch|WebSocket|globalThis|Date\.now|Math\.random)$/,
    in: ["src/cli", "src/node", "src/web"],
  },
];
