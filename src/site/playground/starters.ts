/** Examples that show what the playground can do, beside those that come from measured differences. */
export const STARTERS: readonly { title: string; code: string }[] = [
  {
    title: 'A rectangle dragged backwards',
    code: `const dragged = new QRect(10, 10, -5, -5);
dragged.normalized();
const corner = new QPoint(4, 4);
dragged.contains(corner);`,
  },
  {
    title: 'Where halves round',
    code: `const exact = new QPointF(-2.5, 1.5);
exact.toPoint();
const box = new QRectF(0.5, 0.5, 1.75, 1.75);
box.toRect();
box.toAlignedRect();`,
  },
  {
    title: 'Fitting a picture into a frame',
    code: `const picture = new QSize(160, 90);
const frame = new QSize(100, 100);
picture.scaled(frame, Qt.KeepAspectRatio);
picture.scaled(frame, Qt.KeepAspectRatioByExpanding);`,
  },
  {
    title: 'Shades of a colour',
    code: `const base = new QColor('steelblue');
[base.darker(), base, base.lighter()];
base.redF();`,
  },
  {
    title: 'A rectangle, turned and moved',
    code: `const turn = new QTransform().translate(3, -0.5).rotate(30);
const tile = new QRect(0, 0, 4, 2);
turn.mapToPolygon(tile);
turn.mapRect(tile);`,
  },
  {
    title: 'Lines that cross',
    code: `const road = new QLineF(0, 0, 8, 4);
const river = QLineF.fromPolar(7, 60).translated(3, 6);
const bridge = new QPointF();
road.intersects(river, bridge);
bridge;
road.angleTo(river);`,
  },
  {
    title: 'Polygons and fill rules',
    code: `const star = new QPolygon([0, 1, 2, 3, 4].map((tip) =>
  QLineF.fromPolar(100, 90 + 144 * tip).p2().toPoint()));
const centre = new QPoint(0, 0);
star.containsPoint(centre, Qt.OddEvenFill);
star.containsPoint(centre, Qt.WindingFill);
star.intersected(new QPolygon(new QRect(20, -60, 100, 160)));`,
  },
  {
    title: 'Bytes in a QDataStream',
    code: `const stream = new QRect(1, 2, 3, 4).writeTo(new QDataStream());
const line = new QLine();
line.readFrom(new QDataStream(stream.bytes())).status();
line;`,
  },
];
