export const CANVAS = { width: 860, height: 560 };
export const CARD = { width: 156, height: 62 };

const CENTRE = { x: CANVAS.width / 2, y: CANVAS.height / 2 };
const MARGIN = 26;
const CLEARANCE = 9;
const STEPS = 120;

/** How far a link may bow to its left, the least first. Links in opposite directions thus part. */
const BOWS = {
  CALL: [14, -50, 70, -100, 130, -160, 200, -240],
  EVENT: [44, -70, 100, -130, 160, -200, 240],
};

/** Puts the module with the most links in the middle, and the rest on a ring with the shortest links. */
export function placeModules(names, links) {
  const degree = (name) => links.filter(({ from, to }) => from === name || to === name).length;
  const [hub, ...rest] = names.toSorted((a, b) => degree(b) - degree(a));

  function placesOf(order) {
    return new Map([[hub, CENTRE], ...order.map((name, at) => [name, onRing(at / order.length)])]);
  }

  function lengthOf(order) {
    const places = placesOf(order);
    return links.reduce((sum, { from, to }) => sum + distance(places.get(from), places.get(to)), 0);
  }

  for (let ring = rest; ;) {
    const shorter = swapsOf(ring).find((order) => lengthOf(order) < lengthOf(ring) - 1);
    if (!shorter) return placesOf(ring);
    ring = shorter;
  }
}

/** The path of a link, from the edge of one card to the edge of the other, and around the rest. */
export function routeLink({ from, to, kind }, places) {
  const [start, end] = [places.get(from), places.get(to)];
  const others = [...places.values()].filter((place) => place !== start && place !== end);
  const isClear = (point) => isOnCanvas(point) && !others.some((place) => covers(place, point));

  const curves = BOWS[kind].map((bow) => curve(start, end, bow));
  const visible = (curves.find((points) => points.every(isClear)) ?? curves[0]).filter(
    (point) => !covers(start, point) && !covers(end, point),
  );
  return visible.map(({ x, y }, at) => `${at ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}

function onRing(turn) {
  const angle = 2 * Math.PI * turn;
  return {
    x: CENTRE.x + (CENTRE.x - CARD.width / 2 - MARGIN) * Math.sin(angle),
    y: CENTRE.y - (CENTRE.y - CARD.height / 2 - MARGIN) * Math.cos(angle),
  };
}

function swapsOf(order) {
  return order.flatMap((one, i) =>
    order.slice(0, i).map((other, j) => order.with(i, other).with(j, one)),
  );
}

/** Points along a parabola whose middle is `bow` off the straight line. */
function curve(start, end, bow) {
  const [dx, dy] = [end.x - start.x, end.y - start.y];

  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const along = step / STEPS;
    const aside = (4 * along * (1 - along) * bow) / distance(start, end);
    return { x: start.x + dx * along + dy * aside, y: start.y + dy * along - dx * aside };
  });
}

function covers(place, { x, y }) {
  return (
    Math.abs(x - place.x) < CARD.width / 2 + CLEARANCE &&
    Math.abs(y - place.y) < CARD.height / 2 + CLEARANCE
  );
}

function isOnCanvas({ x, y }) {
  return x > 0 && y > 0 && x < CANVAS.width && y < CANVAS.height;
}

function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
