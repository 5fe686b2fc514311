import { TestEnvironment } from 'jest-environment-node';

/** Tells the suite which tests Stryker has asked for, and stops at the first failure, which is all that it needs. */
export default class extends TestEnvironment {
  #hasFailed = false;

  handleTestEvent(event) {
    if (event.name === 'setup') {
      this.global.WANTED_TESTS = event.testNamePattern?.replaceAll('\\x2d', '-').replaceAll('\\', '');
    }
    if (event.name === 'test_fn_failure') this.#hasFailed = true;
    if (event.name === 'test_start' && this.#hasFailed) event.test.mode = 'skip';
  }
}
