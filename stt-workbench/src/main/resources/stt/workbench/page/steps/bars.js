// The fifth step: the design's cage in elevation, in a section at any place and in a view that turns, with its schedule.
import {cageDrawing, isSelected, sectionPicture, seenFrom, solidEdges} from "../draw/cage.js";
import {lineKey} from "../draw/layers.js";
import {actionsOn, concrete, existingSteel} from "../draw/problem.js";
import {arrow, Labels, named, pathThrough, tag} from "../draw/shapes.js";
import {along, bounds, direction, distance, dot, left, minus, plus, SAME, times} from "../geometry.js";
import {guard, html, live, nothing, svg} from "../lit.js";
import {button, layerToggle, measureTable, message, remarks, section, select, table} from "../parts/controls.js";
import {verdict} from "../parts/verdict.js";
import {toScreen} from "../sheet/camera.js";
import {gridStep, onGrid} from "../sheet/snapping.js";
import {goTo, redraw, state, update, work} from "../state.js";
import {number, symbol} from "../units.js";
import {readProblem, sectionAnswer} from "../work/answers.js";
import {hasCage} from "../work/problem-parts.js";
import {currentDesign} from "../work/requests.js";
import {designFirst, startDesign} from "./design.js";
import {POINTER, problemMagnets} from "./problem-tools.js";

/** The index of the tool that shows the cage in space. */
const TURN = 2;
const DEGREES_PER_PIXEL = 0.4;

/** The turn about the upright axis, and the tilt, in degrees. @type {Point} */
let angles = [-35, 20];

/** Where the user has cut the cage of each truss. @type {WeakMap<Truss, Line>} */
const cuts = new WeakMap();

/** @returns {Line | undefined} */
const cutLine = () => cuts.get(work().truss) ?? currentDesign()?.sections[0];

/** @param {Line} line */
function cutAt(line) {
  cuts.set(work().truss, line);
  redraw();
}

/** @type {(line: Line, shift: Point) => Line} */
const shifted = ([from, to], shift) => [plus(from, shift), plus(to, shift)];

/** @param {Point} next */
function turnTo([turn, tilt]) {
  angles = [((((turn + 180) % 360) + 360) % 360) - 180, Math.max(-90, Math.min(90, tilt))];
  redraw();
}

/** @param {Design} design */
const worded = (design) => (state.us ? design.us : design.metric);

/** @type {Tool[]} */
const tools = [
  {
    label: "Elevation",
    key: "V",
    icon: POINTER,
    hint: "Click a bar to find it in the schedule. Drag the section's line to cut elsewhere.",
    grab(target, start) {
      const line = cutLine();
      if (target.kind !== "section" || !line) return null;
      const across = left(direction(line));
      return {
        move: (to) =>
          cutAt(shifted(line, times(across, onGrid(dot(minus(to, start), across), gridStep(state.camera))))),
        drop: redraw,
        abort: () => cutAt(line),
      };
    },
  },
  {
    label: "Section",
    key: "X",
    icon: "M12 2v5M12 10v4M12 17v5M12 4h6M12 20h6M16 2l2 2-2 2M16 18l2 2-2 2",
    hint: "Click or type the two ends of the cut.",
    place(at) {
      const [from] = state.points;
      if (!from || distance(from, at) <= SAME) return update({points: [at]});
      cutAt([from, at]);
      update({points: [], tool: 0, selection: {kind: "section"}});
    },
  },
  {
    label: "Turn",
    key: "R",
    icon: "M12 3l8 4v10l-8 4-8-4V7zM4 7l8 4 8-4M12 11v10",
    hint: "Drag to turn the cage, or use the two sliders. The middle button pans.",
    turn: (pixels) => turnTo(plus(angles, times(pixels, DEGREES_PER_PIXEL))),
  },
];

/** @type {Step} */
export const barsStep = {
  name: "Bars",
  tools,
  run: startDesign,
  magnets: () => problemMagnets(),
  moveSelected(to) {
    const line = cutLine();
    if (line && state.selection?.kind === "section") cutAt(shifted(line, minus(to(line[0]), line[0])));
  },
  draw(camera) {
    const {problem} = work();
    const design = currentDesign();
    if (!design) return [concrete(camera, problem), actionsOn(camera, problem, {cases: []})];
    const bars = design.bars.filter(({role, mark}) => role !== "mesh" || state.shown.mesh || isSelected(mark));
    const turned = state.tool === TURN;
    const view = seenFrom(along(bounds(problem.outline ?? []), 0.5), turned ? angles : [0, 0]);
    const inputs = [design, JSON.stringify([camera, turned && angles, state.selection, state.shown.mesh])];
    const cage = guard(inputs, () => cageDrawing(camera, bars, view, turned));
    if (turned) return [solidEdges(camera, design.solids, view), cage];
    const labels = new Labels();
    const line = cutLine();
    return [
      concrete(camera, problem),
      actionsOn(camera, problem, {cases: []}),
      hasCage(problem) ? nothing : existingSteel(camera, problem, readProblem()?.existing ?? []),
      cage,
      line && cutDrawing(camera, line),
      worded(design).callouts.map((callout) =>
        bars.some(({mark}) => mark === callout.mark) ? calloutDrawing(camera, callout, labels) : nothing,
      ),
    ];
  },
  overlay: () =>
    currentDesign()
      ? html`<div class="over top">${state.tool === TURN ? [slider("Turn", 0, 180), slider("Tilt", 1, 90)] : nothing}${layerToggle("Mesh", "mesh")}</div>
        <div class="over bottom keys">${lineKey("sample main", "main bars")}${lineKey("sample stirrup", "links")}${lineKey("sample mesh", "mesh")}
          ${work().problem.existing ? lineKey("existing", "existing") : nothing}<span class="key">⊢ head, plate or weld</span></div>`
      : nothing,
  panel() {
    const design = currentDesign();
    if (!design) return html`<p>The bars come with the design.</p>${designFirst()}`;
    const {schedule} = worded(design);
    const markOf = (/** @type {number} */ row) => String(schedule.rows[row]?.[0]);
    const choice = {
      isSelected: (/** @type {number} */ row) => isSelected(markOf(row)),
      choose: (/** @type {number} */ row) => update({selection: {kind: "mark", mark: markOf(row)}}),
    };
    return html`${design.model.passes ? verdict(design.model) : message("fails", html`<b>Not to be built.</b> ${design.model.verdict}`)}
      ${section("Section", sectionPanel(design))}
      ${section("Schedule", html`<div class="scroll schedule">${table(schedule, choice)}</div>`)}
      <div class="actions">${button("Go on to its capacity", () => goTo("Capacity"), {kind: "primary"})}</div>
      ${section("Measures", measureTable(design.model.measures))}${remarks("Warnings", design.model.warnings)}`;
  },
};

/** @type {(label: string, axis: 0 | 1, most: number) => View} */
function slider(label, axis, most) {
  const set = (/** @type {Event} */ event) => {
    const value = Number(/** @type {HTMLInputElement} */ (event.target).value);
    turnTo(axis ? [angles[0], value] : [value, angles[1]]);
  };
  return html`<label class="toggle">${label}<input type="range" min=${-most} max=${most} .value=${live(String(Math.round(angles[axis])))} @input=${set}></label>`;
}

/** @param {Line} line */
function lineName([from, to]) {
  const at = (/** @type {Point} */ point) => `(${point.map((value) => number(value, "mm")).join(", ")})`;
  const axis = [0, 1].findIndex((i) => Math.abs((from[i] ?? 0) - (to[i] ?? 0)) <= SAME);
  return `${axis < 0 ? `From ${at(from)} to ${at(to)}` : `At ${"xy"[axis]} = ${number(from[axis] ?? 0, "mm")}`} ${symbol("mm")}`;
}

/** @param {Design} design */
function sectionPanel({sections, cage}) {
  const line = cutLine();
  if (!line) return html`<p>Choose <b>Section</b> to cut the cage.</p>`;
  const lines = sections.some((each) => lineName(each) === lineName(line)) ? sections : [line, ...sections];
  const {value, fresh} = sectionAnswer(cage, line);
  const picture = value?.slices.length
    ? sectionPicture(value, 500, 250)
    : html`<p class="quiet">${value?.fault ?? "The cut misses the concrete."}</p>`;
  const names = lines.map(lineName);
  return html`${select("Place of the section", names, names.indexOf(lineName(line)), (index) => cutAt(lines[index] ?? line))}
    <div class="section-room ${fresh ? "" : "pending"}" aria-busy=${!fresh}>${value ? picture : nothing}</div>`;
}

/** @type {(camera: Camera, line: Line) => View} */
function cutDrawing(camera, line) {
  const [from, to] = [toScreen(camera, line[0]), toScreen(camera, line[1])];
  const beyond = times(direction([from, to]), 26);
  const shape = pathThrough([minus(from, beyond), plus(to, beyond)]);
  const across = times(left(direction([from, to])), 16);
  const grips = [minus(from, beyond), plus(to, beyond)].flatMap((end) => [
    arrow(end, plus(end, across), 7),
    arrow(end, minus(end, across), 7),
  ]);
  return svg`<g class="cut-line ${state.selection?.kind === "section" ? "selected" : ""}" data-target=${named({kind: "section"})}>
    <path class="reach" d=${shape}/><path class="cut" d=${shape}/><path class="arrow thin" d=${grips.join("")}/></g>`;
}

/**
 * Its words stand outside the concrete, on the nearer of the two long sides, so that they hide no bar.
 * @type {(camera: Camera, callout: Worded["callouts"][number], labels: Labels) => View}
 */
function calloutDrawing(camera, {mark, text, leg}, labels) {
  /** @type {Line} */
  const ends = [toScreen(camera, leg[0]), toScreen(camera, leg[1])];
  const [low, high] = bounds((work().problem.outline ?? []).map((corner) => toScreen(camera, corner)));
  const axis = high[0] - low[0] >= high[1] - low[1] ? 1 : 0;
  const label = `(${mark}) ${text}`;
  const side = along(ends, 0.5)[axis] < along([low, high], 0.5)[axis] ? -1 : 1;
  const tried = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((row) =>
    [0.5, 0.3, 0.7, 0.1, 0.9].map((share) => {
      const foot = along(ends, share);
      const edge = (side < 0 ? low : high)[axis];
      const rise = 16 * Math.ceil(row / 2) * (row % 2 ? 1 : -1);
      /** @type {Point} */
      const at = axis
        ? [foot[0], edge + side * (46 + 17 * row)]
        : [edge + side * (24 + 3.7 * label.length), foot[1] + rise];
      return {foot, at};
    }),
  );
  const at = labels.place(
    tried.map((each) => each.at),
    [label],
  );
  const foot = tried.find((each) => each.at === at)?.foot;
  if (!at || !foot) return nothing;
  return svg`<g class="callout ${isSelected(mark) ? "selected" : ""}" data-target=${named({kind: "mark", mark})}>
    <path d=${pathThrough([foot, at])}/><circle cx=${foot[0]} cy=${foot[1]} r="2"/>${tag(at, label, "small")}</g>`;
}
