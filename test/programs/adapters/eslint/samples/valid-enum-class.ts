import { Enum } from 'enumerion';
import * as library from 'enumerion';
import { Status, Symbolic } from './enums.js';
import { Base } from './renamed.js';

export class Unsealed /* report: unsealed */ extends Base<typeof Unsealed> {
  static readonly A = new Unsealed();
  static {
    Object.seal(this);
  }
}

export abstract class Subclassed /* report: unsealed */ extends Symbolic<typeof Subclassed> {
  static readonly A: Subclassed = new (class extends Subclassed {})('a');
}

export class Writable extends library.Enum<typeof Writable> {
  static A = new Writable(); // report: writable
  public static B = Writable.make(); // report: writable
  static {
    this.seal();
  }
  static current = Writable.A; // report: secondName
  static parsed = Writable.parse('A'); // report: secondName
  static readonly TYPED: Writable = this.B; // report: secondName
  static get first() /* report: secondName */ {
    return Writable.A;
  }
  static status = Status.PAID;
  private static make() {
    return new Writable();
  }
}

export class Assigned extends Enum<typeof Assigned> {
  static DEFAULT: Assigned; // report: secondName
  static readonly A = new Assigned();
  private static readonly B = new Assigned(); // report: hidden
  static {
    this.DEFAULT = this.B;
    this.seal();
  }
}

export class Copied extends Enum<typeof Status /* report: otherClass */> {
  static readonly A = new Copied();
  static {
    this.seal();
  }
}

export class CopiedBelow extends Symbolic<typeof Status /* report: otherClass */> {
  static readonly A = new CopiedBelow('a');
  static {
    this.seal();
  }
}

export class NoTypeof extends Enum<NoTypeof /* report: otherClass */> {
  static readonly A = new NoTypeof();
  static {
    this.seal();
  }
}

// Correct
export class SealedAfter extends Enum {
  static readonly A = new SealedAfter();
  static readonly DEFAULT = this.A;
}
SealedAfter.seal();

export class SealedInField extends Enum {
  static readonly A = new SealedInField();
  static readonly _ = this.seal();
}

export class SealedThroughSuper extends Enum {
  static readonly A = new SealedThroughSuper();
  static {
    super.seal();
  }
}

const finish = (type: { prototype: unknown; seal(): void }) => type.seal();
export class SealedByHelper extends Enum {
  static readonly A = new SealedByHelper();
  static {
    finish(this);
  }
}

abstract class Tagged<Tag, C> extends Enum<C> {
  declare tag: Tag;
}
export class SecondArgument extends Tagged<typeof Status, typeof SecondArgument> {
  static readonly A = new SecondArgument();
  static {
    this.seal();
  }
}

export const Expression = class Inner extends Enum<typeof Inner> {
  static readonly A = new Inner();
  static {
    this.seal();
  }
  constructor() {
    super();
  }
};

export class Singleton {
  static instance = new Singleton();
}

export declare class Ambient extends Enum<typeof Ambient> {
  static readonly A: Ambient;
}
