import { tabulate } from './parts/arrays.mjs';
import { measureUnits } from './parts/harness.mjs';
import { Random } from './parts/random.mjs';

const WALL = 500;

class Ball {
  constructor(random) {
    this.x = random.next() % WALL;
    this.y = random.next() % WALL;
    this.vx = (random.next() % 300) - 150;
    this.vy = (random.next() % 300) - 150;
  }

  bounce() {
    let touched = false;
    this.x += this.vx;
    this.y += this.vy;
    if (this.x > WALL) { this.x = WALL; this.vx = -Math.abs(this.vx); touched = true; }
    if (this.x < 0) { this.x = 0; this.vx = Math.abs(this.vx); touched = true; }
    if (this.y > WALL) { this.y = WALL; this.vy = -Math.abs(this.vy); touched = true; }
    if (this.y < 0) { this.y = 0; this.vy = Math.abs(this.vy); touched = true; }
    return touched;
  }
}

function countBounces() {
  const random = new Random();
  const balls = tabulate(100, () => new Ball(random));
  let bounces = 0;
  for (let tick = 0; tick < 50; tick++) {
    for (const ball of balls) if (ball.bounce()) bounces++;
  }
  return bounces;
}

measureUnits('1331', countBounces);
