// Compares the built declarations with the reports in test/api. `--update` rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

mkdirSync('build/api', { recursive: true });
for (const [subpath, entry] of Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (!entry.require) continue;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(entry.require.types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2022', module: 'nodenext', types: [] },
          files: [entry.require.types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: subpath === '.' ? 'core' : basename(subpath),
        reportFolder: resolve('test/api'),
        reportTempFolder: resolve('build/api'),
        // The types that exports are made of are part of the promise too.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    printApiReportDiff: true,
  });
  if (!succeeded) process.exitCode = 1;
}
