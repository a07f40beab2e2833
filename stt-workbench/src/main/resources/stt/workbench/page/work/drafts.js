// Keeps the work after every change: at once in the browser, and then in the server's folder, which outlives both.
import {ask, Newest, Refusal} from "../server.js";
import {goTo, state, tell} from "../state.js";

/** A browser stores about 5 MB, so the oldest steps of a long history are not kept past a reload. */
const LONGEST_HISTORY = 1_000_000;

const newId = () => crypto.randomUUID().replaceAll("-", "");
const prefix = () => `stt:${state.catalogue.folder}:`;

/** Each tab has its own, so that two which cannot reach the server both keep their changes. @type {(id: string, draft: Draft) => string} */
const keyOf = (id, {writer}) => `${prefix()}${id}:${writer}`;

let current = {id: "", writer: "", count: 0, base: "", sending: new Newest()};

/**
 * Starts a new draft. The one before it stays among the recent work.
 * @param {Problem} problem
 * @param {Truss} [truss]
 */
export function begin(problem, truss = {nodes: [], members: []}) {
  const now = {problem, truss, design: state.catalogue.design, softening: true};
  show(newId(), "", {history: {past: [], now, future: []}, jobs: {}, files: {}});
  goTo(truss.members.length ? "Truss" : "Problem");
  // The problem of the command line comes back by itself, until it is changed.
  if (problem !== state.catalogue.first?.problem) store();
}

/** @param {string} id */
export async function resume(id) {
  /** @type {Draft} */
  const draft = await ask("GET", `drafts/${id}`);
  show(id, `${draft.writer}:${draft.count}`, draft);
  goTo(sessionStorage.getItem(id) ?? draft.step);
}

/** @type {(id: string, base: string, draft: Pick<Draft, "history" | "jobs" | "files">) => void} */
function show(id, base, {history, jobs, files}) {
  current = {id, writer: newId(), count: 0, base, sending: new Newest()};
  Object.assign(state, {history, jobs, files, hasWork: true, fitted: true, givenCase: 0, designCase: -1, notice: null});
  window.history.replaceState(null, "", base ? `#${id}` : location.pathname);
}

/** Resolves once the server has all that there is to store. */
export const stored = () => current.sending.settled();

export const currentId = () => current.id;

export function store() {
  const owner = current;
  owner.count += 1;
  const {id, sending, ...stamp} = owner;
  /** @type {Draft} */
  const draft = {
    ...stamp,
    time: Date.now(),
    step: state.step,
    history: shortened(),
    jobs: state.jobs,
    files: state.files,
  };
  const text = JSON.stringify(draft);
  window.history.replaceState(null, "", `#${id}`);
  try {
    localStorage.setItem(keyOf(id, draft), text);
  } catch {
    if (state.offline) tell("This browser cannot keep your changes. Use Save to download them.");
  }
  sending.push(async () => {
    try {
      const kept = await send(id, text);
      if (kept === owner.id || owner.id !== id) return;
      owner.id = kept;
      if (owner !== current) return;
      store();
      tell("Another tab has changed this work, so this tab goes on with a copy. Both are under Recent work.");
    } catch (refusal) {
      if (!state.offline) tell(`Your work is kept in this browser only: ${refusal}`);
    }
  });
}

/** Sends what a closed tab or a stopped server left in the browser. Returns the new id of each that became a copy. */
export async function sendLeftOvers() {
  /** @type {Map<string, string>} */
  const moved = new Map();
  for (const [key, text] of Object.entries(localStorage).filter(([name]) => name.startsWith(prefix()))) {
    const [id = ""] = key.slice(prefix().length).split(":");
    if (/^[0-9a-f]{32}$/.test(id)) moved.set(id, await send(id, text));
  }
  return moved;
}

/**
 * Returns the id under which the draft was stored, which is a new one if another tab has taken the old.
 * @type {(id: string, text: string) => Promise<string>}
 */
async function send(id, text) {
  /** @type {Draft} */
  const draft = JSON.parse(text);
  let kept = id;
  try {
    await ask("PUT", `drafts/${id}`, draft);
  } catch (refusal) {
    if (!(refusal instanceof Refusal && refusal.status === 409)) throw refusal;
    kept = draft.writer;
    await ask("PUT", `drafts/${kept}`, draft);
  }
  if (localStorage.getItem(keyOf(id, draft)) === text) localStorage.removeItem(keyOf(id, draft));
  return kept;
}

function shortened() {
  const {past, now, future} = state.history;
  const steps = Math.floor(LONGEST_HISTORY / JSON.stringify(now).length / 2);
  return {past: steps ? past.slice(-steps) : [], now, future: future.slice(0, steps)};
}
