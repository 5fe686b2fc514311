// Tests the function that the manual's Sequelize page gives to copy.
import { columnOf } from 'enumerion/sql';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataTypes, Op, Sequelize } from 'sequelize';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../support/enums.js';
import { blocksOf } from '../../support/manual.js';

const recipe = join(__dirname, 'build/sequelize-recipe.ts');
mkdirSync(join(recipe, '..'), { recursive: true });
writeFileSync(recipe, blocksOf('docs/other-orms-and-drivers.md#Sequelize')[0]!);
const { enumAttribute } = jest.requireActual(recipe);

const onSocket = (socketPath?: string) =>
  new Sequelize('test', 'root', '', { dialect: 'mysql', dialectOptions: { socketPath }, logging: false });

describe.each([
  ['postgres', () => new Sequelize(process.env.TEST_POSTGRES_URL!, { logging: false })],
  ['mysql', () => onSocket(process.env.TEST_MYSQL_SOCKET)],
  ['mariadb', () => onSocket(process.env.TEST_MARIADB_SOCKET)],
])('%s', (engine, connect) => {
  const sequelize = connect();
  const labels = columnOf(Priority, { as: 'value', native: true });
  const Ticket: any = sequelize.define(
    'sequelize_ticket',
    {
      id: { type: DataTypes.INTEGER, primaryKey: true },
      status: { ...enumAttribute('status', columnOf(OrderStatus), 'varchar(20)'), defaultValue: 'PENDING' },
      code: enumAttribute('code', columnOf(OrderStatus, { as: 'value' }), 'integer'),
      priority: { ...enumAttribute('priority', columnOf(Priority), 'text'), field: 'urgency' },
      level: enumAttribute('level', labels, engine === 'postgres' ? 'text' : "enum('0','1','2')"),
    },
    { timestamps: false },
  );
  Ticket.belongsTo(Ticket, { as: 'parent', constraints: false });

  const members = { status: PAID, code: SHIPPED, priority: Priority.LOW, level: Priority.VERY_HIGH };
  const values = { status: 'PAID', code: 30, priority: 'LOW', level: '2' };
  const stored = (id: number) => Ticket.findByPk(id, { raw: true });

  beforeEach(async () => {
    await Ticket.sync({ force: true });
    await Ticket.create({ id: 1, ...members });
    await Ticket.create({ id: 2, parentId: 1 });
  });
  afterAll(async () => {
    await Ticket.drop();
    await sequelize.close();
  });

  test.each(Object.entries(members))('%s is read as a member, and found by one', async (name, member) => {
    expect((await Ticket.findByPk(1))[name]).toBe(member);
    expect((await Ticket.findByPk(1)).toJSON()[name]).toBe(member);
    expect((await Ticket.findByPk(2, { include: 'parent' })).parent[name]).toBe(member);
    for (const condition of [member, [member], { [Op.eq]: member }, { [Op.in]: [member] }, { [Op.or]: [member] }]) {
      expect(await Ticket.findAll({ where: { [name]: condition } })).toMatchObject([{ id: 1 }]);
    }
  });

  test.each<[string, () => Promise<unknown>]>([
    ['save', async () => Object.assign(await Ticket.findByPk(2), members).save()],
    ["an instance's update", async () => (await Ticket.findByPk(2)).update(members)],
    ["the model's update", () => Ticket.update(members, { where: { status: PENDING } })],
    ['upsert', () => Ticket.upsert({ id: 2, ...members })],
    ['bulkCreate', () => Ticket.bulkCreate([{ id: 2, ...members }], { updateOnDuplicate: Object.keys(members) })],
    [
      'findOrCreate',
      async () => {
        await Ticket.destroy({ where: { status: PENDING } });
        await Ticket.findOrCreate({ where: { id: 2, ...members } });
      },
    ],
  ])('%s stores serialized values', async (_, write) => {
    await write();
    expect(await stored(2)).toMatchObject(values);
  });

  test('a default and NULL are read, and assigning the same member is no change', async () => {
    const ticket = await Ticket.findByPk(2);
    expect(ticket.status).toBe(PENDING);
    expect(ticket.code).toBeNull();
    ticket.status = PENDING;
    expect(ticket.changed()).toBe(false);
  });

  test.each([{ status: 'NOPE' }, { code: 31 }, { priority: 7 }])('%p is refused', async (wrong) => {
    const refusal = { code: 'CORRUPT_VALUE' };
    await expect(Ticket.create({ id: 3, ...wrong })).rejects.toMatchObject(refusal);
    await expect(Ticket.update(wrong, { where: { id: 1 } })).rejects.toMatchObject(refusal);
    await expect(Ticket.update(wrong, { where: { id: 1 }, validate: false })).rejects.toMatchObject(refusal);
    await expect(Ticket.count({ where: wrong })).rejects.toMatchObject(refusal);
    expect(await stored(1)).toMatchObject(values);
  });

  test('an alias is read as its member, and an unknown value is an error when the attribute is read', async () => {
    await sequelize.query("UPDATE sequelize_tickets SET status = 'CANCELED', urgency = 'NOPE'");
    const ticket = await Ticket.findByPk(1);
    expect(ticket.status).toBe(CANCELLED);
    expect(() => ticket.priority).toThrow('It was read from the database');
  });
});
