// Plotly's own bare 2s and 5s between the powers of ten only confuse, so a short axis gets whole labels, and a long one
// powers alone.
function logTicks(range, numbers) {
  const logs = range ?? numbers.filter(number => number > 0).map(Math.log10).sort((a, b) => a - b);
  const decades = logs.at(-1) - logs[0];
  if (!(decades < 2)) return { dtick: decades > 8 ? null : 1, exponentformat: 'power' };
  // Within a factor of five there may be no two round numbers, and Plotly's evenly spaced ones serve.
  if (decades > 0 && decades < 0.7) return {};
  const tickvals = [-1, 0, 1, 2].flatMap(up => [1, 2, 5].map(digit => Number(`${digit}e${Math.floor(logs[0]) + up}`)));
  return { tickvals, ticktext: tickvals.map(value => value.toLocaleString('en', { maximumSignificantDigits: 1 })) };
}

// Gives a figure the page's own colours and font, and says whether it did: a theme that the student chose stays.
function applyTheme(view, data, layout) {
  const theme = layout.template?.layout;
  if (!/#E5ECF6|229, 236, 246/i.test(theme?.plot_bgcolor)) return false;
  const page = getComputedStyle(view);
  const axis = {
    gridcolor: '#8884', zerolinecolor: '#8888', linecolor: '#8888',
    automargin: true, separatethousands: true, exponentformat: 'none', title: { standoff: 10 },
  };
  const wall = { gridcolor: '#8886', showbackground: false };
  Object.assign(theme, {
    xaxis: axis, yaxis: axis, yaxis2: axis, yaxis3: axis, scene: { xaxis: wall, yaxis: wall, zaxis: wall },
    paper_bgcolor: '#0000', plot_bgcolor: '#8881',
    font: { color: page.color, family: page.fontFamily, size: 13 },
    title: { x: 0.01, font: { size: view.clientWidth < 500 ? 13 : 16 } },
    margin: { t: 46, r: 14, b: 50, l: 50 },
    colorway: ['#3b8ede', '#e8833a', '#2ea879', '#d1589e', '#9a7be0', '#b8a02a', '#49b8cc', '#8a8f98'],
    legend: view.clientWidth < 560 ? { orientation: 'h', y: -0.25, yanchor: 'top' } : {},
    modebar: { bgcolor: '#0000', color: '#888a', activecolor: '#3b8ede' },
  });
  const symbols = ['circle', 'square', 'diamond', 'triangle-up', 'x', 'star'];
  layout.template.data = { ...layout.template.data, scatter: symbols.map(symbol => ({ marker: { size: 9, symbol } })) };
  for (const slider of layout.sliders ?? []) {
    Object.assign(slider, { tickcolor: '#888', bordercolor: '#888', bgcolor: '#8886' });
  }
  for (const name of ['xaxis', 'yaxis'].filter(name => layout[name]?.type === 'log')) {
    layout[name] = { ...logTicks(layout[name].range, data.flatMap(trace => trace[name[0]] ?? [])), ...layout[name] };
  }
  return !layout.font?.color;
}
