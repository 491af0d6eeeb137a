// A chart is a still at first. Once the page has plotly.js and shows the chart, Plotly.NET's script draws it anew.
function startChart(view) {
  let colour = null;
  let width = 0;
  let address = null;
  let asked = null;

  // An image cannot take the page's colours, so where scripts run the still becomes a part of the page.
  function blendStill() {
    const image = view.querySelector('img.still');
    if (!image) return;
    const bytes = Uint8Array.from(atob(image.getAttribute('src').split(',')[1]), letter => letter.charCodeAt(0));
    const still = new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'image/svg+xml').documentElement;
    still.querySelector('.paper').remove();
    still.removeAttribute('color');
    still.setAttribute('class', 'still');
    still.setAttribute('role', 'img');
    still.setAttribute('aria-label', image.alt);
    image.replaceWith(still);
  }

  function askForPlotly() {
    // JupyterLab changes the address to one on its server, just after it has run this script. So it must have settled.
    const before = address;
    address = view.querySelector('.library')?.getAttribute('src');
    const settled = address && address === before;
    if (!settled || address === asked || document.querySelector('script[data-csp=plotly]')) return;
    asked = address;
    const script = document.createElement('script');
    script.dataset.csp = 'plotly';
    script.src = address;
    script.onerror = script.onload = () => {
      if (window.Plotly) return;
      script.remove();
      view.querySelector('.note')?.remove();
      const note = document.createElement('p');
      note.className = 'note';
      note.textContent = 'This is a still, because the folder assets/ with plotly.js is not beside this notebook. '
        + 'Running the cell again writes it.';
      view.append(note);
    };
    document.head.append(script);
  }

  // Plotly.NET's script calls this in place of Plotly.newPlot.
  function newPlot(_, data, layout = {}, config) {
    const page = getComputedStyle(view).color;
    colour = applyTheme(view, data, layout) ? page : null;
    view.style.maxWidth = `${layout.width ?? 720}px`;
    delete layout.width;
    view.replaceChildren();
    width = view.clientWidth;
    window.Plotly.newPlot(view, data, layout, { displaylogo: false, ...config, responsive: false });
  }

  function draw() {
    // The library of an older course folder gives the figure as data.
    if (view.dataset.figure) {
      const { data, layout, config } = JSON.parse(view.dataset.figure);
      newPlot(null, data, layout, config);
    } else {
      window.cspPlots?.[view.dataset.plot]?.({ newPlot });
    }
  }

  function follow() {
    const page = getComputedStyle(view).color;
    if (colour !== null && colour !== page) {
      colour = page;
      window.Plotly.relayout(view, { 'font.color': colour });
    }
    if (width !== view.clientWidth) {
      width = view.clientWidth;
      window.Plotly.relayout(view, { autosize: true, width, height: view.layout.height });
    }
  }

  view.cspRefresh = () => {
    if (view.clientWidth === 0) return;
    if (width > 0) follow();
    else if (window.Plotly) draw();
    else askForPlotly();
  };
  blendStill();
}
