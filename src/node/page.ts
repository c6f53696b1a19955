import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { PageData } from "./page-data.ts";

/** As .ci/build/page.mjs leaves them. */
interface Parts {
  script: string;
  startCheck: string;
  style: string;
  body: string;
  notices: string;
}

export interface Page {
  /** All in ASCII, so that it does not matter what encoding a server or a mail program says it has. */
  html: string;
  /** The content security policy. It is in the HTML too. */
  policy: string;
}

/** Beside the bundle, or for tests that run the source, where the build put it. */
const PARTS = new URL(
  import.meta.url.endsWith(".ts") ? "../../dist/page.json" : "page.json",
  import.meta.url,
);

/** The console as one HTML file. It can ask nothing of the network, except with `socket` of its own origin. */
export function makePage(data: PageData, { socket = false }: { socket?: boolean } = {}): Page {
  const parts: Parts = JSON.parse(readFileSync(PARTS, "utf8"));
  // In a script element these two would end it, or keep it from ending.
  const script = escapeScript(parts.script, /<(?=\/script|!--)|[^\t\n -~]/gi);
  const policy = [
    "default-src 'none'",
    // Ink's layout engine is WebAssembly.
    `script-src ${hashOf(parts.startCheck)} ${hashOf(script)} 'wasm-unsafe-eval'`,
    // xterm.js writes its own style sheets. They can load nothing.
    "style-src 'unsafe-inline'",
    "img-src data:",
    "worker-src blob:",
    ...(socket ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const html = `<!doctype html>
<html lang="en" translate="no">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="referrer" content="no-referrer">
<title>gioc</title>
<link rel="icon" href="data:,">
<style>${parts.style}</style>
</head>
<body>
${parts.body}
<script type="application/json" id="data">${escapeScript(JSON.stringify(data), /<|[^ -~]/g)}</script>
<script>${parts.startCheck}</script>
<script type="module">${script}</script>
<template id="licences">
${parts.notices.replace(/[<&]|[^\n -~]/gu, (character) => `&#${character.codePointAt(0)};`)}</template>
</body>
</html>
`;
  return { html, policy };
}

function hashOf(script: string): string {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

function escapeScript(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
