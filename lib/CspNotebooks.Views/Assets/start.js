// A notebook adds outputs one at a time and may repeat this script, so each view is started once, wherever it is found.
const starters = { tree: startTree, plot: startChart, chart: startChart, stepper: startStepper };
function startAll() {
  for (const [kind, start] of Object.entries(starters)) {
    for (const view of document.querySelectorAll(`.csp [data-start="${kind}"]`)) {
      if (!view.cspStarted) {
        view.cspStarted = true;
        view.classList.add('live');
        start(view);
      }
      view.cspRefresh?.();
    }
  }
}
startAll();
// Hosts attach, hide, resize and recolour outputs, and no event is common to them. So one timer looks for all of it.
window.cspWatch ??= setInterval(startAll, 150);
