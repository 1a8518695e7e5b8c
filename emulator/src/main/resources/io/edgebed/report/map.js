// The topology with its sites, distribution tree, replicas and link load over time.

const LOAD_COLOURS = ['#9fd0e6', '#3d8fc9', '#4a48a8', '#a8327f', '#e0431f'];
const AREA_COLOURS = ['#0f8a63', '#d98200', '#7b52ab', '#b5527f', '#2b7f9e', '#6f7d1c'];
const TREE_COLOUR = '#14713d';
const MAP_MARGIN = {x: 60, top: 34, bottom: 72};
const MOST_SERVERS_LABELLED = 60;

/** Where the routers lie in a box of pixels, with equal scales on both axes. */
function projected({geographic, routers}, width) {
  const bounds = values => [-values.reduce((a, b) => Math.max(a, -b), -Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity)];
  const [west, east] = bounds(routers.map(router => router.x));
  const [south, north] = bounds(routers.map(router => router.y));
  const squeeze = geographic ? Math.max(0.3, Math.cos((south + north) * Math.PI / 360)) : 1;
  const [across, down] = [(east - west) * squeeze, north - south];
  const scale = Math.min((width - 2 * MAP_MARGIN.x) / (across || 1e-9), (routers.length > 200 ? 620 : 500) / (down || 1e-9));
  const height = Math.max(160, down * scale);
  return {
    height: height + MAP_MARGIN.top + MAP_MARGIN.bottom,
    places: routers.map(router => [width / 2 + (router.x - (west + east) / 2) * squeeze * scale,
      MAP_MARGIN.top + height / 2 - (router.y - (south + north) / 2) * scale]),
  };
}

function mapNodes(drawing, servers, places, frame) {
  const crowded = servers.length > MOST_SERVERS_LABELLED;
  const hosts = groupBy(servers, server => server.router);
  const routers = drawing.routers.map((router, index) => ({
    x: places[index][0],
    y: places[index][1],
    symbolSize: (router.clients ? 8 : 5) * (drawing.routers.length > 200 ? 0.45 : 1),
    itemStyle: router.clients ? {color: '#fff', borderColor: INK, borderWidth: drawing.routers.length > 200 ? 0.7 : 1.2}
      : {color: '#8795a3'},
    label: {show: drawing.routers.length <= 70, position: 'bottom', distance: 3, fontSize: 10.5, color: SOFT,
      textBorderColor: '#fff', textBorderWidth: 2.5, formatter: () => router.label},
    lines: [router.label, router.clients > 0 && counted(router.clients, 'client host')],
  }));
  const sites = servers.map((server, index) => {
    const neighbours = hosts.get(server.router);
    const [place, perRow, step] = [neighbours.indexOf(server), Math.min(4, neighbours.length), crowded ? 5 : 20];
    const replicas = server.replicas_by_frame[frame] ?? server.replicas;
    const colour = index === 0 ? INK : AREA_COLOURS[server.area % AREA_COLOURS.length];
    const filled = index === 0 || replicas > 0;
    return {
      x: places[server.router][0] + (place % perRow - (perRow - 1) / 2) * step,
      y: places[server.router][1] - Math.floor(place / perRow) * step - (crowded ? 0 : 15),
      symbol: index === 0 ? 'diamond' : 'roundRect',
      symbolSize: index === 0 ? 21 : crowded ? 6 : [Math.max(18, 6 + 6 * String(replicas).length), 18],
      itemStyle: {color: filled ? colour : '#fff', borderColor: filled ? '#fff' : colour, borderWidth: crowded ? 0.6 : 1.2},
      label: {show: index > 0 && !crowded, fontSize: 10, fontWeight: 600, color: filled ? '#fff' : colour,
        formatter: () => String(replicas)},
      lines: [server.name, 'at ' + drawing.routers[server.router].label,
        index === 0 ? 'holds every title' : `area ${server.area + 1}, ${counted(replicas, 'replica')}`],
    };
  });
  // Later nodes lie on top, and no edge may hide the origin.
  return [...routers, ...sites, sites[0]];
}

function mapEdges(drawing, detail, state, busiest) {
  const loads = new Map(detail.loads.map(load => [load.link, load]));
  const thickest = drawing.routers.length > 200 ? 3.5 : 6;
  const links = drawing.links.map(({source, target}, index) => {
    const load = loads.get(index);
    const mbps = (state.frame < 0 ? load?.mean_mbps : load?.mbps_by_frame[state.frame]) ?? 0;
    const level = Math.sqrt(mbps / busiest);
    return {
      source,
      target,
      mbps,
      lineStyle: mbps > 0
        ? {color: echarts.color.lerp(level, LOAD_COLOURS), width: 1.2 + thickest * level, opacity: 1, cap: 'round'}
        : {color: '#d5dce3', width: 1, opacity: 1},
      lines: [`${drawing.routers[source].label} – ${drawing.routers[target].label}`,
        detail.frame_ends.length > 0 && shown(mbps, 'Mbit/s') + ' in the busier direction',
        load?.capacity_mbps && `${shown(mbps / load.capacity_mbps, 'share')} of ${shown(load.capacity_mbps, 'Mbit/s')}`],
    };
  }).sort((a, b) => a.mbps - b.mbps);
  const few = detail.servers.length <= MOST_SERVERS_LABELLED;
  const tree = !state.tree ? [] : detail.servers.flatMap((server, index) => server.parent < 0 ? [] : [{
    source: drawing.routers.length + server.parent,
    target: drawing.routers.length + index,
    symbol: ['none', few && detail.servers[server.parent].router !== server.router ? 'arrow' : 'none'],
    symbolSize: 7,
    lineStyle: {color: TREE_COLOUR, width: few ? 1.4 : 0.7, type: few ? [4, 3] : 'solid', curveness: 0.2, opacity: 0.9},
    lines: ['Distribution tree', `${detail.servers[server.parent].name} → ${server.name}`],
  }]);
  return links.concat(tree);
}

/** Drawn inside the chart, so that an exported map explains itself. */
function mapKey(width, height, busiest, caption) {
  const text = (x, y, words, align = 'left') =>
    ({type: 'text', z: 9, style: {x, y, text: words, fill: SOFT, font: '11px ' + FONT, align, verticalAlign: 'middle'}});
  const shape = (type, outline, style) => ({type, z: 9, shape: outline, style});
  const y = height - 34;
  const roomy = width > 660;
  const left = roomy ? width - 245 : 0;
  const ramp = [
    shape('rect', {x: left, y: y + 9, width: 240, height: 6}, {fill: new echarts.graphic.LinearGradient(0, 0, 1, 0,
      LOAD_COLOURS.map((color, i) => ({color, offset: i / (LOAD_COLOURS.length - 1)})))}),
    text(left, y + 24, '0'),
    text(left + 120, y + 24, digits(busiest / 4), 'center'),
    text(left + 240, y + 24, shown(busiest, 'Mbit/s'), 'right'),
  ];
  return [
    {type: 'rect', z: 8, shape: {x: 0, y: y - 10, width, height: 44}, style: {fill: '#fff'}},
    shape('polygon', {points: [[0, y], [6, y - 6], [12, y], [6, y + 6]]}, {fill: INK}),
    text(17, y, 'origin'),
    shape('rect', {x: 62, y: y - 5, width: 10, height: 10, r: 2}, {fill: AREA_COLOURS[0]}),
    text(77, y, 'edge with replicas, coloured by area'),
    shape('circle', {cx: 290, cy: y, r: 4}, {fill: '#fff', stroke: INK}),
    text(299, y, 'viewers'),
    shape('line', {x1: 352, y1: y, x2: 372, y2: y}, {stroke: TREE_COLOUR, lineDash: [4, 3], lineWidth: 1.4}),
    text(377, y, 'tree'),
    ...roomy ? [text(0, y + 22, caption)] : [],
    ...busiest > 0 ? ramp : [],
    ...busiest > 0 && roomy ? [text(left, y, 'Link load, in the busier direction')] : [],
  ];
}

/** The map of some runs, each {run, detail}, all on one scale of load. It opens on the winner. */
function mapCard(runs, winner) {
  const drawing = data.drawings[runs[0].detail.drawing];
  const state = {chosen: Math.max(0, runs.findIndex(({run}) => run.scheme === winner)), frame: -1, tree: true, zoom: 1};
  const loads = runs.flatMap(({detail}) => detail.loads);
  const busiestMean = largest(loads.map(load => load.mean_mbps));
  const busiestFrame = largest(loads.map(load => largest(load.mbps_by_frame)));
  const time = el('output');
  const element = chartCard(drawing.name,
    `${counted(drawing.routers.length, 'router')} and ${counted(drawing.links.length, 'link')}.`
      + (runs[0].detail.servers.length > MOST_SERVERS_LABELLED ? ' A filled edge holds replicas.'
        : ' The number on an edge is its replicas.'), width => {
      const {run, detail} = runs[state.chosen];
      const own = data.drawings[detail.drawing];
      const {places, height} = projected(own, width);
      const busiest = state.frame < 0 ? busiestMean : busiestFrame;
      const ends = detail.frame_ends;
      time.value = state.frame < 0 ? 'mean of the run' : `${digits(ends[state.frame - 1] ?? 0)} to ${digits(ends[state.frame])} s`;
      // Two unseen corners pin the graph's own fit to the pixels worked out here.
      const corners = [[0, 0], [width, height]].map(([x, y]) => ({x, y, symbol: 'none', lines: []}));
      return {
        height,
        tooltip: tooltip(item => item.data.lines),
        graphic: mapKey(width, height, busiest, marked(run.scheme, run.verdict) + (ends.length ? ', ' + time.value : '')),
        series: [{type: 'graph', layout: 'none', left: 0, top: 0, width, height, roam: 'move', nodeScaleRatio: 0,
          zoom: state.zoom, center: state.zoom > 1 ? element.chart.view.getOption().series[0].center : null,
          emphasis: {scale: false, label: {show: false}},
          data: mapNodes(own, detail.servers, places, state.frame).concat(corners),
          links: mapEdges(own, detail, state, busiest)}],
      };
    }, drawing.routers.length + drawing.links.length);
  const update = changes => {
    Object.assign(state, changes);
    slider.max = runs[state.chosen].detail.frame_ends.length - 1;
    slider.value = state.frame = Math.min(state.frame, Number(slider.max));
    element.chart.draw();
  };
  const slider = el('input', {type: 'range', min: -1, max: runs[state.chosen].detail.frame_ends.length - 1, value: -1,
    ariaLabel: 'Time', oninput: () => update({frame: Number(slider.value)})});
  element.insertBefore(el('div.controls',
    choices(runs.map(({run}) => marked(run.scheme, run.verdict)), state.chosen, chosen => update({chosen})),
    el('label', el('input', {type: 'checkbox', checked: true, onchange: event => update({tree: event.target.checked})}), ' tree'),
    el('span.choices', [['+', 1.6, 'Zoom in'], ['−', 1 / 1.6, 'Zoom out']].map(([sign, factor, title]) =>
      el('button', {title, onclick: () => update({zoom: Math.max(1, state.zoom * factor)})}, sign)))), element.chart.box);
  if (slider.max > 0) element.append(el('div.controls', playButton(slider), slider, time));
  return element;
}

function playButton(slider) {
  let timer;
  const stop = () => {
    timer = clearTimeout(timer);
    button.textContent = 'Play';
  };
  const advance = () => {
    slider.stepUp();
    slider.oninput();
    timer = setTimeout(slider.value === slider.max || !slider.isConnected ? stop : advance, 350);
  };
  const button = el('button', {onclick() {
    if (timer) return stop();
    if (slider.value === slider.max) slider.value = -1;
    button.textContent = 'Pause';
    advance();
  }}, 'Play');
  return button;
}
