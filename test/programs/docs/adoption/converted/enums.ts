import { Enum } from 'enumerion';

export class Channel extends Enum<typeof Channel> {
  static readonly InApp = new Channel('in_app');
  static readonly Email = new Channel('email');
  static readonly Sms = new Channel('sms');
  static {
    this.seal({ value: 'id', wire: { as: 'value' } });
  }
  private constructor(readonly id: string) {
    super();
  }
}

export class Role extends Enum<typeof Role> {
  static Admin = new Role(1); // report: writable
  static Customer = new Role(2); // report: writable
  static {
    this.seal({ value: 'id', wire: { as: 'value' } });
  }
  private constructor(readonly id: number) {
    super();
  }
}

export class Driver extends Enum<typeof Channel /* report: otherClass */> {
  static readonly Local = new Driver('local');
  static readonly S3 = new Driver('s3');
  static {
    this.seal({ value: 'id', wire: { as: 'value' } });
  }
  private constructor(readonly id: string) {
    super();
  }
}

export class Theme /* report: unsealed */ extends Enum<typeof Theme> {
  static readonly Light = new Theme('light');
  static readonly Dark = new Theme('dark');
  private constructor(readonly id: string) {
    super();
  }
}
