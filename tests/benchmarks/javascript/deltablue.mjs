import { tabulate } from './parts/arrays.mjs';
import {
  Edit, Equality, NORMAL, PREFERRED, STRONG_DEFAULT, Scale, Stay, Variable,
} from './parts/constraints.mjs';
import { assert, measureUnits } from './parts/harness.mjs';
import { Planner } from './parts/planner.mjs';

function editing(planner, variable, session) {
  const edit = new Edit(variable, PREFERRED);
  planner.add(edit);
  const plan = planner.planFor(edit);
  session((n) => {
    variable.amount = n;
    for (const c of plan) c.execute();
  });
  planner.remove(edit);
}

function change(planner, variable, n) {
  editing(planner, variable, (assign) => {
    for (let i = 0; i < 10; i++) assign(n);
  });
}

function chainTest(n) {
  const planner = new Planner();
  const chain = tabulate(n + 1, () => new Variable(0));
  for (let i = 0; i < n; i++) planner.add(new Equality(chain[i], chain[i + 1]));
  planner.add(new Stay(chain[n], STRONG_DEFAULT));
  editing(planner, chain[0], (assign) => {
    for (let i = 0; i < 100; i++) {
      assign(i);
      assert(chain[n].amount === i, 'the chain is broken');
    }
  });
  return chain[n].amount;
}

function projectionTest(n) {
  const planner = new Planner();
  const times = new Variable(10);
  const plus = new Variable(1000);
  const sources = tabulate(n, (i) => new Variable(i));
  const targets = tabulate(n, (i) => new Variable(i));
  for (let i = 0; i < n; i++) {
    planner.add(new Stay(sources[i], NORMAL));
    planner.add(new Scale(sources[i], times, plus, targets[i]));
  }
  change(planner, sources[n - 1], 17);
  assert(targets[n - 1].amount === 1170, 'the target did not follow');
  change(planner, targets[n - 1], 1050);
  assert(sources[n - 1].amount === 5, 'the source did not follow');
  change(planner, times, 5);
  for (let i = 0; i < n - 1; i++) assert(targets[i].amount === i * 5 + 1000, 'the factor was lost');
  change(planner, plus, 2000);
  for (let i = 0; i < n - 1; i++) assert(targets[i].amount === i * 5 + 2000, 'the offset was lost');
  return targets[n - 1].amount;
}

measureUnits('2124', () => chainTest(100) + projectionTest(100));
