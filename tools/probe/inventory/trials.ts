import { SAMPLES } from '../samples.ts';

const ARITHMETIC = /^__(r?)(?:add|sub|mul|matmul|truediv|floordiv|mod|and|or|xor|lshift|rshift)__$/;

const PLAIN_OPERANDS = ['2', '2.5', "'a'", "b'a'"];
const QT_OPERANDS = ['QPoint', 'QPointF', 'QMargins', 'QMarginsF', 'QTransform', 'QByteArray', 'QVector3D'].flatMap(
  (name) => SAMPLES.get(name) ?? [],
);

const OTHER_TRIALS = new Map(
  Object.entries({
    __eq__: 'a.__eq__(b) is True',
    __ne__: 'a.__ne__(b) is False',
    __lt__: 'a.__lt__(b) is False',
    __gt__: 'a.__gt__(b) is False',
    __le__: 'a.__le__(b) is True',
    __ge__: 'a.__ge__(b) is True',
    // A hash of the address is no more than every object has.
    __hash__: 'hash(a) == hash(b)',
    __setitem__: 'a.__setitem__(0, b[0]) is None',
    __delitem__: 'a.__delitem__(0) is None',
  }),
);

/** Python makes these methods in families, so that a class can hold one that no operand will ever satisfy. */
export function needsTrial(name: string): boolean {
  return ARITHMETIC.test(name) || OTHER_TRIALS.has(name);
}

/** Snippets of which any one that gives `True` proves that the method works. */
export function trialsOf(name: string, sample: string): string[] {
  const setup = `a = ${sample}; b = ${sample}`;
  const trial = OTHER_TRIALS.get(name);
  if (trial) return [`${setup}; ${trial}`];
  // With a Qt value on its left, a reflected method only runs the forward one.
  const reflected = ARITHMETIC.exec(name)?.[1] === 'r';
  const operands = reflected ? PLAIN_OPERANDS : ['b', ...PLAIN_OPERANDS, ...QT_OPERANDS];
  return operands.map((operand) => `${setup}; a.${name}(${operand}) is not NotImplemented`);
}
