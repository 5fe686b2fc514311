// The type of what a codec writes, where its source has wire options of its own.
import { enrich, enumOf, type SerializedOf } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { expectTypeOf } from 'expect-type';
import { Access, Channel, OrderStatus, Priority } from '../../support/enums.js';

type PriorityName = keyof typeof Priority;
type AccessName = keyof typeof Access;

const numbers = enumOf(Priority, { as: 'value' });
expectTypeOf(enumOf(numbers, { case: 'lower' }).format).returns.toEqualTypeOf<Priority>();
expectTypeOf(enumOf(numbers, { rename: (name) => name }).format).returns.toEqualTypeOf<Priority>();
expectTypeOf(enumOf(numbers, { flags: false }).format).returns.toEqualTypeOf<Priority>();
expectTypeOf(enumOf(numbers, { as: 'name' }).format).returns.toEqualTypeOf<PriorityName>();
expectTypeOf(enumOf(numbers, { as: 'name', case: 'lower' }).format).returns.toEqualTypeOf<string>();
expectTypeOf(columnOf(numbers, { case: 'lower' }).forms[0]).toEqualTypeOf<Priority>();

const codes = enumOf(OrderStatus, { as: 'value' });
expectTypeOf(enumOf(codes, { case: 'lower' }).format).returns.toEqualTypeOf<string | number>();

const texts = enumOf(Channel, { as: 'value' });
expectTypeOf(enumOf(texts, { flags: false }).format).returns.toEqualTypeOf<'email' | 'sms'>();

const Priorities = enrich('Priority', Priority, { LOW: {}, NORMAL: {}, VERY_HIGH: {} });
expectTypeOf(enumOf(Priorities, { case: 'lower' }).format).returns.toEqualTypeOf<Priority>();
expectTypeOf(enumOf(Priorities, { as: 'name' }).format).returns.toEqualTypeOf<PriorityName>();

const lists = enumOf(Access, { flags: true });
expectTypeOf(enumOf(lists, { case: 'lower' }).format).returns.toEqualTypeOf<string[]>();
expectTypeOf(enumOf(lists, { as: 'name' }).format).returns.toEqualTypeOf<AccessName[]>();
expectTypeOf(enumOf(lists, { as: 'value' }).format).returns.toEqualTypeOf<number>();
expectTypeOf(enumOf(lists, { flags: false }).format).returns.toEqualTypeOf<AccessName>();

const lowerLists = enumOf(Access, { flags: true, case: 'lower' });
expectTypeOf(enumOf(lowerLists, { flags: true }).format).returns.toEqualTypeOf<string[]>();
expectTypeOf(enumOf(lowerLists, { flags: false }).format).returns.toEqualTypeOf<string>();

const masks = enumOf(enumOf(Access, { as: 'value' }), { flags: true });
expectTypeOf(masks.format).returns.toEqualTypeOf<number>();
expectTypeOf(enumOf(masks, { case: 'lower' }).format).returns.toEqualTypeOf<number>();
expectTypeOf(enumOf(masks, { as: 'name' }).format).returns.toEqualTypeOf<AccessName | AccessName[]>();

// An option that is undefined is reset, and one that is left out is inherited.
type Undefinable = { as: 'value' | undefined; flags: true | undefined };
expectTypeOf<SerializedOf<typeof numbers, Pick<Undefinable, 'as'>>>().toEqualTypeOf<Priority | PriorityName>();
expectTypeOf<SerializedOf<typeof Priorities, { as: undefined }>>().toEqualTypeOf<PriorityName>();
expectTypeOf<SerializedOf<typeof lists, Pick<Undefinable, 'flags'>>>().toEqualTypeOf<AccessName | AccessName[]>();
expectTypeOf<SerializedOf<typeof numbers, { as?: 'name' }>>().toEqualTypeOf<Priority | PriorityName>();

// An option whose value the compiler does not know.
declare const flags: boolean;
declare const as: 'name' | 'value';
expectTypeOf(enumOf(Access, { flags, case: 'lower' }).format).returns.toEqualTypeOf<string | string[]>();
expectTypeOf(enumOf(Access, { flags: true, as }).format).returns.toEqualTypeOf<number | AccessName[]>();
expectTypeOf(enumOf(Priority, { as, case: 'lower' }).format).returns.toEqualTypeOf<string | Priority>();
