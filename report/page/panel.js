// The side panel. Text reaches the page only through textContent and Option.

const listedAtOnce = 200, mostPairs = 5000;
const positions = (elements) => new Map(elements.map((e, i) => [e, i]));

// An entry of a list, which selects an element.
function addEntry(list, e) {
  const button = list.appendChild(document.createElement("li")).appendChild(document.createElement("button"));
  for (const [tag, text] of [["span", describe(e)], ["span", costs[e]], ["small", reason(e, 1)]]) {
    button.appendChild(document.createElement(tag)).textContent = text;
  }
  button.onclick = () => {
    select(e);
    centreOn(e, state.path ?? []);
  };
}

function listMore() {
  const list = byId("cut"), listed = list.children.length;
  for (const e of [...state.cut.keys()].slice(listed, listed + listedAtOnce)) addEntry(list, e);
  byId("more").hidden = list.children.length === state.cut.size;
}

// Rings an element, or none for -1. A member shows a path that it alone blocks.
function select(e) {
  const pair = state.outcome?.pairs?.[state.cut.get(e)]?.[0];
  state.focus = e;
  state.path = pair === undefined ? null : pathThrough(e, pair);
  byId("why").hidden = !reason(e, 0);
  if (!byId("why").hidden) {
    byId("why").textContent = `${describe(e)} is ${reason(e, Infinity)}. ` +
      (state.path ? `Only it blocks the pink path, of ${pairName(pair)}.` : "");
  }
  repaint();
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
  const sofar = steps.slice(0, position);
  state.outcome = null;
  state.cut = positions(sofar.flatMap((earlier) => sets[earlier.cut ?? 0]));
  byId("so-far").textContent = `The rounding's cut so far costs ${sofar.findLast((earlier) => earlier.total).total}`;
  state.step = {
    scope: traceSet(step.scope), ball: traceSet(step.ball), path: traceSet(step.path),
    centre: sets[step.centre ?? 0], added: sets[step.cut ?? 0],
    earlier: sofar.slice(position - 1 - (step.earlier ?? 0), -1).map(({ ball }) => traceSet(ball)),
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
  state.outcome = scene.cuts[byId("outcome").selectedIndex];
  state.cut = positions(state.outcome?.elements ?? []);
  state.step = null;
  if (scene.trace) showStep(Number(byId("step").value));
  showPair(Number(byId("pair").value));
  byId("verdict").hidden = Boolean(state.step);
  byId("rounding").hidden = !state.step;
  byId("save-cut").hidden = !state.outcome?.table;
  byId("cuts").hidden = !state.step && scene.cuts.length === 0;
  byId("outcome").hidden = Boolean(state.step) || !scene.cuts[0]?.label;
  byId("cut-title").textContent = `${state.step ? "Cut so far" : "The cut"}: ${count(state.cut.size, "member")}, with costs`;
  byId("cut").replaceChildren();
  listMore();
  select(-1);
}

function goToStep(choose) {
  byId("step").value = choose(Number(byId("step").value));
  update();
}

// A longer menu would take seconds to build, and nobody would scroll it. Clicking a source adds its pair.
const offerPair = (pair) => byId("pair").add(new Option(`${pair}: ${pairName(pair)}${isApart(pair) ? "" : " (not separated)"}`, pair));
scene.pairs.slice(0, mostPairs).forEach((_, pair) => offerPair(pair));

function pickPair(pair) {
  if (!byId("pair").querySelector(`option[value="${pair}"]`)) offerPair(pair);
  byId("pair").value = pair;
  update();
}

scene.cuts.forEach((cut) => byId("outcome").add(new Option(cut.label)));
byId("pairs").hidden = scene.pairs.length === 0;
byId("pair").onchange = byId("outcome").onchange = byId("step").oninput = update;
byId("layers").onchange = repaint;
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
