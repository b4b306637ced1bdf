/**
 * Turns the words of a command line into a test on names. A name is selected if it contains one of the words,
 * and every name is if there are none.
 */
export const selection = (words) => (name) =>
  words.length === 0 || words.some((word) => name.toLowerCase().includes(word.toLowerCase()));
