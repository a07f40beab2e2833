// The keyboard, and the list that tells of it.
import {plus, times} from "../geometry.js";
import {html} from "../lit.js";
import {zoomed} from "../sheet/camera.js";
import {abortDrag, isDragging} from "../sheet/sheet.js";
import {gridStep} from "../sheet/snapping.js";
import {goTo, state, tell, update} from "../state.js";
import {redo, undo} from "../work/history.js";
import {openDialog} from "./dialog.js";
import {showOpen} from "./opening.js";
import {save, showExport, showSave} from "./saving.js";

/** @type {Record<string, Point>} */
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]};

const HELP = [
  ["A tool's letter", "Chooses the tool"],
  ["1200, 50 Enter", "Gives a tool that point, or moves the selection there"],
  ["@300, 0 Enter", "The same, from the last point"],
  ["Enter", "Ends a shape, or runs the step's action"],
  ["Escape", "Gives up the drag or shape, then the tool, then the selection"],
  ["Delete", "Deletes the selection, or the last point of a shape"],
  ["Arrow keys", "Move the selection by one step of the grid, and with Shift by ten"],
  ["Shift and drag", "Moves a node alone, and off its pad or clamp"],
  ["Ctrl or Alt and mouse", "Turns snapping off"],
  ["Wheel, Page Up, Page Down", "Zoom; drag the sheet to pan"],
  ["F", "Fits the drawing into the window"],
  ["[ and ]", "Go to the step before, and to the next"],
  ["Ctrl+Z, Ctrl+Shift+Z", "Undo and redo"],
  ["Ctrl+O, Ctrl+S, Ctrl+E", "Open, save and export"],
];

export const showHelp = () =>
  openDialog(
    "Keys",
    () =>
      html`<table class="data">${HELP.map(([keys, effect]) => html`<tr><th scope="row"><kbd>${keys}</kbd></th><td>${effect}</td></tr>`)}</table>`,
  );

/** @param {number} factor */
export const zoom = (factor) =>
  update({camera: zoomed(state.camera, [state.camera.width / 2, state.camera.height / 2], factor), fitted: false});

/** @type {(event: KeyboardEvent, steps: Step[], step: Step) => void} */
export function onKey(event, steps, step) {
  const target = /** @type {HTMLElement} */ (event.target);
  if (state.dialog || (event.altKey && !event.getModifierState("AltGraph"))) return;
  const typing = target.matches("input:not([type=checkbox]), select");
  const command = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  const action = isDragging()
    ? event.key === "Escape" && abortDrag
    : command
      ? commandKey(event)
      : !state.atStart && (typing ? event.key === "Escape" && (() => target.blur()) : plainKey(event, steps, step));
  if (!action) return;
  event.preventDefault();
  // A field that is being edited takes its value first.
  if (command && typing) target.blur();
  Promise.resolve(action()).catch(tell);
}

/** @type {(event: KeyboardEvent) => (() => unknown) | undefined} */
function commandKey({key, shiftKey}) {
  /** @type {Record<string, () => unknown>} */
  const atWork = {z: shiftKey ? redo : undo, y: redo, s: shiftKey ? () => showSave() : save, e: showExport};
  return key.toLowerCase() === "o" ? showOpen : state.atStart ? undefined : atWork[key.toLowerCase()];
}

/** @type {(event: KeyboardEvent, steps: Step[], step: Step) => (() => unknown) | false | undefined} */
function plainKey({key, shiftKey, target}, steps, step) {
  const tool = step.tools.findIndex((each) => each.key === key.toUpperCase());
  if (tool >= 0) return () => update({tool, points: []});
  if (/^[\d@.-]$/.test(key)) {
    // The key then goes to the field by itself.
    /** @type {HTMLElement | null} */ (document.querySelector("#coordinates"))?.focus();
    return false;
  }
  const way = ARROWS[key];
  if (way)
    return (
      state.selection !== null &&
      (() => step.moveSelected?.((from) => plus(from, times(way, gridStep(state.camera) * (shiftKey ? 10 : 1)))))
    );
  const remove = state.points.length ? () => update({points: state.points.slice(0, -1)}) : step.remove;
  const turn = (/** @type {number} */ by) => () => goTo(steps[steps.indexOf(step) + by]?.name ?? step.name);
  switch (key) {
    case "Enter":
      if (state.points.length) return step.tools[state.tool]?.finish;
      return !(/** @type {HTMLElement} */ (target).matches("button, summary, a")) && step.run;
    case "Escape":
      return () =>
        update(state.points.length ? {points: []} : state.tool ? {tool: 0} : {selection: null, notice: null});
    case "Delete":
    case "Backspace":
      return remove;
    case "f":
    case "F":
      return () => update({fitted: true});
    case "PageUp":
    case "PageDown":
      return () => zoom(key === "PageUp" ? 1.4 : 1 / 1.4);
    case "[":
    case "]":
      return turn(key === "]" ? 1 : -1);
    default:
      return key === "?" && showHelp;
  }
}
