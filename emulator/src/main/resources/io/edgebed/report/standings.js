// The schemes side by side: the table at one point, and the curves over a sweep.

const MODE_NAMES = new Map([['emulate', 'emulated'], ['simulate', 'simulated'], ['model', 'in the model']]);
const headline = data.headline.map(name => metrics.get(name)).filter(Boolean);
const otherMetrics = data.metrics.filter(metric => !headline.includes(metric));

function differenceNote(standings, entry, metric) {
  const difference = entry.differences[metric.name];
  if (!difference) return '';
  if (difference.mean === 0 && !marginOf(difference)) return 'same';
  const base = standings.schemes.find(each => each.scheme === standings.baseline).metrics[metric.name].mean;
  const size = metric.unit === 'share' ? signed(difference.mean, digits(Math.abs(100 * difference.mean)) + ' points')
    : base > 0 ? change(difference.mean / base) : signed(difference.mean, shown(Math.abs(difference.mean), metric.unit));
  return difference.within_noise ? size + ', within noise' : size;
}

function metricCell(standings, entry, metric) {
  const estimate = entry.metrics[metric.name];
  if (!estimate?.n) return NONE;
  const lead = standings.leads.find(each => each.metric === metric.name);
  const most = largest(standings.schemes.map(each => Math.abs(each.metrics[metric.name]?.mean ?? 0)));
  const difference = entry.differences[metric.name];
  const title = difference ? `Less ${standings.baseline}, repeat by repeat: `
    + shown(difference.mean, metric.unit, marginOf(difference)) : '';
  return el(lead?.next && lead.best.includes(entry.scheme) ? 'td.best' : 'td', {title},
    shown(estimate.mean, metric.unit, marginOf(estimate)),
    el('div.bar', {style: {width: `${most && 100 * Math.max(0, estimate.mean) / most}%`, background: colourOf(entry.scheme)}}),
    el('small', differenceNote(standings, entry, metric)));
}

const metricHeading = metric => el('span', {title: metric.definition}, metric.label);

function standingsCards(standings) {
  const failed = metrics.get('sessions_failed');
  const columns = distinct([...headline, ...failed ? [failed] : []]);
  const name = entry => [schemeName(entry.scheme), el('small', badge(entry.verdict), ' ',
    entry.scheme === standings.baseline && standings.schemes.length > 1 && 'baseline')];
  const rest = data.metrics.filter(metric => !columns.includes(metric));
  return [
    el('div.card', table(['Scheme', ...columns.map(metricHeading)],
      standings.schemes.map(entry => [name(entry), ...columns.map(metric => metricCell(standings, entry, metric))]), 1)),
    rest.length > 0 && folded(`The other ${counted(rest.length, 'metric')}`, () => el('div.card',
      table(['Metric', ...standings.schemes.map(entry => schemeName(entry.scheme, entry.verdict))],
        rest.map(metric => [metricHeading(metric), ...standings.schemes.map(entry => metricCell(standings, entry, metric))]), 1))),
  ];
}

/** A number axis if the values are all numbers with one unit, and else their names in order. */
function sweepAxis(key, values) {
  const parts = values.map(value => /^(-?[\d_]*\.?\d+(?:e[+-]?\d+)?)\s*(\D*)$/i.exec(value));
  if (!parts.every(part => part && part[2] === parts[0][2])) {
    return {place: value => values.indexOf(value), option: categoryAxis(values.map(oneLine), {name: key})};
  }
  const numbers = parts.map(part => Number(part[1].replaceAll('_', '')));
  const sorted = [...numbers].sort((a, b) => a - b);
  const logarithmic = sorted[0] > 0 && sorted.at(-1) >= 50 * sorted[0]
    && sorted[Math.floor((sorted.length - 1) / 2)] < sorted.at(-1) / 5;
  const {option} = numberAxis({label: key, unit: parts[0][2], logarithmic}, numbers);
  return {place: value => numbers[values.indexOf(value)], option: {...option, scale: true}};
}

function intervalBars(name, colour, dots) {
  return {
    type: 'custom',
    name,
    color: colour,
    silent: true,
    encode: {x: 0, y: [1, 2]},
    data: dots,
    renderItem({dataIndex}, api) {
      const [place, low, high] = dots[dataIndex];
      const [[x, bottom], [, top]] = [api.coord([place, low]), api.coord([place, high])];
      return {type: 'polyline', style: {stroke: colour, fill: 'none', lineWidth: 1.2},
        shape: {points: [[x - 3, top], [x + 3, top], [x, top], [x, bottom], [x - 3, bottom], [x + 3, bottom]]}};
    },
  };
}

/** One metric against one swept key, in some standings that agree on the other keys. */
function sweepCard(metric, key, along) {
  const x = sweepAxis(key, distinct(along.map(standings => standings.parameters[key])));
  const dots = along.flatMap(({parameters, mode, schemes: entries}) => entries
    .filter(entry => entry.metrics[metric.name]?.n)
    .map(entry => ({...entry.metrics[metric.name], scheme: entry.scheme, verdict: entry.verdict, mode, at: parameters[key]})))
    .sort((a, b) => x.place(a.at) - x.place(b.at));
  if (!dots.length) return [];
  const y = numberAxis(metric, dots.map(dot => dot.mean), true);
  const both = distinct(dots.map(dot => dot.mode)).length > 1;
  const series = [...groupBy(dots, dot => dot.mode + dot.scheme).values()].flatMap(own => {
    const {scheme, mode} = own[0];
    const predicted = both && mode !== 'emulate';
    return [{
      type: 'line',
      name: scheme,
      color: colourOf(scheme),
      symbol: predicted ? 'emptyCircle' : 'circle',
      symbolSize: 6,
      showAllSymbol: true,
      lineStyle: {width: predicted ? 1.4 : 2, type: predicted ? DASHES[1] : 'solid'},
      data: own.map(dot => ({value: [x.place(dot.at), y.scaled(dot.mean)], dot,
        ...doubtful(dot.verdict) && {symbol: 'emptyTriangle', symbolSize: 12}})),
    }, intervalBars(scheme, colourOf(scheme),
      own.filter(marginOf).map(dot => [x.place(dot.at), y.scaled(dot.low), y.scaled(dot.high)]))];
  }).sort((a, b) => schemes.indexOf(a.name) - schemes.indexOf(b.name));
  const caption = [metric.better !== 'neither' && `${metric.better === 'lower' ? 'Lower' : 'Higher'} is better.`,
    both && 'Dashed lines are simulated.', dots.some(dot => doubtful(dot.verdict)) && 'Triangles were not faithful.'];
  return chartCard(metric.label, caption.filter(Boolean).join(' '), width => ({
    ...framed(series.map(each => each.name), width),
    tooltip: tooltip(({data: {dot}}) => [marked(dot.scheme, dot.verdict), `${key} = ${dot.at}`,
      `${shown(dot.mean, metric.unit, marginOf(dot))}, ${MODE_NAMES.get(dot.mode)}`]),
    xAxis: x.option,
    yAxis: y.option,
    series,
  }));
}

function sweepCards(parameters) {
  const keys = Object.keys(parameters)
    .filter(key => data.standings.some(standings => standings.parameters[key] !== parameters[key]));
  if (keys.length === 0) return [];
  const key = keys.includes(viewed.sweptKey) ? viewed.sweptKey : keys[0];
  const fixed = keys.filter(other => other !== key);
  const along = data.standings.filter(standings => fixed.every(other => standings.parameters[other] === parameters[other]));
  const cards = chosen => el('div.grid', chosen.map(metric => sweepCard(metric, key, along)));
  return [
    fixed.length > 0 && el('div.controls', el('label', 'Against'),
      choices(keys, keys.indexOf(key), index => view({sweptKey: keys[index]})),
      el('label', 'with ' + pointName(Object.fromEntries(fixed.map(other => [other, parameters[other]]))))),
    cards(headline),
    otherMetrics.length > 0 && folded(`The other ${counted(otherMetrics.length, 'metric')}`, () => cards(otherMetrics)),
  ];
}
