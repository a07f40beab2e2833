// Goes through each job of the workbench by mouse and keyboard, against the built jar.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {existsSync, mkdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {after, afterEach, before, beforeEach, describe, test} from "node:test";
import {HUNG_LOADS, ONE_LOAD, TIED_ARCH, TRIANGLE, TWO_LOADS} from "./cases.js";
import {JAR, jdk, launchBrowser, newFolder, newProfile, ROOT, serve, stt, upload, visit} from "./workbench.js";

let browser, server, profile, user, page;

before(async () => {
  const folder = newFolder();
  const plugin = join(folder, "plugin");
  mkdirSync(join(plugin, "META-INF/services"), {recursive: true});
  const source = join(ROOT, "stt-workbench/src/test/java/stt/workbench/plugin/TrialGenerator.java");
  execFileSync(jdk("javac"), [
    "-J-XX:TieredStopAtLevel=1",
    "-proc:none",
    "-encoding",
    "UTF-8",
    "-cp",
    JAR,
    "-d",
    plugin,
    source,
  ]);
  writeFileSync(
    join(plugin, "META-INF/services/stt.common.generator.Generator"),
    "stt.workbench.plugin.TrialGenerator\n",
  );
  [browser, server] = await Promise.all([launchBrowser(), serve(folder, ["--port", "0", "--plugin", plugin])]);
});
after(() => Promise.all([browser?.close(), server?.stop()]));
beforeEach(async () => {
  profile ??= await newProfile(browser);
  user = await visit(profile, server.address);
  page = user.page;
});
afterEach(async () => {
  const {errors} = user;
  await Promise.all(profile.pages().map((tab) => tab.close()));
  assert.deepEqual(errors, []);
});

const near = (actual, expected, within = 0.01) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
const card = (name) => page.getByRole("region", {name, exact: true});
const selection = () => page.getByRole("region", {name: "Selection"});
const forces = async () => (await page.locator(".sheet .label.force").allTextContents()).sort();

async function openCase(name, problem, truss) {
  await user.open(upload("problem.json", {...problem, name}));
  await user.see("The problem is complete");
  if (!truss) return;
  await user.open(upload("truss.json", truss));
  await user.verdict();
}

async function place(node) {
  await page.locator(`.node[data-target*='"${node}"'] .reach`).click();
  await user.see(`Node ${node}`, selection());
  return Promise.all(["At x", "At y"].map(async (label) => Number(await user.field(label).inputValue())));
}

describe("stating a problem", () => {
  test("draws one on an empty sheet, and the command line reads the saved file", async () => {
    await user.press(/Empty sheet/);
    await user.type("0, 0", "@4000, 2000");
    await user.keys("Enter", "h");
    await user.click([500, 1000], [1000, 1000], [1000, 1500], [500, 1000]);
    await user.keys("z");
    await user.click([3000, 0], [4000, 2000]);
    await user.keys("Enter");
    await user.fill("Thickness", 450);
    await user.press("Bearing");
    await user.click([510, 12], [3490, -15]);
    await user.keys("l");
    await user.click([2020, 2010]);
    await user.fill("Fy", -750);
    await user.press("Add a load case");
    await user.keys("q");
    await user.type("1000, 2000", "3000, 2000");
    await user.fill("qy", "-10, -30");
    await page.getByText("Combinations (0)").click();
    await user.press("Add a combination");
    await user.fill("Factor on ULS", 1.35);
    await user.fill("Load case 1", "G");
    await user.keys("Escape", "Escape");
    await user.fill("Name", "drawn");
    await user.fill("fck", 40);
    await user.field("Code").selectOption("aci318-19");
    await user.see("The problem is complete");
    await user.save();

    const file = server.json("drawn.json");
    assert.equal(String(file.outline), "0,0,4000,0,4000,2000,0,2000");
    assert.equal(String(file.openings), "500,1000,1000,1000,1000,1500");
    assert.deepEqual(
      [file.zones[0].thickness, file.thickness, file.concrete.fck, file.code],
      [450, 300, 40, "aci318-19"],
    );
    assert.equal(String(file.supports.map(({at, fix}) => [at, fix])), "500,0,xy,3500,0,y");
    assert.deepEqual([file.loadCases[0].loads[0].at, file.loadCases[0].loads[0].fy], [[2000, 2000], -750]);
    assert.deepEqual(file.loadCases[1].loads[0].qy, [-10, -30]);
    assert.deepEqual(file.combinations[0].factors, {G: 1.35, Case2: 1});
    assert.equal((await stt(server.folder, "show", "drawn.json")).status, 0);
  });

  test("shows a mistake at its place, in the library's words", async () => {
    await openCase("mistake", ONE_LOAD);
    await user.drag([3800, -80], [4200, -380]);
    await user.see("Bearing 2", page.locator(".message.fails"));
    await user.save();

    const {err} = await stt(server.folder, "show", "mistake.json");
    assert.ok((await page.locator(".message.fails").innerText()).includes(err.trim().split(": ").at(-1)), err);
    const [box, at] = [
      await page.locator(".fault circle").boundingBox(),
      await user.pixel(server.json("mistake.json").supports[1].at),
    ];
    near(box.x + box.width / 2, at[0], 1);
    near(box.y + box.height / 2, at[1], 1);
    await user.keys("Control+z");
    await user.see("The problem is complete");
  });

  test("moves a face with its load, adds a corner and clamps an edge", async () => {
    await openCase("edited", ONE_LOAD);
    await user.drag([1000, 2000], [1100, 2200]);
    await page.mouse.dblclick(...(await user.pixel([4000, 1500])));
    await user.keys("Shift+ArrowRight", "c");
    await user.click([0, 0], [0, 2200]);
    await user.see("Clamp 3");
    await user.save();

    const file = server.json("edited.json");
    assert.equal(String(file.outline), "0,0,4000,0,4500,1500,4000,2200,0,2200");
    assert.deepEqual(file.loadCases[0].loads[0].at, [2000, 2200]);
    assert.deepEqual(file.supports[2], {from: [0, 0], to: [0, 2200], fix: "xy"});
  });

  test("starts from a template, an example or a drawing", async () => {
    await user.press(/dapped-end\s*from its dimensions/);
    await user.fill("length", 3400);
    await user.press("Begin");
    await user.see("3400 mm", page.locator(".sheet"));
    await user.press("New");
    await user.press(/^column-corbel$/);
    await page.locator(".sheet .zone").waitFor();
    await page.locator(".sheet .existing").first().waitFor({state: "attached"});

    const corners = [
      [0, 0],
      [3, 0],
      [3, 1.5],
      [0, 1.5],
    ].flatMap(([x, y]) => [10, x, 20, y]);
    const drawing = [
      0,
      "SECTION",
      2,
      "ENTITIES",
      0,
      "LWPOLYLINE",
      8,
      "0",
      90,
      4,
      70,
      1,
      ...corners,
      0,
      "ENDSEC",
      0,
      "EOF",
      "",
    ];
    await user.press("New");
    await user.open(upload("wall.dxf", drawing.join("\n")));
    await user.field("Unit").selectOption("m");
    await user.press("Read");
    await user.see("1500 mm", page.locator(".sheet"));
  });

  test("pans, zooms about the pointer, and reads and writes US units", async () => {
    await openCase("inches", ONE_LOAD, TRIANGLE);
    const [corner, far] = [await user.pixel([0, 0]), await user.pixel([4000, 0])];
    await page.mouse.move(...corner);
    await page.mouse.wheel(0, -200);
    await user.drawn();
    near((await user.pixel([0, 0]))[0], corner[0], 1);
    assert.ok((await user.pixel([4000, 0]))[0] > far[0] + 100);
    await user.drag([1000, -200], [1500, -200]);
    assert.ok((await user.pixel([0, 0]))[0] > corner[0] + 50);
    await user.keys("f");
    assert.deepEqual(await user.pixel([4000, 0]), far);

    await user.field("Units").selectOption("in, kip");
    await user.verdict();
    assert.deepEqual(await forces(), ["112", "−159", "−159"]);
    await user.click([1000, 100]);
    await user.see("Tie area", selection());
    assert.doesNotMatch(await page.locator("aside").innerText(), /\d (mm|kN|MPa|kg)\b/);
    await user.step("Problem");
    await user.fill("Thickness", 14);
    await user.save();
    await user.field("Units").selectOption("mm, kN");
    assert.equal(server.json("inches.json").thickness, 355.6);
  });

  test("keeps names as text", async () => {
    const markup = `<img src=x onerror="throw 1"><b>&amp;`;
    const truss = JSON.parse(JSON.stringify(TRIANGLE).replaceAll('"C"', JSON.stringify(markup)));
    await openCase(markup, {...ONE_LOAD, loadCases: [{...ONE_LOAD.loadCases[0], name: markup}]}, truss);
    await user.click([2000, 1900]);
    await user.see(`Node ${markup}`, selection());
    assert.equal(await page.locator("header .name").innerText(), markup);
    await user.press("New");
    await user.see(markup, page.locator(".recent"));
    assert.equal(await page.locator("img[src=x]").count(), 0);
  });
});

describe("generating", () => {
  test("compares the methods with their evidence, as the command line does", async () => {
    await openCase("compared", {...ONE_LOAD, meshSize: 100});
    await user.keys("]");
    const form = page.getByRole("region", {name: "Options of simp"});
    await form.getByText("Options").click();
    await user.fill("volumeFraction", 0.3);
    await user.press("Run the ticked methods");
    for (const name of ["simp", "voronoi-fsd", "stringer-lp", "trial"]) await user.see("Edit this truss", card(name));
    for (const name of ["simp", "voronoi-fsd", "stringer-lp"]) {
      await user.field(`View of ${name}`).selectOption({index: 1});
      await card(name).locator(".in-world path").first().waitFor({state: "attached"});
    }
    await user.see("30 % of the material", card("simp"));
    const shown = await page
      .getByRole("row", {name: /^Load path \(/})
      .getByRole("cell")
      .allInnerTexts();
    await user.save();

    await stt(
      server.folder,
      "compare",
      "compared.json",
      "--raw",
      "--generators",
      "simp,stringer-lp,voronoi-fsd",
      "--out",
      "compared",
    );
    const written = ["simp", "stringer-lp", "voronoi-fsd"].map((name) =>
      server.json(`compared/compared/${name}/model.json`),
    );
    assert.deepEqual(
      shown.slice(0, 3),
      written.map(({metrics}) => metrics.loadPath.toFixed(0)),
    );
  });

  test("survives a plug-in that throws, and stops one that spins when it is cancelled", async () => {
    const spins = () =>
      execFileSync(jdk("jcmd"), [String(server.pid), "Thread.print"], {encoding: "utf8"}).includes("TrialGenerator");
    await openCase("plug-in", ONE_LOAD);
    await user.step("Generate");
    await page.getByRole("region", {name: "Options of trial"}).getByText("Options").click();
    await user.field("conduct").selectOption("throws");
    await user.press("Run", card("trial"));
    await user.see("<b>on purpose", card("trial"));

    await user.field("conduct").selectOption("spins");
    await user.press("Run", card("trial"));
    await user.see("spinning", card("trial"));
    await page.reload();
    await user.see("spinning", card("trial"));
    assert.ok(spins());
    await user.press("Cancel", card("trial"));
    await user.see("Cancelled", card("trial"));
    assert.ok(!spins());

    await user.keys("Control+z", "Control+z");
    await user.press("Run", card("trial"));
    await user.press("Edit this truss", card("trial"));
    assert.match(await user.verdict(), /checks of ec2/);
  });
});

describe("drawing a truss", () => {
  test("shows what is left over, mends it, and keeps the balance in a drag", async () => {
    await openCase("trapezium", TWO_LOADS);
    await user.step("Truss");
    await page.locator(".trajectory").first().waitFor({state: "attached"});
    await user.keys("m");
    await user.click([210, 110], [1400, 1890], [2610, 1900], [3800, 100], [200, 100]);
    await user.keys("Enter", "v");
    assert.match(await user.verdict(), /does not balance/);
    await user.see("left over", page.locator(".sheet"));
    await user.press(/^Mend: move/);
    assert.match(await user.verdict(), /checks of ec2/);
    const [left, right] = [await place("2"), await place("3")];
    near((left[1] - 100) / (right[1] - 100), 0.8, 1e-5);

    await user.drag(right, [2600, 1700], {drop: false});
    await user.see(/^375$/, page.locator(".sheet"));
    await page.mouse.up();
    await user.verdict();
    near((await place("2"))[1], 100 + 0.8 * 1600);
    await user.type("1400, 1500");
    await user.see(/^343$/, page.locator(".sheet"));
    await user.verdict();
    near((await place("3"))[1], 100 + 1400 / 0.8);

    await page.keyboard.down("Shift");
    await user.drag([1400, 1500], [1400, 1800]);
    await page.keyboard.up("Shift");
    await user.press(/^Mend: add a member/);
    await user.verdict();
    assert.equal(await page.locator(".member").count(), 5);
  });

  test("splits, joins and deletes members, and the check takes a tie's bars and ends", async () => {
    await openCase("detailed", ONE_LOAD, TRIANGLE);
    assert.deepEqual(await forces(), ["500", "−707", "−707"]);
    await user.keys("s");
    await user.click([1500, 110]);
    await user.verdict();
    assert.deepEqual(await forces(), ["500", "500", "−707", "−707"]);
    await user.keys("j");
    await user.click([1500, 100]);
    await user.keys("v");
    await user.click([1100, 1000]);
    await user.keys("Delete");
    assert.match(await user.verdict(), /does not balance/);
    await user.keys("Control+z");
    await user.click([1000, 100]);
    await user.fill("Bars", "lots");
    assert.match(await user.verdict(), /expected a number of bars/);
    await user.fill("Bars", "2x20");
    await user.field("End at node A").selectOption("plated");
    const verdict = await user.verdict();

    // By hand: 500 kN over 500/1.15 MPa needs 1150 mm², and two bars of 20 mm have 628.
    const line = await selection().locator("article", {hasText: "Tie area"}).innerText();
    assert.match(line, /✕ 1\.83/);
    assert.match(line, /EN 1992-1-1 6\.5\.3/);
    assert.match(line, /500 kN \/ 434\.8 MPa = 1150 mm² > 628\.3 mm²/);
    assert.match(line, /To mend it: give the tie more bars/);
    await user.save();
    const {status, out} = await stt(
      server.folder,
      "check",
      "detailed.json",
      "detailed-truss.json",
      "--out",
      "detailed",
    );
    assert.equal(status, 4);
    assert.ok(out.includes(verdict.split("\n").at(-1)), `${verdict}\n${out}`);
  });

  test("never lets a slow answer overwrite a newer one", async () => {
    await openCase("slow", HUNG_LOADS, TIED_ARCH);
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const hold = (path) => page.route(`**/${path}`, (route) => held.then(() => route.continue()), {times: 1});
    await Promise.all([hold("check"), hold("drag")]);
    await user.click([2000, 1600]);
    await user.keys("Delete", "Control+z");
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await user.drag([2000, 1600], [2000, 1300]);
    release();

    // By hand: the moment at the crown is 360 kN·m, over a rise of 1.2 m.
    assert.match(await user.verdict(), /checks of ec2/);
    for (let tries = 0; tries < 100 && (await place("T5"))[1] !== 1300; tries++) {
      await page.waitForTimeout(100);
    }
    await user.verdict();
    assert.deepEqual(await place("T5"), [2000, 1300]);
    assert.ok((await forces()).includes("300"), String(await forces()));
  });
});

describe("designing", () => {
  test("designs, details and loads, and exports what the commands write", async () => {
    await openCase("designed", {...ONE_LOAD, meshSize: 100}, TRIANGLE);
    await user.step("Design");
    await user.keys("Enter");
    await user.see("The design passes");
    await user.press("See the bars");
    await page.locator(".schedule tbody tr").first().click();
    await page.locator(".mark.selected").first().waitFor({state: "attached"});
    const marks = await page.locator(".schedule tbody tr").count();

    // The tie's bars run the whole span, so a cut finds all of them.
    await user.keys("x");
    await user.type("1510, -100", "1510, 2100");
    await user.drawn();
    await page.locator('.section-room[aria-busy="false"]').waitFor();
    const cut = await page.locator(".cut-bar.main").count();
    await user.drag([1510, 1000], [4300, 1000]);
    await user.see("The cut misses the concrete");
    await user.keys("r");
    await user.drawn();
    const shape = () => page.locator(".solid").first().getAttribute("d");
    const unturned = await shape();
    await user.drag([0, 2200], [1000, 2200]);
    await user.drawn();
    assert.notEqual(await shape(), unturned);
    const drawn = await page.locator(".sheet .mark").count();
    await user.press("Go on to its capacity");
    await user.press("Load to failure");
    const factor = Number(await page.locator(".message b").innerText());
    const tension = async () =>
      Number.parseFloat(
        await page
          .getByRole("row", {name: /tension in a bar/})
          .getByRole("cell")
          .innerText(),
      );
    const atPeak = await tension();
    await user.field("Step along the curve").press("Home");
    await user.drawn();
    assert.ok((await tension()) < atPeak);
    await user.save();

    await user.press("Export");
    for (const report of ["check", "design", "capacity"]) {
      await user.press("Export", card(`stt ${report}`));
      await user.see("Open the report", card(`stt ${report}`));
    }
    const [report] = await Promise.all([
      profile.waitForEvent("page"),
      card("stt check").getByText("Open the report").click(),
    ]);
    await report.getByRole("heading", {name: "Calculation"}).waitFor();

    assert.equal(
      (await stt(server.folder, "design", "designed.json", "designed-truss.json", "--out", "designed")).status,
      0,
    );
    const text = (name) => readFileSync(join(server.folder, name), "utf8");
    assert.equal(text("out/workbench/designed/design/model.json"), text("designed/model.json"));
    assert.equal(text("designed/schedule.csv").trim().split("\n").length - 1, marks);
    const {bars} = server.json("designed/cage.json");
    const crosses = ({role, path}) => role === "main" && path.some(([x]) => x < 1510) && path.some(([x]) => x > 1510);
    assert.equal(drawn, bars.length);
    assert.ok(cut > 0);
    assert.equal(cut, bars.filter(crosses).length);
    near(server.json("designed/capacity.json").loadFactors.ULS, factor, 0.001);
    near(server.json("out/workbench/designed/capacity/capacity.json").loadFactors.ULS, factor, 0.001);

    await user.keys("Escape");
    await user.step("Problem");
    await user.fill("fck", 25);
    await user.step("Bars");
    await user.see("The bars come with the design");
    await user.keys("Control+z");
    await user.see("The design passes");
  });
});

describe("keeping the work", () => {
  const thickness = async (tab = user) => {
    await tab.drawn();
    return tab.field("Thickness").inputValue();
  };

  test("undoes and redoes across a reload and a closed tab", async () => {
    await openCase("kept", ONE_LOAD);
    await user.fill("Thickness", 310);
    await user.fill("Thickness", 320);
    await user.press("Undo");
    await page.reload();
    await user.see("The problem is complete");
    await user.keys("Control+Shift+z");
    assert.equal(await thickness(), "320");
    await page.close();

    const next = await visit(profile, server.address);
    await next.press(/^kept/);
    assert.equal(await thickness(next), "320");
    await next.keys("Control+z", "Control+z");
    assert.equal(await thickness(next), "300");
  });

  test("gives the second of two tabs a copy", async () => {
    await openCase("twice", ONE_LOAD);
    await user.fill("Thickness", 310);
    const other = await visit(profile, page.url());
    await other.see("The problem is complete");
    await Promise.all([page.waitForResponse(/drafts\//), user.fill("Thickness", 320)]);
    await other.fill("Thickness", 330);
    await other.see("goes on with a copy");
    await Promise.all([page.reload(), other.page.reload()]);
    assert.deepEqual([await thickness(), await thickness(other)], ["320", "330"]);
  });

  test("asks before it replaces a file that was changed elsewhere", async () => {
    const file = join(server.folder, "shared.json");
    writeFileSync(file, JSON.stringify({...ONE_LOAD, name: "shared"}));
    await user.keys("Control+o");
    await user.press("shared.json");
    await user.fill("Thickness", 310);
    await user.keys("Control+s");
    await user.see("Saved shared.json");
    writeFileSync(file, "changed");
    await user.keys("Control+s");
    await user.see("holds something else");
    assert.equal(readFileSync(file, "utf8"), "changed");
    await user.press("Replace");
    await page.getByRole("dialog").waitFor({state: "detached"});
    assert.equal(server.json("shared.json").thickness, 310);
  });

  test("loses nothing when the server is killed, not even what is done while it is down", async () => {
    const first = await serve(newFolder(), ["dapped-end", "--port", "0"]);
    const tab = await visit(profile, first.address);
    await Promise.all([tab.page.waitForResponse(/drafts\//), tab.fill("Thickness", 310)]);
    await first.stop({keepFolder: true});
    await tab.fill("Thickness", 320);
    await tab.see("The server has stopped");
    await tab.press("Download");
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Download instead")]);
    assert.equal(JSON.parse(readFileSync(await download.path(), "utf8")).thickness, 320);
    await tab.page.close();

    const second = await serve(first.folder, ["dapped-end", "--port", new URL(first.address).port]);
    try {
      const next = await visit(profile, second.address);
      await next.press("Go on with it");
      await next.page.waitForURL(/#/);
      assert.equal(await thickness(next), "320");
      await next.press("Undo");
      assert.equal(await thickness(next), "310");
      assert.ok(existsSync(join(second.folder, ".stt-workbench")));
    } finally {
      await second.stop();
    }
  });
});
