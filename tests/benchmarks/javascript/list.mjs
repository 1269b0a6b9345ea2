import { measureUnits } from './parts/harness.mjs';

const countdown = (n) => (n === 0 ? null : { first: n, rest: countdown(n - 1) });

const length = (list) => (list === null ? 0 : 1 + length(list.rest));

function isShorter(a, b) {
  for (let left = a, right = b; right !== null; left = left.rest, right = right.rest) {
    if (left === null) return true;
  }
  return false;
}

function takeuchi(x, y, z) {
  return isShorter(y, x)
    ? takeuchi(takeuchi(x.rest, y, z), takeuchi(y.rest, z, x), takeuchi(z.rest, x, y))
    : z;
}

measureUnits('10', () => length(takeuchi(countdown(15), countdown(10), countdown(6))));
