/**
 * What the tests of all modules share. Each module tests its own code, and a test goes through the
 * commands only if it is about the commands. Each fast path has a test that compares it with the
 * general one.
 *
 * <p>src/test/resources has the files that each release wrote, which must open in every later one.
 */
package org.bloomspell.testing;
