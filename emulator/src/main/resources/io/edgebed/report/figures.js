// Draws the figures that Java describes. Each function takes the parts of one title:
// {figure, scheme, verdict}, with no scheme for a figure that spans runs.

const DASHES = ['solid', [7, 3], [2, 3], [9, 3, 2, 3]];
const MOST_TABLE_ROWS = 1000;

function figureCards(parts) {
  const draw = {curves: curvesCard, bars: barsCard, table: tableCard, timeline: timelineCards};
  return [...groupBy(parts, part => part.figure.kind + part.figure.title).values()]
    .flatMap(group => draw[group[0].figure.kind](group, group[0].figure));
}

function styledCurves(parts) {
  const seen = new Set();
  return parts.flatMap(({figure, scheme, verdict}) => figure.curves.flatMap((curve, index) => {
    if (curve.stroke === 'reference') {
      const key = JSON.stringify(curve);
      const first = !seen.has(key);
      seen.add(key);
      return first ? [{...curve, colour: SOFT, dash: DASHES[1]}] : [];
    }
    const name = marked([scheme, curve.name].filter(Boolean).join(': '), verdict);
    if (scheme && (parts.length > 1 || !curve.name)) {
      return [{...curve, name, colour: colourOf(scheme), dash: DASHES[index % DASHES.length]}];
    }
    const colour = schemes.includes(curve.name) ? colourOf(curve.name) : otherColour(index);
    return [{...curve, name, colour, dash: DASHES[Math.floor(index / OTHER_COLOURS.length) % DASHES.length]}];
  }));
}

function curvesCard(parts, figure) {
  const curves = styledCurves(parts);
  const x = numberAxis(figure.x, curves.flatMap(curve => curve.x));
  const y = numberAxis(figure.y, curves.flatMap(curve => curve.y), true);
  const series = curves.map(curve => ({
    type: curve.stroke === 'points' ? 'scatter' : 'line',
    name: curve.name,
    color: curve.colour,
    step: curve.stroke === 'steps' && 'end',
    symbol: curve.stroke === 'reference' ? 'none' : 'circle',
    symbolSize: curve.stroke === 'points' ? 7 : 5,
    showSymbol: curve.x.length <= 25,
    lineStyle: {width: curve.stroke === 'reference' ? 1.3 : 2, type: curve.dash},
    data: curve.x.map((value, i) => [x.scaled(value), y.scaled(curve.y[i])]),
  }));
  const describe = ({seriesIndex, dataIndex}) => {
    const curve = curves[seriesIndex];
    return el('div', curve.name && el('b', curve.name, ': '),
      `${shown(curve.y[dataIndex], figure.y.unit)} at ${shown(curve.x[dataIndex], figure.x.unit)}`);
  };
  const dots = curves.filter(curve => curve.stroke === 'points').reduce((sum, curve) => sum + curve.x.length, 0);
  return chartCard(figure.title, figure.caption, width => ({
    ...framed(curves.map(curve => curve.name), width),
    tooltip: {...tooltip(), trigger: 'axis', formatter: items => el('div', items.slice(0, 12).map(describe))},
    xAxis: x.option,
    yAxis: y.option,
    series,
  }), dots);
}

/** One panel for each run, all on the same scale. */
function barsCard(parts, figure) {
  const ends = parts.flatMap(({figure: {categories, series, stacked}}) => stacked
    ? categories.flatMap((_, i) => [Math.max, Math.min].map(side =>
      series.reduce((sum, each) => sum + side(0, each.values[i] ?? 0), 0)))
    : series.flatMap(each => each.values));
  const y = numberAxis(figure.y, ends, true);
  const names = distinct(parts.flatMap(part => part.figure.series.map(each => each.name)));
  const colour = (name, scheme) => schemes.includes(name || scheme) ? colourOf(name || scheme)
    : otherColour(names.indexOf(name));
  const series = parts.flatMap((part, panel) => part.figure.series.map(each => ({
    type: 'bar',
    name: each.name,
    xAxisIndex: panel,
    yAxisIndex: panel,
    stack: part.figure.stacked ? 'panel' + panel : undefined,
    color: colour(each.name, part.scheme),
    barMaxWidth: 44,
    data: each.values.map(value => ({value: y.scaled(value), text: shown(value, figure.y.unit)})),
  })));
  const range = figure.y.logarithmic ? {} : roundRange(ends.map(y.scaled));
  const element = chartCard(figure.title, figure.caption, width => {
    const most = Math.max(1, Math.floor(width / 280));
    const columns = Math.ceil(parts.length / Math.ceil(parts.length / most));
    const {legend, grid: {top}} = framed(names, width);
    const [across, down] = [width / columns, 270];
    const corner = panel => [(panel % columns) * across, top - 10 + Math.floor(panel / columns) * down];
    const slanted = ({categories}) => largest(categories.map(name => name.length)) * 7 * categories.length > across - 80;
    return {
      height: top - 10 + Math.ceil(parts.length / columns) * down,
      legend,
      tooltip: tooltip(item => [item.name, names.some(Boolean) && item.seriesName, item.data.text]),
      title: parts.map((part, panel) => ({text: marked(part.scheme ?? '', part.verdict), left: corner(panel)[0] + 56,
        top: corner(panel)[1], textStyle: {fontSize: 12.5, color: INK}})),
      grid: parts.map((part, panel) => ({left: corner(panel)[0] + 62, top: corner(panel)[1] + 30,
        width: across - 76, height: down - (slanted(part.figure) ? 100 : 60)})),
      xAxis: parts.map((part, panel) => categoryAxis(part.figure.categories,
        {gridIndex: panel, axisLabel: slanted(part.figure) ? {rotate: 55, width: 70} : {}})),
      yAxis: parts.map((_, panel) => ({...y.option, ...range, gridIndex: panel})),
      series,
    };
  }, series.reduce((sum, each) => sum + each.data.length, 0));
  return parts.length > 1 || figure.categories.length > 16 ? wide(element) : element;
}

/** Axis limits and a step, in round numbers, that hold zero and all the values. */
function roundRange(values) {
  const [low, high] = [-largest(values.map(value => -value)), largest(values)];
  const rough = (high - low || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  return {interval, min: Math.floor(low / interval) * interval,
    max: Math.ceil((high || (low ? 0 : 1)) / interval) * interval};
}

function tableCard(parts, figure) {
  const tables = [...groupBy(parts, part => JSON.stringify(part.figure.columns)).values()].map(alike => {
    const {columns} = alike[0].figure;
    const named = Boolean(alike[0].scheme);
    const rows = alike.flatMap(part => part.figure.rows.map(cells => ({part, cells})));
    const numeric = columns.map((_, column) => rows.some(row => typeof row.cells[column] === 'number'));
    const cell = (value, column) => el(numeric[column] ? 'td.number' : 'td',
      value === null || typeof value === 'number' ? shown(value, columns[column].unit) : String(value));
    const element = table([...named ? ['Scheme'] : [], ...columns.map(column => column.label)],
      rows.slice(0, MOST_TABLE_ROWS).map(({part, cells}) =>
        [...named ? [schemeName(part.scheme, part.verdict)] : [], ...cells.map(cell)]));
    element.querySelectorAll('th').forEach((th, i) => th.classList.toggle('number', numeric[i - named] === true));
    return [element, rows.length > MOST_TABLE_ROWS
      && el('p.caption', `The first ${MOST_TABLE_ROWS} of ${rows.length} rows; each run's detail.json has all.`)];
  });
  return wide(card(figure.title, figure.caption, tables));
}

function timelineCards(parts) {
  const spans = parts.flatMap(part => part.figure.spans);
  const labels = distinct(spans.map(span => span.label));
  const end = largest(spans.map(span => span.to_seconds));
  return parts.filter(part => part.figure.spans.length).map(part => timelineCard(part, labels, end));
}

/** Spans that overlap in a lane share its height, each on the first track that is free. */
function timelineCard({figure, scheme, verdict}, labels, end) {
  const lanes = [...groupBy(figure.spans, span => span.lane)];
  const placed = lanes.flatMap(([, spans], lane) => {
    const freeAt = [];
    return [...spans].sort((a, b) => a.from_seconds - b.from_seconds).map(span => {
      const free = freeAt.findIndex(time => time <= span.from_seconds);
      const track = free < 0 ? freeAt.length : free;
      freeAt[track] = span.to_seconds;
      return {span, lane, track, tracks: freeAt};
    });
  });
  const series = [...groupBy(placed, each => each.span.label)].map(([label, own]) => ({
    type: 'custom',
    name: label,
    color: paletteColour(labels.indexOf(label)),
    encode: {x: [0, 1], y: 2},
    data: own.map(({span, lane}) => ({value: [span.from_seconds, span.to_seconds, lane], span})),
    renderItem({dataIndex}, api) {
      const {span, lane, track, tracks} = own[dataIndex];
      const [left, middle] = api.coord([span.from_seconds, lane]);
      const band = 0.8 * api.size([0, 1])[1];
      const height = band / tracks.length;
      return {type: 'rect', style: {fill: api.visual('color')}, shape: {x: left, y: middle - band / 2 + track * height,
        width: Math.max(1, api.coord([span.to_seconds, lane])[0] - left), height: height > 4 ? height - 1 : height}};
    },
  }));
  const laneHeight = Math.min(60, Math.max(20, 5 * largest(placed.map(each => each.tracks.length))));
  const title = scheme ? `${figure.title}: ${marked(scheme, verdict)}` : figure.title;
  return chartCard(title, figure.caption, width => {
    const frame = framed(series.map(each => each.name), width, Math.min(700, Math.max(60, lanes.length * laneHeight)));
    return {
      ...frame,
      grid: {...frame.grid, left: 16 + Math.min(130, 7 * largest(lanes.map(([name]) => name.length)))},
      tooltip: tooltip(({data: {span}}) =>
        [span.label, span.lane, `${digits(span.from_seconds)} to ${digits(span.to_seconds)} s`]),
      xAxis: {...numberAxis({label: 'Time', unit: 's'}, [end]).option, min: 0, max: Math.ceil(end)},
      yAxis: categoryAxis(lanes.map(([name]) => name), {inverse: true}),
      series,
    };
  }, placed.length);
}
