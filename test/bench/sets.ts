import { EnumSet } from 'enumerion';
import { compare } from './compare.js';
import { enums, sequence, SIZES } from './fixtures.js';

export function sets() {
  const random = sequence();
  // The method has seen enums of every size before it is timed.
  for (let i = 0; i < 1000; i++) for (const type of enums) EnumSet.allOf(type).union(EnumSet.noneOf(type));

  const type = enums[SIZES.indexOf(30)];
  const halves: unknown[][] = Array.from({ length: 1001 }, () => type.values().filter(() => random(2)));
  const ours = halves.map((members) => EnumSet.from(type, members));
  const theirs = halves.map((members) => new Set(members));
  // Every result is kept, so that neither side's allocation can be optimised away.
  compare(
    'EnumSet.union, 30 members',
    () => {
      const unions = new Array(1000);
      for (let i = 0; i < 1000; i++) unions[i] = ours[i]!.union(ours[i + 1]!);
      return unions;
    },
    {
      'copying and filling a Set': {
        target: 0.05,
        run() {
          const unions = new Array(1000);
          for (let i = 0; i < 1000; i++) {
            const union = (unions[i] = new Set(theirs[i]));
            for (const member of theirs[i + 1]!) union.add(member);
          }
          return unions;
        },
      },
    },
    (unions) => unions.map((union) => [...union].map(String).sort()),
  );
}
