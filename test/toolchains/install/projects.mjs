// Projects that people have. `loaded` lists the import paths that must load there.
// `refused` lists those that must fail, each with the package that the error must name.

const nest = (version, swagger) => ({
  '@nestjs/common': version,
  '@nestjs/core': version,
  '@nestjs/swagger': swagger,
  'reflect-metadata': '0.1.14',
  rxjs: '7.8.2',
});

export const TOO_OLD = {
  name: 'frameworks that are too old',
  dependencies: {
    ...nest('9.4.3', '6.3.0'),
    'class-transformer': '0.4.0',
    'class-validator': '0.13.2',
    'drizzle-orm': '0.29.5',
    graphql: '14.7.0',
    jiti: '1.21.7',
    typeorm: '0.2.45',
    zod: '3.22.4',
  },
  loaded: ['sql'],
  refused: {
    decorators: 'class-transformer',
    'class-validator': 'class-transformer',
    drizzle: 'drizzle-orm',
    graphql: 'graphql',
    nestjs: '@nestjs/common',
    'nestjs-graphql': '@nestjs/common',
    typeorm: 'typeorm',
    zod: 'zod',
  },
};

/** It does not list class-transformer, which the install must bring. */
export const AT_THE_EDGES = {
  name: 'the oldest supported frameworks, Swagger 7 and a prerelease of Drizzle',
  dependencies: {
    ...nest('10.0.0', '7.4.2'),
    'class-validator': '0.13.2',
    'drizzle-orm': '1.0.0-rc.6',
    graphql: '15.10.1',
    typeorm: '0.3.20',
    zod: '4.2.0',
  },
  loaded: ['decorators', 'class-validator', 'drizzle', 'graphql', 'typeorm', 'zod'],
  refused: { nestjs: '@nestjs/swagger' },
};

/** This class-transformer lacks a file that the decorators import, and this Zod has `zod/v4` without codecs. */
export const MISSING_PARTS = {
  name: 'class-transformer 0.3, class-validator 0.12 and Zod 3.25',
  dependencies: { 'class-transformer': '0.3.1', 'class-validator': '0.12.2', zod: '3.25.76' },
  loaded: [],
  refused: { decorators: 'class-transformer', 'class-validator': 'class-validator', zod: 'zod' },
};
