import { checked, measure, noCheckValue } from './parts/harness.mjs';

const EXPECTED = {
  100: '-0.1690507623824094',
  10000: '-0.16901644126443094',
  250000: '-0.1690859889909308',
};
const SOLAR_MASS = 4 * Math.PI * Math.PI;
const DAYS_PER_YEAR = 365.24;

class Body {
  constructor(place, daily, suns) {
    [this.x, this.y, this.z] = place;
    [this.vx, this.vy, this.vz] = daily.map((v) => v * DAYS_PER_YEAR);
    this.mass = suns * SOLAR_MASS;
  }
}

function solarSystem() {
  const sun = new Body([0, 0, 0], [0, 0, 0], 1);
  const bodies = [
    sun,
    new Body([4.84143144246472082945, -1.16032004402742839362, -1.03622044471123109494e-1],
      [1.66007664274403694959e-3, 7.69901118419740425025e-3, -6.90460016972063023554e-5],
      9.54791938424326609124e-4),
    new Body([8.34336671824457987790, 4.12479856412430479374, -4.03523417114321381099e-1],
      [-2.76742510726862411081e-3, 4.99852801234917238946e-3, 2.30417297573763929463e-5],
      2.85885980666130812119e-4),
    new Body([1.28943695621391310164e1, -1.51111514016986312525e1, -2.23307578892655734398e-1],
      [2.96460137564761618037e-3, 2.37847173959480950187e-3, -2.96589568540237556131e-5],
      4.36624404335156298062e-5),
    new Body([1.53796971148509165498e1, -2.59193146099879641146e1, 1.79258772950371181757e-1],
      [2.68067772490389322511e-3, 1.62824170038242295431e-3, -9.51592254519715870971e-5],
      5.15138902046611451304e-5),
  ];
  const momentum = (velocity) => bodies.reduce((total, b) => total + velocity(b) * b.mass, 0);
  sun.vx = -momentum((b) => b.vx) / SOLAR_MASS;
  sun.vy = -momentum((b) => b.vy) / SOLAR_MASS;
  sun.vz = -momentum((b) => b.vz) / SOLAR_MASS;
  return bodies;
}

function attract(a, b, dt) {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const dz = a.z - b.z;
  const squared = dx * dx + dy * dy + dz * dz;
  const pull = dt / (squared * Math.sqrt(squared));
  a.vx -= dx * b.mass * pull;
  a.vy -= dy * b.mass * pull;
  a.vz -= dz * b.mass * pull;
  b.vx += dx * a.mass * pull;
  b.vy += dy * a.mass * pull;
  b.vz += dz * a.mass * pull;
}

function advance(bodies, dt) {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    for (let j = i + 1; j < bodies.length; j++) attract(a, bodies[j], dt);
  }
  for (const b of bodies) {
    b.x += dt * b.vx;
    b.y += dt * b.vy;
    b.z += dt * b.vz;
  }
}

const square = (n) => n * n;

const distance = (a, b) => Math.sqrt(square(a.x - b.x) + square(a.y - b.y) + square(a.z - b.z));

function energy(bodies) {
  let total = 0;
  bodies.forEach((a, i) => {
    total += 0.5 * a.mass * (square(a.vx) + square(a.vy) + square(a.vz));
    for (const b of bodies.slice(i + 1)) total -= (a.mass * b.mass) / distance(a, b);
  });
  return total;
}

function energyAfter(steps) {
  const bodies = solarSystem();
  for (let i = 0; i < steps; i++) advance(bodies, 0.01);
  return energy(bodies);
}

measure(100, (steps) => checked(energyAfter(steps), EXPECTED[steps] ?? noCheckValue(steps)));
