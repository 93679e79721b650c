/** When things last worked at this station, as far as it knows. */
export type Trials = Partial<Record<'scanner' | 'printer' | 'backup', string>>;
