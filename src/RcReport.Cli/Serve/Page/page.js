// The page's state: the text in the editor, the file that it came from, and the requests between them.
import { byId, element, redraw, say, speak } from "./dom.js";
import { mark, showInherited } from "./fields.js";
import { Draft } from "./draft.js";
import { formOf } from "./form.js";
import { showMembers, showOrigin, showProblems, showSheet } from "./results.js";
import { directionOf, Undo } from "./undo.js";
import { changed, listOf, valueAt } from "./values.js";

const read = async route => (await fetch(route)).json();
const [start, first] = await Promise.all([read("page/start"), read("page/file")]);
const yaml = byId("yaml");
const draft = new Draft(first.path);
const undo = new Undo();

/** The file as it was when the editing began. */
let base = first;
let language = [new URLSearchParams(location.search).get("lang"), localStorage.language, "id"].find(name => name in start.words);
let member = 0;
let preview = { members: [] };
/** The project's values as the form shows them, ahead of the server. */
let project = null;
/** The form's edits that the text does not hold yet. */
let edits = [];
/** Whether the text or an option has changed since the last request, and whether the form must follow the text. */
let [isWanted, isFormStale] = [false, true];
let running = null;
/** Stops the calculation of the members that are not shown. */
let others = null;

const blank = () => `format: 1\ncode: ${start.editions[0]}\nlanguage: ${language}\n\nbeams:\n  - id: B1\n`;
const isEdited = () => yaml.value !== base.text || edits.length > 0;

function tell(message) {
  byId("message").hidden = !message;
  byId("message").textContent = message ?? "";
}

async function post(route, more, signal) {
  const body = JSON.stringify({ path: first.path, text: yaml.value, language, member, style: byId("style").value, ...more });
  const response = await fetch(`page/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
  if (!response.ok) throw Object.assign(new Error((await response.json()).message), { status: response.status });
  return response;
}

const report = error => error.name !== "AbortError" && tell(error.status ? error.message : say("offline"));

function keepDraft() {
  byId("state").textContent = say(isEdited() || base.version === null ? "unsaved" : "saved");
  if (isEdited()) draft.write({ text: yaml.value, edits, base: { ...base, text: null } });
  else draft.drop();
}

function drawForm(focus) {
  const count = listOf(valueAt(project, "beams")).length;
  const addBeam = () => {
    const taken = [...preview.members.map(one => one.id), ...listOf(valueAt(project, "beams")).map(beam => valueAt(beam, "id"))];
    const id = [...taken, ""].map((_, i) => `B${i + 1}`).find(name => !taken.includes(name));
    member = count;
    change([[`beams.${count}`, { id }]], true, `beams.${count}.id`);
  };
  redraw(byId("form"), project ? formOf(project, member < count ? member : null, start.editions, change, addBeam) : [element("p", {}, say("bad_yaml"))]);
  if (focus) byId(focus)?.focus();
}

/** One request runs at a time, and what changes meanwhile goes with the next. Resolves when the page is up to date. */
function update() {
  isWanted = true;
  keepDraft();
  byId("results").classList.add("stale");
  others?.abort();
  return running ??= (async () => {
    while (isWanted) {
      const [text, sent] = [yaml.value, [...edits]];
      isWanted = false;
      try {
        const answer = await (await post("preview", { edits: sent })).json();
        if (yaml.value !== text) continue;
        edits = edits.filter(one => !sent.includes(one));
        replaceText(answer.text);
        undo.record(yaml.value, sent.at(-1)?.path.join("."));
        keepDraft();
        if (!isWanted) show(answer, sent);
      } catch (error) {
        // An earlier verdict must not stand for a text that was not calculated.
        showSheet({ figures: "" });
        byId("members").replaceChildren();
        report(error);
        if (error.status === 400) [edits, isFormStale, isWanted] = [[], true, sent.length > 0];
      }
    }
    running = null;
  })();
}

/** Only the part that differs is replaced, so that the caret keeps its place. */
function replaceText(text, selection = "preserve") {
  const old = yaml.value;
  if (text === old) return;
  let [head, tail] = [0, 0];
  while (text[head] === old[head]) head++;
  while (tail < Math.min(text.length, old.length) - head && text.at(-1 - tail) === old.at(-1 - tail)) tail++;
  yaml.setRangeText(text.slice(head, text.length - tail), head, old.length - tail, selection);
}

function show(answer, sent = []) {
  // What the form removed may come back from the project's defaults.
  const isBack = sent.some(({ path, value, reshapes }) => reshapes && value === null && valueAt(project, path.join(".")) === undefined && valueAt(answer.project, path.join(".")) !== undefined);
  const isNew = sent.some(({ path }) => path.length === 2 && path[0] === "beams");
  [preview, member, project] = [answer, answer.member, answer.project];
  if (isBack) tell(say("inherited"));
  if (isFormStale || isBack || isNew) drawForm();
  isFormStale = false;
  byId("form").inert = false;
  mark(byId("form"), answer.problems);
  showInherited(byId("form"), answer.project);
  showProblems(answer.problems);
  showMembers(answer, choose);
  showSheet(answer);
  byId("results").classList.remove("stale");
  if (answer.isPartial) {
    const { signal } = others = new AbortController();
    post("preview", { isWhole: true }, signal).then(response => response.json()).then(whole => signal.aborted || (whole.sheet ? showMembers(whole, choose) : show(whole)), report);
  }
}

function change(pairs, reshapes, focus) {
  tell(null);
  for (const [path, value] of pairs) {
    edits.push({ path: path.split("."), value, reshapes });
    project = changed(project, path.split("."), value);
  }
  if (reshapes) drawForm(focus);
  update();
}

function choose(index) {
  member = index;
  byId("sheet").scrollTop = 0;
  drawForm();
  update();
}

/** The form rests until it has followed the text. */
function edit(text, source) {
  if (yaml.value !== text) [yaml.value, edits] = [text, []];
  undo.record(yaml.value, source);
  isFormStale = true;
  byId("form").inert = !byId("form").contains(document.activeElement);
  return update();
}

function undoOrRedo(event) {
  const direction = directionOf(event);
  if (!direction) return;
  event.preventDefault();
  const text = undo.move(direction);
  if (text === undefined) return;
  edits = [];
  replaceText(text, "end");
  edit(text);
}

function load(file) {
  [base, edits] = [{ ...file, text: file.text ?? blank() }, []];
  byId("conflict").hidden = true;
  return edit(base.text);
}

async function save() {
  await (edits.length ? update() : running);
  if (edits.length) return;
  try {
    base = await (await post("save", { version: base.version })).json();
    tell(null);
    keepDraft();
  } catch (error) {
    if (error.status === 409) byId("conflict").hidden = false;
    else report(error);
  }
}

async function watchFile() {
  const known = base;
  const file = await read("page/file").catch(() => tell(say("offline")));
  if (file?.path && file.path !== first.path) return location.reload();
  if (file && byId("message").textContent === say("offline")) {
    tell(null);
    update();
  }
  if (file?.version === null && base === known && base.version !== null) {
    base = { ...file };
    keepDraft();
  }
  if (file?.version && base === known && file.version !== base.version && !running) {
    if (isEdited() && file.text !== yaml.value) byId("conflict").hidden = false;
    else load(file);
  }
  setTimeout(watchFile, 700);
}

async function download() {
  await (edits.length ? update() : running);
  if (edits.length) return;
  const format = byId("format").value;
  byId("download").disabled = true;
  try {
    const href = URL.createObjectURL(await (await post("download", { format })).blob());
    element("a", { href, download: base.name.replace(/\.[^.]*$/, "") + format }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    tell(null);
  } catch (error) {
    report(error);
  }
  byId("download").disabled = false;
  byId("download").focus();
}

function explain(event) {
  const value = event.target.closest("[data-step], [data-origin]");
  if (!value || event.target.closest("a") || (event.type === "keydown" && event.key !== "Enter")) return;
  event.preventDefault();
  post("explain", { id: preview.members[member].id, step: value.dataset.step ?? value.dataset.origin }).then(response => response.json()).then(showOrigin, report);
}

function translate() {
  const options = (id, pairs) => {
    const chosen = byId(id).value;
    byId(id).replaceChildren(...pairs.map(([value, text]) => element("option", { value, selected: value === chosen ? "" : null }, text)));
  };
  speak(start.words[language]);
  document.documentElement.lang = byId("language").value = language;
  options("style", ["full", "summary", "teaching"].map(name => [name, say(name)]));
  options("format", start.formats.map(format => [format, format.slice(1).toUpperCase()]));
  options("example", start.examples.map(({ name }) => [name, `${say("examples")}: ${name}`]));
}

yaml.oninput = () => edit(yaml.value, yaml);
yaml.onkeydown = yaml.onbeforeinput = undoOrRedo;
yaml.onscroll = () => byId("lines").scrollTop = yaml.scrollTop;
byId("form").onsubmit = event => event.preventDefault();
byId("save").onclick = save;
byId("download").onclick = download;
byId("style").onchange = () => update();
byId("sheet").onclick = byId("sheet").onkeydown = explain;
byId("take").onclick = async () => load(await read("page/file"));
byId("copy").onclick = () => post("copy").then(response => response.json()).then(async ({ name }) => {
  await load(await read("page/file"));
  tell(say("copied", name));
}, report);
byId("open").onclick = () => {
  if ((!isEdited() && base.version === null) || confirm(say("replace"))) {
    member = 0;
    edit(start.examples.find(({ name }) => name === byId("example").value).text);
  }
};
byId("language").onchange = () => {
  const isBlank = yaml.value === blank() && base.version === null;
  localStorage.language = language = byId("language").value;
  history.replaceState(null, "", "/");
  translate();
  if (isBlank) load({ ...base, text: null });
  else edit(yaml.value);
};
addEventListener("keydown", event => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    save();
  }
});

translate();
byId("file").textContent = first.name;
byId("file").title = first.path;
document.title = `${first.name} – RcReport`;
const kept = draft.read();
if (kept) {
  base = kept.base.version === first.version ? { ...first, text: first.text ?? blank() } : kept.base;
  [yaml.value, edits] = [kept.text, kept.edits];
  undo.record(yaml.value);
  await update();
} else {
  await load(first);
}
watchFile();
