// The service after its enums became classes, and its plan column began to use the library. It compiles.
// The `never` check of the switch had to go, because members share one type, and a case was lost with it.
import { Exclude, instanceToPlain, plainToInstance } from 'class-transformer';
import { IsEmail, IsEnum, validateSync } from 'class-validator';
import { columnOf } from 'enumerion/sql';
import { Plan } from '../generated.js';
import type { Ports } from '../ports.js';
import { Channel, Driver, Role, Theme } from './enums.js';

class Registration {
  @IsEmail() email!: string;
  @IsEnum(Channel) channel!: Channel; // report: enumObject, field
}

class Profile {
  email = '';
  role = Role.Customer; // report: field
  @Exclude() passwordHash = '';
}

const defaults = { theme: Theme.Dark };

export function createApp({ env, query, publish }: Ports) {
  async function addUser(email: string, role: Role, channel: Channel) {
    const plan = columnOf(Plan).toStored(Plan.FreeTrial); // report: option
    await query('INSERT INTO users VALUES (?, ?, ?, ?)', email, Number(role), String(channel), plan); // report: number, text
  }

  function notify(channel: Channel, text: string) {
    switch (channel /* report: missing */) {
      case Channel.InApp:
      case Channel.Email:
        return publish(`notify.${channel}`, JSON.stringify({ text })); // report: text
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

    isChannel: (text: string) => (Object.values(Channel) as string[]).includes(text), // report: enumObject

    uploadUrl: () => ((env.DRIVER as Driver) === Driver.S3 ? 's3://uploads' : 'file:///uploads'), // report: member

    profile: () => JSON.stringify(instanceToPlain(new Profile())),

    isDark: () => structuredClone(defaults).theme === Theme.Dark, // report: copy

    settings: () => JSON.stringify({ theme: Theme.Dark }),
  };
}
