export const Tier: { GOLD: { transitionTo(name: string): unknown }; [name: string]: object };
export class Ticket {}
export const undecorated: object;
