// Markdig leaves each formula as text, between \( and \) or \[ and \].
for (const formula of document.querySelectorAll('main .math')) {
  const latex = formula.textContent.trim().slice(2, -2);
  const displayMode = formula.tagName === 'DIV' || formula.classList.contains('display');
  katex.render(latex, formula, { displayMode, throwOnError: false });
}
