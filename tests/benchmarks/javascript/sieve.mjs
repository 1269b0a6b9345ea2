import { measureUnits } from './parts/harness.mjs';

function countPrimes(limit) {
  const candidates = new Array(limit + 1).fill(true);
  let primes = 0;
  for (let n = 2; n <= limit; n++) {
    if (candidates[n]) {
      primes++;
      for (let multiple = n + n; multiple <= limit; multiple += n) candidates[multiple] = false;
    }
  }
  return primes;
}

measureUnits('669', () => countPrimes(5000));
