
// Draws each figure.plot from the numbers in its attributes. Text from the page is only ever set as text.
(() => {
  "use strict";
  const COLOURS = ["#1f66c1", "#d9541e", "#1b8a5a", "#a23db5", "#b58900", "#0e8fa3", "#c2306b", "#5b6675"];
  const FONT = "12px system-ui, Helvetica, Arial, sans-serif";
  const HEIGHT = 280;
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = FONT;

  const numbers = (text) => (text ? text.split(" ").map(Number) : []);

  function format(value, digits = 10) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential() : String(rounded);
  }

  function readCurve(button, index) {
    const { x, y, connected, marks, stems } = button.dataset;
    const xs = numbers(x);
    const line = connected !== "no" && xs.length > 1;
    const dots = !line || (marks !== undefined && marks !== "none");
    return { button, xs, ys: numbers(y), line, dots, stems: stems === "yes", colour: COLOURS[index % COLOURS.length] };
  }

  function readAxis(figure, name, curves, bar) {
    const ticks = [...figure.querySelectorAll(`.${name}-tick`)]
      .map((tick) => ({ at: Number(tick.value), label: tick.textContent }))
      .filter((tick) => Number.isFinite(tick.at));
    let low = Infinity;
    let high = -Infinity;
    for (const values of [ticks.map((tick) => tick.at), ...curves.map((curve) => curve[name + "s"])]) {
      for (const value of values) {
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    if (low > high) [low, high] = [0, 1];
    const log = figure.dataset[name + "Log"] === "yes" && low > 0;
    const grounded = name === "y" && !log && (bar > 0 || curves.some((curve) => curve.stems));
    if (grounded) [low, high] = [Math.min(low, 0), Math.max(high, 0)];
    const flat = high - low <= Math.abs(high) * 1e-12;
    const pad = flat ? Math.abs(high) / 10 || 1 : (high - low) * (name === "y" ? 0.05 : 0.01);
    const margin = name === "x" ? Math.max(pad, bar * 0.75) : pad;
    const range = log ? [low / 1.2, high * 1.2] : [grounded && low === 0 ? 0 : low - margin, high + margin];
    const saved = numbers(figure.dataset[name + "Range"]);
    return { ticks, log, range, opening: saved[0] < saved[1] && !log ? saved : range, label: figure.dataset[name + "Label"] || "" };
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
    if (axis.ticks.length) {
      const visible = (u) => axis.ticks.filter(({ at }) => at >= u.scales[name].min && at <= u.scales[name].max);
      options.splits = (u) => visible(u).map((tick) => tick.at);
      options.values = (u) => visible(u).map((tick) => tick.label);
    }
    return options;
  }

  // A histogram's curves share the width of each bin.
  const barCentre = (x, bar, index, count) => x + bar * 0.9 * ((index + 0.5) / count - 0.5);

  function paths(u, curve, index, count, bar) {
    const stroke = new Path2D();
    const fill = new Path2D();
    const at = (value, scale) => Math.max(-1e6, Math.min(1e6, u.valToPos(value, scale, true)));
    const ground = at(u.scales.y.distr === 3 ? u.scales.y.min : 0, "y");
    const radius = (curve.xs.length > 2000 ? 1 : 2.5) * uPlot.pxRatio;
    let down = false;
    for (let i = 0; i < curve.xs.length; i++) {
      const x = at(barCentre(curve.xs[i], bar, index, count), "x");
      const y = at(curve.ys[i], "y");
      if (Number.isNaN(y)) {
        down = false;
      } else if (bar) {
        const width = Math.max(1, ((at(curve.xs[i] + bar, "x") - at(curve.xs[i], "x")) * 0.9) / count);
        fill.rect(x - width / 2, y, width, ground - y);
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
        down = curve.line;
      }
    }
    return { stroke, fill, flags: 0 };
  }

  function nearest(u, curves, bar) {
    let best = null;
    curves.forEach((curve, index) => {
      for (let i = 0; u.series[index + 1].show && i < curve.xs.length; i++) {
        const left = u.valToPos(barCentre(curve.xs[i], bar, index, curves.length), "x");
        const top = u.valToPos(curve.ys[i], "y");
        const distance = Math.hypot(left - u.cursor.left, (top - u.cursor.top) * (bar ? 0.01 : 0.5));
        const inView = left >= 0 && left <= u.over.clientWidth + 1 && top >= 0 && top <= u.over.clientHeight + 1;
        if (inView && (!best || distance < best.distance)) best = { distance, left, top, curve, i };
      }
    });
    return best;
  }

  function hover(curves, axes, bar) {
    const [tip, spot] = ["tip", "spot"].map((className) =>
      Object.assign(document.createElement("div"), { className, hidden: true }));
    return {
      init: [(u) => u.over.append(spot, tip)],
      setCursor: [(u) => {
        const point = u.cursor.left >= 0 ? nearest(u, curves, bar) : null;
        tip.hidden = spot.hidden = !point;
        if (!point) return;
        const { curve, i, left, top } = point;
        const x = curve.xs[i];
        const place = bar ? `${format(x - bar / 2)} to ${format(x + bar / 2)}` : format(x);
        tip.textContent = `${curve.button.textContent}\n${axes.x.label || "x"}: ${place}\n`
          + `${axes.y.label || "y"}: ${format(curve.ys[i])}`;
        Object.assign(spot.style, { left: `${left}px`, top: `${top}px`, color: curve.colour });
        const beside = left > u.over.clientWidth / 2 ? left - tip.offsetWidth - 10 : left + 10;
        tip.style.left = `${Math.max(-40, beside)}px`;
        tip.style.top = `${Math.max(0, top - tip.offsetHeight - 6)}px`;
      }],
    };
  }

  function draw(figure) {
    const canvas = figure.querySelector(".canvas");
    const curves = [...figure.querySelectorAll(".legend button")].map(readCurve);
    const bar = Number(figure.dataset.barWidth) || 0;
    const axes = { x: readAxis(figure, "x", curves, bar), y: readAxis(figure, "y", curves, bar) };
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
      series: [{}, ...curves.map((curve, index) => ({
        facets: [{ scale: "x", auto: false }, { scale: "y", auto: false }],
        stroke: curve.colour, fill: curve.colour, width: curve.xs.length > 2000 ? 1 : 1.5,
        paths: (u) => paths(u, curve, index, curves.length, bar),
      }))],
      hooks: hover(curves, axes, bar),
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
