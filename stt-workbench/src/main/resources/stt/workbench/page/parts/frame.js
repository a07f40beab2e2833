// What surrounds the sheet: the steps, the tools, the status line and the messages.
import {plus} from "../geometry.js";
import {html, nothing} from "../lit.js";
import {goTo, state, tell, update, work} from "../state.js";
import {numbersOf, shown, stored, symbol} from "../units.js";
import {redo, undo} from "../work/history.js";
import {activeJobs} from "../work/jobs.js";
import {button, CROSS, icon, iconButton, select} from "./controls.js";
import {showHelp, zoom} from "./keys.js";
import {showOpen} from "./opening.js";
import {showExport, showSave} from "./saving.js";
import {showStart} from "./start.js";

export const UNITS_KEY = "stt-units";

/** @param {Step[]} steps */
export function header(steps) {
  const {past, future} = state.history;
  const idle = !state.hasWork || state.atStart;
  const chooseUnits = (/** @type {number} */ index) => {
    update({us: index === 1});
    localStorage.setItem(UNITS_KEY, index ? "us" : "metric");
  };
  return html`<header>
    ${button(html`<img src="icon.svg" alt="" width="22" height="22">stt`, showStart, {kind: "home", title: "Begin something else"})}
    <span class="name">${idle ? "" : work().problem.name}</span>
    <nav aria-label="Steps">${steps.map(
      (
        {name},
        i,
      ) => html`<button type="button" aria-current=${!idle && name === state.step ? "step" : nothing} ?disabled=${!state.hasWork}
        @click=${(/** @type {MouseEvent} */ event) => {
          goTo(name);
          // After a click, Enter belongs to the step's own action.
          if (event.detail) /** @type {HTMLElement} */ (event.currentTarget).blur();
        }}><span class="count" aria-hidden="true">${i + 1}</span>${name}</button>`,
    )}</nav>
    ${iconButton("Undo", "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3", undo, idle || !past.length)}
    ${iconButton("Redo", "m15 5 5 5-5 5M20 10H10a5 5 0 0 0 0 10h3", redo, idle || !future.length)}
    ${button("New", showStart, {kind: "flat"})}${button("Open", showOpen, {kind: "flat", title: "Ctrl+O"})}
    ${button("Save", () => showSave(), {kind: "flat", title: "Ctrl+S", disabled: idle})}
    ${button("Export", showExport, {kind: "flat", title: "Ctrl+E", disabled: idle})}
    ${select("Units", ["mm, kN", "in, kip"], Number(state.us), chooseUnits)}
    ${iconButton("Keys", "M9 9a3 3 0 1 1 4.500 2.600c-1 .6-1.500 1.200-1.500 2.400M12 18v.1", showHelp)}
  </header>`;
}

/** @param {Step} step */
export const toolbar = ({tools}) =>
  html`<div class="tools" role="toolbar" aria-label="Tools" aria-orientation="vertical">${tools.map(
    (
      {label, key, icon: shape},
      tool,
    ) => html`<button type="button" aria-pressed=${tool === state.tool} aria-label=${label}
      aria-keyshortcuts=${key} title="${label} (${key})" @click=${() => update({tool, points: []})}>${icon(shape)}<span>${label}</span><kbd>${key}</kbd></button>`,
  )}</div>`;

/** @type {(event: KeyboardEvent, step: Step) => void} */
function typed(event, step) {
  const field = /** @type {HTMLInputElement} */ (event.target);
  if (event.key === "Escape") field.value = "";
  if (event.key !== "Enter") return;
  event.stopPropagation();
  const relative = field.value.trim().startsWith("@");
  const [x, y, more] = numbersOf(field.value.replace("@", "")) ?? [];
  if (x === undefined || y === undefined || more !== undefined) {
    if (field.value) tell("Type two numbers, such as 1200, 50, or @300, 0 for a step from the last point.");
    return;
  }
  const given = /** @type {Point} */ ([stored(x, "mm"), stored(y, "mm")]);
  const place = (/** @type {Point} */ from) => (relative ? plus(from, given) : given);
  const tool = step.tools[state.tool];
  if (tool?.place) tool.place(place(state.points.at(-1) ?? [0, 0]), null);
  else if (state.selection) step.moveSelected?.(place);
  else tell("Choose a tool to place a point, or select something to move it.");
  field.value = "";
  field.blur();
}

/** @param {Step} step */
export function statusLine(step) {
  const at = state.pointer?.at.map((value) =>
    shown(value, "mm")
      .toFixed(state.us ? 2 : 0)
      .replace(/^-0$/, "0"),
  );
  const hint = step.tools[state.tool]?.hint ?? (step.draw ? "Drag the sheet to pan, and turn the wheel to zoom." : "");
  return html`<footer><span class="hint" title=${hint}>${hint}</span>
    ${activeJobs().map(({label, status, cancel}) => html`<span class="running">${label} <progress aria-label="Progress of ${label}" .value=${status.fraction}></progress>${iconButton(`Cancel ${label}`, CROSS, cancel)}</span>`)}
    ${
      step.tools.length
        ? html`<input id="coordinates" aria-label="Coordinates" autocomplete="off" placeholder=${at ? at.join(", ") : "x, y"}
          @keydown=${(/** @type {KeyboardEvent} */ event) => typed(event, step)}><span class="unit">${symbol("mm")}</span>`
        : nothing
    }
    ${
      step.draw
        ? [
            iconButton("Zoom out", "M6 12h12", () => zoom(1 / 1.4)),
            iconButton("Zoom in", "M6 12h12M12 6v12", () => zoom(1.4)),
            iconButton("Fit (F)", "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5", () => update({fitted: true})),
          ]
        : nothing
    }</footer>`;
}

export function notices() {
  const {notice, offline} = state;
  return html`<div class="notices">
    ${
      offline
        ? html`<div class="notice offline" role="alert"><span>⚠ The server has stopped, so nothing is checked. This browser keeps your changes: start
          <code>stt serve</code> again on this port and in this folder, and find them under Recent work.</span>${button("Download", () => showSave())}</div>`
        : nothing
    }
    ${
      notice
        ? html`<div class="notice" role="alert"><span>${notice.text}</span>${notice.action ? button(notice.action.label, notice.action.run) : nothing}
          ${iconButton("Close the message", CROSS, () => update({notice: null}))}</div>`
        : nothing
    }</div>`;
}
