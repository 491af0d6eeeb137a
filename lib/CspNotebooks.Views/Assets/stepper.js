// Plays a film: each element with data-t lists its looks, and the frames at which it takes them.
function startStepper(stepper) {
  const last = stepper.dataset.frames - 1;
  const slider = stepper.querySelector('input[type=range]');
  const tracks = [...stepper.querySelectorAll('[data-t]')].map(element => {
    const [looks, changes] = JSON.parse(element.dataset.t);
    return { element, looks, changes, at: 0, shown: null };
  });
  let frame = 0;
  let timer = null;

  function update(track) {
    const { element, looks, changes } = track;
    while (changes[track.at] > frame) track.at -= 2;
    while (changes[track.at + 2] <= frame) track.at += 2;
    const look = looks[changes[track.at + 1]];
    if (look === track.shown) return;
    track.shown = look;
    const [state, text, tip] = look;
    element.dataset.s = state;
    element.setAttribute('title', tip);
    if (element.dataset.a) element.setAttribute(element.dataset.a, text);
    else if (element.dataset.a === undefined) element.textContent = text;
  }

  function show(wanted) {
    frame = Math.max(0, Math.min(last, wanted));
    slider.value = frame;
    // A student who has taken over (pick-arcs.js) hands the picture back.
    stepper.dispatchEvent(new CustomEvent('csp-frame', { detail: frame }));
    tracks.forEach(update);
    stepper.querySelector('.position').textContent = `step ${frame} of ${last}`;
    stepper.querySelector('[data-start=tree]')?.cspShow(frame);
    if (frame === last) pause();
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    stepper.classList.remove('playing');
  }

  function play() {
    if (frame === last) show(0);
    stepper.classList.add('playing');
    // Slow enough to read, unless that would take many minutes.
    const delay = Math.max(60, Math.min(1100, 90000 / last));
    timer = setInterval(() => stepper.isConnected ? show(frame + 1) : pause(), delay);
  }

  function go(action) {
    const playing = timer !== null;
    pause();
    if (action !== 'play') show({ first: 0, back: frame - 1, forward: frame + 1, last }[action]);
    else if (!playing) play();
  }

  for (const button of stepper.querySelectorAll('[data-go]')) {
    button.addEventListener('click', () => go(button.dataset.go));
  }
  slider.addEventListener('input', () => {
    pause();
    show(+slider.value);
  });
  stepper.addEventListener('keydown', event => {
    const action = { ArrowLeft: 'back', ArrowRight: 'forward', Home: 'first', End: 'last' }[event.key];
    if (action && !event.altKey && !event.metaKey) {
      event.preventDefault();
      event.stopPropagation();
      go(action);
    }
    // To a notebook, a plain letter is a command: it may cut the cell.
    if (event.key.length === 1 && !event.altKey && !event.metaKey && !event.ctrlKey) event.stopPropagation();
  });
  stepper.cspPause = pause;
  show(0);
}
