// Drags the crown of a 30-member tied arch, and counts the frames in which the picture has a new answer.
// The mouse reports 125 times a second, as a common one does, and does not wait for the page.
import {HUNG_LOADS, TIED_ARCH} from "./cases.js";
import {launchBrowser, newFolder, newProfile, serve, upload, visit} from "./workbench.js";

const TARGET = 30;
const SECONDS = 4;
const DRAGS = 4;
const MOUSE_MS = 8;
const CROWN = [2000, 1600];

const server = await serve(newFolder(), ["--port", "0"], []);
const browser = await launchBrowser();
try {
  const user = await visit(await newProfile(browser), server.address);
  await user.open(upload("problem.json", HUNG_LOADS));
  await user.open(upload("truss.json", TIED_ARCH));
  await user.verdict();
  await user.page.locator(".trajectory").first().waitFor({state: "attached"});
  await user.page.evaluate(watch);

  console.log("drag  updates/s  delay, median and 95 % (ms)  unbalanced");
  const rates = [];
  for (let drag = 1; drag <= DRAGS; drag++) {
    const {frames, delays, unbalanced} = await dragOnce(user);
    const delay = (share) => delays.toSorted((a, b) => a - b)[Math.floor(share * delays.length)]?.toFixed(0);
    rates.push(frames / SECONDS);
    console.log(
      [drag, (frames / SECONDS).toFixed(1), delay(0.5), delay(0.95), unbalanced]
        .map((cell, i) => String(cell).padStart([4, 11, 19, 10, 12][i]))
        .join(""),
    );
  }
  console.log(`The slowest drag had ${Math.min(...rates).toFixed(1)} updates a second; the target is ${TARGET}.`);
} finally {
  await browser.close();
  await server.stop();
}

/** Without snapping, so that every report of the mouse asks for another truss. */
async function dragOnce({page, pixel, verdict}) {
  const [x, y] = await pixel(CROWN);
  const mouse = await page.context().newCDPSession(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => Object.assign(window.seen, {frames: 0, delays: [], unbalanced: 0, moves: []}));
  const start = performance.now();
  const sent = [];
  while (performance.now() - start < 1000 * SECONDS) {
    const turn = (performance.now() - start) / 200;
    const place = {x: x + 12 * Math.sin(turn), y: y + 30 - 24 * Math.cos(turn)};
    sent.push(
      mouse.send("Input.dispatchMouseEvent", {type: "mouseMoved", button: "left", buttons: 1, modifiers: 2, ...place}),
    );
    await new Promise((resolve) => setTimeout(resolve, MOUSE_MS));
  }
  const seen = await page.evaluate(() => window.seen);
  await Promise.all(sent);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await verdict();
  return seen;
}

/** In the page: the delay runs from a move of the mouse to the end of the frame that draws the node there. */
function watch() {
  const seen = {frames: 0, delays: [], unbalanced: 0, moves: []};
  window.seen = seen;
  const sheet = document.querySelector(".sheet");
  const {left, top} = sheet.getBoundingClientRect();
  sheet.addEventListener("pointermove", (event) =>
    seen.moves.push([event.timeStamp, event.clientX - left, event.clientY - top]),
  );
  const crown = sheet.querySelector(`[data-target*='"T5"'] .joint`);
  new MutationObserver(() => {
    const [x, y] = [crown.cx.baseVal.value, crown.cy.baseVal.value];
    const move = seen.moves.findLast(([, mx, my]) => Math.hypot(mx - x, my - y) < 0.01);
    if (!move) return;
    seen.frames++;
    seen.unbalanced += Number(Boolean(sheet.querySelector(".left-over, .pending, .unsolved")));
    setTimeout(() => seen.delays.push(performance.now() - move[0]));
  }).observe(crown, {attributeFilter: ["cx", "cy"]});
}
