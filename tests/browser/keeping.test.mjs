import assert from "node:assert/strict";
import { FILE_URL, User, pageTest } from "./driver.mjs";
import { PICTURES, SMALL } from "./inputs.mjs";

const databases = (page) =>
  page.evaluate(async () => (await indexedDB.databases()).length + localStorage.length);

/** Waits until the recovery copies hold a text this often. */
async function stored(page, text, copies = 1) {
  const count = (text) =>
    new Promise((resolve) => {
      const ask = ({ target: { result } }) => {
        const all = result.transaction("projects").objectStore("projects").getAll();
        all.onsuccess = () =>
          resolve(all.result.filter((bytes) => new TextDecoder().decode(bytes).includes(text)).length);
        result.close();
      };
      indexedDB
        .databases()
        .then((all) => (all.length ? (indexedDB.open("aclus").onsuccess = ask) : resolve(0)));
    });
  for (let tries = 0; (await page.evaluate(count, text)) !== copies; tries++) {
    assert.ok(tries < 600, `${text} was never stored`);
    await page.waitForTimeout(100);
  }
}

async function note(user, text) {
  await user.tab("Check", "Log and notes");
  await user.page.getByLabel("Notes on this project").fill(text);
}

async function reload(user, name) {
  await user.page.reload();
  await user.page.locator(".project-name", { hasText: name }).waitFor();
  await user.settle();
}

pageTest("a saved project opens whole", async (user, page) => {
  await user.open("pictures.csv", PICTURES);
  await user.click("Pin");
  await user.choose("Most codes in a rule", "2 codes");
  await user.tab("Check");
  await user.click(/^Change to/);
  await note(user, "Checked twice");
  const saved = await user.download(() => page.keyboard.press("Control+s"));
  assert.equal(saved.name, "pictures.aclus");
  await reload(user, "Copper beech");
  assert.equal(user.warnings, 0);
  await user.open(saved.name, saved.bytes);
  assert.deepEqual((await user.download(() => user.click("Save"))).bytes, saved.bytes);
  const { pinned, log, notes } = JSON.parse(saved.bytes);
  assert.deepEqual([pinned.length, log.length, notes], [1, 1, "Checked twice"]);
  await user.open("new.aclus", JSON.stringify({ ...JSON.parse(saved.bytes), version: 99 }));
  assert.match(await user.text("[role=alert]"), /newer/);
});

pageTest(
  "it asks once, at the first change to own data, and stores nothing before a yes",
  async (user, page) => {
    await user.clickCell(1, 1);
    await user.open("small.csv", SMALL);
    assert.doesNotMatch(await user.text(".messages"), /recovery copy/);
    await user.clickCell(1, 2);
    assert.equal(await databases(page), 0);
    await user.click("Keep none");
    await user.menu("Examples", "Copper beech");
    await reload(user, "Copper beech");
    assert.equal(user.warnings, 1);
    await user.open("small.csv", SMALL);
    await user.clickCell(1, 2);
    assert.doesNotMatch(await user.text(".messages"), /recovery copy/);
    assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);
  },
);

pageTest("a reload brings the work back, until everything is forgotten", async (user, page) => {
  await user.open("small.csv", SMALL);
  await user.clickCell(1, 2);
  await user.click("Keep a copy");
  await note(user, "Half done");
  await stored(page, "Half done");
  await reload(user, "small.csv");
  assert.equal(await user.cell(1, 2).getAttribute("aria-label"), "yes, changed from no");
  await user.click("Nothing leaves this device");
  await user.click("Forget everything");
  await page.getByText("holds none of your data. The open table").waitFor();
  assert.equal(await databases(page), 0);
  await reload(user, "Copper beech");
});

pageTest(
  "a copy that is on its way when everything is forgotten leaves nothing behind",
  async (user, page) => {
    const [worker] = page.workers();
    await user.open("small.csv", SMALL);
    await user.clickCell(1, 2);
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (bytes) {
        if (new TextDecoder().decode(bytes).includes("small.csv"))
          window.letGo = () => post.call(this, bytes);
        else post.call(this, bytes);
      };
    });
    await worker.evaluate(() => {
      const open = IDBFactory.prototype.open;
      self.tried = new Promise((resolve) => {
        IDBFactory.prototype.open = function (...rest) {
          const request = open.apply(this, rest);
          for (const end of ["success", "error"]) request.addEventListener(end, () => resolve());
          return request;
        };
      });
    });
    await user.click("Keep a copy");
    await page.waitForFunction(() => Boolean(window.letGo));
    await user.click("Nothing leaves this device");
    await user.click("Forget everything");
    await page.getByText("holds none of your data. The open table").waitFor();
    await page.evaluate("letGo()");
    await worker.evaluate("tried");
    assert.equal(await databases(page), 0);
    assert.equal(await page.getByRole("alert").count(), 0);
  },
);

pageTest("two tabs keep both their versions, and say so", async (user, page) => {
  await user.open("small.csv", SMALL);
  await note(user, "Shared");
  await user.click("Keep a copy");
  await stored(page, "Shared");
  const other = await User.visit(page.context(), FILE_URL);
  await other.page.getByText("Recovered small.csv").waitFor();
  await note(other, "Version of the second tab");
  await stored(other.page, "second tab");
  await page.bringToFront();
  await note(user, "Version of the first tab");
  await page.getByText("Another tab has changed this project").waitFor();
  await stored(page, "Version of", 2);
});

const FAULTY_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The quota is used up", "QuotaExceededError");
    };
  },
  blocked: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
  },
};

for (const [fault, mock] of Object.entries(FAULTY_STORAGE)) {
  pageTest(`${fault} storage is reported`, async (user, page) => {
    await Promise.all([page, ...page.workers()].map((thread) => thread.evaluate(mock)));
    await user.open("small.csv", SMALL);
    await user.clickCell(1, 2);
    await user.click("Keep a copy");
    assert.match(await page.getByRole("alert").textContent(), /No recovery copy was kept.*full or blocked/);
  });
}
