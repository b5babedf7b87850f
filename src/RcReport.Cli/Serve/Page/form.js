// The form for the common beam. It holds no values of its own: it is drawn from the project, and each control sends an edit.
import { byId, element, say } from "./dom.js";
import { button, group, input, select, withUnit } from "./fields.js";
import { isMapping, listOf, valueAt } from "./values.js";

const loadUnits = { uniform: "kN/m", point: "kN", area: "kN/m2" };
const words = (...keys) => keys.map(key => [key, say(key)]);
const note = key => element("p", {}, say(key));

/**
 * @param project The project's values.
 * @param index The beam's position, or null for another kind of member.
 * @param editions The names of the editions.
 * @param change Takes pairs of a path and a value, and whether the form's controls change with them.
 * @param addBeam Appends a beam.
 */
export function formOf(project, index, editions, change, addBeam) {
  const get = path => valueAt(project, path);
  const set = (path, value) => change([[path, value || null]], false);
  const reshape = (...edits) => change(edits, true);
  const text = (path, label, options = {}) => input(path, label, get(path), typed => set(path, withUnit(typed, options.unit)), options);
  const beam = `beams.${index}`;

  function section() {
    const path = `${beam}.section`;
    const given = get(path);
    const short = typeof given === "string" && given.match(/^([\d.,]+)\s*([x×/])\s*([\d.,]+)$/i);
    const size = part => short[2] === "/" ? String(10 * part.replace(",", ".")) : part;
    const shape = valueAt(given, "type")?.toLowerCase?.() ?? "rectangle";
    if ((typeof given === "string" && !short) || !["rectangle", "tee", "ell"].includes(shape)) {
      return typeof given === "string" ? text(path, say("columns.section")) : note("in_yaml");
    }

    const width = shape === "rectangle" ? "b" : "bw";
    const typed = key => byId(`${path}.${key}`)?.value.trim() || null;
    const isSimple = shape === "rectangle" && !isMapping(given);
    const rectangle = (b, h) => /^[\d.]+ [\d.]+$/.test(`${b} ${h}`) ? `${b}x${h}` : b || h ? { ...b && { b }, ...h && { h } } : null;
    const side = (key, label, value) => isSimple
      ? input(`${path}.${key}`, label, value, () => set(path, rectangle(typed("b"), typed("h"))), { unit: "mm" })
      : text(`${path}.${key}`, label, { unit: "mm" });
    const become = next => {
      const [b, h] = [typed(width), typed("h")];
      const kept = Object.entries(isMapping(given) ? given : {}).filter(([key]) => key.toLowerCase() === "voids");
      if (shape !== "rectangle" && next !== "rectangle") reshape([`${path}.type`, next]);
      else if (next === "rectangle") reshape([path, kept.length ? { b, h, ...Object.fromEntries(kept) } : rectangle(b, h)]);
      else reshape([path, { type: next, ...b && { bw: b }, ...h && { h }, ...Object.fromEntries(kept) }]);
    };
    return [
      select("shape", say("shape"), shape, words("rectangle", "tee", "ell"), become),
      side(width, say("b"), short ? size(short[1]) : undefined),
      side("h", say("h"), short ? size(short[3]) : undefined),
      shape !== "rectangle" && [
        valueAt(given, "spacing") ? text(`${path}.spacing`, say("spacing"), { unit: "mm" }) : text(`${path}.bf`, say("bf"), { unit: "mm" }),
        text(`${path}.hf`, say("hf"), { unit: "mm" }),
      ],
    ];
  }

  const strength = (key, inner, hint) => text(isMapping(get(`${beam}.${key}`)) ? `${beam}.${key}.${inner}` : `${beam}.${key}`, say(key), { unit: "MPa", hint });

  function spans() {
    const lengths = listOf(get(`${beam}.spans`));
    const count = Math.max(1, lengths.length);
    const supports = get(`${beam}.supports`);
    const kinds = ["Pin", "Fixed", "Free"].map(kind => [kind.toLowerCase(), say(`supports.${kind}`)]);
    const all = what => Array.from({ length: what }, (_, i) => i);

    // An emptied span keeps its place, so that the others keep their loads.
    const length = i => input(`${beam}.spans.${i}`, say("span", i + 1), lengths[i], typed => change([[`${beam}.spans.${i}`, withUnit(typed, "m")]], false), { unit: "m" });
    const support = i => {
      const path = isMapping(supports?.[i]) ? `${beam}.supports.${i}.type` : `${beam}.supports.${i}`;
      const choose = kind => supports && (kind !== "free" || !isMapping(supports[i])) ? reshape([path, kind])
        : supports ? reshape([`${beam}.supports.${i}`, kind]) : reshape([`${beam}.supports`, all(count + 1).map(j => j === i ? kind : "pin")]);
      return select(path, say("support", i + 1), get(path) ?? "pin", kinds, choose);
    };
    const last = () => withUnit(byId(`${beam}.spans.${count - 1}`).value.trim(), "m");
    const add = () => reshape([`${beam}.spans.${count - 1}`, last()], [`${beam}.spans.${count}`, last()],
      ...supports ? [[`${beam}.supports.${count + 1}`, "pin"]] : [], .../^free$/i.test(supports?.[count]) ? [[`${beam}.supports.${count}`, "pin"]] : []);
    const remove = () => change([[`${beam}.spans.${count - 1}`, null], ...supports ? [[`${beam}.supports.${count}`, null]] : []], true, "add-span");
    return group(`${beam}.supports`, say("spans"), all(count).map(length), note("between"), all(count + 1).map(support),
      button("add-span", say("add_span"), add), count > 1 && button("remove-span", say("remove_span"), remove));
  }

  function load(given, i) {
    const path = `${beam}.loads.${i}`;
    const remove = button(`${path}-remove`, say("remove"), () => change([[path, null]], true, "add-load"));
    const kind = Object.keys(loadUnits).find(key => valueAt(given, key) !== undefined);
    if (!kind || valueAt(given, "panels") || valueAt(given, "from") || valueAt(given, "to")) {
      return group(path, say("load", i + 1), element("p", {}, [valueAt(given, "name"), say("in_yaml")].filter(Boolean).join(". ")), remove);
    }

    const value = (key, label, unit) => input(`${path}.${key}`, label, valueAt(given, key), typed => change([[`${path}.${key}`, withUnit(typed, unit)]], false), { unit });
    const become = next => reshape([`${path}.${next}`, withUnit(byId(`${path}.${kind}`).value.trim().replace(/[^-+\d.,].*/, ""), loadUnits[next])], [`${path}.${kind}`, null],
      [`${path}.at`, next === "point" ? "" : null], [`${path}.width`, next === "area" ? "" : null]);
    const on = typed => set(`${path}.span`, /[,;\s]/.test(typed) ? typed.split(/[,;\s]+/).filter(Boolean) : typed);
    return group(path, say("load", i + 1),
      select(`${path}.case`, say("columns.case"), valueAt(given, "case"), ["D", "L", "Lr", "R", "W", "E"].map(name => [name, `${name}: ${say(`cases.${name}`).replace(/beban | load/, "")}`]), name => set(`${path}.case`, name)),
      select(`${path}-kind`, say("kind"), kind, words(...Object.keys(loadUnits)), become),
      value(kind, say("columns.value"), loadUnits[kind]),
      kind === "point" && value("at", say("at"), "m"),
      kind === "area" && value("width", say("width"), "m"),
      input(`${path}.span`, say("on_span"), listOf(valueAt(given, "span")).join(", "), on, { hint: say("all") }),
      text(`${path}.name`, say("name")),
      remove);
  }

  function loads() {
    const given = listOf(get(`${beam}.loads`));
    const add = () => change([[`${beam}.loads.${given.length}`, { case: given.length ? "L" : "D", uniform: "" }]], true, `${beam}.loads.${given.length}.uniform`);
    return group(`${beam}.loads`, say("loads"), get(`${beam}.self_weight`)?.toLowerCase?.() !== "false" && note("self_weight"), given.map(load), button("add-load", say("add_load"), add));
  }

  function forces() {
    const isSimple = ["Mu", "Vu", "Tu", "Nu"].some(key => get(`${beam}.forces.${key}`) !== undefined);
    const force = (key, unit) => text(`${beam}.forces.${key}`, key, { unit });
    return group(`${beam}.forces`, say("forces"), isSimple ? [force("Mu", "kNm"), force("Vu", "kN"), force("Tu", "kNm"), force("Nu", "kN")] : note("in_yaml"));
  }

  function bars() {
    const path = `${beam}.bars`;
    const given = get(path);
    const face = key => {
      const layers = listOf(valueAt(given, key));
      const write = typed => change([[`${path}.${key}`, /[,;]/.test(typed) || !typed ? typed.split(/\s*[,;]\s*/).filter(Boolean) : typed]], false);
      return input(`${path}.${key}`, say(key === "side" ? key : `columns.${key}`), layers.some(layer => typeof layer !== "string") ? layers : layers.join(", "), write);
    };
    const choose = mode => reshape([path, mode === "given" ? { top: "D16", bottom: "D16" } : null]);
    const isByZone = isMapping(given) && Object.keys(given).some(key => /^(span|support)/i.test(key));
    return group(path, say("bars"),
      select("bar-mode", say("bars"), given === undefined ? "design" : "given", words("design", "given"), choose, { wide: true }),
      text(`${beam}.stirrups`, say("columns.stirrups"), { hint: say("designed") }),
      isByZone ? note("in_yaml") : isMapping(given) ? [face("top"), face("bottom"), face("side"), note("layers")] : given !== undefined && text(path, say("columns.size")));
  }

  const languages = [["id", "Indonesia"], ["en", "English"], ["both", say("both")]];
  return [
    group("project", say("project"),
      text("project.title", say("title"), { wide: true }),
      select("language-of-report", say("report_language"), get("language") ?? "id", languages, name => set("language", name)),
      select("code", say("columns.code"), get("code"), editions.map(name => [name, name]), name => set("code", name), { wide: true }),
      button("add-beam", say("add_beam"), addBeam)),
    ...index === null ? [note("no_form")] : [
      group(beam, say("beam"), input(`${beam}.id`, say("id"), get(`${beam}.id`), typed => change([[`${beam}.id`, typed]], false)), text(`${beam}.name`, say("name"), { wide: true })),
      group(`${beam}.section`, say("columns.section"), section()),
      group(`${beam}.concrete`, say("materials"), strength("concrete", "fc", `${say("such_as")} K-300`), strength("steel", "fy", `${say("such_as")} 420`), text(`${beam}.cover`, say("cover"), { unit: "mm", hint: "40" })),
      ...get(`${beam}.forces`) === undefined ? [spans(), loads()] : [forces()],
      bars(),
    ],
  ];
}
