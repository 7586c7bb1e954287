// Cactus plots, a panel for each suite: a prover's line passes through (n, t) if its nth fastest
// run took t seconds. Lower and further to the right is better.
import { mainProvers } from "./report.ts";
import { isSolved, problemKey } from "./results.ts";

/** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
const COLOURS = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const PANEL = { width: 300, height: 230, left: 50, right: 16, top: 28, bottom: 42 };
const COLUMNS = 3, LEGEND = 32, FASTEST = 0.01;

const escaped = (text) => `${text}`.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
const label = (x, y, text, more = 'text-anchor="middle"') =>
  `<text x="${x}" y="${y}" ${more}>${escaped(text)}</text>`;

function stroke(i) {
  const dashes = i >= COLOURS.length ? ' stroke-dasharray="4 3"' : "";
  return `fill="none" stroke="${COLOURS[i % COLOURS.length]}" stroke-width="${
    i ? 1.5 : 2.5
  }"${dashes}`;
}

function panel(suite, results, provers) {
  const { width, height, left, right, top, bottom } = PANEL, floor = height - bottom;
  const total = new Set(results.map(problemKey)).size, { limit } = results[0];
  const x = (n) => +(left + (width - left - right) * n / total).toFixed(1);
  const share = (t) => Math.log(Math.max(t, FASTEST) / FASTEST) / Math.log(limit / FASTEST);
  const y = (t) => +(floor - (floor - top) * share(t)).toFixed(1);
  const times = [0.01, 0.1, 1, 10, 100].filter((t) => t < limit / 1.6).concat(limit);
  const counts = new Set([0, 1, 2, 3, 4].map((quarter) => Math.round(total * quarter / 4)));
  const lines = provers.map((prover, i) => {
    const sorted = results.filter((run) => run.prover === prover && isSolved(run))
      .map(({ seconds }) => seconds).sort((a, b) => a - b);
    if (sorted.length === 0) return "";
    const points = sorted.map((t, n) => `${x(n + 1)},${y(t)}`);
    const end = `cx="${x(sorted.length)}" cy="${y(sorted.at(-1))}" r="2"`;
    return `<polyline ${stroke(i)} points="${points.join(" ")}"/><circle ${stroke(i)} ${end}/>`;
  });
  return [
    label(x(total / 2), top - 10, suite, 'text-anchor="middle" font-size="13" font-weight="bold"'),
    ...times.map((t) =>
      `<path stroke="#ddd" d="M${left} ${y(t)}H${x(total)}"/>` +
      label(left - 6, y(t) + 4, `${t} s`, 'text-anchor="end"')
    ),
    ...[...counts].map((n) =>
      `<path stroke="#ddd" d="M${x(n)} ${top}V${floor}"/>${label(x(n), floor + 15, n)}`
    ),
    label(x(total / 2), floor + 30, "problems solved"),
    ...lines.toReversed(),
  ].join("\n");
}

/** The SVG of all the panels. */
export function cactus(results) {
  const provers = mainProvers(results), suites = [...Map.groupBy(results, ({ suite }) => suite)];
  let across = PANEL.left;
  const legend = provers.map((prover, i) => {
    const key = `<path ${stroke(i)} d="M${across} 16h22"/>${
      label(across + 28, 20, prover, 'font-size="13"')
    }`;
    across += 50 + 8 * prover.length;
    return key;
  });
  const width = Math.max(across, Math.min(suites.length, COLUMNS) * PANEL.width);
  const height = LEGEND + Math.ceil(suites.length / COLUMNS) * PANEL.height;
  const panels = suites.map(([suite, own], i) => {
    const corner = [i % COLUMNS * PANEL.width, LEGEND + Math.floor(i / COLUMNS) * PANEL.height];
    return `<g transform="translate(${corner})">\n${panel(suite, own, provers)}\n</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11" fill="#222">`,
    "<title>The time that each prover takes, against the number of problems that it solves</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend,
    ...panels,
    "</svg>\n",
  ].join("\n");
}
