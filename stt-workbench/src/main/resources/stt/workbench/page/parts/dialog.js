import {html} from "../lit.js";
import {update} from "../state.js";
import {CROSS, iconButton} from "./controls.js";

export const closeDialog = () => update({dialog: null});

/**
 * Shows a dialog, whose content is drawn again with the rest of the page.
 * @type {(title: string, content: () => View) => void}
 */
export const openDialog = (title, content) =>
  update({
    dialog: () => html`<dialog aria-label=${title} @close=${closeDialog}><div class="content">${content()}</div>
      <h2>${title}${iconButton("Close", CROSS, closeDialog)}</h2></dialog>`,
  });
