import { enrich, enumOf, type MemberOf } from 'enumerion';
import { expectTypeOf } from 'expect-type';

enum Channel {
  InApp = 'in_app',
  Email = 'email',
}
const labels = { InApp: { label: 'In app' }, Email: { label: 'E-mail' } };

export const Channels = enrich('Channel', Channel, labels, { transitions: { InApp: ['Email'], Email: [] } });
export type Channels = MemberOf<typeof Channels>;

expectTypeOf(Channels.Email.value).toEqualTypeOf<Channel>();
expectTypeOf(Channels.Email.name).toEqualTypeOf<'InApp' | 'Email'>();
expectTypeOf(Channels.fromValue(Channel.Email).label).toEqualTypeOf<string>();
expectTypeOf(enumOf(Channels).format(Channels.Email)).toEqualTypeOf<Channel>();

const ByName = enrich('Channel', Channel, labels, { wire: { as: 'name' } });
expectTypeOf(enumOf(ByName).format(ByName.Email)).toEqualTypeOf<'InApp' | 'Email'>();

const Role = { ADMIN: 'ADMIN', GUEST: 'GUEST' } as const;
const Roles = enrich(
  'Role',
  Role,
  { ADMIN: { rank: 9 }, GUEST: { rank: 0 } },
  { wire: { descriptions: (role) => `${role.rank}` } },
);
expectTypeOf(Roles.ADMIN.value).toEqualTypeOf<'ADMIN' | 'GUEST'>();

enum Level {
  LOW,
  HIGH,
}
expectTypeOf(enrich('Level', Level, { LOW: {}, HIGH: {} }).LOW.value).toEqualTypeOf<Level>();

// @ts-expect-error Email has no data
enrich('Channel', Channel, { InApp: {} });
// @ts-expect-error the enum has no Fax
enrich('Channel', Channel, { InApp: {}, Email: {}, Fax: {} });
// @ts-expect-error the enum has no Fax
enrich('Channel', Channel, labels, { transitions: { InApp: ['Fax'], Email: [] } });
// @ts-expect-error there is no such option
enrich('Channel', Channel, labels, { coerce: 'wire', as: 'name' });
// @ts-expect-error a reserved word
enrich('Field', { name: 'name' }, { name: {} });
