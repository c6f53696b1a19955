import site from "../../fixtures/sites/demo.yaml";
import type { Activity } from "../console/state/feature.ts";
import { CHAPTERS } from "../demo/chapters/index.ts";
import { LoopingTour } from "../demo/looping-tour.ts";
import { Tour, type TourOptions } from "../demo/tour.ts";
import type { Platform } from "../platform/platform.ts";
import type { Session } from "../session/session.ts";
import { parseSite } from "../site-file/load-site.ts";
import { UserError } from "../text/user-error.ts";
import { type ActivityOptions, newSession, record, type SiteActivity } from "./site.ts";

type DemoOptions = ActivityOptions & TourOptions;

function demoSession({ files }: Platform, { seed = 1, speed }: DemoOptions): Session {
  return newSession({ configuration: parseSite(site, "demo.yaml", files), seed, speed, tracing: true });
}

/** The narrated tour. */
export function openDemo(platform: Platform, options: DemoOptions): SiteActivity {
  const { chapter = 1 } = options;
  if (!CHAPTERS[chapter - 1]) throw new UserError(`the tour's chapters are numbered 1 to ${CHAPTERS.length}`);
  const session = demoSession(platform, options);
  const recorder = record(session, platform, options);
  const features = [...(options.extras?.(session) ?? []), new Tour(session, CHAPTERS, options), recorder];
  return { engine: session, features, recorder, exercise: null, remarks: [] };
}

/** The tour over and over. It has no recorder, so that no visitor can write a file. */
export function openLoopingDemo(platform: Platform, options: DemoOptions): Activity {
  const session = demoSession(platform, options);
  const tour = new LoopingTour(session, CHAPTERS, options.pace, () => openLoopingDemo(platform, options));
  return { engine: session, features: [...(options.extras?.(session) ?? []), tour] };
}
