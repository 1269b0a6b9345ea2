import { tabulate } from './parts/arrays.mjs';
import { measureUnits } from './parts/harness.mjs';

class Permuter {
  constructor(n) {
    this.slots = tabulate(n, (i) => i);
    this.calls = 0;
  }

  exchange(i, j) {
    const saved = this.slots[i];
    this.slots[i] = this.slots[j];
    this.slots[j] = saved;
  }

  permute(n) {
    this.calls++;
    if (n > 0) {
      this.permute(n - 1);
      for (let i = n - 1; i >= 0; i--) {
        this.exchange(n - 1, i);
        this.permute(n - 1);
        this.exchange(n - 1, i);
      }
    }
  }
}

function countCalls(n) {
  const permuter = new Permuter(n);
  permuter.permute(n);
  return permuter.calls;
}

measureUnits('8660', () => countCalls(6));
