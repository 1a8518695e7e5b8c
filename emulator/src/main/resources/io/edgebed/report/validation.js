// Predictions beside measurements.

const QUANTITIES = new Map([
  ['startup_ms', {title: 'Start-up delay of each viewing', unit: 'ms'}],
  ['rtt_ms', {title: 'Round-trip time of each viewing', unit: 'ms'}],
  ['throughput_mbps', {title: 'Throughput of each viewing', unit: 'Mbit/s'}],
  ['link_bytes', {title: 'Bytes on each backbone link direction', unit: 'bytes'}],
]);
const AGREEMENTS = new Map([['same', ['close', 'same']], ['near_ties', ['close', 'but for near ties']],
  ['different', ['far', 'different']]]);

function errorBadge(error) {
  const size = error === null ? Infinity : Math.abs(error);
  return el('span.badge.' + (size <= 0.05 ? 'close' : size <= 0.1 ? 'apart' : 'far'),
    error === null ? 'one side only' : change(error));
}

function errorTable(chosen, rows, rankings) {
  const byScheme = [...groupBy(rows, row => row.scheme)];
  const cell = (row, metric) => !row ? NONE
    : [errorBadge(row.error), el('small', `${shown(row.predicted, metric.unit)} / ${shown(row.measured, metric.unit)}`)];
  const order = ranking => {
    if (!ranking) return NONE;
    const [style, words] = AGREEMENTS.get(ranking.agreement);
    return el('span.badge.' + style,
      {title: `Predicted: ${ranking.predicted.join(', ')}\nMeasured: ${ranking.measured.join(', ')}`}, words);
  };
  return table(['Metric', ...byScheme.map(([scheme, own]) => schemeName(scheme, own[0].verdict)), 'Ranking'],
    chosen.filter(metric => rows.some(row => row.metric === metric.name)).map(metric => [
      metricHeading(metric),
      ...byScheme.map(([, own]) => cell(own.find(row => row.metric === metric.name), metric)),
      order(rankings.find(ranking => ranking.metric === metric.name))]), 1);
}

function scatterCard(quantity, scatters) {
  const {title, unit} = QUANTITIES.get(quantity);
  const sets = scatters.filter(scatter => scatter.dots[quantity]);
  const values = sets.flatMap(scatter => scatter.dots[quantity].flatMap(dot => [dot.measured, dot.predicted]));
  if (!values.length) return [];
  const sorted = [...values].sort((a, b) => a - b);
  // A few slow viewings would squeeze all the others into a corner.
  const logarithmic = sorted[0] > 0 && sorted.at(-1) > 12 * sorted[sorted.length >> 1];
  const x = numberAxis({label: 'Measured', unit, logarithmic}, values);
  const y = numberAxis({label: 'Predicted', unit, logarithmic}, values, true);
  const decade = (round, value) => 10 ** round(Math.log10(x.scaled(value)));
  const range = logarithmic ? {min: decade(Math.floor, sorted[0]), max: decade(Math.ceil, sorted.at(-1))}
    : roundRange(values.map(x.scaled));
  const series = sets.map(({scheme, verdict, dots}) => ({
    type: 'scatter',
    name: marked(scheme, verdict),
    color: colourOf(scheme),
    symbolSize: 6,
    itemStyle: {opacity: 0.6},
    progressive: 0,
    data: dots[quantity].map(dot => ({value: [x.scaled(dot.measured), x.scaled(dot.predicted)], dot})),
  }));
  return chartCard(title, '', width => ({
    ...framed(series.map(each => each.name), width, 280),
    tooltip: tooltip(({seriesName, data: {dot}}) => [dot.label, seriesName,
      `predicted ${shown(dot.predicted, unit)}`, `measured ${shown(dot.measured, unit)}`]),
    xAxis: {...x.option, ...range},
    yAxis: {...y.option, ...range},
    series: [...series, {type: 'line', silent: true, symbol: 'none', color: SOFT, lineStyle: {width: 1, type: DASHES[1]},
      data: [[range.min, range.min], [range.max, range.max]]}],
  }), values.length / 2);
}

function validationCards(parameters) {
  const here = each => pointKey(each.parameters) === pointKey(parameters);
  const {metrics: allRows, rankings, links, predicted, measured} = data.validation;
  const rows = allRows.filter(here);
  const inHeadline = rows.some(row => data.headline.includes(row.metric));
  const swept = Object.keys(parameters).length > 0;
  const scatters = [...QUANTITIES.keys()].flatMap(quantity => scatterCard(quantity, data.scatters.filter(here)));
  return [
    card('Error of each metric', `Under each error, ${predicted} / ${measured}. `
      + 'Green is within 5% and amber within 10%.', errorTable(inHeadline ? headline : data.metrics, rows, rankings.filter(here))),
    inHeadline && folded('The other metrics', () => el('div.card', errorTable(otherMetrics, rows, rankings.filter(here)))),
    scatters.length > 0 && el('p.lede', 'A dot on the dashed line was predicted exactly. The plots show up to 500 viewings of each scheme, from the first repeat.'),
    el('div.grid.pairs', scatters, links.length > 0 && wide(card('The links on which they part most',
      swept && 'Over the whole sweep.', table(['Link', 'Scheme', 'Predicted', 'Measured', 'Error'],
        links.map(gap => [gap.label, [schemeName(gap.scheme, gap.verdict), swept && el('small', pointName(gap.parameters))],
          shown(gap.predicted_bytes, 'bytes'), shown(gap.measured_bytes, 'bytes'), errorBadge(gap.error)]), 2)))),
  ];
}
