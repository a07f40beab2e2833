// All that the page knows. Whatever changes it calls redraw, and the whole page is drawn from it again.

/** @type {Timeline} */
const history = {
  past: [],
  now: {problem: {}, truss: {nodes: [], members: []}, design: {objective: "", ties: ""}, softening: true},
  future: [],
};

export const state = {
  /** Set before the first drawing. */
  catalogue: /** @type {Catalogue} */ ({}),
  history,
  /** The work as it stands in the middle of a drag. */
  dragged: /** @type {Work | null} */ (null),
  jobs: /** @type {Record<string, StartedJob>} */ ({}),
  files: /** @type {Record<string, SavedFile>} */ ({}),
  /** Whether there is any work, and whether the start screen is shown in its place. */
  hasWork: false,
  atStart: true,
  step: "Problem",
  tool: 0,
  /** The points that the tool has been given so far. */
  points: /** @type {Point[]} */ ([]),
  pointer: /** @type {Snapped | null} */ (null),
  selection: /** @type {Target | null} */ (null),
  /** @type {Camera} */
  camera: {centre: [2000, 1000], scale: 0.2, width: 900, height: 600},
  /** Whether the camera follows the size of the window, as it does until the user pans or zooms. */
  fitted: true,
  /** Among the load cases as they are given, and among those that are designed for, where -1 is the largest of all. */
  givenCase: 0,
  designCase: -1,
  shown: {trajectories: true, widths: true, labels: true, proposal: true, mesh: true},
  us: false,
  dialog: /** @type {(() => View) | null} */ (null),
  notice: /** @type {{text: string, action?: {label: string, run: () => void}} | null} */ (null),
  offline: false,
};

let draw = () => {};
let due = false;

/** @param {() => void} drawing */
export function drawWith(drawing) {
  draw = drawing;
}

export function redraw() {
  if (due) return;
  due = true;
  requestAnimationFrame(() => {
    due = false;
    draw();
  });
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  Object.assign(state, changes);
  redraw();
}

export const work = () => state.dragged ?? state.history.now;

/** @param {string} step */
export function goTo(step) {
  update({step, tool: 0, points: [], selection: null, pointer: null, atStart: false});
}

/**
 * Shows a message until the next one, or until it is closed.
 * @param {unknown} what a text or an error
 * @param {{label: string, run: () => void}} [action]
 */
export function tell(what, action) {
  update({notice: {text: what instanceof Error ? what.message : String(what), ...(action && {action})}});
}
