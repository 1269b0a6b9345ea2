// Times a benchmark's rounds. Every program takes the arguments [ROUNDS [SIZE [SECONDS]]].

// Node has `process`; graaljs/Shell.java gives `arguments`.
const words = globalThis.process?.argv.slice(2) ?? globalThis.arguments;

const argumentOr = (index, fallback) => Number(words[index] ?? fallback);

export function assert(test, message) {
  if (!test) throw new Error(message);
}

/** The text of `result`, which must be `expected`. */
export function checked(result, expected) {
  const actual = String(result);
  if (actual !== expected) throw new Error(`wrong result: ${actual} instead of ${expected}`);
  return actual;
}

export function noCheckValue(size) {
  throw new Error(`no check value is known for size ${size}`);
}

/** Runs at least ROUNDS rounds, and more until SECONDS have passed. */
export function measure(smallestSize, oneRound) {
  const rounds = argumentOr(0, 1);
  const size = argumentOr(1, smallestSize);
  const deadline = performance.now() + argumentOr(2, 0) * 1000;
  for (let round = 1; round <= rounds || performance.now() < deadline; round++) {
    const start = performance.now();
    const result = oneRound(size);
    const micros = Math.floor((performance.now() - start) * 1000);
    console.log(`round ${round}: ${micros} us, ${result}`);
  }
}

/** Measures rounds that do one unit of work SIZE times. */
export function measureUnits(expected, unit) {
  measure(1, (size) => {
    let result = '';
    for (let i = 0; i < size; i++) result = checked(unit(), expected);
    return result;
  });
}
