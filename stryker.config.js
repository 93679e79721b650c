/** @type {import('@stryker-mutator/api/core').PartialStrykerOptions} */
export default {
  mutate: [
    // Verdicts and stays
    'shared/checkIn/{verdict,validity,stays,doorRules,checkInFact}.ts',
    // Stamps and merges
    'shared/merge/*.ts',
    'shared/attendees/{mergeAttendees,correctedColumns,outranking,notes}.ts',
    'shared/settings/mergeSections.ts',
    'shared/{game/score,rides/ride,protocol/offer,protocol/revocation}.ts',
    // Who hosts, which log, and what time it is
    'shared/protocol/{roster,lineage}.ts',
    'electron/deskRole/standInChoice.ts',
    'shared/time/hubClock.ts',
    'electron/hub/health/hubTime.ts',
  ],
  testRunner: 'vitest',
  // Stryker knows which tests reach a mutant. Vitest's own search for them would be repeated for each.
  vitest: { configFile: 'scripts/mutate/vitest.config.ts', related: false },
  appendPlugins: ['./scripts/mutate/ignoreSchemas.js'],
  ignorers: ['schemas'],
  ignorePatterns: ['/out', '/release', '/test-results', '/test/fixtures', '/docs', '/reports'],
  incremental: true,
  // A mutant that runs out of time counts as dead, so a busy machine must not be enough for that.
  timeoutMS: 60_000,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
