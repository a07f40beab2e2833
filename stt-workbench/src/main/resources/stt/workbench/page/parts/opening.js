// Opens a file of the server's folder, or one from anywhere that the browser sends.
import {html, nothing} from "../lit.js";
import {ask} from "../server.js";
import {goTo, redraw, state, tell, update, work} from "../state.js";
import {stored} from "../units.js";
import {begin, store} from "../work/drafts.js";
import {commit} from "../work/history.js";
import {withValue} from "../work/paths.js";
import {button, choiceField, message, textField} from "./controls.js";
import {closeDialog, openDialog} from "./dialog.js";
import {schemaAt} from "./schema-form.js";

/** @typedef {{name: string, content?: string}} Source */

/** What a sheet starts with, for the user to change. @returns {Problem} */
export const emptyProblem = () => ({
  format: 1,
  name: "untitled",
  thickness: state.us ? stored(12, "mm") : 300,
  concrete: {fck: state.us ? stored(4, "MPa") : 30},
  steel: {fyk: state.us ? stored(60, "MPa") : 500},
  loadCases: [{name: "ULS", loads: []}],
});

/**
 * A problem starts new work. A truss or a shape goes into the work that is open, as a step that can be undone.
 * @param {Opened} opened
 */
export function take({problem, truss, rings, file, notes}) {
  if (problem) {
    begin(problem, truss);
  } else if (rings) {
    if (!state.hasWork || state.atStart) begin(emptyProblem());
    const [outline, ...openings] = rings;
    commit({
      problem: withValue(
        withValue(work().problem, ["outline"], outline),
        ["openings"],
        openings.length ? openings : undefined,
      ),
    });
    goTo("Problem");
  } else if (truss) {
    if (!state.hasWork) throw new Error("This file holds a truss. Open its problem first.");
    commit({truss});
    goTo("Truss");
  }
  // A model.json is never offered as the place to save a bare truss or problem.
  if (file && !rings && !(problem && truss) && file.name.toLowerCase().endsWith(".json") && !truss?.generator) {
    state.files[problem ? "problem" : "truss"] = file;
    store();
  }
  update({dialog: null, fitted: true});
  if (notes.length) tell(notes.join("\n"));
}

/** @param {Source} source */
export async function open(source) {
  if (source.name.toLowerCase().endsWith(".dxf")) return askAboutDrawing(source);
  await ask("POST", "open", source)
    .then(take)
    .catch((refusal) =>
      openDialog(
        `${source.name} cannot be opened`,
        () => html`${refusal.message.split("\n").map((/** @type {string} */ line) => message("fails", line))}`,
      ),
    );
}

/** @param {File | undefined} file */
export function upload(file) {
  if (!file) return;
  const reader = new FileReader();
  reader.onload = () => open({name: file.name, content: String(reader.result).split(",").at(-1) ?? ""});
  reader.onerror = () => tell(`${file.name} cannot be read.`);
  reader.readAsDataURL(file);
}

export function chooseFile() {
  const input = Object.assign(document.createElement("input"), {type: "file", accept: ".json,.dxf"});
  input.onchange = () => upload(input.files?.[0]);
  input.click();
}

/** @type {(names: string[]) => View} */
export const fileButtons = (names) => names.map((name) => button(name, () => open({name}), {kind: "entry"}));

export async function showOpen() {
  /** @type {string[]} */
  const names = await ask("GET", "files");
  openDialog(
    "Open",
    () => html`<p>Open a problem, a truss or a model as JSON, or a DXF drawing. You can also drop one on the page.</p>
    <div class="actions">${button("Choose a file…", chooseFile, {kind: "primary"})}</div>
    ${names.length ? html`<h3>In ${state.catalogue.folder}</h3><div class="scroll">${fileButtons(names)}</div>` : nothing}`,
  );
}

/** @param {Source} source */
function askAboutDrawing(source) {
  /** @type {Record<string, string | undefined>} */
  const given = {as: "outline"};
  const set = (/** @type {string} */ key) => (/** @type {string | undefined} */ value) => {
    given[key] = value;
    redraw();
  };
  const read = () => {
    const layers = given.layers?.split(",").map((layer) => layer.trim()) ?? [];
    ask("POST", "open", {...source, as: given.as, unit: given.unit, layers})
      .then(take)
      .catch((refusal) => set("fault")(refusal.message));
  };
  openDialog(
    `Read ${source.name}`,
    () => html`
    ${choiceField({label: "It shows the"}, state.hasWork ? ["outline", "truss"] : ["outline"], given.as, set("as"))}
    ${textField({label: "Layers", usual: "all that fit", help: "Their names, with commas between them"}, given.layers, set("layers"))}
    ${choiceField({label: "Unit", usual: "the drawing's, or mm"}, schemaAt(["units", "length"]).enum ?? [], given.unit, set("unit"))}
    ${given.fault ? message("fails", given.fault) : nothing}
    <div class="actions">${button("Read", read, {kind: "primary"})}${button("Cancel", closeDialog)}</div>`,
  );
}
