import { measureUnits } from './parts/harness.mjs';

class Disk {
  constructor(width) {
    this.width = width;
    this.below = null;
  }
}

class Towers {
  piles = [null, null, null];
  moves = 0;

  pushDisk(pile, disk) {
    const upper = this.piles[pile];
    if (upper !== null && upper.width <= disk.width) {
      throw new Error('a disk cannot lie on a smaller one');
    }
    disk.below = upper;
    this.piles[pile] = disk;
  }

  popDisk(pile) {
    const disk = this.piles[pile];
    if (disk === null) throw new Error('the pile is empty');
    this.piles[pile] = disk.below;
    disk.below = null;
    return disk;
  }

  moveDisks(disks, source, target) {
    if (disks === 1) {
      this.pushDisk(target, this.popDisk(source));
      this.moves++;
    } else {
      const spare = 3 - source - target;
      this.moveDisks(disks - 1, source, spare);
      this.moveDisks(1, source, target);
      this.moveDisks(disks - 1, spare, target);
    }
  }
}

function countMoves(disks) {
  const towers = new Towers();
  for (let width = disks; width >= 1; width--) towers.pushDisk(0, new Disk(width));
  towers.moveDisks(disks, 0, 1);
  return towers.moves;
}

measureUnits('8191', () => countMoves(13));
