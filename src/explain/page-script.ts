/** Runs in the browser: choosing a source line marks the elements whose `data-line` is its id, and the reverse. */
export const PAGE_SCRIPT = `
const sources = document.getElementById('sources');
const results = document.getElementById('results');
const lines = [...sources.querySelectorAll('.line')];
const NOUNS = { definition: 'definition', expansion: 'expansion', bytecode: 'run of bytecode' };
const PAGE = 20;
let chosen = null;
let opened = [];

function choose(line, scrollsResults = true) {
  if (!line || !lines.includes(line)) return;
  chosen?.removeAttribute('aria-selected');
  for (const partner of results.querySelectorAll('.marked')) partner.classList.remove('marked');
  chosen = line;
  line.setAttribute('aria-selected', 'true');
  sources.setAttribute('aria-activedescendant', line.id);
  line.scrollIntoView({ block: 'nearest' });
  const partners = [...results.querySelectorAll('[data-line="' + line.id + '"]')];
  for (const partner of partners) partner.classList.add('marked');
  if (scrollsResults) reveal(partners);
  document.getElementById('status').textContent = 'Line ' + line.dataset.number + ': ' + summary(partners);
}

function reveal(partners) {
  for (const details of opened) details.open = false;
  opened = partners.map((partner) => partner.closest('details')).filter((details) => details && !details.open);
  for (const details of opened) details.open = true;
  const first = partners.find((partner) => !partner.closest('.expansions'));
  const card = first?.closest('article');
  const isNearTop = card && first.getBoundingClientRect().top - card.getBoundingClientRect().top < results.clientHeight / 3;
  (isNearTop ? card : first)?.scrollIntoView({ block: 'start' });
}

function summary(partners) {
  const counts = Object.entries(NOUNS).map(([kind, noun]) => {
    const count = partners.filter((partner) => partner.classList.contains(kind)).length;
    return count === 0 ? '' : count + ' ' + (count === 1 ? noun : noun.replace(/^\\w+/, '$&s'));
  });
  return counts.filter(Boolean).join(', ') || 'nothing on the JVM';
}

function lineFor(key) {
  const at = lines.indexOf(chosen);
  const step = (by) => lines[Math.max(0, Math.min(lines.length - 1, at + by))];
  const hasResult = (line) => line.classList.contains('has');
  switch (key) {
    case 'ArrowDown': case 'j': return step(1);
    case 'ArrowUp': case 'k': return step(-1);
    case 'PageDown': return step(PAGE);
    case 'PageUp': return step(-PAGE);
    case 'Home': return lines[0];
    case 'End': return lines.at(-1);
    case 'n': return lines.slice(at + 1).find(hasResult);
    case 'p': return lines.slice(0, Math.max(at, 0)).findLast(hasResult);
  }
}

sources.addEventListener('keydown', (event) => {
  const line = event.ctrlKey || event.metaKey || event.altKey ? null : lineFor(event.key);
  if (!line) return;
  event.preventDefault();
  choose(line);
});
sources.addEventListener('click', (event) => choose(event.target.closest('.line')));
results.addEventListener('click', (event) => {
  if (event.target.closest('a')) event.preventDefault();
  choose(document.getElementById(event.target.closest('[data-line]')?.dataset.line), false);
});
choose(document.getElementById(location.hash.slice(1)));
sources.focus({ preventScroll: true });
`;
