// What all charts share: their card, axes, legend, tooltips and export.

const INK = '#16222f';
const SOFT = '#566574';
const FONT = 'Helvetica, Arial, sans-serif';
const MOST_SVG_SHAPES = 1500;
let charts = [];

/**
 * A card with a chart, which drawCharts() draws once the card is on the page.
 * `build` takes the width and gives ECharts' option, with the `height` that it needs.
 */
function chartCard(title, caption, build, shapes = 0) {
  const box = el('div.chart', {role: 'img', ariaLabel: title});
  const element = card(title, caption, box);
  const chart = {
    box,
    width: 0,
    draw() {
      chart.width = box.clientWidth;
      const {height = 290, ...option} = build(chart.width);
      chart.option = {animation: false, backgroundColor: '#fff', textStyle: {fontFamily: FONT}, ...option};
      box.style.height = height + 'px';
      chart.view ??= echarts.init(box, null, {renderer: shapes > MOST_SVG_SHAPES ? 'canvas' : 'svg'});
      chart.view.resize({width: chart.width, height});
      chart.view.setOption(chart.option, true);
    },
  };
  element.firstChild.append(
    el('button.export', {title: 'Save this chart as SVG', onclick: () => save(chart, title)}, 'SVG'));
  element.chart = chart;
  charts.push(chart);
  return element;
}

/** Draws the charts that are new or have another width, and frees those that have left the page. */
function drawCharts() {
  charts.filter(chart => !chart.box.isConnected).forEach(chart => chart.view?.dispose());
  charts = charts.filter(chart => chart.box.isConnected);
  charts.filter(chart => chart.box.clientWidth && chart.box.clientWidth !== chart.width)
    .forEach(chart => chart.draw());
}

function save(chart, title) {
  const sheet = el('div');
  const copy = echarts.init(sheet, null,
    {renderer: 'svg', width: chart.view.getWidth(), height: chart.view.getHeight()});
  copy.setOption(chart.view.getOption());
  copy.getZr().flush();
  // The browser's serialiser escapes labels, which this ECharts' own does not.
  const svg = new XMLSerializer().serializeToString(sheet.querySelector('svg'));
  copy.dispose();
  const href = URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'}));
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'chart';
  el('a', {href, download: name + '.svg'}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** A tooltip whose lines, the first in bold, come from the item under the pointer. */
function tooltip(linesOf) {
  return {
    trigger: 'item',
    confine: true,
    textStyle: {fontSize: 12.5, color: INK},
    formatter(item) {
      const [first, ...rest] = linesOf(item).filter(Boolean);
      return el('div', el('b', first), rest.map(line => el('div', line)));
    },
  };
}

const AXIS_STYLE = {
  nameLocation: 'middle',
  nameTextStyle: {color: SOFT, fontSize: 12},
  axisLine: {show: true, onZero: false, lineStyle: {color: '#aab6c2'}},
  splitLine: {lineStyle: {color: '#edf1f5'}},
};

/** An axis for a figure's Axis. Give ECharts each value through its `scaled`. */
function numberAxis(axis, values, vertical) {
  const most = largest(values.map(Math.abs));
  const scale = scaleOf(axis.unit, most);
  const compact = value => value.toLocaleString('en',
    {notation: Math.abs(value) >= 1e5 ? 'compact' : 'standard', maximumSignificantDigits: 4});
  return {
    scaled: value => value === null || (axis.logarithmic && value <= 0) ? null : value / scale.by,
    option: {
      ...AXIS_STYLE,
      type: axis.logarithmic ? 'log' : 'value',
      name: scale.unit ? `${axis.label} (${scale.unit})` : axis.label,
      nameGap: vertical ? 46 : 26,
      splitNumber: 4,
      ...axis.unit === 'share' && !axis.logarithmic && most > 0.9 && most <= 1 && {max: 100, interval: 25},
      axisLabel: {color: SOFT, fontSize: 11, hideOverlap: true, formatter: compact},
    },
  };
}

function categoryAxis(names, more = {}) {
  return {
    ...AXIS_STYLE,
    type: 'category',
    data: names,
    nameGap: 26,
    axisTick: {alignWithLabel: true},
    splitLine: {show: false},
    ...more,
    axisLabel: {color: SOFT, fontSize: 11, overflow: 'truncate', width: 130, ...more.axisLabel},
  };
}

/** A legend above the plot, with the grid and the height that leave room for it. */
function framed(names, width, plotHeight = 215) {
  const listed = distinct(names.filter(Boolean));
  let rows = listed.length ? 1 : 0;
  let used = 0;
  for (const name of listed) {
    const needed = 34 + 6.2 * name.length;
    if (used && used + needed > width) {
      rows++;
      used = 0;
    }
    used += needed;
  }
  const top = 14 + 22 * (rows > 4 ? 1 : rows);
  return {
    height: top + plotHeight + 44,
    grid: {left: 62, right: 18, top, bottom: 44},
    legend: {type: rows > 4 ? 'scroll' : 'plain', data: listed, top: 0, left: 0, itemWidth: 18, itemHeight: 9,
      textStyle: {color: INK, fontSize: 12}},
  };
}
