// Zoom, pan and hover.

function moved() {
  byId("zoom").textContent = `${Math.round((100 * view.scale) / view.fitted)}%`;
  byId("tip").hidden = true;
  repaintMoved();
}

function fit() {
  const margin = Math.min(scene.nodes.length <= 40 ? 70 : 54, view.width / 6, view.height / 6);
  view.scale = view.fitted = Math.min(
    (view.width - 2 * margin) / (scene.width || 1), (view.height - 2 * margin) / (scene.height || 1), 260 / scene.spacing);
  view.left = (view.width - scene.width * view.scale) / 2;
  view.top = (view.height - scene.height * view.scale) / 2;
  moved();
}

function pan(dx, dy) {
  view.left += dx;
  view.top += dy;
  moved();
}

function zoom(factor, x = view.width / 2, y = view.height / 2) {
  const change = Math.min(Math.max(view.scale * factor, view.fitted / 4), view.fitted * 20000) / view.scale;
  view.scale *= change;
  pan((x - view.left) * (1 - change), (y - view.top) * (1 - change));
}

// Comes as near to an element as leaves room for the others.
function centreOn(e, others) {
  const [cx, cy] = placeOf(e);
  let factor = Math.max(1, 60 / spacing());
  for (const [x, y] of others.map(placeOf)) {
    factor = Math.min(factor, 0.44 * view.width / Math.abs(x - cx), 0.37 * view.height / Math.abs(y - cy));
  }
  zoom(factor);
  const [x, y] = placeOf(e);
  pan(view.width / 2 - x, view.height / 2 - y);
}

// The mark or node under a point, or else the nearest link, or else -1.
function elementAt(x, y) {
  let found = -1, least = Math.max(6, nodeRadius() + 1);
  const offer = (e, px, py) => {
    const distance = Math.hypot(px - x, py - y);
    if (distance < least) [found, least] = [e, distance];
  };
  for (const { v, end } of terminalsShown()) offer(v, ...terminalPlace(v, end));
  for (const e of state.cut.keys()) offer(e, ...placeOf(e));
  if (found >= 0) return found;
  least = nodeRadius() + 3;
  for (const v of scene.nodes) offer(v, screenX(v), screenY(v));
  if (found >= 0) return found;
  least = 7;
  links.element.forEach((e, link) => {
    if (!linkInView(link)) return;
    const c = curve(link);
    const t = c.loop ? Math.atan2(y - c.my, x - c.mx) / (2 * Math.PI) - 0.375 :
      Math.min(1, Math.max(0, ((x - c.ax) * (c.bx - c.ax) + (y - c.ay) * (c.by - c.ay)) / c.length ** 2));
    offer(e, ...along(c, t));
  });
  return found;
}

// The members whose marks are at the same place as this element's, or else it alone.
function stackedWith(e) {
  const place = (other) => `${placeOf(other)}`;
  const ends = linkOf.has(e) && state.cut.has(e) ? [links.from[linkOf.get(e)], links.to[linkOf.get(e)]] : [];
  const near = ends.flatMap((v) => exits[v]).map((link) => links.element[link]);
  return [...new Set([e, ...near.filter((other) => state.cut.has(other) && place(other) === place(e))])];
}

function hover({ offsetX: x, offsetY: y }) {
  const tip = byId("tip"), e = elementAt(x, y);
  const terminal = roles.some((role) => role.has(e)) ? e : -1;
  // Painting a large graph again would make the pointer lag.
  if (terminal !== state.hovered && links.element.length < 30000) {
    state.hovered = terminal;
    repaint();
  }
  tip.hidden = e < 0;
  if (tip.hidden) return;
  tip.textContent = stackedWith(e).slice(0, 3).map(details).join("\n\n");
  tip.style.left = `${Math.max(0, Math.min(x + 14, view.width - tip.offsetWidth - 4))}px`;
  tip.style.top = `${Math.max(0, Math.min(y + 14, view.height - tip.offsetHeight - 4))}px`;
}

// A click on a source or sink picks one of its pairs after another, and elsewhere none.
function choose(e) {
  const pairs = state.cut.has(e) ? [] : roles.flatMap((role) => role.get(e) ?? []);
  if (pairs.length || state.pair >= 0) pickPair(pairs[(pairs.indexOf(state.pair) + 1) % pairs.length] ?? -1);
  const stack = stackedWith(e);
  if (!pairs.length) select(stack[(stack.indexOf(state.focus) + 1) % stack.length]);
}

let grip = null, pressed = null;
canvas.onpointerdown = (event) => {
  if (!event.isPrimary) return;
  grip = pressed = event;
  canvas.setPointerCapture(event.pointerId);
  hover(event);
};
canvas.onpointerup = canvas.onpointercancel = () => { grip = null; };
canvas.onclick = (event) => {
  if (pressed && Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) < 4) choose(elementAt(event.offsetX, event.offsetY));
};
canvas.onpointerleave = (event) => { byId("tip").hidden ||= event.pointerType !== "touch"; };
canvas.onpointermove = (event) => {
  if (!event.isPrimary) return;
  if (!grip) return hover(event);
  pan(event.clientX - grip.clientX, event.clientY - grip.clientY);
  grip = event;
};
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.offsetX, event.offsetY);
}, { passive: false });
byId("in").onclick = () => zoom(1.5);
byId("out").onclick = () => zoom(1 / 1.5);
byId("fit").onclick = fit;

const keys = {
  ArrowLeft: () => pan(60, 0), ArrowRight: () => pan(-60, 0), ArrowUp: () => pan(0, 60), ArrowDown: () => pan(0, -60),
  "+": byId("in").onclick, "=": byId("in").onclick, "-": byId("out").onclick, 0: fit,
};
canvas.onkeydown = (event) => {
  if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
};

function resize() {
  view.width = canvas.clientWidth || 1;
  view.height = canvas.clientHeight || 1;
  setDensity(devicePixelRatio);
  fit();
}
addEventListener("resize", resize);
resize();
