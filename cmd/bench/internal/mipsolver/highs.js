// Runs npm's highs: node -e THIS MODULE [MODEL SOLUTION SECONDS].
// Without a model it prints the version. This build has one thread.
const fs = require("node:fs");
const [library, modelFile, solutionFile, seconds] = process.argv.slice(1);

if (modelFile) {
  // Compile everything, optimised, before the clock starts.
  require("node:v8").setFlagsFromString("--no-liftoff");
  require("node:v8").setFlagsFromString("--no-wasm-lazy-compilation");
}

require(library)().then((highs) => {
  if (!highs.createModel) throw new Error("npm's highs is too old: install 1.15.3 or later");
  console.log("HiGHS version", highs.version.string);
  if (!modelFile) return;
  const model = highs.createModel({ format: "lp", data: fs.readFileSync(modelFile, "utf8") });
  model.options.set({ output_flag: false, time_limit: Number(seconds), mip_rel_gap: 0, mip_abs_gap: 0 });
  const start = performance.now();
  model.run();
  console.log("Solve seconds", (performance.now() - start) / 1000);
  console.log("Dual bound", model.info.get("mip_dual_bound"));
  fs.writeFileSync(solutionFile, model.exportSolution());
}).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
