"use strict";

const file = document.body.dataset.file;
const tried = new Map();
const byId = (id) => document.getElementById(id);
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

function address(path, name = file) {
  const query = new URLSearchParams({ file: name });
  for (const [key, text] of tried) query.append("set", `${key}=${text}`);
  return `/${path}?${query}`;
}

async function fetched(url) {
  const answer = await fetch(url);
  if (!answer.ok) throw new Error(await answer.text());
  return answer.text();
}

// One request at a time. What changes meanwhile is asked for once, afterwards.
function follower(id, load, delay = 0) {
  let wanted = 0;
  let running = false;
  return async () => {
    wanted += 1;
    if (delay) byId(id).classList.add("behind");
    if (running) return;
    running = true;
    for (let done = 0; done !== wanted; ) {
      done = wanted;
      if (delay) await pause(delay);
      if (done !== wanted) continue;
      try {
        await load(byId(id));
        if (done === wanted) byId(id).classList.remove("behind");
      } catch {
        byId(id).classList.add("behind");
      }
    }
    running = false;
  };
}

// The server has escaped all of a design's text in these.
const filledFrom = (path) => async (element) => {
  element.innerHTML = await fetched(address(path));
};

async function loadMargins(element) {
  await filledFrom("margins")(element);
  document.body.classList.toggle("stale", Boolean(byId("errors") || byId("refused")));
}

// The new report loads unseen, and takes the old one's place at the same scroll position.
async function loadReport(element) {
  const old = element.querySelector("iframe");
  const frame = Object.assign(document.createElement("iframe"), {
    className: "loading",
    title: "Report",
    src: address("report"),
  });
  await new Promise((done) => {
    frame.onload = done;
    element.append(frame);
  });
  if (!frame.contentDocument?.querySelector("article")) {
    frame.remove();
    throw new Error("no report");
  }
  frame.contentWindow.scrollTo({ top: old?.contentWindow.scrollY ?? 0, behavior: "instant" });
  frame.className = "";
  old?.remove();
}

async function loadControls(element) {
  const html = await fetched(address("controls"));
  const open = new Map([...element.querySelectorAll("details")].map((d) => [d.dataset.group, d.open]));
  element.innerHTML = html;
  for (const group of element.querySelectorAll("details")) {
    group.open = open.get(group.dataset.group) ?? group.open;
  }
  // What has been copied into the file is no longer a trial.
  const copied = [...element.querySelectorAll(".control")].filter(
    ({ dataset }) => tried.get(dataset.name) === dataset.typed && tried.delete(dataset.name),
  );
  if (copied.length) update();
  else showTried();
}

const followers = [
  follower("margins", loadMargins),
  follower("drawings", filledFrom("drawings"), 30),
  follower("advice", filledFrom("advice"), 400),
  follower("report", loadReport, 700),
];
const followControls = follower("controls", loadControls);

function quoted(setting) {
  return /["$`\\!]/.test(setting) ? `'${setting.replaceAll("'", "'\\''")}'` : `"${setting}"`;
}

function showTried() {
  for (const control of document.querySelectorAll(".control")) {
    const text = tried.get(control.dataset.name) ?? control.dataset.typed;
    const [field, slider] = control.querySelectorAll("input, select");
    control.classList.toggle("changed", tried.has(control.dataset.name));
    if (field.options && ![...field.options].some((one) => one.value === text)) field.add(new Option(text));
    field.value = text;
    const stop = slider ? JSON.parse(slider.dataset.stops).indexOf(text) : -1;
    if (stop >= 0) slider.value = stop;
  }
  byId("tried").hidden = !tried.size;
  byId("changes").textContent = [...tried].map(([key, text]) => `${key}: ${text}`).join("\n");
  byId("flags").textContent = [...tried].map(([key, text]) => `--set ${quoted(`${key}=${text}`)}`).join(" ");
  for (const link of document.querySelectorAll("[data-download]")) {
    link.href = `${address("report")}&download=${link.dataset.download}`;
  }
}

function update() {
  for (const follow of followers) follow();
  showTried();
}

function set(name, text) {
  for (const key of tried.keys()) if (key.startsWith(`${name}.`)) tried.delete(key);
  tried.set(name, text);
}

function tryOne(control, text) {
  if (text === control.dataset.typed || !text) tried.delete(control.dataset.name);
  else set(control.dataset.name, text);
  update();
}

function listenToTheUser() {
  byId("controls").addEventListener("input", ({ target }) => {
    if (target.type === "range") tryOne(target.parentNode, JSON.parse(target.dataset.stops)[target.value]);
  });
  byId("controls").addEventListener("change", ({ target }) => {
    if (target.type !== "range") tryOne(target.parentNode, target.value.trim());
  });
  byId("advice").addEventListener("click", ({ target }) => {
    if (!target.dataset.set) return;
    for (const [key, text] of Object.entries(JSON.parse(target.dataset.set))) set(key, text);
    update();
  });
  byId("any").addEventListener("submit", (event) => {
    event.preventDefault();
    const [key, ...text] = event.target.setting.value.split("=");
    set(key.trim(), text.join("=").trim());
    event.target.reset();
    update();
  });
  byId("reset").addEventListener("click", () => {
    tried.clear();
    update();
  });
  byId("copy").addEventListener("click", () => navigator.clipboard.writeText(byId("changes").textContent));
}

const rows = new Map();

function rowFor(name) {
  const row = document.createElement("tr");
  const link = Object.assign(document.createElement("a"), { href: address("", name), textContent: name });
  row.insertCell().textContent = "…";
  row.insertCell().append(link);
  return row;
}

let queue = Promise.resolve();

function showFolder(versions) {
  for (const name of rows.keys()) if (!versions.has(name)) rows.delete(name);
  for (const [name, version] of versions) {
    if (!rows.has(name)) rows.set(name, rowFor(name));
    const row = rows.get(name);
    if (row.version === version) continue;
    row.version = version;
    row.classList.add("behind");
    queue = queue
      .then(() => fetched(address("verdict", name)))
      .then((html) => {
        row.innerHTML = html;
        row.classList.toggle("behind", row.version !== version);
      })
      .catch(() => (row.version = undefined));
  }
  byId("designs").tBodies[0].replaceChildren(...[...versions.keys()].map((name) => rows.get(name)));
}

async function followSaves() {
  for (let seen; ; await pause(200)) {
    let now;
    try {
      const versions = new Map(JSON.parse(await fetched("/versions")));
      now = file ? `${versions.get(file)}` : JSON.stringify([...versions]);
      if (now !== seen && file) {
        update();
        followControls();
      } else if (now !== seen) showFolder(versions);
    } catch {
      rows.clear();
    }
    seen = now;
    byId("lost").hidden = now !== undefined;
    document.body.classList.toggle("lost", now === undefined);
  }
}

if (file) listenToTheUser();
followSaves();
