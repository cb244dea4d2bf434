// The side panel. Text reaches the page only through textContent and Option.

const listedAtOnce = 200;

function listMore() {
  const list = byId("cut"), listed = list.children.length;
  for (const e of [...state.cut].slice(listed, listed + listedAtOnce)) {
    const button = list.appendChild(document.createElement("li")).appendChild(document.createElement("button"));
    for (const text of [describe(e), costs[e]]) button.appendChild(document.createElement("span")).textContent = text;
    button.onclick = () => centreOn(e);
  }
  byId("more").hidden = list.children.length === state.cut.size;
}

function tell(step) {
  const { sets } = scene.trace, size = (id = 0) => sets[id].length, number = step.number ?? 0;
  const boundary = step.cut ? `its boundary of ${count(size(step.cut), "node")} is cut` : "has no boundary to cut";
  const ball = `radius ${((step.radius ?? 0) / 100).toFixed(2)} δ. It holds ${count(size(step.ball), "node")}, and ${boundary}.`;
  switch (step.kind) {
    case "long": return `Long nodes, of length σ or more, are cut first: there are ${size(step.cut)}.`;
    case "layer": return `Layer ${number} of a component of ${count(size(step.scope), "node")}: an ${number % 2 ? "in" : "out"}-ball of ${ball}`;
    case "separator": return `Three separator paths split a piece of ${count(size(step.scope), "node")}, at depth ${number}.`;
    case "end": return `The rounding has cut ${count(state.cut.size, "node")}. The certificate's cut may be another.`;
    default: return `An ${step.kind}-ball on a separator path, of ${ball}`;
  }
}

// Position 0 shows the certificate, and position i the trace after its step i.
function showStep(position) {
  const { sets, steps } = scene.trace, step = steps[position - 1];
  byId("back").disabled = position === 0;
  byId("forward").disabled = byId("skip").disabled = position === steps.length;
  if (!step) {
    byId("told").textContent = `The certificate is on show. The audited trace has ${count(steps.length, "step")}, in which an arc with a cost counts as a node.`;
    return;
  }
  state.cut = new Set(steps.slice(0, position).flatMap((earlier) => sets[earlier.cut ?? 0]));
  state.step = {
    scope: traceSet(step.scope), ball: traceSet(step.ball), path: traceSet(step.path),
    centre: sets[step.centre ?? 0], added: sets[step.cut ?? 0],
  };
  byId("told").textContent = `Step ${position} of ${steps.length}. ${tell(step)}`;
}

function showPair(pair) {
  state.pair = pair;
  state.reached = null;
  byId("reached").textContent = "";
  if (pair < 0) return;
  const [source, sink] = scene.pairs[pair];
  state.reached = reach(source);
  const others = scene.nodes.filter((v) => v !== source && state.reached.has(v)).length;
  byId("reached").textContent = state.cut.has(source) ? `${nameOf(source)} is itself cut.` :
    `${nameOf(source)} still reaches ${count(others, "other node")}, in green, ${state.reached.has(sink) ? "including" : "but not"} ${nameOf(sink)}.`;
}

// Derives all that is on show from the controls.
function update() {
  state.cut = new Set(scene.cuts[byId("outcome").selectedIndex]?.elements);
  state.step = null;
  state.focus = -1;
  if (scene.trace) showStep(Number(byId("step").value));
  showPair(Number(byId("pair").value));
  byId("cuts").hidden = !state.step && scene.cuts.length === 0;
  byId("outcome").hidden = Boolean(state.step) || !scene.cuts[0]?.label;
  byId("cut-title").textContent = `${state.step ? "Cut so far" : "The cut"}: ${count(state.cut.size, "member")}, with costs`;
  byId("cut").replaceChildren();
  listMore();
  repaint();
}

function goToStep(choose) {
  byId("step").value = choose(Number(byId("step").value));
  update();
}

scene.pairs.forEach(([source, sink], pair) => byId("pair").add(new Option(`${pair}: ${nameOf(source)} → ${nameOf(sink)}`, pair)));
scene.cuts.forEach((cut) => byId("outcome").add(new Option(cut.label)));
byId("pairs").hidden = scene.pairs.length === 0;
byId("pair").onchange = byId("outcome").onchange = byId("step").oninput = update;
byId("layers").onchange = repaint;
// In a large graph the Kuratowski subgraph is long, and would draw the eye from the cut.
if (scene.kuratowski.length > 100) byId("show-kuratowski").checked = false;
byId("more").onclick = listMore;
if (scene.trace) {
  const { steps } = scene.trace;
  byId("trace").hidden = false;
  byId("step").max = steps.length;
  byId("back").onclick = () => goToStep((position) => position - 1);
  byId("forward").onclick = () => goToStep((position) => position + 1);
  byId("skip").onclick = () => goToStep((position) => steps.findIndex((step, i) => i >= position && step.cut) + 1 || steps.length);
}
update();
