import { measureUnits } from './parts/harness.mjs';

const WORKER = 1;
const HANDLER_A = 2;
const HANDLER_B = 3;
const DEVICE_A = 4;
const DEVICE_B = 5;

const PAYLOAD_LENGTH = 4;

class Packet {
  constructor(link, address, isWork) {
    this.link = link;
    this.address = address;
    this.isWork = isWork;
    this.datum = 0;
    this.payload = new Array(PAYLOAD_LENGTH).fill(0);
  }
}

function appended(head, packet) {
  if (head === null) {
    packet.link = null;
    return packet;
  }
  head.link = appended(head.link, packet);
  return head;
}

class Scheduler {
  tasks = [];
  highest = null;
  queued = 0;
  holds = 0;

  install(task, packets, waiting) {
    task.identity = this.tasks.length;
    task.priority = 1000 * task.identity;
    task.lower = this.highest;
    task.inbox = packets;
    task.isWaiting = waiting;
    this.tasks.push(task);
    this.highest = task;
  }

  hold(task) {
    this.holds++;
    task.isHeld = true;
    return task.lower;
  }

  release(current, held) {
    const task = this.tasks[held];
    task.isHeld = false;
    return task.priority > current.priority ? task : current;
  }

  deliver(sender, packet) {
    const task = this.tasks[packet.address];
    const wasIdle = task.inbox === null;
    this.queued++;
    packet.address = sender.identity;
    task.inbox = appended(task.inbox, packet);
    return wasIdle && task.priority > sender.priority ? task : sender;
  }
}

class Task {
  identity = 0;
  priority = 0;
  lower = null;
  inbox = null;
  isWaiting = false;
  isHeld = false;

  suspend() {
    this.isWaiting = true;
    return this;
  }

  takeTurn(scheduler) {
    if (this.isHeld) return this.lower;
    if (!this.isWaiting) return this.run(scheduler, null);
    const packet = this.inbox;
    if (packet === null) return this.lower;
    this.inbox = packet.link;
    this.isWaiting = false;
    return this.run(scheduler, packet);
  }
}

class Idler extends Task {
  constructor(turns) {
    super();
    this.turnsLeft = turns;
    this.shiftRegister = 1;
  }

  run(scheduler) {
    if (--this.turnsLeft === 0) return scheduler.hold(this);
    const bits = this.shiftRegister;
    if ((bits & 1) === 0) {
      this.shiftRegister = bits >> 1;
      return scheduler.release(this, DEVICE_A);
    }
    this.shiftRegister = (bits >> 1) ^ 0xd008;
    return scheduler.release(this, DEVICE_B);
  }
}

class Worker extends Task {
  destination = HANDLER_A;
  letter = 0;

  run(scheduler, packet) {
    if (packet === null) return this.suspend();
    this.destination = this.destination === HANDLER_A ? HANDLER_B : HANDLER_A;
    packet.address = this.destination;
    packet.datum = 0;
    for (let i = 0; i < PAYLOAD_LENGTH; i++) {
      this.letter = (this.letter % 26) + 1;
      packet.payload[i] = 64 + this.letter;
    }
    return scheduler.deliver(this, packet);
  }
}

class Handler extends Task {
  work = null;
  carriers = null;

  run(scheduler, packet) {
    if (packet !== null) {
      if (packet.isWork) this.work = appended(this.work, packet);
      else this.carriers = appended(this.carriers, packet);
    }
    const job = this.work;
    if (job === null) return this.suspend();
    if (job.datum >= PAYLOAD_LENGTH) {
      this.work = job.link;
      return scheduler.deliver(this, job);
    }
    const carrier = this.carriers;
    if (carrier === null) return this.suspend();
    this.carriers = carrier.link;
    carrier.datum = job.payload[job.datum++];
    return scheduler.deliver(this, carrier);
  }
}

class Device extends Task {
  pending = null;

  run(scheduler, packet) {
    if (packet !== null) {
      this.pending = packet;
      return scheduler.hold(this);
    }
    const finished = this.pending;
    if (finished === null) return this.suspend();
    this.pending = null;
    return scheduler.deliver(this, finished);
  }
}

function packets(n, address, isWork) {
  return n === 0 ? null : new Packet(packets(n - 1, address, isWork), address, isWork);
}

function schedule(idleTurns) {
  const scheduler = new Scheduler();
  scheduler.install(new Idler(idleTurns), null, false);
  scheduler.install(new Worker(), packets(2, WORKER, true), true);
  scheduler.install(new Handler(), packets(3, DEVICE_A, false), true);
  scheduler.install(new Handler(), packets(3, DEVICE_B, false), true);
  scheduler.install(new Device(), null, true);
  scheduler.install(new Device(), null, true);
  let current = scheduler.highest;
  while (current !== null) current = current.takeTurn(scheduler);
  return `${scheduler.queued} queued, ${scheduler.holds} holds`;
}

measureUnits('23246 queued, 9297 holds', () => schedule(10000));
