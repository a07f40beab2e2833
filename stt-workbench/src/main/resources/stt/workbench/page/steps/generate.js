// The second step: the generators' trusses side by side, with their evidence and their measures.
import {chart} from "../draw/chart.js";
import {layerDrawing, layerKeys} from "../draw/layers.js";
import {actionsOn, concrete, outlines} from "../draw/problem.js";
import {trussDrawing} from "../draw/truss.js";
import {bounds, minus} from "../geometry.js";
import {html, nothing} from "../lit.js";
import {
  button,
  choiceField,
  iconButton,
  input,
  isBusy,
  jobState,
  readingCell,
  remarks,
  row,
  section,
  select,
  table,
  toggle,
} from "../parts/controls.js";
import {looseText, looseValue} from "../parts/schema-form.js";
import {caseChoice, drawnCases, problemFirst} from "../parts/verdict.js";
import {fitting} from "../sheet/camera.js";
import {goTo, redraw, state, work} from "../state.js";
import {heading} from "../units.js";
import {readProblem, shownCase} from "../work/answers.js";
import {commit, setInProblem} from "../work/history.js";
import {jobFor, run} from "../work/jobs.js";
import {valueAt} from "../work/paths.js";
import {generateRequest} from "../work/requests.js";

/** In pixels: what a card needs round its picture, and the least that it needs in all. */
const CARD_FRAME = 22;
const NARROWEST_CARD = 250;
const ROWS_SHOWN = 300;

/** Which generators the user has ticked or unticked. @type {Map<string, boolean>} */
const ticked = new Map();
/** The title of the evidence that each card shows. @type {Map<string, string>} */
const views = new Map();
let enlarged = "";

/** @param {Method} method */
const isTicked = (method) => ticked.get(method.name) ?? !method.isBaseline;

/** @type {(name: string) => {status: JobStatus, result: Proposal | undefined, cancel: () => void} | null} */
const jobOf = (name) => jobFor(generateRequest(name));

/** Those that are ticked, or have run on this very problem. */
export const comparedMethods = () =>
  state.catalogue.generators.filter((method) => isTicked(method) || jobOf(method.name));

/** @param {string} name */
const start = (name) => run(name, generateRequest(name));

function runTicked() {
  if (!readProblem()) return;
  for (const {name} of state.catalogue.generators.filter(isTicked)) {
    if (!jobOf(name)?.result) start(name);
  }
}

/** @type {Step} */
export const generateStep = {
  name: "Generate",
  tools: [],
  run: runTicked,
  overlay() {
    const methods = comparedMethods();
    const shown = methods.some(({name}) => name === enlarged) ? methods.filter(({name}) => name === enlarged) : methods;
    const room = state.camera.width - 28;
    const abreast = Math.max(1, Math.min(shown.length, Math.floor(room / NARROWEST_CARD)));
    const width = Math.floor(room / abreast) - CARD_FRAME;
    const [wide, high] = minus(.../** @type {Line} */ (bounds(work().problem.outline ?? []).toReversed()));
    const tallest = shown.length === 1 ? state.camera.height - 190 : state.camera.height * 0.55;
    const height = Math.max(200, Math.min(tallest, (width * high) / (wide || 1) + 60));
    return html`<div class="comparison"><div class="cards">${shown.map((method) => card(method, width, height))}</div>${measures(methods)}</div>`;
  },
  panel: () => html`${problemFirst()}
    <div class="actions">${button("Run the ticked methods", runTicked, {kind: "primary", title: "Enter", disabled: !readProblem()})}${caseChoice()}</div>
    ${state.catalogue.generators.toSorted((a, b) => Number(a.isBaseline) - Number(b.isBaseline)).map(methodForm)}`,
};

/** @param {Method} method */
function methodForm(method) {
  const given = Object.keys(valueAt(work().problem, ["options", method.name]) ?? {}).length;
  const tick = (/** @type {boolean} */ on) => {
    ticked.set(method.name, on);
    redraw();
  };
  return html`<section class="group" aria-label="Options of ${method.name}">
    <h3>${toggle(method.name, isTicked(method), tick)}${method.isBaseline ? html`<span class="quiet">baseline</span>` : nothing}</h3>
    <p class="quiet">${method.description}</p>
    ${section(
      `Options${given ? ` (${given} set)` : ""}`,
      method.options.map((option) => optionField(method, option)),
      false,
    )}
  </section>`;
}

/** @type {(method: Method, option: GeneratorOption) => View} */
function optionField(method, {name, help, unit, expects, usual, choices}) {
  const path = ["options", method.name, name];
  const value = valueAt(work().problem, path);
  const caption = {
    label: name,
    help: `${help} It takes ${expects}.${usual ? ` The default is ${usual}.` : ""}`,
    usual: looseText(looseDefault(usual), unit),
  };
  if (choices.length)
    return choiceField(caption, choices, value, (word) => setInProblem(path, word && looseValue(word, "")));
  return row(
    caption,
    input(caption, looseText(value, unit), (text) => setInProblem(path, looseValue(text, unit))),
    unit,
  );
}

/** A default that is a number is shown in the user's units, and a rule as it is. @param {string} usual */
const looseDefault = (usual) => (usual && Number.isFinite(Number(usual)) ? Number(usual) : usual);

/** @type {(method: Method, width: number, height: number) => View} */
function card({name}, width, height) {
  const job = jobOf(name);
  const proposal = job?.result;
  const titles = ["Truss", ...(proposal?.evidence.map(({title}) => title) ?? [])];
  const view = Math.max(0, titles.indexOf(views.get(name) ?? ""));
  const change = (/** @type {() => unknown} */ action) => () => {
    action();
    redraw();
  };
  const large = enlarged === name;
  return html`<section class="card" aria-label=${name}>
    <h3><span>${name}</span>
      ${proposal ? select(`View of ${name}`, titles, view, (index) => change(() => views.set(name, titles[index] ?? ""))()) : nothing}
      ${iconButton(
        large ? "Show all methods" : `Enlarge ${name}`,
        large ? "M4 10h6V4M20 14h-6v6" : "M4 10V4h6M20 14v6h-6",
        change(() => {
          enlarged = large ? "" : name;
        }),
      )}</h3>
    ${picture(proposal, proposal?.evidence[view - 1], width, height)}
    <div class="below">${jobState(job)}
      ${proposal ? outcome(proposal) : isBusy(job) ? nothing : button("Run", () => start(name), {disabled: !readProblem()})}</div>
  </section>`;
}

/** @param {Proposal} proposal */
function outcome({model, truss}) {
  const failing = model.lines.filter((line) => !line.passes).length;
  const take = (/** @type {string} */ step) => () => {
    commit({truss});
    goTo(step);
  };
  return html`<p class=${model.passes ? "passes" : "fails"} title=${model.verdict}>
      ${model.passes ? `✓ Passes all ${model.lines.length} checks` : `✕ Fails ${failing} of ${model.lines.length} checks as proposed`}</p>
    <div class="actions">${button("Edit this truss", take("Truss"))}${button("Take it to design", take("Design"))}</div>
    ${remarks("Warnings", model.warnings)}`;
}

/** @type {(proposal: Proposal | undefined, evidence: Evidence | undefined, width: number, height: number) => View} */
function picture(proposal, evidence, width, height) {
  if (evidence?.kind === "chart") return chart(evidence, width, height);
  if (evidence?.kind === "table") {
    const more = evidence.rows.length - ROWS_SHOWN;
    return html`<div class="scroll">${table({...evidence, rows: evidence.rows.slice(0, ROWS_SHOWN)})}</div>
      ${more > 0 ? html`<p class="quiet">An export has ${more} more rows.</p>` : nothing}`;
  }
  const {problem} = work();
  const camera = fitting(problem.outline ?? [], width, height, width > 500 ? 70 : 30);
  const look = {loadCase: shownCase(), labels: true, small: true};
  return html`<svg class="picture" width=${width} height=${height} role="img" aria-label=${evidence?.title ?? "Truss"}>
      ${concrete(camera, problem)}${evidence ? [layerDrawing(camera, evidence.layers), outlines(camera, problem)] : nothing}
      ${actionsOn(camera, problem, {cases: drawnCases(problem), plain: width <= 500})}
      ${proposal && !evidence ? trussDrawing(camera, proposal.truss, proposal.model, look) : nothing}</svg>
    ${evidence ? html`<div class="below"><div class="keys">${layerKeys(evidence.layers)}</div><p class="quiet">${evidence.caption}</p></div>` : nothing}`;
}

/** @param {Method[]} methods */
function measures(methods) {
  const columns = methods.flatMap(({name}) => {
    const readings = jobOf(name)?.result?.model.measures;
    return readings ? [{name, readings}] : [];
  });
  const all = new Map(columns.flatMap(({readings}) => readings.map((reading) => [reading.key, reading])));
  if (!columns.length) return nothing;
  return html`<table class="data side-by-side" aria-label="Measures">
    <thead><tr><th scope="col">As proposed, before design</th>${columns.map(({name}) => html`<th scope="col" class="number">${name}</th>`)}</tr></thead>
    <tbody>${[...all.values()].map(
      ({key, label, unit, meaning}) => html`<tr title=${meaning}><th scope="row">${heading(label, unit)}</th>
        ${columns.map(({readings}) => readingCell(readings.find((reading) => reading.key === key)))}</tr>`,
    )}</tbody></table>`;
}
