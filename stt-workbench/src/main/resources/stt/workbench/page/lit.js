// The server takes these from the WebJar. Templates set every value as text, so a name in a file is never markup.
export {guard} from "./lit-html/directives/guard.js";
export {keyed} from "./lit-html/directives/keyed.js";
export {live} from "./lit-html/directives/live.js";
export {html, noChange, nothing, render, svg} from "./lit-html/lit-html.js";
