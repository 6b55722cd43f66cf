/** Of the project's settings file in run/, and of the user's in ~/.enzo/. */
export const SETTINGS_NAME = 'enzo-test.yml';

/** The reports in a revision's folder. */
export const REPORT_FILES = {
  results: 'results.json',
  text: 'test_results.txt',
  version: 'version.txt',
  junit: 'junit.xml',
  html: 'report.html',
  /** Only with diff coverage. */
  lcov: 'lcov.info',
  /** A folder. Its dot keeps it apart from the folders of tests. */
  plots: '.plots',
} as const;

/** Where a change declares the answers that it moves, relative to the checkout's root. */
export const CHANGES_FOLDER = 'run/answer-changes';

/** Begins the name of a bisection's folder, which lies among those of revisions. */
export const BISECTION_PREFIX = 'bisect-';

/** In the output folder, a symlink to the last run's folder. */
export const LATEST_LINK = 'latest';
