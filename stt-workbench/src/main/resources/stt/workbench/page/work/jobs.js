// Starts and follows the server's jobs. A result is filed under its inputs, so undo brings an earlier one back.
import {ask, Refusal} from "../server.js";
import {redraw, state} from "../state.js";
import {currentId, store} from "./drafts.js";

/** More at once would only slow each other down, and the server allows few. */
const AT_ONCE = 2;
const POLL_MS = 150;
const MOST_KEPT = 200;

/** @typedef {{label: string, status: JobStatus, id?: string, result?: unknown, us?: boolean, start?: () => void}} Followed */

/** @type {Map<string, Followed>} */
const followed = new Map();

/** @param {Followed} job */
const isActive = (job) => job.status.state === "waiting" || job.status.state === "running";

/**
 * Two 32-bit hashes of the request's text.
 * @param {JobRequest} request
 */
function keyOf(request) {
  const text = state.catalogue.build + JSON.stringify(request);
  let [a, b] = [0x811c9dc5, 0x1505];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul((b << 7) | (b >>> 25), 0x5bd1e995) + text.charCodeAt(i);
  }
  return `${request.kind}-${a >>> 0}-${b >>> 0}`;
}

/**
 * How the job for a request stands, with its result once there is one; null if it was never started.
 * @template T
 * @param {JobRequest} request
 * @returns {{status: JobStatus, result: T | undefined, cancel: () => void} | null}
 */
export function jobFor(request) {
  const key = keyOf(request);
  const job = followed.get(currentId() + key) ?? rejoin(key);
  if (job?.result && job.us !== state.us) load(job).then(redraw, redraw);
  return job && {status: job.status, result: /** @type {T | undefined} */ (job.result), cancel: () => cancel(job)};
}

/** All that wait or run, even for inputs that have changed since. */
export function activeJobs() {
  for (const [key, started] of Object.entries(state.jobs)) {
    if (!started.done && !followed.has(currentId() + key)) rejoin(key);
  }
  return [...followed.values()].filter(isActive).map((job) => ({...job, cancel: () => cancel(job)}));
}

/** @type {(label: string, request: JobRequest) => void} */
export function run(label, request) {
  const key = keyOf(request);
  const before = followed.get(currentId() + key);
  if (before && isActive(before)) return;
  const jobs = state.jobs;
  /** @type {Followed} */
  const job = {label, status: {state: "waiting", text: "waiting", fraction: 0}};
  job.start = () =>
    follow(job, async () => {
      /** @type {{id: string}} */
      const {id} = await ask("POST", "jobs", request);
      for (const old of Object.keys(jobs).slice(0, -MOST_KEPT)) delete jobs[old];
      jobs[key] = {id, label, done: false};
      if (jobs === state.jobs) store();
      return jobs[key];
    });
  followed.set(currentId() + key, job);
  startNext();
}

/**
 * Takes up a job that was started before the page was loaded.
 * @param {string} key
 */
function rejoin(key) {
  const started = state.jobs[key];
  if (!started) return null;
  /** @type {Followed} */
  const job = {label: started.label, status: {state: "running", text: "loading", fraction: 0}};
  followed.set(currentId() + key, job);
  follow(job, async () => started);
  return job;
}

function startNext() {
  const all = [...followed.values()];
  if (all.filter((job) => job.status.state === "running").length < AT_ONCE) {
    all.find((job) => job.status.state === "waiting")?.start?.();
  }
  redraw();
}

/** @type {(job: Followed, start: () => Promise<StartedJob>) => Promise<void>} */
async function follow(job, start) {
  job.status = {state: "running", text: "starting", fraction: 0};
  try {
    const started = await start();
    job.id = started.id;
    if (!isActive(job)) await ask("DELETE", `jobs/${job.id}`);
    /** @type {JobStatus} */
    let status = await ask("GET", `jobs/${job.id}`);
    while (status.state === "running") {
      job.status = status;
      redraw();
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      status = await ask("GET", `jobs/${job.id}`);
    }
    if (status.state === "done") await load(job);
    job.status = status;
    started.done = true;
  } catch (refusal) {
    job.status = {state: "failed", text: refusal instanceof Refusal ? refusal.message : String(refusal), fraction: 0};
  }
  startNext();
}

/**
 * The sentences of a result come in the units that are shown.
 * @param {Followed} job
 */
async function load(job) {
  const {us} = state;
  job.us = us;
  const result = await ask("GET", `results/${job.id}`);
  if (job.us === us) job.result = result;
}

/** @param {Followed} job */
function cancel(job) {
  if (job.id) ask("DELETE", `jobs/${job.id}`).catch(redraw);
  else job.status = {state: "cancelled", text: "", fraction: 0};
  redraw();
}
