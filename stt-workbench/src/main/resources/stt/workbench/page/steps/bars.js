// The fifth step: the design's bars in elevation, with their schedule.
import {lineKey} from "../draw/layers.js";
import {actionsOn, concrete, existingSteel} from "../draw/problem.js";
import {Labels, named, pathOnScreen, pathThrough, text} from "../draw/shapes.js";
import {along, direction, left, minus, plus, times} from "../geometry.js";
import {html, nothing, svg} from "../lit.js";
import {button, layerToggle, measureTable, message, remarks, section, table} from "../parts/controls.js";
import {verdict} from "../parts/verdict.js";
import {toScreen} from "../sheet/camera.js";
import {goTo, state, update, work} from "../state.js";
import {readProblem} from "../work/answers.js";
import {currentDesign} from "../work/requests.js";
import {designFirst, startDesign} from "./design.js";

/** The ends that have a part of their own, which is drawn as a stroke across the bar. */
const DEVICES = ["headed", "plated", "welded"];

/** @param {number} mark */
const isSelected = (mark) => state.selection?.kind === "mark" && state.selection.mark === mark;

/** @type {Step} */
export const barsStep = {
  name: "Bars",
  tools: [],
  run: startDesign,
  draw(camera) {
    const {problem} = work();
    const design = currentDesign();
    const marks = design?.marks.filter(({kind, mark}) => kind !== "mesh" || state.shown.mesh || isSelected(mark)) ?? [];
    const callouts = design?.callouts.filter(({mark}) => marks.some((each) => each.mark === mark)) ?? [];
    const labels = new Labels();
    return [
      concrete(camera, problem),
      actionsOn(camera, problem, {cases: []}),
      existingSteel(camera, problem, readProblem()?.existing ?? []),
      marks.toReversed().map((mark) => markDrawing(camera, mark)),
      callouts.map((callout) => calloutDrawing(camera, callout, labels)),
    ];
  },
  overlay: () =>
    currentDesign()
      ? html`<div class="over top">${layerToggle("Mesh", "mesh")}</div>
        <div class="over bottom keys">${lineKey("sample bar", "bars")}${lineKey("sample stirrup", "stirrups")}${lineKey("sample mesh", "mesh")}
          ${work().problem.existing ? lineKey("existing", "existing") : nothing}<span class="key">⊢ head, plate or weld</span></div>`
      : nothing,
  panel() {
    const design = currentDesign();
    if (!design) return html`<p>The bars come with the design.</p>${designFirst()}`;
    const markOf = (/** @type {number} */ row) => design.marks[row]?.mark ?? 0;
    const choice = {
      isSelected: (/** @type {number} */ row) => isSelected(markOf(row)),
      choose: (/** @type {number} */ row) => update({selection: {kind: "mark", mark: markOf(row)}}),
    };
    return html`${design.model.passes ? verdict(design.model) : message("fails", html`<b>Not to be built.</b> ${design.model.verdict}`)}
      <div class="actions">${button("Go on to its capacity", () => goTo("Capacity"), {kind: "primary"})}</div>
      ${section("Schedule", html`<div class="scroll schedule">${table(design.schedule, choice)}</div>`)}
      ${section("Measures", measureTable(design.model.measures))}${remarks("Warnings", design.model.warnings)}`;
  },
};

/** @type {(camera: Camera, mark: Design["marks"][number]) => View} */
function markDrawing(camera, {mark, kind, diameter, placed}) {
  const shape = placed.map(({path}) => pathOnScreen(camera, path)).join("");
  const width = Math.max(kind === "mesh" ? 0.7 : kind === "bar" ? 2.5 : 1.5, diameter * camera.scale);
  const devices = placed.flatMap(({path, ends}) =>
    [path, path.toReversed()].flatMap(([tip, next], i) => {
      if (!tip || !next || !DEVICES.includes(ends[i] ?? "")) return [];
      const at = toScreen(camera, tip);
      const across = times(left(direction([at, toScreen(camera, next)])), 3 + 1.3 * width);
      return pathThrough([plus(at, across), minus(at, across)]);
    }),
  );
  return svg`<g class="mark ${kind} ${isSelected(mark) ? "selected" : ""}" data-target=${named({kind: "mark", mark})}>
    ${kind === "mesh" ? nothing : svg`<path class="reach" d=${shape}/>`}
    <path class="steel" stroke-width=${width} d=${shape}/><path class="device" d=${devices.join("")}/></g>`;
}

/** @type {(camera: Camera, callout: Design["callouts"][number], labels: Labels) => View} */
function calloutDrawing(camera, {mark, text: words, leg}, labels) {
  /** @type {Line} */
  const ends = [toScreen(camera, leg[0]), toScreen(camera, leg[1])];
  const across = left(direction(ends));
  const label = `(${mark}) ${words}`;
  const reach = 16 + 3.4 * label.length * Math.abs(across[0]);
  const tried = [0.5, 0.3, 0.7, 0.15, 0.85].flatMap((share) =>
    [-1, 1, -2, 2].map((side) => ({
      foot: along(ends, share),
      at: plus(along(ends, share), times(across, side * reach)),
    })),
  );
  const at = labels.place(
    tried.map((each) => each.at),
    [label],
  );
  const foot = tried.find((each) => each.at === at)?.foot;
  if (!at || !foot) return nothing;
  return svg`<g class="callout ${isSelected(mark) ? "selected" : ""}" data-target=${named({kind: "mark", mark})}>
    <path d=${pathThrough([foot, at])}/>${text(at, label)}</g>`;
}
