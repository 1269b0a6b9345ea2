import { checked, measure, noCheckValue } from './parts/harness.mjs';

const EXPECTED = { 30: '31', 150: '240', 500: '191' };

function escapes(cr, ci) {
  let zi = 0;
  let zrSquared = 0;
  let ziSquared = 0;
  for (let i = 0; i < 50; i++) {
    const zr = zrSquared - ziSquared + cr;
    zi = 2 * zr * zi + ci;
    zrSquared = zr * zr;
    ziSquared = zi * zi;
    if (zrSquared + ziSquared > 4) return true;
  }
  return false;
}

function bitmapChecksum(size) {
  let checksum = 0;
  for (let y = 0; y < size; y++) {
    const ci = (2 * y) / size - 1;
    for (let x = 0; x < size; x++) {
      if (escapes((2 * x) / size - 1.5, ci)) checksum ^= 128 >> x % 8;
    }
  }
  return checksum;
}

measure(30, (size) => checked(bitmapChecksum(size), EXPECTED[size] ?? noCheckValue(size)));
