// Double dispatch by hand. A material is a superclass, and a form is a mixin.
import { tabulate } from './parts/arrays.mjs';
import { measureUnits } from './parts/harness.mjs';
import { Random } from './parts/random.mjs';

class Body {
  constructor(mass) { this.mass = mass; }
  hitByRock(a) { return 2 * a.mass + this.mass; }
  hitByMetal(a) { return 3 * a.mass + this.mass; }
  hitByIce(a) { return a.mass + 2 * this.mass; }
  hitByGas(a) { return a.mass + this.mass; }
  hitByRockMoon(a) { return this.hitByRock(a); }
  hitByMetalShard(a) { return this.hitByMetal(a); }
  hitByIceDust(a) { return this.hitByIce(a); }
  hitByGasPlanet(a) { return this.hitByGas(a); }
}

class Rock extends Body { collide(b) { return b.hitByRock(this); } }
class Metal extends Body { collide(b) { return b.hitByMetal(this); } }
class Ice extends Body { collide(b) { return b.hitByIce(this); } }
class Gas extends Body { collide(b) { return b.hitByGas(this); } }

const Dust = (Material) => class extends Material {
  hitByRock(a) { return a.mass; }
  hitByIce() { return this.mass; }
  hitByGas() { return 1; }
};

const Shard = (Material) => class extends Material {
  hitByMetal(a) { return 5 * a.mass - this.mass; }
};

const Moon = (Material) => class extends Material {
  hitByMetal(a) { return a.mass * this.mass + 1; }
  hitByIce(a) { return a.mass + 4 * this.mass; }
  hitByGasPlanet(a) { return 9 * a.mass; }
};

const Planet = (Material) => class extends Material {
  hitByRock(a) { return a.mass * this.mass; }
  hitByGas(a) { return this.mass - a.mass; }
};

class RockMoon extends Moon(Rock) {
  collide(b) { return b.hitByRockMoon(this); }
}

class MetalShard extends Shard(Metal) {
  collide(b) { return b.hitByMetalShard(this); }
  hitByMetalShard() { return 0; }
}

class IceDust extends Dust(Ice) {
  collide(b) { return b.hitByIceDust(this); }
}

class IcePlanet extends Planet(Ice) {
  hitByRockMoon(a) { return this.hitByRock(a) + 7; }
}

class GasPlanet extends Planet(Gas) {
  collide(b) { return b.hitByGasPlanet(this); }
  hitByIceDust(a) { return a.mass - 3; }
}

function randomBodies(n) {
  const classes = [
    Dust(Rock), Shard(Rock), RockMoon, Planet(Rock),
    Dust(Metal), MetalShard, Moon(Metal), Planet(Metal),
    IceDust, Shard(Ice), Moon(Ice), IcePlanet,
    Dust(Gas), Shard(Gas), Moon(Gas), GasPlanet,
  ];
  const random = new Random();
  return tabulate(n, () => new classes[random.below(classes.length)](random.below(100) + 1));
}

function totalDamage(bodies) {
  let total = 0;
  for (const a of bodies) for (const b of bodies) total += a.collide(b);
  return total;
}

const swarm = randomBodies(100);
measureUnits('3489359', () => totalDamage(swarm));
