// JavaScript has no non-local return, so its own statements do both halves of the work.
import { measureUnits } from './parts/harness.mjs';

function score(a, b, c) {
  if (a + b <= c) return 1;
  if (a + c <= b) return 2;
  if (b + c <= a) return 3;
  if (a === b) return 4;
  if (b === c) return 5;
  return a * a + b * b > c * c ? 7 : 6;
}

function hypotenuse(a, n) {
  for (let b = 0; b < n; b++) {
    for (let c = 0; c < n; c++) if (b > 0 && a * a + b * b === c * c) return c;
  }
  return 0;
}

function totalScore(n) {
  let total = 0;
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < n; b++) {
      for (let c = 0; c < n; c++) {
        if (c > a + b + 2) break;
        total += score(a, b, c);
      }
    }
    total += hypotenuse(a, n);
  }
  return total;
}

measureUnits('212740', () => totalScore(30) + totalScore(30));
