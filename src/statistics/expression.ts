const BINARY = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '^': Math.pow,
};
export const FUNCTIONS = { sqrt: Math.sqrt, sin: Math.sin, cos: Math.cos, exp: Math.exp, ln: Math.log };
const OPERATIONS: Record<Operator, (a: number, b: number) => number> = { ...BINARY, ...FUNCTIONS };

export type Operator = keyof typeof BINARY | keyof typeof FUNCTIONS;
export interface Operation {
  op: Operator;
  args: Expression[];
}
/** A constant, the name of a variable, or an operation. */
export type Expression = number | string | Operation;

export const apply = (op: Operator, ...args: Expression[]): Operation => ({ op, args });
export const isOperation = (expression: Expression): expression is Operation => typeof expression === 'object';
export const isFunction = (op: string): op is keyof typeof FUNCTIONS => Object.hasOwn(FUNCTIONS, op);

export function valueOf(expression: Expression, variable: (name: string) => number): number {
  if (!isOperation(expression)) return typeof expression === 'number' ? expression : variable(expression);
  const [a, b = 0] = expression.args;
  return OPERATIONS[expression.op](valueOf(a, variable), valueOf(b, variable));
}

/** Variables by name, each with a value for every one of `count` rows. */
export interface Columns {
  count: number;
  columns: ReadonlyMap<string, Float64Array>;
}

/** The expression for every row. The result may be one of the columns itself, so it must not be changed. */
export function valuesOf(expression: Expression, rows: Columns): Float64Array {
  if (typeof expression === 'string') return rows.columns.get(expression) ?? valuesOf(NaN, rows);
  const result = new Float64Array(rows.count);
  if (typeof expression === 'number') return result.fill(expression);
  const [a, b = a] = expression.args.map((argument) => valuesOf(argument, rows));
  const operate = OPERATIONS[expression.op];
  for (let row = 0; row < result.length; row++) result[row] = operate(a[row], b[row]);
  return result;
}

/** The expression and everything in it, parents first. */
export function partsOf(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  const visit = (part: Expression) => {
    parts.push(part);
    if (isOperation(part)) part.args.forEach(visit);
  };
  visit(expression);
  return parts;
}

export const variablesOf = (expression: Expression): string[] => [
  ...new Set(partsOf(expression).filter((part) => typeof part === 'string')),
];

export const withLeaves = (expression: Expression, change: (leaf: number | string) => Expression): Expression =>
  isOperation(expression)
    ? { op: expression.op, args: expression.args.map((argument) => withLeaves(argument, change)) }
    : change(expression);

/** The coefficient goes to the front of a product or a quotient, where a reader expects it. */
function times(coefficient: number, term: Expression): Expression {
  if (typeof term === 'number') return coefficient * term;
  if (!isOperation(term) || (term.op !== '*' && term.op !== '/')) return apply('*', coefficient, term);
  return apply(term.op, times(coefficient, term.args[0]), term.args[1]);
}

export const weightedSum = (coefficients: readonly number[], terms: readonly Expression[]): Expression =>
  terms
    .slice(1)
    .reduce<Expression>(
      (total, term, k) => apply(coefficients[k + 1] < 0 ? '-' : '+', total, times(Math.abs(coefficients[k + 1]), term)),
      times(coefficients[0], terms[0]),
    );
