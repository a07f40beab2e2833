// The lines of the check, in the library's words.
import {html, nothing} from "../lit.js";
import {goTo, state, update} from "../state.js";
import {quantity, utilisation} from "../units.js";
import {problemAnswer, shownCase} from "../work/answers.js";
import {button, measureTable, message, remarks, section, select, table} from "./controls.js";

/** The list of the worst lines has at most this many that pass. */
const PASSING_SHOWN = 5;
const FAILING_SHOWN = 40;

/** @type {(lines: CheckLine[]) => CheckLine[]} */
const worstFirst = (lines) =>
  lines.toSorted((a, b) => Number(a.passes) - Number(b.passes) || b.utilisation - a.utilisation);

/** @type {(line: CheckLine) => View} */
const gauge = (line) =>
  html`<span class="gauge ${line.passes ? "passes" : "fails"}">${line.passes ? "✓" : "✕"} ${utilisation(line)}</span>`;

/** @type {(model: Model) => View} */
export const verdict = (model) => message(model.passes ? "passes" : "fails", model.verdict);

/**
 * Each line of the selected member or node in full.
 * @type {(model: Model) => View}
 */
export function selectedLines(model) {
  const chosen = state.selection;
  if (chosen?.kind !== "member" && chosen?.kind !== "node") return nothing;
  const lines = model.lines.filter((line) => line[chosen.kind] === chosen.id);
  if (!lines.length) return html`<p class="quiet">No line of the check is about this ${chosen.kind}.</p>`;
  return worstFirst(lines).map(calculation);
}

/** @param {CheckLine} line */
const calculation = (line) => html`<article class="line ${line.passes ? "" : "fails"}">
  <h4><span>${line.kind}</span>${gauge(line)}</h4>
  <p class="quiet">${[line.element, line.loadCase, line.clause].filter(Boolean).join(" · ")}</p>
  <div class="working">${line.working?.split("; ").map((step) => html`<p>${step}</p>`)}
    </div>
  <p>${line.note}</p>
  ${line.passes || !line.remedy ? nothing : html`<p><b>To mend it:</b> ${line.remedy}</p>`}
</article>`;

/**
 * The forces of the selected member in each load case.
 * @type {(model: Model, id: string) => View}
 */
export function memberFacts(model, id) {
  const member = model.members.find((each) => each.id === id);
  if (!member) return nothing;
  const kind = (/** @type {number} */ force) => (force > 0 ? "tension" : force < 0 ? "compression" : "idle");
  return html`<table class="measures">
    ${member.forces.map((force, i) => html`<tr><th scope="row">${model.cases[i]}</th><td class="number">${quantity(force, "kN")}, ${kind(force)}</td></tr>`)}
    ${member.bars ? html`<tr><th scope="row">Bars checked</th><td class="number">${member.bars}</td></tr>` : nothing}
    ${member.width ? html`<tr><th scope="row">Width needed</th><td class="number">${quantity(member.width, "mm")}</td></tr>` : nothing}
  </table>`;
}

/** @type {(line: CheckLine) => Target | null} */
function subject({member, node, element}) {
  if (node !== undefined && (member === undefined || element.startsWith("node"))) return {kind: "node", id: node};
  return member === undefined ? null : {kind: "member", id: member};
}

/** @type {(model: Model) => View} */
export function overview(model) {
  const failing = model.lines.filter((line) => !line.passes).length;
  const lines = worstFirst(model.lines).slice(0, Math.min(FAILING_SHOWN, failing + PASSING_SHOWN));
  const entry = (/** @type {CheckLine} */ line) => {
    const title = html`<span>${line.element} <span class="quiet">${line.kind}</span></span>${gauge(line)}`;
    return subject(line)
      ? button(title, () => update({selection: subject(line)}), {kind: "entry", title: line.note ?? ""})
      : html`<details class="entry"><summary>${title}</summary>${calculation(line)}</details>`;
  };
  const general = model.lines.filter((line) => !subject(line) && !lines.includes(line));
  return html`${section(`The worst ${lines.length} of ${model.lines.length} lines`, lines.map(entry))}
    ${general.length ? section(`Other lines about the whole (${general.length})`, general.map(entry), false) : nothing}
    ${model.measures.length ? section("Measures", measureTable(model.measures)) : nothing}
    ${model.reactions.length ? section("Reactions", reactions(model), false) : nothing}
    ${remarks("Warnings", model.warnings)}`;
}

/** @param {Model} model */
const reactions = ({reactions: all, cases}) =>
  table({
    headers: ["Node", "Load case", "Fx (kN)", "Fy (kN)"],
    rows: all
      .filter(({loadCase}) => shownCase() < 0 || loadCase === shownCase())
      .map(({node, loadCase, force}) => [node, cases[loadCase] ?? "", ...force]),
  });

/** Chooses among the cases that are designed for, if there are several. */
export function caseChoice() {
  const cases = problemAnswer().value?.read?.cases ?? [];
  return cases.length > 1
    ? select("Load case", ["Largest forces of all cases", ...cases], shownCase() + 1, (index) =>
        update({designCase: index - 1}),
      )
    : nothing;
}

/**
 * The given load cases whose loads belong in a picture of the case that is shown. A combination has none of its own.
 * @param {Problem} problem
 */
export function drawnCases({loadCases = [], combinations = []}) {
  if (combinations.length) return [];
  return shownCase() < 0 ? loadCases.map((_, index) => index) : [shownCase()];
}

/** For the later steps, which can do nothing while the problem has faults. */
export function problemFirst() {
  const [fault] = problemAnswer().value?.faults ?? [];
  const back = button("Mend the problem first", () => goTo("Problem"), {kind: "link"});
  return fault ? message("fails", html`${back}: ${[fault.path, fault.text].filter(Boolean).join(": ")}`) : nothing;
}
