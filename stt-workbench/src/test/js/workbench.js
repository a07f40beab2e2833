// Starts the built jar in an empty folder, and drives its page in Chromium as a user would.
import {execFile, spawn} from "node:child_process";
import {once} from "node:events";
import {existsSync, mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {delimiter, join} from "node:path";
import {createInterface} from "node:readline";
import {fileURLToPath} from "node:url";
import {chromium} from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
export const JAR = process.env.STT_JAR ?? join(ROOT, "stt-bench/target/stt.jar");
export const jdk = (program) => (process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", program) : program);

/** The optimising compiler would take more of the processor than the short work of a test. */
const QUICK = ["-XX:TieredStopAtLevel=1"];
const STT = ["-XX:+UseSerialGC", "-jar", JAR];

/** No test waits this long unless something is wrong, even on a busy machine. */
const PATIENCE_MS = 120_000;

export function launchBrowser() {
  const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  const executablePath =
    process.env.CHROMIUM ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);
  if (!executablePath) throw new Error("no Chromium is on the PATH; install it, or name it in CHROMIUM");
  return chromium.launch({executablePath, args: ["--disable-gpu", "--disable-quic"]});
}

export const newFolder = () => mkdtempSync(join(tmpdir(), "stt-workbench-"));

/** Resolves to the server once it has printed its address. */
export async function serve(folder, words = ["--port", "0"], javaOptions = QUICK) {
  const child = spawn(jdk("java"), [...javaOptions, ...STT, "serve", "--no-browser", ...words], {cwd: folder});
  const ended = once(child, "exit");
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  const [address] = await Promise.race([once(createInterface(child.stdout), "line"), ended.then(() => [null])]);
  if (!address) throw new Error(`stt serve ended: ${said}`);
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);
  return {
    address,
    folder,
    pid: child.pid,
    json: (name) => JSON.parse(readFileSync(join(folder, name), "utf8")),
    async stop({keepFolder = false} = {}) {
      kill();
      await ended;
      if (!keepFolder) rmSync(folder, {recursive: true, force: true});
    },
  };
}

/** Runs a command in a folder, and resolves to its exit status and its output. */
export const stt = (folder, ...words) =>
  new Promise((resolve) => {
    execFile(jdk("java"), [...QUICK, ...STT, ...words], {cwd: folder}, (error, out, err) =>
      resolve({status: error?.code ?? 0, out, err}),
    );
  });

/** A browser profile with a laptop's screen. */
export const newProfile = (browser, more = {}) => browser.newContext({viewport: {width: 1366, height: 768}, ...more});

/** The page in a new tab, with the few moves that every test makes. */
export async function visit(profile, address) {
  const page = await profile.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error.stack)));
  page.on("console", (message) => /Content.Security/.test(message.text()) && errors.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^(blob:|data:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || errors.push(`asked for ${request.url()}`),
  );
  await page.goto(address);
  await page.locator("header").waitFor();

  const drawn = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  /** The pixel of a place in mm. */
  const pixel = async (at) => {
    await drawn();
    return page.locator(".sheet .world").evaluate((world, [x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(world.getScreenCTM());
      return [point.x, point.y];
    }, at);
  };
  const user = {
    page,
    errors,
    drawn,
    pixel,
    press: (name, within = page) => within.getByRole("button", {name, exact: typeof name === "string"}).click(),
    step: (name) => user.press(name, page.getByRole("navigation")),
    see: (text, within = page) => within.getByText(text).first().waitFor(),
    async keys(...keys) {
      for (const key of keys) {
        await drawn();
        await page.keyboard.press(key);
      }
    },
    /** Types points, each with Enter. */
    async type(...points) {
      for (const point of points) {
        await drawn();
        await page.keyboard.type(`${point}\n`);
      }
    },
    async click(...places) {
      for (const at of places) await page.mouse.click(...(await pixel(at)));
    },
    async drag(from, to, {drop = true} = {}) {
      await page.mouse.move(...(await pixel(from)));
      await page.mouse.down();
      await page.mouse.move(...(await pixel(to)), {steps: 6});
      if (drop) await page.mouse.up();
    },
    field: (label) => page.getByLabel(label, {exact: true}).and(page.locator(":is(input, select):visible")).first(),
    async fill(label, value) {
      await drawn();
      await user.field(label).fill(String(value));
      await user.field(label).press("Enter");
      await user.field(label).blur();
    },
    /** Waits until the check has answered the truss as it stands, and gives the panel's first message. */
    async verdict() {
      await drawn();
      return page.locator('aside [aria-busy="false"] .message').first().innerText();
    },
    async open(file) {
      await user.press("Open");
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), user.press("Choose a file…")]);
      await chooser.setFiles(file);
      if (String(file.name ?? file).endsWith(".json"))
        await page.getByRole("dialog", {name: "Open", exact: true}).waitFor({state: "detached"});
    },
    async save() {
      await user.press("Save", page.locator("header"));
      await user.press("Save", page.getByRole("dialog"));
      await page.getByRole("dialog").waitFor({state: "detached"});
      await user.press("Close the message");
    },
  };
  return user;
}

/** A file for the browser to send. */
export const upload = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});
