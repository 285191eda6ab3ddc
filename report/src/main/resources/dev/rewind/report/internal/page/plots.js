
// Draws each figure.plot from the numbers in its attributes. Text from the page is only ever set as text.
(() => {
  "use strict";
  const COLOURS = ["#1f66c1", "#d9541e", "#1b8a5a", "#a23db5", "#b58900", "#0e8fa3", "#c2306b", "#5b6675"];
  const FONT = "12px system-ui, Helvetica, Arial, sans-serif";
  const HEIGHT = 280;
  const WHOLE_STEPS = [...Array(16).keys()].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = FONT;

  const numbers = (text) => (text ? text.split(" ").map(Number) : []);

  function format(value, digits = 10) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential() : String(rounded);
  }

  // A bar's lows and highs are its bin's edges. Those of an error bar are its ends.
  function readCurve(button, index, figure) {
    const { x, y, low, high, connected, marks, stems } = button.dataset;
    const xs = numbers(x);
    const width = Number(figure.dataset.barWidth) || 0;
    const kind = width ? "bars" : button.dataset.kind;
    const line = connected !== "no" && xs.length > 1 && !figure.dataset.categories;
    return {
      button, kind, xs, ys: numbers(y), line, stems: stems === "yes", colour: COLOURS[index % COLOURS.length],
      dots: !line || kind === "errors" || (marks !== undefined && marks !== "none"),
      lows: width ? xs.map((centre) => centre - width / 2) : numbers(low),
      highs: width ? xs.map((centre) => centre + width / 2) : numbers(high),
    };
  }

  // Histograms share the width of each bin, and error bars that of each category. Sets where each point is drawn.
  function place(curves, categories) {
    const sharing = curves.filter((curve) => curve.kind === "bars" || categories);
    curves.forEach((curve) => {
      const shift = (sharing.indexOf(curve) + 0.5) / sharing.length - 0.5;
      const room = (i) => (categories ? 0.5 : (curve.highs[i] - curve.lows[i]) * 0.9);
      curve.places = sharing.includes(curve) ? curve.xs.map((x, i) => x + room(i) * shift) : curve.xs;
      curve.widths = curve.kind === "bars" ? curve.xs.map((x, i) => room(i) / sharing.length) : [];
    });
  }

  function readAxis(figure, name, curves) {
    const ticks = [...figure.querySelectorAll(`.${name}-tick`)]
      .map((tick) => ({ at: Number(tick.value), label: tick.textContent }))
      .filter((tick) => Number.isFinite(tick.at));
    let low = Infinity;
    let high = -Infinity;
    const spanning = curves.filter((curve) => curve.kind === (name === "x" ? "bars" : "errors"));
    const shown = [...curves.map((curve) => curve[name + "s"]), ...spanning.flatMap((curve) => [curve.lows, curve.highs])];
    for (const values of [ticks.map((tick) => tick.at), ...shown]) {
      for (const value of values) {
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    if (low > high) [low, high] = [0, 1];
    const log = figure.dataset[name + "Log"] === "yes" && low > 0;
    const grounded = name === "y" && !log && curves.some((curve) => curve.stems || curve.kind === "bars");
    if (grounded) [low, high] = [Math.min(low, 0), Math.max(high, 0)];
    const flat = high - low <= Math.abs(high) * 1e-12;
    const pad = flat ? Math.abs(high) / 10 || 1 : (high - low) * (name === "y" ? 0.05 : 0.01);
    const categories = name === "x" && Boolean(figure.dataset.categories);
    const margin = categories ? 0.5 : pad * (name === "x" && curves.some((curve) => curve.kind === "errors") ? 4 : 1);
    // A count, or a number of servers, has no halves.
    const whole = !log && !flat && high - low < 1e15 && curves.every((curve) => curve.kind !== "line")
      && shown.every((values) => values.every((value) => Number.isInteger(value) || Number.isNaN(value)));
    const range = log ? [low / 1.2, high * 1.2] : [grounded && low === 0 ? 0 : low - margin, high + margin];
    const saved = numbers(figure.dataset[name + "Range"]);
    const opening = saved[0] < saved[1] && !log ? saved : range;
    return { ticks, log, range, opening, categories, whole, label: figure.dataset[name + "Label"] || "" };
  }

  function axisOptions(name, axis, grid) {
    const widest = (labels) => Math.max(0, ...(labels || []).map((text) => ruler.measureText(text ?? "").width));
    const options = {
      scale: name, font: FONT, labelFont: FONT, stroke: "#5b6675", labelSize: 20,
      grid: { show: grid, stroke: "#e9edf2", width: 1 },
      ticks: { stroke: "#c5ccd6", width: 1, size: 5 },
      values: (u, splits) => splits.map((value) => (value === null ? "" : format(value, 12))),
      size: name === "x" ? 28 : (u, labels) => Math.ceil(Math.min(140, widest(labels))) + 14,
      space: name === "x" ? 70 : 32,
    };
    if (axis.label) options.label = axis.label;
    if (axis.whole && name === "y") options.incrs = WHOLE_STEPS;
    if (axis.ticks.length) {
      const visible = (u) => axis.ticks.filter(({ at }) => at >= u.scales[name].min && at <= u.scales[name].max);
      options.splits = (u) => visible(u).map((tick) => tick.at);
      options.values = (u) => visible(u).map((tick) => tick.label);
    }
    if (axis.categories) Object.assign(options, categoryLabels(axis, widest));
    return options;
  }

  // Names that do not fit side by side are slanted, long ones are cut, and of too many only some are shown.
  function categoryLabels(axis, widest) {
    const room = (u) => (u.width - 110) / (u.scales.x.max - u.scales.x.min);
    const slanted = (u) => widest(axis.ticks.map((tick) => tick.label)) + 8 > room(u);
    const cut = (label) => (label.length > 20 ? `${label.slice(0, 10)}…${label.slice(-9)}` : label);
    return {
      grid: { show: false },
      rotate: (u) => (slanted(u) ? 45 : 0),
      size: (u, labels) => (slanted(u) ? Math.ceil(widest(labels) * 0.71) + 26 : 28),
      values: (u, splits) => splits.map((at) => {
        const { label } = axis.ticks[at];
        return !slanted(u) ? label : at % Math.ceil(18 / room(u)) === 0 ? cut(label) : "";
      }),
    };
  }

  function errorBar(stroke, x, low, high) {
    const cap = 5 * uPlot.pxRatio;
    for (const [x1, y1, x2, y2] of [[x, low, x, high], [x - cap, low, x + cap, low], [x - cap, high, x + cap, high]]) {
      stroke.moveTo(x1, y1);
      stroke.lineTo(x2, y2);
    }
  }

  function paths(u, curve) {
    const stroke = new Path2D();
    const fill = new Path2D();
    const at = (value, scale) => Math.max(-1e6, Math.min(1e6, u.valToPos(value, scale, true)));
    const ground = at(u.scales.y.distr === 3 ? u.scales.y.min : 0, "y");
    const radius = (curve.xs.length > 2000 ? 1 : curve.kind === "errors" ? 3.5 : 2.5) * uPlot.pxRatio;
    let down = false;
    let level = NaN;
    for (let i = 0; i < curve.xs.length; i++) {
      const x = at(curve.places[i], "x");
      const y = at(curve.ys[i], "y");
      if (curve.kind === "steps" && down) stroke.lineTo(x, level);
      level = y;
      if (Number.isNaN(y)) {
        down = false;
      } else if (curve.kind === "bars") {
        const [left, right] = [-1, 1].map((side) => at(curve.places[i] + (side * curve.widths[i]) / 2, "x"));
        fill.rect(left, y, Math.max(1, right - left), ground - y);
      } else {
        if (curve.line && down) stroke.lineTo(x, y);
        if (curve.stems) {
          stroke.moveTo(x, ground);
          stroke.lineTo(x, y);
        } else if (!down) {
          stroke.moveTo(x, y);
        }
        if (curve.dots) {
          fill.moveTo(x + radius, y);
          fill.arc(x, y, radius, 0, 2 * Math.PI);
        }
        if (curve.kind === "errors" && !Number.isNaN(curve.lows[i] + curve.highs[i])) {
          errorBar(stroke, x, at(curve.lows[i], "y"), at(curve.highs[i], "y"));
          stroke.moveTo(x, y);
        }
        down = curve.line;
      }
    }
    return { stroke, fill, flags: 0 };
  }

  function nearest(u, curves) {
    let best = null;
    curves.forEach((curve, index) => {
      for (let i = 0; u.series[index + 1].show && i < curve.xs.length; i++) {
        const left = u.valToPos(curve.places[i], "x");
        const top = u.valToPos(curve.ys[i], "y");
        const distance = Math.hypot(left - u.cursor.left, (top - u.cursor.top) * (curve.kind === "bars" ? 0.01 : 0.5));
        const inView = left >= 0 && left <= u.over.clientWidth + 1 && top >= 0 && top <= u.over.clientHeight + 1;
        if (inView && (!best || distance < best.distance)) best = { distance, left, top, curve, i };
      }
    });
    return best;
  }

  function hover(curves, axes) {
    const [tip, spot] = ["tip", "spot"].map((className) =>
      Object.assign(document.createElement("div"), { className, hidden: true }));
    return {
      init: [(u) => u.over.append(spot, tip)],
      setCursor: [(u) => {
        const point = u.cursor.left >= 0 ? nearest(u, curves) : null;
        tip.hidden = spot.hidden = !point;
        if (!point) return;
        const { curve, i, left, top } = point;
        const span = (digits) => `${format(curve.lows[i], digits)} to ${format(curve.highs[i], digits)}`;
        const x = curve.xs[i];
        const where = curve.kind === "bars" ? span() : axes.x.categories ? axes.x.ticks[x].label : format(x);
        const errors = curve.kind === "errors" && !Number.isNaN(curve.lows[i] + curve.highs[i]);
        tip.textContent = `${curve.button.textContent}\n${axes.x.label || "x"}: ${where}\n`
          + `${axes.y.label || "y"}: ${errors ? `${format(curve.ys[i], 6)} (${span(6)})` : format(curve.ys[i])}`;
        Object.assign(spot.style, { left: `${left}px`, top: `${top}px`, color: curve.colour });
        const beside = left > u.over.clientWidth / 2 ? left - tip.offsetWidth - 10 : left + 10;
        tip.style.left = `${Math.max(-40, beside)}px`;
        tip.style.top = `${Math.max(0, top - tip.offsetHeight - 6)}px`;
      }],
    };
  }

  function draw(figure) {
    const canvas = figure.querySelector(".canvas");
    const curves = [...figure.querySelectorAll(".legend button")].map((button, index) => readCurve(button, index, figure));
    place(curves, Boolean(figure.dataset.categories));
    const axes = { x: readAxis(figure, "x", curves), y: readAxis(figure, "y", curves) };
    const scale = (axis) => ({ time: false, auto: false, distr: axis.log ? 3 : 1, range: (u, low, high) => [low, high] });
    const zoom = (u, view) => u.batch(() =>
      ["x", "y"].forEach((name) => u.setScale(name, { min: axes[name][view][0], max: axes[name][view][1] })));
    const plot = new uPlot({
      mode: 2, width: canvas.clientWidth, height: HEIGHT, padding: [8, 30, 0, 0],
      legend: { show: false },
      cursor: {
        x: false, y: false, points: { show: false }, drag: { x: true, y: true, uni: 20, dist: 5 },
        dataIdx: () => null,
        bind: { dblclick: (u) => () => zoom(u, "range") },
      },
      scales: { x: scale(axes.x), y: scale(axes.y) },
      axes: ["x", "y"].map((name) => axisOptions(name, axes[name], figure.dataset.grid !== "no")),
      series: [{}, ...curves.map((curve) => ({
        facets: [{ scale: "x", auto: false }, { scale: "y", auto: false }],
        stroke: curve.colour, fill: curve.colour, width: curve.xs.length > 2000 ? 1 : 1.5,
        paths: (u) => paths(u, curve),
      }))],
      hooks: hover(curves, axes),
    }, [null, ...curves.map((curve) => [curve.xs, curve.ys])], canvas);
    zoom(plot, "opening");
    curves.forEach((curve, index) => {
      curve.button.style.setProperty("--colour", curve.colour);
      curve.button.setAttribute("aria-pressed", "true");
      curve.button.addEventListener("click", () => {
        const show = !plot.series[index + 1].show;
        curve.button.setAttribute("aria-pressed", String(show));
        plot.series[index + 1].show = show;
        plot.redraw();
      });
    });
    new ResizeObserver(() => plot.setSize({ width: canvas.clientWidth, height: HEIGHT })).observe(canvas);
  }

  document.querySelectorAll("figure.plot").forEach(draw);
})();
