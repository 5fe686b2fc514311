// A small notification service, written with TypeScript enums.
import { Exclude, instanceToPlain, plainToInstance } from 'class-transformer';
import { IsEmail, IsEnum, validateSync } from 'class-validator';
import { Plan } from '../generated.js';
import type { Ports } from '../ports.js';
import { Channel, Driver, Role, Theme } from './enums.js';

class Registration {
  @IsEmail() email!: string;
  @IsEnum(Channel) channel!: Channel;
}

class Profile {
  email = '';
  role = Role.Customer;
  @Exclude() passwordHash = '';
}

const defaults = { theme: Theme.Dark };

export function createApp({ env, query, publish }: Ports) {
  async function addUser(email: string, role: Role, channel: Channel) {
    const plan = Plan.FreeTrial;
    await query('INSERT INTO users VALUES (?, ?, ?, ?)', email, Number(role), String(channel), plan);
  }

  function notify(channel: Channel, text: string) {
    switch (channel) {
      case Channel.InApp:
      case Channel.Email:
        return publish(`notify.${channel}`, JSON.stringify({ text }));
      case Channel.Sms:
        return publish('gateway', text);
      default:
        channel satisfies never;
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

    isChannel: (text: string) => (Object.values(Channel) as string[]).includes(text),

    uploadUrl: () => ((env.DRIVER as Driver) === Driver.S3 ? 's3://uploads' : 'file:///uploads'),

    profile: () => JSON.stringify(instanceToPlain(new Profile())),

    isDark: () => structuredClone(defaults).theme === Theme.Dark,

    settings: () => JSON.stringify({ theme: Theme.Dark }),
  };
}
