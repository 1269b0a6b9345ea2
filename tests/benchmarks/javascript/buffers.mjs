import { measureUnits } from './parts/harness.mjs';
import { Random } from './parts/random.mjs';

class BoundedBuffer {
  constructor(slots) {
    this.ring = new Array(slots).fill(0);
    this.oldest = 0;
    this.level = 0;
  }

  hasItems() {
    return this.level > 0;
  }

  hasRoom() {
    return this.level < this.ring.length;
  }

  put(item) {
    this.ring[(this.oldest + this.level) % this.ring.length] = item;
    this.level++;
  }

  take() {
    const item = this.ring[this.oldest];
    this.oldest = (this.oldest + 1) % this.ring.length;
    this.level--;
    return item;
  }
}

class Pipeline {
  produced = 0;
  consumed = 0;
  starved = 0;
  blocked = 0;

  produce(target) {
    if (target.hasRoom()) target.put(++this.produced);
    else this.blocked++;
  }

  relay(source, target) {
    if (!source.hasItems()) this.starved++;
    else if (target.hasRoom()) target.put(source.take());
    else this.blocked++;
  }

  consume(source) {
    if (source.hasItems()) this.consumed += source.take();
    else this.starved++;
  }
}

function simulate(steps) {
  const p = new Pipeline();
  const buffers = [4, 1, 8, 2, 5, 3, 6].map((slots) => new BoundedBuffer(slots));
  const random = new Random();
  for (let i = 0; i < steps; i++) {
    const stage = random.below(buffers.length + 1);
    if (stage === 0) p.produce(buffers[0]);
    else if (stage === buffers.length) p.consume(buffers[stage - 1]);
    else p.relay(buffers[stage - 1], buffers[stage]);
  }
  return [p.produced, p.consumed, p.starved, p.blocked].join(' ');
}

measureUnits('605 175528 3556 1659', () => simulate(10000));
