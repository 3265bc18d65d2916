import assert from "node:assert/strict";
import { pageTest } from "./driver.mjs";
import { SMALL, noise } from "./inputs.mjs";

const cursor = (user) => user.page.locator("#grid").getAttribute("aria-activedescendant");

pageTest("keys move, type, select and invert as in a spreadsheet", async (user) => {
  await user.open("small.csv", SMALL);
  await user.clickCell(1, 0);
  await user.press("Home", "0", "1", "?", "1", "Space");
  assert.deepEqual((await user.rows()).slice(0, 2), ["r1 01?", "r2 100"]);
  await user.press("Control+End", "Shift+ArrowUp", "Shift+ArrowLeft", "i");
  assert.deepEqual((await user.rows()).slice(2), ["r3 010", "r4 111"]);
  await user.press("Delete", "PageUp", "End");
  assert.deepEqual((await user.rows()).slice(2), ["r3 000", "r4 100"]);
  assert.equal(await cursor(user), "cell-1-3");
  await user.press(...Array(7).fill("Control+z"));
  assert.deepEqual(await user.rows(), ["r1 100", "r2 010", "r3 001", "r4 100"]);
  await user.press("Control+y");
  assert.equal((await user.rows())[0], "r1 000");
});

pageTest("a drag selects without toggling, and the clipboard goes both ways", async (user, page) => {
  await user.open("small.csv", SMALL);
  await user.cell(1, 1).dragTo(user.cell(2, 2));
  await user.press("Control+c");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "1\t0\n0\t1\n");
  await page.evaluate(() => navigator.clipboard.writeText("yes\tno\r\nx\tNA\r\n"));
  await user.press("Control+End", "ArrowLeft", "Control+v");
  assert.deepEqual((await user.rows()).slice(2), ["r3 001", "r4 110", "5 01?"]);
  await page.evaluate(() => navigator.clipboard.writeText("1\tperhaps"));
  await user.press("Control+v");
  assert.match(await user.text("[role=alert]"), /Nothing was pasted: “perhaps”/);
});

pageTest("a table is coded from nothing, and its rows and codes are rearranged", async (user, page) => {
  await user.click("New");
  await page.getByLabel("Codes, one to a line").fill("cat\ndog");
  await page.getByLabel("Rows to start with").fill("2");
  await user.click("Create");
  await user.press("1", "0", "0", "1");
  await user.click("Add code");
  await page.getByLabel("Name").fill("dog");
  await user.press("Enter");
  assert.match(await user.text("dialog [role=alert]"), /already called “dog”/);
  await page.getByLabel("Name").fill("fish");
  await page.getByLabel("Symbol").fill("F");
  await user.press("Enter");
  await user.menu("Edit", "Move left");
  assert.deepEqual(await user.texts(".code .symbol"), ["c", "F", "d"]);
  await user.cell(1, 0).dblclick();
  await page.getByLabel("Label", { exact: true }).fill("first");
  await user.press("Enter");
  await user.menu("Edit", "Duplicate rows");
  await user.press("Alt+ArrowDown");
  assert.deepEqual(await user.rows(), ["first (copy) 100", "first 100", "2 001"]);
  await user.cell(0, 2).click({ button: "right" });
  await user.click("Delete codes", "menuitem");
  assert.deepEqual(await user.texts(".code .name"), ["cat", "dog"]);
});

pageTest("an edit under a sort or a filter hits the row shown, and no row moves", async (user, page) => {
  await user.open("small.csv", SMALL);
  await user.choose("Sort rows", "Grouped by pattern");
  assert.deepEqual(await user.texts(".body .repeats"), ["2", "2", "1", "1"]);
  const place = await user.cell(2, 1).boundingBox();
  await user.clickCell(2, 1);
  assert.deepEqual(await user.rows(), ["r1 100", "r4 000", "r2 010", "r3 001"]);
  assert.deepEqual(await user.cell(2, 1).boundingBox(), place);
  await user.choose("Filter rows", "Changed rows");
  await user.clickCell(1, 1);
  assert.deepEqual(await user.rows(), ["r4 100"]);
  await user.click("Show the whole table");
  await page.getByRole("searchbox").fill("R3");
  await user.settle();
  assert.deepEqual(await user.rows(), ["r3 001"]);
});

pageTest("rows sort by the length of their forms", async (user) => {
  await user.clickCell(0, 9);
  assert.equal((await user.texts(".body .form"))[0], "nvg");
});

pageTest("undo takes back the opening of another table", async (user) => {
  await user.open("small.csv", SMALL);
  await user.clickCell(1, 2);
  await user.menu("Examples", "Copper beech");
  await user.click("Undo");
  assert.equal((await user.rows())[0], "r1 110");
});

pageTest("only what is in view is drawn, in both directions", async (user, page) => {
  await user.open("noise.csv", noise(400, 300));
  await user.clickCell(1, 0);
  await user.press("Control+End");
  assert.equal(await cursor(user), "cell-400-300");
  await user.cell(400, 300).click({ trial: true });
  assert.equal((await user.cell(400, 0).boundingBox()).x, 0);
  assert.ok((await page.locator(".cell").count()) < 1000);
});

pageTest("after any scroll, each place in view shows its own cell", async (user, page) => {
  const file = noise(2000, 60);
  const lines = file.split("\n").map((line) => line.split(","));
  await user.open("noise.csv", file);
  const moves = [
    [0, 130],
    [0, 20_000],
    [500, 0],
    [-200, -300],
    [300, 99_000],
    [-9000, -99_000],
  ];
  for (const [right, down] of moves) {
    await page.locator("#grid").evaluate((grid, by) => grid.scrollBy(...by), [right, down]);
    await user.settle();
    const seen = await page.locator("#grid").evaluate((grid) => {
      const box = grid.getBoundingClientRect();
      const head = grid.querySelector("[aria-rowindex='1']").getBoundingClientRect().bottom;
      return [head + 2, (head + box.bottom) / 2, box.top + grid.clientHeight - 2].flatMap((y) =>
        [100, 250, 400].map((x) => {
          const cell = document.elementFromPoint(box.left + x, y);
          const header = document.elementFromPoint(box.left + x, head - 4).closest("[aria-colindex]");
          return [
            cell.parentNode.firstChild.textContent,
            header.ariaColIndex - 1,
            cell.classList[1],
            cell.parentNode.ariaRowIndex - 1,
          ];
        }),
      );
    });
    for (const [label, column, value, row] of seen)
      assert.deepEqual([label, value], [lines[row][0], ["no", "yes"][lines[row][column]]]);
  }
});
