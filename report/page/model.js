"use strict";
// The scene, and what follows from it. An element is a node, or an arc after the nodes.

const byId = (id) => document.getElementById(id);
const scene = JSON.parse(byId("scene").textContent);
const { links, names, costs } = scene;
const order = names.length;
const linkOf = new Map(links.element.map((e, link) => [e, link]));
const byElement = ({ element, text, share }) => new Map(element.map((e, i) => [e, { text: text[i], share: share[i] }]));
const lengths = byElement(scene.lengths);
const flow = byElement(scene.flow);

// The pairs that each node is the source of, and the sink of.
const roles = [new Map(), new Map()];
scene.pairs.forEach((ends, pair) => ends.forEach((v, end) => {
  if (!roles[end].has(v)) roles[end].set(v, []);
  roles[end].get(v).push(pair);
}));

// What is on show. A point of the scene is at x * scale + left on the canvas.
const view = { scale: 1, fitted: 1, left: 0, top: 0, width: 0, height: 0, density: 1 };
// The cut on show maps each member to its position in the outcome, which is null during a trace.
const state = { cut: new Map(), outcome: null, pair: -1, reached: null, step: null, focus: -1, path: null, hovered: -1 };
const isApart = (pair) => !scene.connected?.[pair];

const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const shorten = (text, most) => {
  const letters = Array.from(text);
  return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : text;
};

// Isolation keeps a right-to-left name from reordering the words around it.
const isolate = (text) => (/[^ -~]/.test(text) ? `\u2068${text}\u2069` : text);
const nameOf = (v) => isolate(names[v]);
const pairName = (pair) => scene.pairs[pair].map(nameOf).join(" → ");

function describe(e) {
  const link = linkOf.get(e);
  const plain = link === undefined ? nameOf(e) : `${nameOf(links.from[link])} ${e < order ? "—" : "→"} ${nameOf(links.to[link])}`;
  return scene.labels[e] ? `${isolate(scene.labels[e])} (${plain})` : plain;
}

// Why a member is in the cut, naming up to so many pairs.
function reason(e, most) {
  const i = state.cut.get(e), needs = state.outcome?.needs?.[i];
  if (needs === undefined) return "";
  const named = state.outcome.pairs[i].slice(0, most), more = needs - named.length;
  return needs ? `needed for ${named.map(pairName).join("; ")}${more ? ` and ${more} more` : ""}` : "not needed while the others are cut";
}

function details(e) {
  const lines = [describe(e)];
  if (e >= order) lines.push(`arc ${e - order}`);
  lines.push(costs[e] === "" ? "cannot be cut" : `cost ${costs[e]}`);
  if (lengths.has(e)) lines.push(`length ${lengths.get(e).text}`);
  if (flow.has(e)) lines.push(`flow ${flow.get(e).text}`);
  ["source", "sink"].forEach((role, end) => {
    const pairs = roles[end].get(e);
    if (pairs) lines.push(`${role} of pair${pairs.length > 1 ? "s" : ""} ${shorten(pairs.slice(0, 30).join(", "), 60)}`);
  });
  if (state.cut.has(e)) lines.push(["in the cut", reason(e, 3)].filter(Boolean).join(", "));
  return lines.join("\n");
}

const exits = names.map(() => []);
links.element.forEach((e, link) => {
  exits[links.from[link]].push(link);
  if (e < order) exits[links.to[link]].push(link);
});

// The elements that a source reaches without the cut, one member of which may be
// put back. Each is mapped to the one before it.
function reach(source, putBack = -1) {
  const open = (e) => e === putBack || !state.cut.has(e);
  const queue = open(source) ? [source] : [];
  const before = new Map(queue.map((v) => [v, -1]));
  for (const v of queue) {
    for (const link of exits[v]) {
      const e = links.element[link], w = links.from[link] === v ? links.to[link] : links.from[link];
      if (!open(e) || before.has(e)) continue;
      before.set(e, v);
      if (!before.has(w) && open(w)) {
        before.set(w, e);
        queue.push(w);
      }
    }
  }
  return before;
}

// A path of a pair that only this member blocks, from the sink back.
function pathThrough(member, pair) {
  const [source, sink] = scene.pairs[pair], before = reach(source, member), path = [];
  for (let e = sink; e >= 0; e = before.get(e)) path.push(e);
  return path;
}

// A set of the trace, with the arcs inside it that have no middle node to be listed by.
function traceSet(id = 0) {
  const set = new Set(scene.trace.sets[id]);
  for (const v of scene.trace.sets[id]) {
    for (const link of exits[v] ?? []) {
      const e = links.element[link];
      if (e >= order && costs[e] === "" && set.has(links.to[link])) set.add(e);
    }
  }
  return set;
}
