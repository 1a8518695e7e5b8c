// The data, and how its numbers and names are written. Labels only ever become text nodes.

const data = JSON.parse(document.getElementById('data').textContent);
const metrics = new Map(data.metrics.map(metric => [metric.name, metric]));
const PALETTE = ['#0b6fc2', '#e08a00', '#139a6b', '#c8453b', '#8659b8', '#3fb2d6', '#c7609f', '#7a6a2f',
  '#5b6b7b', '#8fb524'];
// For what is not a scheme, so that it is not taken for one.
const OTHER_COLOURS = ['#34506b', '#9db4c9', '#b08d57', '#6b9e9a', '#8e6c8a', '#d3c08a', '#5f7a45', '#c49a9a'];
const NONE = '–';

const distinct = items => [...new Set(items)];
const largest = numbers => numbers.reduce((most, each) => Math.max(most, each ?? 0), 0);
const pointKey = parameters => JSON.stringify(Object.entries(parameters));
const oneLine = text => text.replaceAll('\n', ' ');
const doubtful = verdict => Boolean(verdict) && verdict !== 'faithful';
const marked = (name, verdict) => doubtful(verdict) ? `${name} (${verdict})` : name;
const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const paletteColour = index => PALETTE[index % PALETTE.length];

const otherColour = index => OTHER_COLOURS[index % OTHER_COLOURS.length];

const schemes = distinct((data.manifest?.runs ?? data.validation.metrics).map(run => run.scheme));
const colourOf = scheme => paletteColour(schemes.indexOf(scheme));

function pointName(parameters) {
  return Object.entries(parameters).map(([key, value]) => `${key} = ${oneLine(value)}`).join(', ');
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** Makes an element from 'tag.class.class', optional properties, and children. */
function el(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) {
    const {style, ...properties} = children.shift();
    Object.assign(element, properties);
    Object.assign(element.style, style);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

/** The unit in which values up to a size are shown, and what to divide them by. */
function scaleOf(unit, size) {
  if (unit === 'share') return {by: 0.01, unit: '%'};
  if (unit !== 'bytes') return {by: 1, unit};
  const power = Math.max(0, Math.min(5, Math.floor(Math.log10(Math.abs(size) / 0.9995 || 1) / 3)));
  return {by: 1000 ** power, unit: ['B', 'kB', 'MB', 'GB', 'TB', 'PB'][power]};
}

function digits(value, significant = 3) {
  const precision = Math.abs(value) >= 100 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: significant};
  return value.toLocaleString('en', precision);
}

function shown(value, unit, margin) {
  if (value === null || value === undefined) return NONE;
  const scale = scaleOf(unit, value);
  const suffix = scale.unit === '%' || !scale.unit ? scale.unit : ' ' + scale.unit;
  return digits(value / scale.by) + (margin > 0 ? ' ± ' + digits(margin / scale.by, 2) : '') + suffix;
}

const marginOf = estimate => estimate.high === null ? 0 : (estimate.high - estimate.low) / 2;
const signed = (value, text) => (value < 0 ? '−' : '+') + text;
const change = share => share === null ? NONE : signed(share, Math.abs(100 * share).toFixed(1) + '%');
const badge = verdict => verdict && el('span.badge.' + (/^\w+$/.test(verdict) ? verdict : ''), verdict);

function schemeName(scheme, verdict) {
  return el('span.scheme', el('span.swatch', {style: {background: colourOf(scheme)}}), scheme,
    doubtful(verdict) && badge(verdict));
}

/** Cells are td elements, or what goes into one. Columns from `numbersFrom` on align right. */
function table(headings, rows, numbersFrom = Infinity) {
  const align = (cell, column) => {
    if (column >= numbersFrom) cell.classList.add('number');
    return cell;
  };
  return el('div.scroll', el('table',
    el('thead', el('tr', headings.map((heading, column) => align(el('th', heading), column)))),
    el('tbody', rows.map(row =>
      el('tr', row.map((cell, column) => align(cell?.tagName === 'TD' ? cell : el('td', cell), column)))))));
}

function card(title, caption, ...content) {
  return el('div.card', el('div.top', el('h3', title)), caption && el('p.caption', caption), content);
}

function wide(element) {
  element.classList.add('wide');
  return element;
}

/** A row of buttons of which one is pressed. */
function choices(labels, chosen, onChoice) {
  const buttons = labels.map((label, index) => el('button', {onclick() {
    press(index);
    onChoice(index);
  }}, label));
  const press = index => buttons.forEach((button, i) => button.setAttribute('aria-pressed', i === index));
  press(chosen);
  return el('span.choices', buttons);
}

/** Content that is built only when it is first opened. */
function folded(title, build) {
  const details = el('details', el('summary', title));
  details.addEventListener('toggle', () => {
    details.append(build());
    drawCharts();
  }, {once: true});
  return details;
}
