/** Ends the output with plain totals. A file or a suite that could not even start counts as a failure. */
export default class Totals {
  onTestRunEnd(modules, errors) {
    const count = (state) =>
      modules.flatMap((module) => [...module.children.allTests(state)]).length;
    const broken = modules
      .flatMap((module) => [module, ...module.children.allSuites()])
      .filter((part) => part.errors().length).length;
    const failed = count('failed') + broken + errors.length;
    process.once('exit', () => console.log(`${count('passed')} passed, ${failed} failed`));
  }
}
