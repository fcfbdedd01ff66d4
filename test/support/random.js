// Choices that are the same on every run with the same seed.

export function createRandom(seed) {
  let state = seed
  const below = limit => (state = (state * 48_271) % 2_147_483_647) % limit
  return { below, pick: (...choices) => choices[below(choices.length)] }
}

export const times = (count, make) => Array.from({ length: count }, make)
