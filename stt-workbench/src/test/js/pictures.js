// Takes the screenshots of the docs. docs/pictures runs it.
import {join} from "node:path";
import {launchBrowser, newFolder, newProfile, ROOT, serve, visit} from "./workbench.js";

const server = await serve(newFolder(), ["deep-beam-with-opening", "--port", "0"]);
const browser = await launchBrowser();
try {
  const user = await visit(await newProfile(browser, {viewport: {width: 1280, height: 720}}), server.address);
  const {page} = user;
  const card = (name) => page.getByRole("region", {name, exact: true});
  const shoot = async (name) => {
    await page.mouse.move(0, 0);
    await user.drawn();
    await page.screenshot({path: join(ROOT, `docs/images/${name}.png`)});
  };
  await user.step("Generate");
  await user.keys("Enter");
  for (const name of ["simp", "stringer-lp", "voronoi-fsd"]) await user.see("Edit this truss", card(name));
  await user.field("View of simp").selectOption({index: 1});
  await shoot("workbench-generate");

  await user.press("Edit this truss", card("simp"));
  await user.verdict();
  await page.locator(".trajectory").first().waitFor({state: "attached"});
  await page
    .locator("aside .entry", {hasText: /^\s*tie/})
    .first()
    .click();
  await shoot("workbench");

  await user.press("New");
  await user.press(/^dapped-end$/);
  await user.see("The problem is complete");
  await user.step("Generate");
  await user.press("Run", card("stringer-lp"));
  await user.press("Take it to design");
  await user.keys("Enter");
  await user.press("See the bars");
  await user.keys("r");
  await page.locator(".cut-bar").first().waitFor();
  await shoot("workbench-cage");
} finally {
  await browser.close();
  await server.stop();
}
