// Puts the page together, for an experiment or for a comparison alone.

const MOST_RUNS_LISTED = 2000;
const points = [...groupBy(data.standings ?? data.validation.metrics, each => pointKey(each.parameters)).values()]
  .map(group => group[0].parameters);
const modes = [...MODE_NAMES.keys()].filter(mode => data.runs?.some(run => run.mode === mode));
const runsById = new Map((data.runs ?? []).map(run => [run.id, run]));
const viewed = {parameters: points.at(-1) ?? {}, mode: modes[0]};
const isViewed = each => each.mode === viewed.mode && pointKey(each.parameters) === pointKey(viewed.parameters);

function worstVerdict(items) {
  return ['invalid', 'degraded', 'faithful'].find(verdict => items.some(item => item.verdict === verdict));
}

function banner(subject, title, sentences, chips) {
  return el('header', el('div.wrap', el('p.kicker', el('b', 'Edgebed'), ' · ', subject), el('h1', title),
    el('p', sentences.join(' ')),
    chips.length > 0 && el('div.chips', chips.filter(Boolean).map(chip => el('span', chip)))));
}

function trustBar(style, sentence, warnings, aside) {
  return el('div.trust.' + style, el('div.wrap', el('b', sentence), aside && el('p', aside),
    warnings.length > 0 && el('ul', warnings.map(warning => el('li', warning)))));
}

function experimentTop() {
  const {manifest, answer, runs} = data;
  const viewings = runs.reduce((sum, run) => sum + (run.metrics.sessions ?? 0), 0);
  const verdict = worstVerdict(runs) ?? 'model';
  return [
    banner(manifest.scenario, answer.headline, answer.details, [
      modes.map(mode => MODE_NAMES.get(mode)).join(' and '),
      counted(schemes.length, 'scheme'),
      points.length > 1 && counted(points.length, 'point'),
      counted(largest(manifest.runs.map(run => run.repeat)) + 1, 'repeat'),
      viewings > 0 && counted(viewings, 'viewing') + ' in all',
      'seed ' + data.seed]),
    trustBar(!doubtful(verdict) && answer.warnings.length ? 'degraded' : verdict, answer.trust, answer.warnings,
      data.findings && 'Simulated beside emulated. ' + data.findings.join(' ')),
  ];
}

function comparisonTop() {
  const {predicted, measured, metrics: rows, notes} = data.validation;
  const verdict = worstVerdict(rows);
  return [
    banner('comparison', `${predicted} against ${measured}`, data.findings, []),
    (doubtful(verdict) || notes.length > 0) && trustBar(doubtful(verdict) ? verdict : 'degraded',
      doubtful(verdict) ? 'Some runs were not faithful; they are marked below.' : 'Read this comparison with care.', notes),
  ];
}

function recordCards() {
  const {manifest, runs} = data;
  const fidelity = run => Object.entries(run.fidelity ?? {}).map(([name, value]) => `${name} ${shown(value, '')}`).join(', ');
  const machine = each => [`${each.system} ${each.kernel} on ${each.architecture}`, counted(each.processors, 'processor'),
    'Java ' + each.java, each.hosts && 'hosts from ' + each.hosts,
    each.congestion_control && 'TCP with ' + each.congestion_control].filter(Boolean).join(', ');
  return [
    el('div.card', table(['What', 'Was'], [
      ['Edgebed', manifest.version],
      ['Seed', data.seed],
      ...manifest.machines.map(each => ['Machine', machine(each)]),
      ...Object.entries(manifest.inputs).map(([name, hash]) => [name, el('code', 'SHA-256 ' + hash)]),
      ...manifest.notes.map(note => ['Topology', note]),
      ['To run it again', el('code', 'edgebed run scenario.yaml')]])),
    folded(`Each of the ${counted(runs.length, 'run')}`, () => el('div.card', table(['Run', 'Scheme', 'Seed', 'Verdict'],
      runs.slice(0, MOST_RUNS_LISTED).map(run => [[el('code', run.id), el('small', pointName(run.parameters))],
        schemeName(run.scheme), run.repeat ? String(run.seed) : data.seed, [badge(run.verdict) || NONE, ' ', run.reasons?.join('; '), el('small', fidelity(run))]])),
    runs.length > MOST_RUNS_LISTED && el('p.caption', 'summary.json has the rest.'))),
    folded('What each metric means', () => el('div.card', table(['Metric', 'Key', 'Definition'],
      data.metrics.map(metric => [metric.label, el('code', metric.name), metric.definition])))),
  ];
}

/** Each is [id, title, lede, content]; those with no content are left out. */
function experimentSections() {
  const standings = data.standings.find(isViewed);
  const detailed = data.details.map(detail => ({detail, run: runsById.get(detail.run)})).filter(({run}) => isViewed(run));
  const parts = kind => detailed.flatMap(({run, detail}) =>
    detail[kind].map(figure => ({figure, scheme: run.scheme, verdict: run.verdict})));
  const grid = (style, cards) => cards.length ? [el('div.grid.' + style, cards)] : [];
  const isTraffic = part => part.figure.title.startsWith('Backbone');
  const traffic = figureCards(parts('standard_figures').filter(isTraffic));
  const mapped = detailed.filter(({detail}) => detail.drawing >= 0);
  const repeated = data.runs.some(run => run.repeat > 0);
  const where = points.length > 1 ? `At ${pointName(viewed.parameters)}. ` : '';
  const first = where + (repeated ? 'From the first repeat.' : '');
  const comparison = ['comparison', 'Comparison', [points.length === 1 && data.manifest.description, where,
    repeated && 'Means with 95% confidence intervals.',
    schemes.length > 1 && `The best are in green; small figures are differences from ${data.manifest.baseline}.`,
    standings && !detailed.length && 'To stay quick, this report has maps and distributions only for the points marked •.']
    .filter(Boolean).join(' '), standings ? standingsCards(standings) : []];
  const sweep = ['sweep', 'Sweep', [data.manifest.description, repeated && 'Whiskers are 95% confidence intervals.']
    .filter(Boolean).join(' '), sweepCards(viewed.parameters)];
  return [
    sweep,
    comparison,
    ['overview', 'Across runs', '', grid('pairs', figureCards(data.overview.map(figure => ({figure}))))],
    ['network', 'Network', first, mapped.length ? [el('div.beside', mapCard(mapped, standings?.leads[0]?.best[0]), grid('', traffic))] : grid('', traffic)],
    ['viewers', 'Viewers and servers', first, grid('', figureCards(parts('standard_figures').filter(part => !isTraffic(part))))],
    ['schemes', 'Inside the schemes', first, grid('pairs', figureCards(parts('figures')))],
    ['validation', 'Validation', data.validation && [where, ...data.validation.notes].join(' '),
      data.validation ? validationCards(viewed.parameters) : []],
    ['record', 'Record', '', recordCards()],
  ];
}

function showSections() {
  const sections = (data.manifest ? experimentSections() : [['validation', 'Validation', '', validationCards(viewed.parameters)]])
    .filter(([, , , content]) => content.length);
  const scrolled = window.scrollY;
  document.querySelector('nav .links').replaceChildren(...sections.map(([id, title]) => el('a', {href: '#' + id}, title)));
  document.querySelector('main').replaceChildren(...sections.map(([id, title, lede, content]) =>
    el('section', {id}, el('h2', title), el('p.lede', lede), content)));
  drawCharts();
  window.scrollTo(0, scrolled);
}

function view(changes) {
  Object.assign(viewed, changes);
  showSections();
}

function viewControls() {
  const detailed = new Set((data.details ?? []).map(detail => pointKey(runsById.get(detail.run).parameters)));
  const mark = point => detailed.size < points.length && detailed.has(pointKey(point)) ? ' •' : '';
  return [
    points.length > 1 && el('label', 'Point ', el('select', {onchange: event => view({parameters: points[event.target.selectedIndex]})},
      points.map(point => el('option', {selected: point === viewed.parameters}, pointName(point) + mark(point))))),
    modes.length > 1 && choices(modes.map(mode => MODE_NAMES.get(mode)), 0, index => view({mode: modes[index]})),
  ];
}

document.body.append(el('div', data.manifest ? experimentTop() : comparisonTop(),
  el('nav', el('div.wrap', el('div.links'), viewControls())), el('main.wrap')));
showSections();
// A scroll bar that has just appeared changes every width.
drawCharts();
window.addEventListener('resize', drawCharts);
window.addEventListener('beforeprint', drawCharts);
// benchmarks/report reads this.
document.body.dataset.drawnMs = Math.round(performance.now());
