// The page's state: the text in the editor, the file that it came from, and the requests between them.
import { byId, element, redraw, say, speak } from "./dom.js";
import { listOf, mark, showInherited, valueAt } from "./fields.js";
import { formOf } from "./form.js";
import { showMembers, showOrigin, showProblems, showSheet } from "./results.js";

const read = async route => (await fetch(route)).json();
const [start, first] = await Promise.all([read("page/start"), read("page/file")]);
const yaml = byId("yaml");
const draftKey = `draft ${first.path}`;

/** The file as it was when the editing began. */
let base = first;
let language = [new URLSearchParams(location.search).get("lang"), localStorage.language, "id"].find(name => name in start.words);
let member = 0;
let preview = null;
/** What the next request carries, and what is done with its answer. */
let wanted = null;
let running = null;
/** Stops the calculation of the members that are not shown. */
let others = null;

const blank = () => `format: 1\ncode: ${start.editions[0]}\nlanguage: ${language}\n\nbeams:\n  - id: B1\n`;
const isEdited = () => yaml.value !== base.text;

function tell(message) {
  byId("message").hidden = !message;
  byId("message").textContent = message ?? "";
}

async function post(route, more, signal) {
  const body = JSON.stringify({ text: yaml.value, language, member, style: byId("style").value, ...more });
  const response = await fetch(`page/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
  if (!response.ok) throw Object.assign(new Error((await response.json()).message), { status: response.status });
  return response;
}

const report = error => error.name !== "AbortError" && tell(error.status ? error.message : say("offline"));

function keepDraft() {
  byId("state").textContent = say(isEdited() || base.version === null ? "unsaved" : "saved");
  try {
    if (isEdited()) localStorage[draftKey] = JSON.stringify({ text: yaml.value, base: { ...base, text: null } });
    else localStorage.removeItem(draftKey);
  } catch {
    // A project too large for the browser's storage can still be edited and saved.
  }
}

function drawForm(focus) {
  const beams = listOf(valueAt(preview.project ?? {}, "beams"));
  const addBeam = () => {
    const taken = preview.members.map(one => one.id);
    const id = taken.map((_, i) => `B${i + 1}`).concat(`B${taken.length + 1}`).find(name => !taken.includes(name));
    member = beams.length;
    change([[`beams.${beams.length}`, { id }]], true, `beams.${beams.length}.id`);
  };
  redraw(byId("form"), preview.project ? formOf(preview.project, preview.members[member]?.beam ?? null, start.editions, change, addBeam) : [element("p", {}, say("bad_yaml"))]);
  if (focus) byId(focus)?.focus();
}

/** One request runs at a time, and edits made meanwhile go with the next. Resolves when the page is up to date. */
function update({ edits = [], redraws = false, focus } = {}) {
  wanted = { edits: [...wanted?.edits ?? [], ...edits], redraws: redraws || wanted?.redraws, focus: focus ?? wanted?.focus };
  byId("results").classList.add("stale");
  others?.abort();
  return running ??= (async () => {
    while (wanted) {
      const [request, sent] = [wanted, yaml.value];
      wanted = null;
      try {
        const answer = await (await post("preview", { edits: request.edits })).json();
        if (yaml.value !== sent) continue;
        if (answer.text !== sent) yaml.value = answer.text;
        keepDraft();
        if (wanted) Object.assign(wanted, { redraws: wanted.redraws || request.redraws, focus: wanted.focus ?? request.focus });
        else show(answer, request);
      } catch (error) {
        // An earlier verdict must not stand for a text that was not calculated.
        showSheet({ figures: "" });
        byId("members").replaceChildren();
        report(error);
      }
    }
    running = null;
  })();
}

function show(answer, { redraws, focus } = {}) {
  [preview, member] = [answer, answer.member];
  if (redraws) drawForm(focus);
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

function change(pairs, redraws, focus) {
  tell(null);
  update({ edits: pairs.map(([path, value]) => ({ path: path.split("."), value })), redraws, focus });
}

function choose(index) {
  member = index;
  byId("sheet").scrollTop = 0;
  update({ redraws: true });
}

function edit(text) {
  if (yaml.value !== text) yaml.value = text;
  keepDraft();
  return update({ redraws: true });
}

function load(file) {
  base = { ...file, text: file.text ?? blank() };
  byId("conflict").hidden = true;
  return edit(base.text);
}

async function save() {
  await running;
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
  if (file && byId("message").textContent === say("offline")) {
    tell(null);
    update({ redraws: true });
  }
  if (file?.version && base === known && file.version !== base.version && !running) {
    if (isEdited() && file.text !== yaml.value) byId("conflict").hidden = false;
    else load(file);
  }
  setTimeout(watchFile, 700);
}

async function download() {
  await running;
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

yaml.oninput = () => edit(yaml.value);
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
const draft = JSON.parse(localStorage[draftKey] ?? "null");
if (draft) {
  base = draft.base.version === first.version ? { ...first, text: first.text ?? blank() } : draft.base;
  await edit(draft.text);
} else {
  await load(first);
}
watchFile();
