import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../support/compile.js';

test('zodEnum adds under 40 kB to an esbuild bundle', () => {
  function sizeWith(imports: string, status: string) {
    const contents = `import * as z from 'zod'; ${imports}
      console.log(z.object({ id: z.string(), status: ${status} }).parse(globalThis.input));`;
    const args = ['--bundle', '--minify', '--format=esm', '--alias:enumerion/zod=./adapters/zod/index.ts'];
    return execFileSync(join(root, 'node_modules/.bin/esbuild'), args, { cwd: root, input: contents }).length;
  }
  const without = sizeWith('', "z.enum(['A', 'B'])");
  const added = sizeWith("import { zodEnum } from 'enumerion/zod';", "zodEnum(['A', 'B'])") - without;
  expect(added).toBeLessThan(40_000);
});
