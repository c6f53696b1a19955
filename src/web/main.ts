import type { PageData } from "../node/page-data.ts";
import { wantsPlain } from "./address.ts";
import { App } from "./app.ts";
import { joinClass } from "./class/join.ts";
import { element } from "./elements.ts";
import { openInLms } from "./lms/lms-page.ts";
import { Navigation } from "./navigation.ts";
import { Shell } from "./shell.ts";

const data: PageData = JSON.parse(element("data").textContent);
// Of all that the program uses, the first came last to Safari and Chrome, and the second to Firefox.
// start-check.js explains the error.
if (!("toSorted" in Array.prototype && "Segmenter" in Intl)) throw new Error("This browser is too old");
const plain = wantsPlain(location.hash);

// A page that the Back button brings out of the browser's cache has already let go of its session.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

if (data.classroom) {
  const shell = new Shell({ plain });
  element("starting").remove();
  await joinClass(shell);
} else {
  const app = data.scorm ? openInLms(data, data.scorm.marks, plain) : new App(new Shell({ plain }), data);
  const navigation = new Navigation(app);
  element("starting").remove();
  addEventListener("error", ({ error }) => error && navigation.fail(error));
  navigation.start();
}
