// DeltaBlue's variables and constraints.

export const REQUIRED = { rank: 0 };
export const PREFERRED = { rank: 1 };
export const STRONG_DEFAULT = { rank: 2 };
export const NORMAL = { rank: 3 };
export const WEAKEST = { rank: 4 };

const isStronger = (a, b) => a.rank < b.rank;
const weakerOf = (a, b) => (isStronger(a, b) ? b : a);

export class Variable {
  constructor(amount) {
    this.amount = amount;
    this.constraints = [];
    this.determinedBy = null;
    this.mark = 0;
    this.walkStrength = WEAKEST;
    this.stays = true;
  }

  yieldsTo(constraint, mark) {
    return this.mark !== mark && isStronger(constraint.strength, this.walkStrength);
  }
}

class Constraint {
  constructor(output, strength) {
    this.strength = strength;
    this.isSatisfied = false;
    this.output = output;
  }

  forEachVariable(action) {
    this.forEachInput(action);
    action(this.output);
  }
}

class UnaryConstraint extends Constraint {
  forEachInput() {}

  everyInput() {
    return true;
  }

  execute() {}

  chooseOutput(mark) {
    this.isSatisfied = this.output.yieldsTo(this, mark);
  }

  recalculate() {
    this.output.walkStrength = this.strength;
    this.output.stays = !this.isEdit();
  }
}

export class Stay extends UnaryConstraint {
  isEdit() {
    return false;
  }
}

export class Edit extends UnaryConstraint {
  isEdit() {
    return true;
  }
}

class BinaryConstraint extends Constraint {
  constructor(source, target) {
    super(target, REQUIRED);
    this.source = source;
    this.target = target;
  }

  isForward() {
    return this.output === this.target;
  }

  input() {
    return this.isForward() ? this.source : this.target;
  }

  forEachInput(action) {
    action(this.input());
  }

  everyInput(test) {
    return test(this.input());
  }

  chooseOutput(mark) {
    const { source, target } = this;
    const backward = source.mark !== mark
      && (target.mark === mark || isStronger(target.walkStrength, source.walkStrength));
    this.output = backward ? source : target;
    this.isSatisfied = this.output.yieldsTo(this, mark);
  }

  recalculate() {
    this.output.walkStrength = weakerOf(this.strength, this.input().walkStrength);
    this.output.stays = this.everyInput((v) => v.stays);
    if (this.output.stays) this.execute();
  }
}

export class Equality extends BinaryConstraint {
  execute() {
    this.output.amount = this.input().amount;
  }
}

export class Scale extends BinaryConstraint {
  constructor(source, factor, offset, target) {
    super(source, target);
    this.factor = factor;
    this.offset = offset;
  }

  forEachInput(action) {
    super.forEachInput(action);
    action(this.factor);
    action(this.offset);
  }

  everyInput(test) {
    return super.everyInput(test) && test(this.factor) && test(this.offset);
  }

  execute() {
    const { source, factor, offset, target } = this;
    if (this.isForward()) target.amount = source.amount * factor.amount + offset.amount;
    else source.amount = Math.floor((target.amount - offset.amount) / factor.amount);
  }
}
