// Painting. Only what is in view is drawn, with less detail as it gets smaller.

const canvas = byId("canvas");
const pen = canvas.getContext("2d");
const ink = { link: "#7b8794", faint: "#b8c1cb", node: "#616e7c", text: "#1f2933", reached: "#8fd6c0", path: "#cc79a7", cut: "#d55e00" };
const showCut = byId("show-cut");
const shown = (layer) => byId(`show-${layer}`)?.checked ?? false;
const cutShown = () => showCut?.checked ?? true;
const colourOf = (layer) => byId(`show-${layer}`).dataset.colour;
const inView = (x, y) => x > -40 && y > -40 && x < view.width + 40 && y < view.height + 40;

function linkInView(link) {
  const u = links.from[link], v = links.to[link];
  return Math.max(screenX(u), screenX(v)) > -40 && Math.min(screenX(u), screenX(v)) < view.width + 40 &&
    Math.max(screenY(u), screenY(v)) > -40 && Math.min(screenY(u), screenY(v)) < view.height + 40;
}

function strokeLink(link) {
  const c = curve(link);
  pen.beginPath();
  if (c.loop) {
    pen.arc(c.mx, c.my, c.loop, 0, 2 * Math.PI);
  } else {
    pen.moveTo(c.ax, c.ay);
    if (c.bend) pen.quadraticCurveTo(2 * c.mx - (c.ax + c.bx) / 2, 2 * c.my - (c.ay + c.by) / 2, c.bx, c.by);
    else pen.lineTo(c.bx, c.by);
  }
  pen.stroke();
  return c;
}

function polygon(...points) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.closePath();
}

function circle(x, y, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

function paintLink(link, colour, width) {
  if (!linkInView(link)) return;
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = width;
  const c = strokeLink(link), r = nodeRadius();
  if (links.element[link] < order || spacing() < 18 || c.length < 3 * r) return;
  const [x, y] = along(c, 1 - (1.3 * r + 1) / c.length), [px, py] = along(c, 1 - (2.1 * r + 3) / c.length);
  const dx = (x - px) * 0.42, dy = (y - py) * 0.42;
  polygon([x, y], [px - dy, py + dx], [px + dy, py - dx]);
  pen.fill();
}

// A band under a link, or a halo under a node.
function underlay(e, colour, width, radius) {
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = width;
  if (linkOf.has(e)) {
    if (linkInView(linkOf.get(e))) strokeLink(linkOf.get(e));
  } else if (e < order && radius > 0 && inView(screenX(e), screenY(e))) {
    circle(screenX(e), screenY(e), radius);
    pen.fill();
  }
}

function wash(elements, colour, size) {
  const r = size * Math.max(1.8, nodeRadius());
  elements?.forEach((e) => underlay(e, colour, 1.7 * r, 2 * r));
}

function paintPaths() {
  if (state.step) wash(state.step.path, ink.path, 0.75);
  else if (shown("witness")) wash(scene.witness, colourOf("witness"), 0.75);
}

function paintUnderlays() {
  const r = Math.max(1.8, nodeRadius());
  wash(state.reached ?? state.step?.ball, ink.reached, 1);
  if (state.step) return;
  if (shown("flow") && !state.reached) flow.forEach((m, e) => underlay(e, colourOf("flow"), r * ((r < 3 ? 0.15 : 0.45) + 1.3 * m.share), 0));
  if (shown("lengths")) {
    for (const [e, m] of lengths) {
      pen.fillStyle = colourOf("lengths");
      circle(...placeOf(e), nodeRadius() * (linkOf.has(e) ? 0.8 : 1.15) + (2.5 + 0.3 * r) * Math.sqrt(m.share));
      pen.fill();
    }
  }
}

function paintGraph() {
  const r = nodeRadius(), scope = state.reached ?? state.step?.scope;
  const fade = (e) => { pen.globalAlpha = scope?.size && !scope.has(e) ? 0.45 : 1; };
  links.element.forEach((e, link) => {
    fade(e);
    if (cutShown() && state.cut.has(e)) paintLink(link, ink.cut, Math.max(1.4, Math.min(2.5, r / 2)));
    else paintLink(link, r < 2 ? ink.faint : ink.link, Math.max(0.4, Math.min(1.4, r / 6)));
  });
  pen.globalAlpha = 1;
  if (shown("kuratowski")) {
    pen.setLineDash([0.1, 6]);
    for (const e of scene.kuratowski) underlay(e, colourOf("kuratowski"), Math.max(2, Math.min(3.5, r / 2)), 0);
    pen.setLineDash([]);
  }
  pen.lineWidth = Math.min(1.5, r / 3);
  pen.strokeStyle = ink.node;
  for (const v of scene.nodes) {
    const x = screenX(v), y = screenY(v);
    if (!inView(x, y)) continue;
    fade(v);
    pen.fillStyle = r < 2 ? ink.faint : costs[v] === "" ? ink.node : "#fff";
    if (r < 2) {
      pen.fillRect(x - r, y - r, 2 * r, 2 * r);
    } else {
      circle(x, y, costs[v] === "" ? 0.65 * r : r);
      pen.fill();
      pen.stroke();
    }
  }
  pen.globalAlpha = 1;
}

function paintTerminal(v, end, size) {
  const x = screenX(v), y = screenY(v), s = size * 0.85;
  if (!inView(x, y)) return;
  if (end === 0) polygon([x, y - 1.25 * size], [x + 1.15 * size, y + 0.8 * size], [x - 1.15 * size, y + 0.8 * size]);
  else polygon([x - s, y - s], [x + s, y - s], [x + s, y + s], [x - s, y + s]);
  pen.fillStyle = colourOf("pairs");
  pen.strokeStyle = "#fff";
  pen.lineWidth = 1;
  pen.fill();
  pen.stroke();
}

function paintCut() {
  const r = Math.max(2.8, nodeRadius());
  for (const e of state.cut) {
    const [x, y] = placeOf(e), size = linkOf.has(e) ? Math.max(2.8, 0.7 * r) : 1.05 * r, arm = 0.38 * size;
    if (!inView(x, y)) continue;
    pen.fillStyle = ink.cut;
    circle(x, y, size);
    pen.fill();
    if (size < 3.5) continue;
    pen.strokeStyle = "#fff";
    pen.lineWidth = size / 5;
    polygon([x - arm, y - arm], [x + arm, y + arm], [x, y], [x + arm, y - arm], [x - arm, y + arm], [x, y]);
    pen.stroke();
  }
}

function ring(e, colour) {
  pen.strokeStyle = colour;
  pen.lineWidth = 2;
  circle(...placeOf(e), 1.6 * nodeRadius() + 5);
  pen.stroke();
}

// Labels take cells of a coarse grid, and one that finds its cells taken is left out.
function paintLabels() {
  const taken = new Set(), r = nodeRadius();
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.strokeStyle = "#fff";
  pen.lineWidth = 3.5;
  const label = (text, x, y, colour) => {
    const half = pen.measureText(text).width / 2, cells = [];
    for (let i = (x - half) >> 3; i <= (x + half) >> 3; i++) {
      for (let j = (y - 5) >> 3; j <= (y + 5) >> 3; j++) cells.push(i * 4096 + j);
    }
    if (cells.some((cell) => taken.has(cell))) return;
    cells.forEach((cell) => taken.add(cell));
    pen.fillStyle = colour;
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  };
  const few = scene.nodes.length <= 40;
  const named = [...(scene.pairs[state.pair] ?? []), ...(few || spacing() >= 48 ? scene.nodes : [])];
  pen.font = "13px system-ui, sans-serif";
  for (const v of named) {
    if (inView(screenX(v), screenY(v))) label(shorten(names[v], 24), screenX(v), screenY(v) + Math.max(1.7 * r, 8) + 10, ink.text);
  }
  if (spacing() < 90) return;
  pen.font = "11px system-ui, sans-serif";
  for (const e of [...scene.nodes, ...links.element]) {
    if (costs[e] === "") continue;
    const [x, y] = placeOf(e);
    if (!inView(x, y)) continue;
    const text = shorten(costs[e], 12);
    if (linkOf.has(e)) label(text, x, y - (state.cut.has(e) ? 1.3 * r + 8 : 0), ink.node);
    else label(text, x + r + 2 + 3 * text.length, y - 1.3 * r - 6, ink.node);
  }
}

function paint() {
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, view.width, view.height);
  pen.lineCap = pen.lineJoin = "round";
  paintUnderlays();
  // A dense drawing would bury a path that lay under it.
  for (const layer of nodeRadius() < 3 ? [paintGraph, paintPaths] : [paintPaths, paintGraph]) layer();
  if (state.pair >= 0) {
    scene.pairs[state.pair].forEach((v, end) => paintTerminal(v, end, Math.max(8, nodeRadius())));
  } else if (shown("pairs")) {
    for (const end of [1, 0]) for (const v of roles[end].keys()) paintTerminal(v, end, Math.max(3.6, nodeRadius()));
  }
  if (cutShown()) paintCut();
  state.step?.centre.forEach((e) => ring(e, ink.text));
  if (state.step?.added.length <= 200) state.step.added.forEach((e) => ring(e, ink.cut));
  if (state.focus >= 0) ring(state.focus, ink.text);
  if (shown("names")) paintLabels();
}

let frame = 0, rest = 0, painted = null, still = null;
function repaint() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    paint();
    still = null;
    painted = { ...view };
  });
}

// A large graph moves as a picture of its last painting, and is painted again at rest.
function repaintMoved() {
  if (links.element.length < 5000 || frame) return repaint();
  if (!still) {
    still = new OffscreenCanvas(canvas.width, canvas.height);
    still.getContext("2d").drawImage(canvas, 0, 0);
  }
  const growth = view.scale / painted.scale;
  pen.clearRect(0, 0, view.width, view.height);
  pen.drawImage(still, view.left - painted.left * growth, view.top - painted.top * growth, view.width * growth, view.height * growth);
  clearTimeout(rest);
  rest = setTimeout(repaint, 120);
}
