// The last step: the design's concrete and bars loaded to failure, at any step of the curve.
import {chart} from "../draw/chart.js";
import {inWorld, lineKey, scaleKey, scaleOf, shaded} from "../draw/layers.js";
import {actionsOn, concrete, outlines} from "../draw/problem.js";
import {pathOnScreen, pathThrough, tag} from "../draw/shapes.js";
import {along, bounds, distance, minus, plus, times} from "../geometry.js";
import {html, live, nothing, svg} from "../lit.js";
import {button, isBusy, jobState, message, remarks, select, toggle} from "../parts/controls.js";
import {toScreen} from "../sheet/camera.js";
import {redraw, work} from "../state.js";
import {quantity} from "../units.js";
import {commit} from "../work/history.js";
import {jobFor, run} from "../work/jobs.js";
import {capacityRequest, currentDesign} from "../work/requests.js";
import {designFirst, startDesign} from "./design.js";

/** A bar within this share of its limit has reached it, and a compression under this share of the greatest is not drawn. */
const AT_LIMIT = 0.999;
const FAINT = 0.03;
const BAR_WIDTHS = 6;
const USED = scaleOf("share", []);

/** The load case and the state that the user has chosen in each result. @type {WeakMap<Capacity, {loadCase: number, state?: number}>} */
const chosen = new WeakMap();

/** @returns {{status: JobStatus, result: Capacity | undefined, cancel: () => void} | null} */
function job() {
  const request = capacityRequest();
  return request && jobFor(request);
}

function start() {
  const request = capacityRequest();
  if (!request) startDesign();
  else if (!job()?.result) run("capacity", request);
}

function view() {
  const capacity = job()?.result;
  if (!capacity) return null;
  const {loadCase, state} = chosen.get(capacity) ?? {loadCase: capacity.governing};
  const result = capacity.cases[loadCase];
  const index = state ?? result?.states.findIndex(({isPeak}) => isPeak) ?? 0;
  return result ? {capacity, loadCase, result, index, stresses: result.states[index]} : null;
}

/** Rounded down, so that it never flatters. @param {number} factor */
const factorText = (factor) => (Math.floor(1000 * factor + 1e-9) / 1000).toFixed(3);

/** @param {number[]} values */
const greatest = (values) => values.reduce((most, value) => Math.max(most, value), 0);

/** @type {Step} */
export const capacityStep = {
  name: "Capacity",
  tools: [],
  run: start,
  draw(camera) {
    const {problem} = work();
    const shown = view();
    if (!shown?.stresses) return [concrete(camera, problem), actionsOn(camera, problem, {cases: []})];
    const {capacity, result, stresses, loadCase} = shown;
    const place = stresses.isPeak && result.place && toScreen(camera, result.place);
    return [
      inWorld(camera, [stresses], () => [
        shaded(capacity.cells, stresses.used, USED),
        strokes(capacity, result, stresses),
      ]),
      outlines(camera, problem),
      actionsOn(camera, problem, {cases: problem.combinations?.length ? [] : [loadCase]}),
      bars(camera, result, stresses),
      place
        ? svg`<g class="fault"><circle cx=${place[0]} cy=${place[1]} r="14"/>${tag(plus(place, [0, -25]), "✕ fails here", "fails")}</g>`
        : nothing,
    ];
  },
  overlay: () =>
    view()?.stresses
      ? html`<div class="over bottom keys">${scaleKey("compression over strength", USED)}${lineKey("sample flow", "its direction")}
          ${lineKey("sample tie", "bar in tension, wider with its stress")}${lineKey("sample strut", "in compression")}${lineKey("at-limit", "yields or slips")}</div>`
      : nothing,
  panel() {
    const shown = view();
    return html`${shown ? nothing : html`<p>A nonlinear analysis takes the concrete and the design's bars, knows nothing of the truss, and raises the load until they fail.</p>`}
      ${toggle("Soften cracked concrete", work().softening, (softening) => commit({softening}), "Without it the concrete is ideally plastic, at its full strength")}
      ${designFirst()}
      ${currentDesign() && !shown ? html`<div class="actions">${button("Load to failure", start, {kind: "primary", title: "Enter", disabled: isBusy(job())})}</div>` : nothing}
      ${jobState(job())}${shown ? outcome(shown) : nothing}`;
  },
};

/** @param {NonNullable<ReturnType<typeof view>>} shown */
function outcome({capacity, loadCase, result, index, stresses}) {
  const choose = (/** @type {{loadCase: number, state?: number}} */ choice) => {
    chosen.set(capacity, choice);
    redraw();
  };
  const point = stresses && result.curve[stresses.step];
  const curve = {
    xLabel: "displacement of the loads (mm)",
    yLabel: "load factor",
    logarithmic: false,
    curves: [{label: result.name, points: result.curve}],
  };
  return html`${[...new Set([capacity.cases[capacity.governing] ?? result, result])].map(
    ({name, loadFactor, failure}) =>
      loadFactor === undefined
        ? message("fails", `In ${name} there is no load factor: ${failure}. These states are not the peak.`)
        : message(
            loadFactor >= 1 ? "passes" : "fails",
            html`In ${name} the load factor is <b>${factorText(loadFactor)}</b>: ${failure}.`,
          ),
  )}
    ${
      capacity.cases.length > 1
        ? select(
            "Load case",
            capacity.cases.map(({name}) => name),
            loadCase,
            (next) => choose({loadCase: next}),
          )
        : nothing
    }
    ${chart(curve, 340, 220, {point, level: 1})}
    ${
      stresses && point
        ? html`<input type="range" aria-label="Step along the curve" min="0" max=${result.states.length - 1} .value=${live(String(index))}
            @input=${(/** @type {Event} */ event) => choose({loadCase, state: Number(/** @type {HTMLInputElement} */ (event.target).value)})}>
          <table class="measures">
            <tr><th scope="row">Load factor at this step${stresses.isPeak ? ", the highest" : ""}</th><td class="number">${factorText(point[1])}</td></tr>
            <tr><th scope="row">Displacement</th><td class="number">${quantity(point[0], "mm")}</td></tr>
            <tr><th scope="row">Greatest compression</th><td class="number">${quantity(greatest(stresses.compression), "MPa")}</td></tr>
            <tr><th scope="row">Greatest tension in a bar</th><td class="number">${quantity(greatest(stresses.stresses), "MPa")}</td></tr>
          </table>`
        : nothing
    }
    ${remarks("Notes", capacity.notes)}`;
}

/**
 * A stroke along the compression in each element, to one scale for all the steps of the curve.
 * @type {(capacity: Capacity, result: CaseCapacity, stresses: StressState) => View}
 */
function strokes({cells}, {states}, {compression, direction}) {
  const most = greatest(states.map((state) => greatest(state.compression))) || 1;
  const lines = cells.map((cell, i) => {
    const [share, angle, box] = [(compression[i] ?? 0) / most, direction[i] ?? 0, bounds(cell)];
    const half = times([Math.cos(angle), Math.sin(angle)], 0.5 * distance(...box) * Math.sqrt(share));
    return share > FAINT ? pathThrough([minus(along(box, 0.5), half), plus(along(box, 0.5), half)]) : "";
  });
  return svg`<path class="flow" d=${lines.join("")}/>`;
}

/** @type {(camera: Camera, result: CaseCapacity, stresses: StressState) => View} */
function bars(camera, result, {stresses}) {
  const most = greatest(result.bars.map(({limit}) => limit)) || 1;
  /** By the signed step of width. @type {Map<number, string>} */
  const paths = new Map();
  let atLimit = "";
  result.bars.forEach(({line, limit}, i) => {
    const stress = stresses[i] ?? 0;
    const step = Math.round((BAR_WIDTHS * stress) / most) || 0;
    paths.set(step, (paths.get(step) ?? "") + pathOnScreen(camera, line));
    if (limit > 0 && Math.abs(stress) >= AT_LIMIT * limit) atLimit += pathOnScreen(camera, line);
  });
  return svg`<path class="at-limit" d=${atLimit}/>${[...paths].map(
    ([step, d]) =>
      svg`<path class="stressed ${step > 0 ? "tie" : step < 0 ? "strut" : "idle"}" stroke-width=${1 + 0.6 * Math.abs(step)} d=${d}/>`,
  )}`;
}
