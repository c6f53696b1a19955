import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { onTestFinished } from "vitest";

const SCORM_AGAIN = createRequire(import.meta.url).resolve("scorm-again/scorm12/min");

/** A learning system's page for one student. scorm-again checks every call, and posts what is committed. */
function player(student, cmi, lesson) {
  const settings = {
    lmsCommitUrl: `/commit/${student}`,
    autocommit: false,
    logLevel: 5,
    strict_errors: true,
  };
  return `<!doctype html><title>Course</title><link rel="icon" href="data:,"><script src="/scorm.js"></script>
<script>
  window.API = new Scorm12API(${JSON.stringify(settings)});
  API.loadFromJSON(${JSON.stringify({ cmi })});
  window.refused = [];
  for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const call = API[name].bind(API);
    API[name] = (...given) => {
      const answer = call(...given);
      if (API.LMSGetLastError() !== "0") refused.push([name, ...given, API.LMSGetLastError()].join(" "));
      return answer;
    };
  }
</script>
<button onclick="document.body.insertAdjacentHTML('beforeend', '<iframe src=/frames width=1000 height=560></iframe>')">Frame</button>
<button onclick="window.open('${lesson}', 'lesson', 'width=1000,height=560')">Window</button>`;
}

/** Serves a SCORM package on loopback, by its manifest. `students` has each one's name by id. */
export async function learningSystem(zip, students) {
  const files = unzipSync(readFileSync(zip));
  const lesson = `/package/${/scormtype="sco" href="(.*?)"/.exec(strFromU8(files["imsmanifest.xml"]))[1]}`;
  const system = { url: "", lesson, isDown: false, kept: {} };
  const cmiOf = (id) => {
    const { suspend_data = "", core: { lesson_status = "not attempted", score = {} } = {} } =
      system.kept[id] ?? {};
    return { suspend_data, core: { student_id: id, student_name: students[id], lesson_status, score } };
  };
  const answer = async (request) => {
    const [, kind, name] = request.url.split("/");
    if (kind === "scorm.js") return readFileSync(SCORM_AGAIN);
    if (kind === "course") return player(name, cmiOf(name), lesson);
    if (kind === "package") return files[name];
    // Real systems put a frame or two between the API and the lesson.
    if (kind === "frames")
      return `<body style="margin:0"><iframe src="${lesson}" width=980 height=540></iframe>`;
    if (kind !== "commit") return "";
    const { cmi } = JSON.parse(await text(request));
    if (!system.isDown) system.kept[name] = cmi;
    return JSON.stringify({ result: !system.isDown, errorCode: system.isDown ? 101 : 0 });
  };
  const server = createServer(async (request, response) => {
    const type = request.url.endsWith(".js") ? "text/javascript" : "text/html; charset=utf-8";
    response.writeHead(200, { "content-type": type }).end(await answer(request));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  system.url = `http://127.0.0.1:${server.address().port}`;
  return system;
}
