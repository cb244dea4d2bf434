// Labels, set where they cover no mark and no other label.

const lettering = {
  name: ["13px", ink.text], pair: ["700 11px", "#0b4f7c"], cost: ["11px", ink.node], cut: ["700 11px", "#9c3d00"],
};

// A cost of over five letters is shortened to three digits, as in 13.9k.
function brief(cost) {
  const value = Number(Number(cost.replace("≈", "")).toPrecision(3));
  if (cost.length <= 5 || !Number.isFinite(value)) return cost;
  const thousands = [1, 2, 3].find((k) => value >= 1000 ** k && value < 1000 ** (k + 1));
  if (thousands) return `${value / 1000 ** thousands}${"kMG"[thousands - 1]}`;
  return value >= 1e-4 && value < 1000 ? `${value}` : value.toExponential();
}

// A coarse grid over the canvas, of which each label and mark takes some cells.
function newLabeller() {
  const taken = new Set(), said = new Set();
  const cells = (x, y, halfWidth, halfHeight) => {
    const covered = [];
    for (let i = Math.floor((x - halfWidth) / 3); i <= (x + halfWidth) / 3; i++) {
      for (let j = Math.floor((y - halfHeight) / 3); j <= (y + halfHeight) / 3; j++) covered.push(i * 8192 + j);
    }
    return covered;
  };
  const take = (covered) => covered.forEach((cell) => taken.add(cell));
  return {
    reserve([x, y], radius) {
      if (inView(x, y)) take(cells(x, y, radius, radius));
    },
    label([x, y], clearance, text, [font, colour]) {
      // Opposite arcs often have the same place and the same text.
      if (!inView(x, y) || said.has(`${x} ${y} ${text}`)) return;
      said.add(`${x} ${y} ${text}`);
      pen.font = `${font} system-ui, sans-serif`;
      const short = shorten(text, 24), half = pen.measureText(short).width / 2, across = clearance + half + 3.5, down = clearance + 8.5;
      const free = [[x, y + down], [x, y - down], [x + across, y], [x - across, y]].find((at) => !cells(...at, half, 5).some((cell) => taken.has(cell)));
      if (!free) return;
      take(cells(...free, half, 5));
      pen.fillStyle = colour;
      pen.strokeText(short, ...free);
      pen.fillText(short, ...free);
    },
  };
}

function paintLabels(terminals) {
  const { reserve, label } = newLabeller(), r = nodeRadius(), size = terminalSize();
  const members = cutShown() ? [...state.cut.keys()] : [], roomy = scene.nodes.length <= 40 || spacing() >= 48;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.strokeStyle = "#fff";
  pen.lineWidth = 3;
  for (const e of members) reserve(placeOf(e), markSize(e) - 1);
  for (const { v, end } of terminals) reserve(terminalPlace(v, end), size - 1);
  if (roomy) for (const v of scene.nodes) reserve(placeOf(v), r);

  const first = [...(scene.pairs[state.pair] ?? []), ...(state.path ? [state.path[0], state.path.at(-1)] : [])];
  if (!first.length && !shown("ties") && !state.step && (roomy || terminals.filter(({ v }) => inView(...placeOf(v))).length <= 130)) {
    for (const { v, end, pairs } of terminals) {
      if (pairs.length && pairs.length <= 3) label(terminalPlace(v, end), size, `${roomy ? "pair " : ""}${pairs.join(",")}`, lettering.pair);
    }
  }
  if (state.focus >= 0 && !linkOf.has(state.focus)) first.push(state.focus);
  if (shown("ties") && terminals.length <= 40 && !state.step) first.push(...terminals.map(({ v }) => v));
  for (const v of new Set([...first, ...(roomy ? scene.nodes : [])])) {
    label(placeOf(v), Math.max(size, markSize(v)) + 1, scene.labels[v] || names[v], lettering.name);
  }
  if (!roomy) return;
  const near = members.filter((e) => inView(...placeOf(e)));
  for (const e of near.length <= 80 ? near : []) label(placeOf(e), markSize(e) + 1, (linkOf.has(e) && scene.labels[e]) || brief(costs[e]), lettering.cut);
  if (spacing() < (links.element.length <= 60 ? 90 : 130)) return;
  for (const e of [...scene.nodes, ...links.element]) {
    if (costs[e] !== "" && !(cutShown() && state.cut.has(e))) label(placeOf(e), linkOf.has(e) ? 0 : r, brief(costs[e]), lettering.cost);
  }
}
