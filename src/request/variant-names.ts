export const VARIANTS = ['restart', 'ranks', 'memory'] as const;
export type Variant = (typeof VARIANTS)[number];
