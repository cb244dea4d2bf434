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
const view = { scale: 1, fitted: 1, left: 0, top: 0, width: 0, height: 0 };
const state = { cut: new Set(), pair: -1, reached: null, step: null, focus: -1 };

const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const shorten = (text, most) => {
  const letters = Array.from(text);
  return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : text;
};

// Isolation keeps a right-to-left name from reordering the words around it.
const nameOf = (v) => (/[^ -~]/.test(names[v]) ? `\u2068${names[v]}\u2069` : names[v]);

function describe(e) {
  if (!linkOf.has(e)) return nameOf(e);
  const link = linkOf.get(e);
  return `${nameOf(links.from[link])} ${e < order ? "—" : "→"} ${nameOf(links.to[link])}`;
}

function details(e) {
  const lines = [describe(e)];
  if (e >= order) lines.push(`arc ${e - order}`);
  lines.push(costs[e] === "" ? "cannot be cut" : `cost ${costs[e]}`);
  if (lengths.has(e)) lines.push(`length ${lengths.get(e).text}`);
  if (flow.has(e)) lines.push(`flow ${flow.get(e).text}`);
  ["source", "sink"].forEach((role, end) => {
    const pairs = roles[end].get(e);
    if (pairs) lines.push(`${role} of pair${pairs.length > 1 ? "s" : ""} ${shorten(pairs.join(", "), 60)}`);
  });
  if (state.cut.has(e)) lines.push("in the cut");
  return lines.join("\n");
}

const exits = names.map(() => []);
links.element.forEach((e, link) => {
  exits[links.from[link]].push(link);
  if (e < order) exits[links.to[link]].push(link);
});

// The elements that a source reaches without the cut.
function reach(source) {
  const queue = state.cut.has(source) ? [] : [source];
  const reached = new Set(queue);
  for (const v of queue) {
    for (const link of exits[v]) {
      if (state.cut.has(links.element[link])) continue;
      reached.add(links.element[link]);
      const w = links.from[link] === v ? links.to[link] : links.from[link];
      if (!reached.has(w) && !state.cut.has(w)) {
        reached.add(w);
        queue.push(w);
      }
    }
  }
  return reached;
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

const screenX = (v) => scene.x[v] * view.scale + view.left;
const screenY = (v) => scene.y[v] * view.scale + view.top;
const spacing = () => scene.spacing * view.scale;
const nodeRadius = () => Math.max(0.7, Math.min(11, spacing() * 0.15));

// A link on the canvas: a parabola from a to b that passes m half way, or a loop around m.
function curve(link) {
  const u = links.from[link], v = links.to[link];
  const ax = screenX(u), ay = screenY(u), bx = screenX(v), by = screenY(v);
  if (u === v) {
    const loop = nodeRadius() * (0.6 + 0.7 * links.bend[link]);
    return { ax, ay, bx, by, mx: ax + loop, my: ay - loop, loop: loop * Math.SQRT2, length: 0 };
  }
  const length = Math.hypot(bx - ax, by - ay);
  const bend = spacing() < 14 ? 0 : links.bend[link] * Math.min(0.2, Math.min(26, 0.2 * spacing()) / (length || 1));
  return { ax, ay, bx, by, mx: (ax + bx) / 2 - (by - ay) * bend, my: (ay + by) / 2 + (bx - ax) * bend, bend, length };
}

function along(c, t) {
  if (c.loop) {
    const angle = 2 * Math.PI * (t + 0.375);
    return [c.mx + c.loop * Math.cos(angle), c.my + c.loop * Math.sin(angle)];
  }
  const bulge = 4 * t * (1 - t);
  return [
    c.ax + (c.bx - c.ax) * t + (c.mx - (c.ax + c.bx) / 2) * bulge,
    c.ay + (c.by - c.ay) * t + (c.my - (c.ay + c.by) / 2) * bulge,
  ];
}

const placeOf = (e) => (linkOf.has(e) ? along(curve(linkOf.get(e)), 0.5) : [screenX(e), screenY(e)]);
