// As a schema tool would generate it. It stays as it is in every version of the application.
export const Plan = { FreeTrial: 'free_trial', Pro: 'pro' } as const;
export type Plan = (typeof Plan)[keyof typeof Plan];
