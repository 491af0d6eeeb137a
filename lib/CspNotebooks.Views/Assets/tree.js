// Grows and folds a search tree. The layout is TreePanel's: leaves side by side, a parent midway over its children.
function startTree(view) {
  const svg = view.querySelector('svg');
  const folding = view.querySelector('input');
  const [margin, pitch, rise, top] = ['margin', 'pitch', 'rise', 'top'].map(name => +view.dataset[name]);
  const nodes = [];
  for (const element of svg.querySelectorAll('.node')) {
    const [above, born, left, marked] = element.dataset.n.split(' ').map(Number);
    const parent = nodes[above];
    const node = { element, parent, born, marked, children: [] };
    node.left = left < 0 ? Infinity : left;
    node.depth = parent ? parent.depth + 1 : 0;
    node.failed = !element.classList.contains('fruitful');
    node.edge = element.querySelector('.edge');
    node.jump = element.querySelector('.jump');
    parent?.children.push(node);
    nodes.push(node);
    element.addEventListener('click', () => {
      node.choice = !node.folded;
      draw();
    });
  }
  const stepped = view.closest('.stepper') !== null;
  const large = folding.checked;
  let frame = Number.MAX_SAFE_INTEGER;

  function isOnPath(node) {
    return stepped && node.born <= frame && frame < node.left;
  }

  function isFolded(node) {
    if (node.children.length === 0 || isOnPath(node)) return false;
    return node.choice ?? (folding.checked && node.failed && node.left <= frame);
  }

  function stateOf(node, current) {
    if (!node.visible) return 'hidden';
    const states = {
      future: node.born > frame,
      path: isOnPath(node),
      current: node === current,
      folded: node.folded,
      unmarked: node.marked > frame,
    };
    return Object.keys(states).filter(name => states[name]).join(' ');
  }

  function place() {
    let leaves = 0;
    for (const node of nodes) {
      // A small tree shows its future faintly, so nothing moves. A large one grows, to stay narrow.
      const grown = child => !large || child.born <= frame;
      node.visible = (!node.parent || node.parent.open.length > 0) && grown(node);
      node.folded = isFolded(node);
      node.open = node.visible && !node.folded ? node.children.filter(grown) : [];
      if (node.visible && node.open.length === 0) {
        node.x = margin + (leaves + 0.5) * pitch;
        leaves++;
      }
    }
    for (const node of nodes.toReversed()) {
      if (node.open.length > 0) node.x = (node.open[0].x + node.open.at(-1).x) / 2;
    }
    return margin + (leaves + 0.5) * pitch + 24;
  }

  function draw() {
    const width = place();
    const current = nodes.findLast(isOnPath);
    svg.viewBox.baseVal.width = width;
    Object.assign(svg.style, { width: `${width}px`, minWidth: `${width * (large ? 1 : 0.6)}px` });
    for (const node of nodes) {
      const state = stateOf(node, current);
      if (state !== node.state) node.element.dataset.s = state;
      node.state = state;
      if (!node.visible) continue;
      node.element.setAttribute('transform', `translate(${node.x} ${top + node.depth * rise})`);
      node.edge?.setAttribute('d', `M0 -10L${node.parent.x - node.x} ${10 - rise}`);
      if (node.jump) drawJump(node);
    }
    if (current) follow(current);
  }

  function drawJump(node) {
    const [to, when] = node.jump.dataset.j.split(' ').map(Number);
    const side = node.element.querySelector('rect').width.baseVal.value / 2;
    const x = nodes[to].x - node.x;
    const y = (nodes[to].depth - node.depth) * rise;
    const curve = `M${side} 0C${side + 26} 0 ${Math.max(x, 0) + side + 34} ${y} ${x + side + 2} ${y}`;
    node.jump.dataset.s = when > frame ? 'hidden' : '';
    node.jump.setAttribute('d', `${curve}l7-4m-7 4l7 4`);
  }

  function follow(node) {
    const pane = svg.parentElement;
    const scale = svg.clientWidth / svg.viewBox.baseVal.width;
    const x = node.x * scale;
    const y = (top + node.depth * rise) * scale;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = pane;
    if (x < scrollLeft + 20 || x > scrollLeft + clientWidth - 20) pane.scrollLeft = x - clientWidth / 2;
    if (y < scrollTop + 12 || y > scrollTop + clientHeight - 30) pane.scrollTop = y - clientHeight / 2;
  }

  folding.addEventListener('change', () => {
    nodes.forEach(node => delete node.choice);
    draw();
  });
  view.cspShow = shown => {
    frame = shown;
    draw();
  };
  // A tree that grows keeps a row to itself, or the panels would jump about.
  if (large) view.parentElement.classList.add('whole-row');
}
