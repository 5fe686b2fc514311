// A NestJS application that keeps members in its typed configuration compiles in time, and runs.
import { enterCopyOf, npm, run, tarball } from '../support.mjs';
import { tsc, TYPESCRIPTS } from '../typescript.mjs';

enterCopyOf(import.meta.dirname);
npm(['ci']);
npm(['install', '--no-save', tarball()]);

for (const version of TYPESCRIPTS) {
  const options = { types: ['node'], skipLibCheck: true, experimentalDecorators: true, emitDecoratorMetadata: true };
  tsc(version, ['main.ts'], { ...options, outDir: version });
  run(process.execPath, [`${version}/main.js`], { env: { ...process.env, STAGE: 'test' }, timeout: 60_000 });
}
console.log(`The application compiles and runs under ${TYPESCRIPTS.join(', ')}.`);
