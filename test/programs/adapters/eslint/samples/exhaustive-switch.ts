import { enrich, Enum } from 'enumerion';
import { Region } from './compiled.js';
import { Channel, Day, Operation, Plan, Plans, Status, type Symbolic } from './enums.js';
import * as model from './enums.js';

declare const status: Status, maybe: Status | null, other: Status, either: Status | Channel, day: Day, plan: Plan;
declare const region: Region, operation: Operation, base: Symbolic<unknown>;
const { PENDING, PAID: SETTLED } = Status;
const FINAL = Status.SHIPPED;
let flag = false;

class Untyped extends Enum {
  static readonly A = new Untyped();
  static readonly B = new Untyped();
  static {
    this.seal();
  }
  describe() {
    switch (this as Untyped /* report: missing */) {
      case Untyped.A:
    }
  }
}

switch (status /* report: missing */) {
  case Status.PENDING:
  case Status.PAID:
}
switch (maybe /* report: missing */) {
  case null:
  case model.Status.PAID:
}
switch (status /* report: missing */) {
  case Status.DEFAULT:
  case PENDING:
  case SETTLED:
}
switch (status /* report: missing */) {
  case Status.LAST:
  case FINAL:
  case Status['PAID']:
}
switch (either /* report: missing */) {
  case Status.PENDING:
  case Status.PAID:
  case Status.SHIPPED:
  case Channel.Email:
}
switch (day /* report: missing */) {
  case Day.MON:
}
switch (region /* report: missing */) {
  case Region.EU:
}
switch (operation /* report: missing */) {
  case Operation.PLUS:
}
switch (Plans.fromValue(plan) /* report: missing */) {
  case Plans.Pro:
}

export function afterConditions(state: Status, order: { state: Status }) {
  if (state === Status.PENDING && flag) return;
  if (state === Status.PAID) flag = false;
  if (other === Status.PAID) return;
  switch (state /* report: missing */) {
    case Status.SHIPPED:
    case Status.PAID:
      flag = true;
  }
  if (order.state === Status.PENDING) return;
  switch (order.state /* report: missing */) {
    case Status.PAID:
  }
  order.state = state;
  switch (order.state /* report: missing */) {
    case Status.PAID:
    case Status.SHIPPED:
  }
}

// Correct
export function afterExits(a: Status, b: Status | null, c: Status, d: Status, all: Status[]) {
  if (a === Status.PENDING) throw new Error();
  else if (Status.PAID === a) return;
  switch (a) {
    case Status.SHIPPED:
  }
  if (!b || b.isOneOf('PENDING', Status.PAID)) {
    return;
  }
  switch (b) {
    case Status.SHIPPED:
  }
  if (c !== Status.PENDING && flag) {
    switch (c) {
      case Status.PAID:
      case Status.SHIPPED:
    }
  }
  if (d.name === 'PENDING') {
    flag = true;
  } else {
    switch (d) {
      case Status.PAID:
      case Status.SHIPPED:
    }
  }
  for (const item of all) {
    if (!item.isOneOf(Status.PAID)) continue;
    switch (item) {
      case Status.PAID:
    }
  }
}
const Levels = enrich('Levels', { Low: 0, High: 1, Default: 0 } as const, { Low: {}, High: {}, Default: {} });
switch (Levels.fromValue(0)) {
  case Levels.Default:
  case Levels.High:
}
switch (maybe) {
  case Status.DEFAULT:
  case SETTLED:
  case FINAL:
}
switch (status) {
  case Status.PAID:
  default:
}
switch (status) {
  case other:
}
switch (day) {
  case Day.MON:
  case Day.TUE:
}
switch (region) {
  case Region.EU:
  case Region.US:
}
switch (region) {
  case Region.HOME:
  case Region.US:
}
switch (base) {
  case Operation.PLUS:
}
switch (status.name) {
  case 'PAID':
}
switch (plan) {
  case Plan.Pro:
}
