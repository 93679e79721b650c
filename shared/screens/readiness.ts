/** When this station last scanned, printed and made a backup successfully. */
export type Trials = Partial<Record<'scanner' | 'printer' | 'backup', string>>;
