import { measureUnits } from './parts/harness.mjs';
import { Random } from './parts/random.mjs';

const MODULUS = 10007;

class Leaf {
  nodeCount() { return 1; }
  simplified() { return this; }
}

class Unknown extends Leaf {
  isConstant() { return false; }
  valueAt(x) { return x; }
  derivative() { return new Num(1); }
}

class Num extends Leaf {
  constructor(n) {
    super();
    this.amount = n % MODULUS;
  }

  isConstant() { return true; }
  valueAt() { return this.amount; }
  derivative() { return new Num(0); }
}

class Square {
  constructor(base) { this.base = base; }
  isConstant() { return false; }
  nodeCount() { return 1 + this.base.nodeCount(); }
  derivative() { return new Product(new Product(new Num(2), this.base), this.base.derivative()); }
  simplified() { return squared(this.base.simplified()); }

  valueAt(x) {
    const value = this.base.valueAt(x);
    return (value * value) % MODULUS;
  }
}

class Binary {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  isConstant() { return false; }
  nodeCount() { return 1 + this.left.nodeCount() + this.right.nodeCount(); }
}

class Sum extends Binary {
  valueAt(x) { return (this.left.valueAt(x) + this.right.valueAt(x)) % MODULUS; }
  derivative() { return new Sum(this.left.derivative(), this.right.derivative()); }
  simplified() { return plus(this.left.simplified(), this.right.simplified()); }
}

class Product extends Binary {
  valueAt(x) { return (this.left.valueAt(x) * this.right.valueAt(x)) % MODULUS; }
  simplified() { return times(this.left.simplified(), this.right.simplified()); }

  derivative() {
    const { left, right } = this;
    return new Sum(new Product(left.derivative(), right), new Product(left, right.derivative()));
  }
}

const UNKNOWN = new Unknown();

function plus(a, b) {
  if (a.isConstant()) {
    if (b.isConstant()) return new Num(a.amount + b.amount);
    if (a.amount === 0) return b;
  } else if (b.isConstant() && b.amount === 0) {
    return a;
  }
  return new Sum(a, b);
}

function times(a, b) {
  if (a.isConstant()) {
    if (b.isConstant()) return new Num(a.amount * b.amount);
    if (a.amount === 0) return a;
    if (a.amount === 1) return b;
  } else if (b.isConstant()) {
    if (b.amount === 0) return b;
    if (b.amount === 1) return a;
  }
  return new Product(a, b);
}

function squared(e) {
  return e.isConstant() ? new Num(e.amount * e.amount) : new Square(e);
}

function randomExpr(random, depth) {
  const choice = random.below(8);
  if (depth === 0) return choice < 4 ? new Num(choice) : UNKNOWN;
  const operand = randomExpr(random, depth - 1);
  if (choice === 0) return new Square(operand);
  return new (choice < 5 ? Sum : Product)(operand, randomExpr(random, depth - 1));
}

function thirdDerivative(polynomial) {
  let e = polynomial.simplified();
  for (let i = 0; i < 3; i++) e = e.derivative().simplified();
  return `${e.nodeCount()} nodes, value ${e.valueAt(3)}`;
}

const polynomial = randomExpr(new Random(), 7);
measureUnits('5393 nodes, value 7139', () => thirdDerivative(polynomial));
