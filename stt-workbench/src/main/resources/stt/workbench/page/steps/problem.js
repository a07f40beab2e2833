// The first step: the concrete, its supports, its loads and its materials.
import {actionsOn, concrete, editableRings, existingSteel} from "../draw/problem.js";
import {named, text} from "../draw/shapes.js";
import {plus} from "../geometry.js";
import {html, keyed, nothing, svg} from "../lit.js";
import {
  button,
  CROSS,
  iconButton,
  message,
  numberField,
  remarks,
  section,
  select,
  textField,
} from "../parts/controls.js";
import {field, fields, keysAt, schemaAt} from "../parts/schema-form.js";
import {toScreen} from "../sheet/camera.js";
import {goTo, state, update, work} from "../state.js";
import {problemAnswer} from "../work/answers.js";
import {commit, setInProblem} from "../work/history.js";
import {pathOf, pathText, same, valueAt, withValue} from "../work/paths.js";
import {
  actions,
  existingBars,
  hasCage,
  loads,
  partHolding,
  placeOf,
  pointsIn,
  rings,
  supports,
  tendons,
} from "../work/problem-parts.js";
import {moveSelected, problemMagnets, problemTools, removeSelected} from "./problem-tools.js";

/** The keys that stand first, and those that have a place of their own in the page or none. */
const FIRST = [["name"], ["code"], ["thickness"], ["axisDistance"], ["cover"], ["concrete", "fck"], ["steel", "fyk"]];
const DECLARATIONS = ["deepBeam", "dappedEnd", "corbel"];
const ELSEWHERE = [
  ...DECLARATIONS,
  "$schema",
  "format",
  "units",
  "options",
  "outline",
  "openings",
  "zones",
  "supports",
  "tendons",
  "loadCases",
  "combinations",
  "existing",
];

const givenCase = () => Math.max(0, Math.min(state.givenCase, (work().problem.loadCases?.length ?? 0) - 1));
const faults = () => problemAnswer().value?.faults ?? [];

function selectedPart() {
  const chosen = state.selection;
  return chosen && "path" in chosen ? partHolding(work().problem, chosen.path) : undefined;
}

/** @type {Step} */
export const problemStep = {
  name: "Problem",
  tools: problemTools,
  magnets: () => problemMagnets(),
  remove: removeSelected,
  moveSelected,
  draw(camera) {
    const {problem} = work();
    const chosen = selectedPart();
    const isSelected = (/** @type {Path} */ path) => same(path, chosen?.path);
    const handles = [
      ...rings(problem).flatMap(({corners, ring}) => pointsIn(ring, corners)),
      ...actions(problem).flatMap(({path, part}) => (isSelected(path) ? pointsIn(part, path) : [])),
    ];
    return [
      concrete(camera, problem),
      editableRings(camera, problem, isSelected),
      existingSteel(camera, problem, problemAnswer().value?.read?.existing ?? [], {isSelected}),
      actionsOn(camera, problem, {cases: [givenCase()], editable: true, isSelected}),
      handles.map(({path, at}) => {
        const [x, y] = toScreen(camera, at);
        /** @type {Target} */
        const target = {kind: "point", path};
        return svg`<rect class="handle ${same(target, state.selection) ? "selected" : ""}" data-target=${named(target)}
          x=${x - 3.5} y=${y - 3.5} width="7" height="7"/>`;
      }),
      faults().map((fault, i) => {
        const at = placeOf(problem, pathOf(fault.path));
        const [x, y] = at ? toScreen(camera, at) : [0, 0];
        return (
          at &&
          svg`<g class="fault"><circle cx=${x} cy=${y} r="15"/>${text(plus([x, y], [19, -14]), `✕ ${i + 1}`, "fails start")}</g>`
        );
      }),
    ];
  },
  overlay() {
    const {outline, loadCases = []} = work().problem;
    const names = loadCases.map(({name}, i) => name ?? `Case ${i + 1}`);
    return html`${names.length > 1 ? html`<div class="over top">${select("Load case", names, givenCase(), (index) => update({givenCase: index, selection: null}))}</div>` : nothing}
      ${outline || state.points.length ? nothing : html`<p class="over middle">Choose <b>Outline</b> and click the corners of the concrete,<br>or type them, such as <kbd>0, 0</kbd> <kbd>Enter</kbd> <kbd>${state.us ? "160, 80" : "4000, 2000"}</kbd> <kbd>Enter</kbd> <kbd>Enter</kbd>.</p>`}`;
  },
  panel() {
    const {problem} = work();
    const read = problemAnswer().value?.read;
    const declared = DECLARATIONS.filter((key) => problem[key]).map((key) => schemaAt([key]).title);
    const rest = keysAt([]).filter((key) => !ELSEWHERE.includes(key) && !FIRST.some((path) => same(path, [key])));
    return html`${problem.outline ? faults().map(faultLine) : nothing}
      ${read ? message("passes", html`The problem is complete. ${button("Generate trusses", () => goTo("Generate"), {kind: "link"})} or ${button("draw one", () => goTo("Truss"), {kind: "link"})}.`) : nothing}
      ${inspector()}
      ${section(
        "Member",
        FIRST.map((path) => field(path)),
      )}
      ${section("Shape and supports", [...rings(problem), ...supports(problem), ...tendons(problem)].map(partButton))}
      ${section("Loads", loadCases(problem))}
      ${section(`Combinations (${problem.combinations?.length ?? 0})`, combinations(problem), false)}
      ${section(
        `Kind of member${declared.length ? `: ${declared.join(", ")}` : ""}`,
        DECLARATIONS.map((key) => field([key])),
        false,
      )}
      ${section("Existing steel", existing(problem), false)}
      ${section(
        "More",
        rest.map((key) => field([key])),
        false,
      )}
      ${remarks("What was mended", read?.notes.map(({path, text}) => [path, text].filter(Boolean).join(": ")) ?? [])}`;
  },
};

/** @param {Path} path */
function choose(path) {
  update({
    selection: {kind: "part", path},
    tool: 0,
    points: [],
    givenCase: path[0] === "loadCases" ? Number(path[1]) : state.givenCase,
  });
}

/** @type {(fault: Fault, index: number) => View} */
function faultLine({path, text}, index) {
  const part = partHolding(work().problem, pathOf(path));
  const place = part ? button(part.name, () => choose(part.path), {kind: "link", title: path}) : html`<b>${path}</b>`;
  return message("fails", html`${index + 1}. ${place}${path ? ": " : ""}${text}`);
}

/** @type {(part: {path: Path, name: string}) => View} */
function partButton({path, name}) {
  const wrong = faults().some((fault) => same(partHolding(work().problem, pathOf(fault.path))?.path, path));
  const kind = `chip ${same(path, selectedPart()?.path) ? "selected" : ""} ${wrong ? "fails" : ""}`;
  return button(`${wrong ? "✕ " : ""}${name}`, () => choose(path), {kind});
}

function inspector() {
  const part = selectedPart();
  if (!part) return nothing;
  const isRing = Array.isArray(valueAt(work().problem, part.path));
  const remove = () => {
    setInProblem(part.path, undefined);
    update({selection: null});
  };
  return keyed(
    pathText(part.path),
    html`<section class="inspector" aria-label="Selection"><h3>${part.name}${button("Delete", remove, {kind: "small"})}</h3>
      ${isRing ? field(part.path) : fields(part.path)}</section>`,
  );
}

/** @type {(taken: {name?: string}[], stem: string) => string} */
function freeName(taken, stem) {
  let count = taken.length + 1;
  while (taken.some(({name}) => name === `${stem}${count}`)) count++;
  return `${stem}${count}`;
}

/**
 * Renames a load case, or removes it, in the combinations too.
 * @type {(index: number, name: string | undefined) => void}
 */
function renameCase(index, name) {
  let {problem} = work();
  const old = problem.loadCases?.[index]?.name;
  problem.combinations?.forEach(({factors = {}}, i) => {
    const entries = Object.entries(factors).flatMap(([key, factor]) =>
      key !== old ? [[key, factor]] : name ? [[name, factor]] : [],
    );
    problem = withValue(problem, ["combinations", i, "factors"], Object.fromEntries(entries));
  });
  commit({problem: withValue(problem, name ? ["loadCases", index, "name"] : ["loadCases", index], name)});
}

/** @param {Problem} problem */
function loadCases(problem) {
  const all = problem.loadCases ?? [];
  const add = () => {
    setInProblem(["loadCases", all.length], {name: freeName(all, "Case"), loads: []});
    update({givenCase: all.length, selection: null});
  };
  return html`${all.map(
    (
      {name},
      i,
    ) => html`<div class="group ${all.length > 1 && i === givenCase() ? "current" : ""}" @focusin=${() => update({givenCase: i})}>
      <div class="with-button">${textField({label: `Load case ${i + 1}`}, name, (next) => renameCase(i, next ?? freeName(all, "Case")))}
        ${iconButton(`Remove load case ${i + 1}`, CROSS, () => renameCase(i, undefined), all.length < 2)}</div>
      ${loads(problem, i).map(partButton)}
      ${valueAt(problem, ["loadCases", i, "factors"]) ? field(["loadCases", i, "factors"]) : nothing}</div>`,
  )}${button("Add a load case", add, {kind: "small"})}`;
}

/** @param {Problem} problem */
function existing(problem) {
  const remove = problem.existing
    ? button("Remove all", () => setInProblem(["existing"], undefined), {kind: "small"})
    : nothing;
  return hasCage(problem)
    ? html`<p>It is a cage, whose bars lie in space. Edit it in its file.</p>${remove}`
    : html`${existingBars(problem).map(partButton)}${field(["existing", "mesh"])}${remove}`;
}

/** @param {Problem} problem */
function combinations(problem) {
  const all = problem.combinations ?? [];
  const cases = (problem.loadCases ?? []).flatMap(({name}) => name ?? []);
  const others = schemaAt(["loadCases", 0, "factors"]).properties ?? {};
  const factors = Object.fromEntries(cases.map((name) => [name, 1]));
  return html`${all.map(
    (combination, i) => html`<div class="group">
      <div class="with-button">${field(["combinations", i, "name"], `Combination ${i + 1}`)}
        ${iconButton(`Remove combination ${i + 1}`, CROSS, () => setInProblem(["combinations", i], undefined))}</div>
      ${[...new Set([...cases, ...Object.keys(combination.factors ?? {}), ...Object.keys(others)])].map((key) => {
        const path = ["combinations", i, "factors", key];
        const other = /** @type {Schema | undefined} */ (valueAt(others, [key]));
        const caption = {label: `Factor on ${other?.title ?? key}`, usual: String(other?.default ?? "")};
        return numberField(caption, "", valueAt(problem, path), (value) => setInProblem(path, value));
      })}</div>`,
  )}${button("Add a combination", () => setInProblem(["combinations", all.length], {name: freeName(all, "ULS"), factors}), {kind: "small"})}`;
}
