/** The method that stands for each C++ operator with two operands. The Qt value is always the receiver. */
export const OPERATOR_METHODS: ReadonlyMap<string, string> = new Map([
  ['operator+', 'plus'],
  ['operator-', 'minus'],
  ['operator*', 'times'],
  ['operator/', 'div'],
  ['operator&', 'and'],
  ['operator|', 'or'],
  ['operator+=', 'plusAssign'],
  ['operator-=', 'minusAssign'],
  ['operator*=', 'timesAssign'],
  ['operator/=', 'divAssign'],
  ['operator&=', 'andAssign'],
  ['operator|=', 'orAssign'],
  ['operator=', 'assign'],
  ['operator==', 'equals'],
  ['operator!=', 'notEquals'],
  ['operator<', 'lessThan'],
  ['operator<=', 'lessOrEqual'],
  ['operator>', 'greaterThan'],
  ['operator>=', 'greaterOrEqual'],
  ['operator[]', 'at'],
  ['operator<<', 'writeTo'],
  ['operator>>', 'readFrom'],
]);

export const UNARY_OPERATOR_METHODS: ReadonlyMap<string, string> = new Map([
  ['operator+', 'unaryPlus'],
  ['operator-', 'unaryMinus'],
]);
