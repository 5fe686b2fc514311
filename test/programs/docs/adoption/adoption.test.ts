// One application in three versions: with TypeScript enums, converted to classes without care, and fixed.
import enumerion from 'enumerion/eslint';
import { markedIn, reportedIn } from '../../adapters/eslint/markers.js';
import { projectOf } from '../../adapters/eslint/project.js';
import { openRaw } from '../../../support/raw-database.js';
import * as converted from './converted/app.js';
import { Role } from './converted/enums.js';
import * as fixed from './fixed/app.js';
import * as original from './original/app.js';

const filesOf = (version: string) =>
  ['enums', 'app'].map((name) => `test/programs/docs/adoption/${version}/${name}.ts`);

/** Code that only a wrongly declared class lets through. */
const misuseOf = (version: string) => `import { Driver, Role } from './${version}/enums.js';
  Role.Admin = Role.Customer;
  export const name: 'InApp' | 'Email' | 'Sms' = Driver.S3.name;`;

const project = projectOf(['original', 'converted', 'fixed'].flatMap(filesOf), {
  'test/programs/docs/adoption/misuse-converted.ts': misuseOf('converted'),
  'test/programs/docs/adoption/misuse-fixed.ts': misuseOf('fixed'),
});

/** Uses every part of a version, and gives all that it stored, sent and answered. */
async function exercise({ createApp }: typeof original | typeof converted | typeof fixed) {
  const db = await openRaw();
  await db.query('CREATE TABLE users (email, role, channel, plan)');
  const sent: string[] = [];
  const app = createApp({
    env: { DRIVER: 's3' },
    query: db.query,
    publish: (topic, body) => sent.push(`${topic} ${body}`),
  });

  await app.seed();
  app.welcome();
  const answers = {
    registration: await app.register({ email: 'new@example.com', channel: 'in_app' }),
    registrationByKey: await app.register({ email: 'key@example.com', channel: 'InApp' }),
    isChannel: app.isChannel('in_app'),
    uploadUrl: app.uploadUrl(),
    profile: app.profile(),
    isDark: app.isDark(),
  };
  const rows = await db.query('SELECT * FROM users');
  await db.close();
  return { outcome: { ...answers, rows, sent }, settings: app.settings };
}

describe('with TypeScript enums', () => {
  test.each(filesOf('original'))('%s compiles and gets no report', (file) => {
    expect(project.typeErrorsIn(file)).toEqual([]);
    expect(project.lint(file)).toEqual([]);
  });

  test('it stores and sends values', async () => {
    const { outcome, settings } = await exercise(original);
    expect(outcome).toEqual({
      registration: 201,
      registrationByKey: 422,
      isChannel: true,
      uploadUrl: 's3://uploads',
      profile: '{"email":"","role":2}',
      isDark: true,
      rows: [
        { email: 'admin@example.com', role: 1, channel: 'in_app', plan: 'free_trial' },
        { email: 'new@example.com', role: 2, channel: 'in_app', plan: 'free_trial' },
      ],
      sent: ['notify.in_app {"text":"Welcome"}', 'gateway Welcome'],
    });
    expect(settings()).toBe('{"theme":"dark"}');
  });
});

describe('converted without care', () => {
  let result: Awaited<ReturnType<typeof exercise>>;
  beforeAll(async () => (result = await exercise(converted)));

  test.each(filesOf('converted'))('%s compiles, and each hazard in it is reported', (file) => {
    expect(project.typeErrorsIn(file)).toEqual([]);
    expect(reportedIn(project.lint(file))).toEqual(markedIn(project.textOf(file)));
  });

  test('every rule has a hazard to report', () => {
    const reporting = filesOf('converted').flatMap((file) => project.lint(file).map(({ ruleId }) => ruleId));
    // Code that was written for TypeScript enums has no EnumSet.
    const rules = Object.keys(enumerion.configs.recommended.rules).filter((rule) => !rule.endsWith('use-set-result'));
    expect(new Set(reporting)).toEqual(new Set(rules));
  });

  test('a cast chooses the wrong uploader', () => {
    expect(result.outcome.uploadUrl).toBe('file:///uploads');
  });

  test('a class used as an enum object refuses valid input', () => {
    expect(result.outcome.registration).toBe(422);
    expect(result.outcome.isChannel).toBe(false);
  });

  test('coercion stores the ordinal and the name, and sends to another topic', () => {
    expect(result.outcome.rows[0].role).toBe(0);
    expect(result.outcome.rows[0].channel).toBe('InApp');
    expect(result.outcome.sent[0]).toBe('notify.InApp {"text":"Welcome"}');
  });

  test('a cloned member equals no member', () => {
    expect(result.outcome.isDark).toBe(false);
  });

  test('a missing case drops the text message', () => {
    expect(result.outcome.sent).toHaveLength(1);
  });

  test('a column without the as option stores the key', () => {
    expect(result.outcome.rows[0].plan).toBe('FreeTrial');
  });

  test('an unsealed class fails when a member is first sent', () => {
    expect(result.settings).toThrow('seal()');
  });

  test('the compiler allows assigning to a member, and gives it the names of another enum', () => {
    expect(project.typeErrorsIn('test/programs/docs/adoption/misuse-converted.ts')).toEqual([]);
    expect(() => (Role.Admin = Role.Customer)).toThrow(TypeError);
  });

  test('an undecorated field is sent as an object', () => {
    expect(JSON.parse(result.outcome.profile).role).toMatchObject({ id: 2, name: 'Customer' });
  });
});

describe('fixed', () => {
  test.each(filesOf('fixed'))('%s compiles and gets no report', (file) => {
    expect(project.typeErrorsIn(file)).toEqual([]);
    expect(project.lint(file)).toEqual([]);
  });

  test('the compiler refuses the misuse', () => {
    const [assignment, name] = project.typeErrorsIn('test/programs/docs/adoption/misuse-fixed.ts');
    expect(assignment).toContain('read-only');
    expect(name).toContain('is not assignable');
  });

  test('it stores and sends the same bytes as with TypeScript enums', async () => {
    const before = await exercise(original);
    const after = await exercise(fixed);
    expect(JSON.stringify(after.outcome)).toBe(JSON.stringify(before.outcome));
    expect(after.settings()).toBe(before.settings());
  });
});
