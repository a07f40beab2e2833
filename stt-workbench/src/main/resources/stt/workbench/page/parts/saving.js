// Saves the ordinary files, and exports what the commands write.
import {html, nothing} from "../lit.js";
import {ask, Refusal} from "../server.js";
import {redraw, state, tell, work} from "../state.js";
import {comparedMethods} from "../steps/generate.js";
import {store} from "../work/drafts.js";
import {jobFor, run} from "../work/jobs.js";
import {capacityRequest} from "../work/requests.js";
import {button, isBusy, jobState, message, textField} from "./controls.js";
import {closeDialog, openDialog} from "./dialog.js";

/** What there is to save, each with the name that it has or would get. */
function files() {
  const {problem, truss} = work();
  const stem = (problem.name ?? "").replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-+|-+$/g, "") || "problem";
  return [
    {key: "problem", label: "Problem", content: problem, name: state.files.problem?.name ?? `${stem}.json`},
    ...(truss.members.length
      ? [{key: "truss", label: "Truss", content: truss, name: state.files.truss?.name ?? `${stem}-truss.json`}]
      : []),
  ];
}

/** @typedef {ReturnType<typeof files>} Files */

/**
 * Returns those that would replace a file that holds something else, and were not written.
 * @type {(all: Files, replace: boolean) => Promise<Files>}
 */
async function write(all, replace) {
  const refused = [];
  for (const file of all) {
    const {key, name, content} = file;
    try {
      /** @type {{digest: string}} */
      const {digest} = await ask("POST", "save", {name, content, replace, digest: state.files[key]?.digest});
      state.files[key] = {name, digest};
    } catch (refusal) {
      if (!(refusal instanceof Refusal && refusal.status === 409)) throw refusal;
      refused.push(file);
    }
  }
  store();
  if (!refused.length)
    tell(
      `Saved ${files()
        .map(({name}) => name)
        .join(" and ")} in ${state.catalogue.folder}.`,
    );
  return refused;
}

/** Saves under the names that the files have, and asks if they have none. */
export async function save() {
  const all = files();
  const named = !state.offline && all.every(({key}) => state.files[key]);
  const refused = named ? await write(all, false) : [];
  if (!named || refused.length) showSave(refused);
}

/** @param {Files} [conflicts] */
export function showSave(conflicts = []) {
  const all = files();
  let [refused, fault] = [conflicts, ""];
  const attempt = (/** @type {Files} */ some, /** @type {boolean} */ replace) => async () => {
    try {
      if (new Set(all.map(({name}) => name.toLowerCase())).size < all.length)
        throw new Error("Give the two files different names.");
      [refused, fault] = [await write(some, replace), ""];
      if (!refused.length) closeDialog();
    } catch (refusal) {
      fault = refusal instanceof Error ? refusal.message : String(refusal);
    }
    redraw();
  };
  openDialog(
    "Save",
    () => html`<p>These are the files that the commands read, in mm, kN and MPa. They go into ${state.catalogue.folder}.</p>
    ${all.map((file) =>
      textField({label: file.label}, file.name, (name) => {
        [file.name, refused] = [name ?? "", []];
        redraw();
      }),
    )}
    ${fault ? message("fails", fault) : nothing}
    ${refused.map(({name}) => message("warning", `${name} exists, and holds something else.`))}
    <div class="actions">${button("Save", attempt(all, false), {kind: "primary"})}
      ${refused.length ? button("Replace", attempt(refused, true)) : nothing}
      ${button("Download instead", () => all.forEach(download))}</div>`,
  );
}

/** Needs no server. @param {{name: string, content: unknown}} file */
function download({name, content}) {
  const href = URL.createObjectURL(new Blob([`${JSON.stringify(content, null, 2)}\n`], {type: "application/json"}));
  Object.assign(document.createElement("a"), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function showExport() {
  const {problem, truss, design} = work();
  const drawn = truss.members.length > 0;
  const capacity = capacityRequest();
  const reports = [
    {
      report: "compare",
      holds: "The generators' models, figures and tables",
      inputs: {generators: comparedMethods().map(({name}) => name)},
    },
    {report: "check", holds: "Your truss, with the whole calculation", inputs: drawn && {truss}},
    {report: "design", holds: "The design, its schedule, and its bars as DXF", inputs: drawn && {truss, ...design}},
    {report: "capacity", holds: "The design's load factors and stress fields", inputs: capacity},
  ];
  // An export writes files, so it is run afresh each time that it is asked for.
  const time = Date.now();
  openDialog(
    "Export",
    () => html`<p>Each export runs its command on your work, and writes that command's report and files.</p>
    ${reports.map(({report, holds, inputs}) => {
      const request = {...inputs, kind: "export", report, problem, time, us: state.us};
      /** @type {{status: JobStatus, result: Exported | undefined, cancel: () => void} | null} */
      const job = jobFor(request);
      return html`<section class="group" aria-label="stt ${report}"><h3><span><code>stt ${report}</code> <span class="quiet">${holds}</span></span>
        ${button("Export", () => run(`export ${report}`, request), {disabled: !inputs || isBusy(job)})}</h3>
        ${jobState(job)}${job?.result ? exported(job.result) : nothing}</section>`;
    })}`,
  );
}

/** @param {Exported} result */
function exported({place, folder, files: names}) {
  const address = (/** @type {string} */ name) =>
    `exports/${`${place}/${name}`.split("/").map(encodeURIComponent).join("/")}`;
  return html`<p><a href=${address("index.html")} target="_blank" rel="noopener">Open the report</a> <span class="quiet">in ${folder}</span></p>
    <p class="files">${names.filter((name) => name !== "index.html").map((name) => html`<a href=${address(name)} download=${name}>${name}</a> `)}</p>`;
}
