import assert from "node:assert/strict";
import { pageTest } from "./driver.mjs";
import { PICTURES, REAL, SMALL, noise, real } from "./inputs.mjs";

pageTest("it opens on the beech table with its results", async (user) => {
  assert.equal(await user.text(".summary"), "18 rows · 6 codes · 18 patterns");
  assert.equal(await user.cell(4, 8).textContent(), "neither cold nor grow");
  const forms = await user.texts(".body .form");
  assert.deepEqual([forms[2], forms[3], forms[7]], ["(n+1)vg", "(c+1)(g+1)", "a(c+g+1)"]);
  assert.ok((await user.lines()).includes("If very cold, then cold"));
  await user.tab("Peculiar");
  assert.equal((await user.lines())[0], "Row 4: neither cold nor grow");
});

pageTest("one switch says a rule in three ways, and each can be copied", async (user, page) => {
  await user.choose("About", "very cold");
  for (const [notation, text] of Object.entries({
    Logic: "v → c",
    Algebra: "v(c+1) = 0",
    Words: "If very cold, then cold",
  })) {
    await user.click(notation);
    await user.click("Copy");
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  }
});

pageTest("an edit changes rules and forms, and one line says how", async (user) => {
  await user.clickCell(3, 5);
  assert.ok(!(await user.lines()).includes("If very cold, then cold"));
  assert.match(
    await user.text(".change"),
    /Row 3, cold: set to no.*new pattern.*lost.*If very cold, then cold/,
  );
  assert.equal(await user.cell(3, 9).textContent(), "v(c+1)");
  await user.click("Undo");
  await user.clickCell(4, 0);
  await user.press("Control+Delete");
  assert.match(await user.text(".change"), /Row 4 removed.*last row.*gained.*If not cold, then grow/);
});

pageTest("results are busy from the frame of an edit on", async (user, page) => {
  await user.open("noise.csv", noise(3000, 40));
  const busy = await page.evaluate(async () => {
    document.querySelector("#grid").dispatchEvent(new KeyboardEvent("keydown", { key: "i", bubbles: true }));
    await Promise.resolve();
    await Promise.resolve();
    return [".result", ".body .form", ".body"].map((part) => document.querySelector(part).ariaBusy);
  });
  assert.deepEqual(busy, ["true", "true", "true"]);
  await user.settle();
});

pageTest("an unknown keeps its row out of the algebra, and a left-out code lets it back", async (user) => {
  await user.clickCell(1, 0);
  await user.press("ArrowRight", "?");
  assert.match(await user.text(".summary"), /17 patterns · 1 row has an unknown/);
  await user.clickCell(0, 1);
  await user.press("Space");
  assert.match(await user.text(".summary"), /^18 rows · 5 codes \(1 more left out\) · \d+ patterns$/);
});

pageTest("the basis follows the order, and the weights are shown", async (user, page) => {
  await user.click("Gröbner basis");
  assert.deepEqual(await user.texts(".weights b"), ["81", "72", "72", "72", "72", "80"]);
  assert.equal((await user.lines()).length, 9);
  const weighted = await user.texts(".body .form");
  await user.choose("Order", "my own weights");
  await page.getByLabel("wet (w)").last().fill("1");
  await user.press("Enter");
  assert.notDeepEqual(await user.texts(".body .form"), weighted);
  await user.open("twins.csv", "id,a,b,c\nw,0,0,0\nx,1,0,1\ny,0,1,1\nz,1,1,0\n");
  await user.choose("Order", "express some codes by the others");
  await user.click("c (c)", "checkbox");
  assert.match(await user.text("#panel .findings"), /Expresses c by the others/);
});

pageTest("selected rows show their sum, and clusters are found unasked", async (user) => {
  await user.clickCell(3, 0);
  await user.clickCell(6, 0, "Control");
  assert.match(await user.text(".inspector"), /2 selected rows: very cold and grow.*Sum of their forms: vg/);
  await user.tab("Clusters");
  await user.choose("Focus on", "grow");
  const clusters = await user.lines();
  assert.ok(clusters.slice(0, 5).includes("Rows 3 and 6: very cold and grow"));
  await user.click("Next");
  await user.click(/^Rows 7 and 9/);
  assert.deepEqual(await user.texts(".row.lit .label"), ["7", "9"]);
});

pageTest("a suspect is shaded, explained, and fixed or kept with a note", async (user, page) => {
  await user.open("pictures.csv", PICTURES);
  await user.click(/^\d cells? to check/);
  await user.click(/^Row p81: tree is no/);
  assert.match(
    await user.text("#panel .detail"),
    /40 of the 41 rows with oak have tree\. This one does not\./,
  );
  assert.match(await user.text(".inspector"), /A lone oak on a bare hill/);
  assert.equal(await user.cell(81, 2).getAttribute("aria-label"), "no, suspect");
  await page.getByLabel("Note").fill("It is a stump");
  await user.click("Keep as right");
  assert.ok(!(await user.lines()).includes("Row p81: tree is no"));
  await user.click("Log and notes");
  assert.match(await user.text("#panel .findings"), /Row p81, tree: kept as no“It is a stump”/);
  await user.click("Undo");
  await user.click("Suspect cells");
  await user.click(/^Row p81: tree is no/);
  await user.click("Change to yes");
  assert.equal(await user.cell(81, 2).getAttribute("aria-label"), "yes, changed from no");
  assert.match(await user.text("#panel"), /Nothing stands out/);
});

pageTest("a note outlasts a look at another suspect", async (user, page) => {
  await user.open("pictures.csv", `${PICTURES}\np82,1,1,1,0,An oak in the snow at the end of the year`);
  await user.click(/^\d cells? to check/);
  await page.getByLabel("Note").fill("Look at the photo");
  await page.locator("#panel .choose").nth(1).click();
  await user.settle();
  const notes = await page.getByLabel("Note").evaluateAll((fields) => fields.map((field) => field.value));
  assert.deepEqual(notes, ["Look at the photo", ""]);
});

pageTest("a statement is completed, answered, pinned and then watched over", async (user, page) => {
  await user.tab("Ask");
  const field = page.getByRole("combobox", { name: "A statement about a row" });
  await field.fill("wet and and");
  await user.settle();
  assert.equal(await user.text(".fault mark"), "and");
  await field.fill("wet and not cold -> gr");
  await user.press("Enter");
  assert.equal(await field.inputValue(), "wet and not cold -> grow");
  assert.match(await user.text(".asked"), /It always holds.*Normal form: 1/);
  await user.click("Pin as a codebook rule");
  await user.clickCell(10, 6);
  assert.match(await user.cell(10, 6).getAttribute("aria-label"), /breaks a codebook rule/);
  assert.match(await user.text("#panel"), /Row 10 breaks it/);
});

pageTest("past 20,000 patterns the algebra declines, and the rest goes on", async (user) => {
  await user.open("noise.csv", noise(22_000, 22));
  assert.match(await user.text(".messages"), /no reduced forms.*Leave some codes out/);
  assert.match(await user.text("#panel"), /No rule of up to 3 codes/);
  const before = (await user.rows())[0];
  await user.clickCell(1, 1);
  assert.notEqual((await user.rows())[0], before);
});

const rememberWorkers = () => {
  const Plain = Worker;
  window.workers = [];
  window.Worker = class extends Plain {
    constructor(url) {
      super(url);
      window.workers.push(this);
    }
  };
};

pageTest(
  "a failed worker gives a message and a retry, and the table stays",
  async (user, page) => {
    await user.open("small.csv", SMALL);
    await page.evaluate(() =>
      window.workers[0].dispatchEvent(new ErrorEvent("error", { message: "out of memory" })),
    );
    await user.cell(1, 2).click();
    assert.match(await user.text("[role=alert]"), /The analysis stopped: out of memory/);
    assert.equal(await page.locator(".result").first().getAttribute("aria-busy"), "true");
    await user.click("Try again");
    assert.equal((await user.rows())[0], "r1 110");
    assert.match(await user.text(".summary"), /4 patterns/);
  },
  { first: rememberWorkers },
);

async function ask(user, statement) {
  await user.tab("Ask");
  await user.page.getByRole("combobox", { name: "A statement about a row" }).fill(statement);
  await user.settle();
  return (await user.texts(".asked .detail"))[0];
}

pageTest(
  "the authors' files give the known results",
  async (user, page) => {
    await user.open(real("authors/growingTree.xlsx"));
    assert.deepEqual([await ask(user, "vg"), await ask(user, "a(w+c+g)")], ["Rows 3 and 6", "Rows 7 and 9"]);
    assert.equal(await user.cell(4, 9).textContent(), "(c+1)(g+1)");

    await user.open(real("authors/Karnak_choice.xlsx"));
    await user.tab("Rules");
    assert.equal((await user.lines()).length, 10);
    await user.tab("Rules", "Gröbner basis");
    assert.deepEqual(await user.texts(".weights b"), ["55250", "37694", "25346", "59276", "52136", "8126"]);
    assert.equal((await user.lines()).length, 10);
    await user.tab("Check");
    const rows = [...new Set((await user.lines()).map((line) => line.split(":")[0]))].slice(0, 5);
    assert.ok(rows.includes("Row 3") && rows.includes("Row 380"), String(rows));
    for (const [label, form] of Object.entries({ 3: "(h+1)H", 380: "(A+1)H" })) {
      await user.click(new RegExp(`^Row ${label}:`));
      assert.equal(await page.locator(".row:has([id^=cell-]) .form").textContent(), form);
    }

    await user.open(real("authors/Retirement_short.xlsx"));
    await user.clickCell(0, 10);
    await user.menu("Edit", "Leave out");
    await user.tab("Rules", "Gröbner basis");
    assert.match(
      (await user.text(".summary")) + (await user.text("#panel h2")),
      /214 patterns.*79 elements/s,
    );
    assert.equal(await ask(user, "hacd(p+1)"), "Row 1104");
    assert.equal(await ask(user, "Iapdx(c+1)"), "Rows 913 and 1371");
    assert.equal(await ask(user, "Icx(p+Hd)"), "Rows 866 and 875");
  },
  REAL,
);
