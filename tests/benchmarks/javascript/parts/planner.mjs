// DeltaBlue's planner, which keeps the constraints satisfied as they come and go.
import { REQUIRED, WEAKEST } from './constraints.mjs';
import { assert } from './harness.mjs';

function forEachConsumer(variable, action) {
  for (const c of variable.constraints) {
    if (c !== variable.determinedBy && c.isSatisfied) action(c);
  }
}

function workThrough(start, visit) {
  const toDo = [start];
  while (toDo.length > 0) visit(toDo.pop(), toDo);
}

function pushConsumers(toDo, variable) {
  forEachConsumer(variable, (c) => toDo.push(c));
}

function satisfy(c, mark) {
  c.chooseOutput(mark);
  if (!c.isSatisfied) {
    assert(c.strength !== REQUIRED, 'a required constraint cannot be satisfied');
    return null;
  }
  c.forEachInput((v) => { v.mark = mark; });
  const overridden = c.output.determinedBy;
  if (overridden !== null) overridden.isSatisfied = false;
  c.output.determinedBy = c;
  workThrough(c, (d, toDo) => {
    assert(d.output.mark !== mark, 'the constraints form a cycle');
    d.recalculate();
    pushConsumers(toDo, d.output);
  });
  c.output.mark = mark;
  return overridden;
}

function freeOutput(c) {
  const unsatisfied = [];
  c.output.determinedBy = null;
  c.output.walkStrength = WEAKEST;
  c.output.stays = true;
  workThrough(c, (d, toDo) => {
    for (const e of d.output.constraints) if (!e.isSatisfied) unsatisfied.push(e);
    forEachConsumer(d.output, (e) => {
      e.recalculate();
      toDo.push(e);
    });
  });
  return unsatisfied;
}

export class Planner {
  lastMark = 0;

  enforce(c) {
    const mark = ++this.lastMark;
    let unsatisfied = c;
    while (unsatisfied !== null) unsatisfied = satisfy(unsatisfied, mark);
  }

  add(c) {
    c.forEachVariable((v) => v.constraints.push(c));
    this.enforce(c);
  }

  remove(c) {
    c.forEachVariable((v) => assert(v.constraints.pop() === c, 'removed out of turn'));
    if (c.isSatisfied) {
      c.isSatisfied = false;
      for (const d of freeOutput(c).sort((a, b) => a.strength.rank - b.strength.rank)) this.enforce(d);
    }
  }

  planFor(edit) {
    const mark = ++this.lastMark;
    const isKnown = (v) => v.mark === mark || v.stays || v.determinedBy === null;
    const plan = [];
    if (edit.isSatisfied) {
      workThrough(edit, (c, toDo) => {
        if (c.output.mark !== mark && c.everyInput(isKnown)) {
          plan.push(c);
          c.output.mark = mark;
          pushConsumers(toDo, c.output);
        }
      });
    }
    return plan;
  }
}
