// The converted service, after doing what each report says.
import { Exclude, instanceToPlain, plainToInstance } from 'class-transformer';
import { IsEmail, validateSync } from 'class-validator';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField } from 'enumerion/decorators';
import { columnOf } from 'enumerion/sql';
import { Plan } from '../generated.js';
import type { Ports } from '../ports.js';
import { Channel, Driver, Role, Theme } from './enums.js';

class Registration {
  @IsEmail() email!: string;
  @IsEnumField() @EnumField(Channel, { strict: true }) channel!: Channel;
}

class Profile {
  email = '';
  @EnumField(Role) role = Role.Customer;
  @Exclude() passwordHash = '';
}

const defaults = { theme: Theme.Dark };

export function createApp({ env, query, publish }: Ports) {
  async function addUser(email: string, role: Role, channel: Channel) {
    const plan = columnOf(Plan, { as: 'value' }).toStored(Plan.FreeTrial);
    await query('INSERT INTO users VALUES (?, ?, ?, ?)', email, role.id, String(channel), plan);
  }

  function notify(channel: Channel, text: string) {
    switch (channel) {
      case Channel.InApp:
      case Channel.Email:
        return publish(`notify.${channel}`, JSON.stringify({ text }));
      case Channel.Sms:
        return publish('gateway', text);
    }
  }

  return {
    seed: () => addUser('admin@example.com', Role.Admin, Channel.InApp),

    async register(body: object) {
      const form = plainToInstance(Registration, body);
      if (validateSync(form).length) return 422;
      await addUser(form.email, Role.Customer, form.channel);
      return 201;
    },

    welcome: () => [Channel.InApp, Channel.Sms].forEach((channel) => notify(channel, 'Welcome')),

    isChannel: (text: string) =>
      Channel.values()
        .map((member) => member.toJSON())
        .includes(text),

    uploadUrl: () => (Driver.parse(env.DRIVER) === Driver.S3 ? 's3://uploads' : 'file:///uploads'),

    profile: () => JSON.stringify(instanceToPlain(new Profile())),

    isDark: () => ({ ...defaults }).theme === Theme.Dark,

    settings: () => JSON.stringify({ theme: Theme.Dark }),
  };
}
