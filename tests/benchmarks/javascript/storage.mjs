import { tabulate } from './parts/arrays.mjs';
import { measureUnits } from './parts/harness.mjs';
import { Random } from './parts/random.mjs';

class Builder {
  leafSizes = new Random();
  nodes = 0;

  buildTree(depth) {
    this.nodes++;
    return depth === 1
      ? new Array((this.leafSizes.next() % 10) + 1)
      : tabulate(4, () => this.buildTree(depth - 1));
  }
}

function countNodes(depth) {
  const builder = new Builder();
  builder.buildTree(depth);
  return builder.nodes;
}

measureUnits('5461', () => countNodes(7));
