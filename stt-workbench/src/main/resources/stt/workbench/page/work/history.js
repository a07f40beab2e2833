import {redraw, state} from "../state.js";
import {store} from "./drafts.js";
import {same, withValue} from "./paths.js";

const MOST_UNDONE = 300;

/**
 * Makes one step that can be undone, unless it changes nothing.
 * @param {Partial<Work>} changes
 */
export function commit(changes) {
  const {past, now} = state.history;
  const next = {...now, ...changes};
  state.dragged = null;
  if (!same(next, now)) moveTo({past: [...past.slice(1 - MOST_UNDONE), now], now: next, future: []});
  redraw();
}

/** @type {(path: Path, value: unknown) => void} */
export const setInProblem = (path, value) => commit({problem: withValue(state.history.now.problem, path, value)});

export function undo() {
  const {past, now, future} = state.history;
  const before = past.at(-1);
  if (before) restore({past: past.slice(0, -1), now: before, future: [now, ...future]});
}

export function redo() {
  const {past, now, future} = state.history;
  const [after, ...rest] = future;
  if (after) restore({past: [...past, now], now: after, future: rest});
}

/** @param {Timeline} history */
function restore(history) {
  state.points = [];
  moveTo(history);
  redraw();
}

/** @param {Timeline} history */
function moveTo(history) {
  state.history = history;
  store();
}
