import { measureUnits } from './parts/harness.mjs';

class Board {
  freeRows = new Array(8).fill(true);
  freeRising = new Array(15).fill(true);
  freeFalling = new Array(15).fill(true);
  queenRows = new Array(8).fill(-1);

  isFree(row, column) {
    return this.freeRows[row] && this.freeRising[column + row] && this.freeFalling[column - row + 7];
  }

  setFree(row, column, free) {
    this.freeRows[row] = free;
    this.freeRising[column + row] = free;
    this.freeFalling[column - row + 7] = free;
  }

  placeQueens(column) {
    for (let row = 0; row < 8; row++) {
      if (this.isFree(row, column)) {
        this.queenRows[column] = row;
        this.setFree(row, column, false);
        if (column === 7 || this.placeQueens(column + 1)) return true;
        this.setFree(row, column, true);
      }
    }
    return false;
  }
}

function countSolved(boards) {
  let solved = 0;
  for (let i = 0; i < boards; i++) if (new Board().placeQueens(0)) solved++;
  return solved;
}

measureUnits('10', () => countSolved(10));
