export enum Channel {
  InApp = 'in_app',
  Email = 'email',
  Sms = 'sms',
}

export enum Role {
  Admin = 1,
  Customer = 2,
}

export enum Driver {
  Local = 'local',
  S3 = 's3',
}

export enum Theme {
  Light = 'light',
  Dark = 'dark',
}
